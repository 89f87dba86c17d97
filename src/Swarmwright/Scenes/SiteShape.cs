namespace Swarmwright;

/// <summary>One shape of the site. Exactly one of box, sphere, ground and mesh is given.</summary>
public sealed record SiteShape
{
    [Key("What rules call it: `sees site NAME`.")]
    public string? Name { get; init; }

    [Key("A box of this size along x, y and z, with its middle at `at`.", Min = 0, AboveMin = true, Vector = VectorKind.Size)]
    public Vector3? Box { get; init; }

    [Key("A sphere of this radius, with its middle at `at`.", Min = 0, AboveMin = true)]
    public double? Sphere { get; init; }

    [Key("Level ground at this height, solid below.", Vector = VectorKind.Height)]
    public double? Ground { get; init; }

    [Key("An STL, OBJ, PLY, glTF, GLB, 3MF or 3DM file, relative to the scene. Its origin goes to `at`; with `fit`, the "
        + "middle of its base does.")]
    public MeshSource? Mesh { get; init; }

    [Key("Agents slide along an `obstacle`, stay inside a `container`, crawl over a `surface` once they touch it, bounce "
        + "off a `wall` with the level part of their velocity reversed, and fly through a `landmark`, which they only see.")]
    public SiteRole As { get; init; }

    /// <summary>Where it stands. The origin of a mesh's file goes here.</summary>
    public Vector3 At
    {
        get => (Vector3)ExactAt;
        init => ExactAt = ExactDecimal.Widen(value);
    }

    /// <summary><see cref="At"/> in doubles. A mesh at survey coordinates has its own origin too far away for a float.</summary>
    [Key("Where it stands. Left out, a mesh with no `fit` is where its file has it.", Name = "at",
        Min = -2 * Scene.FarthestOrigin, Max = 2 * Scene.FarthestOrigin, Vector = VectorKind.Position)]
    public Double3 ExactAt { get; init; }

    [Key("The axis that points up in the mesh file. Left out: z for STL, 3MF and 3DM, y for glTF and GLB, else the "
        + "scene's `up`.")]
    public UpAxis? Up { get; init; }

    [Key("Multiplies the size of a mesh.", Min = 0, AboveMin = true)]
    public double Scale { get; init; } = 1;

    [Key("Scales a mesh so that its longest side has this length, whatever its units and origin.", Min = 0, AboveMin = true)]
    public double? Fit { get; init; }

    [Key("Turns a mesh or a box about the upright axis, in degrees, counter-clockwise from above.", Min = -360, Max = 360)]
    public double Turn { get; init; }

    [Key(
        "Fills a `landmark` or a `container` with bodies of this type of agent before the first step, so that it can be carved.")]
    public string? Fill { get; init; }

    [Key("Its color in pictures and models.")]
    public Rgb Color { get; init; } = new(0xcf, 0xca, 0xc0);

    internal SiteShape WithFileName(Func<string, string> rename) =>
        Mesh is null ? this : this with { Mesh = Mesh with { Path = rename(Mesh.Path) } };
}

public enum SiteRole
{
    Obstacle,
    Container,
    Surface,
    Wall,
    Landmark,
}

public enum UpAxis
{
    X,
    Y,
    Z,
}
