namespace Swarmwright;

/// <summary>The basic and the extended swarm grammar: agents fly, then act on their rules.</summary>
internal sealed class SwarmGrammar : Model
{
    private readonly RuleRunner rules;

    public SwarmGrammar(Scene scene, int threads)
    {
        World = new World(scene, threads);
        AgentActions = new AgentActions(World);
        rules = new RuleRunner(World, AgentActions);
        if (scene.Agents.Count > 0)
        {
            Sowing.Sow(World, Learn(new GrammarInstance(scene, 0)));
        }
    }

    public World World { get; }

    public AgentActions AgentActions { get; }

    public override int StepsDone => World.Step;

    public override Limit? LimitReached => World.LimitReached;

    public override Census Census
    {
        get
        {
            var (population, construction) = (World.Population, World.Construction);
            var built = construction.TracePieces + construction.ElementsBuilt;
            return new Census(population.AliveCount, population.DormantCount, population.Created,
                built - construction.ElementsRemoved, built);
        }
    }

    public IEnumerable<int> ActiveTypes => rules.ActiveTypes();

    public override IReadOnlyList<RuleCount> RuleCounts => rules.Counts();

    /// <summary>Takes in the types and rules of a further grammar, between steps. It has no agents yet.</summary>
    public GrammarInstance Add(Scene grammar) => Learn(World.Add(grammar));

    /// <summary>To be called after agents were added or changed between steps.</summary>
    public void Wake() => rules.Wake();

    public override Sensed Step()
    {
        World.Tune();
        var sensed = Fly();
        if (LimitReached is null)
        {
            World.Step++;
            rules.Apply();
            Commit();
        }

        return sensed;
    }

    public override Structure Snapshot(Scene scene) => new(scene)
    {
        Nodes = World.Construction.Nodes.SoFar,
        Elements = World.Construction.Standing(),
        Removed = World.Construction.Removed(),
        Agents = World.Population.Snapshot(),
        Site = World.Site.Meshes(),
    };

    private GrammarInstance Learn(GrammarInstance instance)
    {
        AgentActions.Add(instance);
        rules.Add(instance);
        return instance;
    }

    /// <summary>Every agent senses the same frozen state, steers and moves.</summary>
    private Sensed Fly()
    {
        if (World.Population.Active.IsEmpty)
        {
            return default;
        }

        World.Flock.Freeze(StepsDone);
        World.Population.NoteSorted();
        World.Guidance.Aim();
        if (!World.Flock.Fly())
        {
            World.LimitReached = Limit.Work;
            return default;
        }

        World.Guidance.Confine();
        return new Sensed(World.Population.Active.Length, World.Flock.Seen);
    }

    /// <summary>Whatever was born, built or removed in this step is seen from the next.</summary>
    private void Commit()
    {
        World.Population.Commit();
        World.Construction.Commit();
        World.Templates.Commit(World.Step);
    }
}
