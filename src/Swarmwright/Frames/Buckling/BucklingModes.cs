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

    private readonly Pair[]?[] loads = new Pair[MostSteps + 1][], shapes = new Pair[MostSteps + 1][];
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
        norms[0] = Solve(0);
        var largest = 0.0;
        for (steps = 0; steps < mostSteps && norms[steps] > 1e-6 * largest; steps++)
        {
            var next = Load(steps + 1);
            matrix.Push(Shape(steps), next, 1 / norms[steps]);

            // Taking out only the last two would let rounding bring a converged mode back, as a second one.
            for (var step = steps; step >= 0; step--)
            {
                var part = Dot(next, Shape(step)) / norms[step];
                diagonal[steps] = step == steps ? part : diagonal[steps];
                Add(next, Load(step), -part / norms[step]);
            }

            (norms[steps + 1], largest) = (Solve(steps + 1), Math.Max(largest, Math.Abs(diagonal[steps])));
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
            Add(sum, Load(step), ritz.Vector(mode)[step] / norms[step]);
        }

        matrix.Solve(sum, Shape(steps));
        matrix.Energies(Shape(steps), energies);
    }

    private static void Add(Span<Pair> sum, ReadOnlySpan<Pair> part, double weight)
    {
        var weights = Vector128.Create(weight);
        for (var at = 0; at < sum.Length; at++)
        {
            sum[at] += part[at] * weights;
        }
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

    /// <returns>The norm of the shape that the step's load gives.</returns>
    private double Solve(int step)
    {
        matrix.Solve(Load(step), Shape(step));
        return Dot(Load(step), Shape(step)) is > 0 and var square ? Math.Sqrt(square) : 0;
    }

    private Pair[] Shape(int step) => shapes[step] ??= GC.AllocateUninitializedArray<Pair>(matrix.Size);

    private Pair[] Load(int step) => loads[step] ??= GC.AllocateUninitializedArray<Pair>(matrix.Size);
}
