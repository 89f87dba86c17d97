namespace Swarmwright;

/// <summary>The set Gen: a scene's genotypes with their words understood, by the index of their type.</summary>
internal sealed class GraphProgram
{
    /// <summary>The predicates that hold for a pair of nodes are the bits of one word.</summary>
    public const int MaxPredicates = 64;
    public const int MaxFound = 6, MaxClauses = 10_000;

    private readonly ClauseReader reader;

    /// <summary>Reads as far as it can. Use it only if there is no <see cref="Fault"/>.</summary>
    public GraphProgram(Scene scene, GraphGrammar grammar)
    {
        var types = scene.IndexTypes();
        Genotypes = [.. scene.Agents.Select(grammar.GenotypeOf)];
        Stars = [.. scene.Agents.Select(_ => Array.Empty<StarRule>())];
        reader = new ClauseReader(scene, grammar.Relations);
        var clauses = grammar.Genotypes.Sum(genotype => genotype.Rules.Sum(rule => (long)rule.When.Count + rule.Do.Count));
        Fault = clauses > MaxClauses
            ? new Fault($"all rules together may have at most {Wording.Count(MaxClauses)} predicates and performances")
            : null;
        foreach (var genotype in grammar.Genotypes)
        {
            Fault ??= (types.TryGetValue(genotype.Name, out var type)
                ? Read(genotype, type)
                : new NameChecks(scene).CheckType(genotype.Name))?.Under(genotype.Name);
        }

        foreach (var (index, type) in scene.Agents.Index())
        {
            Stars[index] = [.. Stars[index], .. EventRulesOf(type, Stars[index].Sum(star => star.Clauses.Count()))];
            Fault ??= PredicatesOf(Stars[index]).Count > MaxPredicates
                ? new Fault($"one genotype may ask for at most {MaxPredicates} different predicates", type.Name, "rules")
                : null;
        }
    }

    /// <summary>The first thing that is wrong, with its path from <c>graph.genotypes</c>.</summary>
    public Fault? Fault { get; }

    public Genotype[] Genotypes { get; }

    public StarRule[][] Stars { get; }

    public IEnumerable<Clause> Clauses => Stars.SelectMany(stars => stars).SelectMany(star => star.Clauses);

    /// <summary>The predicates that these rules ask for, each once.</summary>
    public static List<Clause> PredicatesOf(IEnumerable<StarRule> stars)
    {
        var distinct = new List<Clause>();
        foreach (var clause in stars.SelectMany(star => star.Head).TakeWhile(_ => distinct.Count <= MaxPredicates))
        {
            if (!distinct.Exists(clause.AsksTheSameAs))
            {
                distinct.Add(clause);
            }
        }

        return distinct;
    }

    /// <summary>An event rule is a star whose edges are all loops.</summary>
    private static StarRule[] EventRulesOf(AgentType type, int serial) =>
    [
        .. type.Rules.Select((rule, index) => new StarRule(
            [.. rule.When.Select(own => new Clause(BuiltInRelations.Condition, own.Text) { Condition = own, Serial = serial++ })],
            [.. rule.Do.Select(own => new Clause(BuiltInRelations.Action, own.Text) { Action = own, Serial = serial++ })])
        {
            EventRule = index,
        }),
    ];

    private static Fault? CheckBody(StarRule star)
    {
        var known = star.Found.ToHashSet();
        foreach (var (index, clause) in star.Body.Index().Where(entry => entry.Item.Node is not null))
        {
            var (node, name) = (clause.Node!, Wording.Quote(clause.Node!.Text));
            var isNew = known.Add(node);
            var cause = clause.Relation.Meaning switch
            {
                Meaning.Initialize when !isNew => $"{name} is there already; give the new node another index",
                Meaning.Initialize when node.IsVariable || node.Type == RuleNode.AnyType =>
                    $"a new node needs a name of its own and a number as its index, unlike {name}",
                Meaning.Initialize => null,
                _ when isNew => $"no predicate under 'when' finds {name}, so it is a new node, and needs "
                    + $"{Wording.Quote($"initialize {node.Text}")} first",
                Meaning.Remove when star.Made.Contains(node) => $"{name} is new, and cannot be removed by the rule that makes it",
                _ => null,
            };
            if (cause is not null)
            {
                return new Fault(cause, "do", Wording.Number(index));
            }
        }

        return null;
    }

    private Fault? Read(Genotype genotype, int type)
    {
        if (SceneChecks.CheckData(genotype.Data) is { } repeated)
        {
            return repeated;
        }

        var (stars, serial) = (new List<StarRule>(), 0);
        Fault? fault = null;
        foreach (var rule in genotype.Rules)
        {
            var star =
                new StarRule(
                    Clauses(rule.When.Select(part => part.Text), "when"), Clauses(rule.Do.Select(part => part.Text), "do"));
            fault ??= star.Found.Length > MaxFound
                ? new Fault($"a head may find at most {MaxFound} other nodes", "when")
                : CheckBody(star);
            if (fault is not null)
            {
                return fault.Under(Wording.Number(stars.Count)).Under("rules");
            }

            stars.Add(star);
        }

        Stars[type] = [.. stars];
        return null;

        Clause[] Clauses(IEnumerable<string> texts, string key)
        {
            var read = new List<Clause>();
            foreach (var text in texts.TakeWhile(_ => fault is null))
            {
                try
                {
                    read.Add(reader.Read(text, isPredicate: key == "when", serial++));
                }
                catch (FormatException error)
                {
                    fault = new Fault(error.Message, key, Wording.Number(read.Count));
                }
            }

            return [.. read];
        }
    }
}
