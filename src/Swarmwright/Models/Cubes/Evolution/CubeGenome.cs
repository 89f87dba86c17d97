namespace Swarmwright;

/// <summary>The genotype of equation 8: six weights and a list of rules. Subclasses say how it is drawn and mutated.</summary>
[CatalogEntries]
internal abstract class CubeGenome(Experiment experiment) : IGenome
{
    public const double MaxWeight = 2;

    /// <summary>Table 1 and section 2. The paper gives no sight.</summary>
    private static readonly AgentType Builder = new()
    {
        Name = "Builder",
        Sight = 1,
        MaxSpeed = 0.5,
        MaxAcceleration = 0.3,
        Color = Rgb.Parse("#b5532f"),
        LateColor = Rgb.Parse("#f0cf8e"),
    };

    /// <summary>In the paper's order.</summary>
    private static readonly GeneTable<Gene<Swarm>> WeightGenes = new(
    [
        Urge(type => type.Centering, (type, value) => type with { Centering = value }),
        Urge(type => type.Separation, (type, value) => type with { Separation = value }),
        Urge(type => type.Alignment, (type, value) => type with { Alignment = value }),
        Urge(type => type.Cohesion, (type, value) => type with { Cohesion = value }),
        new(0, MaxWeight, swarm => swarm.Ground, (swarm, value) => swarm with { Ground = value }),
        Urge(type => type.Random, (type, value) => type with { Random = value }),
    ]);

    private static readonly GeneTable<CubeVerb[]> VerbGroups =
        new([[CubeVerb.Build], [CubeVerb.RemoveTouched, CubeVerb.Remove], [CubeVerb.Lead, CubeVerb.Focus, CubeVerb.Release]]);

    private readonly IReadOnlyList<Gene<Swarm>> weightGenes = WeightGenes.In(experiment.Format);

    public static GenomeEntry Entry { get; } = new("cubes", "A swarm of cube builders.", Of)
    {
        Target = TargetKind.Boxes,
        IsBreedable = true,
        FindFault = CubeExperimentChecks.FindFault,
    };

    public IEnumerable<string> Terms => ["match", "covered", "excess", "cubes"];

    protected int WeightCount => weightGenes.Count;

    protected CubeGenomeSettings Settings { get; } = experiment.Cubes;

    protected CubeSettings World { get; } = experiment.Cubes.Empty;

    protected CubeTarget CubeTarget { get; } = experiment.TermSettings.CubeTarget;

    public static CubeGenome Of(Experiment experiment) => experiment.Cubes.Operators == CubeOperators.Published
        ? new PublishedCubeGenome(experiment)
        : new LatticeCubeGenome(experiment);

    public Scene Random(RandomStream random) => Express(Draw(random), Blank(random.Seed()));

    public Scene Mutate(Scene parent, RandomStream random) =>
        Express(Vary(AllelesOf(parent), random), parent with { Seed = random.Seed() });

    /// <summary>
    /// Figure 2: the alleles between two cuts come from the second parent, and the child is as long as the shorter.
    /// </summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var (own, other) = (AllelesOf(first), AllelesOf(second));
        var weights = own.Weights.Length;
        var length = weights + Math.Min(own.Rules.Count, other.Rules.Count);
        var (one, two) = (random.Below(length + 1), random.Below(length + 1));
        var child = new Alleles(
            [.. Enumerable.Range(0, weights).Select(index => Giver(index).Weights[index])],
            [.. Enumerable.Range(0, length - weights).Select(index => Giver(weights + index).Rules[index])]);
        return Express(child, first with { Seed = random.Seed() });

        Alleles Giver(int allele) => allele >= Math.Min(one, two) && allele < Math.Max(one, two) ? other : own;
    }

    /// <summary>A scene of another model gives only the weights of its first type.</summary>
    public Scene Adopt(Scene scene) => Express(AllelesOf(scene), scene.Cubes is null ? Blank(scene.Seed) : scene);

    /// <summary>Section 3.4: a change of focus, a new cube and a removal are equally likely.</summary>
    protected CubeAction DrawAction(RandomStream random, CubePlace place)
    {
        var verb = random.Pick(VerbGroups.In(experiment.Format));
        var action = new CubeAction(random.Pick(verb));
        return action.HasPlace ? action with { Place = place } : action;
    }

    protected abstract Alleles Draw(RandomStream random);

    /// <param name="parent">A copy, free to be changed.</param>
    protected abstract Alleles Vary(Alleles parent, RandomStream random);

    private static Gene<Swarm> Urge(Func<AgentType, double> get, Func<AgentType, double, AgentType> set) =>
        new(0, MaxWeight, swarm => get(swarm.Type), (swarm, value) => swarm with { Type = set(swarm.Type, value) });

    private static Scene Blank(long? seed) =>
        new() { Seed = seed, Dt = 0.2, Agents = [Builder], Picture = new() { Elevation = 20 } };

    /// <param name="body">
    /// Gives what does not evolve and is not the experiment's to say: speeds, sight, colors and the picture.
    /// </param>
    private Scene Express(Alleles alleles, Scene body)
    {
        var (type, ground) = weightGenes.Zip(alleles.Weights).Aggregate(
            new Swarm(body.Agents[0], 0),
                (swarm, pair) => pair.First.Set(swarm, Math.Round(Math.Clamp(pair.Second, 0, MaxWeight), 3)));
        var nests = Math.Min(World.First.Count, Settings.Agents);
        return body with
        {
            Steps = experiment.Steps,
            Agents = [type],
            Start =
            [
                .. World.First.Take(nests).Select((cube, index) => new StartGroup
                {
                    Agent = type.Name,
                    Count = (Settings.Agents + nests - 1 - index) / nests,
                    At = World.Bounds.Clamp(cube with { Y = MathF.Max(cube.Y, 0.5f) }),
                    Spread = 0.5,
                }),
            ],
            Site = CubeTarget.Landmarks,
            Picture = body.Picture with { Site = true },
            Cubes = World with { Ground = ground, Rules = [.. alleles.Rules.Take(Settings.Rules)] },
            Limits = experiment.Budget.Limits with { Agents = Math.Max(experiment.Budget.Agents, Settings.Agents) },
        };
    }

    private Alleles AllelesOf(Scene scene)
    {
        var swarm = new Swarm(scene.Agents is [var first, ..] ? first : Builder, scene.Cubes?.Ground ?? 0);
        return new Alleles([.. weightGenes.Select(gene => gene.Get(swarm))], [.. scene.Cubes?.Rules ?? []]);
    }

    /// <param name="Weights">One for each of <see cref="WeightGenes"/>.</param>
    protected sealed record Alleles(double[] Weights, List<CubeRule> Rules);

    /// <summary>The parts of a scene that hold the weights.</summary>
    private sealed record Swarm(AgentType Type, double Ground);
}
