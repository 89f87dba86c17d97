using System.Diagnostics;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>Reading, placing and asking sites of growing size, and refusing hostile files. Times are CPU times.</summary>
internal sealed class SiteLoadBenchmark : IBenchmark
{
    /// <summary>Set for a child process that reads this one file, so that the peak of its memory is that file's alone.</summary>
    private const string FileVariable = "SWARM_BENCHMARK_REFUSE";

    private static readonly string[] Files = ["binary.stl", "a.obj", "little.ply", "a.glb", "a.3mf"];

    public string Name => "site-load";

    public void Run()
    {
        if (Environment.GetEnvironmentVariable(FileVariable) is { } path)
        {
            Refuse(path);
            return;
        }

        var folder = Directory.CreateTempSubdirectory("swarmwright-benchmark-");
        try
        {
            Load(folder.FullName);
            Ask();
            RefuseEach(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static TriangleMesh Torus(int triangles) =>
        SampleMeshes.Torus((int)Math.Sqrt(triangles), (int)Math.Sqrt(triangles) / 2);

    private static void Load(string folder)
    {
        Console.WriteLine("| File | Triangles | Read, ns per triangle | Mend and place, ns per triangle |\n|---|--:|--:|--:|");
        foreach (var name in Files)
        {
            foreach (var triangles in new[] { 10_000, 100_000, 1_000_000 })
            {
                var path = Path.Combine(folder, name);
                File.WriteAllBytes(path, SampleMeshFiles.Write(name, Torus(triangles)));
                var read = Seconds(() => MeshFile.Read(path));
                var mesh = MeshFile.Read(path);
                var (vertices, corners) = (mesh.Vertices.ToArray(), mesh.Corners.ToArray());
                var place = Seconds(() => new TriangleMesh(vertices, corners).Placed());
                Console.WriteLine($"| {Path.GetExtension(name)} | {mesh.TriangleCount:N0} "
                    + $"| {read * 1e9 / mesh.TriangleCount:0} | {place * 1e9 / mesh.TriangleCount:0} |");
            }
        }
    }

    private static void Ask()
    {
        Console.WriteLine("\n| Torus | Triangles | Contains, µs | Nearest, µs | Cast, µs | Voxels, 256 across, ms |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        var random = new Random(1);
        foreach (var (triangles, hole) in new[] { (10_000, 0f), (10_000, 0.5f), (1_000_000, 0), (1_000_000, 0.5f) })
        {
            var shape = Torus(triangles).Cut(new(2, 0.7f, 0), hole).Placed();
            var vertices = shape.Mesh!.Vertices.ToArray();
            var points = Array.ConvertAll(random.GetItems(vertices, 10_000), vertex => vertex + random.Point(0.1f));
            Console.WriteLine(
                $"| {(hole > 0 ? "open" : "closed")} | {shape.Mesh.TriangleCount:N0} | {Each(p => shape.Contains(p)):0.00} "
                + $"| {Each(p => shape.Nearest(p)):0.00} | {Each(p => shape.Cast(p, p + new Vector3(0.05f), out _)):0.00} "
                + $"| {Seconds(() => Voxels.Of(shape, shape.Bounds.LongestSide / 256)) * 1e3:0} |");

            double Each(Action<Vector3> ask) => Seconds(() => Array.ForEach(points, ask)) * 1e6 / points.Length;
        }
    }

    private void RefuseEach(string folder)
    {
        Console.WriteLine("\n| Refused file | Whole process, ms | Peak memory, MB |\n|---|--:|--:|");
        foreach (var (name, make, _) in HostileMeshFiles.All)
        {
            File.WriteAllBytes(Path.Combine(folder, name), make());
            var start = new ProcessStartInfo("dotnet", [typeof(SiteLoadBenchmark).Assembly.Location, Name]);
            start.RedirectStandardOutput = true;
            start.Environment[FileVariable] = Path.Combine(folder, name);
            using var child = Process.Start(start)!;
            Console.WriteLine(child.StandardOutput.ReadToEnd().Split('\n').Single(line => line.StartsWith('|')));
            child.WaitForExit();
        }
    }

    private static void Refuse(string path)
    {
        try
        {
            Console.WriteLine($"| {Path.GetFileName(path)} | not refused: {MeshFile.Read(path).TriangleCount} triangles | |");
        }
        catch (InputException)
        {
            using var self = Process.GetCurrentProcess();
            Console.WriteLine(
                $"| {Path.GetFileName(path)} | {self.TotalProcessorTime.TotalMilliseconds:0} | {self.PeakWorkingSet64 >> 20} |");
        }
    }

    /// <summary>The best of three batches, each of which repeats the work for a fifth of a second.</summary>
    private static double Seconds(Action work) => Enumerable.Range(0, 3).Min(_ =>
    {
        GC.Collect();
        var (start, count) = (Environment.CpuUsage.TotalTime, 0);
        for (; (Environment.CpuUsage.TotalTime - start).TotalSeconds < 0.2; count++)
        {
            work();
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds / count;
    });
}
