namespace Swarmwright.Formats;

/// <summary>
/// A run as one GLB, like models on a table: a row for each generation from front to back, with its fittest design on the left.
/// Each stands on a plinth at the run's scale, unless it has to shrink to fit.
/// </summary>
internal static class RunLayout
{
    private const int MaxRows = 30, MaxColumns = 20;

    /// <summary>About 100 MB, which viewers still open.</summary>
    private const long MaxVertices = 8_000_000;

    private static readonly Rgb PlinthColor = new(0xe4, 0xdf, 0xd5);

    public static void Write(ReportJob job)
    {
        var history = job.Run.History;
        var count = Math.Min(MaxRows, history.Count);
        Design[][] rows =
        [
            .. from row in Enumerable.Range(0, count)
               let designs = job.Run.ReadGeneration(count > 1 ? 1 + (int)((long)row * (history.Count - 1) / (count - 1)) : 1)
               select Design.Rank(designs).Where(design => !design.Score.IsRunaway).Take(MaxColumns).ToArray(),
        ];
        var plot = 1.5f * job.Run.Experiment.TargetSize.Bounds.LongestSide;
        var (surfaces, shown, vertices) = (new List<Surface>(), 0, 0L);
        for (var column = 0; column < MaxColumns && vertices < MaxVertices; column++)
        {
            var placed = rows.Index().Where(row => column < row.Item.Length)
                .Select(row => (Design: row.Item[column], Middle: new Vector3(column, 0, -row.Index) * plot * 1.2f)).ToList()
                .AsParallel().AsOrdered().WithCancellation(job.Cancellation)
                .Select(entry => Place(entry.Design, entry.Middle, plot)).ToList();
            surfaces.AddRange(placed.SelectMany(own => own));
            (shown, vertices) = (shown + placed.Count, surfaces.Sum(surface => (long)surface.Positions.Count));
        }

        if (shown < history.Sum(generation => generation.Designs - generation.Runaways))
        {
            job.Notes.Add($"to keep it small enough to open, it has the {Wording.Count(shown)} fittest designs of "
                + $"{Wording.Count(count, "generation")}");
        }

        GlbWriter.Write(surfaces, job.Stream, job.Name, job.Cancellation);
    }

    private static List<Surface> Place(Design design, Vector3 middle, float plot)
    {
        var simulation = new Simulation(design.Scene, threads: 1);
        simulation.Run();
        var structure = simulation.Structure;
        var name = FormattableString.Invariant($"generation {design.Generation} design {design.Id}");
        var size = new Vector3(plot, plot / 40, plot);
        var plinth = new Element(ElementKind.Body, middle with { Y = -size.Y / 2 }, Quaternion.Identity, size, 0, 0, 0, 0);
        var table =
            new Structure(new Scene { Agents = [new AgentType { Name = name, Color = PlinthColor }] }) { Elements = [plinth] };
        var scale = Math.Min(1, 0.95f * plot / Math.Max(structure.Bounds.LongestSide, 1e-6f));
        var foot = structure.Bounds.Center with { Y = structure.Bounds.Min.Y };
        var built = Tubes.Of(structure, Detail.For(structure) with { MaxSides = 6, MaxCuts = 1, CapRings = 0 })
            .Concat(StructureSurfaces.Elements(structure));
        return [.. StructureSurfaces.Elements(table), .. built.Select(Move)];

        Surface Move(Surface surface)
        {
            var moved = new Surface(surface.Kind, name);
            moved.Positions.AddRange(surface.Positions.Select(position => middle + (position - foot) * scale));
            moved.Normals.AddRange(surface.Normals);
            moved.Colors.AddRange(surface.Colors);
            moved.Corners.AddRange(surface.Corners);
            return moved;
        }
    }
}
