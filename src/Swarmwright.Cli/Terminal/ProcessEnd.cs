using System.Runtime.InteropServices;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>However the program ends, it leaves no unfinished file, and each store is whole in its one file.</summary>
internal static partial class ProcessEnd
{
    /// <summary>Held so that they are never collected.</summary>
    private static readonly List<PosixSignalRegistration> Registrations = [];
    private static bool hasAbandonedWork;

    /// <summary>Raised when a signal is about to end the program, after the last write to a store.</summary>
    public static event Action? Abandoning;

    public static void WatchSignals() => Registrations.AddRange(
        new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT }
            .Select(signal => PosixSignalRegistration.Create(signal, Handle)));

    /// <summary>Gives up the files that other threads are still writing. Nothing can be written afterward.</summary>
    public static void AbandonWork()
    {
        hasAbandonedWork = true;
        OutputFile.AbandonAll();
    }

    /// <summary>
    /// The last call of the program. An ordinary exit tears native libraries down, which would crash a thread that was abandoned
    /// inside one.
    /// </summary>
    public static int Finish(int exitCode)
    {
        if (hasAbandonedWork && !OperatingSystem.IsWindows())
        {
            ExitAtOnce(exitCode);
        }

        return exitCode;
    }

    /// <summary>Handlers run in reverse order of their registration, so this one has the last word.</summary>
    private static void Handle(PosixSignalContext context)
    {
        context.Cancel = Interruption.Request(context.Signal);
        if (!context.Cancel)
        {
            OutputFile.AbandonAll();
            Store.CloseAll();
            Abandoning?.Invoke();
        }
    }

    [LibraryImport("libc", EntryPoint = "_exit")]
    private static partial void ExitAtOnce(int exitCode);
}
