using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class StoredRunTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Store store;

    public StoredRunTests() => store = Store.Open(folder["store.db"], MeshFile.Import);

    public void Dispose()
    {
        store.Dispose();
        folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(LoopTests.Kinds), MemberType = typeof(LoopTests))]
    public void Five_and_five_generations_equal_ten(string search, string genome)
    {
        var kinds = Using(search, genome);
        Finish(store, "halves", [.. kinds, "generations=5"]);

        using var reopened = Store.Open(store.Place, MeshFile.Import);
        var run = Change(StoredRun.Open(reopened, "halves"), "generations=10");

        var unbroken = new Evolution(Small(kinds));
        Assert.Equal(AllDesigns(unbroken).Select(Describe), AllDesigns(run).Select(Describe));
        Assert.Equal(unbroken.Designs.Select(Describe), StoredRun.Open(store, "halves").Evolution.Designs.Select(Describe));
    }

    [Fact]
    public void Every_stored_design_regrows_to_its_hash_and_score()
    {
        Finish(store, "run");

        var run = StoredRun.Open(store, "RUN");

        Assert.All(AllDesigns(run),
            design => Assert.Equal(Describe(design.Score), Describe(run.Evolution.Evaluator.Score(design.Scene))));
        Assert.Equal(run.Evolution.Best!.Score.Hash, run.Evolution.Best.Scene.Grown().Structure.Hash);
    }

    [Theory]
    [InlineData("objectives={fit: 1, r_a: 0.1}")]
    [InlineData("target.sphere=4")]
    public void Changing_the_objective_or_target_scores_the_results_anew_and_goes_on(string change)
    {
        var before = Finish(store, "run", "generations=4");
        var (results, past) = (before.Evolution.Designs, AllDesigns(before));

        // The change is stored on its own, as if the process died right after it.
        before.Change(before.Source.ReadExperiment(change), before.Source.ReadFile);
        var run = Change(StoredRun.Open(store, "run"), "generations=8");

        var rescored = run.ReadGeneration(5).Where(design => design.Origin == "rescored").ToList();
        var evaluator = new Evolution(Small(change)).Evaluator;
        Assert.Equal(results.Select(design => design.Id), rescored.Select(design => design.Parents.Single()));
        Assert.All(rescored, design => Assert.Equal(Describe(evaluator.Score(design.Scene)), Describe(design.Score)));
        Assert.NotEqual(results.Select(design => design.Score.Fitness), rescored.Select(design => design.Score.Fitness));
        Assert.Equal([0, 0, 0, 0, 1, 1, 1, 1], run.History.Select(generation => generation.Stage));
        Assert.Equal(past.Select(Describe), AllDesigns(run).Take(past.Length).Select(Describe));
        Assert.All(run.Evolution.Designs, design => Assert.True(design.Generation >= 5));
        Assert.Equal(run.Evolution.Best!.Score.Fitness, store.GetRun("run").Best);
    }

    [Fact]
    public void Two_changes_with_no_generation_between_them_keep_the_results()
    {
        var run = Finish(store, "run", "generations=2");
        var results = run.Evolution.Designs.Select(design => design.Score.Hash).ToList();

        run = Change(run.Change(run.Source.ReadExperiment("objectives={r_a: 1}"), run.Source.ReadFile), "objectives={r_c: 1}");

        Assert.Equal(results, run.ReadGeneration(3).Take(results.Count).Select(design => design.Score.Hash));
        Assert.Equal([0, 0, 1], run.History.Select(generation => generation.Stage));
    }

    [Fact]
    public void A_resumed_run_needs_no_mesh_file_and_notices_another_of_the_same_name()
    {
        string[] target = [$"target.mesh='{folder.Write("wedge.obj", WedgeObj)}'", "target.cells=500"];
        var unbroken = AllDesigns(Finish(store, "unbroken", [.. target, "generations=4"]));
        Finish(store, "run", [.. target, "generations=2"]);
        File.Delete(folder["wedge.obj"]);

        var run = Change(StoredRun.Open(store, "run"), "generations=4");
        Assert.Equal(unbroken.Select(Describe), AllDesigns(run).Select(Describe));

        folder.Write("wedge.obj", WedgeObj.Replace("v 2", "v 5"));
        Assert.Equal(1, Change(run, target).History[^1].Stage);
    }

    [Fact]
    public void A_branch_from_an_old_design_outlives_the_run_it_came_from()
    {
        var trunk = Finish(store, "trunk");
        var design = trunk.GetDesign(8);

        StoredRun.Start(store, Small("seed=9"), SmallSource, "branch", trunk.AsFounders([design]));
        store.DeleteRuns([store.GetRun("trunk")]);
        var branch = StoredRun.Open(store, "branch");
        branch.Run();

        Assert.Equal(("from trunk:8", design.Score.Hash), (branch.GetDesign(1).Origin, branch.GetDesign(1).Score.Hash));
        Assert.All(branch.ReadGeneration(1).Skip(1), mutant => Assert.Equal([1], mutant.Parents));
        Assert.Equal(["branch"], store.ListRuns().Select(run => run.Name));
    }

    [Fact]
    public void Of_two_that_go_on_with_one_run_the_slower_stops_and_spoils_nothing()
    {
        var first = StoredRun.Start(store, Small(), SmallSource, "run");
        var second = StoredRun.Open(store, "run");

        first.Step();
        Assert.Contains("another process", Assert.Throws<InputException>(() => second.Step()).Message);
        first.Run();

        Assert.Equal(AllDesigns(new Evolution(Small())).Select(Describe), AllDesigns(first).Select(Describe));
    }

    [Fact]
    public void Names_are_numbered_are_kept_as_text_and_cannot_be_taken_twice()
    {
        const string Odd = "Büro'; DROP TABLE runs; -- <b>";
        string?[] names = [null, null, Odd];

        Assert.Equal(
            ["small-1", "small-2", Odd], names.Select(name => StoredRun.Start(store, Small(), SmallSource, name).Name).ToList());
        Assert.Contains("has this name already", Refusal(Odd.ToUpperInvariant()));
        Assert.Contains("one line", Refusal("two\nlines"));
        Assert.Contains("the nearest is 'small-2'", Assert.Throws<InputException>(() => StoredRun.Open(store, "smal-2")).Message);
        Assert.Equal(3, store.ListRuns().Count);

        string Refusal(string name) =>
            Assert.Throws<InputException>(() => StoredRun.Start(store, Small(), SmallSource, name)).Message;
    }

    private static StoredRun Change(StoredRun run, params string[] changes)
    {
        run = run.Change(run.Source.ReadExperiment(changes), run.Source.ReadFile);
        run.Run();
        return run;
    }
}
