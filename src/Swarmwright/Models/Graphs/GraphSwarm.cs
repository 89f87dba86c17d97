namespace Swarmwright;

/// <summary>A swarm graph grammar, as chapter 7 of von Mammen's thesis defines it. Its agents are called nodes.</summary>
internal sealed class GraphSwarm : RuledSwarm
{
    private readonly OrderPolicy policy;
    private readonly (float Sight, float Cone)[] views;
    private readonly List<(Agent Agent, Vector3 Velocity)> newborn = [];
    private ulong stream;
    private int gone;
    private int dormant;
    private bool isPlanned;
    private Limit? planLimit;

    /// <summary>Takes a grammar's types and rules into the world. It has no nodes yet.</summary>
    /// <param name="program">Left out: the grammar's own rules.</param>
    public GraphSwarm(World world, Scene grammar, GraphProgram? program = null) : base(world)
    {
        Program = program ?? new GraphProgram(grammar, grammar.Graph!);

        // The world's traces and births would obey these keys, which have no effect on nodes.
        Types =
        [
            .. grammar.Agents.Zip(
                Program.Genotypes,
                (type, genotype) => type with { Data = genotype.Data, Pulse = 0, BuildCost = 0, RewriteCost = 0 }),
        ];
        Grammar = world.Add(grammar with { Agents = Types });
        views = [.. Types.Select(type => ((float)type.Sight, View.ConeOf(type.ViewAngle)))];
        List = new NodeList(Grammar.FirstType);
        Nodes = List.States;
        (Motion, Changes) = (new NodeMotion(this), new NodeChanges(this));
        Predicates = new PredicateGraph(this);
        Performances = new PerformanceGraph(this);
        policy = grammar.Graph!.Relations.FindPolicy(grammar.Graph.Order)!;
    }

    public GraphProgram Program { get; }

    public GrammarInstance Grammar { get; }

    /// <summary>By <see cref="NodeState.Type"/>.</summary>
    public AgentType[] Types { get; }

    public NodeList List { get; }

    public Growable<NodeState> Nodes { get; }

    public NodeMotion Motion { get; }

    public NodeChanges Changes { get; }

    public PredicateGraph Predicates { get; }

    public PerformanceGraph Performances { get; }

    /// <summary>Whether a node was removed in this step. It stays where it is until the step ends.</summary>
    public bool HasRemoved => gone > 0;

    public override Span<Agent> Agents => List.Agents.Span;

    public override int AliveCount => Nodes.Count + newborn.Count - gone;

    public override int DormantCount => dormant;

    public override bool StartsTracesAtFullRadius => false;

    public override IEnumerable<RuleCount> RuleCountsOf(int firstType) => Grammar.ProductionCounts.Concat(
        Program.Genotypes.SelectMany((genotype, type) => genotype.Rules.Select(
            (rule, index) => new RuleCount(genotype.Name, rule.ToString(), Performances.TimesFired(type, index)))));

    /// <summary>Algorithm 4: a world of this scene alone, with the axioms as its first nodes.</summary>
    public static World Start(Scene scene, int threads)
    {
        var swarm = new GraphSwarm(new World(scene, threads), scene);
        Sowing.Sow(swarm, swarm.Grammar);
        return swarm.World;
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
            World.BeginStep();
            World.Perception.Freeze();
            stream = World.Random.Stream(World.Step, Purpose.GraphEdge);
            planLimit = Predicates.Compute() ?? Performances.Compute();
            Performances.Order(policy);
            isPlanned = true;
        }

        return planLimit;
    }

    public override Limit? Sense() =>
        dormant == Nodes.Count ? null : Plan() ?? (Performances.HasRoomForBirths() ? null : Limit.Agents);

    /// <summary>The last phase of Algorithm 5, and then each node's loss of energy.</summary>
    public override Sensed Act()
    {
        isPlanned = false;
        if (dormant == Nodes.Count)
        {
            return default;
        }

        var sensed = Predicates.Count();
        if (World.MayBeget?.Invoke(Grammar.FirstType, Performances.Growth) != false)
        {
            Performances.Execute();
        }

        Performances.Clear();
        foreach (ref var agent in Agents)
        {
            Actions.Spend(ref agent, agent.Born < World.Step ? Types[agent.Type - Grammar.FirstType].EnergyLoss : 0);
        }

        return sensed;
    }

    public override void Commit()
    {
        if (HasRemoved)
        {
            List.DropGone();
            (gone, dormant) = (0, List.Agents.SoFar.Count(agent => !agent.IsActive));
        }

        newborn.ForEach(birth => Plant(birth.Agent, birth.Velocity));
        newborn.Clear();
    }

    /// <inheritdoc cref="NodeList.Replace"/>
    public void Replace(IEnumerable<AgentRecord> records, IEnumerable<(int, int)> bonds)
    {
        List.Replace(records, bonds);
        dormant = List.Agents.SoFar.Count(agent => !agent.IsActive);
    }

    public override AgentState[] Snapshot() =>
    [
        .. Nodes.SoFar.Select((node, index) => new AgentState(
            node.Id, Grammar.FirstType + node.Type, node.Position, node.Velocity, (float)List.Agents[index].Energy)),
    ];

    public override void Plant(Agent agent, Vector3 velocity)
    {
        Changes.PutUp(List.Add(agent, agent.Birthplace, velocity));
        dormant += agent.IsActive ? 0 : 1;
    }

    public override void AddChild(Agent child, Vector3 velocity) => newborn.Add((child, velocity));

    public override void Remove(ref Agent agent)
    {
        gone += agent.IsGone ? 0 : 1;
        agent.IsGone = true;
        Changes.TakeDown(ref agent);
    }

    public override void NoteDormant() => dormant++;

    public override Vector3 PositionOf(in Agent agent) => Nodes[agent.Slot].Position;

    public override Vector3 VelocityOf(in Agent agent) => Nodes[agent.Slot].Velocity;

    public override void SetPosition(in Agent agent, Vector3 position) => Nodes[agent.Slot].Position = position;

    public override void SetVelocity(in Agent agent, Vector3 velocity) => Nodes[agent.Slot].Velocity = velocity;

    public override View ViewOf(in Agent agent) => ViewOf(Nodes[agent.Slot]);

    public View ViewOf(in NodeState node) => new(node.Position, node.Velocity, views[node.Type].Sight, views[node.Type].Cone);

    public bool Sees(int self, int other) => ViewOf(Nodes[self]).Sees(Nodes[other].Position, out _);

    /// <summary>Decided by the seed, the step, the two ids and the clause, and so by no order of work.</summary>
    public ulong RandomBits(int self, int other, int serial) =>
        KeyedRandom.Mix(KeyedRandom.Mix(stream + (uint)serial) ^ ((ulong)(uint)Nodes[self].Id << 32 | (uint)Nodes[other].Id));

    public override double Chance(in Agent agent, int draw) => KeyedRandom.ShareOf(RandomBits(agent.Slot, agent.Slot, draw));

    public override bool SeesAgents(in Agent agent, int type, int count) =>
        Predicates.Grid.Look(agent.Slot, type, count).HasEnough;

    public override int FindNearestAgent(in Agent agent, int type, out Vector3 position)
    {
        var query = Predicates.Grid.Look(agent.Slot, type, SightQuery.ForNearest);
        position = query.NearestPosition;
        return query.Nearest;
    }
}
