namespace Swarmwright;

/// <summary>Runs every type's rules, agent by agent in the order of their birth.</summary>
internal sealed class RuleRunner(World world, AgentActions actions)
{
    private readonly List<(GrammarInstance GrammarInstance, RuleCompiler Compiler)> instances = [];
    private readonly List<CompiledRule[]> rulesOfType = [];

    /// <summary>No agent has anything to do before this step, so a flock that only flies skips its rules altogether.</summary>
    private int due;

    public void Add(GrammarInstance instance)
    {
        var compiler = new RuleCompiler(world, actions, instance);
        instances.Add((instance, compiler));
        rulesOfType.AddRange(instance.Scene.Agents.Select((type, index) =>
            type.AllRules.Select(entry => compiler.Compile(instance.FirstType + index, entry.Index, entry.Rule)).ToArray()));
    }

    /// <summary>Notes that agents were added or changed between steps.</summary>
    public void Wake() => due = 0;

    /// <summary>The grammar's rules, then each type's event rules.</summary>
    public RuleCount[] Counts() =>
    [
        .. instances.SelectMany(entry => entry.GrammarInstance.Scene.Grammar
            .Zip(entry.Compiler.ProductionsFired, (rule, fired) => new RuleCount(rule.From, rule.ToString(), fired))),
        .. world.Types.Zip(rulesOfType).SelectMany(pair => pair.Second.Where(rule => rule.Index >= 0)
            .Select(rule => new RuleCount(pair.First.Name, pair.First.Rules[rule.Index].ToString(), rule.Fired))),
    ];

    /// <summary>The types of which a production or an event rule has fired.</summary>
    public IEnumerable<int> ActiveTypes() =>
        from entry in instances
        let scene = entry.GrammarInstance.Scene
        from type in scene.Agents.Index()
        where rulesOfType[entry.GrammarInstance.FirstType + type.Index].Any(rule => rule is { Index: >= 0, Fired: > 0 })
            || scene.Grammar.Zip(entry.Compiler.ProductionsFired)
                .Any(pair => pair.First.From == type.Item.Name && pair.Second > 0)
        select entry.GrammarInstance.FirstType + type.Index;

    public void Apply()
    {
        if (world.Step < due)
        {
            return;
        }

        var createdBefore = world.Population.Created;
        world.Population.Locate();
        due = int.MaxValue;
        foreach (ref var agent in world.Population.Active)
        {
            if (agent.Due <= world.Step)
            {
                Apply(ref agent);
                world.LimitReached ??= world.Flock.IsOverBudget ? Limit.Work : null;
                if (world.LimitReached is not null)
                {
                    return;
                }
            }

            due = Math.Min(due, agent.Due);
        }

        due = world.Population.Created > createdBefore ? 0 : due;
    }

    private static bool Holds(CompiledRule rule, in Agent agent)
    {
        foreach (var test in rule.Tests)
        {
            if (!test(agent))
            {
                return false;
            }
        }

        return true;
    }

    private void Apply(ref Agent agent)
    {
        var loss = world.Types[agent.Type].EnergyLoss;
        var (age, wait) = (world.Step - agent.Born, loss > 0 ? 1 : int.MaxValue);
        actions.Spend(ref agent, loss);
        foreach (var rule in rulesOfType[agent.Type])
        {
            wait = wait == 1 ? 1 : Math.Min(wait, rule.Period - age % rule.Period);
            if (CanAct(agent) && Holds(rule, agent))
            {
                rule.Fired++;
                for (var i = 0; i < rule.Acts.Length && CanAct(agent); i++)
                {
                    rule.Acts[i](ref agent);
                }
            }
        }

        agent.Due = (int)Math.Min((long)world.Step + wait, int.MaxValue);
    }

    private bool CanAct(in Agent agent) => agent.IsActive && world.LimitReached is null;
}
