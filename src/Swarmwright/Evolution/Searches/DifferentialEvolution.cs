namespace Swarmwright;

/// <summary>
/// Differential evolution (Storn and Price) with the step "current to one of the best" of JADE (Zhang and Sanderson). A trial
/// replaces its first parent if it is no worse. Step and crossover rate are drawn anew for each trial and not adapted, because a
/// resumed run could not tell which of them had succeeded.
/// </summary>
[CatalogEntries]
internal sealed class DifferentialEvolution(Experiment experiment, INumericGenome genome) : ISearch
{
    private const double JoinChance = 0.1;

    private readonly DifferentialSettings settings = experiment.Differential;

    /// <summary>The fittest first.</summary>
    private Design[] members = [];
    private int drawn;

    /// <summary>The miss and the fitness at the last gain that counted, and the designs tried since.</summary>
    private (double Miss, double Fitness, int Since) record;

    public static SearchEntry Entry { get; } = new(
        "differential", "Differential evolution, for a genome with numbers.",
        (experiment, genome) => new DifferentialEvolution(experiment, (INumericGenome)genome))
    {
        Check = SearchEntry.NeedNumbers,
    };

    public IReadOnlyList<Proposal> Ask(RandomStream random)
    {
        var isFounding = drawn < settings.Founders || members.Length == 0;
        var numbers = isFounding ? [] : Array.ConvertAll(members, member => genome.NumbersOf(member.Scene));
        return
        [
            .. from index in Enumerable.Range(0, experiment.Population)
               let own = random.Fork(index)
               select isFounding || index >= members.Length
                   ? new Proposal(genome.Random(own), "random")
                   : Try(index, numbers, own),
        ];
    }

    public void Tell(IReadOnlyList<Design> generation)
    {
        // A run that starts from given designs goes on from them at once.
        drawn = generation.All(design => design.Origin == "random")
            ? drawn + generation.Count
            : Math.Max(drawn, settings.Founders);
        var next = members.ToList();
        foreach (var design in generation.Where(design => !design.Score.IsRunaway))
        {
            var rival = design.Parents is [var parent, ..] ? Array.FindIndex(members, member => member.Id == parent) : -1;
            if (rival < 0)
            {
                next.Add(design);
            }
            else if (!next[rival].Score.Beats(design.Score))
            {
                next[rival] = design;
            }
        }

        members = [.. Design.ByFitness(next).Take(experiment.Population)];
        var (miss, fitness) = members.Select(member => (member.Score.Miss, member.Score.Fitness)).FirstOrDefault();
        var gains = generation.All(design => design.Origin == "random")
            || (record.Miss > 0 ? miss < record.Miss * 0.9 : fitness > record.Fitness + Math.Abs(record.Fitness) / 10);
        record = gains ? (miss, fitness, 0) : record with { Since = record.Since + generation.Count };
        if (record.Since >= settings.Patience)
        {
            (members, drawn, record) = ([], 0, default);
        }
    }

    private Proposal Try(int index, double[][] numbers, RandomStream random)
    {
        var own = members[index];
        if (members.Length < 3 || random.Chance(settings.Refine))
        {
            return new Proposal(genome.Refine(own.Scene, random), "mutation", own.Id);
        }

        var leader = random.Below((int)Math.Ceiling(members.Length * settings.Leaders));
        var one = random.Below(members.Length);
        var other = (one + 1 + random.Below(members.Length - 1)) % members.Length;

        // Numbers work only with the details that they evolved with, so a trial takes both from its parent or from the leader.
        var joins = random.Chance(JoinChance);
        var (step, rate, certain) = (random.Between(0.1, 0.8), random.Between(0.2, 1), random.Below(numbers[index].Length));
        double[] trial =
        [
            .. numbers[joins ? leader : index].Select((number, at) => at == certain || random.Chance(rate)
                ? Math.Clamp(number + step * (numbers[leader][at] - number + numbers[one][at] - numbers[other][at]), 0, 1)
                : number),
        ];
        int[] parents = leader == index ? [own.Id] : [own.Id, members[leader].Id];
        return new Proposal(genome.With(members[joins ? leader : index].Scene, trial), "difference", parents);
    }
}
