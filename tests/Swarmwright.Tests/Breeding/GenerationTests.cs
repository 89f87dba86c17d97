using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class GenerationTests
{
    private static List<BredDesign> First(string start, int tiles, ulong seed) =>
        FirstGeneration.Random(start, tiles, new RandomStream(seed), default);

    private static List<BredDesign> Next(BreedingSettings settings, ulong seed, params IEnumerable<Scene> parents) =>
        new NextGeneration(settings, default).Of(
            [.. parents.Select((scene, place) => new RatedParent(place, scene, 10))], new RandomStream(seed));

    [Theory]
    [InlineData("plants")]
    [InlineData("buildings")]
    [InlineData("sculptures")]
    public void About_half_the_children_of_two_unlike_parents_are_crosses_in_more_than_color(string start)
    {
        var crosses = 0;
        foreach (var pair in First(start, 4, seed: 31).Select(design => design.Trial.Scene).Chunk(2))
        {
            foreach (var child in Next(new(), 32, pair).Where(child => child.Origin == "crossover"))
            {
                Assert.Contains(
                    Differences.Between(pair[child.Parents[0]], child.Trial.Scene), change => change.Aspect != Aspects.Color);
                crosses++;
            }
        }

        Assert.InRange(crosses, 8, 10);
    }

    [Fact]
    public void Each_of_five_generations_from_one_plant_runs_from_close_to_bold()
    {
        var parent = First("plants", 1, seed: 33)[0].Trial;
        for (var generation = 2UL; generation <= 5; generation++)
        {
            var children = Next(new(), generation, parent.Scene)[1..];
            var gaps = children.ConvertAll(child => child.Trial.Appearance.ShapeGap(parent.Appearance));
            Assert.True(gaps[..4].Average() < 0.3 && gaps[^3..].Average() > 0.4, string.Join(' ', gaps));
            parent = children[2].Trial;
        }
    }

    [Theory]
    [InlineData("graph-bonds")]
    [InlineData("cube-tower")]
    public void Graph_grammars_and_cube_builders_have_mutants_with_other_rules_and_crosses(string example)
    {
        var first = FirstGeneration.Of(Source.Open(example).ReadScene(), new(), new RandomStream(34), default);
        var (parent, mutants) = (first[0].Trial.Scene, first[1..].ConvertAll(child => child.Trial.Scene));
        Assert.Equal(11, mutants.Count);
        Assert.Contains(
            mutants, mutant => Differences.Between(parent, mutant).Exists(change => change.Aspect == Aspects.Grammar));
        Assert.Equal(12, first.DistinctBy(design => design.Trial.Simulation.Structure.Hash).Count());
        Assert.Contains(Next(new(), 35, mutants[^2..]), child => child.Origin == "crossover");
    }

    [Theory]
    [InlineData("[{ agent: A }]", false)]
    [InlineData("[{ agent: A }, { agent: B, at: [2, 0, 0], count: 3 }]", true)]
    public void A_locked_type_keeps_its_start(string start, bool othersChange)
    {
        var scene = Scene.Parse($$"""
            seed: 1
            steps: 90
            defaults: { rewrite_every: 20, random: 1, trace_every: 2, radius: 0.1 }
            agents: { A: {}, B: {} }
            grammar: [A -> A B]
            start: {{start}}
            """);
        var settings = new BreedingSettings(15, Strength: 1, Aspects.Color | Aspects.Grammar, LockedTypes: ["A"]);
        var first = Next(settings, 1, scene).ConvertAll(child => child.Trial.Scene);
        var all = first.Concat(Next(settings, 2, first[^2..]).Select(child => child.Trial.Scene)).ToList();
        Assert.All(all, child => Assert.Equal(scene.Start[0], Assert.Single(child.Start, group => group.Agent == "A")));
        Assert.Equal(othersChange, all.Exists(child => !child.Start.SequenceEqual(scene.Start)));
    }
}
