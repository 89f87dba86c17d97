using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// Tells a pivot that is only rounding error from one that is small but sound. Its own diagonal entry is no guide: long
/// levers can leave a mechanism a larger share of that entry than a stiff arm leaves to the thin post that carries it.
/// A pivot is the energy of a movement z of the unknowns so far, and its error is about 1e-16 of Σ aᵢᵢ zᵢ², the sum of the
/// diagonal entries that cancel in it. Six random loads of the sizes √aᵢᵢ are eliminated with the matrix, as one more row
/// of blocks. At each unknown their mean square then estimates that sum divided by the pivot, in any units.
/// </summary>
internal unsafe struct PivotProbes
{
    /// <summary>
    /// A mechanism gives about 1e16 or more. A sound frame gives about its ratio of stiffnesses, or the fourth power of the
    /// number of members in a cantilever, and at this limit a pivot keeps only two digits.
    /// </summary>
    private const double MaxCancellation = 1e14;

    /// <summary>The same for all pivots together, since along a chain of equal members their errors add up.</summary>
    private const double MaxTotal = 1e15;

    /// <summary>What the squares of six random signed bytes add up to, on average.</summary>
    private const double UnitSquares = 6 * 128 * 128 / 3.0;

    private double total;

    /// <summary>Writes the loads for a block of the diagonal that nothing has been taken from yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Start(double* probes, double* diagonal, int column)
    {
        for (var j = 0; j < 6; j++, probes += 6)
        {
            var size = Math.Sqrt(diagonal[7 * j]);
            var bytes = KeyedRandom.Mix((ulong)(6 * column + j + 1));
            for (var probe = 0; probe < 6; probe++, bytes >>= 8)
            {
                probes[probe] = size * (sbyte)bytes;
            }
        }
    }

    /// <summary>The first of a factored block's pivots that has vanished or is not positive, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FirstVanished(double* probes)
    {
        for (var j = 0; j < 6; j++)
        {
            var column = BlockColumn.Load(probes + 6 * j);
            var cancellation = default(BlockColumn).Less(column, column).Sum() * (-1 / UnitSquares);
            total += cancellation;
            if (double.IsNaN(cancellation) || cancellation > MaxCancellation || total > MaxTotal)
            {
                return j;
            }
        }

        return -1;
    }
}
