namespace Swarmwright;

/// <summary>A stretch that oscillates. Places and the period are counted in values of the series.</summary>
internal sealed record Wave(int From, int To, double Period, double Amplitude);

/// <summary>
/// Finds where a series repeats itself. In noise, drift and jumps, values differ at least as much over a lag as over half of it.
/// Only in an oscillation do they differ much less, whatever the shape of the wave and however its phase wanders, which a
/// spectrum would smear. Each octave of lags is tried on the series averaged down to 8 to 15 values a period.
/// </summary>
internal static class Oscillations
{
    /// <summary>
    /// The logarithm of the ratio of those squared differences counts from here on, and up to the second number.
    /// </summary>
    private const double LeastContrast = 1, MostContrast = 4;

    /// <param name="tolerance">The least change that counts.</param>
    /// <returns>In the order of time, and not overlapping.</returns>
    public static IEnumerable<Wave> Find(double[] values, double tolerance)
    {
        var found = new List<Wave>();
        var coarse = values;
        for (var width = 1; coarse.Length >= 16; width *= 2)
        {
            for (var lag = width == 1 ? 4 : 8; lag < 16 && 2 * lag <= coarse.Length; lag++)
            {
                // A period of very few values lies too far from any whole lag, and may show only in an odd multiple.
                var periods = ((double[])[1, 3, 5]).Select(multiple => lag * width / multiple)
                    .Where((period, index) => index == 0 || period is > 3.4 and < 8);
                found.AddRange(Repeats(coarse, lag, tolerance)
                    .SelectMany(_ => periods, (run, period) => Measure(values, run.From * width, run.To * width, period))
                    .OfType<Wave>().Where(wave => wave.Amplitude > tolerance / 8));
            }

            coarse = [.. coarse.Chunk(2).Take(coarse.Length / 2).Select(pair => pair.Average())];
        }

        // Neighboring lags and odd multiples of a period find the same stretch. The one that explains most has it.
        var kept = new List<Wave>();
        foreach (var wave in found.OrderByDescending(wave => wave.Amplitude * wave.Amplitude * (wave.To - wave.From)))
        {
            var free = kept.Aggregate(Extend(values, wave), (own, other) => other.To <= own.From || other.From >= own.To ? own
                : other.From - own.From > own.To - other.To ? own with { To = other.From } : own with { From = other.To });
            if (free.To - free.From >= 1.9 * free.Period)
            {
                kept.Add(free);
            }
        }

        return Join(kept.OrderBy(wave => wave.From), values.Length);
    }

    /// <summary>The runs whose contrast adds up to more than chance gives in a series of this length.</summary>
    private static IEnumerable<(int From, int To)> Repeats(double[] values, int lag, double tolerance)
    {
        var count = values.Length - lag;
        double[] whole = new double[count + 1], half = new double[count + 1];
        for (var at = 0; at < count; at++)
        {
            var (first, middle, last) = (values[at], values[at + lag / 2], values[at + lag]);
            whole[at + 1] = whole[at] + (last - first) * (last - first);
            half[at + 1] = half[at] + ((middle - first) * (middle - first) + (last - middle) * (last - middle)) / 2;
        }

        var (certain, blur) = (Math.Max(lag, 10) * (1.6 + 0.4 * Math.Log(count / (double)lag)), Math.Pow(tolerance / 8, 2) * lag);
        var (start, end, sum, peak) = (0, 0, 0.0, 0.0);
        for (var at = 0; at < count; at++)
        {
            var from = Math.Clamp(at - lag / 2, 0, count - lag);
            var contrast = Math.Log((half[from + lag] - half[from] + blur) / (whole[from + lag] - whole[from] + blur));
            sum += Math.Min(contrast, MostContrast) - LeastContrast;
            (peak, end) = sum > peak ? (sum, at + 1) : (peak, end);
            if (sum <= Math.Max(peak - 2.5 * lag, 0) || at == count - 1)
            {
                if (peak > certain)
                {
                    yield return (start, end + lag);
                }

                (start, sum, peak) = (at + 1, 0, 0);
            }
        }
    }

