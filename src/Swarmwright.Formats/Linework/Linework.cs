namespace Swarmwright.Formats;

/// <summary>What one view shows: the lines that nothing hides, and the faces that its cut lays open.</summary>
/// <remarks>The design hides the site, but of the site only the ground hides the design.</remarks>
internal sealed class Linework
{
    /// <summary>Tests of a line against a box or a solid, in one view.</summary>
    private const long MostWork = 300_000_000;

    /// <summary>A solid among more faces than this is in a pile, where its joints would be slow to draw.</summary>
    private const int MostJoints = 200;

    /// <summary>With more faces than this, of design and site together, a tone for the site would be slow.</summary>
    private const int MostTonedFaces = 10_000;

    private static readonly Double3 Toward = new(0, 0, 1);

    private readonly Projection view;
    private readonly double cut;
    private readonly Region window;
    private readonly CancellationToken cancellation;
    private readonly Strokes strokes = new();
    private readonly List<Stretch> shown = [];
    private readonly List<Mark> cuts = [];
    private List<Occluder> faces = [];
    private OccluderTree design = new([]);

    /// <param name="cut">The z in the view beyond which all is cut away, or infinity.</param>
    /// <param name="window">The site is cropped to this.</param>
    public Linework(Projection view, double cut, Region window, CancellationToken cancellation = default) =>
        (this.view, this.cut, this.window, this.cancellation) = (view, cut, window, cancellation);

    public IEnumerable<Mark> Marks => strokes.All.Concat(cuts);

    /// <summary>The solids of which a line shows, in the space of the view.</summary>
    public List<Solid> Seen { get; } = [];

    public bool HasCut { get; private set; }

    /// <param name="ground">The height of a ground that hides what is below it.</param>
    /// <exception cref="InputException">It takes too long.</exception>
    public void DrawDesign(IEnumerable<Solid> solids, Func<Solid, Pen> penOf, double? ground)
    {
        var (kept, occluders, sections) = Place(solids);
        faces = [.. occluders];
        if (ground is { } height && view.Toward.Y > 1e-3 && Facet.Of(GroundAt(height), cut, showsJoints: true) is { } plane)
        {
            occluders.Add(plane);
        }

        design = new OccluderTree(occluders);
        var edges = new List<Edge>();

        // Of two lines that coincide, the first is kept.
        foreach (var solid in kept.OrderBy(solid => penOf(solid).Gray))
        {
            var (pen, isSeen) = (penOf(solid), false);
            edges.Clear();
            solid.AddEdges(edges);
            edges.ForEach(edge => isSeen |= Draw(edge, pen, solid));
            if (isSeen)
            {
                Seen.Add(solid);
            }
        }

        DrawJoints(penOf);
        var loops = Areas.UniteConvex(sections, cancellation);
        HasCut = loops.Count > 0;
        AddFill(Pen.CutFill, loops);
        cuts.AddRange(loops.Select(loop => new Stroke(Pen.Cut, loop, IsClosed: true)));
    }

    /// <summary>After the design, which hides it.</summary>
    public void DrawSite(IEnumerable<(SiteShape Shape, TriangleMesh Mesh)> shapes)
    {
        var (balls, occluders, sections) = Place(
            from entry in shapes
            where entry.Shape.Sphere is not null
            let ball = new Ball(entry.Shape.At, entry.Shape.Sphere!.Value)
            select new Cone(ball, ball));
        var (edges, cutLines) = (new List<Edge>(), sections.SelectMany(Edge.Around).ToList());
        balls.ForEach(ball => ball.AddEdges(edges));
        foreach (var mesh in shapes.Where(entry => entry.Shape.Sphere is null).Select(entry => new MeshOutline(entry.Mesh, view)))
        {
            cancellation.ThrowIfCancellationRequested();
            var (lines, loops) = mesh.Section(cut);
            occluders.AddRange(mesh.Facets(window, cut));
            edges.AddRange(mesh.Edges());
            cutLines.AddRange(lines);
            sections.AddRange(loops);
        }

        var site = new OccluderTree(occluders);
        cutLines.ForEach(line => Draw(line, Pen.SiteCut, null, site));
        edges.ForEach(edge => Draw(edge, Pen.Site, null, site));
        AddFill(Pen.SiteFill, Areas.Unite(sections.Select(loop => Areas.Crop(loop, window)), without: []));
        if (occluders.Count > 0 && occluders.Count + faces.Count <= MostTonedFaces)
        {
            AddFill(Pen.SiteTone, Areas.Unite(
                occluders.Select(face => Areas.Crop(face.Outline, window)), without: faces.Select(face => face.Outline)));
        }
    }

