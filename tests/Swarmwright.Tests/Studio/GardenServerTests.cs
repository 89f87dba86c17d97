using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

public sealed class GardenServerTests : StudioTest
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Killing_the_studio_loses_no_acknowledged_action()
    {
        using var folder = new TempFolder();
        var (id, scene) = ("", "");
        await WithStudioAsync(async http =>
        {
            var garden = await GardenClient.CreateAsync(http, Gardens.With("plant bush at 0 0 0").After(60).Present.ToYaml());
            await garden.AskAsync("plantings", new Planting(new Draft("my tree", Tree)));
            await garden.DoAsync("put sphere 1 at 0 10 0 radius 30", "sphere 1 replicates");
            id = garden.Id;
            Assert.True((bool)(await garden.DoAsync("sphere 1 mutates 0.5"))["isDone"]!);
        });
        await WithStudioAsync(async http => scene = await new GardenClient(http, id).DownloadSceneAsync());

        var regrown = Scene.Parse(scene);
        Assert.Equal(4, regrown.Garden!.Actions.Count);
        Assert.Equal("sphere 1 mutates 0.5", $"{regrown.Garden.Actions[^1].Do[0]}");
        Assert.StartsWith($"# It grows the hash {regrown.Grown().Structure.Hash}.", scene, StringComparison.Ordinal);

        async Task WithStudioAsync(Func<HttpClient, Task> use)
        {
            using var process =
                Programs.StartSwarm(folder.Root, ["studio", "--no-open", "--port", "0", "--store", folder["store.db"]]);
            try
            {
                var address = new Uri((await process.StandardOutput.ReadLineAsync(Cancellation))!.Split(' ')[^1]);
                using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
                await use(http);
            }
            finally
            {
                process.Kill(entireProcessTree: true);
                await process.WaitForExitAsync(Cancellation);
            }
        }
    }

    [Fact]
    public async Task A_page_that_does_not_answer_holds_up_nothing_and_then_gets_one_packet()
    {
        var garden = await GardenClient.CreateAsync(Studio.Http, Gardens.With("plant bush at 0 0 0").Present.ToYaml());
        await garden.AskAsync("time", new GardenTimeChange(IsPlaying: false));
        using var slow = await garden.WatchAsync();
        Assert.Equal(0, (int)(await slow.ReceiveAsync()).Header["state"]!["step"]!);

        await garden.AskAsync("time", new GardenTimeChange(IsPlaying: true, Speed: 200));
        using var quick = await garden.WatchAsync();
        var (end, nodes) = await UntilStillAsync(quick, await quick.ReceiveAsync());

        var caughtUp = (await slow.NextAsync()).Header;
        Assert.Equal((90, (string?)end["hash"]), ((int)caughtUp["state"]!["step"]!, (string?)caughtUp["state"]!["hash"]));
        Assert.Equal(Gardens.With("plant bush at 0 0 0").After(90).Structure.Nodes.Count, nodes);
        Assert.Equal(nodes, (int)caughtUp["tables"]!["nodes"]!);
    }

    [Fact]
    public async Task An_update_holds_what_has_changed_and_not_what_stands()
    {
        var garden = await GardenClient.CreateAsync(Studio.Http, Examples.Find("garden")!.Text);
        using var tab = await garden.WatchAsync();
        var (state, nodes) = await UntilStillAsync(tab, await tab.ReceiveAsync());
        Assert.True(nodes > 10_000 && (int)state["dormant"]! > 1000);

        var answer = await garden.DoAsync("put sphere 1 at 0 500 0 radius 1");
        var update = await tab.NextAsync();
        Assert.Equal((0, 1, 1), ((int)state["edits"]!, (int)answer["edits"]!, (int)update.Header["state"]!["edits"]!));
        Assert.Single(update.Header["spheres"]!.AsArray());
        Assert.InRange(update.Words.Length * 4 + update.Header.ToJsonString().Length, 0, 1000);
    }

    [Fact]
    public async Task Every_genome_goes_into_the_seed_bank_once_and_can_be_planted_elsewhere()
    {
        var garden = await GardenClient.CreateAsync(Studio.Http, Gardens.With("plant fork at 0 0 0", "plant fork at 50 0 0")
            .Present.ToYaml());
        await garden.DoAsync("put sphere 1 at 0 0 0 radius 3", "sphere 1 mutates");
        var seeds = (await Studio.Http.GetFromJsonAsync<List<Seed>>("api/seeds", Cancellation))!;
        Assert.Equal(["mutant of fork #1", "planted"], seeds.Select(seed => seed.Origin));

        var mutant = await Studio.Http.GetFromJsonAsync<Draft>($"api/seeds/{seeds[0].Id}", Cancellation);
        var other = await GardenClient.CreateAsync(Studio.Http, "steps: 0\ngarden: {}");
        await other.AskAsync("plantings", new Planting(mutant, Count: 7));
        var bed = Scene.Parse(await other.DownloadSceneAsync());
        Assert.Empty(Differences.Between(Scene.Parse(mutant!.Scene), Assert.Single(bed.Garden!.Varieties).ToScene()));
        Assert.Equal(7, bed.Grown().Structure.Agents.Select(agent => agent.Position).Distinct().Count());
    }

    [Fact]
    public async Task A_surveyed_scene_is_planted_upright_and_on_the_ground_of_a_surveyed_garden()
    {
        const string Mast = """
            up: z
            origin: [2683000, 1247000, 0]
            steps: 100
            agents: { A: {} }
            start: { agent: A, at: [2683070, 1247030, 400], velocity: [0, 0, 2] }
            """;
        var garden = await GardenClient.CreateAsync(Studio.Http, "up: z\norigin: [600000, 200000, 50]\nsteps: 0\ngarden: {}");

        await garden.AskAsync("plantings", new Planting(new Draft("mast", Mast), At: [3, -4]));

        var text = await garden.DownloadSceneAsync();
        Assert.Contains("plant mast at 600003 200004 50", text);
        var nodes = (Scene.Parse(text) with { Steps = 100 }).Grown().Structure.Nodes;
        nodes[0].Position.IsAt(3, 0, -4);
        nodes[^1].Position.IsAt(3, 40, -4, tolerance: 3);
    }

    [Fact]
    public async Task What_cannot_be_done_is_said_and_leaves_the_garden_as_it_was()
    {
        var garden = await GardenClient.CreateAsync(Studio.Http, Gardens.With("put sphere 1 at 0 0 0 radius 3").Present.ToYaml());
        var before = await garden.DownloadSceneAsync();
        Assert.Contains("Sphere 1 is empty", (string?)(await garden.DoAsync("sphere 1 gives energy"))["note"]);
        Assert.Contains("expected plant, put", await garden.AskAsync("actions", new GardenActionsRequest(["dance"])));
        Assert.Contains("'oak' is not among", await garden.AskAsync("actions", new GardenActionsRequest(["plant oak at 0 0 0"])));
        Assert.Contains("a bed has 1 to 100", await garden.AskAsync("plantings", new Planting(Count: 5000)));
        Assert.Contains("a whole garden", await garden.AskAsync("plantings", new Planting(new Draft("it", before))));
        Assert.Contains("no plant 4", await garden.AskAsync("downloads", new GardenDownload(".glb", Plant: 4)));
        Assert.Contains("not in the store", await (garden with { Id = "none" }).AskAsync("undo"));
        Assert.Equal(before, await garden.DownloadSceneAsync());
    }

    /// <returns>The last state, and how many nodes came in all.</returns>
    private static async Task<(JsonNode State, int Nodes)> UntilStillAsync(FakeTab tab, Received packet)
    {
        var nodes = (int)packet.Header["tables"]!["nodes"]!;
        while (packet.Header["state"]!["hash"] is null)
        {
            packet = await tab.NextAsync();
            nodes += (int)packet.Header["tables"]!["nodes"]!;
        }

        return (packet.Header["state"]!, nodes);
    }
}
