namespace Swarmwright;

/// <summary>A shape of the site that is printed with the structure. It is never thickened, so that it keeps its fit.</summary>
internal sealed class SitePiece : PrintPiece
{
    private readonly MeshShape shape;
    private readonly Placement placement;

    public SitePiece(MeshShape shape, Placement placement)
    {
        (this.shape, this.placement, Stiffness) = (shape, placement, Rigid);
        Bounds = Bounds.Empty.Include(placement.Point(shape.Bounds.Min)).Include(placement.Point(shape.Bounds.Max));
        var mended = shape.Mesh.Mended;

        // The thickness is exact for a wide plate, and less than the truth for anything more compact.
        (Area, Thickness) = (mended.Area * placement.Scale * placement.Scale, 2 * mended.Volume / mended.Area * placement.Scale);
    }

    /// <summary>Those that <see cref="PrintSettings.Shapes"/> names, where they stand.</summary>
    public static IEnumerable<(SiteShape Description, IShape Shape)> ShapesOf(Scene scene) =>
        from shape in scene.Site
        where shape.Name is not null && scene.Print.Shapes.Contains(shape.Name)
        select (shape, Shape.Of(shape, scene.Coordinates));

    /// <summary>A box or a sphere is printed as the triangles that it is drawn with.</summary>
    public static MeshShape TrianglesOf(IShape shape) => shape as MeshShape
        ?? new MeshShape(new TriangleMesh(shape.Mesh!.Mended.Vertices, shape.Mesh.Mended.Corners), shape.Mesh.Mended);

    public override double Distance(Double3 point)
    {
        var inScene = (Vector3)placement.InScene(point);
        return Portable.Length(shape.Nearest(inScene).Position - inScene) * placement.Scale * (shape.Contains(inScene) ? -1 : 1);
    }

    public override Double3 Normal(Double3 point) =>
        Placement.Upright(shape.Nearest((Vector3)placement.InScene(point)).Normal);

    /// <summary>It does not grow by the overlap: lines along different axes would then disagree on what is inside.</summary>
    public override void Cut(Double3 origin, int axis, double cell, double overlap, List<(double Enter, double Exit)> stretches)
    {
        // The printer's y runs against the scene's z.
        var (sceneAxis, scale) = axis switch { 0 => (0, placement.Scale), 1 => (2, -placement.Scale), _ => (1, placement.Scale) };
        foreach (var (from, to) in shape.StretchesInside(placement.InScene(origin), sceneAxis))
        {
            stretches.Add(scale > 0 ? (from * scale, to * scale) : (to * scale, from * scale));
        }
    }
}
