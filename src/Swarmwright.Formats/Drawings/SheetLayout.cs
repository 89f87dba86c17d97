namespace Swarmwright.Formats;

/// <summary>The paper, the scale and the place of each view on a sheet. Lengths are millimeters of paper.</summary>
/// <param name="Scale">For one unit of the scene.</param>
/// <param name="Ratio">Null if the scene has no units.</param>
/// <param name="Corners">The lower left corner of each view's window.</param>
internal sealed record SheetLayout(Paper Paper, double Width, double Height, double Scale, PrintScale? Ratio, Double3[] Corners)
{
    public const double Margin = 10;

    /// <summary>A narrower view still takes this much, for its caption.</summary>
    public const double LeastWidth = 36;

    private static readonly Paper[] Usual = [Paper.A3, Paper.A2, Paper.A1, Paper.A0];

    /// <param name="views">The size of each view's window, in the scene's units.</param>
    /// <exception cref="InputException">The views do not fit.</exception>
    public static SheetLayout Of(Scene scene, DrawingSettings settings, Double3[] views)
    {
        var papers = settings.Paper is { } given ? [given] : Usual;
        var unit = scene.Coordinates.MillimetersPerUnit;
        if (settings.Scale is { } asked)
        {
            return Smallest(asked.Factor * unit!.Value, asked) ?? throw new InputException(
                "drawing.scale",
                $"at {asked} the views do not fit on {NameOf(papers[^1])} paper; they do at {Largest(papers[^1]).Ratio}");
        }

        var largest = Largest(settings.Paper ?? (unit is null ? Paper.A2 : Paper.A1));
        return unit is null ? largest : Smallest(largest.Scale, largest.Ratio)!;

        SheetLayout? Smallest(double scale, PrintScale? ratio) =>
            papers.Select(paper => Arrange(paper, scale, ratio, views)).FirstOrDefault(layout => layout is not null);

        SheetLayout Largest(Paper paper)
        {
            var most = SizeOf(paper).Long / Math.Max(views.Max(view => Math.Max(view.X, view.Y)), 1e-9);
            var scales = unit is null
                ? Enumerable.Range(0, 150).Select(step => (Scale: most * Math.Pow(0.96, step), Ratio: (PrintScale?)null))
                : StandardScales(scene.Units!.Value)
                    .Select(ratio => (Scale: ratio.Factor * unit.Value, Ratio: (PrintScale?)ratio));
            return scales.Where(entry => entry.Scale <= most).Select(entry => Arrange(paper, entry.Scale, entry.Ratio, views))
                    .FirstOrDefault(layout => layout is not null)
                ?? throw new InputException(
                    "drawing.paper",
                    $"{NameOf(paper)} is too small for {Wording.Count(views.Length, "view")} with their captions");
        }
    }

    public static string NameOf(Paper paper) => paper.ToString().Replace("Arch", "Arch ", StringComparison.Ordinal);

    /// <summary>The title block's lettering and height are this many times those on A2.</summary>
    public static double LetteringOn(double width) => Math.Clamp(width / 594, 0.62, 1.25);

    /// <summary>From large to small.</summary>
    private static IEnumerable<PrintScale> StandardScales(LengthUnit units)
    {
        double[] first = units is LengthUnit.In or LengthUnit.Ft
            ? [1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 480, 600]
            : [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500];
        int[] digits = [1, 2, 5];
        var decades = Enumerable.Range(0, 12).SelectMany(power => digits.Select(digit => digit * Math.Pow(10, power)));
        return decades.Take(10).Skip(1).Reverse().Select(times => $"{Wording.Number(times)}:1")
            .Concat(first.Concat(decades.Where(real => real >= 1000)).Select(real => $"1:{Wording.Number(real)}"))
            .Select(PrintScale.Parse);
    }

