namespace Swarmwright;

/// <summary>
/// The soft archive of CMA-MAE. Each cell has a bar, which starts at the lowest fitness of the founders and rises part of the way
/// toward each design that passes it. So a cell that is seldom reached has much to gain, and a crowded one little.
/// </summary>
internal sealed class CellBars(double learningRate)
{
    private readonly Dictionary<int, double> bars = [];
    private double floor = double.PositiveInfinity;

    /// <summary>No design has passed a bar yet.</summary>
    public bool IsEmpty => bars.Count == 0;

    /// <summary>Lowers the bar of the untouched cells to the worst of these designs that meets the requirements.</summary>
    public void LowerFloor(IEnumerable<Design> designs) =>
        floor = designs.Where(design => design.Score.IsFeasible).Select(design => design.Score.Fitness).Append(floor).Min();

    /// <summary>Like <see cref="Score.Merit"/>, with the fitness counted from the bar of a cell.</summary>
    public (double Nearness, double AboveBar) GainOf(Score score, int cell) =>
        (score.Merit.Nearness, score.Fitness - bars.GetValueOrDefault(cell, floor));

    /// <returns>Its gain, before the bar rose.</returns>
    public (double Nearness, double AboveBar) Raise(Score score, int cell)
    {
        var gain = GainOf(score, cell);
        if (score.IsFeasible && gain.AboveBar > 0)
        {
            bars[cell] = bars.GetValueOrDefault(cell, floor) + learningRate * gain.AboveBar;
        }

        return gain;
    }
}
