namespace Swarmwright;

/// <summary>Colors for bred designs. They change no score, so each design can have its own.</summary>
internal static class Palettes
{
    /// <summary>The early and late color of what carries, then those of what is carried.</summary>
    private static readonly Rgb[][] All =
    [
        .. new[]
        {
            "#8c3b23 #e59a5c #d9b48a #f3e3c8", // terracotta
            "#17494d #6fb7ad #d9a441 #f2d58a", // verdigris and brass
            "#22335c #6f9bd1 #c9d6e6 #f5f1e8", // delft
            "#3b4a2a #8fae5d #a9c46c #e8e2a0", // moss
            "#4a2545 #c9667c #ee9f8e #f8d9c0", // plum
            "#2b2d33 #70757f #d1492e #f0894f", // iron and red lead
            "#6b4226 #c9975b #e0b97f #f4e2bd", // timber
            "#a3271f #f08a4b #f2c14e #f9e7b0", // ember
            "#1f5673 #58b4c4 #e87a5d #f7c5a0", // lagoon
            "#b07d1e #ecc95e #3f6f73 #9cc5bd", // ochre
        }.Select(line => line.Split(' ').Select(Rgb.Parse).ToArray()),
    ];

    /// <summary>The first type, and every type that draws a trace and builds nothing else, carries.</summary>
    public static Scene Paint(Scene scene, Dice dice)
    {
        var palette = dice.Pick(All);
        var hasTrace = scene.Agents.Any(type => type.TraceEvery > 0 && !Dress.Builds(type));
        return scene with
        {
            Agents =
            [
                .. from entry in scene.Agents.Index()
                   let first = (hasTrace ? Dress.Builds(entry.Item) : entry.Index > 0) ? 2 : 0
                   select entry.Item with { Color = palette[first], LateColor = palette[first + 1] },
            ],
        };
    }
}
