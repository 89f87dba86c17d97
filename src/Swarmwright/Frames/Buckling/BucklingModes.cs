using System.Runtime.Intrinsics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Swarmwright;

/// <summary>
/// Estimates the modes whose factors are just above the shift of a factored <see cref="BucklingMatrix"/>, by a few steps of
/// Lanczos's method on (K − shift · G)⁻¹ · G. Its eigenvalues are 1 / (factor − shift). No estimate is below the lowest factor.
/// </summary>
internal sealed class BucklingModes(BucklingMatrix matrix)
{
    public const int MostSteps = 8;

    private readonly Pair[]?[] loads = new Pair[MostSteps + 1][];
    private readonly Pair[] shape = new Pair[matrix.Size];
    private readonly double[] diagonal = new double[MostSteps], norms = new double[MostSteps + 1];
    private readonly TridiagonalEigensolver ritz = new(MostSteps);
    private int steps;

    /// <summary>How many estimates are positive. They are in rising order.</summary>
    public int Count { get; private set; }

    /// <summary>A bound on the distance from the first estimate to a true factor, as a share of it.</summary>
    public double Error => Math.Abs(norms[steps] * ritz.Vector(0)[steps - 1]) / ritz.Value(0) * (1 - matrix.Shift / FactorOf(0));

    public double FactorOf(int mode) => matrix.Shift + 1 / ritz.Value(mode);

    public void Find(int mostSteps, int seed = 0)
    {
        // Loads and shapes are kept as they come. The norms make them a unit basis.
        matrix.Disturb(Load(0), seed);
        matrix.Solve(Load(0), shape);
        norms[0] = Math.Sqrt(Dot(Load(0), shape));
        var largest = 0.0;
        for (steps = 0; steps < mostSteps && norms[steps] > 1e-6 * largest; steps++)
        {
            Span<Pair> next = Load(steps + 1), last = Load(steps), before = Load(Math.Max(steps - 1, 0));
            matrix.Push(shape, next);
            var scale = 1 / norms[steps];
            diagonal[steps] = Dot(next, shape) * scale * scale;
            var (ofLast, ofBefore) = (diagonal[steps] * scale, steps > 0 ? norms[steps] / norms[steps - 1] : 0);
            for (var at = 0; at < next.Length; at++)
            {
                next[at] = next[at] * scale - last[at] * ofLast - before[at] * ofBefore;
            }

            matrix.Solve(next, shape);
            norms[steps + 1] = Dot(next, shape) is > 0 and var square ? Math.Sqrt(square) : 0;
            largest = Math.Max(largest, Math.Abs(diagonal[steps]));
        }

        ritz.Solve(diagonal.AsSpan(0, steps), norms.AsSpan(1));
        for (Count = 0; Count < steps && ritz.Value(Count) > 0;)
        {
            Count++;
        }
    }

    /// <summary>Each beam's part of the elastic energy of a mode, at any scale.</summary>
    public void Energies(int mode, Span<BeamWork> energies)
    {
        Span<Pair> sum = Load(steps);
        sum.Clear();
        for (var step = 0; step < steps; step++)
        {
            var (load, weight) = (Load(step), ritz.Vector(mode)[step] / norms[step]);
            for (var at = 0; at < sum.Length; at++)
            {
                sum[at] += load[at] * weight;
            }
        }

        matrix.Solve(sum, shape);
        matrix.Energies(shape, energies);
    }

    private static double Dot(ReadOnlySpan<Pair> a, ReadOnlySpan<Pair> b)
    {
        Pair first = default, second = default, third = default;
        for (var at = 0; at < a.Length; at += 3)
        {
            first += a[at] * b[at];
            second += a[at + 1] * b[at + 1];
            third += a[at + 2] * b[at + 2];
        }

        var sum = first + second + third;
        return sum[0] + sum[1];
    }

    private Pair[] Load(int step) => loads[step] ??= GC.AllocateUninitializedArray<Pair>(matrix.Size);
}
