using System.Diagnostics;
using System.Text.Json;
using Swarmwright.Formats;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>
/// Fuses a tree of 5,000 segments into a 100 mm print, against manifold-3d's union of the same segments. Our time is that of
/// the whole job, reduction included; the peer's is that of the union alone. Peak memory is that of the process, so run this
/// benchmark by itself to read it.
/// </summary>
internal sealed class FuseBenchmark : IBenchmark
{
    private const int Segments = 5000;

    public string Name => "fuse";

    public void Run()
    {
        var tree = new Sketch().Tree(new Random(1), Segments, forkEvery: 12, radius: 1.5f).Structure;
        Console.WriteLine("| Fuser | Seconds | CPU seconds | Peak MB | Triangles | Volume, mm³ | Times our one thread |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        var first = Fuse(tree, threads: 1);
        var (one, all) = (BestOfFive(1), BestOfFive(Environment.ProcessorCount));
        Print("Swarmwright, 1 thread, first call (with compilation)", first);
        Print("Swarmwright, 1 thread", one);
        Print($"Swarmwright, {Environment.ProcessorCount} threads", all);
        if (!Directory.Exists(Checkout.PathOf("tests/readers/node_modules/manifold-3d")))
        {
            Console.Error.WriteLine("manifold-3d is left out: scripts/test installs it.");
            return;
        }

        foreach (var sides in new[] { 8, 12 })
        {
            Print($"manifold-3d (WebAssembly, 1 thread), {sides} sides", Union(tree, sides));
        }

        Result BestOfFive(int threads) =>
            Enumerable.Range(0, 5).Select(_ => Fuse(tree, threads)).MinBy(result => result.Seconds)!;

        void Print(string name, Result r) => Console.WriteLine(
            $"| {name} | {r.Seconds:F2} | {r.CpuSeconds:F2} | {r.Megabytes:F0} | {r.Triangles:N0} | {r.Volume:N0} "
            + $"| {r.Seconds / one.Seconds:F1} |");
    }

    private static Result Fuse(Structure tree, int threads)
    {
        var (clock, cpu) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        var mesh = PrintableSolid.Fuse(tree, colored: false, new ParallelOptions { MaxDegreeOfParallelism = threads }).Mesh;
        return new Result(
            clock.Elapsed.TotalSeconds,
            (Environment.CpuUsage.TotalTime - cpu).TotalSeconds,
            Process.GetCurrentProcess().PeakWorkingSet64 / 1048576.0,
            mesh.TriangleCount,
            Enumerable.Range(0, mesh.TriangleCount).Sum(index => mesh.Triangle(index).VolumeFrom(default)));
    }

    private static Result Union(Structure tree, int sides)
    {
        var (print, path) = (tree.Scene.Print, Path.GetTempFileName());
        var placement = new Placement(tree.Bounds.Center, (float)print.Size / tree.Bounds.LongestSide, (float)print.MinThickness);
        File.WriteAllText(
            path, JsonSerializer.Serialize(tree.Nodes.Skip(1).Select(node => Ball(tree.Nodes[node.Parent]).Concat(Ball(node)))));
        try
        {
            string[] arguments = [Checkout.PathOf("tests/readers/union-segments.mjs"), path, $"{sides}"];
            using var peer = Process.Start(new ProcessStartInfo("node", arguments) { RedirectStandardOutput = true })!;
            return JsonSerializer.Deserialize<Result>(peer.StandardOutput.ReadToEnd(), JsonSerializerOptions.Web)!;
        }
        finally
        {
            File.Delete(path);
        }

        float[] Ball(TraceNode node)
        {
            var point = placement.Point(node.Position);
            return [point.X, point.Y, point.Z, placement.Radius(node.Radius)];
        }
    }

    private sealed record Result(double Seconds, double CpuSeconds, double Megabytes, int Triangles, double Volume);
}