    private static (double Long, double Short) SizeOf(Paper paper) => paper switch
    {
        Paper.A4 => (297, 210),
        Paper.A3 => (420, 297),
        Paper.A2 => (594, 420),
        Paper.A1 => (841, 594),
        Paper.A0 => (1189, 841),
        Paper.Letter => (279.4, 215.9),
        Paper.Tabloid => (431.8, 279.4),
        Paper.ArchC => (609.6, 457.2),
        Paper.ArchD => (914.4, 609.6),
        _ => (1219.2, 914.4),
    };

    /// <summary>Of the arrangements that fit, the one that leaves the most even room, on paper that lies if it can.</summary>
    private static SheetLayout? Arrange(Paper paper, double scale, PrintScale? ratio, Double3[] views)
    {
        var cells = Array.ConvertAll(views, view => new Double3(
            Math.Max(view.X * scale, LeastWidth) + SheetView.Left + SheetView.Right,
            view.Y * scale + SheetView.Top + SheetView.Bottom,
            0));
        var (longer, shorter) = SizeOf(paper);
        foreach (var (width, height) in new[] { (longer, shorter), (shorter, longer) })
        {
            var floor = Margin + TitleBlock.Height * LetteringOn(width);
            var room = new Double3(width - 2 * Margin, height - Margin - floor, 0);

            // Stacks are less orderly than a grid, and are only worth it to reach a standard scale.
            var stackings = ratio is null ? 0 : 1 << cells.Length - 1;
            var best = Enumerable.Range(1, cells.Length).Select(columns => InGrid(cells, columns, room))
                .Concat(Enumerable.Range(0, stackings).Select(breaks => InStacks(cells, breaks, room)))
                .Where(option => option.Use <= 1).OrderBy(option => option.Use * (option.IsGrid ? 1 : 1.1)).FirstOrDefault();
            if (best.Corners is not null)
            {
                var shift = new Double3(Margin + SheetView.Left, floor + SheetView.Bottom, 0);
                return new(paper, width, height, scale, ratio, Array.ConvertAll(best.Corners, corner => corner + shift));
            }
        }

        return null;
    }

    /// <summary>Row by row, so that ground lines are level with each other and a plan stands under its elevation.</summary>
    private static (double Use, bool IsGrid, Double3[] Corners) InGrid(Double3[] cells, int columns, Double3 room)
    {
        double[] widths =
            [.. Enumerable.Range(0, columns).Select(at => cells.Where((_, i) => i % columns == at).Max(cell => cell.X))];
        double[] heights = [.. cells.Chunk(columns).Select(row => row.Max(cell => cell.Y))];
        return (Math.Max(widths.Sum() / room.X, heights.Sum() / room.Y), true, [.. cells.Select((cell, i) => new Double3(
            StartOf(i % columns, widths, room.X) + (widths[i % columns] - cell.X) / 2,
            room.Y - StartOf(i / columns, heights, room.Y) - heights[i / columns],
            0))]);
    }

    /// <summary>Column by column. A bit of <paramref name="breaks"/> is set for each view after which a column ends.</summary>
    private static (double Use, bool IsGrid, Double3[] Corners) InStacks(Double3[] cells, int breaks, Double3 room)
    {
        var stacks = cells.Index().GroupBy(cell => int.PopCount(breaks & (1 << cell.Index) - 1), cell => cell.Item).ToList();
        double[] widths = [.. stacks.Select(stack => stack.Max(cell => cell.X))];
        var tallest = stacks.Max(stack => stack.Sum(cell => cell.Y));
        return (Math.Max(widths.Sum() / room.X, tallest / room.Y), false, [.. stacks.SelectMany((stack, column) =>
            stack.Select((cell, row) => new Double3(
                StartOf(column, widths, room.X) + (widths[column] - cell.X) / 2,
                (room.Y - tallest) / 2 + stack.Skip(row + 1).Sum(lower => lower.Y),
                0)))]);
    }

    /// <summary>With equal gaps before, between and after the sizes.</summary>
    private static double StartOf(int index, double[] sizes, double room) =>
        sizes.Take(index).Sum() + (index + 1) * (room - sizes.Sum()) / (sizes.Length + 1);
}
