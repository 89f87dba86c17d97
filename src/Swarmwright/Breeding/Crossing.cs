namespace Swarmwright;

/// <summary>Tree crossover: a branch of the host's tree is replaced by the donor's branch in the same place.</summary>
internal sealed class Crossing
{
    private readonly Scene host;
    private readonly Scene donor;
    private readonly IReadOnlyList<AgentType> types;
    private readonly Dictionary<string, int> positions;

    /// <summary>Types are matched by position. A donor of another scale is first brought to the host's size and pace.</summary>
    public Crossing(Scene host, Scene donor)
    {
        var isAlike = BasicGene.AllHoldIn(host) && BasicGene.AllHoldIn(donor);
        var (size, steps) =
            (Similarity.ReachOf(host) / Similarity.ReachOf(donor), Math.Max(host.Steps, 1.0) / Math.Max(donor.Steps, 1));

        // Relatives differ a little in reach, and their genes should pass on as they are.
        this.donor =
            Similarity.Scaled(donor, isAlike || (steps == 1 && size is > 0.4 and < 2.5) ? 1 : size, isAlike ? 1 : steps, host.Dt);
        this.host = host;
        types = TypeTransfer.TypesOf(this.donor, onto: host);
        positions = donor.IndexTypes();
    }

    public Scene Apply(Scene scene, Aspects aspect, int index)
    {
        if (aspect == Aspects.Start)
        {
            return scene with { Start = [.. donor.FirstAgents.Select(group => group with { Agent = Rename(group.Agent) })] };
        }

        var (own, from) = (scene.Agents[index], index % types.Count);
        var other = types[from];
        if (aspect == Aspects.Grammar && (host.KeysInUse ?? donor.KeysInUse) is not null)
        {
            return WithRulesOfModel(scene, own.Name, donor.Agents[from].Name);
        }

        if (aspect != Aspects.Color && IsUnseen(own) != IsUnseen(other))
        {
            return scene;
        }

        var child = aspect switch
        {
            Aspects.Color => WithKeysOf(aspect, own, other) with { Color = new Structure(donor).ColorOf(from, 0) },
            Aspects.Grammar or Aspects.Form => WithKeysOf(aspect, own, other),

            // Flight is all the rest. Attraction stays, because the attractors are the host's.
            _ => WithKeysOf(Aspects.Grammar | Aspects.Form | Aspects.Color, other, own) with
            {
                Name = own.Name,
                Attraction = own.Attraction,
            },
        };
        var crossed = scene with { Agents = [.. scene.Agents.Select((type, at) => at == index ? child : type)] };
        return aspect != Aspects.Grammar ? crossed : crossed with
        {
            Grammar =
            [
                .. scene.Grammar.Where(rule => rule.From != own.Name),
                .. donor.Grammar.Where(rule => positions[rule.From] == from)
                    .Select(rule => rule with { From = own.Name, To = [.. rule.To.Select(Rename)] }),
            ],
        };
    }

    /// <summary>It only hands on to others. Mixed with a type that traces, it would leave gaps in the plant.</summary>
    private static bool IsUnseen(AgentType type) => type is { TraceEvery: 0, Rules.Count: 0 };

    private static AgentType WithKeysOf(Aspects aspects, AgentType type, AgentType from) =>
        type.With(AgentType.Keys.Fields.Where(key => aspects.HasFlag(key.Gene.Aspect)), key => key.Get(from));

    /// <summary>The rules of a graph grammar or of cube builders can come only from a scene of the same model.</summary>
    private Scene WithRulesOfModel(Scene scene, string type, string donorType)
    {
        if (!ReferenceEquals(host.KeysInUse, donor.KeysInUse))
        {
            return scene;
        }

        var rules = RuleListOperators.OfModel(donor, donorType)!.Read(donor)
            .Select(rule => rule.WithTypes(name => positions.ContainsKey(name) ? Rename(name) : name));
        return RuleListOperators.OfModel(scene, type)!.Write(scene, [.. rules]);
    }

    private string Rename(string name) => host.Agents[positions[name] % host.Agents.Count].Name;
}
