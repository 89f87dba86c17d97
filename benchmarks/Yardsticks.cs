using System.Globalization;
using System.Runtime.Intrinsics.X86;
using System.Text.RegularExpressions;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>Builds and runs the C++ flocks. One that cannot be built here is absent, with a note on stderr.</summary>
internal sealed partial class Yardsticks : IDisposable
{
    private readonly PeerPrograms peers = new();
    private readonly string? nanoflann;
    private readonly string? ceiling;

    public Yardsticks()
    {
        nanoflann = peers.Build(Checkout.PathOf("benchmarks/peers/nanoflann_flock.cpp"), "g++ and libnanoflann-dev");
        if (!Avx512F.IsSupported)
        {
            Console.Error.WriteLine("The ceiling is left out: it needs AVX-512.");
        }
        else if (Checkout.Shared("yardsticks/ceiling.cpp") is { } source)
        {
            ceiling = peers.Build(source, "g++");
        }
    }

    public FlockRate? Nanoflann(int agents, double edge, int steps) =>
        nanoflann is not null
            && PeerPrograms.Output(nanoflann, $"{agents}", $"{edge}", $"{steps}")?.Split(' ')
                is [var rate, var inRange, var seen]
            ? new FlockRate(Number(rate), Number(inRange), Number(seen))
            : null;

    /// <summary>The fastest of the ceiling's methods at each size.</summary>
    public Dictionary<int, FlockRate?> Ceiling() =>
        CeilingRow().Matches((ceiling is null ? null : PeerPrograms.Output(ceiling)) ?? "")
            .GroupBy(
                row => (int)Number(row.Groups[1].Value),
                row => new FlockRate(Number(row.Groups[2].Value) * 1e6, Number(row.Groups[3].Value), 0))
            .ToDictionary(size => size.Key, FlockRate? (size) => size.MaxBy(rate => rate.PerSecond));

    public void Dispose() => peers.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"N=(\d+)\s+([\d.]+) M/s.*neighbours_at_end=([\d.]+)")]
    private static partial Regex CeilingRow();
}
