namespace Swarmwright;

/// <summary>What tells one design from another at a glance. All but <see cref="Volume"/> run from 0 to 1.</summary>
internal sealed class ShapeDescriptors
{
    /// <summary>With one fork in this length of trace, branching is ½.</summary>
    private const double LengthPerFork = 10;

    public ShapeDescriptors(Coverage coverage)
    {
        double moment = 0, surface = 0, solidity = 0, traceLength = 0;
        foreach (var part in Part.AllOf(coverage.Structure))
        {
            Volume += part.Volume;
            moment += part.Volume * part.Center.Y;
            surface += part.Surface;
            solidity += part.Surface * part.Kind switch { null => 0, ElementKind.Rod => 1, ElementKind.Layer => 2, _ => 3 };
            traceLength += part.Kind is null ? 2 * part.Half.Z : 0;
        }

        var (target, forks) = (coverage.Target.Bounds, CountForks(coverage.Structure.Nodes));
        Height = Volume > 0 ? Math.Clamp((moment / Volume - target.Min.Y) / target.Size.Y, 0, 1) : 0;
        var cell = (double)coverage.Target.Voxels.CellSize;
        (Volume, traceLength) = (Volume / (cell * cell * cell), traceLength / cell);
        Openness = 1 - Math.Sqrt(Math.Min(Volume / Math.Max(coverage.Occupied.Count, 1), 1));
        Mix = surface > 0 ? solidity / (3 * surface) : 0;
        Branching = forks > 0 ? forks / (forks + traceLength / LengthPerFork) : 0;
    }

    /// <summary>The material of all parts, in cells. Like a bill of materials, it takes nothing off where they overlap.</summary>
    public double Volume { get; }

    /// <summary>Where the middle of the material lies between the target's base and its top.</summary>
    public double Height { get; }

    /// <summary>The gap that would be left beside the material if it ran through each occupied cell as one square bar.</summary>
    public double Openness { get; }

    /// <summary>From lines to solids, by surface: 0 for traces, ⅓ for rods, ⅔ for layers and 1 for bodies.</summary>
    public double Mix { get; }

    /// <summary>0 where no trace forks, and toward 1 as the forks come closer together.</summary>
    public double Branching { get; }

    /// <summary>A node with three children counts as two forks.</summary>
    private static int CountForks(IReadOnlyList<TraceNode> nodes)
    {
        var (hasChild, forks) = (new bool[nodes.Count], 0);
        foreach (var node in nodes.Where(node => node.Parent >= 0))
        {
            forks += hasChild[node.Parent] ? 1 : 0;
            hasChild[node.Parent] = true;
        }

        return forks;
    }
}
