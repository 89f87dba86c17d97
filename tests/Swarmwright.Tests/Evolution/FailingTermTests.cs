using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>A term that fails costs the design that it measures, and never the run.</summary>
public class FailingTermTests
{
    private static readonly Watcher<int> Brittle =
        new(_ => 0, (_, probe) => IsDoomed(probe.Simulation.Scene) ? throw new TimeoutException("too\nlate") : 0);

    private static readonly Catalog Failing = Catalog.BuiltIn.With(
        "failing",
        new Term("nan", "Fails.", probe => IsDoomed(probe.Simulation.Scene) ? double.NaN : 1),
        new Term("huge", "Fails.", probe => IsDoomed(probe.Simulation.Scene) ? 1e308 : 1),
        new Term("throws", "Fails.", probe => IsDoomed(probe.Simulation.Scene) ? throw new OperationCanceledException("no") : 1),
        new Term("watches", "Fails.", probe => 1 + probe.Read(Brittle)) { Watchers = [Brittle] },
        new Term("needs", "Fails.", _ => 1) { Needs = [new Need("luck", scene => !IsDoomed(scene))] });

    [Theory]
    [InlineData("nan", "the term 'nan' failed: expected a finite number, but it measured NaN")]
    [InlineData("huge", "the weighted sum of its objectives is too large for a number")]
    [InlineData("throws", "the term 'throws' failed: OperationCanceledException: no")]
    [InlineData("watches", "the term 'watches' failed: TimeoutException: too late")]
    [InlineData("needs", "the term 'needs' failed: needs luck")]
    public void The_design_is_a_runaway_with_its_reason(string term, string reason)
    {
        var evolution = new Evolution(Small("generations=3") with { Catalog = Failing, Objectives = [new(term, 10)] });
        var designs = AllDesigns(evolution).Where(design => design.Score.RunawayReason?.Contains("budget") != true).ToList();

        Assert.All(designs, design => Assert.Equal(
            IsDoomed(design.Scene) ? (true, 0, reason) : (false, 10, null),
            (design.Score.IsRunaway, design.Score.Fitness, design.Score.RunawayReason)));
        var failed = designs.First(design => design.Score.IsRunaway);
        Assert.Equal(failed.Scene.Grown().Structure.Hash, failed.Score.Hash);
        Assert.False(evolution.Best!.Score.IsRunaway);
    }

    [Theory]
    [InlineData(220)]
    [InlineData(2200)]
    public void A_founder_that_builds_a_giant_is_a_runaway_and_the_stored_run_goes_on(int edge)
    {
        using var folder = new TempFolder();
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        StoredRun.Start(store, Small("generations=3"), SmallSource, "giant", [Founder(edge, "body")], threads: 1).Step();
        var resumed = StoredRun.Open(store, "giant");
        resumed.Run();

        Assert.StartsWith("the term 'r_p' failed: the structure is too large to measure",
            resumed.GetDesign(1).Score.RunawayReason);
        Assert.Equal((3, false), (resumed.History.Count, resumed.Evolution.Best!.Score.IsRunaway));
    }

    [Theory]
    [InlineData(240)]
    [InlineData(2400)]
    public void So_is_a_mutant_that_comes_to_build_a_giant(int edge)
    {
        var designs =
            AllDesigns(new Evolution(Small("generations=6", "population=20", "search=elitist"), [Founder(edge, "rod").Scene]));

        Assert.False(designs[0].Score.IsRunaway);
        Assert.Contains(designs, design => design.Score.RunawayReason?.Contains("too large to measure") == true);
        Assert.Equal(6, designs[^1].Generation);
    }

    private static bool IsDoomed(Scene scene) => scene.Seed % 2 == 0;

    private static Proposal Founder(int edge, string built) => new(
        Scene.Parse($"{{ seed: 4, agents: {{ G: {{ body_size: [{edge}, {edge}, {edge}], "
            + $"rules: [{{ when: at 2, do: build {built} }}] }} }} }}"),
        "founder");
}
