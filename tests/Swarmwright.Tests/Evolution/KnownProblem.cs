using System.Runtime.CompilerServices;

namespace Swarmwright.Tests;

/// <summary>
/// Costs of some numbers from 0 to 1. It drives a search with empty scenes that stand for numbers, and grows none.
/// </summary>
/// <param name="Limited">A term that must be <paramref name="AtLeast"/> so high.</param>
internal sealed record KnownProblem(
    int Size, Func<double[], double[]> Costs, Func<double[], double>? Limited = null, double AtLeast = 0)
{
    /// <summary>The axes of an archive, by name.</summary>
    public Func<double[], (string, double)[]> Measures { get; init; } = x => [("mix", x[0]), ("openness", x[^1])];

    public MapElitesSettings Grid { get; init; } = new();

    /// <param name="isSolved">Ends the search early.</param>
    /// <param name="isResumed">Each generation comes from a new search that has only been told the earlier ones.</param>
    public (ISearch Search, List<Design> Tried) Solve(
        string search, int population, int budget, int seed, Func<Design, bool>? isSolved = null, bool isResumed = false)
    {
        var experiment = new Experiment
        {
            Seed = seed,
            Population = population,
            SearchName = search,
            Objectives = [.. Costs(new double[Size]).Select((_, axis) => new Objective($"cost{axis}", -1))],
            Require = Limited is null ? [] : [new Requirement { Name = "limited", Min = AtLeast }],
            MapElites = Grid,
            Differential = new() { Founders = population },
        };
        var (genome, tried) = (new Numbers(Size), new List<Design>());
        var solver = experiment.CreateSearch(genome);
        for (var number = 1; tried.Count < budget && !tried.TakeLast(population).Any(isSolved ?? (_ => false)); number++)
        {
            if (isResumed)
            {
                solver = experiment.CreateSearch(genome);
                Array.ForEach([.. tried.Chunk(population)], solver.Tell);
            }

            Design[] generation =
            [
                .. solver.Ask(new RandomStream((ulong)seed).Fork(number)).Select((proposal, index) => new Design(
                    tried.Count + 1 + index, number, proposal.Origin, proposal.Parents, new(proposal.Scene),
                    Score(genome.NumbersOf(proposal.Scene)).Under(experiment.Require))),
            ];
            solver.Tell(generation);
            tried.AddRange(generation);
        }

        return (solver, tried);
    }

    public static double[] CostsOf(Design design) =>
        [.. design.Score.Terms.Where(term => term.Key.StartsWith("cost", StringComparison.Ordinal)).Select(term => term.Value)];

    private Score Score(double[] x)
    {
        var costs = Costs(x);
        var terms = costs.Select((cost, axis) => ($"cost{axis}", cost)).Concat(Measures(x))
            .Append(("limited", Limited?.Invoke(x) ?? 0));
        return new Score(-costs.Sum(), "", terms.ToDictionary());
    }

    private sealed class Numbers(int size) : INumericGenome
    {
        private readonly ConditionalWeakTable<Scene, double[]> numbersOf = [];
        private readonly Scene blank = new();

        public bool HasDetails => false;

        public Scene Random(RandomStream random) => With(blank, [.. Enumerable.Range(0, size).Select(_ => random.Uniform())]);

        public Scene Mutate(Scene parent, RandomStream random) => With(
            parent, [.. NumbersOf(parent).Select(x => random.Chance(0.3) ? Math.Clamp(x + random.Normal() / 10, 0, 1) : x)]);

        public Scene Cross(Scene first, Scene second, RandomStream random) =>
            With(first, [.. NumbersOf(first).Zip(NumbersOf(second), (one, other) => random.Chance(0.5) ? one : other)]);

        public double[] NumbersOf(Scene scene) => numbersOf.TryGetValue(scene, out var numbers) ? numbers : [];

        public Scene With(Scene scene, double[] numbers)
        {
            if (numbers.Length != size || !numbers.All(x => x is >= 0 and <= 1))
            {
                throw new ArgumentException($"Expected {size} numbers from 0 to 1, found {string.Join(' ', numbers)}.");
            }

            var copy = scene with { };
            numbersOf.Add(copy, numbers);
            return copy;
        }

        public Scene Refine(Scene scene, RandomStream random) => scene;
    }
}
