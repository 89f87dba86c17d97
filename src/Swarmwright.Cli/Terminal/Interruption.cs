using System.Runtime.InteropServices;

namespace Swarmwright.Cli;

/// <summary>While it lives, the first Ctrl-C is a request to stop and keep the results. A second one ends the program.</summary>
internal sealed class Interruption : IDisposable
{
    private static volatile Interruption? current;

    /// <summary>Never disposed, since a signal may come at any moment.</summary>
    private readonly CancellationTokenSource source = new();
    private readonly bool takesEverySignal;

    /// <param name="takesEverySignal">SIGTERM and a closed terminal are requests to stop too.</param>
    public Interruption(bool takesEverySignal = false) => (this.takesEverySignal, current) = (takesEverySignal, this);

    public CancellationToken Token => source.Token;

    /// <returns>Whether a command will stop by itself, so that the signal need not end the program.</returns>
    public static bool Request(PosixSignal signal)
    {
        // A terminal that closes may send its signal twice.
        if (current is not { } waiting
            || !(signal == PosixSignal.SIGINT ? !waiting.source.IsCancellationRequested : waiting.takesEverySignal))
        {
            return false;
        }

        waiting.source.Cancel();
        return true;
    }

    public void Dispose() => current = null;
}
