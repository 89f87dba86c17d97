namespace Swarmwright;

/// <summary>
/// Makes a scene one of cube builders: its agents act only when they touch a cube. The defaults are the paper's.
/// </summary>
public sealed record CubeSettings
{
    [Key("The middles of the cubes that are there from the start. One is needed. The swarm's focus starts on the first.",
        Vector = VectorKind.Position)]
    public IReadOnlyList<Vector3> First { get; init; } = [];

    [Key("The size of the world along x, y and z. The middle of its floor is the origin, and its walls reflect agents.",
        Min = 0.01, Max = 1000, Vector = VectorKind.Size)]
    public Vector3 World { get; init; } = new(10);

    [Key("The edge of a cube.", Min = 0.01, Max = 100)]
    public double Size { get; init; } = 0.15;

    [Key("The least distance between two cubes.", Min = 0, Max = 10)]
    public double Gap { get; init; } = 0.001;

    [Key("The radius of an agent: it touches a cube that is this near. At most `size`.", Min = 0, Max = 100)]
    public double Reach { get; init; } = 0.05;

    [Key("Weight of the urge toward the ground, which grows with height.", Min = -1e6, Max = 1e6)]
    public double Ground { get; init; }

    [Key("What an agent does when it comes to touch a cube. Each is tried in turn, and sees what the earlier ones did.")]
    public IReadOnlyList<CubeRule> Rules { get; init; } = [];

    /// <summary>From the middle of a cube to that of its closest possible neighbor.</summary>
    internal double Pitch => Size + Gap;

    internal Bounds Bounds => new(new Vector3(-World.X / 2, 0, -World.Z / 2), new Vector3(World.X / 2, World.Y, World.Z / 2));

    internal CubeGrid EmptyGrid() => new(World, Size, Gap, Reach);
}

/// <summary>A rule of cube builders: when all its probes hold around the touched cube, its actions are done in order.</summary>
public sealed record CubeRule
{
    [Key("Probes that must all hold. Left out: the rule applies at every touch.", Vector = VectorKind.Direction)]
    public IReadOnlyList<CubeProbe> When { get; init; } = [];

    [Key("Actions, done in this order.", Required = true, Vector = VectorKind.Direction)]
    public IReadOnlyList<CubeAction> Do { get; init; } = [];

    public override string ToString() => Wording.Rule(When, Do);

    /// <summary>With its offsets as the scene's file has them.</summary>
    internal string TextIn(Scene scene) =>
        CoordinateConversion.ToFile(scene.Coordinates).ConvertPhrase(ToString(), VectorKind.Direction);
}
