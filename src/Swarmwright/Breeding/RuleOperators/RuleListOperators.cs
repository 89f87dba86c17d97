namespace Swarmwright;

/// <summary>A rule of any model, as the texts of its phrases.</summary>
internal sealed record RuleText(IReadOnlyList<string> When, IReadOnlyList<string> Do)
{
    public static RuleText Of(IEnumerable<object> conditions, IEnumerable<object> actions) =>
        new([.. conditions.Select(phrase => phrase.ToString()!)], [.. actions.Select(phrase => phrase.ToString()!)]);

    public RuleText WithEach(Func<string, string> change) => new([.. When.Select(change)], [.. Do.Select(change)]);

    /// <param name="rename">
    /// Gets each word that may name a type: any but a phrase's first, and the <c>B</c> of a node <c>B_0</c>.
    /// </param>
    public RuleText WithTypes(Func<string, string> rename) => WithEach(phrase =>
        string.Join(' ', phrase.Split(' ').Select((word, at) =>
        at == 0 ? word : word is [_, .., '_', _] ? rename(word[..^2]) + word[^2..] : rename(word))));

    public override string ToString() => Wording.Rule(When, Do);
}

/// <summary>
/// The operators on a list of rules that have a <c>when</c> and a <c>do</c>. The edits are the same for every model, and each
/// model draws new phrases that are of the right type for their place.
/// </summary>
internal abstract class RuleListOperators : IRuleOperators
{
    /// <summary>Mutation and crossover make a list or a rule no longer than this, unless it is so already.</summary>
    private const int MostRules = 16, MostPhrases = 6;

    /// <summary>Those of a type in a graph grammar, or of all cube builders. Null in a swarm grammar.</summary>
    public static RuleListOperators? OfModel(Scene scene, string type) =>
        scene.Cubes is not null ? new CubeRuleOperators() : scene.Graph is not null ? new GenotypeOperators(type) : null;

    public virtual IEnumerable<string> Describe(Scene scene) => Read(scene).Select(Label);

    public Scene Mutate(Scene scene, double strength, RandomStream random) =>
        IRuleOperators.FirstValid(this, scene, () => Write(scene, Edit(Read(scene), scene, strength, random)));

    /// <summary>Joins the start of one list to the end of the other. Mostly both are cut at the same place.</summary>
    public Scene Cross(Scene first, Scene second, RandomStream random) => IRuleOperators.FirstValid(this, first, () =>
    {
        var (own, other) = (Read(first), Read(second));
        var cut = random.Below(own.Count + 1);
        var otherCut = random.Chance(1 / 3.0) ? random.Below(other.Count + 1) : Math.Min(cut, other.Count);
        return Write(first, [.. own.Take(cut).Concat(other.Skip(otherCut)).Take(Math.Max(MostRules, own.Count))]);
    });

    public abstract List<RuleText> Read(Scene scene);

    /// <exception cref="FormatException">A phrase cannot be read.</exception>
    public abstract Scene Write(Scene scene, IReadOnlyList<RuleText> rules);

    protected virtual string Label(RuleText rule) => rule.ToString();

    /// <param name="rule">What the phrase will be part of.</param>
    protected abstract string DrawCondition(Scene scene, RuleText rule, RandomStream random);

    /// <inheritdoc cref="DrawCondition"/>
    protected abstract string DrawAction(Scene scene, RuleText rule, RandomStream random);

    private static string[] EditPhrases(IReadOnlyList<string> phrases, Func<string> draw, RandomStream random)
    {
        var edit = random.Below(3);
        var (drops, adds) = (edit != 0 && phrases.Count > 0, edit == 1 || (edit == 0 && phrases.Count < MostPhrases));
        var at = random.Below(phrases.Count + (drops ? 0 : 1));
        return [.. phrases.Take(at), .. adds ? new[] { draw() } : [], .. phrases.Skip(at + (drops ? 1 : 0))];
    }

    /// <summary>Scales one number. A whole one mostly stays whole, since the phrase may need that.</summary>
    private static RuleText Nudge(RuleText rule, double strength, RandomStream random)
    {
        var numbers = rule.When.Concat(rule.Do).SelectMany(PhraseNumbers.In, (phrase, _) => phrase).ToList();
        var chosen = numbers.Count > 0 ? random.Pick(numbers) : null;
        return rule.WithEach(phrase =>
        {
            if (!ReferenceEquals(phrase, chosen))
            {
                return phrase;
            }

            var all = PhraseNumbers.In(phrase);
            var (slot, factor) = (random.Below(all.Length), 1 + random.Between(0.05, 0.2 + strength));
            var change = all[slot] == 0 ? factor - 1 : all[slot] * (random.Chance(0.5) ? factor : 1 / factor) - all[slot];
            var staysWhole = double.IsInteger(all[slot]) && random.Chance(0.8);
            return PhraseNumbers.With(phrase, slot, staysWhole
                ? all[slot] + Math.CopySign(Math.Ceiling(Math.Abs(change)), change)
                : Similarity.Tidy(all[slot] + change, 3));
        });
    }

    /// <summary>Wherever the rule names one type, it names another.</summary>
    private static RuleText Rewire(RuleText rule, Scene scene, RandomStream random)
    {
        var (from, to) = (random.Pick(scene.Agents).Name, random.Pick(scene.Agents).Name);
        return rule.WithTypes(name => name == from ? to : name);
    }

    private List<RuleText> Edit(List<RuleText> rules, Scene scene, double strength, RandomStream random)
    {
        var (at, hasRoom) = (random.Below(rules.Count), rules.Count < MostRules);
        switch (rules.Count == 0 ? 0 : random.Below(10))
        {
            case 0 when hasRoom:
                rules.Insert(random.Below(rules.Count + 1), DrawRule(scene, random));
                break;
            case 1 when hasRoom:
                rules.Insert(at + 1, EditRule(rules[at], scene, strength, random));
                break;
            case 2:
                rules.RemoveAt(at);
                break;
            case 3 when at > 0:
                rules.Reverse(at - 1, 2);
                break;
            default:
                rules[at] = EditRule(rules[at], scene, strength, random);
                break;
        }

        return rules;
    }

    private RuleText EditRule(RuleText rule, Scene scene, double strength, RandomStream random) => random.Below(6) switch
    {
        0 => rule with { When = EditPhrases(rule.When, () => DrawCondition(scene, rule, random), random) },
        1 => rule with { Do = EditPhrases(rule.Do, () => DrawAction(scene, rule, random), random) },
        2 => Rewire(rule, scene, random),
        _ => Nudge(rule, strength, random),
    };

    /// <summary>
    /// One or two conditions, since a rule that fires in every step mostly floods the world, and one or two actions.
    /// </summary>
    private RuleText DrawRule(Scene scene, RandomStream random)
    {
        var rule = new RuleText([], []);
        for (var conditions = 1 + random.Below(2); rule.When.Count < conditions;)
        {
            rule = rule with { When = [.. rule.When, DrawCondition(scene, rule, random)] };
        }

        for (var actions = 1 + random.Below(2); rule.Do.Count < actions;)
        {
            rule = rule with { Do = [.. rule.Do, DrawAction(scene, rule, random)] };
        }

        return rule;
    }
}
