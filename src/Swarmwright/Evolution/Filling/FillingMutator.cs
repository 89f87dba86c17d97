namespace Swarmwright;

/// <summary>
/// Small changes to a scene that fills a shape. Numbers are scaled and not shifted, so a zero stays zero: a lattice keeps its
/// order, and a swarm gains no urge that its preset lacks.
/// </summary>
internal sealed class FillingMutator(FillingSite site, int format, RandomStream random)
{
    public static readonly GeneTable<Gene<AgentType>> FlightGenes = new(
    [
        new(0.2, 4, type => type.Sight, (type, value) => type with { Sight = value }),
        new(0.3, 3.2, type => type.ViewAngle, (type, value) => type with { ViewAngle = value }),
        new(0.1, 2, type => type.MaxSpeed, (type, value) => type with { MaxSpeed = value }),
        new(0.02, 30, type => type.MaxAcceleration, (type, value) => type with { MaxAcceleration = value }),
        new(0.005, 2, type => type.Alignment, (type, value) => type with { Alignment = value }),
        new(0.005, 2, type => type.Cohesion, (type, value) => type with { Cohesion = value }),
        new(0.005, 2, type => type.Separation, (type, value) => type with { Separation = value }),
        new(0.3, 4, type => type.Crowding, (type, value) => type with { Crowding = value }),
        new(0.005, 2, type => type.Centering, (type, value) => type with { Centering = value }),
        new(0.005, 2, type => type.Random, (type, value) => type with { Random = value }),
        new(5, 200, type => type.OrbitPeriod, (type, value) => type with { OrbitPeriod = value }),
        new(0.01, 10, type => type.EnergyLoss, (type, value) => type with { EnergyLoss = value }),
    ]);

    private readonly BuildGenes building = new(format);

    public Scene Mutate(Scene scene) => random.Below(13) switch
    {
        < 3 => WithLeader(scene, MutateFlight),
        < 5 => WithLeader(scene, type => type with { Rules = [.. type.Rules.Select(MutateConditions)] }),
        5 => WithLeader(scene, type => BuildGenes.Builds(type) && random.Chance(0.2)
            ? BuildGenes.Strip(type)
            : building.Draw(type, site, random)),
        6 => Resize(scene),
        < 9 => Stretch(scene),
        9 => scene with { Steps = Scale(scene.Steps) },

        // Idle steps at the end cost no fitness, but they keep the late colors from being used.
        10 => scene with { Steps = Scale(scene.Steps * 4 / 5) },
        _ => scene with { Start = [.. scene.Start.Select(Move)] },
    };

    /// <summary>Changes one of the types that see. The others are a lattice's struts, which only move by their drift.</summary>
    private Scene WithLeader(Scene scene, Func<AgentType, AgentType> change)
    {
        var leaders = scene.Agents.Where(type => type.Sight > 0).DefaultIfEmpty(scene.Agents[0]).ToArray();
        var leader = random.Pick(leaders);
        return scene with { Agents = [.. scene.Agents.Select(type => type.Name == leader.Name ? change(type) : type)] };
    }

    private AgentType MutateFlight(AgentType type) => FlightGenes.In(format).Aggregate(type, (own, gene) =>
        gene.Get(own) > 0 && gene.Get(own) != gene.Get(new AgentType()) && random.Chance(0.35)
            ? gene.Set(own, Round(Math.Clamp(gene.Get(own) * Factor(), gene.Min, gene.Max)))
            : own);

    private Rule MutateConditions(Rule rule) => rule with
    {
        When =
        [
            .. rule.When.Select(condition => random.Chance(0.5) ? condition : condition switch
            {
                ChanceCondition chance => new ChanceCondition(Round(Math.Clamp(chance.Probability * Factor(), 0.01, 1))),
                TimerCondition { Word: TimerCondition.Repeating } every => TimerCondition.Every(Scale(every.Steps)),
                SeesCondition { What: { Kind: not PerceptKind.Site, Name: null } } sees =>
                    sees with { Count = Scale(sees.Count) },
                _ => condition,
            }),
        ],
    };

    /// <summary>All types alike, so that the bars of one frame match.</summary>
    private Scene Resize(Scene scene)
    {
        var same = random.Seed();
        return scene with { Agents = [.. scene.Agents.Select(Nudge)] };

        AgentType Nudge(AgentType type) =>
            building.Sizes.Index().Aggregate(type, (own, size) => size.Item.Nudge(own, 0.6, random.Fork(same + size.Index)));
    }

    /// <summary>Scales every drift alike, so that a lattice's struts still meet at its joints.</summary>
    private Scene Stretch(Scene scene)
    {
        var (level, up) = (random.Chance(0.6) ? (float)Factor(0.12) : 1, random.Chance(0.6) ? (float)Factor(0.12) : 1);
        var factors = new Vector3(level, up, level);
        return scene with { Agents = [.. scene.Agents.Select(type => type with { Drift = Round(type.Drift * factors) })] };
    }

    private StartGroup Move(StartGroup group)
    {
        var place = Round(group.At + new Vector3((float)random.Normal(), (float)random.Normal(), (float)random.Normal()) * 0.3f);
        return group with
        {
            At = site.IsRoot(place) ? place : group.At,
            Count = group.Spread == default && group.Count == 1 ? 1 : Math.Min(Scale(group.Count), 200),
            Spread = new Extent(Round(group.Spread.PerAxis * (float)Factor())),
            RandomSpeed = Round(Math.Min(group.RandomSpeed * Factor(), 2)),
        };
    }

    private static double Round(double value) => Math.Round(value * 1000) / 1000;

    private static Vector3 Round(Vector3 value) => Vector3.Round(value * 1000) / 1000 + Vector3.Zero;

    /// <summary>As likely to divide as to multiply.</summary>
    private double Factor(double deviation = 0.25) =>
        random.Normal() * deviation is var step && step > 0 ? 1 + step : 1 / (1 - step);

    /// <summary>Rounds at random, so that small counts can change too.</summary>
    private int Scale(int count) => Math.Max(1, (int)(count * Factor() + random.Uniform()));
}
