using System.ComponentModel;
using System.Diagnostics;

namespace Swarmwright.Benchmarks;

/// <summary>Builds C++ programs in a temporary folder, and runs them.</summary>
internal sealed class PeerPrograms : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("swarmwright-peers-").FullName;

    /// <summary>Null if the program is missing or fails.</summary>
    public static string? Output(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>Null, with a note on stderr, if it cannot be built here.</summary>
    public string? Build(string source, string needs, params string[] libraries)
    {
        var program = Path.Combine(Folder, Path.GetFileNameWithoutExtension(source));
        if (Output("g++", ["-std=c++17", "-O3", "-march=native", "-fno-math-errno", "-w", "-fmax-errors=1", "-o", program,
            source, .. libraries]) is not null)
        {
            return program;
        }

        Console.Error.WriteLine($"{Path.GetFileName(source)} is left out: it needs {needs}.");
        return null;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
