using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>What cube builders cost: whole evaluations, and one step among more and more cubes.</summary>
internal sealed class CubeSpeedBenchmark : IBenchmark
{
    private const int Steps = 40_000;

    public string Name => "cube-speed";

    public void Run()
    {
        var tower = Experiment.Load(Checkout.PathOf("examples/experiments/tower.yaml")) with { Seed = 1, Generations = 10 };
        var (evaluator, scene) = (new Evolution(tower).Evaluator, Scene.Load(Checkout.PathOf("examples/cube-tower.yaml")));
        Console.WriteLine("| Evaluations of 25 agents for 2,500 steps | In a CPU second |\n|---|---|");
        Evaluations("the first 400 of `tower`, with the published operators",
            tower with { Cubes = new() { Operators = CubeOperators.Published } });
        Evaluations("the first 400 of `tower`", tower);
        Console.WriteLine($"| `cube-tower` | {200 / Seconds(200, () => evaluator.Score(scene)):0} |");

        Console.WriteLine("\n| Cubes in a block | µs a step, 25 agents held at its middle | Roaming all of it |\n|---|---|---|");
        foreach (var side in new[] { 10, 22, 46, 100 })
        {
            Console.WriteLine(
                $"| {Wording.Count(side * side * side)} | {Step(Block(side, 2)):0.0} | {Step(Block(side, 0)):0.0} |");
        }

        static double Step(Scene scene)
        {
            var simulation = new Simulation(scene, threads: 1);
            Seconds(Steps, simulation.Step);
            return Seconds(Steps, simulation.Step) / Steps * 1e6;
        }

        static void Evaluations(string name, Experiment experiment) =>
            Console.WriteLine($"| {name} | {400 / Seconds(1, () => new Evolution(experiment, threads: 1).Run()):0} |");
    }

    /// <summary>
    /// The block fills its world, so every agent always touches a cube. The second rule looks around at each touch.
    /// </summary>
    private static Scene Block(int side, int centering)
    {
        var scene = Scene.Parse($$"""
            seed: 1
            dt: 0.2
            agents:
              A: { sight: 1, max_speed: 0.5, max_acceleration: 0.3, random: 1, separation: 0.1, centering: {{centering}} }
            cubes:
              first: [[0, 1, 0]]
              rules: [{ do: [build above] }, { when: [cube east, cube below], do: [remove 200 above] }]
            """);
        var middle = new Vector3(0, 0.0755f * side, 0);
        Vector3[] cubes =
        [
            .. from cell in Enumerable.Range(0, side * side * side)
               let offset = new Vector3(cell % side, cell / side % side, cell / side / side) - new Vector3((side - 1) / 2f)
               orderby offset.LengthSquared() > 1
               select middle + offset * 0.151f,
        ];
        return scene with
        {
            Start = [new StartGroup { Agent = "A", Count = 25, At = middle, Spread = 0.5 }],
            Cubes = scene.Cubes! with { World = new Vector3(0.151f * side + 0.01f), First = cubes },
        };
    }

    private static double Seconds(int times, Action action)
    {
        var before = Environment.CpuUsage.TotalTime;
        for (var i = 0; i < times; i++)
        {
            action();
        }

        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }
}
