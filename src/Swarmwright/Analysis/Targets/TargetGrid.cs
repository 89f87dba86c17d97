namespace Swarmwright;

/// <summary>A shape to fill, as the cells whose middles are inside it. The cells go on without end around it.</summary>
internal sealed class TargetGrid
{
    public const int UsualCells = 4000;
    public const int MaxCells = 1_000_000;

    /// <summary>No fitted target is longer than this many cells. A shape too thin to hold its cells by then is refused.</summary>
    private const int LongestSide = 400;

    private TargetGrid(SiteShape shape, SceneCoordinates? coordinates = null, float cell = 1)
    {
        Coordinates = coordinates ?? SceneCoordinates.Plain;

        // The lowest cells start at the shape's base, so that none straddles the ground.
        var solid = Swarmwright.Shape.Of(shape, Coordinates);
        var height = MathF.Max(1, MathF.Ceiling(solid.Bounds.Size.Y / cell - 1e-3f)) * cell;
        (Shape, Bounds) = (shape, solid.Bounds);
        Voxels = Voxels.Of(solid, cell, Bounds with { Max = Bounds.Max with { Y = Bounds.Min.Y + height } });
    }

    /// <summary>The paper's target: 10 × 10 × 10 cells that stand on the ground.</summary>
    public static TargetGrid Cube => field ??= Of(new SiteShape { Box = new Vector3(10), At = new Vector3(0, 5, 0) });

    /// <summary>The target in its size and place, ready to be put in a scene's site.</summary>
    public SiteShape Shape { get; }

    /// <summary>Those by which its shape and the volumes around it are placed.</summary>
    public SceneCoordinates Coordinates { get; }

    public Bounds Bounds { get; }

    public Voxels Voxels { get; }

    public int CellCount => Voxels.FilledCount;

    /// <summary>Takes the shape at the size and place that it has.</summary>
    /// <exception cref="InputException">It holds no cell, or too many.</exception>
    public static TargetGrid Of(SiteShape shape)
    {
        RefuseGround(shape);
        return new TargetGrid(shape) is { CellCount: > 0 } grid
            ? grid
            : throw new InputException(PlaceOf(shape), "the target has no volume: at this size it holds no cell of 1 × 1 × 1");
    }

    /// <summary>Stands the shape on the ground at the origin, and scales it until it holds just about enough cells.</summary>
    /// <exception cref="InputException">It has no volume.</exception>
    public static TargetGrid Fitted(SiteShape shape, int leastCells = UsualCells) =>
        Coarsest(shape, leastCells, side => new TargetGrid(Resized(shape, side)));

    /// <summary>Takes the shape at the size and place that it has, in cells of which it holds just about enough.</summary>
    /// <inheritdoc cref="Fitted"/>
    public static TargetGrid InPlace(SiteShape shape, SceneCoordinates coordinates, int leastCells) =>
        Coarsest(shape, leastCells, side => new TargetGrid(
            shape, coordinates, (float)(Swarmwright.Shape.Of(shape, coordinates).Bounds.LongestSide / Math.Ceiling(side))));

    /// <param name="withSide">Gives the grid in which the shape's longest side is so many cells long.</param>
    private static TargetGrid Coarsest(SiteShape shape, int leastCells, Func<double, TargetGrid> withSide)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(leastCells, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(leastCells, MaxCells);
        RefuseGround(shape);

        // No shape holds more than the cube of its longest side, so the search starts from below.
        var side = 1.0;
        while (side * side * side < leastCells)
        {
            side++;
        }

        while (true)
        {
            var grid = withSide(side);
            if (grid.CellCount >= leastCells)
            {
                return grid;
            }

            if (side >= LongestSide)
            {
                throw new InputException(PlaceOf(shape), grid.CellCount == 0
                    ? "the target has no volume; give a solid, not a sheet or a line"
                    : FormattableString.Invariant($"the target has almost no volume: {LongestSide} cells long, it holds ")
                        + FormattableString.Invariant($"{grid.CellCount:N0} of the {leastCells:N0} cells asked for"));
            }

            // A fourth root falls short of the cube root that is needed, and is the same on every machine.
            var growth = Math.Min(2, Math.Sqrt(Math.Sqrt((double)leastCells / Math.Max(grid.CellCount, 1))));
            side = Math.Min(LongestSide, Math.Max(side + 0.25, Math.Floor(side * growth * 4) / 4));
        }
    }

    private static SiteShape Resized(SiteShape shape, double side)
    {
        if (shape.Box is { } box)
        {
            var size = (Vector3)((Double3)box * (side / Math.Max(box.X, Math.Max(box.Y, box.Z))));
            return shape with { Box = size, At = new Vector3(0, size.Y / 2, 0) };
        }

        return shape.Sphere is null
            ? shape with { Fit = side, Scale = 1, At = default }
            : shape with { Sphere = side / 2, At = new Vector3(0, (float)(side / 2), 0) };
    }

    private static void RefuseGround(SiteShape shape)
    {
        if (shape is { Box: null, Sphere: null, Mesh: null })
        {
            throw new InputException("target", "a target needs one of box, sphere and mesh");
        }
    }

    private static string PlaceOf(SiteShape shape) => shape.Mesh?.Path ?? "target";
}
