using Swarmwright.Formats;

namespace Swarmwright.Benchmarks;

/// <summary>
/// The experiment <c>light-bracket</c> with cells that feel, and with blind ones that have the same rules and ranges but take
/// any member. The plane cantilever is the same experiment, flattened and sized for stress alone.
/// </summary>
internal sealed class BracketBenchmark : IBenchmark
{
    /// <summary>The plane cantilever's load in N and height in mm, and steel's strength in MPa and density in kg/mm³.</summary>
    private const double Load = 150, Height = 300, Strength = 235, Density = 7.85e-6;

    /// <summary>Nothing was tuned on these. Each seeds both the search and the scene.</summary>
    private static readonly int[] Seeds = [101, 102, 103, 104, 105];

    /// <summary>
    /// The example's numbers were tuned for cells that feel, so the blind start from numbers that were tuned for them: a sparse
    /// lattice, which they leave alone.
    /// </summary>
    private static readonly string[] Blind =
    [
        "scene.start.0.count=4", "scene.start.0.at.0=285", "scene.start.0.spread.0=90", "scene.agents.Drifter.crowding=40",
        "scene.agents.Cell.rules.0={ when: [until 15, sees fewer than 4 members], do: [connect to joint within 600] }",
        "scene.agents.Cell.rules.1={ when: [after 15, chance 0], do: [thicken member by 0.1] }",
        "scene.agents.Cell.rules.2={ when: [after 15, chance 0], do: [thin member by 0.3] }",
        "scene.agents.Cell.rules.4.when.1=chance 0",
    ];

    /// <summary>A hundredth of the load makes members so slender that rigid joints act nearly as the theory's pins do.</summary>
    private static readonly string[] Plane =
    [
        "scene.start=[{ agent: Drifter, count: 13, at: [380, 150, 0], spread: [140, 150, 0] }, "
            + "{ agent: Bud, velocity: [0, 300, 0] }, { agent: Pin }, { agent: Pin, at: [0, 300, 0] }, "
            + "{ agent: Pin, at: [600, 150, 0] }]",
        "scene.agents.Bud.max_speed=300", "scene.defaults.radius=0.3",
        "scene.agents.Cell.rules.3.do=[remove member thinner than 0.12]",
        "scene.agents.Cell.rules.4.do=[remove idle member below 0.5 thinner than 0.4]",
        "scene.frame.loads.0.force=[0, -0.15, 0]", "scene.frame.self_weight=false", "scene.frame.weld=0.1",
        "scene.frame.sizing={ buckling: 0, min: 0.02, max: 4 }", "require={ utilization: { max: 1 } }",
    ];

    public string Name => "bracket";

    public void Run()
    {
        var bracket = Source.Of(Examples.Find("light-bracket")!);
        var plane = bracket with { Text = bracket.Text.Replace("  start.0.spread.2: [0, 80]\n", "", StringComparison.Ordinal) };
        Console.WriteLine($"| Case | Cells | Seeds {string.Join(", ", Seeds)} | Median | Best |\n|---|---|---|---|---|");
        Compare("Bracket of bars from Ø8, kg", bracket, [], slender: 4, unit: 1);
        Compare("Bracket of bars from Ø4, kg", bracket, ["scene.frame.sizing.min=4"], slender: 4, unit: 1);
        Compare("Plane cantilever, P·h/σ", plane, Plane, slender: 0.4, unit: Load * Height / Strength * Density);
        Console.WriteLine($"\nFour straight bars from the bolts to the load, sized alike: {MassOfFourBars():0.00} kg");
    }

    private static double MassOfFourBars()
    {
        var bolts = from y in (int[])[0, 300] from z in (int[])[-80, 80] select (Y: y, Z: z);
        var bars = bolts.Select(bolt => FormattableString.Invariant(
            $"{{ agent: Bud, at: [0, {bolt.Y}, {bolt.Z}], velocity: [600, {150 - bolt.Y}, {-bolt.Z}] }}"));
        var simulation = new Simulation(
            Source.Open("bracket").ReadScene("agents.Bud.max_speed=1000", $"start=[{string.Join(", ", bars)}]"));
        simulation.Run();
        return simulation.Structure.Frame!.Mass;
    }

    /// <param name="slender">The thickness below which the last rule removes members.</param>
    private static void Compare(string name, Source source, string[] changes, double slender, double unit)
    {
        var lastRule = FormattableString.Invariant($"scene.agents.Cell.rules.4.do=[remove member thinner than {slender}]");
        Report(name, "feel", source, changes, unit);
        Report(name, "blind", source, [.. changes, .. Blind, lastRule], unit);
    }

    private static void Report(string name, string cells, Source source, string[] changes, double unit)
    {
        var found = Array.ConvertAll(
            Seeds, seed => LeastMass(source.ReadExperiment([.. changes, $"seed={seed}", $"scene.seed={seed}"])) / unit);
        Console.WriteLine($"| {name} | {cells} | {string.Join(", ", found.Select(mass => $"{mass:0.00}"))} "
            + $"| {found.Order().ElementAt(found.Length / 2):0.00} | {found.Min():0.00} |");
    }

    /// <summary>Among the designs that meet the limits.</summary>
    private static double LeastMass(Experiment experiment)
    {
        var evolution = new Evolution(experiment);
        return Enumerable.Range(0, experiment.Generations).SelectMany(_ => evolution.Step()).Select(design => design.Score)
            .Where(score => score.IsFeasible).Min(score => score.Terms["mass"]);
    }
}
