namespace Swarmwright;

/// <summary>
/// Follows a run step by step, for terms that cannot be read off its end. Terms that list the same one share it.
/// </summary>
public abstract class Watcher
{
    private protected Watcher()
    {
    }

    /// <summary>It may start late and miss steps, as one does that only compares a reading with the one before.</summary>
    internal bool MaySkipSteps { get; init; }

    internal abstract object? Start(Probe probe);

    internal abstract object? Update(object? state, Probe probe);
}

/// <summary>A watcher whose state is a <typeparamref name="T"/>. Each probe keeps a state of its own.</summary>
/// <param name="start">Gives the state before the first step.</param>
/// <param name="update">Gives the state after a step, from the one before.</param>
public sealed class Watcher<T>(Func<Probe, T> start, Func<T, Probe, T> update) : Watcher
{
    internal override object? Start(Probe probe) => start(probe);

    internal override object? Update(object? state, Probe probe) => update((T)state!, probe);
}
