namespace Swarmwright;

/// <summary>
/// Draws and mutates event rules as thesis 5.1.1 does: every directive is equally likely, and so is every parameter.
/// This is version 1 of the table of directives. Saved gardens and experiments replay its draws, so it gains no entry.
/// </summary>
/// <param name="names">The types of agent that rules may name.</param>
internal sealed class RuleGenes(IReadOnlyList<string> names)
{
    private const int MaxPhrases = 6;
    private const int LongestTimer = 50;

    private static readonly Gene<double> Probability = new(0, 1, value => value, (_, value) => value);
    private static readonly Gene<double> Timer = new(1, LongestTimer, value => value, (_, value) => Math.Round(value));

    /// <summary>Up to two conditions, and one or two actions.</summary>
    public Rule Draw(RandomStream random) => new()
    {
        When = [.. Enumerable.Range(0, random.Below(3)).Select(_ => DrawCondition(random))],
        Do = [.. Enumerable.Range(0, 1 + random.Below(2)).Select(_ => DrawAction(random))],
    };

    /// <summary>
    /// Nudges its numbers, and draws anew, deletes or inserts one condition or action. The last action may go too.
    /// </summary>
    public Rule Mutate(Rule rule, double longestStep, RandomStream random)
    {
        var nudged = rule with { When = [.. rule.When.Select(Nudge)] };
        return random.Chance(0.5)
            ? nudged with { When = Edit(nudged.When, DrawCondition, random) }
            : nudged with { Do = Edit(nudged.Do, DrawAction, random) };

        Condition Nudge(Condition condition) => condition switch
        {
            ChanceCondition chance => new ChanceCondition(Probability.Nudge(chance.Probability, longestStep, random)),
            TimerCondition { Word: TimerCondition.Repeating } every =>
                TimerCondition.Every((int)Timer.Nudge(every.Steps, longestStep, random)),
            _ => condition,
        };
    }

    private static T[] Edit<T>(IReadOnlyList<T> phrases, Func<RandomStream, T> draw, RandomStream random)
    {
        var edit = random.Below(3);
        var (removes, adds) = (edit != 0 && phrases.Count > 0, edit == 1 || (edit == 0 && phrases.Count < MaxPhrases));
        var at = random.Below(phrases.Count + (removes ? 0 : 1));
        return [.. phrases.Take(at), .. adds ? new[] { draw(random) } : [], .. phrases.Skip(at + (removes ? 1 : 0))];
    }

    public Condition DrawCondition(RandomStream random) => random.Below(5) switch
    {
        0 => TimerCondition.Every((int)Timer.Draw(0, random)),
        1 => new ChanceCondition(Probability.Draw(0, random)),
        var kind => new SeesCondition(DrawPercept(kind - 2, random)),
    };

    public RuleAction DrawAction(RandomStream random) => random.Below(3) switch
    {
        0 => random.Below(4) is var kind and < 3
            ? new BuildAction((ElementKind)kind, random.Chance(0.5))
            : new PlaceTemplateAction(),
        1 => new FocusAction(random.Below(4) is var kind and < 3 ? DrawPercept(kind, random) : null),
        _ => DrawReproduction(random),
    };

    /// <summary>Reproducing, differentiating and removing, as thesis 3.3 lists them.</summary>
    private RuleAction DrawReproduction(RandomStream random) => random.Below(3) switch
    {
        0 => new SpawnAction(DrawNames(1 + random.Below(2), random)),
        1 => new BecomeAction(DrawNames(1, random)),
        _ => new DieAction(),
    };

    /// <param name="kind">0 for an agent, 1 for an element, 2 for a template.</param>
    private Percept DrawPercept(int kind, RandomStream random) => kind switch
    {
        0 => new Percept(PerceptKind.Agent, names.ElementAtOrDefault(random.Below(names.Count + 1))),
        1 => new Percept(PerceptKind.Element + random.Below(4)),
        _ => new Percept(PerceptKind.Template),
    };

    private string[] DrawNames(int count, RandomStream random) => [.. Enumerable.Range(0, count).Select(_ => random.Pick(names))];
}
