namespace Swarmwright;

/// <summary>A design that has grown to its end, as terms see it. For one thread.</summary>
internal sealed class Trial(Experiment experiment, Simulation simulation)
{
    /// <summary>Agent-steps, neighbors seen and elements built in one unit of <see cref="Work"/>.</summary>
    private const double UnitOfWork = 150_000;

    private readonly Dictionary<Type, object> measured = [];

    public Experiment Experiment => experiment;

    public Simulation Simulation => simulation;

    public Structure Structure => simulation.Structure;

    /// <summary>t. It stands for the seconds of the papers, which no other computer could repeat.</summary>
    public double Work => (simulation.AgentSteps + simulation.NeighborsSeen + ElementsBuilt) / UnitOfWork;

    /// <summary>n_c, with pieces of trace and elements since removed.</summary>
    public int ElementsBuilt => simulation.Model.Census.EverBuilt;

    public Coverage Coverage => Once(trial => new Coverage(trial.Structure, trial.Experiment.Target.Grid));

    /// <summary>Null in an experiment with no curve.</summary>
    public CurveError? CurveError { get; } = experiment.Curve is { } curve ? new(curve, simulation.Scene.Dt) : null;

    public void Step()
    {
        simulation.Step();
        CurveError?.Note(simulation.StepsDone, simulation.Neighborhood);
    }

    /// <summary>Takes a measurement that several terms share only once. Its type tells it from others.</summary>
    public T Once<T>(Func<Trial, T> measure) where T : notnull =>
        (T)(measured.GetValueOrDefault(typeof(T)) ?? (measured[typeof(T)] = measure(this)));
}
