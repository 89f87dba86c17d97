using System.Xml.Linq;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public class ComparisonTests
{
    /// <summary>The ranks and levels are those of the sign test's tables.</summary>
    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(5, 1, 0.9375)]
    [InlineData(6, 1, 0.9688)]
    [InlineData(10, 2, 0.9785)]
    [InlineData(20, 6, 0.9586)]
    [InlineData(100, 40, 0.9648)]
    [InlineData(1000, 469, 0.9537)]
    public void The_band_lies_between_the_tabled_ranks(int count, int rank, double confidence)
    {
        var band = MedianBand.Of(Enumerable.Range(1, count).Reverse().Select(value => (double)value));

        Assert.Equal(((count + 1) / 2.0, rank, count + 1 - rank), (band.Median, band.Low, band.High));
        Assert.Equal(confidence, band.Confidence, 1e-4);
    }

    [Fact]
    public void The_hypervolume_is_the_number_of_cells_that_the_points_cover()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var axes = 1 + trial % 4;
            double[][] points = [.. Enumerable.Range(0, random.Next(9))
                .Select(_ => Enumerable.Range(0, axes).Select(_ => (double)random.Next(-1, 5)).ToArray())];

            var covered = Enumerable.Range(0, 1 << (2 * axes))
                .Count(cell => points.Any(point => point.Index().All(axis => (cell >> (2 * axis.Index) & 3) < axis.Item)));

            Assert.Equal(covered, Hypervolume.Of(points, axes));
        }
    }

    [Fact]
    public void Runs_meet_at_equal_numbers_of_designs_and_only_feasible_ones_count()
    {
        var experiment = Experiment.Parse("{ objectives: { n_c: 1, t: -1 }, require: { t: { max: 10 } } }");
        ComparedRun[] runs = [Run((9, 11), (2, 1), (4, 3)), Run((1, 5), (3, 5), (3, 2), (50, 0))];

        var byFitness = new Comparison([("a", runs[..1]), ("b", runs[1..])]);
        var byVolume = new Comparison([("a", runs[..1]), ("b", runs[1..])], byHypervolume: true);

        Assert.Equal([double.NegativeInfinity, 1, 1], byFitness.Groups[0].Curves[0]);
        Assert.Equal([-4, -2, 1], byFitness.Groups[1].Curves[0]);

        // The box reaches from (1.8, 3.2) to (4, 1).
        Assert.Equal((0.2 * 2.2 + 2 * 0.2) / (2.2 * 2.2), byVolume.Groups[0].Bands[^1].Median, 1e-12);
        Assert.Equal(1.2 * 1.2 / (2.2 * 2.2), byVolume.Groups[1].Bands[^1].Median, 1e-12);
        Assert.Contains("only 3 designs",
            Assert.Throws<InputException>(() => new Comparison([("a", runs)], mostDesigns: 4)).Cause);
        Assert.Contains("do not compare",
            Assert.Throws<InputException>(() => new Comparison([("a", [runs[0], runs[1] with { Experiment = Small() }])])).Cause);

        ComparedRun Run(params (double Gain, double Cost)[] designs) => new("run", experiment,
        [
            .. designs.Select(design => new Score(design.Gain - design.Cost, "",
                new Dictionary<string, double> { ["n_c"] = design.Gain, ["t"] = design.Cost })
                .Under(experiment.Require)),
        ]);
    }

    [Fact]
    public void A_group_is_the_single_runs_of_its_seeds_and_resumes_and_compares_as_one()
    {
        using var folder = new TempFolder();
        folder.Write("small.yaml", SmallText);
        double[] alone = [.. Enumerable.Range(3, 3)
            .Select(seed => AllDesigns(new Evolution(Small($"seed={seed}", "generations=2")))
                .Max(design => design.Score.Fitness))];

        Assert.Equal("small-1", (string)folder.Json("evolve", "small.yaml", "--seeds=3", "--generations=1")["group"]!);
        var resumed = folder.Json("evolve", "small.yaml", "--resume=small-1", "--generations=2");
        folder.Json("evolve", "small.yaml", "--seeds=2", "--name=<a, b>", "--generations=3",
            "--set", "search=random", "--set", "population=5");
        var compared = folder.Json("runs", "compare", "small-1", "<a, b>", "small-1-seed-4", "--plot=plot.svg", "--csv=plot.csv");

        Assert.Equal(alone, resumed["runs"]!.AsArray().Select(run => (double)run!["best"]!["fitness"]!));
        Assert.Equal((12, alone.Order().ElementAt(1), alone[1]),
            ((int)compared["designs"]!, (double)compared["groups"]![0]!["median"]!, (double)compared["groups"]![2]!["median"]!));
        Assert.Equal(["population", "search"], compared["differences"]!.AsArray().Select(key => (string)key!));
        Assert.Contains("<a, b> (2 runs, 50%)",
            XDocument.Load(folder["plot.svg"]).Descendants().Select(node => node.Value.Trim()));
        Assert.Equal(1 + 3 * 12, File.ReadAllLines(folder["plot.csv"]).Length);
        Assert.Contains("no one best design", folder.Swarm("evolve", "small.yaml", "--seeds=2", "-o", "best.glb").Error);
        Assert.Contains("has this name already", folder.Swarm("evolve", "small.yaml", "--seeds=2", "--name=small-1").Error);
        Assert.Equal("small-2", (string)folder.Json("evolve", "small.yaml", "--generations=1")["run"]!);
    }
}
