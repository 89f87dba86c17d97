using System.Text.Json.Nodes;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>The keys <c>require</c> and <c>repeats</c>.</summary>
public class RequirementTests
{
    [Fact]
    public void Designs_that_meet_the_limits_come_first_and_the_rest_by_their_shares_of_a_miss()
    {
        var limits = Small("require={r_c: {min: 0.5}, t: {max: 200}, r_p: {max: 0}}").Require;
        Design[] designs =
        [
            Scored(1, fitness: 9, (0.25, 200, 0)), Scored(2, fitness: 8, (0.5, 220, 0)), Scored(3, fitness: -5, (0.5, 200, 0)),
            Scored(4, fitness: 7, (0.25, 300, 0.25)), Scored(5, fitness: -4, (1, 0, 0)),
        ];

        Assert.Equal([0.5, 0.1, 0, 1.25, 0], designs.Select(design => design.Score.Miss));
        Assert.Equal([5, 3, 2, 1, 4], Design.ByFitness(designs).Select(design => design.Id));

        Design Scored(int id, double fitness, (double, double, double) terms) => new(id, 1, "", [], new(new Scene()), new Score(
            fitness, "", new Dictionary<string, double> { ["r_c"] = terms.Item1, ["t"] = terms.Item2, ["r_p"] = terms.Item3 })
            .Under(limits));
    }

    [Theory]
    [InlineData("{hieght: {max: 1}}", "unknown term 'hieght'")]
    [InlineData("{height: {}}", "needs a min or a max")]
    [InlineData("{height: {min: 0.6, max: 0.5}}", "min must not be above max")]
    [InlineData("{fit: {min: 80}}", "can never be met, because the term is 0 to 1")]
    [InlineData("{clear: {min: 1}}", "needs volumes under 'keep_clear'")]
    public void A_limit_that_cannot_work_is_refused_before_the_run(string require, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Small($"require={require}")).Message);

    /// <summary>The objective is negative and pulls away from the limit, which hardly any random design meets.</summary>
    [Theory]
    [InlineData("genetic")]
    [InlineData("proportionate")]
    [InlineData("elitist")]
    [InlineData("hill_climber")]
    [InlineData("map_elites")]
    [InlineData("differential")]
    [InlineData("pareto")]
    [InlineData("cma")]
    [InlineData("cma_mae")]
    public void Every_search_climbs_to_a_limit_against_its_objective(string search)
    {
        var problem = new KnownProblem(6, x => [1 + x.Average()], x => x.Average(), AtLeast: 0.9);

        var best = Design.ByFitness(problem.Solve(search, population: 20, budget: 2000, seed: 1).Tried).First();

        Assert.True(best.Score.IsFeasible, $"missed by {best.Score.Miss}");
        Assert.InRange(best.Score.Fitness, -1.91, -1.9);
    }

    [Theory]
    [InlineData("genetic")]
    [InlineData("proportionate")]
    public void On_a_scene_the_roulettes_breed_from_negative_fitness(string search)
    {
        var designs = AllDesigns(new Evolution(Small([.. Using(search, "scene"), "objectives={t: -1}", "generations=2"])));

        Assert.All(designs, design => Assert.True(design.Score.Fitness < 0));
        Assert.All(designs.Where(design => design.Generation == 2), design => Assert.NotEmpty(design.Parents));
    }

    [Fact]
    public void Repeats_score_the_mean_over_the_seeds_that_follow_and_keep_the_hash_of_the_first()
    {
        var (once, thrice) = (new Evolution(Small()), new Evolution(Small("repeats=3")));

        var designs = thrice.Step().Where(design => !design.Score.IsRunaway).ToList();

        Assert.Contains(designs, design => design.Score.Fitness != once.Evaluator.Score(design.Scene).Fitness);
        Assert.All(designs, design =>
        {
            Score[] each =
                [.. Enumerable.Range(0, 3).Select(n => once.Evaluator.Score(design.Scene with { Seed = design.Scene.Seed + n }))];
            Assert.Equal(each[0].Hash, design.Score.Hash);
            Assert.Equal(each.Average(score => score.Fitness), design.Score.Fitness, 1e-12);
            Assert.All(design.Score.Terms, term => Assert.Equal(each.Average(score => score.Terms[term.Key]), term.Value, 1e-9));
        });
    }

    [Fact]
    public void A_design_that_fails_with_any_of_its_seeds_is_a_runaway_that_names_the_seed()
    {
        var fragile = new Objective("fragile", 1, grown => grown.Scene.Seed == 0 ? double.NaN : 0.1);
        var evaluator = new Evolution(Small("repeats=10") with { Objectives = [fragile] }).Evaluator;
        var scene = Scene.Parse("steps: 1\nagents: { A: {} }");

        Assert.EndsWith("(with the seed 0)", evaluator.Score(scene with { Seed = long.MaxValue }).RunawayReason);
        Assert.Equal(0.1, evaluator.Score(scene with { Seed = 1 }).Fitness);
    }

    [Fact]
    public void A_stored_run_knows_its_misses_and_its_front_again()
    {
        using var folder = new TempFolder();
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        var run = Finish(store, "run", "search=pareto", "objectives={r_p: 1, t: -1}", "require={r_p: {min: 0.002}}", "repeats=2");

        var opened = StoredRun.Open(store, "run");

        Assert.NotEmpty(run.Evolution.Front);
        Assert.Equal(run.Evolution.Front.Select(Describe), opened.Evolution.Front.Select(Describe));
        Assert.Contains(AllDesigns(opened), design => design.Score.Miss > 0);
        Assert.All(AllDesigns(opened), design =>
            Assert.Equal(design.Score.Terms.GetValueOrDefault("r_p") >= 0.002, design.Score.IsFeasible));
    }

    [Fact]
    public void A_run_in_which_nothing_meets_the_limits_says_so_and_shows_the_nearest()
    {
        using var folder = new TempFolder();
        folder.Write("small.yaml", SmallText + "\nrequire: { r_p: { min: 1 } }\nsearch: pareto");

        var result = JsonNode.Parse(Programs.Swarm(folder.Root, "evolve", "small.yaml", "--store", "s.db", "--json").Output)!;
        var shown = Programs.Swarm(folder.Root, "runs", "show", "small-1", "--store", "s.db").Output;

        var all = AllDesigns(new Evolution(Experiment.Load(folder["small.yaml"])));
        Assert.Equal(all.Max(design => design.Score.Terms.GetValueOrDefault("r_p")), (double)result["best"]!["terms"]!["r_p"]!);
        Assert.Equal((false, 0), ((bool)result["best"]!["feasible"]!, result["front"]!.AsArray().Count));
        Assert.Contains($"no design meets `require`; the nearest is design {result["best"]!["id"]}, where r_p is 0.",
            (string)result["notes"]![0]!);
        Assert.Contains("none meets `require`, and these are the nearest", shown);
    }
}
