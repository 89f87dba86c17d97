namespace Swarmwright;

/// <summary>The eigenvalues, largest first, and unit eigenvectors of a symmetric tridiagonal matrix, by implicit QL.</summary>
internal sealed class TridiagonalEigensolver(int capacity)
{
    private readonly double[] values = new double[capacity], beside = new double[capacity];
    private readonly double[] vectors = new double[capacity * capacity];
    private readonly int[] order = new int[capacity];
    private int size;

    public double Value(int rank) => values[size - 1 - rank];

    public ReadOnlySpan<double> Vector(int rank) => vectors.AsSpan(order[size - 1 - rank] * size, size);

    /// <param name="offDiagonal">Entry i joins rows i and i + 1.</param>
    public void Solve(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> offDiagonal)
    {
        size = diagonal.Length;
        diagonal.CopyTo(values);
        offDiagonal[..size].CopyTo(beside);
        Array.Clear(vectors);
        for (var row = 0; row < size; row++)
        {
            (vectors[row * size + row], order[row]) = (1, row);
        }

        for (var first = 0; first < size; first++)
        {
            for (var sweeps = 0; sweeps < 60 && EndOfBlock(first) is var last && last > first; sweeps++)
            {
                Sweep(first, last);
            }
        }

        Array.Sort(values, order, 0, size);
    }

    private int EndOfBlock(int row)
    {
        while (row < size - 1 && Math.Abs(beside[row]) > 1e-15 * (Math.Abs(values[row]) + Math.Abs(values[row + 1])))
        {
            row++;
        }

        return row;
    }

    /// <summary>Chases one rotation, with Wilkinson's shift, from the last row of a block to its first.</summary>
    private void Sweep(int first, int last)
    {
        var gap = (values[first + 1] - values[first]) / (2 * beside[first]);
        var lead = values[last] - values[first] + beside[first] / (gap + Math.CopySign(Math.Sqrt(gap * gap + 1), gap));
        var (sin, cos, moved) = (1.0, 1.0, 0.0);
        for (var row = last - 1; row >= first; row--)
        {
            var (bulge, kept) = (sin * beside[row], cos * beside[row]);
            var length = beside[row + 1] = Math.Sqrt(bulge * bulge + lead * lead);
            (sin, cos) = length > 0 ? (bulge / length, lead / length) : (0, 1);
            var below = values[row + 1] - moved;
            var mixed = (values[row] - below) * sin + 2 * cos * kept;
            moved = sin * mixed;
            values[row + 1] = below + moved;
            lead = cos * mixed - kept;
            for (var at = row * size; at < (row + 1) * size; at++)
            {
                (vectors[at], vectors[at + size]) =
                    (cos * vectors[at] - sin * vectors[at + size], sin * vectors[at] + cos * vectors[at + size]);
            }
        }

        values[first] -= moved;
        (beside[first], beside[last]) = (lead, 0);
    }
}
