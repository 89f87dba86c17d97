namespace Swarmwright;

/// <summary>The operators on a scene's <c>grammar</c>.</summary>
/// <param name="original">Gives the names of the types, and decides whether the sizes of thesis 4.1 are kept.</param>
internal sealed class ProductionOperators(Scene original) : IRuleOperators
{
    private readonly bool isPublished = BasicGene.AllHoldIn(original);

    /// <summary>The names that can stand in a rule.</summary>
    public string[] Symbols { get; } = [.. original.Agents.Select(type => type.Name).Where(name => !name.Any(char.IsWhiteSpace))];

    public IEnumerable<string> Describe(Scene scene) => scene.Grammar.Select(rule => rule.ToString());

    /// <summary>Changes the rules of one type that is rewritten.</summary>
    public Scene Mutate(Scene scene, double strength, RandomStream random)
    {
        string[] heads =
            [.. Symbols.Where(name => scene.Graph is not null || scene.Agents[scene.IndexTypes()[name]].Has(Effects.Rewrites))];
        return heads.Length == 0 ? scene : IRuleOperators.FirstValid(
            this, scene, () => scene with { Grammar = Mutate(scene.Grammar, random.Pick(heads), strength, random) });
    }

    /// <summary>
    /// Each type keeps its rules, takes the other scene's, or has the end of one body replaced by that of one of theirs.
    /// </summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        return IRuleOperators.FirstValid(this, first, () => first with { Grammar = [.. original.Agents.SelectMany(RulesFor)] });

        IEnumerable<Production> RulesFor(AgentType type)
        {
            Production[] own = [.. first.Grammar.Where(rule => rule.From == type.Name)];
            Production[] other = [.. second.Grammar.Where(rule => rule.From == type.Name)];
            if (own.Length == 0 || other.Length == 0 || random.Chance(0.7))
            {
                return random.Chance(0.5) ? own : other;
            }

            var (at, donor) = (random.Below(own.Length), random.Pick(other).To);
            own[at] = own[at] with
            {
                To = [.. own[at].To.Take(random.Below(own[at].To.Count + 1)), .. donor.Skip(random.Below(donor.Count + 1))],
            };
            return own;
        }
    }

    /// <summary>
    /// Edits one symbol, regrows a rule's body, or adds or drops a rule. A hand-written grammar may keep its greater size.
    /// Saved gardens replay it, so its draws must not change.
    /// </summary>
    public Production[] Mutate(IReadOnlyList<Production> grammar, string head, double strength, RandomStream random)
    {
        var own = grammar.Where(rule => rule.From == head).ToList();
        var others = grammar.Where(rule => rule.From != head);
        var hasRoom = grammar.Count < Math.Max(RandomPlants.MaxRules, isPublished ? 0 : original.Agents.Count + 2);
        if (hasRoom && (own.Count == 0 || random.Chance(0.15)))
        {
            return [.. others, .. RandomPlants.Share([.. own, new Production(head, RandomPlants.DrawBody(Symbols, random))])];
        }

        if (own.Count == 0)
        {
            return [.. grammar];
        }

        var chosen = random.Pick(own);
        if (own.Count > 1 && random.Chance(0.2))
        {
            return [.. others, .. RandomPlants.Share([.. own.Where(rule => !ReferenceEquals(rule, chosen))])];
        }

        var body = chosen.To.ToList();
        var longest = isPublished ? RandomPlants.MaxSymbols : Math.Max(RandomPlants.MaxSymbols, body.Count + 1);
        var edit = random.Below(3);
        if (body.Count <= RandomPlants.MaxSymbols && random.Chance(strength / 2))
        {
            body = [.. RandomPlants.DrawBody(Symbols, random)];
        }
        else if (body.Count == 0 || (edit == 0 && body.Count < longest))
        {
            body.Insert(random.Below(body.Count + 1), random.Pick(Symbols));
        }
        else if (edit == 1)
        {
            body.RemoveAt(random.Below(body.Count));
        }
        else
        {
            body[random.Below(body.Count)] = random.Pick(Symbols);
        }

        return [.. grammar.Select(rule => ReferenceEquals(rule, chosen) ? rule with { To = body } : rule)];
    }
}
