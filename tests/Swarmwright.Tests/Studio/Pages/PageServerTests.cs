using System.IO.Compression;
using System.Net.Http.Json;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>What the server keeps for its pages, and packs for them.</summary>
public sealed class PageServerTests : StudioTest
{
    [Fact]
    public void Two_tabs_on_different_graphs_each_play_on_from_where_they_were()
    {
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var routes = new GraphRoutes(new Uploads(new StudioStore(store)));
        Simulation[] LookAtBoth(int step) =>
            [.. new[] { 1, 2 }.Select(seed => routes.LookAt(new("agents: { A: {} }", step, seed), kept => kept, default))];

        var first = LookAtBoth(3);
        Assert.All(first.Zip(LookAtBoth(4)), pair => Assert.Same(pair.First, pair.Second));
        Assert.Equal([4, 4], first.Select(simulation => simulation.StepsDone));
        Assert.Equal([2, 2], LookAtBoth(2).Select(simulation => simulation.StepsDone));
    }

    [Fact]
    public async Task Four_watched_runs_stay_open()
    {
        var plan = new RunRequest(Example: "fill-shape", Set: ["generations=1", "population=4"]);
        for (var run = 0; run < 4; run++)
        {
            (await Studio.Http.PostAsJsonAsync("api/runs", plan)).EnsureSuccessStatusCode();
        }

        await Studio.StopAsync();
        using var watcher = new RunWatcher(Studio.StoreFile);
        StoredRun[] LookAtAll() => [.. watcher.List().Select(run => watcher.Read(run.Id, open => open))];
        var first = LookAtAll();
        Assert.Equal(4, first.Length);
        Assert.All(first.Zip(LookAtAll()), pair => Assert.Same(pair.First, pair.Second));
    }

    [Fact]
    public void A_cache_drops_what_was_used_longest_ago()
    {
        var cache = new RecentCache<int, string>(capacity: 2);
        Assert.Equal(
            ["a", "b", "a", "c", "a", "f"],
            new[] { 1, 2, 1, 3, 1, 2 }.Zip("abdcef", (key, made) => cache.GetOrAdd(key, () => $"{made}")));
    }

    [Fact]
    public void Each_design_of_a_generation_can_be_fetched_as_soon_as_it_is_found()
    {
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var (arrivals, ticket) = (new Arrivals(new SimulationHost(new Uploads(new StudioStore(store)))), Guid.NewGuid());
        var listed = new List<string[]>();
        var (tree, random) = (Scene.Parse(Tree), new RandomStream(1));
        var designs = arrivals.Collect(ticket, found => FirstGeneration.Of(tree, new(9), random, default, design =>
        {
            found(design);
            listed.Add(arrivals.Of(ticket));
        }));

        Assert.Equal(Enumerable.Range(1, 9), listed.Select(scenes => scenes.Length));
        Assert.Equal(designs.Select(design => design.Trial.Scene.ToYaml()).Order(), listed[^1].Order());
        Assert.Empty(arrivals.Of(ticket));
    }

    [Theory]
    [InlineData("models/a.obj", "models/a.obj")]
    [InlineData("../up/a.obj", "a.obj")]
    [InlineData("C:\\site\\a.obj", "a.obj")]
    public async Task A_zipped_scene_finds_its_mesh_within_its_own_folder(string path, string entry)
    {
        await PostFileAsync("uploads", "a.obj", SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(2)));
        var download = new Download(
            $"agents: {{ A: {{}} }}\nsite: [{{ mesh: '{path}', at: [0, 5, 0] }}]", ".yaml", Name: "../house");
        using var response = await Studio.Http.PostAsJsonAsync("api/downloads", download);
        using var zip = new ZipArchive(await response.Content.ReadAsStreamAsync());
        Assert.Equal([".._house.yaml", entry], zip.Entries.Select(file => file.FullName));

        using var folder = new TempFolder();
        zip.ExtractToDirectory(folder["out"]);
        Assert.Equal(entry, SceneFiles.Open(folder["out/.._house.yaml"]).Site[0].Mesh!.Path);
    }
}
