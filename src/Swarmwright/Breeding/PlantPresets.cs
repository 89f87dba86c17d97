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

    private static readonly Func<Scene, Dice, Scene>[] All = [Tree, Whirl, Bush, Willow, Crystal, Spire, Windswept];

    /// <param name="turn">Successive numbers give each preset and each pair of colors in turn.</param>
    public static Scene Draw(int turn, Dice dice) => Paint(All[turn % All.Length](Breeder.Random(dice), dice), turn, dice);

    public static Scene Paint(Scene scene, int turn, Dice dice) => Each(scene, type => type with
    {
        Color = Colors[turn % Colors.Length][0],
        LateColor = Hues.Shift(Colors[turn % Colors.Length][1], dice.Between(-0.03, 0.03), 0, 0),
    });

    private static Scene Bush(Scene scene, Dice dice) => scene;

    private static Scene Tree(Scene scene, Dice dice) => Each(OneSeed(scene), type => type with
    {
        Center = new Vector3(0, 900, 0),
        RewriteEvery = (int)dice.Between(55, 100),
        Radius = Between(dice, 7, 8),
        EnergyLoss = 0.16,
    });

    /// <summary>Fast agents that turn widely circle a center near the ground.</summary>
    private static Scene Whirl(Scene scene, Dice dice)
    {
        var (height, speed) = (MathF.Round((float)dice.Between(45, 80)), Between(dice, 11, 16));
        return Each(scene, type => type with
        {
            Center = new Vector3(0, height, 0),
            Centering = 1,
            Random = Between(dice, 0, 0.15),
            MaxSpeed = speed,
            MaxAcceleration = Between(dice, 2.5, 4),
            Separation = Between(dice, 0.3, 0.8),
            Alignment = Between(dice, 0.1, 0.5),
            TraceEvery = 15,
            Radius = Between(dice, 4.5, 6),
            RewriteEvery = (int)dice.Between(90, 150),
        });
    }

    /// <summary>The type of the seed rises, and the others hang.</summary>
    private static Scene Willow(Scene scene, Dice dice)
    {
        var trunk = scene.Start[0].Agent;
        return Each(Tree(scene, dice), type => type.Name == trunk
            ? type with { RewriteEvery = 150, MaxSpeed = Between(dice, 11, 14), Centering = 1, Random = 0.3 }
            : type with
            {
                RewriteEvery = (int)dice.Between(70, 110),
                Center = new Vector3(0, -900, 0),
                Centering = 1,
                Crowding = Between(dice, 6, 12),
                MaxSpeed = Between(dice, 5, 7),
                MaxAcceleration = Between(dice, 1.5, 2.5),
            });
    }

    /// <summary>Thick, angular and abrupt.</summary>
    private static Scene Crystal(Scene scene, Dice dice) => Each(scene, type => type with
    {
        Edges = 3 + dice.Below(2),
        Radius = Between(dice, 7, 10),
        TraceEvery = 30,
        MaxSpeed = Between(dice, 3, 4),
        Random = 1,
        Centering = Between(dice, 0.1, 0.3),
        MaxAcceleration = Between(dice, 15, 40),
        EnergyLoss = 0.17,
    });

    /// <summary>All press toward the light, and stay close.</summary>
    private static Scene Spire(Scene scene, Dice dice) => Each(OneSeed(scene), type => type with
    {
        Center = new Vector3(0, 1000, 0),
        Centering = 1,
        Crowding = Between(dice, 7, 12),
        Random = Between(dice, 0, 0.4),
        RewriteEvery = (int)dice.Between(45, 90),
        EnergyLoss = 0.16,
    });

    private static Scene Windswept(Scene scene, Dice dice) => Each(Tree(scene, dice), type => type with
    {
        Center = new Vector3(900, MathF.Round((float)dice.Between(300, 700)), -500),
        Centering = Between(dice, 0.5, 1),
        MaxAcceleration = Between(dice, 0.5, 1.5),
    });

    private static Scene OneSeed(Scene scene) => scene with { Start = [scene.Start[0] with { At = Vector3.Zero }] };

    private static Scene Each(Scene scene, Func<AgentType, AgentType> change) =>
        scene with { Agents = [.. scene.Agents.Select(change)] };

    private static double Between(Dice dice, double min, double max) => Similarity.Tidy(dice.Between(min, max), 3);
}
