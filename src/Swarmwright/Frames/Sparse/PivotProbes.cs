namespace Swarmwright;

/// <summary>
/// Tells a pivot that is only rounding error from one that is small but sound. Its own diagonal entry is no guide: a tall
/// tree on one pin leaves an error of 1e-8 of that entry, and a stiff arm on a thin post leaves a true pivot that is smaller.
/// A pivot is the energy of a movement z of the unknowns so far, and its error is about 1e-16 of Σ aᵢᵢ zᵢ², the sum of the
/// diagonal entries that cancel in it. Six random loads of the sizes √aᵢᵢ are eliminated with the matrix, as one more row
/// of blocks. At each unknown their mean square then estimates that sum divided by the pivot, in any units.
/// </summary>
internal static unsafe class PivotProbes
{
    /// <summary>
    /// A mechanism gives more than 1e15. A sound frame gives about its ratio of stiffnesses, or the fourth power of the
    /// number of members in a cantilever, and at this limit only two digits of its movements are right.
    /// </summary>
    private const double MaxCancellation = 1e14;

    private const double MeanSquareOfByte = 128 * 128 / 3.0;

    /// <summary>Writes the loads for a block of the diagonal that nothing has been taken from yet.</summary>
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
    public static int FirstVanished(double* probes)
    {
        for (var j = 0; j < 6; j++)
        {
            var column = BlockColumn.Load(probes + 6 * j);
            var squares = -default(BlockColumn).Less(column, column).Sum();
            if (double.IsNaN(squares) || squares > 6 * MeanSquareOfByte * MaxCancellation)
            {
                return j;
            }
        }

        return -1;
    }
}
