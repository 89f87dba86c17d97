namespace Swarmwright;

/// <summary>Colors for bred designs. They change no score, so each design can have its own.</summary>
internal static class Palettes
{
    /// <summary>The early and late color of the frame, then those of the elements on it.</summary>
    private static readonly GeneTable<Rgb[]> All = new(
    [
        .. new[]
        {
            "#a8472a #f6c98a #e3c7a0 #fbf3e2", // terracotta
            "#1d5c63 #a8dcc0 #dba23a #f7e3a1", // verdigris and brass
            "#2a417a #a9d2ee #dfe6ee #fbf8f0", // delft
            "#3f5e36 #d3dc82 #d9d9a0 #f6f0cf", // moss
            "#5e2d5c #f7a48b #f2b49b #fbe6cf", // plum
            "#3b4352 #c9cdd3 #d9532f #f7a866", // iron and red lead
            "#7d4e2b #f0cf94 #e8c896 #faefd6", // timber
            "#b02f2a #fbc653 #f4cd6b #fcf0c8", // ember
            "#1f6488 #8fe0d6 #ee8466 #fbd3b0", // lagoon
            "#b07a1c #f3dc8a #3f7f86 #9fd0c4", // ochre
        }.Select(line => line.Split(' ').Select(Rgb.Parse).ToArray()),
    ]);

    /// <summary>The frame is the types that build no elements if one of them draws a trace, and else the first type.</summary>
    public static Scene Paint(int format, Scene scene, RandomStream random)
    {
        var palette = random.Pick(All.In(format));
        var hasTrace = scene.Agents.Any(type => type.TraceEvery > 0 && !BuildGenes.Builds(type));
        return scene with
        {
            Agents =
            [
                .. from entry in scene.Agents.Index()
                   let first = (hasTrace ? BuildGenes.Builds(entry.Item) : entry.Index > 0) ? 2 : 0
                   select entry.Item with { Color = palette[first], LateColor = palette[first + 1] },
            ],
        };
    }
}
