namespace Swarmwright;

/// <summary>The checks of a scene's <c>frame</c> that involve more than one key.</summary>
internal static class FrameChecks
{
    /// <summary>Each is looked for among all members.</summary>
    private const int MostListed = 1000;

    public static Fault? FindFault(Scene scene, FrameSettings frame) =>
        scene.Units is null ? new Fault("a frame needs to know how large the scene is; give it `units`, such as `units: m`")
        : Math.Max(frame.Supports.Count, frame.Loads.Count) > MostListed
            ? new Fault($"may list at most {Wording.Count(MostListed)} supports, and as many loads")
        : SceneChecks.First(frame.Supports, support => Check(support, scene))?.Under("supports")
            ?? SceneChecks.First(frame.Loads, Check)?.Under("loads")
            ?? frame.Sizing?.FindFault()?.Under("sizing");

    private static Fault? Check(Support support, Scene scene) => support switch
    {
        { At: null, Site: null } or { At: not null, Site: not null } => new Fault("a support needs either `at` or `site`"),
        { At: null, Within: not null } => new Fault("applies only to a support with `at`", "within"),
        { Site: { } name } when scene.Site.All(shape => shape.Name != name) => new Fault(
            $"the site has no shape named {Wording.Quote(name)}; "
            + Wording.Suggest(name, scene.Site.Select(shape => shape.Name).OfType<string>(), "name"),
            "site"),
        _ => null,
    };

    private static Fault? Check(Load load) => load switch
    {
        _ when new object?[] { load.Force, load.Pressure, load.Wind }.Count(kind => kind is not null) != 1 =>
            new Fault("a load needs exactly one of force, pressure and wind"),
        { Force: not null, At: null } => new Fault("a force needs `at`, the point where it acts"),
        { Force: null, At: not null } => new Fault("applies only to a force", "at"),
        { Force: null, Within: not null } => new Fault("applies only to a force", "within"),
        { Pressure: null, On: not LoadedParts.Layers } => new Fault("applies only to a pressure", "on"),
        _ => null,
    };
}
