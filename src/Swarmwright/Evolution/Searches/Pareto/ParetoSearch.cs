namespace Swarmwright;

/// <summary>
/// NSGA-II (Deb et al., 2002). Parents and children compete front by front, and within a front as <see cref="FrontSpacing.Thin"/>
/// says. Only the sign of a weight counts. The results are the front of the whole run, and not only of the last population.
/// </summary>
[CatalogEntries]
internal sealed class ParetoSearch(Experiment experiment, IGenome genome) : ISearch
{
    private const double CrossoverChance = 0.3;

    /// <summary>The share of children that come from the genome's own operators, where it has both numbers and details.</summary>
    private const double DetailChance = 0.5;

    private readonly ParetoFront front = new(experiment.Objectives);

    /// <summary>The best first.</summary>
    private Tradeoff[] members = [];

    public static SearchEntry Entry { get; } = new(
        "pareto", "Finds the best trade-offs between the objectives. Only the sign of a weight counts.",
        (experiment, genome) => new ParetoSearch(experiment, genome))
    {
        SeeksFront = true,
    };

    /// <summary>Until a design meets the requirements, the run keeps the nearest.</summary>
    public IReadOnlyList<Design>? Results => front.Designs is [_, ..] designs ? designs : null;

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        var numbers = genome is INumericGenome numeric
            ? Array.ConvertAll(members, member => numeric.NumbersOf(member.Design.Scene))
            : [];
        return [.. Enumerable.Range(0, experiment.Population).Select(index => Breed(numbers, random.Fork(index)))];
    }

    /// <summary>Of equals the newer stays, so that the search can drift across a plateau.</summary>
    public void Tell(IReadOnlyList<Design> generation)
    {
        front.Add(generation);
        var next = new List<Tradeoff>();
        var children = PointsOf(generation.Where(design => !design.Score.IsRunaway));
        var levels = Tradeoff.SortIntoFronts(children.Concat(members));
        foreach (var level in levels.TakeWhile(_ => next.Count < experiment.Population))
        {
            next.AddRange(FrontSpacing.Thin(level, experiment.Population - next.Count));
        }

        members = [.. next];
    }

    public IEnumerable<Design> Rank(IReadOnlyList<Design> designs) =>
        Tradeoff.SortIntoFronts(PointsOf(designs)).SelectMany(FrontSpacing.Spread).Select(point => point.Design);

    private IEnumerable<Tradeoff> PointsOf(IEnumerable<Design> designs) =>
        designs.Select(design => new Tradeoff(design, experiment.Objectives));

    /// <param name="numbers">Of each member, if the genome has any.</param>
    private Proposal Breed(double[][] numbers, RandomStream random)
    {
        if (members.Length == 0)
        {
            return new Proposal(genome.Random(random), "random");
        }

        var (one, other) = (PickParent(random), PickParent(random));
        var (first, second) = (members[one].Design, members[other].Design);
        if (genome is INumericGenome numeric && numbers[one].Length > 0 && !(numeric.HasDetails && random.Chance(DetailChance)))
        {
            var child = numeric.With(first.Scene, NumberBreeding.Child(numbers[one], numbers[other], random));
            return one == other ? new Proposal(child, "mutation", first.Id) : new Proposal(child, "blend", first.Id, second.Id);
        }

        return one != other && random.Chance(CrossoverChance)
            ? new Proposal(genome.Cross(first.Scene, second.Scene, random), "crossover", first.Id, second.Id)
            : new Proposal(genome.Mutate(first.Scene, random), "mutation", first.Id);
    }

    private int PickParent(RandomStream random) => Math.Min(random.Below(members.Length), random.Below(members.Length));
}
