namespace Swarmwright;

/// <summary>
/// All that people meet: the ground, the site's solid shapes and what was built, within the region that they walk.
/// </summary>
internal sealed class Surroundings
{
    /// <summary>How far beyond the places and the structure people go to get around the site's shapes, in their widths.</summary>
    private const float FarthestDetour = 50;

    private readonly IShape[] meshes;
    private readonly ShrinkingBoxTree tree;
    private readonly List<int> found = [];

    public Surroundings(Structure structure, Gait gait)
    {
        var scene = structure.Scene;
        (SiteShape Description, IShape Shape)[] site =
            [.. scene.Site.Where(shape => shape.Ground is null).Select(shape => (shape, Shape.InSite(shape, scene.Coordinates)))];
        var solids = new Growable<Solid>();
        solids.Reserve(structure.Elements.Count + structure.Nodes.Count + site.Length);
        var core = Bounds.Empty;
        foreach (var part in Part.AllOf(structure))
        {
            core = core.Include(solids[solids.Add(new Solid(part, isBuilt: true))].Bounds);
        }

        foreach (var place in scene.People!.Places)
        {
            core = place.At is { } at ? core.Include(at)
                : site.Where(entry => place.Site is { } name && entry.Description.Name == name)
                .Aggregate(core, (all, entry) => all.Include(entry.Shape.Bounds));
        }

        site = Array.FindAll(site, entry => PeopleChecks.IsSolid(entry.Description));
        core = core.IsEmpty ? default : core;
        var farthest = Upright(core.Widened(FarthestDetour * gait.Width));
        Region = site.Select(entry => entry.Shape.Bounds).Where(bounds => bounds.Overlaps(farthest))
            .Aggregate(core, (all, bounds) => all.Include(farthest.Clamp(bounds.Min)).Include(farthest.Clamp(bounds.Max)))
            .Widened(2 * gait.Width);
        foreach (var (description, shape) in site)
        {
            Add(description, shape, Upright(Region.Widened(2 * gait.Width)), solids);
        }

        (Ground, Solids) = (Shape.GroundOf(scene), [.. solids.Span]);
        meshes = [.. site.Where(entry => entry.Description.Mesh is not null).Select(entry => entry.Shape)];
        Boxes = Array.ConvertAll(Solids, solid => solid.Bounds);
        tree = new ShrinkingBoxTree(Boxes, Enumerable.Range(0, Boxes.Length));
    }

    public float Ground { get; }

    /// <summary>Only its extent in plan matters.</summary>
    public Bounds Region { get; }

    /// <summary>First the parts of the structure, in the order of <see cref="Part.AllOf"/>.</summary>
    public Solid[] Solids { get; }

    /// <summary>The bounds of each solid.</summary>
    public Bounds[] Boxes { get; }

    public int[] Find(in Bounds region)
    {
        tree.Find(region, found);
        return [.. found];
    }

    /// <summary>A mesh is only its triangles to a walker, who could stand inside it unawares.</summary>
    public bool IsInsideMesh(Vector3 point) => Array.Exists(meshes, mesh => mesh.Contains(point));

    /// <summary>Whether anything is straight above a point.</summary>
    public bool Covers(Vector3 point)
    {
        tree.Find(new Bounds(point, point with { Y = float.MaxValue }), found);
        return found.Exists(index => Solids[index].Covers(point));
    }

    private static Bounds Upright(Bounds bounds) =>
        new(bounds.Min with { Y = float.MinValue }, bounds.Max with { Y = float.MaxValue });

    private static void Add(SiteShape description, IShape shape, Bounds region, Growable<Solid> solids)
    {
        if (description.Box is { } size)
        {
            var turn = UprightTurn.Of(description.Turn);
            var (u, w) = ((Vector3)turn.Apply(Vector3.UnitX), (Vector3)turn.Apply(Vector3.UnitZ));
            solids.Add(new Solid(new Part(description.At, u, Vector3.UnitY, w, size / 2, null, 0), isBuilt: false));
        }
        else if (description.Sphere is { } radius)
        {
            solids.Add(new Solid(description.At, (float)radius));
        }
        else
        {
            var vertices = shape.Mesh!.Vertices.Span;
            for (var corners = shape.Mesh.Corners.Span; !corners.IsEmpty; corners = corners[3..])
            {
                var (a, b, c) = (vertices[corners[0]], vertices[corners[1]], vertices[corners[2]]);
                if (new Bounds(a, a).Include(b).Include(c).Overlaps(region))
                {
                    solids.Add(new Solid(a, b, c));
                }
            }
        }
    }
}
