using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Swarmwright;

/// <summary>
/// What one watcher has seen of one run. A failure is kept until the state is read, so that it counts against the term that
/// reads it and the run itself goes on.
/// </summary>
internal sealed class WatcherState
{
    private readonly Watcher watcher;
    private readonly Probe probe;
    private object? state;
    private int step;
    private ExceptionDispatchInfo? failure;

    public WatcherState(Watcher watcher, Probe probe)
    {
        (this.watcher, this.probe, step) = (watcher, probe, probe.Simulation.StepsDone);
        Advance(isStart: true, missedSteps: step > 0);
    }

    public object? Read()
    {
        CatchUp();
        failure?.Throw();
        return state;
    }

    public void CatchUp()
    {
        var steps = probe.Simulation.StepsDone - step;
        if (steps > 0 && failure is null)
        {
            step += steps;
            Advance(isStart: false, missedSteps: steps > 1);
        }
    }

    [SuppressMessage("Design", "CA1031", Justification = "It is thrown again when the state is read.")]
    private void Advance(bool isStart, bool missedSteps)
    {
        try
        {
            state = missedSteps && !watcher.MaySkipSteps
                ? throw new InputException(
                    "probe", "a watcher has missed steps; call Watch before the first, and step by Probe.Step")
                : isStart ? watcher.Start(probe) : watcher.Update(state, probe);
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }
}
