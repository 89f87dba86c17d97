namespace Swarmwright;

/// <summary>
/// Reads the measures of docs/flock-dynamics.md off a simulation of any model, and never changes the run. What several of
/// them share is worked out once in a step, and only if one asks.
/// </summary>
/// <param name="withGraph">
/// Also follows the predicate graph, which costs a flock many times its flight. Edge turnover is that since the last reading.
/// </param>
public sealed class Probe(Simulation simulation, bool withGraph = false)
{
    private readonly GraphProbe? graph = withGraph ? new GraphProbe(simulation) : null;
    private readonly List<AgentState> active = [];
    private readonly FlockFinder finder = new();
    private int step = -1;
    private Motion? motion;
    private IReadOnlyList<int>? flockSizes;

    /// <summary>The columns of <c>swarm measure</c>, such as <c>polarization</c> and <c>flocks</c>.</summary>
    public static IReadOnlyList<string> Measures { get; } = [.. StepMeasure.All.Select(measure => measure.Name)];

    internal Simulation Simulation => simulation;

    /// <summary>The agents that are not dormant, by id.</summary>
    internal List<AgentState> Active
    {
        get
        {
            if (step != simulation.StepsDone)
            {
                (step, motion, flockSizes) = (simulation.StepsDone, null, null);
                active.Clear();
                active.AddRange(simulation.Structure.Agents);
                active.RemoveAll(agent => agent.IsDormant);
            }

            return active;
        }
    }

    internal Motion Motion => Active is var agents && motion is { } known ? known : (motion = Motion.Of(agents)).Value;

    /// <summary>The largest first. The list is reused in the next step.</summary>
    internal IReadOnlyList<int> FlockSizes =>
        Active is var agents && flockSizes is { } known ? known : flockSizes = finder.Sizes(agents, simulation.Structure.Types);

    internal GraphShape Graph => graph?.Shape ?? default;

    /// <summary>The value of one of <see cref="Measures"/> after the last step.</summary>
    /// <exception cref="InputException">There is no such measure, or it needs the graph and this probe has none.</exception>
    public double Read(string measure) => StepMeasure.IndexOf(measure) switch
    {
        < 0 => throw new InputException(
            Wording.Quote(measure), $"unknown measure; {Wording.Suggest(measure, Measures)}"),
        var index when index >= StepMeasure.FirstOfGraph && graph is null =>
            throw new InputException(Wording.Quote(measure), "only a probe that is made with `withGraph: true` measures this"),
        var index => StepMeasure.All[index].Read(this),
    };

    /// <summary>Fills in one value for each of <see cref="StepMeasure.All"/>. Without a graph, its measures are 0.</summary>
    internal void Read(Span<double> values)
    {
        for (var column = 0; column < values.Length; column++)
        {
            values[column] = StepMeasure.All[column].Read(this);
        }
    }
}
