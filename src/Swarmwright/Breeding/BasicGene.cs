namespace Swarmwright;

/// <summary>A number of a type in the genome of thesis 4.1.</summary>
/// <param name="Published">Its range in the thesis.</param>
/// <param name="Usual">The part of that range from which random genomes draw, because it gives plants and not tangles.</param>
/// <param name="IsWeight">
/// A weight is often 0 and may change its sign, so it mutates by adding. All others mutate by a factor.
/// </param>
internal sealed record BasicGene(
    Aspects Aspect,
    (double Min, double Max) Published,
    (double Min, double Max) Usual,
    Func<AgentType, double> Get,
    Func<AgentType, double, AgentType> Set,
    bool IsWeight = false)
{
    /// <summary>The thesis gives thickness as a factor from 0 to 2 without a unit. This is the radius at a factor of 1.</summary>
    private const double RadiusUnit = 5;

    public static (double Min, double Max) Urge { get; } = (-2, 2);

    public static IReadOnlyList<BasicGene> All { get; } =
    [
        new(Aspects.Flight, (0, 1), (0, 1), type => type.Random, (type, value) => type with { Random = value }, true),
        new(Aspects.Flight, (0, 1), (0.15, 1), type => type.Centering, (type, value) => type with { Centering = value }, true),
        new(Aspects.Flight, Urge, (-0.3, 0.4), type => type.Alignment, (type, value) => type with { Alignment = value }, true),
        new(Aspects.Flight, Urge, (-0.5, 0.3), type => type.Cohesion, (type, value) => type with { Cohesion = value }, true),
        new(Aspects.Flight, Urge, (0.7, 2), type => type.Separation, (type, value) => type with { Separation = value }, true),
        new(Aspects.Flight, (0, 25), (3, 7), type => type.MaxSpeed, (type, value) => type with { MaxSpeed = value }),
        new(Aspects.Flight, (0, 40), (0.8, 4), type => type.MaxAcceleration,
            (type, value) => type with { MaxAcceleration = value }),
        new(Aspects.Flight, (50, 150), (50, 80), type => type.Sight, (type, value) => type with { Sight = value }),
        new(Aspects.Flight, (0, 150), (6, 30), type => type.Crowding, (type, value) => type with { Crowding = value }),

        // The thesis gives the whole opening of the cone, from 2 to 6.28.
        new(Aspects.Flight, (1, 3.15), (2, 3.15), type => type.ViewAngle,
            (type, value) => type with { ViewAngle = Math.Min(value, 7) }),
        new(Aspects.Grammar, (20, 150), (50, 150), type => type.RewriteEvery,
            (type, value) => type with { RewriteEvery = Whole(value) }),
        new(Aspects.Form, (15, 30), (15, 18), type => type.TraceEvery, (type, value) => type with { TraceEvery = Whole(value) }),
        new(Aspects.Form, (0, 0.25), (0.13, 0.2), type => type.EnergyLoss, (type, value) => type with { EnergyLoss = value }),
        new(Aspects.Form, (0.01, 2 * RadiusUnit), (3, 6), type => type.Radius, (type, value) => type with { Radius = value }),
        new(Aspects.Form, (3, 13), (4, 13), type => type.Edges,
            (type, value) => type with { Edges = Math.Clamp(Whole(value), 3, 64) }),
    ];

    /// <summary>Whether every number lies in its published range. Mutation keeps such a scene there.</summary>
    public static bool AllHoldIn(Scene scene) =>
        scene.Agents.All(type => All.All(gene => gene.Get(type) >= gene.Published.Min && gene.Get(type) <= gene.Published.Max));

    public AgentType Draw(AgentType type, RandomStream random) => Set(type, Similarity.Tidy(random.Between(Usual.Min, Usual.Max), 3));

    private static int Whole(double value) => value == 0 ? 0 : (int)Math.Max(Math.Round(value), 1);
}
