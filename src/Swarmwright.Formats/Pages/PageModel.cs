namespace Swarmwright.Formats;

/// <summary>
/// All that ever stood, for the viewer: each part with the step that built it and the step that removed it. Tubes go as their
/// center lines, which take a twentieth of the room of their triangles. Everything lies within 1 of the origin.
/// </summary>
internal sealed class PageModel
{
    /// <summary>Positions and radii are whole multiples of one over this, as <c>unit</c> in the viewer says.</summary>
    private const float Resolution = 1 << 16;

    /// <summary>In place of the step of a removal.</summary>
    private const int Stays = -1;

    private static readonly DrawingCost Budget = new(Parts: 300_000, Layers: 400);

    private readonly PageColumns columns = new();

    /// <summary>The viewer reads all lines first, so these wait.</summary>
    private readonly List<(Surface Surface, int Until, int? Born)> boxes = [];
    private readonly Export export;
    private readonly Vector3 center;

    public PageModel(Export export)
    {
        this.export = export;
        var (grown, built) = (export.Grown, export.Structure);
        var (standing, removed) = (Thinned(WithTrails(grown)), Removed(grown));
        EndsAsBuilt = built != grown;
        var ending = EndsAsBuilt ? Thinned(built) : standing;
        List<Surface> around =
        [
            .. StructureSurfaces.ShowsAgents(ending) && export.Painting is null
                ? StructureSurfaces.Agents(ending, StructureSurfaces.AgentLength(ending))
                : [],
            .. export.Painting?.GhostSurfaces() ?? [],
            .. SiteSurfaces.Shown(grown).Where(surface => surface.Kind != SurfaceKind.Ground),
        ];
        List<Structure> all = [standing, ending, .. removed.Select(gone => gone.Parts)];
        var bounds = around.SelectMany(surface => surface.Positions)
            .Aggregate(all.Aggregate(Bounds.Empty, (box, parts) => box.Include(parts.Bounds)), (box, at) => box.Include(at));
        (center, Radius) = bounds.IsEmpty ? (default, 1) : (bounds.Center, Math.Max(bounds.Size.Length() / 2, 1e-6f));

        // A trunk's foot is flat, so only its triangles tell where it stands.
        var lowest = all.SelectMany(parts => Tubes.Of(parts, new TubeDetail(8, 1, 1)).Concat(StructureSurfaces.Elements(parts)))
            .Concat(around).SelectMany(surface => surface.Positions).Min(at => (float?)at.Y);
        Ground = grown.Scene.Picture.Ground && lowest is { } foot
            ? (GroundOf(grown.Scene, foot, bounds.Size.Y) - center.Y) / Radius
            : null;

        // The growth ends with the last change, however long the agents flew on.
        LastStep = standing.Nodes.Select(node => node.Step).Concat(standing.Elements.Select(element => element.Step))
            .Concat(removed.Select(gone => gone.Step)).DefaultIfEmpty().Max() + (EndsAsBuilt ? 1 : 0);
        Add(standing, until: EndsAsBuilt ? LastStep : Stays);
        removed.ForEach(gone => Add(gone.Parts, until: gone.Step));
        if (EndsAsBuilt)
        {
            Add(ending, Stays, born: LastStep);
        }

        boxes.ForEach(box => Add(box.Surface, box.Until, box.Born));
        around.ForEach(surface => Add(surface, Stays, surface.Kind is SurfaceKind.Agents or SurfaceKind.Ghosts ? LastStep : 0));
    }

    private float Radius { get; }

    /// <summary>Its height, if there is one.</summary>
    public float? Ground { get; }

    public int LastStep { get; }

    /// <summary>The last step swaps the pieces that grew for the frame's members, or for a painting.</summary>
    public bool EndsAsBuilt { get; }

    public int Lines { get; private set; }

    public int Meshes { get; private set; }

    public Dictionary<string, byte[]> Columns => columns.Pack();

    /// <summary>A position of the engine, as the viewer has it.</summary>
    public float[]? Place(Vector3? position) => (position - center) / Radius is { } at ? [at.X, at.Y, at.Z] : null;

    /// <summary>As in a picture, a site's ground hides what has sunk into it, unless that is most of the structure.</summary>
    private static float GroundOf(Scene scene, float foot, float height) =>
        scene.Site.Where(shape => shape.Ground is not null && !scene.Picture.Hide.Contains(shape.Name))
            .MaxBy(shape => shape.Ground) is not { } ground ? foot
        : ground.As != SiteRole.Landmark && ground.Ground < foot + height / 4 ? (float)ground.Ground!.Value
        : Math.Min((float)ground.Ground!.Value, foot);

