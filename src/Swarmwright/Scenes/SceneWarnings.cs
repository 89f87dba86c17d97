namespace Swarmwright;

/// <summary>
/// Finds rules that can never fire. Starting from the first agents, it collects the types, elements and templates that can come
/// to exist, and the rules that these make possible, until nothing is added. What it reports is certain; it may miss some.
/// </summary>
internal sealed class SceneWarnings(Scene scene)
{
    private readonly HashSet<Percept> possible = [];
    private readonly ILookup<string, Production> grammar = scene.Grammar.ToLookup(rule => rule.From);

    public IEnumerable<string> Find()
    {
        CollectPossible();
        foreach (var type in scene.Agents)
        {
            var name = Wording.Quote(type.Name);
            if (type is { ColorBy: not ColorBy.Step, LateColor: null })
            {
                yield return $"'color_by' of {name} has no effect without a 'late_color'";
            }

            if (!Exists(type) && (type.Rules.Count > 0 || scene.Site.All(shape => shape.Fill != type.Name)))
            {
                var rules = type.Rules.Count > 0 || grammar.Contains(type.Name) ? ", so its rules can never fire" : "";
                yield return
                    $"no agent of the type {name} ever appears{rules}: it is not in 'start', and no rule that can fire makes one";
                continue;
            }

            foreach (var (index, rule, obstacle) in Judge(type).Where(verdict => verdict.Index >= 0))
            {
                var label = $"rule {index + 1} of {name} ({rule})";
                if (obstacle is not null)
                {
                    yield return $"{label} can never fire: {obstacle}";
                }
                else if (Done(rule).Count() < rule.Do.Count)
                {
                    yield return $"{label} never gets past '{Done(rule).Last()}', which ends the agent";
                }
                else if (type.Centering == 0 && rule.Has(Effects.SetsFocus))
                {
                    yield return $"{label} sets a focus, which has no effect while 'centering' is 0";
                }
            }

            if (grammar.Contains(type.Name) && !LiveActions(type).Any(action => action.Has(Effects.Rewrites)))
            {
                yield return
                    $"the grammar's rules for {name} can never fire: it is never rewritten (see 'rewrite_every' and 'steps')";
            }
        }
    }

    private static IEnumerable<RuleAction> Done(Rule rule) =>
        rule.Do.Take(rule.Do.TakeWhile(action => !action.Has(Effects.EndsAgent)).Count() + 1);

    /// <summary>The first age at which all the timers of a rule hold, or null.</summary>
    private static long? FirstAge(Rule rule)
    {
        long least = 1, most = int.MaxValue, period = 1;
        foreach (var ages in rule.When.Select(condition => condition.Ages).OfType<Ages>())
        {
            (least, most) = (Math.Max(least, ages.First), Math.Min(most, ages.Last));
            period = period > int.MaxValue
                ? period
                : period / (long)BigInteger.GreatestCommonDivisor(period, ages.Period) * ages.Period;
        }

        var first = (least + period - 1) / period * period;
        return first <= most ? first : null;
    }

    private static bool IsCertain(Condition condition) =>
        condition.Ages is not null || condition.Chance == 1;

    private bool IsPossible(Percept percept) => possible.Contains(new Percept(percept.Kind, percept.Name))
        || (percept.Kind is not (PerceptKind.Agent or PerceptKind.Site)
            && scene.Agents.Any(type => type.Has(Effects.LeavesAnything)));

    private bool Exists(AgentType type) => possible.Contains(new Percept(PerceptKind.Agent, type.Name));

    private IEnumerable<RuleAction> LiveActions(AgentType type) =>
        Judge(type).Where(verdict => verdict.Obstacle is null).SelectMany(verdict => Done(verdict.Rule));

    private void CollectPossible()
    {
        Add(PerceptKind.Agent, scene.FirstAgents.Where(group => group.Count > 0).Select(group => group.Agent));
        Add(PerceptKind.Site, scene.Site.Select(shape => shape.Name));
        Add(PerceptKind.Template, scene.Templates.Take(1).Select(_ => (string?)null));
        possible.UnionWith(scene.Site.Any(shape => shape.Fill is not null) ? [new(PerceptKind.Body), new(PerceptKind.Element)]
            : []);
        possible.Add(new Percept(PerceptKind.Path));
        for (var known = 0; known < possible.Count;)
        {
            known = possible.Count;
            foreach (var type in scene.Agents.Where(Exists))
            {
                foreach (var action in LiveActions(type))
                {
                    Add(PerceptKind.Agent, action.Has(Effects.Rewrites)
                        ? grammar[type.Name].Where(rule => rule.Probability > 0).SelectMany(rule => rule.To)
                        : action.Offspring);
                    Add(PerceptKind.Trace, action.Has(Effects.ExtendsTrace) ? [type.Name] : []);
                    Add(PerceptKind.Member,
                        action.Has(Effects.ExtendsTrace) || action.Leaves?.Kind == PerceptKind.Rod ? [type.Name] : []);
                    if (action.Leaves is { } left)
                    {
                        possible.UnionWith([left, new Percept(left.IsElement ? PerceptKind.Element : left.Kind)]);
                    }
                }
            }
        }
    }

    private void Add(PerceptKind kind, IEnumerable<string?> names) =>
        possible.UnionWith(names.SelectMany(name => new Percept[] { new(kind, name), new(kind) }));

    /// <summary>Each rule of the type, with the reason why it cannot fire, if there is one.</summary>
    private IEnumerable<(int Index, Rule Rule, string? Obstacle)> Judge(AgentType type)
    {
        var rules = type.AllRules.Select(entry => (entry.Index, entry.Rule, First: FirstAge(entry.Rule))).ToList();
        var (lastAge, lastRule) = rules
            .Select((entry, order) => (entry.Rule, entry.First, Order: order))
            .Where(entry =>
                entry.First is not null && entry.Rule.When.All(IsCertain) && entry.Rule.Has(Effects.EndsAgent))
            .Select(entry => (entry.First!.Value, entry.Order))
            .Append((long.MaxValue, 0))
            .Min();
        return rules.Select((entry, order) => (entry.Index, entry.Rule, entry.First switch
        {
            null => "its timers never hold together",
            { } age when age > lastAge || (age == lastAge && order > lastRule) =>
                $"the agent is always replaced or removed first, at the age of {lastAge}, by '{rules[lastRule].Rule}'"
                + (rules[lastRule].Index < 0 ? " (set 'rewrite_every: 0' to keep it)" : ""),
            { } age when age > scene.Steps =>
                $"it waits for the age of {age}, and the scene has {Wording.Count(scene.Steps, "step")}",
            _ => entry.Rule.When.Select(Obstacle).FirstOrDefault(obstacle => obstacle is not null),
        }));
    }

    private string? Obstacle(Condition condition) => condition switch
    {
        { Chance: 0 } => "its chance is 0",
        { NeedsSought: true, Sought: { } sought } when !IsPossible(sought) => $"there is never any {sought}",
        _ => null,
    };
}
