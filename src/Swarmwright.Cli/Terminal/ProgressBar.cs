using System.Diagnostics;
using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Swarmwright.Cli;

/// <summary>Shows how far a long job is, on stderr. A short job shows nothing, and never loads the drawing library.</summary>
internal static class ProgressBar
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan BetweenRedraws = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan BetweenLines = TimeSpan.FromSeconds(10);

    /// <param name="advance">Does a little of the job, and returns false when there is no more to do.</param>
    /// <param name="status">The share that is done, and a few words.</param>
    /// <param name="plain">Prints lines and no bar, because results are going to the same screen.</param>
    public static void Run(Func<bool> advance, Func<(double Share, string Text)> status, bool plain = false)
    {
        if (!AdvanceFor(Quiet, advance))
        {
            return;
        }

        if (!plain && !Console.IsErrorRedirected)
        {
            Draw(advance, status);
            return;
        }

        while (AdvanceFor(BetweenLines, advance))
        {
            Console.Error.WriteLine(status().Text);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Draw(Func<bool> advance, Func<(double Share, string Text)> status) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }).Progress()
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 24 }, new RemainingTimeColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                var task = context.AddTask("starting", maxValue: 1);
                do
                {
                    var (share, text) = status();
                    (task.Value, task.Description) = (share, Markup.Escape(text));
                }
                while (AdvanceFor(BetweenRedraws, advance));
            });

    private static bool AdvanceFor(TimeSpan time, Func<bool> advance)
    {
        for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < time;)
        {
            if (!advance())
            {
                return false;
            }
        }

        return true;
    }
}
