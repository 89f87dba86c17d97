using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>What every search must do with every genome.</summary>
public class LoopTests
{
    public static TheoryData<string, string> Kinds =>
    [
        .. from search in Catalog.BuiltIn.All<SearchEntry>()
           from genome in Catalog.BuiltIn.All<GenomeEntry>()
           where search.Check?.Invoke(new Experiment { GenomeName = genome.Name }) is null
           select (search.Name, genome.Name),
    ];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_run_is_the_same_at_any_thread_count_and_after_being_told_its_past(string search, string genome)
    {
        var experiment = Small([.. Using(search, genome), "generations=4", "map_elites.founders=6"]);
        var alone = AllDesigns(new Evolution(experiment, threads: 1));

        var resumed = new Evolution(experiment, threads: 3);
        foreach (var generation in alone.Where(design => design.Generation <= 2).GroupBy(design => design.Generation))
        {
            resumed.Replay([.. generation.Select(Reread)]);
        }

        Assert.Equal(alone.Where(design => design.Generation > 2).Select(Describe),
            resumed.Step().Concat(resumed.Step()).Select(Describe));
        Assert.Equal(Enumerable.Range(1, alone.Length), alone.Select(design => design.Id));
        Assert.All(
            alone, design => Assert.All(design.Parents, parent => Assert.True(alone[parent - 1].Generation < design.Generation)));
        Assert.Equal(alone.Max(design => design.Score.Fitness), resumed.Best!.Score.Fitness);

        static Design Reread(Design design) =>
            new(design.Id, design.Generation, design.Origin, design.Parents, new(Scene.Parse(design.Scene.ToYaml())),
                design.Score);
    }

    [Fact]
    public void Another_seed_finds_other_designs_and_a_drawn_seed_repeats()
    {
        var drawn = new Evolution(Small("generations=1", "seed=null"));

        var designs = AllDesigns(drawn).Select(Describe).ToList();

        Assert.Equal(designs, AllDesigns(new Evolution(drawn.Experiment)).Select(Describe));
        Assert.NotEqual(designs, AllDesigns(new Evolution(drawn.Experiment with { Seed = 0 })).Select(Describe));
    }

    [Fact]
    public void Scores_are_matched_by_id_whoever_makes_them()
    {
        var evolution = new Evolution(Small());
        var asked = evolution.Ask();
        var ratings = asked.Reverse().ToDictionary(entry => entry.Id, entry => Rating(entry.Id == 2 ? 10 : 0));

        Assert.Equal(asked, evolution.Ask());
        Assert.Throws<ArgumentException>(
            () => evolution.Tell(ratings.ToDictionary(entry => entry.Key + 1, entry => entry.Value)));
        evolution.Tell(ratings);

        Assert.Same(asked[1].Scene, evolution.Best!.Scene);
        Assert.Same(asked[1].Scene, evolution.Ask()[0].Scene);

        static Score Rating(double stars) => new(stars, $"{stars}", new Dictionary<string, double>());
    }

    [Fact]
    public void A_library_user_supplies_an_objective_and_the_search_climbs_it()
    {
        var tall = new Objective("tall", 2, grown => grown.Structure.Bounds.Size.Y);
        var evolution = new Evolution(Small("generations=15", "population=12") with { Objectives = [tall] });
        var first = evolution.Step().Max(design => design.Score.Fitness);

        evolution.Run();

        Assert.Equal(2.0 * evolution.Best!.Scene.Grown().Structure.Bounds.Size.Y, evolution.Best.Score.Fitness);
        Assert.True(evolution.Best.Score.Fitness > first * 1.2, $"from {first} to {evolution.Best.Score.Fitness}");
    }

    [Fact]
    public void Cancelling_within_a_generation_changes_nothing()
    {
        using var cancellation = new CancellationTokenSource();
        var calls = 0;
        var experiment = Small("generations=4") with { Objectives = [new("r_p"), new("stop", 0, Stop)] };
        var evolution = new Evolution(experiment, threads: 1);

        evolution.Run(cancellation.Token);
        Assert.InRange(evolution.GenerationsDone, 1, 3);
        evolution.Run();

        var unbroken = new Evolution(experiment, threads: 1);
        unbroken.Run();
        Assert.Equal(unbroken.Designs.Select(Describe), evolution.Designs.Select(Describe));

        double Stop(Simulation grown)
        {
            if (++calls == 8)
            {
                cancellation.Cancel();
            }

            return 0;
        }
    }

    [Theory]
    [InlineData("sight: 10", "budget.agents=100000", true)]
    [InlineData("sight: 0", "budget.work=100", false)]
    public void A_runaway_dies_by_its_budget_regrows_to_its_hash_and_the_run_goes_on(string sight, string budget, bool byWork)
    {
        var bomb = Scene.Parse($"agents: {{ A: {{ {sight}, random: 1, rules: [{{ do: [spawn A A A] }}] }} }}");
        var evolution = new Evolution(Small(budget, "generations=3"), [bomb]);

        var designs = AllDesigns(evolution);

        Assert.Equal((true, 0, byWork), (designs[0].Score.IsRunaway, designs[0].Score.Fitness, designs[0].Scene.Steps < 20));
        Assert.Equal(designs[0].Score.Hash, Scene.Parse(designs[0].Scene.ToYaml()).Grown().Structure.Hash);
        Assert.DoesNotContain(
            designs, design => design.Generation > 1 && design.Parents.Any(parent => designs[parent - 1].Score.IsRunaway));
        Assert.True(evolution.Best!.Score is { IsRunaway: false, Fitness: > 0 });
    }
}
