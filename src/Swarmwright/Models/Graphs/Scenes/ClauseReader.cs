namespace Swarmwright;

/// <summary>Understands the words of one predicate or performance.</summary>
/// <param name="types">The position of each type in <see cref="Scene.Agents"/>.</param>
/// <param name="values">The name of each column of data.</param>
internal sealed class ClauseReader(Relations relations, Dictionary<string, int> types, string[] values)
{
    /// <exception cref="FormatException">The words are no such relation.</exception>
    public Clause Read(string text, bool isPredicate, int serial)
    {
        var words = Relation.Split(text);
        Skip(ref words, "self");
        var isNegated = isPredicate && Skip(ref words, "not");
        Skip(ref words, "self");
        if (!values.Contains(words[0]) && FindNode(words[0]) is not null)
        {
            throw new FormatException(
                $"the edge starts at {Wording.Quote(words[0])}, but a rule reaches only the edges that start at its own node");
        }

        words[0] = words[0].Equals("initialise", StringComparison.OrdinalIgnoreCase) ? "initialize" : words[0];
        var relation = OfKind(isPredicate).FirstOrDefault(known => known.Fits(words)) ?? throw NoneFits(words, isPredicate);
        var clause = new Clause(relation, LabelOf(relation, words)) { IsNegated = isNegated, Serial = serial };
        return relation.Words.Zip(words).Aggregate(clause, (soFar, pair) => WithArgument(soFar, pair.First, pair.Second));
    }

    private static bool Skip(ref string[] words, string keyword)
    {
        var found = words.Length > 1 && words[0].Equals(keyword, StringComparison.OrdinalIgnoreCase);
        words = found ? words[1..] : words;
        return found;
    }

    /// <summary>An edge shows its other end by itself, so its label leaves out the node and the word that leads to it.</summary>
    private static string LabelOf(Relation relation, string[] written)
    {
        var node = Array.FindIndex(relation.Words, word => word is Relation.Node or "self");
        var lead = node > 1 && relation.Words[node - 1] is "of" or "to" or "by" or "from" or "for" ? node - 1 : -1;
        return string.Join(' ', relation.Words.Select((word, at) => Relation.IsArgument(word) ? written[at] : word)
            .Where((_, at) => at != node && at != lead));
    }

    private static Clause WithNumber(Clause clause, string word, string what, Func<double, bool> isValid) =>
        Relation.IsNumber(word, out var number) && isValid(number)
            ? clause with { Numbers = [.. clause.Numbers, number] }
            : throw new FormatException($"expected {what}, found {Wording.Quote(word)}");

    private IEnumerable<Relation> OfKind(bool isPredicate) =>
        relations.All.Where(relation => relation.IsPredicate == isPredicate);

    private Clause WithArgument(Clause clause, string argument, string word) => argument switch
    {
        Relation.Node => clause with { Node = FindNode(word) ?? throw NoNode(word) },
        Relation.Name => clause with { Type = types.TryGetValue(word, out var type) ? type : throw NoType(word) },
        Relation.Value =>
            clause with { Column = Array.IndexOf(values, word) is >= 0 and var column ? column : throw NoValue(word) },
        Relation.Comparison => clause with { Comparison = word },
        Relation.Number => WithNumber(clause, word, "a number from -1e9 to 1e9", _ => true),
        Relation.Steps =>
            WithNumber(clause, word, "a whole number of 1 or more", number => double.IsInteger(number) && number >= 1),
        Relation.Share => WithNumber(clause, word, "a probability from 0 to 1", number => number is >= 0 and <= 1),
        Relation.Distance => WithNumber(clause, word, "a distance from 0 to 1e6", number => number is >= 0 and <= 1e6),
        _ => clause,
    };

    private RuleNode? FindNode(string word)
    {
        if (word.LastIndexOf('_') is not (> 0 and var bar) || word[(bar + 1)..] is not { Length: > 0 } index)
        {
            return null;
        }

        var isVariable = index is [var letter] && char.IsLetter(letter);
        return !isVariable && !index.All(char.IsAsciiDigit) ? null
            : types.TryGetValue(word[..bar], out var type) ? new RuleNode(word, type, isVariable)
            : word[..bar].Equals("any", StringComparison.OrdinalIgnoreCase)
                ? new RuleNode($"any_{index}", RuleNode.AnyType, isVariable)
            : null;
    }

    private FormatException NoneFits(string[] words, bool isPredicate)
    {
        var (kind, otherKind, otherKey) = isPredicate ? ("predicate", "performance", "do") : ("performance", "predicate", "when");
        var meant = OfKind(isPredicate).Where(relation => relation.IsMeantBy(words)).ToList();
        var known = OfKind(isPredicate).Select(relation => relation.Words[0]).Where(word => !Relation.IsArgument(word));
        var forms = Wording.Either(meant.Select(relation => $"'{relation}'"));
        return new FormatException(
            meant.Exists(relation => relation.Words.Length == words.Length) ? $"expected {forms}"
            : meant.Count > 0 ? $"wrong number of arguments; expected {forms}"
            : OfKind(!isPredicate).Any(relation => relation.IsMeantBy(words))
                ? $"this is a {otherKind}, and belongs under '{otherKey}'"
            : $"unknown relation {Wording.Quote(words[0])}; {Wording.Suggest(words[0], known, kind)}, "
                + "and others can be added from C#");
    }

    private FormatException NoNode(string word) =>
        word.Equals("self", StringComparison.OrdinalIgnoreCase) ? new("expected another node, found 'self'")
        : types.ContainsKey(word)
            ? new($"a node needs an index: {Wording.Quote(word + "_0")} for one, {Wording.Quote(word + "_i")} for each")
        : word.LastIndexOf('_') is > 0 and var bar && !types.ContainsKey(word[..bar]) ? NoType(word[..bar])
        : new($"expected a name and an index, such as 'any_0' or 'any_i', found {Wording.Quote(word)}");

    private FormatException NoType(string name) =>
        new(SceneChecks.Undefined(name, types.OrderBy(type => type.Value).Select(type => type.Key)));

    private FormatException NoValue(string name) => new($"no genotype has the value {Wording.Quote(name)} under 'data'"
        + (Wording.FindNear(name, values) is { } nearest ? $"; the nearest there is {Wording.Quote(nearest)}" : ""));
}
