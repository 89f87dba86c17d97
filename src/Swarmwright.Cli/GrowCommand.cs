namespace Swarmwright.Cli;

internal sealed class GrowCommand() : SimulatingCommand(
    "grow",
    "Grow a scene, and write it as a model or a picture.",
    "Write this file; its extension picks the format, and .yaml is the scene with its seed. Repeatable. "
        + "Default: NAME.glb and NAME.png.",
    paints: true)
{
    protected override int Run(Request request)
    {
        var outputs = request.Outputs.Length > 0 || request.Json ? request.Outputs : DefaultOutputs(request);
        CheckOutputs(outputs, request);

        var simulation = Start(request);
        var exitCode = Simulate(simulation);
        WarnIfHashDiffers(simulation, request);
        Terminal.Warn(FindFarMeshes(simulation.Structure));
        if (!request.Json)
        {
            SimulationReport.Print(request.Source.Name, simulation);
        }

        var written = SaveOutputs(outputs, simulation.Structure, request, ref exitCode);
        if (request.Json)
        {
            Terminal.Print(SimulationReport.ToJson(simulation, written));
        }

        return exitCode;
    }

    /// <summary>Warns of site meshes far from the structure, as CAD models at survey coordinates are.</summary>
    private static IEnumerable<string> FindFarMeshes(Structure structure) =>
        from entry in structure.Site
        where entry.Shape is { Mesh: not null, Fit: null } && !structure.Bounds.IsEmpty
        let nearest = entry.Mesh.Bounds.Clamp(structure.Bounds.Center)
        where Vector3.Distance(nearest, structure.Bounds.Center) > 10 * structure.Bounds.LongestSide
        select $"{entry.Shape.Mesh!.Path} lies far from all that has grown; " + (structure.Scene.Coordinates.HasOrigin
            ? "unless it is drawn in the scene's coordinates, `at` must say where its own origin goes"
            : "give the scene an `origin` and a start near it, or `fit: 30` would size it and stand it on the origin");

    /// <summary>A default never replaces the file that the scene came from.</summary>
    private static string[] DefaultOutputs(Request request)
    {
        string[] named = [$"{request.Source.Name}.glb", $"{request.Source.Name}.png"];
        return named.Any(name => OverwriteGuard.IsSame(name, request.Source.Place))
            ? [.. named.Select(name => name.Insert(request.Source.Name.Length, "-regrown"))]
            : named;
    }
}
