namespace Swarmwright;

/// <summary>A swarm graph grammar, as chapter 7 of von Mammen's thesis defines it.</summary>
internal sealed class GraphSwarm : Model
{
    private readonly OrderPolicy policy;
    private bool isPlanned;
    private Limit? planLimit;

    /// <summary>Algorithm 4: expresses the axioms, places them, and makes them the first nodes.</summary>
    public GraphSwarm(Scene scene, GraphGrammar grammar, int threads)
    {
        var (pool, types) = (new WorkerPool(threads), scene.IndexTypes());
        World = new GraphWorld(scene, new GraphProgram(scene, grammar));
        Predicates = new PredicateGraph(World, World.Program.Stars, pool);
        Performances = new PerformanceGraph(World, Predicates, pool);
        policy = grammar.Relations.FindPolicy(grammar.Order)!;
        foreach (var group in scene.FirstAgents)
        {
            var type = World.Types[types[group.Agent]];
            for (var i = 0; i < group.Count; i++)
            {
                var node = World.AddUnborn();
                var (place, velocity) =
                    (Sowing.PlaceOf(node, group, World.KeyedRandom), Sowing.VelocityOf(node, group, type, World.KeyedRandom));
                World.Express(node, types[group.Agent], place, velocity, type.Energy, type.Energy);
            }
        }

        World.Commit();
    }

    public GraphWorld World { get; }

    public PredicateGraph Predicates { get; }

    public PerformanceGraph Performances { get; }

    public override int StepsDone => World.Step - 1;

    public override Limit? LimitReached => World.LimitReached;

    public override Census Census
    {
        get
        {
            var construction = World.Building.Construction;
            var built = construction.TracePieces + construction.ElementsBuilt;
            return new Census(World.Nodes.Count, World.Dormant, World.Created, built - construction.ElementsRemoved, built);
        }
    }

    public override IReadOnlyList<RuleCount> RuleCounts =>
    [
        .. World.Program.Genotypes.SelectMany((genotype, type) =>
            genotype.Rules.Select(
                (rule, index) => new RuleCount(genotype.Name, rule.ToString(), Performances.TimesFired(type, index)))),
    ];

    /// <summary>Algorithm 5, one round.</summary>
    public override Sensed Step()
    {
        World.LimitReached = Plan() ?? (Performances.HasRoomForBirths() ? null : Limit.Agents);
        if (LimitReached is not null)
        {
            return default;
        }

        var sensed = Predicates.Count();
        Performances.Execute();
        World.Commit();
        isPlanned = false;
        return sensed;
    }

    /// <summary>
    /// The three phases of Algorithm 5 that change no node. They are done once for a step, whether that step asks first or
    /// someone who looks at the graphs.
    /// </summary>
    /// <returns>The limit that the graphs do not fit in.</returns>
    public Limit? Plan()
    {
        if (!isPlanned)
        {
            planLimit = Predicates.Compute() ?? Performances.Compute();
            Performances.Order(policy);
            isPlanned = true;
        }

        return planLimit;
    }

    public override Structure Snapshot(Scene scene) => new(scene)
    {
        Nodes = World.Building.Construction.Nodes.SoFar,
        Elements = World.Building.Construction.Standing(),
        Removed = World.Building.Construction.Removed(),
        Agents =
        [
            .. World.Nodes.SoFar.Select((node, index) =>
                new AgentState(node.Id, node.Type, node.Position, node.Velocity, (float)World.Lives[index].Energy)),
        ],
    };
}
