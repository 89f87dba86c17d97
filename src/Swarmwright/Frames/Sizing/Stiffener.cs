namespace Swarmwright;

/// <summary>
/// Thickens beams where that pays most against a deflection or the inverse of a buckling factor. Either is a sum of work
/// over the beams, and while the forces stay as they are, each term falls as its beam grows stiffer. At a given price for
/// that work every beam has a cheapest section, and the lowest price that meets the target is found by bisection.
/// </summary>
internal sealed class Stiffener(SizedBeam[] beams)
{
    private readonly Choice[] choices = new Choice[beams.Length];

    // The choices that a price within the bracket can still change come first. The changes of the rest are summed.
    private int open;
    private (double Work, double Weight) settled;
    private double present, weightShare;

    /// <summary>The work in each beam, with the section that was analyzed.</summary>
    public BeamWork[] Work { get; } = new BeamWork[beams.Length];

    /// <summary>How much the quantity rises by the weight of a unit more of each beam's area.</summary>
    public double[] WeightWork { get; } = new double[beams.Length];

    /// <summary>Raises the beams' next rungs until the quantity should be at the target, or as near as it pays.</summary>
    public void Lower(double quantity, double target)
    {
        // Weight moves a stiffer frame less.
        (present, weightShare) = (quantity, Math.Min(1, target / quantity * (target / quantity)));
        var volume = Open();
        if (Predict(0) <= target)
        {
            return;
        }

        var guess = volume / (2 * target);
        if (!Bisect(guess, target))
        {
            Open();
            var best = Predict(guess * 1e12);
            Bisect(guess, best + Math.Max(0.1 * (quantity - best), 1e-3 * Math.Abs(best)));
        }

        foreach (ref readonly var choice in choices.AsSpan())
        {
            choice.Beam.Next = choice.High;
        }
    }

    private double Open()
    {
        var volume = 0.0;
        (open, settled) = (beams.Length, default);
        for (var index = 0; index < beams.Length; index++)
        {
            var (beam, work) = (beams[index], Work[index]);
            var section = beam.Element.Properties;

            // A beam that does negative work is not thickened to do more of it.
            var turning = work.Turning.X + work.Turning.Y + work.Turning.Z > 0 ? work.Turning : default;
            choices[index] = new()
            {
                Beam = beam,
                Axial = Math.Max(work.Axial, 0) * section.Areas.X,
                Turning = new(turning.X * section.Inertias.X, turning.Y * section.Inertias.Y, turning.Z * section.Inertias.Z),
                Weight = Math.Max(WeightWork[index], 0),
                Low = beam.Next,
                High = beam.Ladder.Top,
            };
            volume += beam.Volume;
        }

        return volume;
    }

    /// <summary>Leaves the answer in each choice's upper rung.</summary>
    private bool Bisect(double price, double target)
    {
        var (low, high, stride) = (0.0, double.PositiveInfinity, 4.0);
        while (open > 0 && high > 1.01 * low)
        {
            var isMet = Predict(price) <= target;
            (low, high) = isMet ? (low, price) : (price, high);
            Narrow(isMet);
            if (low > 0 && double.IsFinite(high))
            {
                price = Math.Sqrt(low * high);
            }
            else if (stride > 1e12)
            {
                break;
            }
            else
            {
                (price, stride) = (isMet ? price / stride : price * stride, stride * stride);
            }
        }

        return double.IsFinite(high);
    }

    private double Predict(double price)
    {
        var (work, weight) = settled;
        foreach (ref var choice in choices.AsSpan(0, open))
        {
            choice.Tried = price > 0 ? choice.FindCheapest(price, weightShare) : choice.Low;
            choice.AddChange(ref work, ref weight);
        }

        return (present + work) * Math.Max(1 + weight / present, 0.1);
    }

    private void Narrow(bool isMet)
    {
        for (var index = open - 1; index >= 0; index--)
        {
            ref var choice = ref choices[index];
            (isMet ? ref choice.High : ref choice.Low) = choice.Tried;
            if (choice.Low == choice.High)
            {
                choice.AddChange(ref settled.Work, ref settled.Weight);
                open--;
                (choice, choices[open]) = (choices[open], choice);
            }
        }
    }

    private struct Choice
    {
        public SizedBeam Beam;

        // The work times the area and the inertias that it was done in.
        public double Axial;
        public Double3 Turning;
        public double Weight;
        public int Low, High, Tried;

        public readonly void AddChange(ref double work, ref double weight)
        {
            var (tried, analyzed) = (Beam.Ladder[Tried], Beam.Element.Properties);
            work += WorkIn(tried) - WorkIn(analyzed);
            weight += Weight * (tried.Areas.X - analyzed.Areas.X);
        }

        public readonly int FindCheapest(double price, double weightShare)
        {
            var (ladder, perArea, low, high) = (Beam.Ladder, Beam.Element.Length / price + Weight * weightShare, Low, High);
            if (ladder.IsRange)
            {
                // The cost is convex in the rung. Most beams stay where they are, so that is tried first.
                for (var probe = low; low < high; probe = (low + high) / 2)
                {
                    var falls = Cost(ladder[probe + 1], perArea) < Cost(ladder[probe], perArea);
                    (low, high) = falls ? (probe + 1, high) : (low, probe);
                }

                return low;
            }

            var least = Cost(ladder[low], perArea);
            for (var rung = Low + 1; rung <= high; rung++)
            {
                var cost = Cost(ladder[rung], perArea);
                (low, least) = cost < least && Beam.Carries(rung) ? (rung, cost) : (low, least);
            }

            return low;
        }

        private readonly double Cost(SectionProperties section, double perArea) => perArea * section.Areas.X + WorkIn(section);

        private readonly double WorkIn(SectionProperties section) =>
            Axial * section.PerArea + Double3.Dot(Turning, section.PerInertia);
    }
}
