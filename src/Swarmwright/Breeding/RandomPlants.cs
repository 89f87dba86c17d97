namespace Swarmwright;

/// <summary>
/// Random genomes of thesis 4.1: three types, at most five rules of at most three symbols, and five seeds on the ground.
/// </summary>
internal static class RandomPlants
{
    public const int MaxRules = 5;
    public const int MaxSymbols = 3;

    /// <summary>Seeds lie within this distance of the origin along x and z.</summary>
    public const float Bed = 50;

    /// <summary>Each coordinate of a type's center lies within this.</summary>
    public const float Sky = 1000;

    private static readonly string[] Names = ["A", "B", "C"];

    /// <summary>Grammars that would stay bare or smother themselves are drawn again.</summary>
    public static Scene Draw(RandomStream random)
    {
        while (true)
        {
            var scene = DrawAny(random);
            if (GrowthEstimate.Of(scene) is { Branches: > 250 and < 2500, Types: >= 2 })
            {
                return scene;
            }
        }
    }

    /// <summary>Several rules for one type share its probability evenly.</summary>
    public static IEnumerable<Production> Share(IReadOnlyList<Production> rules) =>
        rules.Select(rule =>
            rule with { Probability = Math.Floor(1000.0 / rules.Count(other => other.From == rule.From)) / 1000 });

    public static string[] DrawBody(IReadOnlyList<string> names, RandomStream random) =>
        [.. Enumerable.Range(0, random.Pick([0, 1, 1, 2, 2, 2, 3, 3, 3, 3])).Select(_ => random.Pick(names))];

    private static Scene DrawAny(RandomStream random)
    {
        // The types of one plant share a hue and a light to grow toward, or it would look like three plants.
        var (hue, shift, bed) = (random.Uniform(), random.Between(-0.14, 0.14), random.Pick([1.0, 4, 10, 22]));
        var light = new Vector3(Around(0, 150), Around(750, 200), Around(0, 150));
        Production[] rules =
        [
            .. Enumerable.Range(0, 2 + random.Below(MaxRules - 1))
                .Select(index =>
                    new Production(index < Names.Length ? Names[index] : random.Pick(Names), DrawBody(Names, random))),
        ];
        return new Scene
        {
            Seed = random.Seed(),
            Steps = 600,
            Agents = [.. Names.Select(DrawType)],
            Grammar = [.. Share([.. rules.OrderBy(rule => rule.From, StringComparer.Ordinal)])],
            Start = [.. Enumerable.Range(0, 5)
                .Select(_ => new StartGroup { Agent = random.Pick(Names), At = new(Around(0, bed), 0, Around(0, bed)) })],
            Site = [new SiteShape { Ground = 0 }],
            Picture = new() { Elevation = 10 },
        };

        float Around(double middle, double spread) =>
            (float)(Math.Round(random.Between(middle - spread, middle + spread) * 10) / 10);

        AgentType DrawType(string name)
        {
            var type = BasicGene.Version1.Aggregate(new AgentType { Name = name }, (drawn, gene) => gene.Draw(drawn, random));

            // Now and then a type turns away from the light, and hangs like a willow or curls round the crown.
            var center = random.Chance(0.2) ? new Vector3(0, Around(0, 120), 0) : light;
            return Hues.Paint(type, hue, shift + (random.Chance(0.25) ? random.Between(-0.2, 0.2) : 0), random) with
            {
                Center = center,
                Toward = [.. Names.Where(other => other != name).Select(DrawWeights)],
            };
        }

        NeighborWeights DrawWeights(string name) => new()
        {
            Name = name,
            Alignment = Similarity.Tidy(random.Between(-0.2, 0.3), 2),
            Cohesion = Similarity.Tidy(random.Between(-0.4, 0.3), 2),
            Separation = Similarity.Tidy(random.Between(0.3, 1.6), 2),
        };
    }
}
