using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>What <c>cma</c> and <c>cma_mae</c> do at the edges. KnownProblemTests has how well they search.</summary>
public class CmaTests
{
    /// <summary>These are the values that the Python package cma has for 10 numbers and 10 samples.</summary>
    [Fact]
    public void The_rates_are_the_published_ones()
    {
        var rates = new CmaRates(size: 10, samples: 10);

        Assert.Equal(
            [3.1673, 0.4563, -0.5497, 0.0153, 0.0236],
            new[] { rates.Parents, rates.Weights[0], rates.Weights[^1], rates.RankOne, rates.RankMany }
                .Select(rate => Math.Round(rate, 4)));
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 5)]
    [InlineData(3, 200)]
    public void It_converges_with_any_size_and_population_and_then_starts_over(int size, int population)
    {
        var problem = new KnownProblem(size, x => [x.Sum(each => (each - 0.3) * (each - 0.3))]);

        var tried = problem.Solve("cma", population, budget: 300 * population, seed: 1).Tried;

        Assert.InRange(tried.Max(design => design.Score.Fitness), -1e-18, 0);
        Assert.Contains(tried, design => design is { Origin: "random", Generation: > 1 });
    }

    [Fact]
    public void It_finds_whole_numbers_though_every_step_between_them_is_flat()
    {
        var problem = new KnownProblem(6, x => [x.Select((each, at) => Math.Abs(Math.Round(each * 8) - at)).Sum()]);

        Assert.All(Enumerable.Range(1, 5), seed =>
            Assert.Contains(problem.Solve("cma", population: 20, budget: 1000, seed).Tried, design => design.Score.Fitness == 0));
    }

    [Theory]
    [InlineData("cma")]
    [InlineData("cma_mae")]
    [InlineData("pareto")]
    public void A_search_that_is_told_a_long_run_asks_for_what_the_unbroken_one_does(string search)
    {
        var problem = new KnownProblem(2, x => [Math.Round(x.Sum(each => (each - 0.3) * (each - 0.3)), 5)]);

        var unbroken = problem.Solve(search, population: 16, budget: 1600, seed: 1).Tried;
        var resumed = problem.Solve(search, population: 16, budget: 1600, seed: 1, isResumed: true).Tried;

        Assert.Equal(unbroken.Select(design => Describe(design.Score)), resumed.Select(design => Describe(design.Score)));
    }

    [Theory]
    [InlineData("cma")]
    [InlineData("cma_mae")]
    [InlineData("pareto")]
    public void A_scene_with_free_rules_and_no_numbers_is_bred_by_its_rules(string search)
    {
        var experiment = Small([.. Using(search, "scene"), "vary={agents.A.rules: free}", "generations=3"]);

        var designs = AllDesigns(new Evolution(experiment));

        Assert.All(designs.Where(design => design.Generation > 1), design => Assert.Matches("mutation|crossover", design.Origin));
    }

    [Theory]
    [InlineData("cma")]
    [InlineData("cma_mae")]
    [InlineData("pareto")]
    public void A_run_of_runaways_goes_on_drawing(string search)
    {
        var designs = AllDesigns(new Evolution(Small([.. Using(search, "flock"), "budget.work=1e-9", "generations=3"])));

        Assert.All(designs, design => Assert.Equal((true, "random"), (design.Score.IsRunaway, design.Origin)));
    }

    [Theory]
    [InlineData("cma", "architecture", "population=6", "`cma` needs the genome `flock`, `filling` or `scene`")]
    [InlineData("cma_mae", "flock", "population=3", "`cma_mae` needs a population of at least 4")]
    public void What_it_cannot_run_is_refused(string search, string genome, string change, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Small([.. Using(search, genome), change])).Message);
}
