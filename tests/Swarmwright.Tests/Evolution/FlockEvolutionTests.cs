using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

public sealed class FlockEvolutionTests
{
    private static readonly string[] Small =
        ["seed=2", "flock.agents=8", "curve.seconds=6", "population=8", "differential.founders=16"];

    [Theory]
    [InlineData("switch")]
    [InlineData("oscillator")]
    public void The_error_is_the_mean_distance_from_the_published_target_at_forty_seconds(string example)
    {
        var best = new Evolution(Source.Open(example).ReadExperiment("seed=1", "population=4"))
            .Step().MaxBy(design => design.Score.Fitness)!;
        var simulation = new Simulation(Scene.Parse(best.Scene.ToYaml()));
        var sum = Enumerable.Range(1, 40).Sum(t => Math.Abs(simulation.After(16).Neighborhood
            - (example == "switch" ? (t < 22 ? 0.25 : 0.75) : Math.Sin(4 * Math.PI * t / 40) * 0.25 + 0.5)));

        Assert.Equal((30, true, best.Score.Hash), (simulation.AgentsAlive, simulation.IsFinished, simulation.Structure.Hash));
        Assert.Equal(sum / 40, best.Score.Terms["error"], 1e-9);
        Assert.Equal(1 / sum, best.Score.Fitness, 1e-9);
    }

    [Fact]
    public void Differential_evolution_finds_a_switch_and_a_better_one_than_drawing_at_random()
    {
        Assert.InRange(ErrorOf("differential"), 0, Math.Min(0.05, ErrorOf("random") - 0.005));

        static double ErrorOf(string search)
        {
            var evolution = new Evolution(Source.Open("switch").ReadExperiment("seed=2", "generations=60", $"search={search}"));
            evolution.Run();
            return evolution.Best!.Score.Terms["error"];
        }
    }

    [Theory]
    [InlineData("differential")]
    [InlineData("genetic")]
    public void A_resumed_run_equals_an_unbroken_one_and_keeps_a_curve_whose_file_is_gone(string search)
    {
        using var folder = new TempFolder();
        folder.Write("curve.csv", "0;0,2\n6;0,6");
        var source = Source.Open(folder.Write(
            "x.yaml", $"genome: flock\nsearch: {search}\ncurve: {{ file: curve.csv }}\nobjectives: {{ closeness: 1 }}"));
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        var whole = StoredRun.Start(store, source.ReadExperiment([.. Small, "generations=10"]), source, "whole", threads: 2);
        whole.Run();
        StoredRun.Start(store, source.ReadExperiment([.. Small, "generations=5"]), source, "halves", threads: 1).Run();
        File.Delete(folder["curve.csv"]);
        var resumed = StoredRun.Open(store, "halves", 1);
        resumed = resumed.Change(resumed.Source.ReadExperiment("generations=10"), resumed.Source.ReadFile);
        resumed.Run();

        Assert.Equal(whole.ReadGeneration(10).Select(design => design.Score.Hash),
            resumed.ReadGeneration(10).Select(design => design.Score.Hash));
    }

    [Fact]
    public void Crossover_takes_each_number_from_a_parent_and_mutation_takes_small_steps()
    {
        var genome = new FlockGenome(Source.Open("switch").ReadExperiment());
        for (var seed = 0UL; seed < 20; seed++)
        {
            var dice = new RandomStream(seed);
            var (first, second) = (genome.Random(dice), genome.Random(dice));
            double[] one = Genes(first), other = Genes(second), child = Genes(genome.Cross(first, second, dice));
            var steps = Genes(genome.Mutate(first, dice)).Zip(one, (after, before) => Math.Abs(after - before)).ToList();

            Assert.All(child.Index(), gene => Assert.True(gene.Item == one[gene.Index] || gene.Item == other[gene.Index]));
            Assert.True(!child.SequenceEqual(one) && !child.SequenceEqual(other));
            Assert.InRange(steps.Count(step => step > 0), 10, 70);
            Assert.InRange(steps.Max(), 0, 0.05 * 80 + 1e-3);
            Assert.Equal(first.ToYaml(), genome.Adopt(first).ToYaml());
        }

        static double[] Genes(Scene scene) =>
        [
            .. ArchitectureGenome.FlightGenes.In(1).Select(gene => gene.Get(scene.Agents[0])),
            .. scene.Start.SelectMany(start => new[] { start.At, start.Velocity!.Value })
                .SelectMany(v => new double[] { v.X, v.Y, v.Z }),
        ];
    }

    [Fact]
    public void The_numbers_put_into_a_flock_are_those_read_from_it()
    {
        var (genome, dice) = (new FlockGenome(Source.Open("switch").ReadExperiment()), new RandomStream(4));
        for (var trial = 0; trial < 20; trial++)
        {
            double[] numbers = [.. Enumerable.Range(0, 14).Select(_ => dice.Between(0.2, 0.45))];
            var flock = genome.Refine(genome.With(genome.Random(dice), numbers), dice);

            Assert.All(numbers.Zip(genome.NumbersOf(flock)), pair => Assert.Equal(pair.First, pair.Second, 0.01));
        }
    }

    [Fact]
    public void Any_scene_can_found_a_run()
    {
        var evolution =
            new Evolution(Source.Open("switch").ReadExperiment([.. Small, "generations=3"]), [Source.Open("tree").ReadScene()]);
        evolution.Run();

        Assert.All(evolution.Designs, design => Assert.Equal(8, design.Scene.Start.Count));
    }

    [Theory]
    [InlineData(SearchKind.Genetic)]
    [InlineData(SearchKind.Differential)]
    public void A_flock_that_is_measured_by_code_needs_no_curve_and_flies_its_steps(SearchKind search)
    {
        var experiment = Source.Open("switch").ReadExperiment([.. Small, "generations=4"]) with
        {
            Search = search,
            Curve = null,
            Steps = 25,
            Objectives = [new("flown", 1, flown => flown.StepsDone)],
        };
        var evolution = new Evolution(experiment);
        evolution.Run();

        Assert.Equal(KeyValuePair.Create("flown", 25.0), Assert.Single(evolution.Best!.Score.Terms));
        Assert.Contains("needs a 'curve'", Assert.Throws<InputException>(
            () => new Evolution(experiment with { Objectives = [.. experiment.Objectives, new("closeness")] })).Cause);
    }

    [Theory]
    [InlineData("switch", "curve.sine={}", "exactly one of")]
    [InlineData("switch", "curve=null", "needs a 'curve'")]
    [InlineData("switch", "steps=99", "as long as 'curve.seconds'")]
    [InlineData("switch", "target.sphere=3", "builds nothing")]
    [InlineData("switch", "objectives={fit: 1}", "no objective reads it")]
    [InlineData("switch", "curve={points: [{time: 5, value: 0}, {time: 4, value: 1}]}", "points.1: time runs backward")]
    [InlineData("oscillator", "curve.sine.mean=0.9", "between 0 and 1")]
    [InlineData("architecture", "search=differential", "needs the genome `flock`")]
    [InlineData("architecture", "objectives.error=-1", "needs a 'curve'")]
    public void Keys_that_do_not_go_together_are_refused(string example, string change, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Source.Open(example).ReadExperiment(change)).Message);
}
