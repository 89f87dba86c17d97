namespace Swarmwright;

/// <param name="Sense">Its two words, such as "in sun".</param>
[CatalogEntries]
internal sealed record LightCondition(string Sense, double? Share) : Condition, ICondition
{
    private const double UsualShare = 0.5;

    public static PhraseEntry<Condition> Entry => new(
        "in under would",
        Read,
        ("in sun 0.8", "It is in direct sun for at least this share of the daylight in `sun.when`. Left out: 0.5. See sun.md."),
        ("in shade 0.8", "It is in shadow for at least this share of that time."),
        ("under sky 0.8", "At least this share of the sky is open above it."),
        ("under cover 0.8", "At least this share of the sky is hidden."),
        ("would shade 0.8", "For at least this share of that time, the sun shines past it onto the surface `sun.on`."));

    internal override string Text => Share is { } share ? $"{Sense} {Wording.Number(share)}" : Sense;

    internal override bool IsCostly => true;

    internal override string? FindLack(Scene scene) => Sense switch
    {
        "in sun" or "in shade" when scene.Place is null =>
            $"to tell sun from shade, the scene needs a `place`, {SunChecks.ExampleOfPlace}",
        "would shade" when scene.Sun is null =>
            "to tell what would be shaded, the scene needs a `sun` with the surface under `on`",
        _ => null,
    };

    public Test Compile(RuleScope scope)
    {
        var (light, swarm, least) = (scope.World.Light, scope.Swarm, Share ?? UsualShare);
        Func<Vector3, double> shareAt = Sense switch
        {
            "in sun" => light.SunAt,
            "in shade" => point => 1 - light.SunAt(point),
            "under sky" => light.SkyAt,
            "under cover" => point => 1 - light.SkyAt(point),
            _ => light.SunOnSurfaceBehind,
        };
        return (in agent) => shareAt(swarm.ViewOf(agent).Position) >= least;
    }

    private static LightCondition Read(Words words)
    {
        var first = words.Keyword("in", "under", "would");
        var second = words.Keyword(first switch { "in" => ["sun", "shade"], "under" => ["sky", "cover"], _ => ["shade"] });
        double? share = words.AtEnd ? null : words.Number("a share from 0 to 1", number => number is >= 0 and <= 1);
        return new($"{first} {second}", share);
    }
}
