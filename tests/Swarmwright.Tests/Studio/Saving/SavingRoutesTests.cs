using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Dapper;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

public sealed class SavingRoutesTests : StudioTest
{
    private readonly ItemKey design = new("design", $"{Guid.NewGuid()}");

    /// <summary>The release wrote both files: the store, and what its routes answered about that store.</summary>
    [Fact]
    public async Task A_released_store_gives_the_released_answers_before_and_after_everything_has_been_in_the_trash()
    {
        await OpenReleasedAsync();
        await CheckAsync();
        var items = await ReleasedItemsAsync();
        foreach (var item in items.SkipLast(1))
        {
            (await PostAsync("trash", item)).EnsureSuccessStatusCode();
        }

        foreach (var list in new[] { "families", "gardens", "runs" })
        {
            Assert.Equal("[]", await Studio.Http.GetStringAsync($"api/{list}"));
        }

        Assert.Contains("“twig” in the trash", await (await PostAsync("trash", items[^1])).Content.ReadAsStringAsync());
        await Studio.StopAsync();
        await Studio.StartAgainAsync();
        Assert.Equal(["bed", "sample", "twig", "twig", "twigs"], (await TrashAsync()).Select(entry => entry.Name).Order());
        foreach (var entry in await TrashAsync())
        {
            await PostAsync("trash/restore", entry.Item);
        }

        await CheckAsync();

        async Task CheckAsync()
        {
            foreach (var (path, released) in JsonNode.Parse(File.ReadAllText(Sample("store-4-studio.json")))!.AsObject())
            {
                AssertHolds(released, await GetAsync<JsonNode>(path), path);
            }
        }
    }

