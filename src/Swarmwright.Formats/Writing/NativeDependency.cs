using System.Reflection;
using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>A native library that some formats need, and that an older system may be unable to load.</summary>
/// <param name="Owner">The assembly that calls it. A function, so that only a format that needs it loads that.</param>
/// <param name="Needs">What it asks of this system.</param>
internal sealed record NativeDependency(string Name, string File, Func<Assembly> Owner, string Needs)
{
    public static NativeDependency Rhino { get; } = new(
        "Rhino",
        "librhino3dm_native",
        () => typeof(global::Rhino.FileIO.File3dm).Assembly,
        OperatingSystem.IsWindows() ? "the Visual C++ runtime"
        : OperatingSystem.IsMacOS() ? "macOS 14.5"
        : RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "glibc 2.38" : "glibc 2.33");

    public static NativeDependency Skia { get; } = new(
        "Skia",
        "libSkiaSharp",
        () => typeof(SkiaSharp.SKBitmap).Assembly,
        OperatingSystem.IsWindows() ? "64-bit Windows" : OperatingSystem.IsMacOS() ? "macOS 12" : "glibc 2.27");

    /// <summary>.NET lists every place where it looked. The line about a file that it found says what is wrong.</summary>
    public static string CauseOf(Exception loadError)
    {
        var lines = loadError.Message.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Skip(1).FirstOrDefault(line => !line.Contains("no such file", StringComparison.OrdinalIgnoreCase))
            ?? lines[0].Split(". ")[0];
    }

    /// <returns>Why it cannot be loaded, or null if it can.</returns>
    public string? FindFault()
    {
        try
        {
            NativeLibrary.Load(File, Owner(), searchPath: null);
            return null;
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            return $"{Name}'s native library, which needs {Needs}, does not load here ({CauseOf(error)})";
        }
    }

    /// <exception cref="IOException">It cannot be loaded.</exception>
    public void Require(string path)
    {
        if (FindFault() is { } fault)
        {
            throw new IOException($"{path}: not written: {fault}");
        }
    }
}
