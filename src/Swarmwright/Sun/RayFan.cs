using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>A few directions toward the light, eight at a time, each with its share of the whole.</summary>
internal sealed class RayFan
{
    public const int MostRays = 32;

    private RayFan(Vector3[] directions, Func<int, int> weightOf)
    {
        (Directions, Weights) = (directions, [.. directions.Select((_, index) => weightOf(index))]);
        Runs = [.. directions.Chunk(Vectors8.Count).Select(run => Vectors8.Of(run))];
        Total = Math.Max(Weights.Sum(), 1);
    }

    public static RayFan OfSky { get; } = new(Sky.ByCosine(MostRays), _ => 1);

    public Vector3[] Directions { get; }

    public Vectors8[] Runs { get; }

    private int[] Weights { get; }

    private int Total { get; }

    public static RayFan Of(SunPatch[] patches) =>
        new(Array.ConvertAll(patches, patch => patch.Direction), index => patches[index].Minutes);

    /// <summary>A bit for each of its rays.</summary>
    public uint All => (uint)((1L << Directions.Length) - 1);

    public double ShareOf(uint rays)
    {
        var sum = 0;
        for (; rays != 0; rays &= rays - 1)
        {
            sum += Weights[BitOperations.TrailingZeroCount(rays)];
        }

        return (double)sum / Total;
    }

    /// <summary>The sum of these rays' directions, each times its share.</summary>
    public Vector3 SumOf(uint rays)
    {
        var sum = Vector3.Zero;
        for (; rays != 0; rays &= rays - 1)
        {
            sum += Directions[BitOperations.TrailingZeroCount(rays)] * Weights[BitOperations.TrailingZeroCount(rays)];
        }

        return sum / Total;
    }
}

/// <summary>Eight rays on their way through a tree of boxes.</summary>
/// <param name="open">A bit for each ray that is still followed.</param>
internal struct RayRun(Vectors8 from, Vectors8 directions, uint open) : IBoxFilter
{
    public readonly Vectors8 From = from, Directions = directions;

    public uint Open { get; set; } = open;

    /// <summary>For the work budget.</summary>
    public int BoxesTested { get; private set; }

    public bool Admits(in Bounds box)
    {
        BoxesTested++;
        var (offset, half) = (From.From(box.Center), box.Size * 0.5001f);
        var (enters, leaves) = (Vector256<float>.Zero, Vector256.Create(1e15f));
        Caster.Clip(offset.X, Directions.X, half.X, ref enters, ref leaves);
        Caster.Clip(offset.Y, Directions.Y, half.Y, ref enters, ref leaves);
        Caster.Clip(offset.Z, Directions.Z, half.Z, ref enters, ref leaves);
        return (Vector256.LessThanOrEqual(enters, leaves).ExtractMostSignificantBits() & Open) != 0;
    }

    public void StopAt(in Caster caster) => Open &= ~caster.Blocks(From, Directions).ExtractMostSignificantBits();
}
