using System.Globalization;
using System.Text.Json.Nodes;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>Where a stored run stands, in words and as JSON.</summary>
internal static class EvolutionReport
{
    private const int MaxTermsShown = 8;

    public static string Figure(double value) =>
        value.ToString(double.IsInteger(value) && value > 1 ? "0" : "0.000", CultureInfo.InvariantCulture);

    public static void Print(StoredRun run, int designsShown)
    {
        var (evolution, runaways) = (run.Evolution, run.History.Sum(generation => (long)generation.Runaways));
        Console.WriteLine($"{run.Name}: {run.Record.Summary}{(runaways > 0 ? $", {Wording.Count(runaways, "runaway")}" : "")}"
            + (evolution.Archive is { } archive ? $", {Wording.Count(archive.Cells.Count)} in the archive" : ""));
        if (evolution.Best is { } best)
        {
            string[] terms = [.. best.Score.Terms.Keys.Take(MaxTermsShown)];
            Terminal.PrintTable(
                ["design", "fitness", .. terms, "hash"],
                evolution.Designs.Take(designsShown).Select(design => (string[])
                [
                    Wording.Number(design.Id),
                    design.Score.IsRunaway ? "runaway" : Figure(design.Score.Fitness),
                    .. terms.Select(term => design.Score.Terms.TryGetValue(term, out var value) ? Figure(value) : ""),
                    design.Score.Hash,
                ]));
        }
    }

    public static JsonObject ToJson(StoredRun run) => new()
    {
        ["run"] = run.Name,
        ["seed"] = run.Evolution.Experiment.Seed,
        ["generations"] = run.Evolution.GenerationsDone,
        ["evaluations"] = run.Evolution.Evaluations,
        ["runaways"] = run.History.Sum(generation => (long)generation.Runaways),
        ["target_cells"] = run.Evolution.Experiment is { GenomeEntry.Target: not TargetKind.None } built
            ? built.TargetSize.Cells
            : null,
        ["archive_cells"] = run.Evolution.Archive?.Cells.Count,
        ["best"] = run.Evolution.Best is { } best ? ToJson(best) : null,
    };

    public static JsonObject ToJson(Design design) => new()
    {
        ["id"] = design.Id,
        ["generation"] = design.Generation,
        ["origin"] = design.Origin,
        ["parents"] = new JsonArray([.. design.Parents.Select(parent => (JsonNode)parent)]),
        ["fitness"] = design.Score.Fitness,
        ["runaway"] = design.Score.IsRunaway,
        ["runaway_reason"] = design.Score.RunawayReason,
        ["hash"] = design.Score.Hash,
        ["terms"] = new JsonObject(design.Score.Terms.Select(term => KeyValuePair.Create(term.Key, (JsonNode?)term.Value))),
    };
}
