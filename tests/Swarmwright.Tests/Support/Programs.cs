using System.Diagnostics;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>Runs the swarm command, and the other programs whose readers check our files.</summary>
internal static class Programs
{
    /// <summary>All formats, less those of ffmpeg where it is not installed.</summary>
    public static IEnumerable<StructureFormat> WritableFormats => StructureFormat.All
        .Where(format => format.Library != NativeDependency.Ffmpeg || NativeDependency.FindFfmpeg() is not null);

    public static Outcome Swarm(string folder, params string[] arguments) => Finish(StartSwarm(folder, arguments));

    public static Process StartSwarm(string folder, string[] arguments, params (string Name, string Value)[] environment) =>
        Start("dotnet", folder, [Path.Combine(AppContext.BaseDirectory, "swarm.dll"), .. arguments], environment);

    /// <summary>Runs a script of <c>tests/readers</c>. Skips the test where its packages are not installed.</summary>
    public static Outcome Node(string script, params string[] arguments)
    {
        Assert.SkipUnless(Directory.Exists(Checkout.PathOf("tests/readers/node_modules")), "scripts/test installs the readers.");
        return Run("node", [Checkout.PathOf($"tests/readers/{script}"), .. arguments]);
    }

    /// <summary>Runs a program on the PATH. Skips the test where it is not installed.</summary>
    public static Outcome Run(string program, params string[] arguments)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, program))), $"{program} is not installed.");
        return Finish(Start(program, Path.GetTempPath(), arguments, []));
    }

    public static Outcome Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            if (!process.WaitForExit(TimeSpan.FromMinutes(5)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail($"{process.StartInfo.FileName} {string.Join(' ', process.StartInfo.ArgumentList)} hangs.");
            }

            return new Outcome(process.ExitCode, output.Result, error.Result);
        }
    }

    public static Process Start(string program, string folder, string[] arguments, (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }
}
