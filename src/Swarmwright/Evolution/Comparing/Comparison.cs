namespace Swarmwright;

/// <summary>What a comparison reads of a run.</summary>
/// <param name="Scores">Of all its designs, in the order in which they were tried.</param>
internal sealed record ComparedRun(string Name, Experiment Experiment, IReadOnlyList<Score> Scores)
{
    /// <exception cref="InputException">It has no designs, or they were scored in several ways.</exception>
    public static ComparedRun Of(RunRecord run) => run.History is [] || run.History[^1].Stage > 0
        ? throw new InputException(Wording.Quote(run.Name), run.History is []
            ? "the run has no scored design yet; go on with it by `swarm evolve --resume`"
            : "its experiment changed on the way, so its scores do not make one curve")
        : new(run.Name, run.Experiment,
            [.. run.History.SelectMany(done => run.ReadGeneration(done.Number)).Select(design => design.Score)]);
}

/// <summary>Runs of one experiment with different seeds.</summary>
/// <param name="Curves">For each run, what it had reached at each of the comparison's counts of designs.</param>
internal sealed record ComparedGroup(string Name, IReadOnlyList<ComparedRun> Runs, IReadOnlyList<double[]> Curves)
{
    public IReadOnlyList<MedianBand> Bands { get; } =
        [.. Curves[0].Select((_, count) => MedianBand.Of(Curves.Select(curve => curve[count])))];
}

/// <summary>
/// Groups of runs side by side, at equal numbers of designs. Only designs that meet the requirements count: until a run has one,
/// its fitness is negative infinity.
/// </summary>
internal sealed class Comparison
{
    private const int MaxCounts = 200;

    /// <summary>How far the reference point lies beyond the worst of the fronts, as a share of their range.</summary>
    private const double ReferenceMargin = 0.1;

    private static readonly string[] KeysOfTheScore = ["objectives", "require"];

    private readonly Objective[] objectives;

    /// <param name="mostDesigns">Null for as many as the shortest run has.</param>
    /// <param name="byHypervolume">Null to do so if any search seeks a front.</param>
    /// <exception cref="InputException">The runs do not measure the same thing, or one is too short.</exception>
    public Comparison(
        IReadOnlyList<(string Name, ComparedRun[] Runs)> groups, int? mostDesigns = null, bool? byHypervolume = null)
    {
        ComparedRun[] all = [.. groups.SelectMany(group => group.Runs)];
        Differences = [.. all.SelectMany(run => KeysThatDiffer(all[0], run)).Distinct()];
        var shortest = all.MinBy(run => run.Scores.Count)!;
        var designs = mostDesigns ?? shortest.Scores.Count;
        if (designs > shortest.Scores.Count)
        {
            throw new InputException(
                Wording.Quote(shortest.Name), $"the run has only {Wording.Count(shortest.Scores.Count, "design")}");
        }

        var steps = Math.Min(designs, MaxCounts);
        Counts = [.. Enumerable.Range(1, steps).Select(step => (int)((long)step * designs / steps))];
        objectives = [.. all[0].Experiment.Objectives.Where(objective => objective.Weight != 0)];
        IsByHypervolume = byHypervolume ?? all.Any(run => run.Experiment.SearchEntry.SeeksFront);
        var curveOf = IsByHypervolume ? HypervolumeCurves(all) : FitnessCurve;
        Groups = [.. groups.Select(group => new ComparedGroup(group.Name, group.Runs, [.. group.Runs.Select(curveOf)]))];
    }

    public bool IsByHypervolume { get; }

    /// <summary>What the values are, in words.</summary>
    public string Measure => IsByHypervolume ? "hypervolume" : "best fitness";

    /// <summary>Rising numbers of designs, at which the runs are compared. The last is the budget.</summary>
    public IReadOnlyList<int> Counts { get; }

    public IReadOnlyList<ComparedGroup> Groups { get; }

    /// <summary>The keys in which the experiments differ, other than their seeds and lengths.</summary>
    public IReadOnlyList<string> Differences { get; }

    private static string[] KeysThatDiffer(ComparedRun first, ComparedRun run)
    {
        string[] keys = [.. TreeDifference.Paths(TreeOf(first), TreeOf(run))];
        return keys.FirstOrDefault(key => KeysOfTheScore.Contains(key.Split('.')[0])) is { } key
            ? throw new InputException(
                Wording.Quote(run.Name), $"it differs from {Wording.Quote(first.Name)} in {key}, so their scores do not compare")
            : keys;

        static Node TreeOf(ComparedRun run) =>
            ExperimentDocument.Kind.Form.Write(run.Experiment with { Seed = 0, Generations = 1 });
    }

    private double[] FitnessCurve(ComparedRun run)
    {
        var best = double.NegativeInfinity;
        return [.. Batches(run).Select(batch => best = batch.Aggregate(best, (most, score) => Math.Max(most, score.Fitness)))];
    }

    /// <summary>
    /// All runs share one box, from the reference point to the best value of each objective, and it has the size 1.
    /// </summary>
    private Func<ComparedRun, double[]> HypervolumeCurves(ComparedRun[] all)
    {
        var axes = objectives.Length;
        double[][] ends = [.. all.SelectMany(run => Extend([], Batches(run).SelectMany(batch => batch), Gains))];
        (double Worst, double Range)[] scales =
        [
            .. from axis in Enumerable.Range(0, axes)
               let values = ends.Select(point => point[axis]).DefaultIfEmpty().ToList()
               select (values.Min(), values.Max() - values.Min()),
        ];
        return run =>
        {
            List<double[]> front = [];
            return [.. Batches(run).Select(batch => Hypervolume.Of(Extend(front, batch, InBox), axes))];
        };

        double[] Gains(Score score) =>
            [.. objectives.Select(objective => Math.Sign(objective.Weight) * score.Terms[objective.Name])];

        double[] InBox(Score score) =>
        [
            .. Gains(score).Zip(scales, (gain, scale) => scale.Range > 0
                ? ((gain - scale.Worst) / scale.Range + ReferenceMargin) / (1 + ReferenceMargin)
                : gain < scale.Worst ? 0 : 1),
        ];

        List<double[]> Extend(List<double[]> front, IEnumerable<Score> scores, Func<Score, double[]> pointOf)
        {
            foreach (var score in scores)
            {
                Hypervolume.TryAdd(front, pointOf(score), axes);
            }

            return front;
        }
    }

    /// <summary>For each count, the feasible scores since the count before.</summary>
    private IEnumerable<IEnumerable<Score>> Batches(ComparedRun run) =>
        Counts.Prepend(0).Zip(Counts, (from, to) => run.Scores.Take(from..to).Where(score => score.IsFeasible));
}
