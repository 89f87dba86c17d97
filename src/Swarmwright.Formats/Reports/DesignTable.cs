namespace Swarmwright.Formats;

/// <summary>A CSV row for every design. A term that was not measured is empty. Genes follow the terms, and reasons
/// come last, where there are any.</summary>
internal static class DesignTable
{
    public static void Write(ReportJob job)
    {
        var terms = Designs().SelectMany(design => design.Score.Terms.Keys).Distinct().ToList();
        var experiment = job.Run.Experiment;
        var genes = experiment.Scene is { } scene ? experiment.GenesOf(scene).Keys : [];
        var hasReasons = Designs().Any(design => design.Score.RunawayReason is not null);
        using var csv = new StreamWriter(job.Stream, leaveOpen: true) { NewLine = "\n" };
        WriteRow(["design", "generation", "origin", "parents", "fitness", "runaway", "hash",
            .. terms.Concat(genes).Select(CsvText.Of)], "runaway_reason");
        foreach (var design in Designs())
        {
            WriteRow(
            [
                Wording.Number(design.Id),
                Wording.Number(design.Generation),
                CsvText.Of(design.Origin),
                string.Join(' ', design.Parents.Select(Wording.Number)),
                Wording.Number(design.Score.Fitness),
                design.Score.IsRunaway ? "1" : "0",
                design.Score.Hash,
                .. terms.Select(term => design.Score.Terms.TryGetValue(term, out var value) ? Wording.Number(value) : ""),
                .. (experiment.Scene is null ? [] : experiment.GenesOf(design.Scene).Values)
                    .Select(gene => gene is double number ? Wording.Number(number) : CsvText.Of((string)gene)),
            ], design.Score.RunawayReason);
        }

        IEnumerable<Design> Designs() => job.Run.History.SelectMany(generation =>
        {
            job.Cancellation.ThrowIfCancellationRequested();
            return job.Run.ReadGeneration(generation.Number);
        });

        void WriteRow(string[] cells, string? reason) =>
            csv.WriteLine(string.Join(',', hasReasons ? cells.Append(CsvText.Of(reason ?? "")) : cells));
    }
}
