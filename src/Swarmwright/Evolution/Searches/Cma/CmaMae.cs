namespace Swarmwright;

/// <summary>
/// CMA-MAE (Fontaine and Nikolaidis, 2023). It has the archive of MAP-Elites, and fills it from several CMA-ES emitters that rank
/// their samples by how far they pass the <see cref="CellBars"/>. An emitter that brings the archive nothing starts over at
/// another design. If the genome has details beside its numbers, the rest of each generation is bred by the genome's own
/// operators.
/// </summary>
[CatalogEntries]
internal sealed class CmaMae(Experiment experiment, INumericGenome genome) : IArchiveSearch
{
    private const int SamplesPerEmitter = 8, Tournament = 4;

    /// <summary>The share of a generation that comes from emitters, if the genome has details.</summary>
    private const double EmittedShare = 0.4;

    private const double CrossoverChance = 0.3, RefineChance = 0.6;

    private readonly EliteGrid grid = new(experiment.MapElites.Measures);
    private readonly CellBars bars = new(experiment.Cma.LearningRate);
    private readonly List<(CmaEmitter Emitter, Design Start)> emitters = [];
    private int drawn;

    public static SearchEntry Entry { get; } = new(
        "cma_mae", "Keeps the best design of every kind, with emitters that learn where there is most to gain.",
        (experiment, genome) => new CmaMae(experiment, (INumericGenome)genome))
    {
        Check = CmaSearch.FindRefusal,
    };

    public IEnumerable<string> Terms => grid.Terms;

    public IReadOnlyList<Design> Results => grid.Designs;

    public Archive Archive => grid.Archive;

    private bool IsFounding => drawn < experiment.MapElites.Founders || grid.Count == 0;

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        Proposal[] samples = [.. emitters.SelectMany(each => each.Emitter.Ask(each.Start))];
        var others = Enumerable.Range(0, experiment.Population - samples.Length).Select(index => Breed(random.Fork(index)));
        return [.. samples, .. others];
    }

    public void Tell(IReadOnlyList<Design> generation)
    {
        if (IsFounding || bars.IsEmpty)
        {
            bars.LowerFloor(generation);
        }

        // A run that starts from given designs goes on from them at once.
        drawn = generation.All(design => design.Origin == "random")
            ? drawn + generation.Count
            : Math.Max(drawn, experiment.MapElites.Founders);
        var outcomes = generation.Select(File).ToList();
        foreach (var each in emitters.ToList())
        {
            var own = outcomes[..each.Emitter.Samples];
            outcomes.RemoveRange(0, own.Count);
            each.Emitter.Tell(own.Select(outcome => outcome.Gain));
            if (each.Emitter.IsSpent || !own.Exists(outcome => outcome.IsKept))
            {
                emitters.Remove(each);
            }
        }

        if (!IsFounding)
        {
            StartEmitters(generation[0].Generation);
        }
    }

    private ((double, double) Gain, bool IsKept) File(Design design)
    {
        if (design.Score.IsRunaway)
        {
            return (design.Score.Merit, false);
        }

        var cell = grid.Add(design);
        return (bars.Raise(design.Score, cell), grid[cell] == design);
    }

    private void StartEmitters(int generation)
    {
        var samples = Math.Max(CmaEmitter.FewestSamples, (int)(experiment.Population * (genome.HasDetails ? EmittedShare : 1)));
        var count = Math.Max(1, samples / SamplesPerEmitter);
        for (var slot = emitters.Count; slot < count; slot++)
        {
            var random = CmaEmitter.StreamOf(experiment, generation, slot);
            var start = PickParent(random);
            if (genome.NumbersOf(start.Scene).Length > 0)
            {
                emitters.Add((new CmaEmitter(genome, start, experiment.Cma.Step, samples / count, random), start));
            }
        }
    }

    private Proposal Breed(RandomStream random)
    {
        if (IsFounding)
        {
            return new Proposal(genome.Random(random), "random");
        }

        var (first, second) = (PickParent(random), PickParent(random));
        if (first != second && random.Chance(CrossoverChance))
        {
            return new Proposal(genome.Cross(first.Scene, second.Scene, random), "crossover", first.Id, second.Id);
        }

        var mutant = random.Chance(RefineChance) ? genome.Refine(first.Scene, random) : genome.Mutate(first.Scene, random);
        return new Proposal(mutant, "mutation", first.Id);
    }

    /// <summary>Of a few, the one farthest above its bar: a good design of a kind that is seldom reached.</summary>
    private Design PickParent(RandomStream random) => grid[Enumerable.Range(0, Tournament)
        .Select(_ => random.Below(grid.Count)).MaxBy(cell => bars.GainOf(grid[cell].Score, cell))];
}
