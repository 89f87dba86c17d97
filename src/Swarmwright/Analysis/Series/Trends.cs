namespace Swarmwright;

/// <summary>
/// Cuts a series into level and sloping pieces. Optimal partitioning gives the best cuts for each price of a piece, and an
/// information criterion picks among them. It takes the noise for autoregressive: a swarm's next step is much like its last,
/// and a test for independent noise would call every wobble a phase.
/// </summary>
internal sealed class Trends
{
    /// <summary>The search works on this many bins of the whole series. Cuts are then moved to the best single value.</summary>
    private const int Bins = 400;

    /// <summary>Noise may be correlated over this share of the whole series. What lasts longer is a change.</summary>
    private const double CorrelationTime = 1.0 / 40;

    private readonly double[] values;

    /// <summary>Running sums of x, t·x and x², so that any piece is fitted at once.</summary>
    private readonly (double Plain, double Timed, double Squared)[] sums;

    private Trends(double[] values)
    {
        this.values = values;
        sums = new (double, double, double)[values.Length + 1];
        foreach (var (time, value) in values.Index())
        {
            sums[time + 1] = (sums[time].Plain + value, sums[time].Timed + time * value, sums[time].Squared + value * value);
        }
    }

    /// <param name="whole">The length of the series of which these values are a stretch.</param>
    /// <param name="tolerance">The least change that counts.</param>
    public static IEnumerable<(int From, int To, PhaseKind Kind)> Find(double[] values, int whole, double tolerance)
    {
        if (values.Length == 0)
        {
            return [];
        }

        var width = Math.Min((whole + Bins - 1) / Bins, values.Length);
        var coarse = new Trends([.. values.Chunk(width).Take(values.Length / width).Select(bin => bin.Average())]);
        var chosen = coarse.Choose(Math.Max(Math.Exp(-width / (CorrelationTime * whole)), 0.5), tolerance);
        List<Piece> pieces = [.. chosen.Select(piece => piece with { From = piece.From * width, To = piece.To * width })];
        pieces[^1] = pieces[^1] with { To = values.Length };
        var fine = new Trends(values);
        fine.MoveCuts(pieces, 2 * width);
        fine.DropShortPieces(pieces, 5 * width, tolerance);
        return fine.Classify(pieces, tolerance);
    }

    private List<Piece> Choose(double maxCorrelation, double tolerance)
    {
        var (count, total) = (values.Length, Fit(new Piece(0, values.Length, false)).Misfit);
        return Enumerable.Range(0, 22).Select(rung => Partition(total * Math.Pow(0.6, rung) + 1e-18)).MinBy(pieces =>
            count * Math.Log(UnexplainedSquares(pieces, maxCorrelation) / count + Math.Pow(tolerance / 20, 2))
            + pieces.Sum(piece => piece.Slopes ? 6 : 4) * Math.Log(count + 10))!;
    }

    private List<Piece> Partition(double price)
    {
        var best = new (double Cost, Piece Last)[values.Length + 1];
        for (var to = 1; to <= values.Length; to++)
        {
            best[to] = (double.PositiveInfinity, new Piece(0, to, false));
            for (var from = 0; from <= to - 3; from++)
            {
                var (level, gain, _) = Line(from, to);
                var slopes = gain > price / 2;
                var cost = best[from].Cost + level + price + (slopes ? price / 2 - gain : 0);
                best[to] = cost < best[to].Cost ? (cost, new Piece(from, to, slopes)) : best[to];
            }
        }

        var pieces = new List<Piece>();
        for (var to = values.Length; to > 0; to = pieces[0].From)
        {
            pieces.Insert(0, best[to].Last);
        }

        return pieces;
    }

