using System.Net;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class BreedingTests : StudioTest
{
    private const string Runaway = """
        steps: 60
        agents: { A: { rewrite_every: 4, trace_every: 2, random: 3, radius: 0.02, sight: 0 } }
        grammar: [A -> A A A A]
        """;

    private static Simulation Grown(string scene)
    {
        var simulation = new Simulation(Scene.Parse(scene), threads: 1);
        simulation.Run();
        return simulation;
    }

    [Theory]
    [InlineData("plants", 15)]
    [InlineData("buildings", 12)]
    [InlineData("sculptures", 9)]
    public async Task Every_tile_that_is_shown_is_whole_distinct_and_the_same_as_on_the_command_line(string start, int tiles)
    {
        var family = await FakeBreeder.FoundAsync(Studio, start, wishes: new BreedingSettings(tiles));
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        var streamed = await family.GrowAsync(tab, await family.BreedAsync(1, (0, 10), (1, 10), (2, 4)));
        var (first, second) = (await family.TilesAsync(1), await family.TilesAsync(2));

        Assert.Equal((tiles, tiles), (first.Length, second.Length));
        Assert.Equal([first[0].Scene, first[1].Scene], second.Take(2).Select(tile => tile.Scene));
        Assert.Equal(2 * tiles - 2, first.Concat(second).Select(tile => tile.Scene).Distinct().Count());
        Assert.All(second.Skip(2), child => Assert.NotEmpty(child.Changes));
        Assert.Equal([0, 1, 2], second.SelectMany(child => child.Parents).Distinct().Order());
        foreach (var (tile, packet) in second.Zip(streamed))
        {
            var grown = Grown(tile.Scene);
            Assert.Equal(grown.Structure.Hash, (string?)packet.End!["hash"]);
            Assert.Null(packet.End["stopped"]);
            Assert.InRange(grown.ElementCount, 20, GrowthLimit.Tile.Parts);
        }
    }

    [Fact]
    public void Random_plants_keep_to_the_ranges_of_the_thesis() => Assert.All(Enumerable.Range(0, 140), turn =>
    {
        var scene = PlantPresets.Draw(turn, new RandomStream((ulong)turn));
        Assert.True(BasicGene.AllHoldIn(scene), scene.ToYaml());
        Assert.InRange(scene.Grammar.Count, 1, 5);
        Assert.All(scene.Grammar, rule => Assert.InRange(rule.To.Count, 0, 3));
    });

    [Fact]
    public async Task A_higher_rating_has_more_children_and_they_take_after_it()
    {
        var family = await FakeBreeder.FoundAsync(Studio, "plants", wishes: new BreedingSettings(15));
        var parents = await family.TilesAsync(1);
        var children = await family.TilesAsync(await family.BreedAsync(1, (2, 2), (5, 10)));
        Assert.InRange(children.Skip(2).Count(child => child.Parents[0] == 5), 9, 12);

        var appearances = parents.Select(parent => new Appearance(Grown(parent.Scene).Structure)).ToList();
        var likeParents = children.Skip(2).Count(child =>
        {
            var gaps = appearances.ConvertAll(new Appearance(Grown(child.Scene).Structure).Gap);
            return child.Parents.Min(place => gaps[place]) <= gaps.Order().ElementAt(2);
        });

        // Among the 3 nearest of 15. By chance, that would hold for about 4 of the 13 children.
        Assert.InRange(likeParents, 10, 13);
    }

    [Fact]
    public void A_change_that_nobody_sees_is_a_duplicate_though_its_hash_differs()
    {
        var (tree, twin) = (Grown(Tree).Structure, Grown(Tree.Replace("radius: 3.3", "radius: 3.31")).Structure);
        Assert.NotEqual(tree.Hash, twin.Hash);
        Assert.InRange(new Appearance(tree).Gap(new Appearance(twin)), 0, 0.1);
        Assert.All(
            [("radius: 3.3", "radius: 6"), ("#8fb84a", "#f040c0"), ("B -> A", "B -> B")],
            change => Assert.True(
                new Appearance(tree).Gap(new Appearance(Grown(Tree.Replace(change.Item1, change.Item2)).Structure)) > 1));
    }

    [Fact]
    public async Task Locks_hold_through_mutation_and_crossover()
    {
        var wishes = new BreedingSettings(9, 0.7, Aspects.Color | Aspects.Start | Aspects.Grammar, ["A"]);
        var family = await FakeBreeder.FoundAsync(Studio, "scene", Tree, wishes);
        var tiles = await family.TilesAsync(await family.BreedAsync(1, (3, 10), (4, 10)));
        var changes = tiles.SelectMany(tile => Differences.Between(Scene.Parse(Tree), Scene.Parse(tile.Scene))).ToList();
        Assert.NotEmpty(changes);
        Assert.All(changes, change => Assert.True(change is { Type: "B", Aspect: Aspects.Flight or Aspects.Form }, change.Text));
    }

    [Fact]
    public async Task A_runaway_tile_ends_alone_and_its_children_fit()
    {
        var family = await FakeBreeder.FoundAsync(Studio, "scene", Runaway, new BreedingSettings(9));
        using var tab = await FakeTab.OpenAsync(Studio.Address);
        var ends = await family.GrowAsync(tab, 1);
        Assert.Equal(9, ends.Length);
        Assert.Contains("more than 4,000 agents", (string?)ends[0].End!["stopped"]);
        Assert.All(ends, end => Assert.True((int)end.Header["progress"]!["parts"]! > 0));
        Assert.All(ends.Skip(1), end => Assert.Null(end.End!["stopped"]));
        Assert.StartsWith("It stops sooner", (await family.TilesAsync(1))[1].Changes[0]);
    }

    [Theory]
    [InlineData("garden", "it is a garden")]
    [InlineData("graph-boids", "it builds nothing")]
    [InlineData("agents: { A: { trace_every: 0 } }", "it builds nothing")]
    [InlineData("agents: { A: {} }\nstart: [{ agent: A, count: 5000 }]", "it outgrows a tile")]
    [InlineData("agents: { A: { sihgt: 3 } }", "sight")]
    public async Task A_scene_that_cannot_be_bred_says_why_and_leaves_no_family(string scene, string cause)
    {
        await RefusedAsync(cause, FakeBreeder.FoundAsync(Studio, "scene", Examples.Find(scene)?.Text ?? scene));
        Assert.Equal("[]", await Studio.Http.GetStringAsync("api/families"));
    }

    [Fact]
    public async Task Wishes_and_ratings_that_make_no_sense_are_refused()
    {
        await RefusedAsync("9, 12 or 15", FakeBreeder.FoundAsync(Studio, "plants", wishes: new BreedingSettings(1000)));
        await RefusedAsync("expected plants", FakeBreeder.FoundAsync(Studio, "scene"));
        await RefusedAsync("is locked", FakeBreeder.FoundAsync(Studio, "scene", Tree, new BreedingSettings(Locked: Aspects.All)));
        var family = await FakeBreeder.FoundAsync(Studio, "scene", Tree);
        await RefusedAsync("at least one favorite", family.BreedAsync(1));
        await RefusedAsync("from 0 to 10", family.BreedAsync(1, (0, 11)));
    }

    [Fact]
    public async Task A_family_is_one_model_in_which_no_two_designs_overlap()
    {
        var family = await FakeBreeder.FoundAsync(Studio, "scene", Tree, new BreedingSettings(9));
        await family.BreedAsync(1, (1, 10));
        await family.BreedAsync(1, (2, 10));
        var glb = await family.ExportAsync();
        var model = JsonNode.Parse(glb.AsSpan(20, BitConverter.ToInt32(glb, 12)))!;
        var boxes = (from node in model["nodes"]!.AsArray()
                     where node["mesh"] is not null
                     from primitive in model["meshes"]![(int)node["mesh"]!]!["primitives"]!.AsArray()
                     let places = model["accessors"]![(int)primitive["attributes"]!["POSITION"]!]!
                     group new Bounds(Point(places["min"]!), Point(places["max"]!))
                         by string.Join(' ', ((string)node["name"]!).Split(' ').SkipWhile(word => word != "generation").Take(4)))
            .ToDictionary(design => design.Key, design => design.Aggregate((all, box) => all.Include(box)));

        Assert.Equal(27, boxes.Count);
        Assert.Contains("generation 2b design 9", boxes.Keys);
        Assert.All(boxes.Values, box => Assert.Single(boxes.Values, other =>
            box.Min.X < other.Max.X && other.Min.X < box.Max.X && box.Min.Z < other.Max.Z && other.Min.Z < box.Max.Z));

        static Vector3 Point(JsonNode list) => new((float)list[0]!, (float)list[1]!, (float)list[2]!);
    }

    private static async Task RefusedAsync(string cause, Task request)
    {
        var refusal = await Assert.ThrowsAsync<HttpRequestException>(() => request);
        Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
        Assert.Contains(cause, refusal.Message);
    }
}
