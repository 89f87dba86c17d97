namespace Swarmwright;

/// <summary>
/// CMA-ES (Hansen and Ostermeier). It starts at the best design of a first generation, and starts over in the same way when it
/// has converged or is stuck. If the genome has details beside its numbers, a quarter of each generation refines those of the
/// best design, and the samples take their details from it.
/// </summary>
[CatalogEntries]
internal sealed class CmaSearch(Experiment experiment, INumericGenome genome) : ISearch
{
    /// <summary>So many generations in a row whose samples all score alike show that nothing is left to learn here.</summary>
    private const int MaxFlat = 3;

    /// <summary>The best design since the last start. Null: the next generation is drawn at random.</summary>
    private Design? best;

    /// <summary>Null also if the genome has no numbers, and can only be refined.</summary>
    private CmaEmitter? emitter;

    private int flat, patience;

    public static SearchEntry Entry { get; } = new(
        "cma", "CMA-ES: learns which numbers to change together, and how far.",
        (experiment, genome) => new CmaSearch(experiment, (INumericGenome)genome))
    {
        Check = FindRefusal,
    };

    /// <summary>Why a search with a <see cref="CmaEmitter"/> cannot run an experiment.</summary>
    public static string? FindRefusal(Experiment experiment) =>
        SearchEntry.NeedNumbers(experiment) ?? (experiment.Population < CmaEmitter.FewestSamples
            ? $"`{experiment.SearchName}` needs a population of at least {CmaEmitter.FewestSamples}"
            : null);

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        Proposal[] samples = [.. emitter?.Ask(best!) ?? []];
        return
        [
            .. samples,
            .. from index in Enumerable.Range(0, experiment.Population - samples.Length)
               select best is null
                   ? new Proposal(genome.Random(random.Fork(index)), "random")
                   : new Proposal(genome.Refine(best.Scene, random.Fork(index)), "mutation", best.Id),
        ];
    }

    public void Tell(IReadOnlyList<Design> generation)
    {
        var leader = Design.ByFitness(generation).First();
        if (best is null)
        {
            Start(leader);
            return;
        }

        best = leader.Score.Beats(best.Score) ? leader : best;
        if (emitter is not null)
        {
            var merits = generation.Take(emitter.Samples).Select(design => design.Score.Merit).ToList();
            emitter.Tell(merits);
            flat = merits.TrueForAll(merits[0].Equals) ? flat + 1 : 0;
            if (emitter.IsSpent || flat >= MaxFlat || leader.Generation - best.Generation > patience)
            {
                (best, emitter) = (null, null);
            }
        }
    }

    private void Start(Design leader)
    {
        if (leader.Score.IsRunaway)
        {
            return;
        }

        var size = genome.NumbersOf(leader.Scene).Length;
        var refined = genome.HasDetails ? experiment.Population / 4 : 0;
        var samples = Math.Max(CmaEmitter.FewestSamples, experiment.Population - refined);
        var random = CmaEmitter.StreamOf(experiment, leader.Generation, slot: 0);
        emitter = size > 0 ? new CmaEmitter(genome, leader, experiment.Cma.Step, samples, random) : null;
        (best, flat, patience) = (leader, 0, 100 + (int)(100 * size * Math.Sqrt(size) / samples));
    }
}
