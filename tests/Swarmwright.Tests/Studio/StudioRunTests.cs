using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class StudioRunTests : StudioTest
{
    public static TheoryData<string> BuiltIn =>
        [.. Examples.All.Where(example => example.Kind == ExampleKind.Experiment).Select(example => example.Name)];

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public async Task Every_built_in_experiment_starts_and_has_pictures(string example)
    {
        var id = await StartAsync(new { example, set = (string[])["seed=1", "generations=1", "population=4"] });

        var run = await WaitAsync(id, run => (string?)run["state"] == "stopped");

        Assert.Equal(($"{example}-1", 1, null), ((string?)run["name"], (int)run["generations"]!, (string?)run["failure"]));
        var picture = await Studio.Http.GetByteArrayAsync($"api/runs/{id}/designs/1/picture");
        Assert.Equal("PNG"u8, picture.AsSpan(1, 3));
    }

    [Fact]
    public async Task A_run_that_is_stopped_restarted_and_resumed_ends_as_an_unbroken_one()
    {
        var id = await StartAsync(new { text = SmallText, set = (string[])["generations=1000000"], name = "mine" });
        await WaitAsync(id, run => (int)run["generations"]! > 0);
        Assert.Equal(HttpStatusCode.Conflict, (await PostAsync($"runs/{id}/resume", new { })).StatusCode);
        await PostAsync($"runs/{id}/stop", new { });
        var stopped = await WaitAsync(id, _ => true);
        Assert.Equal("stopped", (string?)stopped["state"]);

        await PostAsync($"runs/{id}/resume", new { });
        await WaitAsync(id, run => (int)run["generations"]! > (int)stopped["generations"]!);
        await Studio.StopAsync();
        await Studio.StartAgainAsync();
        var generations = (int)(await WaitAsync(id, _ => true))["generations"]! + 2;
        await PostAsync($"runs/{id}/resume", new { generations });
        await WaitAsync(id, run => (string?)run["state"] == "stopped");

        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        Assert.Equal(
            AllDesigns(new Evolution(Small($"generations={generations}"))).Select(Describe),
            AllDesigns(StoredRun.Open(store, "mine")).Select(Describe));
    }

    [Fact]
    public async Task A_run_of_another_program_is_followed_and_left_alone_while_it_runs()
    {
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var run = StoredRun.Start(store, Small(), SmallSource, threads: 1);
        using (run.MarkRunning())
        {
            Assert.Equal("elsewhere", (string?)(await WaitAsync(run.Id, _ => true))["state"]);
            Assert.Equal(HttpStatusCode.Conflict, (await PostAsync($"runs/{run.Id}/resume", new { })).StatusCode);
            Assert.Equal(HttpStatusCode.Conflict, (await Studio.Http.DeleteAsync($"api/runs/{run.Id}")).StatusCode);
            for (var generation = 1; generation <= 4; generation++)
            {
                run = generation == 3 ? run.Change(Small("objectives={ fit: 1 }"), SmallSource.ReadFile) : run;
                run.Step();
                var shown = (await Studio.Http.GetFromJsonAsync<JsonNode>($"api/runs/{run.Id}"))!;
                Assert.Equal(run.History.Select(at => at.Mean), shown["history"]!.AsArray().Select(at => (double)at!["mean"]!));
                Assert.Equal(run.Evolution.Designs.Select(one => one.Id), shown["designs"]!.AsArray().Select(IdOf));
            }
        }

        (await Studio.Http.DeleteAsync($"api/runs/{run.Id}")).EnsureSuccessStatusCode();
        Assert.Empty(store.ListRuns());
        Assert.Equal(HttpStatusCode.NotFound, (await Studio.Http.GetAsync($"api/runs/{run.Id}")).StatusCode);
    }

    [Fact]
    public async Task A_run_starts_from_a_design_of_another_and_from_a_scene()
    {
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var first = Finish(store, "first", "generations=1");
        object[] from =
        [
            new { run = first.Id, design = 2 },
            new { scene = new { name = "mine", scene = first.GetDesign(3).Scene.ToYaml() } },
        ];

        var id = await StartAsync(new { text = SmallText, set = (string[])["generations=1"], name = "second", from });
        await WaitAsync(id, run => (string?)run["state"] == "stopped");

        Assert.Equal(
            [("from first:2", first.GetDesign(2).Score.Hash), ("from mine", first.GetDesign(3).Score.Hash)],
            StoredRun.Open(store, "second").ReadGeneration(1).Take(2).Select(design => (design.Origin, design.Score.Hash)));
    }

    [Theory]
    [InlineData("target={ mesh: 'FILE' }", "wedge.obj", WedgeObj)]
    [InlineData("keep_clear=[{ mesh: 'FILE' }]", "wedge.obj", WedgeObj)]
    [InlineData("curve={ file: 'FILE' }", "curve.csv", "0,0.2\n40,0.6\n")]
    public async Task An_experiment_cannot_name_a_file_on_the_disk(string change, string file, string content)
    {
        using var folder = new TempFolder();
        folder.Write(file, content);
        var example = file.EndsWith(".csv", StringComparison.Ordinal) ? "switch" : "fill-shape";

        var refusal = await PostAsync("runs", new { example, set = (string[])[change.Replace("FILE", folder[file])] });

        Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
        Assert.Contains("the studio has no such file", await refusal.Content.ReadAsStringAsync());
        Assert.Equal("[]", await Studio.Http.GetStringAsync("api/runs"));
    }

    private static int IdOf(JsonNode? node) => (int)node!["id"]!;

    private Task<HttpResponseMessage> PostAsync(string path, object body) => Studio.Http.PostAsJsonAsync($"api/{path}", body);

    private async Task<int> StartAsync(object plan)
    {
        var response = await PostAsync("runs", plan);
        var answer = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, answer);
        return IdOf(JsonNode.Parse(answer));
    }

    private async Task<JsonNode> WaitAsync(long id, Func<JsonNode, bool> isThere)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (true)
        {
            var run = (await Studio.Http.GetFromJsonAsync<JsonArray>("api/runs"))!.Single(run => IdOf(run) == id)!;
            if (isThere(run))
            {
                return run;
            }

            await Task.Delay(20, patience.Token);
        }
    }
}
