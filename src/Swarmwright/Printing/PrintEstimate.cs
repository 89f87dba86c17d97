namespace Swarmwright;

/// <summary>
/// Estimates <see cref="Printability"/> without fusing. Upright lines on a square grid are cut with the pieces that would be
/// fused. That is exact in height, and lines meet the undersides squarely, which are all that matters here.
/// </summary>
internal sealed class PrintEstimate
{
    private const double LinesAcrossThinnest = 4, LeastLinesAcrossThinnest = 2, LeastLinesAlong = 100, MostLinesAlong = 10_000;

    /// <summary>About so many lines are cut with pieces. Past that the grid widens, and thin pieces thicken with it.</summary>
    private const double MostCuts = 1e6;

    /// <summary>Pieces grow by this share of the spacing, so that rounding opens no slit between faces that touch.</summary>
    private const double Overlap = 0.002;

    private readonly PieceLayout layout;
    private readonly PrintLayers layers;
    private readonly double spacing;
    private readonly Double3 corner;
    private readonly long linesInRow;

    private PrintEstimate(Structure structure)
    {
        var settings = PrintSize.FitDefaults(PrintSize.SettingsOf(structure)).Settings;
        var thickness = Math.Max(settings.MinThickness, settings.Size / MostLinesAlong);
        (layout, layers) = (new PieceLayout(structure, settings, new PrintPalette(structure, colored: false)), new(settings));
        layout.Fit(thickness);
        var shadows = layout.Pieces.Sum(piece => (double)piece.Bounds.Size.X * piece.Bounds.Size.Y);
        spacing = Math.Max(
            Math.Min(layout.ThinnestBuilt / LinesAcrossThinnest, settings.Size / LeastLinesAlong),
            Math.Max(Math.Sqrt(shadows / MostCuts), layout.Bounds.LongestSide / MostLinesAlong));
        if (spacing * LeastLinesAcrossThinnest > layout.ThinnestBuilt)
        {
            layout.Fit(spacing * LeastLinesAcrossThinnest);
        }

        // The odd shares keep lines off the faces of boxes with round measures. A spare line ends each row.
        corner = layout.Bounds.Min - new Double3(1.4142, 1.5773, 0) * spacing;
        linesInRow = (long)(layout.Bounds.Size.X / spacing) + 4;
    }

    /// <exception cref="InputException">The scene's print settings cannot be met.</exception>
    public static Printability Of(Structure structure) =>
        structure.IsEmpty ? new([], 0, 0) : new PrintEstimate(structure).Measure();

    private Printability Measure()
    {
        var runs = CutRuns();
        var begins = runs.Select(run => layers.At(run.Enter)).ToArray();
        var (islands, overhang, firstLayer) = (new IslandFinder(begins), 0.0, 0);
        foreach (var step in (ReadOnlySpan<long>)[1, linesInRow - 1, linesInRow, linesInRow + 1])
        {
            LinkNeighbors(runs, step, islands);
        }

        foreach (var (index, run) in runs.Index())
        {
            if (begins[index] == 0)
            {
                firstLayer += run.Exit >= layers.MiddleOf(0) ? 1 : 0;
            }
            else if (layout.Pieces[run.Maker].Normal(PointOn(run.Line, run.Enter)) is var normal && layers.Overhangs(normal))
            {
                overhang += 1 / -normal.Z;
            }
        }

        var heights = Enumerable.Range(0, runs.Count).Where(index => islands.IslandOf(index) == index)
            .Select(index => layers.BottomOf(begins[index]));
        return new([.. heights.Order()], overhang * spacing * spacing, firstLayer * spacing * spacing);
    }

    /// <summary>Links the runs that overlap in height, on lines whose numbers are <paramref name="step"/> apart.</summary>
    private static void LinkNeighbors(List<Run> runs, long step, IslandFinder islands)
    {
        for (int own = 0, other = 0; own < runs.Count && other < runs.Count;)
        {
            var (a, b) = (runs[own], runs[other]);
            if (a.Line + step == b.Line && a.Enter <= b.Exit && b.Enter <= a.Exit)
            {
                islands.Link(own, other);
            }

            var endsFirst = a.Line + step == b.Line ? a.Exit < b.Exit : a.Line + step < b.Line;
            (own, other) = endsFirst ? (own + 1, other) : (own, other + 1);
        }
    }

    /// <returns>The stretches of the lines that are inside the union, by line and then by height.</returns>
    private List<Run> CutRuns()
    {
        var (cuts, stretches) = (new List<Run>(), new List<(double Enter, double Exit)>());
        foreach (var (index, piece) in layout.Pieces.Index())
        {
            var (low, high) = ((piece.Bounds.Min - corner) * (1 / spacing), (piece.Bounds.Max - corner) * (1 / spacing));
            for (var y = (long)Math.Ceiling(low.Y - Overlap); y <= high.Y + Overlap; y++)
            {
                for (var x = (long)Math.Ceiling(low.X - Overlap); x <= high.X + Overlap; x++)
                {
                    stretches.Clear();
                    piece.Cut(PointOn(y * linesInRow + x, 0), 2, spacing * Overlap, 1, stretches);
                    foreach (var (enter, exit) in stretches)
                    {
                        cuts.Add(new Run(y * linesInRow + x, enter, exit, index));
                    }
                }
            }
        }

        cuts.Sort();
        var runs = new List<Run>();
        foreach (var cut in cuts)
        {
            if (runs is [.., var last] && last.Line == cut.Line && cut.Enter <= last.Exit)
            {
                runs[^1] = last with { Exit = Math.Max(last.Exit, cut.Exit) };
            }
            else
            {
                runs.Add(cut);
            }
        }

        return runs;
    }

    private Double3 PointOn(long line, double height) =>
        corner + new Double3(line % linesInRow * spacing, Math.Floor((double)line / linesInRow) * spacing, height);

    /// <param name="Maker">The index of the piece whose underside it begins at.</param>
    private readonly record struct Run(long Line, double Enter, double Exit, int Maker) : IComparable<Run>
    {
        public int CompareTo(Run other) => Line != other.Line ? Line.CompareTo(other.Line)
            : Enter != other.Enter ? Enter.CompareTo(other.Enter)
            : Maker.CompareTo(other.Maker);
    }
}
