using System.Globalization;

namespace Swarmwright;

/// <summary>A number of a type in the genome of thesis 4.1. All else that is known of it comes from its key.</summary>
/// <param name="Published">Its range in the thesis.</param>
/// <param name="Usual">The part of that range from which random genomes draw, because it gives plants and not tangles.</param>
internal sealed record BasicGene(Field Field, (double Min, double Max) Published, (double Min, double Max) Usual)
{
    /// <summary>The thesis gives thickness as a factor from 0 to 2 without a unit. This is the radius at a factor of 1.</summary>
    private const double RadiusUnit = 5;

    public static (double Min, double Max) Urge { get; } = (-2, 2);

    /// <summary>
    /// The table of scenes in format 1. A saved garden replays its mutations, and one more row would shift their random draws,
    /// so it never changes. The catalog's urges need no row: they mutate after these, and only in a type that sets them.
    /// </summary>
    public static IReadOnlyList<BasicGene> Version1 { get; } =
    [
        Row("random", (0, 1), (0, 1)),
        Row("centering", (0, 1), (0.15, 1)),
        Row("alignment", Urge, (-0.3, 0.4)),
        Row("cohesion", Urge, (-0.5, 0.3)),
        Row("separation", Urge, (0.7, 2)),
        Row("max_speed", (0, 25), (3, 7)),
        Row("max_acceleration", (0, 40), (0.8, 4)),
        Row("sight", (50, 150), (50, 80)),
        Row("crowding", (0, 150), (6, 30)),

        // The thesis gives the whole opening of the cone, from 2 to 6.28.
        Row("view_angle", (1, 3.15), (2, 3.15)),
        Row("rewrite_every", (20, 150), (50, 150)),
        Row("trace_every", (15, 30), (15, 18)),
        Row("energy_loss", (0, 0.25), (0.13, 0.2)),
        Row("radius", (0.01, 2 * RadiusUnit), (3, 6)),
        Row("edges", (3, 13), (4, 13)),
    ];

    public Aspects Aspect => Field.Gene.Aspect;

    /// <summary>A weight is often 0 and may change its sign, so it mutates by adding. All others mutate by a factor.</summary>
    public bool IsWeight => Field.Key.Min < 0;

    /// <summary>Whether every number lies in its published range. Mutation keeps such a scene there.</summary>
    public static bool AllHoldIn(Scene scene) => scene.Agents.All(
        type => Version1.All(gene => gene.Get(type) is var value && value >= gene.Published.Min && value <= gene.Published.Max));

    /// <summary>One for each of the catalog's urges that the type sets.</summary>
    public static IEnumerable<BasicGene> UrgesOf(AgentType type, Catalog catalog) => type.UrgesInOrder
        .Select(urge => catalog.Find<Urge>(urge.Key)!)
            .Select(urge => new BasicGene(((IKeyEntry)urge).Field, urge.UsualRange, urge.UsualRange));

    public double Get(AgentType type) => Convert.ToDouble(Field.Get(type), CultureInfo.InvariantCulture);

    public AgentType Set(AgentType type, double value) => type.With([Field], _ => Field.Type == typeof(int)
        ? (int)Math.Clamp(value == 0 ? 0 : Math.Max(Math.Round(value), 1), Field.Key.Min, Field.Key.Max)
        : (object)Math.Min(value, Field.Key.Max));

    public AgentType Draw(AgentType type, RandomStream random) =>
        Set(type, Similarity.Tidy(random.Between(Usual.Min, Usual.Max), 3));

    private static BasicGene Row(string key, (double, double) published, (double, double) usual) =>
        new(AgentType.Keys.Fields.Single(field => field.Name == key), published, usual);
}
