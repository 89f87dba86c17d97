namespace Swarmwright;

/// <summary>
/// The normal distribution of CMA-ES, which learns its mean, step and shape from the order of its samples. The worse half of them
/// narrows it (active CMA). The shape's Cholesky factor stands in for its square root (Krause et al., 2016), so no eigenvectors
/// are needed.
/// </summary>
internal sealed class CmaDistribution
{
    /// <summary>The width of the bend at each end of <see cref="Fold"/>.</summary>
    private const double Bend = 0.05;

    private readonly CmaRates rates;
    private readonly int size;
    private readonly double[] mean, stepPath, shapePath;

    /// <summary>The lower triangles of the covariance C, and of A with C = A Aᵀ.</summary>
    private readonly double[][] shape, factor;

    private double step;

    /// <summary>The variance that the step's path has built up: 0 at the start, and soon 1.</summary>
    private double pathVariance;

    /// <param name="start">At least one number, each from 0 to 1.</param>
    /// <param name="step">σ, the first standard deviation.</param>
    /// <param name="samples">How many it learns from at a time.</param>
    public CmaDistribution(double[] start, double step, int samples)
    {
        (size, this.step, rates) = (start.Length, step, new CmaRates(start.Length, samples));
        (mean, stepPath, shapePath) = (Array.ConvertAll(start, Unfold), new double[size], new double[size]);
        (shape, factor) = (Identity(), Identity());

        double[][] Identity() => [.. Enumerable.Range(0, size).Select(row => (double[])[.. new double[row], 1])];
    }

    /// <summary>It has shrunk to a point, or grown too thin or too wide to compute with, and must be replaced.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>The standard normal numbers z of one sample.</summary>
    public double[] Draw(RandomStream random) => [.. Enumerable.Range(0, size).Select(_ => random.Normal())];

    /// <summary>The sample of a draw, each number from 0 to 1.</summary>
    public double[] NumbersOf(double[] draw) => [.. Shaped(draw).Select((offset, at) => Fold(mean[at] + step * offset))];

    /// <param name="draws">The best first.</param>
    public void Learn(double[][] draws)
    {
        var meanDraw = new double[size];
        foreach (var (draw, weight) in draws.Zip(rates.Weights).Where(sample => sample.Second > 0))
        {
            Blend(meanDraw, 1, draw, weight);
        }

        var shift = Shaped(meanDraw);
        Blend(mean, 1, shift, step);
        Blend(stepPath, 1 - rates.StepPath, meanDraw, Math.Sqrt(Fading(rates.StepPath) * rates.Parents));
        pathVariance += Fading(rates.StepPath) * (1 - pathVariance);
        var stride = Math.Sqrt(Dot(stepPath, stepPath)) / rates.UsualLength;

        // While the step is far too small, the shape must not stretch to make up for it.
        var isSteady = stride / Math.Sqrt(pathVariance) < 1.4 + 2.0 / (size + 1);
        Blend(shapePath, 1 - rates.ShapePath, shift, isSteady ? Math.Sqrt(Fading(rates.ShapePath) * rates.Parents) : 0);
        Reshape(draws, isSteady);
        step *= Portable.Exp(Math.Min(1, rates.StepPath / rates.Damping * (stride - 1)));
        IsSpent = !TryFactor() || step * Math.Sqrt(shape.Max(row => row[^1])) is not (> 1e-12 and < 10);
    }

    /// <summary>
    /// Maps any number into 0 to 1, by mirroring it at the ends. The bend there makes an optimum on an end as smooth as any
    /// other.
    /// </summary>
    private static double Fold(double x)
    {
        const double Width = 1 + 2 * Bend;
        var along = Math.Abs(x + Bend - 2 * Width * Math.Round((x + Bend) / (2 * Width)));
        return along < 2 * Bend ? along * along / (4 * Bend)
            : along > 1 ? 1 - (Width - along) * (Width - along) / (4 * Bend)
            : along - Bend;
    }

    private static double Unfold(double number) =>
        number < Bend ? Math.Sqrt(4 * Bend * Math.Max(number, 0)) - Bend
        : number > 1 - Bend ? 1 + Bend - Math.Sqrt(4 * Bend * Math.Max(1 - number, 0))
        : number;

    /// <summary>The share of its variance that a path with this rate loses in a generation.</summary>
    private static double Fading(double rate) => rate * (2 - rate);

    /// <summary>Over the length of the first.</summary>
    private static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var at = 0; at < one.Length; at++)
        {
            sum += one[at] * other[at];
        }

        return sum;
    }

    private static void Blend(double[] target, double kept, double[] added, double weight)
    {
        for (var at = 0; at < target.Length; at++)
        {
            target[at] = kept * target[at] + weight * added[at];
        }
    }

    private double[] Shaped(double[] draw) => Array.ConvertAll(factor, row => Dot(row, draw));

    private void Reshape(double[][] draws, bool isSteady)
    {
        var kept = 1 - rates.RankOne * (isSteady ? 1 : 1 - Fading(rates.ShapePath))
            - rates.RankMany * CmaRates.Total(rates.Weights);
        Stretch(kept, shapePath, rates.RankOne);
        foreach (var (draw, weight) in draws.Zip(rates.Weights))
        {
            // A bad sample counts by its direction alone, or a long one could make a variance negative.
            Stretch(1, Shaped(draw), rates.RankMany * (weight < 0 ? weight * size / Dot(draw, draw) : weight));
        }

        void Stretch(double share, double[] direction, double weight)
        {
            for (var row = 0; row < size; row++)
            {
                Blend(shape[row], share, direction, weight * direction[row]);
            }
        }
    }

    private bool TryFactor()
    {
        for (var row = 0; row < size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var rest = shape[row][column] - Dot(factor[row].AsSpan(0, column), factor[column]);
                factor[row][column] = column < row ? rest / factor[column][column] : Math.Sqrt(rest);
            }

            if (!(factor[row][row] > 1e-7 * Math.Sqrt(shape[row][row])))
            {
                return false;
            }
        }

        return true;
    }
}
