namespace Swarmwright;

/// <summary>A number that is read off a simulation after a step. It is a column of every series and every sweep.</summary>
/// <param name="Label">For the axis of a plot.</param>
/// <param name="IsShare">It lies between 0 and 1.</param>
internal sealed record StepMeasure(string Name, string Label, Func<Probe, double> Read, bool IsShare = false)
{
    /// <summary>In the order of the columns, which scripts rely on: new ones go at the end.</summary>
    public static IReadOnlyList<StepMeasure> All { get; } =
    [
        new("agents", "agents", probe => probe.Simulation.AgentsAlive),
        new("neighborhood", "neighborhood", probe => probe.Simulation.Neighborhood, IsShare: true),
        new("dormant", "dormant agents", probe => probe.Simulation.AgentsDormant),
        new("elements", "elements", probe => probe.Simulation.ElementCount),
        new("polarization", "polarization", probe => probe.Motion.Polarization, IsShare: true),
        new("rotation", "rotation", probe => probe.Motion.Rotation, IsShare: true),
        new("spread", "spread", probe => probe.Motion.Spread),
        new("flocks", "flocks", probe => probe.FlockSizes.Count),
        new("largest_flock", "largest flock", probe => probe.FlockSizes is [var largest, ..] ? largest : 0),
        new("median_flock", "median flock", probe => probe.FlockSizes is [_, ..] sizes ? sizes[sizes.Count / 2] : 0),
        new("loners", "loners", probe => probe.FlockSizes.Count(size => size == 1)),
        new("degree", "mean degree", probe => probe.Graph.Degree),
        new("components", "components", probe => probe.Graph.Components),
        new("edge_turnover", "edge turnover", probe => probe.Graph.Turnover, IsShare: true),
    ];

    /// <summary>The measures from here on need every edge, which costs a flock many times its flight.</summary>
    public static int FirstOfGraph { get; } = IndexOf("degree");

    public static int Neighborhood { get; } = IndexOf("neighborhood");

    /// <summary>Its place in <see cref="All"/>, or -1.</summary>
    public static int IndexOf(string name) =>
        All.Select(measure => measure.Name).ToList().FindIndex(own => own.Equals(name, StringComparison.OrdinalIgnoreCase));
}
