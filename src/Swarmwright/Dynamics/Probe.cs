namespace Swarmwright;

/// <summary>
/// A simulation as measures see it. What several of them share is worked out once in a step, and only if one asks. It reads
/// nothing but the simulation's public face, so it works for every model and cannot change a run.
/// </summary>
/// <param name="withGraph">Without it, the measures of the predicate graph read 0.</param>
internal sealed class Probe(Simulation simulation, bool withGraph = false)
{
    private readonly GraphProbe? graph = withGraph ? new GraphProbe(simulation) : null;
    private readonly List<AgentState> active = [];
    private readonly FlockFinder finder = new();
    private int step = -1;
    private Motion? motion;
    private IReadOnlyList<int>? flockSizes;

    public Simulation Simulation => simulation;

    /// <summary>The agents that are not dormant, by id.</summary>
    public List<AgentState> Active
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

    public Motion Motion => Active is var agents && motion is { } known ? known : (motion = Motion.Of(agents)).Value;

    /// <summary>The largest first. The list is reused in the next step.</summary>
    public IReadOnlyList<int> FlockSizes =>
        Active is var agents && flockSizes is { } known ? known : flockSizes = finder.Sizes(agents, simulation.Structure.Types);

    public GraphShape Graph => graph?.Shape ?? default;

    /// <summary>Fills in one value for each of <see cref="StepMeasure.All"/>.</summary>
    public void Read(Span<double> values)
    {
        for (var column = 0; column < values.Length; column++)
        {
            values[column] = StepMeasure.All[column].Read(this);
        }
    }
}