    /// <summary>Whether a point is in view, and not cut away.</summary>
    public bool Shows(Double3 point)
    {
        FindShown(new Edge(point, point), owner: null, site: null);
        return shown.Count > 0;
    }

    /// <summary>Whether this place on the paper is in a filled cut.</summary>
    public bool IsFilled(Double3 point) => HasCut && !Shows(point with { Z = cut - 2 * Projection.Flush });

    private void AddFill(Pen pen, List<List<Double3>> loops)
    {
        if (loops.Count > 0)
        {
            cuts.Add(new Fill(pen, loops));
        }
    }

    private (List<Solid> Kept, List<Occluder> Occluders, List<List<Double3>> Sections) Place(IEnumerable<Solid> solids)
    {
        var (kept, occluders, sections) = (new List<Solid>(), new List<Occluder>(), new List<List<Double3>>());
        foreach (var solid in solids.Select(solid => solid.In(view)).Where(solid => solid.Region.Min.Z < cut - Projection.Flush))
        {
            cancellation.ThrowIfCancellationRequested();
            kept.Add(solid);
            solid.AddOccluders(occluders, cut);
            if (solid.Region.Max.Z > cut && solid.Section(Toward * cut, Toward) is var section
                && Facet.Of(section, cut) is { } face)
            {
                sections.Add(section);
                occluders.Add(face);
            }
        }

        return (kept, occluders, sections);
    }

    /// <summary>The ground as far as the window shows it.</summary>
    private List<Double3> GroundAt(double height)
    {
        var (min, max) = window.Widened(1);
        return [At(min.X, min.Y), At(max.X, min.Y), At(max.X, max.Y), At(min.X, max.Y)];

        Double3 At(double x, double y) => new(x, y, (height * view.Scale - y * view.Up.Y) / view.Toward.Y);
    }

    /// <summary>Draws the lines along which solids pass through flat faces.</summary>
    private void DrawJoints(Func<Solid, Pen> penOf)
    {
        var (near, done) = (new List<Facet>(), new HashSet<Solid>(ReferenceEqualityComparer.Instance));
        foreach (var solid in Seen)
        {
            near.Clear();
            done.Add(solid);
            design.FindOverlapping(solid.Region, near, MostJoints);
            foreach (var face in near.Count > MostJoints ? [] : near)
            {
                if (solid is Box && face.Owner is { } owner && done.Contains(owner))
                {
                    continue;
                }

                foreach (var edge in Edge.Around(solid.Section(face.Point, face.Normal)))
                {
                    if (face.Inside(Stretch.Whole, edge, 2 * Projection.Flush) is { IsEmpty: false } part)
                    {
                        Draw(new(edge.At(part.From), edge.At(part.To)), penOf(solid), owner: null);
                    }
                }
            }
        }
    }

    /// <returns>Whether any of it shows.</returns>
    private bool Draw(Edge edge, Pen pen, Solid? owner, OccluderTree? site = null)
    {
        cancellation.ThrowIfCancellationRequested();
        if (design.Work + (site?.Work ?? 0) > MostWork)
        {
            throw new InputException(
                "drawing", "too many parts lie in one another to find their hidden lines; a .png shows them");
        }

        FindShown(edge, owner, site);

        // A sliver between two things that hide a line would be a dot on the paper.
        var length = ((edge.To - edge.From) with { Z = 0 }).Length;
        var isSeen = false;
        foreach (var part in shown)
        {
            if (part == Stretch.Whole || (part.To - part.From) * length > 6 * Projection.Sag)
            {
                strokes.Add(pen, edge.At(part.From), edge.At(part.To));
                isSeen = true;
            }
        }

        return isSeen;
    }

    private void FindShown(in Edge edge, Solid? owner, OccluderTree? site)
    {
        var limit = cut + Projection.Flush / 2;
        var part = Stretch.Whole.Where(limit - edge.From.Z, limit - edge.To.Z);
        part = site is null ? part : window.Crop(part, edge.From, edge.To);
        shown.Clear();
        if (!part.IsEmpty)
        {
            shown.Add(part);
            design.Hide(edge, owner, shown);
            site?.Hide(edge, owner, shown);
        }
    }
}
