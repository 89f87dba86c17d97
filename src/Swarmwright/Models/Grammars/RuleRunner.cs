namespace Swarmwright;

/// <summary>Runs every type's rules, agent by agent in the order of their birth.</summary>
internal sealed class RuleRunner(GrammarSwarm swarm)
{
    private readonly World world = swarm.World;
    private readonly Dictionary<int, GrammarInstance> grammars = [];
    private readonly List<CompiledRule[]> rulesOfType = [];

    /// <summary>No agent has anything to do before this step, so a flock that only flies skips its rules altogether.</summary>
    private int due;

    public void Add(GrammarInstance grammar)
    {
        grammars[grammar.FirstType] = grammar;

        // The types in between belong to other swarms.
        rulesOfType.AddRange(Enumerable.Repeat<CompiledRule[]>([], grammar.FirstType - rulesOfType.Count));
        rulesOfType.AddRange(grammar.Scene.Agents.Select((type, index) => type.AllRules
            .Select(entry => Compile(entry.Rule, new RuleScope(swarm, grammar, grammar.FirstType + index, entry.Index, 0)))
            .ToArray()));
    }

    /// <summary>Notes that agents were added or changed between steps.</summary>
    public void Wake() => due = 0;

    /// <inheritdoc cref="Swarm.RuleCountsOf"/>
    public IEnumerable<RuleCount> CountsOf(int firstType) => grammars[firstType].ProductionCounts.Concat(
        grammars[firstType].Scene.Agents.SelectMany((type, index) => rulesOfType[firstType + index].Where(rule => rule.Index >= 0)
            .Select(rule => new RuleCount(type.Name, type.Rules[rule.Index].ToString(), rule.Fired))));

    public void Apply()
    {
        if (world.Step < due)
        {
            return;
        }

        var createdBefore = world.Created;
        due = int.MaxValue;
        foreach (ref var agent in swarm.Agents)
        {
            if (agent.Due <= world.Step)
            {
                Apply(ref agent);
                world.LimitReached ??= world.Work.IsExceeded ? Limit.Work : null;
                if (world.LimitReached is not null)
                {
                    return;
                }
            }

            due = Math.Min(due, agent.Due);
        }

        due = world.Created > createdBefore ? 0 : due;
    }

    private static CompiledRule Compile(Rule rule, RuleScope scope)
    {
        // Conditions that look for nothing go first: they are cheap, and no test changes anything.
        var tests = rule.When.Index().OrderBy(entry => entry.Item.IsCostly)
            .Select(entry => ((ICondition)entry.Item).Compile(At(entry.Index)));
        var notes = rule.When.Select(condition => ((ICondition)condition).CompileWhenFired(scope)).OfType<Act>();
        var acts = rule.Do.Select((action, index) => ((IAction)action).Compile(At(rule.When.Count + index)));
        var period = rule.When.Max(condition => condition.Ages?.Period) ?? 1;
        return new CompiledRule(scope.Rule, period, [.. tests], [.. notes, .. acts]);

        RuleScope At(int phrase) => scope with { Draw = scope.Rule << 16 ^ phrase };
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
        swarm.Actions.Spend(ref agent, loss);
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

    /// <summary>A rule with its names looked up, ready to run.</summary>
    /// <param name="Index">Its position in the type's own rules, or -1 for a timer rule of the basic grammar.</param>
    /// <param name="Period">It can fire only at ages that are multiples of this.</param>
    private sealed record CompiledRule(int Index, int Period, Test[] Tests, Act[] Acts)
    {
        public long Fired { get; set; }
    }
}
