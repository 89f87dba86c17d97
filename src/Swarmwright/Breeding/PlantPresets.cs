namespace Swarmwright;

/// <summary>
/// Narrower versions of the gene ranges of thesis 4.1, each of which grows one kind of plant. With the full ranges nearly every
/// random genome is a bush, so a first generation would have little variety.
/// </summary>
internal static class PlantPresets
{
    /// <summary>At the root and at the tips. Neighbors in the list differ in hue, since neighboring tiles get them.</summary>
    private static readonly Rgb[][] Colors =
    [
        .. new[]
        {
            "#33241a #9cc456", "#5c1a22 #ff9a6b", "#12354a #7fd8d0", "#4a2c12 #f5c542", "#2e1f3d #e9a3c9", "#16352b #b5dfa0",
            "#6b2410 #f7c98b", "#1b2550 #8fb8f0", "#2b2624 #ee5a3c", "#3a3d1c #e3dc7a", "#45183a #f58f8a", "#23303a #c2d6d9",
            "#3b2a55 #b6a4f2",
        }.Select(line => line.Split(' ').Select(Rgb.Parse).ToArray()),
    ];

    private static readonly Func<Scene, RandomStream, Scene>[] All = [Tree, Whirl, Bush, Willow, Crystal, Spire, Windswept];

    /// <param name="turn">Successive numbers give each preset and each pair of colors in turn.</param>
    public static Scene Draw(int turn, RandomStream random) =>
        Paint(All[turn % All.Length](Breeder.Random(random), random), turn, random);

    public static Scene Paint(Scene scene, int turn, RandomStream random) => Each(scene, type => type with
    {
        Color = Colors[turn % Colors.Length][0],
        LateColor = Hues.Shift(Colors[turn % Colors.Length][1], random.Between(-0.03, 0.03), 0, 0),
    });

    private static Scene Bush(Scene scene, RandomStream random) => scene;

    private static Scene Tree(Scene scene, RandomStream random) => Each(OneSeed(scene), type => type with
    {
        Center = new Vector3(0, 900, 0),
        RewriteEvery = (int)random.Between(55, 100),
        Radius = Between(random, 7, 8),
        EnergyLoss = 0.16,
    });

    /// <summary>Fast agents that turn widely circle a center near the ground.</summary>
    private static Scene Whirl(Scene scene, RandomStream random)
    {
        var (height, speed) = (MathF.Round((float)random.Between(45, 80)), Between(random, 11, 16));
        return Each(scene, type => type with
        {
            Center = new Vector3(0, height, 0),
            Centering = 1,
            Random = Between(random, 0, 0.15),
            MaxSpeed = speed,
            MaxAcceleration = Between(random, 2.5, 4),
            Separation = Between(random, 0.3, 0.8),
            Alignment = Between(random, 0.1, 0.5),
            TraceEvery = 15,
            Radius = Between(random, 4.5, 6),
            RewriteEvery = (int)random.Between(90, 150),
        });
    }

    /// <summary>The type of the seed rises, and the others hang.</summary>
    private static Scene Willow(Scene scene, RandomStream random)
    {
        var trunk = scene.Start[0].Agent;
        return Each(Tree(scene, random), type => type.Name == trunk
            ? type with { RewriteEvery = 150, MaxSpeed = Between(random, 11, 14), Centering = 1, Random = 0.3 }
            : type with
            {
                RewriteEvery = (int)random.Between(70, 110),
                Center = new Vector3(0, -900, 0),
                Centering = 1,
                Crowding = Between(random, 6, 12),
                MaxSpeed = Between(random, 5, 7),
                MaxAcceleration = Between(random, 1.5, 2.5),
            });
    }

    /// <summary>Thick, angular and abrupt.</summary>
    private static Scene Crystal(Scene scene, RandomStream random) => Each(scene, type => type with
    {
        Edges = 3 + random.Below(2),
        Radius = Between(random, 7, 10),
        TraceEvery = 30,
        MaxSpeed = Between(random, 3, 4),
        Random = 1,
        Centering = Between(random, 0.1, 0.3),
        MaxAcceleration = Between(random, 15, 40),
        EnergyLoss = 0.17,
    });

    /// <summary>All press toward the light, and stay close.</summary>
    private static Scene Spire(Scene scene, RandomStream random) => Each(OneSeed(scene), type => type with
    {
        Center = new Vector3(0, 1000, 0),
        Centering = 1,
        Crowding = Between(random, 7, 12),
        Random = Between(random, 0, 0.4),
        RewriteEvery = (int)random.Between(45, 90),
        EnergyLoss = 0.16,
    });

    private static Scene Windswept(Scene scene, RandomStream random) => Each(Tree(scene, random), type => type with
    {
        Center = new Vector3(900, MathF.Round((float)random.Between(300, 700)), -500),
        Centering = Between(random, 0.5, 1),
        MaxAcceleration = Between(random, 0.5, 1.5),
    });

    private static Scene OneSeed(Scene scene) => scene with { Start = [scene.Start[0] with { At = Vector3.Zero }] };

    private static Scene Each(Scene scene, Func<AgentType, AgentType> change) =>
        scene with { Agents = [.. scene.Agents.Select(change)] };

    private static double Between(RandomStream random, double min, double max) => Similarity.Tidy(random.Between(min, max), 3);
}