    /// <summary>
    /// The sum of squared residuals of the pieces, less what a first-order autoregression explains.
    /// </summary>
    private double UnexplainedSquares(List<Piece> pieces, double maxCorrelation)
    {
        double squares = 0, products = 0, last = 0;
        foreach (var piece in pieces)
        {
            var (mean, slope, _) = Fit(piece);
            for (var time = piece.From; time < piece.To; time++)
            {
                var residual = values[time] - mean - slope * (time - (piece.From + piece.To - 1) / 2.0);
                (squares, products, last) = (squares + residual * residual, products + residual * last, residual);
            }
        }

        var correlation = squares > 0 ? Math.Clamp(products / squares, 0, maxCorrelation) : 0;
        return squares * (1 + correlation * correlation) - 2 * correlation * products;
    }

    private void MoveCuts(List<Piece> pieces, int reach)
    {
        for (var index = 1; index < pieces.Count; index++)
        {
            var cut = pieces[index].From;
            (pieces[index - 1], pieces[index]) = BestCut(pieces[index - 1], pieces[index], cut - reach, cut + reach);
        }
    }

    /// <summary>
    /// A jump within a bin makes a short piece of its own, which its neighbors explain as well once they can meet there.
    /// </summary>
    private void DropShortPieces(List<Piece> pieces, int longest, double tolerance)
    {
        for (var index = pieces.Count - 2; index > 0; index--)
        {
            var own = pieces[index];
            var (left, right) = BestCut(pieces[index - 1], pieces[index + 1], own.From, own.To);
            var loss = Fit(left).Misfit + Fit(right).Misfit - pieces.GetRange(index - 1, 3).Sum(piece => Fit(piece).Misfit);
            if (own.To - own.From <= longest && loss < tolerance * tolerance * (own.To - own.From))
            {
                (pieces[index - 1], pieces[index + 1]) = (left, right);
                pieces.RemoveAt(index);
            }
        }
    }

    /// <summary>The two pieces with the cut between them, from the first place to the last, at which they fit best.</summary>
    private (Piece Left, Piece Right) BestCut(Piece left, Piece right, int first, int last)
    {
        var cut = Enumerable.Range(first, last - first + 1).Where(at => at > left.From + 1 && at < right.To - 1)
            .DefaultIfEmpty(left.To).MinBy(at => Fit(left with { To = at }).Misfit + Fit(right with { From = at }).Misfit);
        return (left with { To = cut }, right with { From = cut });
    }

    /// <summary>Gives each piece its kind, and merges neighbors of one kind into a phase.</summary>
    private List<(int From, int To, PhaseKind Kind)> Classify(List<Piece> pieces, double tolerance)
    {
        var named = new List<(int From, int To, PhaseKind Kind)>();
        foreach (var piece in pieces)
        {
            var (mean, slope, _) = Fit(piece);
            var kind = Math.Abs(slope) * (piece.To - piece.From) < tolerance
                ? PhaseKind.Steady
                : slope > 0 ? PhaseKind.Rising : PhaseKind.Falling;
            if (named is [.., var last] && last.Kind == kind
                && (kind != PhaseKind.Steady || Math.Abs(Fit(new Piece(last.From, last.To, false)).Mean - mean) < tolerance))
            {
                named[^1] = last with { To = piece.To };
            }
            else
            {
                named.Add((piece.From, piece.To, kind));
            }
        }

        return named;
    }

    private (double Mean, double Slope, double Misfit) Fit(Piece piece)
    {
        var (level, gain, slope) = Line(piece.From, piece.To);
        var mean = (sums[piece.To].Plain - sums[piece.From].Plain) / (piece.To - piece.From);
        return piece.Slopes ? (mean, slope, level - gain) : (mean, 0, level);
    }

    /// <summary>The squared error of a constant fit, how much less that of a linear fit is, and the line's slope.</summary>
    private (double Level, double Gain, double Slope) Line(int from, int to)
    {
        double count = to - from, plain = sums[to].Plain - sums[from].Plain;
        var covariance = sums[to].Timed - sums[from].Timed - plain * (from + to - 1) / 2;
        var slope = count > 1 ? covariance * 12 / (count * (count * count - 1)) : 0;
        return (Math.Max(sums[to].Squared - sums[from].Squared - plain * plain / count, 0), slope * covariance, slope);
    }

    private readonly record struct Piece(int From, int To, bool Slopes);
}
