using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>The processor time of pictures, films and models: of the example tree, and of runaway structures.</summary>
internal sealed class PictureBenchmark : IBenchmark
{
    public string Name => "pictures";

    public void Run()
    {
        var scene = Scene.Load(Tests.Checkout.PathOf("examples/tree.yaml"));
        Console.WriteLine("| Structure | File | CPU seconds |\n|---|---|---:|");
        Time("tree", "PNG, 1200 x 1200", Grow(1200), ".png", repeats: 3);
        Time("tree", "PNG, 256 x 256", Grow(256), ".png", repeats: 20);
        Time("tree", "WebP, 60 frames of 600 x 600", Grow(1200), ".webp");
        Time("tree", "GLB", Grow(1200), ".glb", repeats: 20);

        var random = new Random(1);
        List<TraceNode> nodes = [new(-1, Vector3.Zero, 0.4f, 0, 0, 1)];
        for (var i = 0; i < 350_000; i++)
        {
            nodes.Add(nodes[i / 4] with
            {
                Parent = i / 4,
                Position = nodes[i / 4].Position + (Scatter() + Vector3.UnitY) * 0.1f,
            });
        }

        var clump = new Structure(scene) { Nodes = nodes };
        Time("350,000 pieces in a clump", "PNG", clump, ".png");
        Time("350,000 pieces in a clump", "GLB", clump, ".glb");

        var box = new Element(ElementKind.Body, Vector3.Zero, Quaternion.Identity, Vector3.One, 0, 0, 0, 1);
        var pile = new Structure(scene)
        {
            Elements = Enumerable.Range(0, 20_000_000).Select(_ => box with { Position = Scatter() * 9 }).ToArray(),
        };
        Time("20,000,000 elements in a pile", "PNG", pile, ".png");
        Time("20,000,000 elements in a pile", "GLB", pile, ".glb");

        Vector3 Scatter() => new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - new Vector3(0.5f);

        Structure Grow(int pixels)
        {
            var simulation = new Simulation(scene with { Picture = scene.Picture with { Width = pixels, Height = pixels } });
            simulation.Run();
            return simulation.Structure;
        }
    }

    /// <summary>Prints the least of the repeats, summed over all threads. Nothing goes to disk.</summary>
    private static void Time(string what, string file, Structure structure, string extension, int repeats = 1)
    {
        var seconds = Enumerable.Range(0, repeats).Min(_ =>
        {
            var start = Environment.CpuUsage.TotalTime;
            StructureFormat.Of(extension).Write(structure, Stream.Null, file);
            return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        });
        Console.WriteLine($"| {what} | {file} | {seconds:F3} |");
    }
}
