namespace Swarmwright;

/// <summary>
/// The extended swarm grammar of thesis 5.1: types with flight values and event rules, over a target on the ground.
/// </summary>
[CatalogEntries]
internal sealed class ArchitectureGenome(Experiment experiment) : IGenome
{
    public static readonly GeneTable<Gene<AgentType>> FlightGenes = new(
    [
        new(0, 1, type => type.Cohesion, (type, value) => type with { Cohesion = value }),
        new(0, 1, type => type.Alignment, (type, value) => type with { Alignment = value }),
        new(0, 1, type => type.Separation, (type, value) => type with { Separation = value }),
        new(0, 1, type => type.Centering, (type, value) => type with { Centering = value }),
        new(0, 1, type => type.Random, (type, value) => type with { Random = value }),
        new(0, 15, type => type.MaxSpeed, (type, value) => type with { MaxSpeed = value }),
        new(0, 30, type => type.MaxAcceleration, (type, value) => type with { MaxAcceleration = value }),
        new(0, 5, type => type.ViewAngle, (type, value) => type with { ViewAngle = value }),
        new(0, 10, type => type.Sight, (type, value) => type with { Sight = value }),
        new(0, 5, type => type.Crowding, (type, value) => type with { Crowding = value }),
    ]);

    private readonly IReadOnlyList<Gene<AgentType>> flight = FlightGenes.In(experiment.Format);
    private readonly ArchitectureSettings settings = experiment.Architecture;
    private readonly Bounds target = experiment.Target.Grid.Bounds;

    public static GenomeEntry Entry { get; } =
        new("architecture", "The extended swarm grammar of the papers.", experiment => new ArchitectureGenome(experiment))
        {
            IsBreedable = true,
        };

    public IEnumerable<string> Terms =>
        ["r_p", "fit", "r_a", "r_c", "r_t", "r_n", "g_n", "g_c", "g_a", "economy", "n_c", "m_a", "t"];

    /// <summary>As in the thesis, the world's center is a corner of the target's base, and a template marks its middle.</summary>
    private Vector3 WorldCenter => target.Min;

    public Scene Random(RandomStream random)
    {
        string[] names = [.. Enumerable.Range(0, settings.Types).Select(index => $"{(char)('A' + index)}")];
        var rules = new RuleGenes(names);
        return PlaceOnTarget(
            new Scene { Seed = random.Seed(), Picture = new() { Elevation = 25 }, Agents = [.. names.Select(RandomType)] });

        AgentType RandomType(string name) => flight.Aggregate(
            new AgentType
            {
                Name = name,
                Steering = settings.Steering,
                RewriteEvery = 0,
                TraceEvery = 0,
                Rules = [.. Enumerable.Range(0, 1 + random.Below(settings.Rules)).Select(_ => rules.Draw(random))],
            },
            (type, gene) => gene.Draw(type, random));
    }

    public Scene Mutate(Scene parent, RandomStream random)
    {
        var rules = new RuleGenes([.. parent.Agents.Select(type => type.Name)]);
        return parent with { Seed = random.Seed(), Agents = [.. parent.Agents.Select(MutateType)] };

        AgentType MutateType(AgentType type) => flight.Aggregate(
            type with { Rules = [.. type.Rules.Select(MutateRule).Where(rule => rule.Do.Count > 0)] },
            (mutant, gene) => random.Chance(settings.GeneChance) ? gene.Nudge(mutant, settings.Step, random) : mutant);

        Rule MutateRule(Rule rule) => random.Chance(settings.GeneChance) ? rules.Mutate(rule, settings.Step, random) : rule;
    }

    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var donors = TypeTransfer.TypesOf(second, onto: first);
        var child = first with
        {
            Seed = random.Seed(),
            Agents = [.. first.Agents.Select((own, index) => index < donors.Count ? CrossTypes(own, donors[index]) : own)],
        };
        return TypeTransfer.WithValuesOf([first, second], child);

        AgentType CrossTypes(AgentType own, AgentType other) =>
            settings.Crossover == Crossover.C2 ? Either(own, other) : Either(own, other) with { Rules = CrossRules(own, other) };

        // Where only one parent has a rule, the exchange is one-sided: the child gains or loses it.
        Rule[] CrossRules(AgentType own, AgentType other) =>
        [
            .. Enumerable.Range(0, Math.Max(own.Rules.Count, other.Rules.Count))
                .Select(index => Either(own, other).Rules.ElementAtOrDefault(index)).OfType<Rule>(),
        ];

        AgentType Either(AgentType own, AgentType other) => random.Chance(0.5) ? other : own;
    }

    public Scene Adopt(Scene scene)
    {
        var moved = scene.WithoutAnalyses() with { Site = [] };
        return PlaceOnTarget(moved with { Agents = TypeTransfer.TypesOf(scene, onto: moved) });
    }

    private Scene PlaceOnTarget(Scene scene) => scene with
    {
        Steps = experiment.Steps,
        Cubes = null,
        Graph = null,
        Agents = [.. scene.Agents.Select(type => type with { Center = WorldCenter })],
        Start =
        [
            .. scene.Agents.Select(type => new StartGroup
            {
                Agent = type.Name,
                At = target.Center with { Y = 0.5f },
                Spread = new Extent((target.Size / 2) with { Y = 0 }),
            }),
        ],
        Site = [new SiteShape { Ground = 0 }],
        Templates = [target.Center with { Y = 0 }],
        Limits = experiment.Budget.Limits with { Agents = Math.Max(experiment.Budget.Agents, scene.Agents.Count) },
    };
}
