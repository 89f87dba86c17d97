using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>Puts the shapes that a scene describes in their places.</summary>
internal static class Shape
{
    private const int CachedTrianglesPerMesh = 4_000_000;

    // Evolution starts thousands of simulations on one site. An entry lives as long as its mesh does.
    private static readonly ConditionalWeakTable<TriangleMesh, Dictionary<Placement, MeshShape>> Placed = [];

    /// <summary>For a shape that belongs to no scene, such as a target that is fitted.</summary>
    internal static IShape Of(SiteShape description) => Of(description, SceneCoordinates.Plain);

    internal static IShape Of(SiteShape description, SceneCoordinates coordinates) => description switch
    {
        { Box: { } size } => new BoxShape(description.At, size, description.Turn),
        { Sphere: { } radius } => new SphereShape(description.At, radius),
        { Ground: { } height } => new GroundShape((float)(height + description.At.Y)),
        { Mesh: { } source } => Cached(source, PlacementOf(description, coordinates)),
        _ => throw new InputException("site", "a shape needs one of box, sphere, ground and mesh"),
    };

    /// <summary>The shape as agents meet it.</summary>
    public static IShape InSite(SiteShape description, SceneCoordinates coordinates) =>
        IsUpsideDownTerrain(description, coordinates)
            ? ((MeshShape)Of(description, coordinates)).Reversed()
            : Of(description, coordinates);

    public static IEnumerable<string> FindWarnings(Scene scene) =>
        from shape in scene.Site
        where IsUpsideDownTerrain(shape, scene.Coordinates)
        select $"{shape.Mesh!.Path}: its faces point down, so it is taken as a sheet with no inside; "
            + "agents stay on the side that they start on";

    /// <summary>The height of the site's ground. Without one, it is that of the origin.</summary>
    public static float GroundOf(Scene scene) => (float)(scene.Site.Max(shape => shape.Ground) ?? 0);

    /// <summary>The up axis of a mesh. OBJ and PLY have no custom, and are taken to be like their scene.</summary>
    public static UpAxis UpOf(SiteShape shape, SceneCoordinates coordinates) =>
        shape.Up ?? Path.GetExtension(shape.Mesh!.Path).ToUpperInvariant() switch
        {
            ".STL" or ".3MF" or ".3DM" => UpAxis.Z,
            ".GLTF" or ".GLB" => UpAxis.Y,
            _ => coordinates.Up == VerticalAxis.Z ? UpAxis.Z : UpAxis.Y,
        };

    /// <summary>The <c>scale</c> of a mesh, times the factor from its file's unit to the scene's where both have one.</summary>
    public static double ScaleOf(SiteShape shape, SceneCoordinates coordinates) => shape.Scale
        * (shape.Fit is null ? shape.Mesh!.Triangles.MillimetersPerUnit / coordinates.MillimetersPerUnit ?? 1 : 1);

    /// <summary>Undoes the placing of a mesh.</summary>
    /// <returns>By how much the mesh was scaled, and where a point is in its file, if that is stood up with Y on top.</returns>
    public static (double Scale, Double3 Point) InFileOf(SiteShape shape, SceneCoordinates coordinates, Double3 point)
    {
        var placement = PlacementOf(shape, coordinates);
        var (scale, shift) = Fitted(shape.Mesh!.Triangles, placement);
        var unturned = UprightTurn.Of(-placement.Turn).Apply(point - placement.At);
        return (scale, unturned * (1 / scale) - shift + StandUp(shape.Mesh.Triangles.Anchor, placement.Up));
    }

    private static Placement PlacementOf(SiteShape shape, SceneCoordinates coordinates) => new(
        UpOf(shape, coordinates), ScaleOf(shape, coordinates), shape.Fit, shape.Turn,
            coordinates.HasOrigin ? shape.ExactAt : shape.At);

    /// <summary>What is added to each upright vertex, and what that is then multiplied by.</summary>
    private static (double Scale, Double3 Shift) Fitted(TriangleMesh mesh, Placement placement)
    {
        if (placement.Fit is not { } fit)
        {
            return (placement.Scale, StandUp(mesh.Anchor, placement.Up));
        }

        var bounds = mesh.Mended.Bounds;
        var middle = StandUp(((Double3)bounds.Min + bounds.Max) * 0.5, placement.Up);
        var size = StandUp((Double3)bounds.Max - bounds.Min, placement.Up);
        return (placement.Scale * (fit / Math.Abs(size[size.MainAxis()])), new Double3(0, size.Y / 2, 0) - middle);
    }

    /// <summary>The space above such a sheet would count as its inside, which suits only a container such as a bowl.</summary>
    private static bool IsUpsideDownTerrain(SiteShape shape, SceneCoordinates coordinates) =>
        shape is { Mesh.Triangles.Mended: { IsSheet: true } sheet, As: not (SiteRole.Container or SiteRole.Landmark) }
        && StandUp(sheet.AreaVector.Unit, UpOf(shape, coordinates)).Y < -0.7;

    private static Double3 StandUp(Double3 v, UpAxis up) => up switch
    {
        UpAxis.X => new(-v.Y, v.X, v.Z),
        UpAxis.Z => new(v.X, v.Z, -v.Y),
        _ => v,
    };

    private static MeshShape Cached(MeshSource source, Placement placement)
    {
        var shapes = Placed.GetOrCreateValue(source.Triangles);
        lock (shapes)
        {
            if (!shapes.TryGetValue(placement, out var shape))
            {
                // Someone who drags a mesh about in an editor makes placements without end.
                if (shapes.Count >= Math.Max(4, CachedTrianglesPerMesh / (source.Triangles.TriangleCount + 100)))
                {
                    shapes.Clear();
                }

                shapes[placement] = shape = Place(source, placement);
            }

            return shape;
        }
    }

    private static MeshShape Place(MeshSource source, Placement placement)
    {
        var mended = source.Triangles.Mended;
        if (!(mended.Area > 0))
        {
            throw new InputException(source.Path, "none of its triangles has an area");
        }

        var (scale, shift) = Fitted(source.Triangles, placement);
        var turn = UprightTurn.Of(placement.Turn);
        var vertices = Array.ConvertAll(mended.Vertices, v => (Vector3)(turn.Apply((Upright(v) + shift) * scale) + placement.At));
        var placed = new TriangleMesh(vertices, mended.Corners);
        return placed.Bounds.LongestSide is > 0 and < 1e15f
            ? new MeshShape(placed, mended)
            : throw new InputException(
                source.Path, "at this scale and place it is too large or too small to work with; give it a `fit`");

        Double3 Upright(Double3 v) => StandUp(v, placement.Up);
    }

    private readonly record struct Placement(UpAxis Up, double Scale, double? Fit, double Turn, Double3 At);
}
