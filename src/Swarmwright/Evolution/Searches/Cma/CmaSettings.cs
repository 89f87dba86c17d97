namespace Swarmwright;

/// <summary>How the searches <c>cma</c> and <c>cma_mae</c> sample.</summary>
public sealed record CmaSettings
{
    [Key("How far the first samples stray from the design that they start at, as a share of each number's range.",
        Min = 0, AboveMin = true, Max = 1)]
    public double Step { get; init; } = 0.15;

    [Key("For `cma_mae`: how far the bar of a cell rises toward each design that passes it. Less stays longer with good cells, "
        + "and more moves on sooner to other kinds.", Min = 0, Max = 1)]
    public double LearningRate { get; init; } = 0.5;
}
