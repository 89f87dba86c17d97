namespace Swarmwright.Tests;

/// <summary>
/// Our searches beside pymoo's. Its figures are those of benchmarks/peers/pymoo_searches.py with pymoo 0.6.1.5 and cma 3.2.2:
/// medians over the seeds 1 to 10, like ours.
/// </summary>
public class KnownProblemTests
{
    [Fact]
    public void The_hypervolume_is_that_of_the_boxes_and_of_a_known_front()
    {
        var front = Enumerable.Range(0, 10_001).Select(at => new[] { at / 1e4, 1 - Math.Sqrt(at / 1e4) });

        Assert.Equal(0.21 + 2.0 / 3, KnownProblems.Hypervolume(front), 1e-4);
        Assert.Equal(0.5 + 0.25 - 0.125, KnownProblems.Hypervolume([[0.6, 0.1, 0.1], [0.1, 0.6, 0.6], [0, 0, 2]]), 1e-12);
    }

    /// <summary>With 2,000 designs neither search gets inside the reference on ZDT4, so that has the longer run.</summary>
    [Theory]
    [InlineData("zdt1", 40, 2000, 0.3451, 0.3452)]
    [InlineData("zdt2", 40, 2000, 0, 0)]
    [InlineData("zdt3", 40, 2000, 0.7164, 0.7171)]
    [InlineData("zdt4", 100, 15000, 0.7976, 0.7976)]
    [InlineData("zdt6", 40, 2000, 0, 0)]
    [InlineData("zdt1", 100, 15000, 0.8641, 0.8676)]
    [InlineData("dtlz2", 40, 2000, 0.5832, 0.6875)]
    [InlineData("spheres", 40, 2000, 1.0004, 1.0057)]
    [InlineData("spheres-limit", 40, 2000, 0.8544, 0.8569)]
    public void Pareto_has_more_hypervolume_than_pymoos_NSGA_II(
        string problem, int population, int budget, double lastFront, double wholeRun)
    {
        var (thinned, whole) = KnownProblems.RunPareto(problem, population, budget);

        Assert.True(thinned > lastFront && whole > wholeRun, $"thinned {thinned}, whole {whole}");
    }

    /// <summary>Level means at most a tenth more designs, and at most one more run that fails.</summary>
    [Theory]
    [InlineData("ellipsoid-10", 4426.5, 9)]
    [InlineData("ellipsoid-20", 15807, 10)]
    [InlineData("rosenbrock", 6509, 10)]
    [InlineData("limit", 3515.5, 10)]
    [InlineData("corner", 1261.5, 10)]
    public void Cma_is_level_with_pymoos_CMA_ES(string problem, double designs, int solved)
    {
        var ours = KnownProblems.RunCma(problem);

        Assert.True(ours.Designs <= designs * 1.1 && ours.Solved >= solved - 1, $"{ours}");
    }

    [Fact]
    public void Emitters_that_learn_fill_more_of_an_archive_than_mutation_does()
    {
        var (learning, mutating) = (KnownProblems.RunArchive("cma_mae"), KnownProblems.RunArchive("map_elites"));

        Assert.True(learning > mutating, $"{learning} cells against {mutating}");
    }
}
