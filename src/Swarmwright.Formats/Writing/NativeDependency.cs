using System.Reflection;
using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>A native library or a program that some formats need, and that a system may lack or be unable to load.</summary>
/// <param name="FindFault">Tells why it cannot be used, or gives null if it can.</param>
internal sealed record NativeDependency(Func<string?> FindFault)
{
    public static NativeDependency Ffmpeg { get; } = new(() => FindFfmpeg() is null
        ? "this format needs the program ffmpeg, which is not on the PATH; install it from https://ffmpeg.org, "
            + "or write a .webp or numbered frames"
        : null);

    public static NativeDependency Rhino { get; } = Library(
        "Rhino",
        "librhino3dm_native",
        () => typeof(global::Rhino.FileIO.File3dm).Assembly,
        OperatingSystem.IsWindows() ? "the Visual C++ runtime"
        : OperatingSystem.IsMacOS() ? "macOS 14.5"
        : RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "glibc 2.38" : "glibc 2.33");

    public static NativeDependency Skia { get; } = Library(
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

    public static string? FindFfmpeg() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Where(Path.IsPathRooted).Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "ffmpeg.exe" : "ffmpeg"))
        .FirstOrDefault(File.Exists);

    /// <exception cref="IOException">It cannot be loaded.</exception>
    public void Require(string path)
    {
        if (FindFault() is { } fault)
        {
            throw new IOException($"{path}: not written: {fault}");
        }
    }

    /// <param name="owner">The assembly that calls it. A function, so that only a format that needs it loads that.</param>
    /// <param name="needs">What it asks of this system.</param>
    private static NativeDependency Library(string name, string file, Func<Assembly> owner, string needs) => new(() =>
    {
        try
        {
            NativeLibrary.Load(file, owner(), searchPath: null);
            return null;
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            return $"{name}'s native library, which needs {needs}, does not load here ({CauseOf(error)})";
        }
    });
}
