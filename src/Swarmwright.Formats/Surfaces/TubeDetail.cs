namespace Swarmwright.Formats;

/// <summary>How finely tubes are meshed.</summary>
/// <param name="MaxSides">Caps <see cref="AgentType.Edges"/>.</param>
/// <param name="CapRings">Rings between a tube's end and the tip of its dome. With none, the end is a blunt cone.</param>
/// <param name="MaxCuts">Into how many parts a piece may be cut to curve it.</param>
/// <param name="Pixel">
/// For pictures, the width of a pixel in the scene's units: round tubes get the sides that show, and none is too thin to see.
/// </param>
internal readonly record struct TubeDetail(int MaxSides, int CapRings, int MaxCuts, float Pixel = 0)
{
    private const int VertexBudget = 3_000_000;

    private static readonly TubeDetail[] Levels =
        [new(64, 3, 8), new(16, 3, 3), new(10, 2, 2), new(8, 1, 1), new(6, 0, 1), new(5, 0, 1), new(4, 0, 1), new(3, 0, 1)];

    public static TubeDetail Full => Levels[0];

    /// <summary>The finest level that keeps the traces near the vertex budget, or else the coarsest.</summary>
    public static TubeDetail For(Structure structure)
    {
        var forked = new System.Collections.BitArray(structure.Nodes.Count);
        long chains = 0;
        foreach (var node in structure.Nodes)
        {
            chains += node.Parent < 0 || forked[node.Parent] ? 1 : 0;
            if (node.Parent >= 0)
            {
                forked[node.Parent] = true;
            }
        }

        var sides = structure.Types.Select(type => type.Edges).DefaultIfEmpty().Max();
        return Levels.FirstOrDefault(level => Rings(level) * Math.Min(sides, level.MaxSides) <= VertexBudget, Levels[^1]);

        long Rings(TubeDetail level) => structure.Nodes.Count * (level.MaxCuts + 1L) / 2 + chains * (1 + 2 * level.CapRings);
    }
}
