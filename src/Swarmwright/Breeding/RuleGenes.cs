namespace Swarmwright;

/// <summary>
/// Draws and mutates event rules as thesis 5.1.1 does: every directive is equally likely, and so is every parameter.
/// </summary>
/// <param name="names">The types of agent that rules may name.</param>
internal sealed class RuleGenes(IReadOnlyList<string> names)
{
    private const int MaxPhrases = 6;
    private const int LongestTimer = 50;

    private static readonly Gene<double> Probability = new(0, 1, value => value, (_, value) => value);
    private static readonly Gene<double> Timer = new(1, LongestTimer, value => value, (_, value) => Math.Round(value));

    /// <summary>Up to two conditions, and one or two actions.</summary>
    public Rule Draw(Dice dice) => new()
    {
        When = [.. Enumerable.Range(0, dice.Below(3)).Select(_ => DrawCondition(dice))],
        Do = [.. Enumerable.Range(0, 1 + dice.Below(2)).Select(_ => DrawAction(dice))],
    };

    /// <summary>
    /// Nudges its numbers, and draws anew, deletes or inserts one condition or action. The last action may go too.
    /// </summary>
    public Rule Mutate(Rule rule, double longestStep, Dice dice)
    {
        var nudged = rule with { When = [.. rule.When.Select(Nudge)] };
        return dice.Chance(0.5)
            ? nudged with { When = Edit(nudged.When, DrawCondition, dice) }
            : nudged with { Do = Edit(nudged.Do, DrawAction, dice) };

        Condition Nudge(Condition condition) => condition switch
        {
            Condition.Chance chance => new Condition.Chance(Probability.Nudge(chance.Probability, longestStep, dice)),
            Condition.Every every => new Condition.Every((int)Timer.Nudge(every.Steps, longestStep, dice)),
            _ => condition,
        };
    }

    private static T[] Edit<T>(IReadOnlyList<T> phrases, Func<Dice, T> draw, Dice dice)
    {
        var edit = dice.Below(3);
        var (removes, adds) = (edit != 0 && phrases.Count > 0, edit == 1 || (edit == 0 && phrases.Count < MaxPhrases));
        var at = dice.Below(phrases.Count + (removes ? 0 : 1));
        return [.. phrases.Take(at), .. adds ? new[] { draw(dice) } : [], .. phrases.Skip(at + (removes ? 1 : 0))];
    }

    private Condition DrawCondition(Dice dice) => dice.Below(5) switch
    {
        0 => new Condition.Every((int)Timer.Draw(0, dice)),
        1 => new Condition.Chance(Probability.Draw(0, dice)),
        var kind => new Condition.Sees(DrawPercept(kind - 2, dice)),
    };

    private RuleAction DrawAction(Dice dice) => dice.Below(3) switch
    {
        0 => dice.Below(4) is var kind and < 3
            ? new RuleAction.Build((ElementKind)kind, dice.Chance(0.5))
            : new RuleAction.PlaceTemplate(),
        1 => new RuleAction.Focus(dice.Below(4) is var kind and < 3 ? DrawPercept(kind, dice) : null),
        _ => DrawReproduction(dice),
    };

    /// <summary>Reproducing, differentiating and removing, as thesis 3.3 lists them.</summary>
    private RuleAction DrawReproduction(Dice dice) => dice.Below(3) switch
    {
        0 => new RuleAction.Spawn(DrawNames(1 + dice.Below(2), dice)),
        1 => new RuleAction.Become(DrawNames(1, dice)),
        _ => new RuleAction.Die(),
    };

    /// <param name="kind">0 for an agent, 1 for an element, 2 for a template.</param>
    private Percept DrawPercept(int kind, Dice dice) => kind switch
    {
        0 => new Percept(PerceptKind.Agent, names.ElementAtOrDefault(dice.Below(names.Count + 1))),
        1 => new Percept(PerceptKind.Element + dice.Below(4)),
        _ => new Percept(PerceptKind.Template),
    };

    private string[] DrawNames(int count, Dice dice) => [.. Enumerable.Range(0, count).Select(_ => dice.Pick(names))];
}
