using System.Globalization;
using System.Text.Json.Nodes;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>Where a stored run stands, in words and as JSON.</summary>
internal static class EvolutionReport
{
    private const int MaxTermsShown = 8;

    /// <summary>Three decimals, or three significant digits where those would say too little.</summary>
    public static string Figure(double value) => Math.Abs(value) is > 0 and < 0.01
        ? Wording.Figure(value)
        : value.ToString(double.IsInteger(value) && value > 1 ? "0" : "0.000", CultureInfo.InvariantCulture);

    /// <summary>A few words for the progress bar, once there is a generation.</summary>
    public static string Standing(StoredRun run) => run.Evolution switch
    {
        { Best.Score: { Miss: > 0 } score } => $"the nearest misses `require` by {Figure(score.Miss)}",
        { Experiment.SearchEntry.SeeksFront: true } evolution => $"{Wording.Count(evolution.Front.Count)} on the front",
        var evolution => $"best {Figure(evolution.Best!.Score.Fitness)}, mean {Figure(run.History[^1].Mean)}",
    };

    /// <summary>"mass is 120.5 (max 100) and reach is 0.5 (min 1)".</summary>
    public static string Misses(Design design, Experiment experiment) => string.Join(
        " and ",
        from limit in experiment.Require
        let value = design.Score.Terms[limit.Name]
        where limit.MissOf(value) > 0
        select $"{limit.Name} is {value.ToString("G6", CultureInfo.InvariantCulture)} "
            + (value < limit.Min ? $"(min {Wording.Number(limit.Min.Value)})" : $"(max {Wording.Number(limit.Max!.Value)})"));

    public static void Print(StoredRun run, int designsShown)
    {
        var (evolution, runaways) = (run.Evolution, run.History.Sum(generation => (long)generation.Runaways));
        var seeksFront = evolution.Experiment.SearchEntry.SeeksFront;
        Console.WriteLine($"{run.Name}: {run.Record.Summary}{(runaways > 0 ? $", {Wording.Count(runaways, "runaway")}" : "")}"
            + (evolution.Archive is { } archive ? $", {Wording.Count(archive.Cells.Count)} in the archive" : "")
            + (seeksFront ? $", {Wording.Count(evolution.Front.Count)} on the front" : "")
            + (evolution.Best is { Score.Miss: > 0 } ? "; none meets `require`, and these are the nearest" : ""));
        if (evolution.Best is not { } best)
        {
            return;
        }

        // A weighted sum says nothing about a front.
        List<(string Head, Func<Score, string> Cell)> columns = seeksFront && !best.Score.IsRunaway
            ? []
            : [("fitness", score => score.IsRunaway ? "runaway" : Figure(score.Fitness))];
        if (evolution.Experiment.Require.Count > 0)
        {
            columns.Add(("require", score => score.IsRunaway ? "" : score.IsFeasible ? "met" : "missed"));
        }

        foreach (var term in best.Score.Terms.Keys.Take(MaxTermsShown))
        {
            columns.Add((term, score => score.Terms.TryGetValue(term, out var value) ? Figure(value) : ""));
        }

        Terminal.PrintTable(
            ["design", .. columns.Select(column => column.Head), "hash"],
            evolution.Designs.Take(designsShown).Select(design => (string[])
                [Wording.Number(design.Id), .. columns.Select(column => column.Cell(design.Score)), design.Score.Hash]));
    }

    public static JsonObject ToJson(StoredRun run) => new()
    {
        ["run"] = run.Name,
        ["seed"] = run.Evolution.Experiment.Seed,
        ["generations"] = run.Evolution.GenerationsDone,
        ["evaluations"] = run.Evolution.Evaluations,
        ["runaways"] = run.History.Sum(generation => (long)generation.Runaways),
        ["target_cells"] = run.Evolution.Experiment is { TargetKind: not TargetKind.None } built
            ? built.TargetSize.Cells
            : null,
        ["archive_cells"] = run.Evolution.Archive?.Cells.Count,
        ["best"] = run.Evolution.Best is { } best ? ToJson(best) : null,
        ["front"] = new JsonArray([.. run.Evolution.Front.Select(design => new JsonObject
        {
            ["id"] = design.Id,
            ["terms"] = ToJson(design.Score.Terms),
            ["genes"] = GenesOf(design, run.Evolution.Experiment),
        })]),
    };

    public static JsonObject ToJson(Design design) => new()
    {
        ["id"] = design.Id,
        ["generation"] = design.Generation,
        ["origin"] = design.Origin,
        ["parents"] = new JsonArray([.. design.Parents.Select(parent => (JsonNode)parent)]),
        ["fitness"] = design.Score.Fitness,
        ["feasible"] = design.Score.IsFeasible,
        ["miss"] = design.Score.Miss,
        ["runaway"] = design.Score.IsRunaway,
        ["runaway_reason"] = design.Score.RunawayReason,
        ["hash"] = design.Score.Hash,
        ["terms"] = ToJson(design.Score.Terms),
    };

    /// <summary>Only an experiment on a scene has genes, so no other reads the scenes of its front.</summary>
    private static JsonObject GenesOf(Design design, Experiment experiment) => experiment.Scene is null
        ? []
        : new(experiment.GenesOf(design.Scene).Select(
            gene => KeyValuePair.Create(gene.Key, gene.Value is double number ? number : (JsonNode?)$"{gene.Value}")));

    private static JsonObject ToJson(IEnumerable<KeyValuePair<string, double>> numbers) =>
        new(numbers.Select(number => KeyValuePair.Create(number.Key, (JsonNode?)number.Value)));
}
