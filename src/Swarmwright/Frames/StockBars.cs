namespace Swarmwright;

/// <summary>A bar that is bought, and the members that are cut from it. Lengths are in m.</summary>
/// <param name="Length">The stock length, or that of its one member if that is longer.</param>
internal sealed record StockBar(Section Section, double Length)
{
    public List<Member> Members { get; } = [];

    /// <summary>The offcut and the sawdust.</summary>
    public double Waste => Math.Max(Length - Members.Sum(member => member.Length), 0);
}

/// <summary>Groups a frame's members into bars of stock length.</summary>
internal static class StockBars
{
    /// <summary>Positions are floats, so a member that is meant to fill a bar may be longer by this much.</summary>
    private const double Rounding = 1e-5;

    public static double LengthOf(Frame frame) => frame.Settings.StockLength * frame.Scene.Coordinates.MetersPerUnit ?? 6;

    /// <summary>
    /// The longest member goes first, into the bar that it leaves the least of. That needs at most 11/9 of the fewest bars that
    /// could do, and one more.
    /// </summary>
    public static List<StockBar> Of(Frame frame)
    {
        var (stock, kerf) = (LengthOf(frame), frame.Settings.Kerf * frame.Scene.Coordinates.MetersPerUnit ?? 0.003);
        var bars = new List<StockBar>();
        foreach (var alike in frame.Members.GroupBy(member => $"{member.Section}").OrderBy(group => -group.First().Section.Area))
        {
            var remainders = new SortedSet<(double Length, int Bar)>();
            foreach (var member in alike.OrderByDescending(member => member.Length))
            {
                // Bars are numbered from 1, so the zeros that an empty view gives are no bar.
                var (left, number) = remainders.GetViewBetween((member.Length - Rounding, 0), (double.MaxValue, 0)).Min;
                if (!remainders.Remove((left, number)))
                {
                    bars.Add(new StockBar(member.Section, member.Length > stock + Rounding ? member.Length : stock));
                    (left, number) = (bars[^1].Length, bars.Count);
                }

                bars[number - 1].Members.Add(member);
                remainders.Add((left - member.Length - kerf, number));
            }
        }

        return bars;
    }
}
