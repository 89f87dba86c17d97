using System.Diagnostics;

namespace Swarmwright;

internal delegate bool Test(in Agent agent);

internal delegate void Act(ref Agent agent);

/// <summary>A rule with its names looked up, ready to run.</summary>
/// <param name="Index">Its position in the type's own rules, or -1 for a timer rule of the basic grammar.</param>
/// <param name="Period">It can fire only at ages that are multiples of this.</param>
internal sealed record CompiledRule(int Index, int Period, Test[] Tests, Act[] Acts)
{
    public long Fired { get; set; }
}

/// <summary>Gives each condition and action its meaning.</summary>
internal sealed class RuleCompiler(World world, AgentActions actions, GrammarInstance instance)
{
    /// <summary>By position in the scene's grammar.</summary>
    public long[] ProductionsFired { get; } = new long[instance.Scene.Grammar.Count];

    public CompiledRule Compile(int type, int index, Rule rule)
    {
        // Timers and chances go first: they are cheap, and no test changes anything.
        var tests = rule.When.Index().OrderBy(entry => entry.Item.Sought is not null)
            .Select(entry => Compile(entry.Item, draw: index << 16 ^ entry.Index));
        var triggers = rule.When.OfType<Condition.Sees>().Where(sees => sees is { What.Kind: PerceptKind.Template, Fewer: false })
            .Select(sees => NoteTrigger(sees.What));
        return new CompiledRule(
            index,
            rule.When.OfType<Condition.Every>().Max(every => (int?)every.Steps) ?? 1,
            [.. tests],
            [.. triggers, .. rule.Do.Select(action => Compile(action, type, index))]);
    }

    private Test Compile(Condition condition, int draw)
    {
        var type = TypeNamedBy(condition.Sought);
        return condition switch
        {
            Condition.Every(var steps) => (in agent) => (world.Step - agent.Born) % steps == 0,
            Condition.At(var age) => (in agent) => world.Step - agent.Born == age,
            Condition.After(var age) => (in agent) => world.Step - agent.Born > age,
            Condition.Until(var age) => (in agent) => world.Step - agent.Born <= age,
            Condition.Chance(var share) => (in agent) => world.KeyedRandom.Uniform(agent.Id, world.Step, Purpose.Chance, draw) < share,
            Condition.Sees(var what, var count, var fewer) =>
                (in agent) => world.Perception.SeesAtLeast(agent.Slot, what, type, count) != fewer,
            Condition.Inside(var shape, var outside) =>
                (in agent) => world.Site.Contains(shape, world.Flock.Frozen.Position[agent.Slot]) != outside,
            _ => throw new UnreachableException(),
        };
    }

    private Act Compile(RuleAction action, int type, int rule)
    {
        var offspring = TypesOf(action.Offspring);
        return action switch
        {
            RuleAction.Build(var kind, var oriented) => (ref agent) => actions.Build(ref agent, kind, oriented, rule),
            RuleAction.PlaceTemplate(var name) => (ref agent) => actions.PlaceTemplate(agent, name),
            RuleAction.ExtendTrace => actions.ExtendTrace,
            RuleAction.Focus({ } what) => Focus(what),
            RuleAction.Focus => (ref agent) => agent.Focus = Agent.OwnCenter,
            RuleAction.Spawn => (ref agent) => actions.Beget(ref agent, offspring, replacesParent: false),
            RuleAction.Become or RuleAction.Die => (ref agent) => actions.Beget(ref agent, offspring, replacesParent: true),
            RuleAction.Rewrite => Rewrite(type),
            RuleAction.Remove(var what) => Remove(what),
            _ => throw new UnreachableException(),
        };
    }

    private Act Focus(Percept what)
    {
        var type = TypeNamedBy(what);
        return (ref agent) =>
        {
            if (world.Perception.FindNearest(agent.Slot, what, type, out var position) is var id and >= 0)
            {
                (agent.Focus, agent.FocusPoint) = (what.Kind == PerceptKind.Agent ? id : Agent.FixedPoint, position);
            }
        };
    }

    private Act Remove(Percept what) =>
        WithNearest(what, what.IsElement ? element => world.Construction.Remove(element, world.Step) : world.Templates.Remove);

    private Act NoteTrigger(Percept what) => WithNearest(what, world.Templates.NoteTriggered);

    private Act WithNearest(Percept what, Action<int> act) => (ref agent) =>
    {
        if (world.Perception.FindNearest(agent.Slot, what, -1, out _) is var id and >= 0)
        {
            act(id);
        }
    };

    private Act Rewrite(int type)
    {
        int[] itself = [type];
        var productions = instance.Scene.Grammar.Index()
            .Where(entry => entry.Item.From == world.Types[type].Name)
            .Select(entry => (entry.Index, entry.Item.Probability, To: TypesOf(entry.Item.To)))
            .ToArray();
        return (ref agent) =>
        {
            var draw = world.KeyedRandom.Uniform(agent.Id, world.Step, Purpose.Rewriting);
            foreach (var (index, probability, to) in productions)
            {
                if ((draw -= probability) < 0)
                {
                    ProductionsFired[index]++;
                    actions.Beget(ref agent, to, replacesParent: true);
                    return;
                }
            }

            actions.Beget(ref agent, itself, replacesParent: true);
        };
    }

    private int[] TypesOf(IEnumerable<string> names) => [.. names.Select(instance.TypeNamed)];

    private int TypeNamedBy(Percept? percept) =>
        percept is { Kind: PerceptKind.Agent, Name: { } name } ? instance.TypeNamed(name) : -1;
}