    private Structure WithTrails(Structure grown) => Picture.Shown(grown, grown.Scene.Picture, export.Cancellation);

    /// <summary>What each step took away. Each piece of trace stands alone there.</summary>
    private List<(Structure Parts, int Step)> Removed(Structure grown)
    {
        var elements = grown.Removed.ToLookup(gone => gone.RemovedAt, gone => gone.Element);
        var pieces = (grown.History?.Removals ?? []).ToLookup(gone => gone.Step, gone => grown.History!.Nodes[gone.Node]);
        if (grown.Removed.Count + (grown.History?.Removals.Count ?? 0) > Budget.Parts)
        {
            export.Note("too much was removed to show it all, so the growth has only what stands at the end");
            return [];
        }

        return
        [
            .. from step in elements.Select(gone => gone.Key).Union(pieces.Select(gone => gone.Key))
               let nodes = pieces[step].Where(node => node.Parent >= 0).SelectMany((node, index) => new[]
               {
                   grown.History!.Nodes[node.Parent] with { Parent = -1, Type = node.Type }, node with { Parent = 2 * index },
               })
               select (new Structure(grown) { Nodes = [.. nodes], Elements = [.. elements[step]] }, step),
        ];
    }

    private Structure Thinned(Structure structure)
    {
        var shown = new Thinning(structure).To(Budget).Structure;
        if (shown != structure && !export.Notes.Contains(Thinning.Note))
        {
            export.Note(Thinning.Note);
        }

        return shown;
    }

    /// <param name="born">In place of the steps that built its parts.</param>
    private void Add(Structure parts, int until, int? born = null)
    {
        var path = new TubePath(parts, TubeDetail.For(parts) with { Pixel = Radius / 800 });
        var joints = Tubes.JointsOf(parts);
        foreach (var (chain, isBranch) in TraceChains.Of(parts))
        {
            export.Cancellation.ThrowIfCancellationRequested();
            var isRoot = until == Stays && !isBranch && joints?.Contains(parts.Nodes[chain[0]].Position) != true;
            var endsFlat = joints?.Contains(parts.Nodes[chain[^1]].Position) == false;
            foreach (var line in path.Lines(chain, isBranch))
            {
                Lines++;
                columns.Add("points", line.Count);
                columns.Add("edges", parts.Types[line[^1].Type].Edges);
                columns.Add("flatEnds", line.Count == 1 ? 0 : (isRoot ? 1 : 0) + (endsFlat ? 2 : 0));
                columns.Add("until", until);
                foreach (var point in line)
                {
                    AddPoint(point.Position, point.Color, parts.Types[point.Type].Finish, born ?? point.Step);
                    columns.Add("radius", (int)MathF.Ceiling(point.Radius / Radius * Resolution));
                }

                isRoot = false;
            }
        }

        boxes.AddRange(StructureSurfaces.Elements(parts).Select(surface => (surface, until, born)));
    }

    private void Add(Surface surface, int until, int? born)
    {
        export.Cancellation.ThrowIfCancellationRequested();
        Meshes++;
        columns.Add("vertices", surface.Positions.Count);
        columns.Add("corners", surface.Corners.Count);
        columns.Add("isTranslucent", surface.Kind.IsTranslucent() ? 1 : 0);
        columns.Add("until", until);
        for (var i = 0; i < surface.Positions.Count; i++)
        {
            AddPoint(surface.Positions[i], surface.Colors[i], surface.Finish, born ?? surface.Steps[i]);
            var normal = Vector3.Round(surface.Normals.ElementAtOrDefault(i) * 127);
            columns.Add("normalX", (int)normal.X);
            columns.Add("normalY", (int)normal.Y);
            columns.Add("normalZ", (int)normal.Z);
        }

        surface.Corners.ForEach(corner => columns.Add("corner", corner));
    }

    private void AddPoint(Vector3 position, Rgb color, Finish finish, float step)
    {
        var place = Vector3.Round((position - center) / Radius * Resolution);
        columns.Add("x", (int)place.X);
        columns.Add("y", (int)place.Y);
        columns.Add("z", (int)place.Z);
        columns.Add("red", color.R);
        columns.Add("green", color.G);
        columns.Add("blue", color.B);
        columns.Add("finish", (int)finish);
        columns.Add("born", (int)MathF.Ceiling(step));
    }
}