    /// <summary>Corrects the period by how far the phase of a fitted sine slips from one half period to the next.</summary>
    /// <returns>Null if the guess was not near a period of the series.</returns>
    private static Wave? Measure(double[] values, int from, int to, double guess)
    {
        var (period, amplitude) = (guess, 0.0);
        for (var round = 0; round < 3; round++)
        {
            var (length, hop) = (Math.Max((int)Math.Round(period), 4), Math.Max((int)(period / 2), 1));
            if (to - from < length + hop)
            {
                return null;
            }

            Complex[] swings =
                [.. Enumerable.Range(0, (to - from - length) / hop + 1)
                    .Select(part => Fit(values, from + part * hop, length, period).Swing)];
            var slip = swings.Zip(swings.Skip(1))
                .Aggregate(Complex.Zero, (sum, pair) => sum + pair.Second * Complex.Conjugate(pair.First));
            (period, amplitude) = (1 / (1 / period + slip.Phase / Math.Tau / hop), swings.Average(swing => swing.Magnitude));
            if (Math.Abs(period / guess - 1) > 0.25)
            {
                return null;
            }
        }

        return new Wave(from, to, period, amplitude);
    }

    /// <summary>Least squares for level + the real part of swing × e^(2πi t / period).</summary>
    private static (double Level, Complex Swing) Fit(double[] values, int from, int length, double period)
    {
        Complex turns = 0, doubled = 0, product = 0;
        var total = 0.0;
        for (var at = from; at < from + length; at++)
        {
            var turn = Turn(at, period);
            (turns, doubled, product, total) =
                (turns + turn, doubled + turn * turn, product + turn * values[at], total + values[at]);
        }

        (doubled, product) = (doubled - turns * turns / length, product - turns * total / length);
        var norm = length - turns.Magnitude * turns.Magnitude / length;
        var swing = 2 * (norm * Complex.Conjugate(product) - Complex.Conjugate(doubled) * product)
            / (norm * norm - Math.Pow(doubled.Magnitude, 2));
        return ((total - (swing * turns).Real) / length, swing);
    }

    private static Complex Turn(int at, double period) => Complex.FromPolarCoordinates(1, Math.Tau * at / period);

    /// <summary>Moves each end to where a sine stops fitting better than a level does.</summary>
    private static Wave Extend(double[] values, Wave wave)
    {
        var length = Math.Min((int)(1.5 * wave.Period), wave.To - wave.From);
        return wave with { From = Edge(wave.From, wave.From, -1), To = Edge(wave.To - 1, wave.To - length, 1) + 1 };

        int Edge(int known, int fitFrom, int outward)
        {
            var (level, swing) = Fit(values, fitFrom, length, wave.Period);
            var (far, near) = (Math.Clamp(known + outward * length, 0, values.Length - 1), known - outward * length / 2);
            var (best, least, count, sum, squares, spared) = (far, 0.0, 0, 0.0, 0.0, 0.0);
            for (var at = far; at != near; at -= outward)
            {
                (count, sum, squares) = (count + 1, sum + values[at], squares + values[at] * values[at]);
                spared += Math.Pow(values[at] - level - (swing * Turn(at, wave.Period)).Real, 2);
                var change = squares - sum * sum / count - spared;
                (best, least) = change < least ? (at - outward, change) : (best, least);
            }

            return best;
        }
    }

    /// <summary>A gap of less than half a period is no phase, and a wave that goes on after it is the same wave.</summary>
    private static List<Wave> Join(IEnumerable<Wave> waves, int length)
    {
        var joined = new List<Wave>();
        foreach (var wave in waves)
        {
            var end = joined is [.., var before] ? before.To : 0;
            var own = wave with
            {
                From = wave.From - end < wave.Period / 2 ? end : wave.From,
                To = length - wave.To < wave.Period / 2 && wave == waves.Last() ? length : wave.To,
            };
            if (joined is [.., var last] && own.From == end && Math.Abs(own.Period / last.Period - 1) < 0.15)
            {
                var share = (own.To - own.From) / (double)(own.To - last.From);
                joined[^1] = new Wave(last.From, own.To, double.Lerp(last.Period, own.Period, share),
                    double.Lerp(last.Amplitude, own.Amplitude, share));
            }
            else
            {
                joined.Add(own);
            }
        }

        return joined;
    }
}
