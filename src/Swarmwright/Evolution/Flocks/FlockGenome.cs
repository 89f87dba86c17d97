namespace Swarmwright;

/// <summary>
/// The flock of thesis 6.3.1: one set of flight values, and each agent's place and velocity at the start. The thesis also lists
/// first accelerations, but an acceleration is computed anew in every step, so they could have no effect.
/// </summary>
[CatalogEntries]
internal sealed class FlockGenome(Experiment experiment) : INumericGenome
{
    private const double MaxSpeed = 15, MaxDepth = 0.6;
    private const string Name = "A";

    /// <summary>The chance that crossover passes from one parent to the other between two numbers.</summary>
    private const double CutChance = 0.1;

    private readonly IReadOnlyList<Gene<AgentType>> flight = ArchitectureGenome.FlightGenes.In(experiment.Format);

    private readonly FlockSettings settings = experiment.Flock;

    private readonly Gene<StartGroup>[] startGenes =
    [
        .. Enumerable.Range(0, 3).Select(axis => new Gene<StartGroup>(-experiment.Flock.Reach, experiment.Flock.Reach,
            start => start.At[axis], (start, value) => start with { At = start.At.WithElement(axis, (float)value) })),
        .. Enumerable.Range(0, 3).Select(axis => new Gene<StartGroup>(-MaxSpeed, MaxSpeed,
            start => start.Velocity!.Value[axis],
            (start, value) => start with { Velocity = start.Velocity!.Value.WithElement(axis, (float)value) })),
    ];

    public static GenomeEntry Entry { get; } = new(
        "flock", "A flock that builds nothing. It follows `curve`, or is bred for terms such as `rotation`.",
        experiment => new FlockGenome(experiment))
    {
        Target = TargetKind.None,
        IsNumeric = true,
        FindFault = FindFault,
    };

    public IEnumerable<string> Terms => experiment.Curve is null ? [] : ["error", "closeness"];

    /// <summary>A flock that lacks some urges flies more regularly, so that small changes to it have small effects.</summary>
    public Scene Random(RandomStream random)
    {
        double[] numbers = [.. Enumerable.Range(0, flight.Count + 4).Select(at => Lacks(at) ? 0 : random.Uniform())];
        return Compose(numbers, Formation.DrawPattern(settings.Agents, random), random.Seed());

        bool Lacks(int at) => at < flight.Count && IsDispensable(flight[at].Set(new AgentType(), 1)) && random.Chance(0.5);

        static bool IsDispensable(AgentType type) => type.Alignment + type.Cohesion + type.Separation + type.Random > 0;
    }

    public Scene Mutate(Scene parent, RandomStream random)
    {
        return parent with
        {
            Agents = [Nudge(parent.Agents[0], flight)],
            Start = [.. parent.Start.Select(start => Nudge(start, startGenes))],
        };

        T Nudge<T>(T owner, IReadOnlyList<Gene<T>> genes) =>
            genes.Aggregate(
                owner, (mutant, gene) => random.Chance(settings.GeneChance) ? gene.Nudge(mutant, settings.Step, random) : mutant);
    }

    /// <summary>c3: every number is a gene, and the row of them is cut at several points.</summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var takesSecond = false;
        return first with
        {
            Agents = [Splice(first.Agents[0], second.Agents[0], flight)],
            Start = [.. first.Start.Zip(second.Start, (own, other) => Splice(own, other, startGenes))],
        };

