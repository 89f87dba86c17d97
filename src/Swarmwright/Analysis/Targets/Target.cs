using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// The shape that designs are measured against. It stands on the ground, around the origin, in cells of 1 × 1 × 1. In an
/// experiment on a scene it keeps its place and size instead, and the cells are made to fit it.
/// </summary>
public sealed record Target
{
    // Beside the record and not in it, so that `with` cannot copy a grid to another target.
    private static readonly ConditionalWeakTable<Target, TargetGrid> Grids = [];

    [Key("A box of this size along x, y and z.", Min = 0, AboveMin = true, Vector = VectorKind.Size)]
    public Vector3? Box { get; init; }

    [Key("For the genome `cubes`: the union of these boxes, each where it says.")]
    public IReadOnlyList<TargetBox> Boxes { get; init; } = [];

    [Key("A sphere of this radius.", Min = 0, AboveMin = true)]
    public double? Sphere { get; init; }

    [Key("An STL, OBJ, PLY, glTF, GLB, 3MF or 3DM file, relative to the experiment, in any units and with any origin.")]
    public MeshSource? Mesh { get; init; }

    /// <summary>With a scene: the middle of a box or a sphere, or where the origin of a mesh goes.</summary>
    public Vector3? At
    {
        get => (Vector3?)ExactAt;
        init => ExactAt = value is { } at ? ExactDecimal.Widen(at) : null;
    }

    /// <summary><see cref="At"/> in doubles, which a mesh at survey coordinates needs.</summary>
    [Key("With a `scene`, in its coordinates: the middle of a box or a sphere, or where the origin of a mesh goes. Left out: a "
        + "box or a sphere stands on the scene's origin, and a mesh is where its file says.", Name = "at",
        Min = -2 * Scene.FarthestOrigin, Max = 2 * Scene.FarthestOrigin, Vector = VectorKind.Position)]
    public Double3? ExactAt { get; init; }

    [Key("The axis that points up in the mesh file. Left out: z for STL, 3MF and 3DM, else y; an "
        + "OBJ or a PLY has the `up` of a `scene`.")]
    public UpAxis? Up { get; init; }

    [Key("Scales the target until it holds this many cells. Left out: 4,000 for a mesh; a box or a sphere keeps its size. "
        + "For the genome `cubes`, a cell is a cube. "
        + "With a `scene`, the cells are scaled and not the target, and there are 4,000.",
        Min = 1, Max = TargetGrid.MaxCells)]
    public int? Cells { get; init; }

    /// <summary>The coordinates of the user's scene that it stands in. Null for one that is stood at the origin.</summary>
    internal SceneCoordinates? InPlace { get; init; }

    /// <exception cref="InputException">It has no volume.</exception>
    internal TargetGrid Grid => Grids.GetValue(this, target => target.Place());

    internal Fault? FindFault()
    {
        if (new object?[] { Box, Sphere, Mesh }.Count(form => form is not null) > 1)
        {
            return new Fault("give only one of box, sphere and mesh");
        }

        if (At is not null && InPlace is null)
        {
            return new Fault("applies only to an experiment with a 'scene'; other targets stand at the origin", "at");
        }

        if (Boxes.Count > 0 && new object?[] { Box, Sphere, Mesh, Cells }.Any(key => key is not null))
        {
            return new Fault("does not go with box, sphere, mesh or cells", "boxes");
        }

        try
        {
            _ = Grid;
            return Mesh is null && Up is not null ? new Fault("applies only to a mesh", "up") : null;
        }
        catch (InputException error)
        {
            return Mesh is null ? new Fault(error.Cause) : new Fault($"{Mesh.Path}: {error.Cause}", "mesh");
        }
    }

    private TargetGrid Place()
    {
        var box = Box ?? new Vector3(10);
        var shape = Mesh is not null ? new SiteShape { Mesh = Mesh, Up = Up, ExactAt = InPlace?.FileZero ?? default }
            : Sphere is { } radius ? new SiteShape { Sphere = radius, At = new Vector3(0, (float)radius, 0) }
            : new SiteShape { Box = box, At = new Vector3(0, box.Y / 2, 0) };
        return InPlace is not null
            ? TargetGrid.InPlace(shape with { ExactAt = ExactAt ?? shape.ExactAt }, InPlace, Cells ?? TargetGrid.UsualCells)
            : Mesh is null && Cells is null ? TargetGrid.Of(shape)
            : TargetGrid.Fitted(shape, Cells ?? TargetGrid.UsualCells);
    }
}
