namespace Swarmwright.Formats;

/// <summary>
/// The frames of a film. Unless it follows the agents, the view fits all that is built at any time, so it does not jump.
/// </summary>
internal sealed class Film
{
    private static readonly DrawingCost Budget = new(Parts: 300_000, Layers: 100);
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1.5);

    private readonly Structure shown;
    private readonly FilmSettings settings;
    private readonly PictureSpace space;
    private readonly Camera camera;
    private readonly Dictionary<Element, int> removals = [];

    /// <summary>Where pieces of trace were removed, they are told by their indices, so each frame is thinned by itself.</summary>
    private readonly TraceHistory? history;
    private readonly FilmedFlight? flight;
    private readonly int lastStep;
    private readonly bool grows, turns;

    private Film(Structure structure, bool isOpaque, CancellationToken cancellation)
    {
        settings = structure.Scene.Film;
        flight = settings.Motion == FilmMotion.Flight ? new FilmedFlight(structure, cancellation) : null;
        var everBuilt = structure.History is { } past
            ? new Structure(structure) { Nodes = past.Nodes, Elements = structure.Elements, Agents = structure.Agents }
            : structure;
        var all = new Structure(structure)
        {
            Nodes = Trails.After(everBuilt, flight is null ? structure.Scene.Picture.Trail : 0, cancellation),
            Elements = structure.Removed.Count == 0
                ? structure.Elements
                : [.. structure.Elements, .. structure.Removed.Select(gone => gone.Element)],
            Agents = structure.Agents,
            Site = structure.Site,
        };
        (shown, var load) = new Thinning(all).To(Budget);
        IsThinned = shown != all;
        history = structure.History is null ? null : structure.History with { Nodes = all.Nodes };
        var drawn = shown.Elements.ToHashSet();
        foreach (var (element, step) in structure.Removed.Where(gone => drawn.Contains(gone.Element)))
        {
            removals[element] = step;
        }

        // The film ends with the last change, however long the agents flew on.
        lastStep = shown.Nodes.Select(node => node.Step).Concat(shown.Elements.Select(element => element.Step))
            .Concat(removals.Values).Concat(history?.Removals.Select(removal => removal.Step) ?? []).DefaultIfEmpty().Max();

        // A flock that built nothing has no growth to show, and is circled.
        grows = settings.Motion != FilmMotion.Turntable && !all.IsEmpty;
        turns = settings.Motion != FilmMotion.Growth || all.IsEmpty;

        var picture = structure.Scene.Picture with { Transparent = structure.Scene.Picture.Transparent && !isOpaque };
        var scale = settings.Size / (double)Math.Max(picture.Width, picture.Height);
        (Width, Height) =
            (Math.Max((int)Math.Round(picture.Width * scale), 1), Math.Max((int)Math.Round(picture.Height * scale), 1));
        space = new PictureSpace(shown, picture with { Width = Width, Height = Height }, load, RoomForFlight());
        camera = Camera.Frame(space, fromAllSides: turns);
    }

    public int Width { get; }

    public int Height { get; }

    /// <inheritdoc cref="Picture.IsThinned"/>
    private bool IsThinned { get; }

    /// <param name="isOpaque">It has its background even where the picture is transparent.</param>
    public static Film Of(Export export, bool isOpaque = false)
    {
        var film = new Film(export.Grown, isOpaque, export.Cancellation);
        if (film.IsThinned)
        {
            export.Note(Thinning.Note);
        }

        return film;
    }

    /// <summary>Frames must be asked for in their order.</summary>
    public Picture Frame(int frame, ParallelOptions threads)
    {
        if (flight is not null)
        {
            var (center, reach) = flight.ShotOf(frame);
            var flying =
                space.SurfacesOf(At(flight.StepOf(frame), withAgents: false), detail => flight.SurfacesOf(frame, detail));
            return new Picture(space, Camera.Following(space, space.Place(center), space.Scale(reach)), flying, threads);
        }

        var isFinal = !grows || frame == settings.Frames - 1;
        var surfaces = isFinal && removals.Count == 0 && history is null
            ? space.Surfaces
            : space.SurfacesOf(At(isFinal ? lastStep : lastStep * (frame + 1f) / settings.Frames, isFinal));

        // A film that grows comes to rest at the picture's own view; a turntable starts there.
        var turn = turns ? 360.0 * (grows ? frame + 1 : frame) / settings.Frames : 0;
        return new Picture(space, camera.Turned(turn % 360), surfaces, threads);
    }

    /// <summary>Whole milliseconds that add up to the asked rate.</summary>
    public int Duration(int frame) => (frame + 1) * 1000 / settings.Rate - frame * 1000 / settings.Rate
        + (grows && frame == settings.Frames - 1 ? (int)Pause.TotalMilliseconds : 0);

    private PictureFrame? RoomForFlight() => flight is null ? null : new(
        [
            flight.Bounds, ScaleFigures.For(shown, shown.Scene.Picture)?.Bounds ?? Bounds.Empty,
            .. from surface in StructureSurfaces.Of(shown, TubeDetail.For(shown))
               where surface.Kind is not (SurfaceKind.Ground or SurfaceKind.Agents)
               select surface.Positions.Aggregate(Bounds.Empty, (box, at) => box.Include(at)),
        ],
        [Bounds.Around(flight.Bounds.Center, new Vector3(flight.MeanReach))]);

    /// <summary>The structure at one moment. A piece of trace that was growing is cut short, so tips move evenly.</summary>
    private Structure At(float step, bool withAgents)
    {
        var (nodes, left) = (new List<TraceNode>(), history?.Standing(step) ?? shown.Nodes);
        var places = new int[left.Count];
        for (var i = 0; i < places.Length; i++)
        {
            var node = left[i];
            var parent = node.Parent < 0 ? node : left[node.Parent];
            if (node.Step > step && parent.Step >= step)
            {
                continue;
            }

            var share = node.Step <= step ? 1 : (step - parent.Step) / (node.Step - parent.Step);
            places[i] = nodes.Count;
            nodes.Add(node with
            {
                Parent = node.Parent < 0 ? -1 : places[node.Parent],
                Position = Vector3.Lerp(parent.Position, node.Position, share),
                Radius = float.Lerp(parent.Radius, node.Radius, share),
            });
        }

        var moment = new Structure(shown)
        {
            Nodes = nodes,
            Elements = [.. shown.Elements.Where(box => box.Step <= step && step < removals.GetValueOrDefault(box, int.MaxValue))],
            Agents = withAgents && StructureSurfaces.ShowsAgents(shown) ? shown.Agents : [],
            Site = shown.Site,
        };
        return history is not null && IsThinned ? new Thinning(moment).To(Budget).Structure : moment;
    }
}
