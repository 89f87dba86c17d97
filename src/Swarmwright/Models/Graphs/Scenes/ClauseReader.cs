namespace Swarmwright;

/// <summary>Understands the words of one predicate or performance.</summary>
internal sealed class ClauseReader(Scene scene, Relations relations)
{
    private readonly Dictionary<string, int> types = scene.IndexTypes();
    private readonly NameChecks names = new(scene);

    /// <summary>The relations come first. Words that none of them reads may be a condition or an action of the catalog.</summary>
    /// <exception cref="FormatException">The words are neither. The message begins with them.</exception>
    public Clause Read(string text, bool isPredicate, int serial)
    {
        var words = Relation.Split(text);
        Skip(ref words, "self");
        var isNegated = isPredicate && Skip(ref words, "not");
        Skip(ref words, "self");
        words[0] = words[0].Equals("initialise", StringComparison.OrdinalIgnoreCase) ? "initialize" : words[0];
        try
        {
            return Read(words, isPredicate) with { IsNegated = isNegated, Serial = serial };
        }
        catch (FormatException error) when (!error.Message.StartsWith("in '", StringComparison.Ordinal))
        {
            throw new Words(text).Error(error.Message);
        }
    }

    private Clause Read(string[] words, bool isPredicate)
    {
        if (!names.Values.Contains(words[0]) && FindNode(words[0]) is not null)
        {
            throw new FormatException(
                $"the edge starts at {Wording.Quote(words[0])}, but a rule reaches only the edges that start at its own node");
        }

        var isInCatalog = IsInCatalog(words, isPredicate);
        if (OfKind(isPredicate).FirstOrDefault(known => known.Fits(words)) is not { } relation)
        {
            var namesNode = words.Any(word => FindNode(word) is not null);
            return isInCatalog && !namesNode ? FromCatalog(words, isPredicate) : throw NoneFits(words, isPredicate);
        }

        try
        {
            return relation.Words.Zip(words).Aggregate(
                new Clause(relation, LabelOf(relation, words)), (soFar, pair) => WithArgument(soFar, pair.First, pair.Second));
        }
        catch (FormatException asRelation) when (isInCatalog)
        {
            // "sees rod" has the form of "sees NODE".
            try
            {
                return FromCatalog(words, isPredicate);
            }
            catch (FormatException)
            {
                throw new FormatException(asRelation.Message, asRelation);
            }
        }
    }

    private static Type PhraseOf(bool isPredicate) => isPredicate ? typeof(Condition) : typeof(RuleAction);

    private bool IsInCatalog(string[] words, bool isPredicate) =>
        Phrases.EntriesFor(PhraseOf(isPredicate), string.Join(' ', words), scene.Catalog).Count > 0;

    private Clause FromCatalog(string[] words, bool isPredicate)
    {
        var phrase = Phrases.Parse(PhraseOf(isPredicate), string.Join(' ', words), scene.Catalog);

        // Its label is as it was written, but for the letter case of its plain words.
        var plain = phrase.ToString()!.Split(' ');
        var label = string.Join(' ', words.Select(word => plain.Contains(word) ? word : word.ToLowerInvariant()));
        var (clause, fault) = phrase is Condition condition
            ? (new Clause(BuiltInRelations.Condition, label) { Condition = condition }, names.Check(condition))
            : (new Clause(BuiltInRelations.Action, label) { Action = (RuleAction)phrase }, names.Check((RuleAction)phrase));
        return fault is null ? clause : throw new FormatException(fault.Cause);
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

    private IEnumerable<Relation> OfKind(bool isPredicate) =>
        relations.All.Where(relation => relation.IsPredicate == isPredicate);

    private Clause WithArgument(Clause clause, string argument, string word) => argument switch
    {
        Relation.Node => clause with { Node = FindNode(word) ?? throw NoNode(word) },
        Relation.Name => clause with { Type = types.TryGetValue(word, out var type) ? type : throw NoType(word) },
        Relation.Value =>
            names.CheckValue(word) is { } fault ? throw new FormatException(fault.Cause) : clause with { Value = word },
        Relation.Comparison => clause with { Comparison = word },
        _ when Relation.StandsForNumber(argument) =>
            clause with { Numbers = [.. clause.Numbers, Relation.ReadNumber(argument, word)] },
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
        var known = OfKind(isPredicate).Select(relation => relation.Words[0])
            .Concat(Phrases.EntriesOf(PhraseOf(isPredicate), scene.Catalog).SelectMany(entry => entry.Keywords));
        var forms = Wording.Either(meant.Select(relation => $"'{relation}'"));
        return new FormatException(
            meant.Exists(relation => relation.Words.Length == words.Length) ? $"expected {forms}"
            : meant.Count > 0 ? $"wrong number of arguments; expected {forms}"
            : OfKind(!isPredicate).Any(relation => relation.IsMeantBy(words)) || IsInCatalog(words, !isPredicate)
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

    private FormatException NoType(string name) => new(names.CheckType(name)!.Cause);
}