    [Fact]
    public async Task Deleting_for_good_takes_only_what_is_in_the_trash_and_leaves_no_row_of_it()
    {
        await OpenReleasedAsync();
        foreach (var item in await ReleasedItemsAsync())
        {
            if (item.Kind is not ("run" or "mesh"))
            {
                var name = (await GetAsync<ItemState>($"items/{item.Kind}/{item.Id}")).Fields["name"];
                await ChangeAsync(item, "name", name, "new");
            }

            Assert.Equal(HttpStatusCode.Conflict, (await PostAsync("trash/delete", item)).StatusCode);
            await PostAsync("trash", item);
            (await PostAsync("trash/delete", item)).EnsureSuccessStatusCode();
        }

        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        Assert.Equal(["seeds"], store.Read(sql => sql
            .Query<string>("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
            .Where(table => sql.ExecuteScalar<int>($"SELECT count(*) FROM {table}") > 0).ToList()));
    }

    [Fact]
    public async Task A_run_in_the_trash_gives_up_its_name_and_comes_back_with_another()
    {
        await OpenReleasedAsync();
        await PostAsync("trash", new ItemKey("run", "1"));
        Assert.Equal(HttpStatusCode.NotFound, (await Studio.Http.GetAsync("api/runs/1")).StatusCode);
        var again = new RunRequest(File.ReadAllText(Sample("experiment-1.yaml")), Name: "sample");
        (await PostAsync("runs", again)).EnsureSuccessStatusCode();
        await PostAsync("trash/restore", new ItemKey("run", "1"));

        Assert.Equal(["sample", "sample (2)"], (await GetAsync<RunSummary[]>("runs")).Select(run => run.Name));
        Assert.EndsWith("resume that run in Evolve", await (await PostAsync("runs", again)).Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_garden_goes_back_to_the_scene_before_an_undo_that_a_restart_made_final()
    {
        var garden = await GardenClient.CreateAsync(Studio.Http, Gardens.With("plant fork at 0 0 0").Present.ToYaml());
        var item = new ItemKey("garden", garden.Id);
        await garden.DoAsync("plant fork at 30 0 0");
        var planted = await garden.DownloadSceneAsync();
        await garden.AskAsync("undo");
        await Studio.StopAsync();
        await Studio.StartAgainAsync();
        Assert.NotEqual(planted, await garden.DownloadSceneAsync());

        var now = (await GetAsync<ItemState>($"items/garden/{garden.Id}")).Fields["scene"];
        await ChangeAsync(item, "scene", now, (await VersionsAsync(item))[0]["scene"]);

        Assert.Equal(planted, await garden.DownloadSceneAsync());
    }

    [Fact]
    public async Task A_change_over_an_outdated_value_writes_nothing_and_one_that_comes_twice_counts_once()
    {
        await ChangeAsync(design, "scene", null, "a");
        Assert.True((await ChangeAsync(design, "scene", "a", "b")).IsSaved);
        Assert.True((await ChangeAsync(design, "scene", "a", "b")).IsSaved);

        var late = new ItemChange(design, new() { ["name"] = new("Untitled", "mine"), ["scene"] = new("a", "c") });
        var result = (await (await PostAsync("changes", late)).Content.ReadFromJsonAsync<ChangeResult>())!;

        Assert.Equal((false, "Untitled", "b"), (result.IsSaved, result.State.Fields["name"], result.State.Fields["scene"]));
        Assert.Equal("a", Assert.Single(await VersionsAsync(design))["scene"]);
    }

    [Theory]
    [InlineData("PUT", "design", "designs/ID", """{ "name": "new", "scene": "", "seed": 5 }""", "seed", "5")]
    [InlineData("PUT", "family", "families/ID", """{ "name": "new", "wishes": {} }""", "name", "new")]
    [InlineData("PUT", "family", "families/ID/generations/1/ratings", "[3, 0, 0, 0, 0, 0, 0, 0, 0]", "rating 1 0", "3")]
    [InlineData("POST", "garden", "gardens/ID/label", """{ "name": "new" }""", "name", "new")]
    public async Task A_released_route_still_saves_and_what_it_replaces_is_in_the_history(
        string method, string kind, string path, string json, string field, string expected)
    {
        await OpenReleasedAsync();
        var item = (await ReleasedItemsAsync()).First(item => item.Kind == kind);
        var before = await GetAsync<ItemState>($"items/{kind}/{item.Id}");
        using var request = new HttpRequestMessage(new(method), $"api/{path.Replace("ID", item.Id)}");
        request.Content = JsonContent.Create(JsonNode.Parse(json));

        (await Studio.Http.SendAsync(request)).EnsureSuccessStatusCode();

        Assert.Equal(expected, (await GetAsync<ItemState>($"items/{kind}/{item.Id}")).Fields[field]);
        Assert.Equal(before.Fields, Assert.Single(await VersionsAsync(item)));
    }

    [Fact]
    public async Task A_change_takes_its_item_out_of_the_trash()
    {
        await ChangeAsync(design, "scene", null, "a");
        await PostAsync("trash", design);
        Assert.True((await GetAsync<ItemState>($"items/design/{design.Id}")).IsInTrash);
        Assert.False((await ChangeAsync(design, "scene", "a", "b")).State.IsInTrash);
        Assert.Empty(await TrashAsync());
    }

    [Fact]
    public async Task The_history_keeps_the_latest_versions_and_the_last_of_each_earlier_day()
    {
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var items = new SavedItems(new StudioStore(store));
        for (var number = 0; number <= History.RecentKept + 10; number++)
        {
            items.Overwrite(design, new() { ["scene"] = $"{number}" });
            store.Write(sql => sql.Execute("UPDATE versions SET replaced = iif(id <= 3, '2020-01-01T', '2020-01-02T')"));
        }

        Assert.Equal(
            Enumerable.Range(10, History.RecentKept).Prepend(2).Reverse().Select(number => $"{number}"),
            (await VersionsAsync(design)).Select(version => version["scene"]));
    }

    [Theory]
    [InlineData("design", "name", " ")]
    [InlineData("design", "seed", "1.5")]
    [InlineData("design", "changed", "never")]
    [InlineData("design", "scene", null)]
    [InlineData("family", "rating 1 0", "11")]
    [InlineData("family", "rating 9 0", "5")]
    [InlineData("family", "start", "5")]
    [InlineData("family", "wishes", """{ "tiles": 1000 }""")]
    [InlineData("garden", "views", "{")]
    [InlineData("garden", "scene", "agents: { A: {} }")]
    [InlineData("run", "name", "other")]
    public async Task A_value_that_does_not_fit_is_refused_and_changes_nothing(string kind, string field, string? value)
    {
        await OpenReleasedAsync();
        var item = (await ReleasedItemsAsync()).First(item => item.Kind == kind);
        var path = kind == "run" ? "runs" : $"items/{kind}/{item.Id}";
        var before = await GetAsync<JsonNode>(path);
        var from = kind == "run" ? null : (string?)before["fields"]![field];

        var answer = await PostAsync("changes", new ItemChange(item, new() { [field] = new(from, value) }));

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.True(JsonNode.DeepEquals(before, await GetAsync<JsonNode>(path)));
    }

    [Theory]
    [InlineData("oak", "oak", "elm")]
    [InlineData("Oak (2)", "Oak", "oak")]
    [InlineData("oak (3)", "oak (2)", "oak", "oak (2)")]
    [InlineData("design 5 (2)", "design 5", "design 5")]
    [InlineData("abcdefg (2)", "abcdefg🌳hij", "abcdefg🌳hij")]
    public void A_name_that_is_taken_gets_a_number(string expected, string wanted, params string[] taken) =>
        Assert.Equal(expected, FreeName.Among(taken, wanted, maxLength: 12));

    /// <summary>The messages come from the library itself, so this fails if they are reworded past the studio's rules.</summary>
    [Theory]
    [InlineData("downloads", """{ "format": ".glb", "scene": "" }""", "from the history")]
    [InlineData("downloads", """{ "format": ".glb", "scene": "genome: cubes\npopulation: 4" }""", "“New run”")]
    [InlineData("experiments/check", """{ "text": "agents: { A: {} }" }""", "Start from")]
    [InlineData("downloads", """{ "format": ".stl", "scene": "agents: { A: {} }\nprint: { plate: 90 }" }""", "“Plate”")]
    public async Task A_message_names_controls_and_no_command_flag_or_key(string path, string json, string control)
    {
        var answer = await (await PostAsync(path, JsonNode.Parse(json))).Content.ReadAsStringAsync();
        Assert.Contains(control, answer);
        Assert.DoesNotMatch(@"--|swarm |print\.", answer);
    }

    private static string Sample(string name) => Checkout.PathOf($"tests/Swarmwright.Tests/Product/Stored/{name}");

    /// <summary>An answer may have gained fields.</summary>
    private static void AssertHolds(JsonNode? released, JsonNode? now, string path)
    {
        if (released is JsonObject fields)
        {
            Assert.All(fields, field => AssertHolds(field.Value, now![field.Key], $"{path}.{field.Key}"));
        }
        else if (released is JsonArray list && list.Count == now!.AsArray().Count)
        {
            Assert.All(list.Index(), item => AssertHolds(item.Item, now[item.Index], $"{path}[{item.Index}]"));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(released, now), $"{path} was {released}, and is {now}");
        }
    }

    private async Task OpenReleasedAsync()
    {
        await Studio.StopAsync();
        File.Copy(Sample("store-4-studio.db"), Studio.StoreFile, overwrite: true);
        await Studio.StartAgainAsync();
    }

    /// <summary>The mesh is last, since a design uses it.</summary>
    private async Task<ItemKey[]> ReleasedItemsAsync() =>
    [
        .. (await GetAsync<GalleryListing>("gallery")).Designs.Select(saved => new ItemKey("design", saved.Id)),
        new("family", (await GetAsync<FamilySummary[]>("families"))[0].Id),
        new("garden", (await GetAsync<SavedDesign[]>("gardens"))[0].Id),
        new("run", "1"),
        new("mesh", "rock.obj"),
    ];

    private async Task<T> GetAsync<T>(string path) => (await Studio.Http.GetFromJsonAsync<T>($"api/{path}"))!;

    private Task<HttpResponseMessage> PostAsync<T>(string path, T body) => Studio.Http.PostAsJsonAsync($"api/{path}", body);

    private Task<TrashEntry[]> TrashAsync() => GetAsync<TrashEntry[]>("trash");

    private async Task<ChangeResult> ChangeAsync(ItemKey item, string field, string? from, string? to)
    {
        var answer = await PostAsync("changes", new ItemChange(item, new() { [field] = new(from, to) }));
        return (await answer.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<ChangeResult>())!;
    }

    private async Task<Dictionary<string, string>[]> VersionsAsync(ItemKey item) => await Task.WhenAll(
        (await GetAsync<ItemVersion[]>($"items/{item.Kind}/{item.Id}/versions"))
            .Select(version => GetAsync<Dictionary<string, string>>($"versions/{version.Id}")));
}
