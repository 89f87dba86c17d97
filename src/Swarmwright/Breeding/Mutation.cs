namespace Swarmwright;

/// <summary>
/// Subtree mutation: one branch of the genome's tree changes at a time. Steps are measured by the scene's own values, so that a
/// hand-written scene of any scale stays recognizable.
/// </summary>
internal sealed class Mutation(Scene parent, double strength, RandomStream random)
{
    private readonly bool isPublished = BasicGene.AllHoldIn(parent);
    private readonly ProductionOperators productions = new(parent);
    private readonly string[] names = [.. parent.Agents.Select(type => type.Name)];

    private string[] Symbols => productions.Symbols;

    public Scene Apply(Scene scene, Aspects aspect, int index)
    {
        if (aspect == Aspects.Start)
        {
            return scene with { Start = MutateStart(scene.FirstAgents) };
        }

        var type = scene.Agents[index];
        if (aspect == Aspects.Grammar && RuleListOperators.OfModel(scene, type.Name) is { } rules)
        {
            return rules.Mutate(scene, strength, random);
        }

        var isRewritten = type.Has(Effects.Rewrites);
        if (aspect == Aspects.Grammar && isRewritten && Symbols.Contains(type.Name) && random.Chance(0.35 + strength / 2))
        {
            return scene with { Grammar = productions.Mutate(scene.Grammar, type.Name, strength, random) };
        }

        var mutant = aspect switch
        {
            Aspects.Color => MutateColor(type, index),
            Aspects.Grammar when type.Rules.Count > 0 && Symbols.Length > 0 => MutateEventRule(type),
            Aspects.Flight when parent.KeysInUse is null && random.Chance(0.25) => MutateToward(type),
            Aspects.Flight when parent.Cubes is null && type.Centering != 0 && random.Chance(0.2) => MutateCenter(type),
            _ => MutateNumbers(type, aspect),
        };
        return scene with { Agents = [.. scene.Agents.Select((other, at) => at == index ? mutant : other)] };
    }

    /// <summary>From -1 to 1 at full strength, and never so near 0 that nothing would be seen.</summary>
    private double Step() => (random.Chance(0.5) ? 1 : -1) * random.Between(0.35, 1) * (0.08 + 0.92 * strength);

    private double Factor() => Step() is var step && step > 0 ? 1 + 1.5 * step : 1 / (1 - 1.5 * step);

    private double Weight(AgentType type, double value)
    {
        var strongest = new[] { type.Alignment, type.Cohesion, type.Separation, type.Centering, type.Random }.Max(Math.Abs);
        return value
            + Step() * Math.Max(Math.Abs(value), 0.4 * Math.Min(Math.Max(strongest, type.MaxSpeed / 8), type.MaxAcceleration));
    }

    private double Keep(double value, (double Min, double Max) range) =>
        Similarity.Tidy(isPublished ? Math.Clamp(value, range.Min, range.Max) : value, 3);

    private AgentType MutateNumbers(AgentType type, Aspects aspect)
    {
        var genes = BasicGene.Version1.Where(gene => parent.KeysInUse?.Contains(gene.Field.Name) != false)
            .Concat(BasicGene.UrgesOf(type, parent.Catalog)).Where(gene => gene.Aspect == aspect).ToList();
        var surely = random.Pick(genes);
        foreach (var gene in genes.Where(gene => gene == surely || random.Chance(strength / 3)))
        {
            var value = gene.Get(type);
            type = gene.Set(type, Keep(gene.IsWeight ? Weight(type, value) : value * Factor(), gene.Published));
        }

        return aspect != Aspects.Form || (type.Rules.Count == 0 && parent.Graph is null) ? type : type with
        {
            RodSize = Stretch(type.RodSize),
            BodySize = Stretch(type.BodySize),
            LayerSize = Stretch(type.LayerSize),
        };

        Vector3 Stretch(Vector3 size) => random.Chance(0.5) ? size : new(Edge(size.X), Edge(size.Y), Edge(size.Z));

        float Edge(float length) => (float)Similarity.Tidy(Math.Max(length * Factor(), 1e-6), 3);
    }

    private AgentType MutateToward(AgentType type)
    {
        var name = random.Pick(names);
        var old = type.Toward.FirstOrDefault(weights => weights.Name == name) ?? new NeighborWeights { Name = name };
        var mutant = random.Below(3) switch
        {
            0 => old with { Alignment = Keep(Weight(type, old.Alignment ?? type.Alignment), BasicGene.Urge) },
            1 => old with { Cohesion = Keep(Weight(type, old.Cohesion ?? type.Cohesion), BasicGene.Urge) },
            _ => old with { Separation = Keep(Weight(type, old.Separation ?? type.Separation), BasicGene.Urge) },
        };
        return type with { Toward = [.. type.Toward.Where(weights => weights.Name != name), mutant] };
    }

    private AgentType MutateCenter(AgentType type)
    {
        var reach = Math.Max(Portable.Length(type.Center), Similarity.ReachOf(parent) / 4) / 2;
        return type with { Center = new(Along(type.Center.X), Along(type.Center.Y), Along(type.Center.Z)) };

        float Along(float value) => (float)Keep(value + Step() * reach, (-RandomPlants.Sky, RandomPlants.Sky));
    }

    private AgentType MutateColor(AgentType type, int index)
    {
        var (hue, saturation, value) = (Step() * 0.3, Step() * 0.2, Step() * 0.1);
        return type with
        {
            Color = Hues.Shift(new Structure(parent).ColorOf(index, 0), hue, saturation, value),
            LateColor = type.LateColor is { } late ? Hues.Shift(late, hue + Step() * 0.1, saturation, value) : null,
        };
    }

    private AgentType MutateEventRule(AgentType type)
    {
        var (genes, at) = (new RuleGenes(Symbols), random.Below(type.Rules.Count));
        var rule = genes.Mutate(type.Rules[at], strength, random);
        return type with
        {
            Rules = [.. type.Rules.Take(at), .. rule.Do.Count > 0 ? new[] { rule } : [], .. type.Rules.Skip(at + 1)],
        };
    }

    private StartGroup[] MutateStart(IReadOnlyList<StartGroup> start)
    {
        var (at, reach) = (random.Below(start.Count), Similarity.ReachOf(parent) / 12);
        var group = start[at];
        var mutant = random.Chance(strength / 2) ? group with { Agent = random.Pick(names) }
            : !isPublished && random.Chance(0.5) ? group with { Count = Recount(group.Count) }
            : group with { At = group.At with { X = Along(group.At.X), Z = Along(group.At.Z) } };
        return [.. start.Select((other, index) => index == at ? mutant : other)];

        int Recount(int count) =>
            Factor() is var factor && factor > 1 ? (int)Math.Ceiling(count * factor) : Math.Max((int)(count * factor), 1);

        float Along(float value) => (float)Keep(value + Step() * reach, (-RandomPlants.Bed, RandomPlants.Bed));
    }
}
