using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>
/// A section through a space frame, as each drawing format and as an STL. The frame is analyzed before the clock starts, since
/// all formats need that. Nothing goes to disk.
/// </summary>
internal sealed class SectionBenchmark : IBenchmark
{
    public string Name => "section";

    public void Run()
    {
        var (small, large) = (SpaceFrame(2_000), SpaceFrame(20_000));
        Console.WriteLine($"| File | CPU seconds, {Count(small)} members | {Count(large)} members | Times as much |");
        Console.WriteLine("|---|--:|--:|--:|");
        foreach (var extension in new[] { ".svg", ".pdf", ".dxf", ".stl" })
        {
            var (many, few) = (Time(large, extension), Time(small, extension));
            Console.WriteLine($"| {extension} | {few:F3} | {many:F3} | {many / few:F1} |");
        }

        static string Count(Structure structure) => Wording.Count(structure.Frame!.Members.Count);
    }

    private static double Time(Structure structure, string extension) =>
        CpuTime.MedianSeconds(() => StructureFormat.Of(extension).Write(structure, Stream.Null, "section"));

    /// <summary>A block of jittered joints, 1 m apart, each tied to three neighbors. No member hides behind its twin.</summary>
    private static Structure SpaceFrame(int members)
    {
        var (random, side) = (new Random(1), (int)Math.Ceiling(Math.Cbrt(members / 3.0) + 0.4));
        var (joints, nodes) = (new Vector3[side * side * side], new List<TraceNode>());
        for (var i = 0; i < joints.Length; i++)
        {
            var (x, y, z) = (i % side, i / side / side, i / side % side);
            var jitter = new Vector3(random.NextSingle(), y > 0 ? random.NextSingle() : 0, random.NextSingle());
            joints[i] = new Vector3(x, y, z) + jitter * 0.5f;
            foreach (var (_, back) in new[] { (y, side * side), (x, 1), (z, side) }.Where(axis => axis.Item1 > 0))
            {
                nodes.Add(new TraceNode(-1, joints[i - back], 0.04f, 0, 0, 1));
                nodes.Add(nodes[^1] with { Parent = nodes.Count - 1, Position = joints[i] });
            }
        }

        var scene = Scene.Parse("""
            { units: m, seed: 1, agents: { Bar: {} }, frame: { material: steel }, drawing: { views: [{ kind: section }] } }
            """);
        return new Structure(scene) { Nodes = nodes[..(2 * members)] }.AsBuilt.Grown;
    }
}