        T Splice<T>(T own, T other, IReadOnlyList<Gene<T>> genes) =>
            genes.Aggregate(
                own, (child, gene) => (takesSecond ^= random.Chance(CutChance)) ? gene.Set(child, gene.Get(other)) : child);
    }

    /// <summary>
    /// Takes the flight values of the first type and the places of the first agents, in turn if there are too few.
    /// </summary>
    public Scene Adopt(Scene scene)
    {
        var sown = new Simulation(scene, threads: 1).Structure.Agents.DefaultIfEmpty().ToList();
        return ToScene(
            flight.Aggregate(Blank, (type, gene) => gene.Set(type, gene.Get(scene.Agents[0]))),
            Enumerable.Range(0, settings.Agents).Select(index => sown[index % sown.Count])
                .Select(agent => (agent.Position, agent.Velocity)),
            scene.Seed!.Value);
    }

    public double[] NumbersOf(Scene scene)
    {
        var formation = Formation.Of(scene.Start);
        double[] shares =
        [
            .. flight.Select(gene => (gene.Get(scene.Agents[0]) - gene.Min) / (gene.Max - gene.Min)),
            formation.Radius / settings.Reach, formation.Depth / MaxDepth, formation.Stir / MaxSpeed, formation.Inward / MaxSpeed,
        ];
        var numbers = Array.ConvertAll(shares, share => Math.CopySign(Math.Sqrt(Math.Abs(share)), share));
        numbers[^1] = (numbers[^1] + 1) / 2;
        return Array.ConvertAll(numbers, number => Math.Clamp(number, 0, 1));
    }

    public Scene With(Scene scene, double[] numbers) => Compose(numbers, Formation.Of(scene.Start).Pattern, scene.Seed!.Value);

    public Scene Refine(Scene scene, RandomStream random)
    {
        var formation = Formation.Of(scene.Start);
        var (chance, deviation) =
            random.Chance(0.5) ? (3.0 / settings.Agents, random.Between(0.1, 1)) : (1, random.Between(0, 0.12));
        Formation.Member[] pattern = [.. formation.Pattern.Select(own => random.Chance(chance) ? Move(own) : own)];
        return ToScene(scene.Agents[0], (formation with { Pattern = pattern }).Starts(), scene.Seed!.Value);

        // Moving an agent next to another changes the sizes of clumps, which small steps cannot.
        Formation.Member Move(Formation.Member own) =>
            chance < 1 && random.Chance(0.4)
                ? Formation.Perturb(random.Pick(formation.Pattern), 0.05, random)
                : Formation.Perturb(own, deviation, random);
    }

    private AgentType Blank => new()
    {
        Name = Name,
        Steering = settings.Steering,
        RewriteEvery = 0,
        TraceEvery = 0,
        Color = new Rgb(0xf0, 0xc8, 0x78),
        LateColor = new Rgb(0xb2, 0x3a, 0x26),
    };

    private static Fault? FindFault(Experiment experiment) =>
        experiment.Curve is null && experiment.Objectives.All(
            objective => experiment.FindTerm(objective.Name)!.Needs.Any(need => need == Need.Target || need == Need.Curve))
            ? new Fault("`flock` needs a 'curve' to follow, or an objective such as `rotation`", "genome")
        : experiment.Curve is not null && experiment.Steps != new Experiment().Steps
            ? new Fault("a `flock` flies for as long as 'curve.seconds' says", "steps")
        : experiment.Target != new Target() ? new Fault("a `flock` builds nothing; it follows 'curve'", "target")
        : null;

    /// <summary>
    /// A value grows with the square of its number: slow and weak flocks differ more among themselves than fast ones.
    /// </summary>
    private Scene Compose(double[] numbers, IReadOnlyList<Formation.Member> pattern, long seed)
    {
        var shares = Array.ConvertAll(numbers, number => number * number);
        var inward = (2 * numbers[^1] - 1) * Math.Abs(2 * numbers[^1] - 1);
        var formation =
            new Formation(shares[^4] * settings.Reach, shares[^3] * MaxDepth, inward * MaxSpeed, shares[^2] * MaxSpeed, pattern);
        var type = flight.Zip(shares).Aggregate(
            Blank, (own, pair) => pair.First.Put(own, pair.First.Min + pair.Second * (pair.First.Max - pair.First.Min)));
        return ToScene(type, formation.Starts(), seed);
    }

    private Scene ToScene(AgentType type, IEnumerable<(Vector3 At, Vector3 Velocity)> starts, long seed) => new()
    {
        Seed = seed,
        Steps = experiment.Curve is { } curve ? CurveError.StepOf(curve.Duration, settings.Dt) : experiment.Steps,
        Dt = settings.Dt,
        Agents = [type],
        Start = [.. starts.Select(start =>
            new StartGroup { Agent = Name, At = Tidy(start.At, settings.Reach), Velocity = Tidy(start.Velocity, MaxSpeed) })],
        Picture = new() { Agents = true, Trail = (int)(4 / settings.Dt) },
        Limits = experiment.Budget.Limits with { Agents = Math.Max(experiment.Budget.Agents, settings.Agents) },
    };

    private static Vector3 Tidy(Vector3 vector, double limit)
    {
        return new Vector3(Part(vector.X), Part(vector.Y), Part(vector.Z));

        float Part(double value) => (float)(Math.Round(Math.Clamp(value, -limit, limit) * 1000) / 1000 + 0.0);
    }
}
