using System.Diagnostics;
using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>
/// The example <c>light-pavilion</c> against random search on the same budget, and beside a plain frame of posts and beams that
/// the same code sizes for the same limits.
/// </summary>
internal sealed class LightPavilionBenchmark : IBenchmark
{
    /// <summary>Nothing was tuned on these.</summary>
    private static readonly int[] Seeds = [101, 102, 103, 104, 105];

    public string Name => "light-pavilion";

    public void Run()
    {
        Console.WriteLine("| Seed | Evolved (kg) | Seconds | Random (kg) |\n|---|---|---|---|");
        var (evolved, drawn) = (new List<double>(), new List<double>());
        foreach (var seed in Seeds)
        {
            var clock = Stopwatch.StartNew();
            evolved.Add(Lightest($"seed={seed}"));
            var seconds = clock.Elapsed.TotalSeconds;
            drawn.Add(Lightest($"seed={seed}", "search=random"));
            Console.WriteLine($"| {seed} | {evolved[^1]:N0} | {seconds:0} | {drawn[^1]:N0} |");
        }

        Console.WriteLine($"\nThe ratio of the medians is {Median(evolved) / Median(drawn):0.000}.\n");
        Console.WriteLine("| Frame | Mass (kg) | Of which the roof | Deflection (mm) | Utilization | Shaded |");
        Console.WriteLine("|---|---|---|---|---|---|");
        var pavilion = Source.Open("pavilion").ReadScene();
        var simulation = new Simulation(pavilion);
        simulation.Run();
        Report("`pavilion` as written", simulation.Structure);
        Report("posts and beams, round", PostsAndBeams(pavilion, isRound: true));
        Report("posts and beams, rectangular", PostsAndBeams(pavilion, isRound: false));
    }

    private static double Median(List<double> masses) => masses.Order().ElementAt(masses.Count / 2);

    /// <returns>Infinity if no design met every limit.</returns>
    private static double Lightest(params string[] overrides)
    {
        var evolution = new Evolution(Source.Open("light-pavilion").ReadExperiment(overrides));
        evolution.Run();
        return evolution.Best!.Score is { IsFeasible: true } score ? score.Terms["mass"] : double.PositiveInfinity;
    }

    private static void Report(string name, Structure structure)
    {
        var frame = structure.Frame!;
        Console.WriteLine($"| {name} | {frame.Mass:N0} | {frame.Mass - frame.Members.Sum(member => member.Mass):N0} "
            + $"| {frame.Deflection:0} | {frame.Utilization:0.00} | {structure.SunStudy!.Shaded:0.00} |");
    }

    /// <summary>
    /// A post on each foot, a beam over each pair of them, and ten joists across. The roof is one sheet at 4 m, as thick as the
    /// pavilion's and just large enough for its shade.
    /// </summary>
    private static Structure PostsAndBeams(Scene scene, bool isRound)
    {
        const float Height = 4, Length = 11.6f, Width = 7.6f;
        var (nodes, elements, middle) = (new List<TraceNode>(), new List<Element>(), new Vector3(6, Height, -4));
        Vector3[] tops = [.. scene.Start.Select(group => group.At with { Y = Height })];
        Array.ForEach(tops, top => Add(top with { Y = 0 }, top, depth: 1));
        Add(OnBeam(0, middle.X - Length * 0.45f), OnBeam(0, middle.X + Length * 0.45f), depth: 3);
        Add(OnBeam(2, middle.X - Length * 0.45f), OnBeam(2, middle.X + Length * 0.45f), depth: 3);
        foreach (var x in Enumerable.Range(0, 10).Select(joist => middle.X + Length * (joist - 4.5f) / 10))
        {
            Add(new(x, Height, middle.Z + Width / 2), OnBeam(0, x), depth: 3);
            Add(OnBeam(0, x), OnBeam(2, x), depth: 3);
            Add(OnBeam(2, x), new(x, Height, middle.Z - Width / 2), depth: 3);
            var size = new Vector3(Length / 10, scene.Agents[^1].LayerSize.Y, Width);
            elements.Add(new(ElementKind.Layer, middle with { X = x }, Quaternion.Identity, size, 0, 0, 0, 1));
        }

        return new Structure(scene) { Nodes = nodes, Elements = elements };

        Vector3 OnBeam(int first, float x) =>
            tops[first] + (tops[first + 1] - tops[first]) * ((x - tops[first].X) / (tops[first + 1].X - tops[first].X));

        void Add(Vector3 from, Vector3 to, float depth)
        {
            if (isRound)
            {
                nodes.AddRange(new TraceNode(-1, from, 0.04f, 0, 0, 1), new TraceNode(nodes.Count, to, 0.04f, 0, 0, 1));
                return;
            }

            var size = new Vector3(0.04f, 0.04f * depth, Portable.Length(to - from));
            elements.Add(new(ElementKind.Rod, (from + to) / 2, AgentActions.Facing(to - from), size, 0, 0, 0, 1));
        }
    }
}
