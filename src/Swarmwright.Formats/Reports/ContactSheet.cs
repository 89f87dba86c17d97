using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>The best designs side by side, each with its id and scores.</summary>
internal static class ContactSheet
{
    public const int MaxChosen = 100;

    private const int MaxDesigns = 20, MaxColumns = 5, Side = 360, Gap = 20, Caption = 58, TermSize = 14;

    public static void Write(ReportJob job)
    {
        var designs = job.Run.Chosen ?? Choose(job.Run);
        var columns = Math.Min(MaxColumns, designs.Count);
        var rows = (designs.Count + columns - 1) / columns;
        var subject = job.Run.Chosen is not null ? "chosen designs"
            : job.Run.Archive is null ? "the best designs"
            : "the best design, and good ones unlike it";
        using var sheet = new Sheet(job, subject, columns * (Side + Gap) - Gap, rows * (Side + Caption + Gap) - Gap);
        List<(Design Design, SKPoint Corner)> cards =
        [
            .. designs.Select((design, index) => (design, new SKPoint(
                Sheet.Margin + index % columns * (Side + Gap), Sheet.Top + index / columns * (Side + Caption + Gap)))),
        ];
        sheet.Draw(cards, Side);
        foreach (var (design, corner) in cards)
        {
            var (score, y) = (design.Score, corner.Y + Side + 26);
            sheet.Write($"design {Wording.Number(design.Id)}", corner.X + 2, y, 17, Theme.Text, bold: true);
            sheet.Write(
                Verdict(score, job.Run.Experiment), corner.X + Side - 2, y, 17, Theme.Series[0], bold: true, SKTextAlign.Right);
            sheet.Write(TermsThatFit(score), corner.X + 2, y + 23, TermSize, Theme.Faint);
        }

        sheet.Save();
    }

    /// <summary>
    /// Picks designs that differ. An archive's fittest often look alike, even in different cells. So the worst fifth is left out,
    /// and each next pick is the design whose measures are farthest from those already picked.
    /// </summary>
    public static List<Design> Choose(RunRecord run)
    {
        if (run.Archive is not { Cells.Count: > MaxDesigns } archive)
        {
            return [.. run.Designs.Take(MaxDesigns)];
        }

        var pool = run.Designs.Take(Math.Max(MaxDesigns, run.Designs.Count * 4 / 5)).ToList();
        List<Design> chosen = [pool[0]];
        while (chosen.Count < MaxDesigns)
        {
            chosen.Add(pool.Except(chosen).MaxBy(design => chosen.Min(other => Distance(design, other)))!);
        }

        return [.. run.Designs.Intersect(chosen)];

        // Distance is in bins, since users give the most bins to what matters most. A different color doubles it.
        double Distance(Design a, Design b) =>
            (ColorOf(a) == ColorOf(b) ? 1 : 2) * Math.Sqrt(archive.Axes
                .Select(axis => (a.Score.Terms[axis.Name] - b.Score.Terms[axis.Name]) / (axis.Max - axis.Min) * axis.Bins)
                .Sum(apart => apart * apart));

        static Rgb? ColorOf(Design design) => design.Scene.Agents is [var first, ..] ? first.Color : null;
    }

    /// <summary>A weighted sum says nothing about a front.</summary>
    private static string Verdict(Score score, Experiment experiment) => score.IsRunaway ? "runaway"
        : !score.IsFeasible ? "misses a limit"
        : experiment.SearchEntry.SeeksFront ? ""
        : $"fitness {Wording.Figure(score.Fitness)}";

    private static string TermsThatFit(Score score)
    {
        string[] terms = [.. score.Terms.Select(term => $"{term.Key} {Wording.Figure(term.Value)}")];
        return terms.Select((_, last) => string.Join("    ", terms[..(last + 1)]))
            .TakeWhile((line, last) => last == 0 || Sheet.WidthOf(line, TermSize) <= Side - 4).LastOrDefault("");
    }
}
