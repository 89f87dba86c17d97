using System.IO.Compression;
using System.Net.Http.Json;
using System.Text;
using Microsoft.Playwright;
using Swarmwright.Formats;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>Files that come in are the ones that are used, and files that go out are whole.</summary>
[Collection(typeof(Chromium))]
public sealed class FileGestureTests(Chromium.Instance chromium) : SavingBrowserTest(chromium)
{
    private const string Pole = "seed: 1\nsteps: 80\nagents: { A: { random: 0.1, trace_every: 2, rewrite_every: 0 } }\n";

    private static string Around(string mesh) => $"{Pole}site: [{{ mesh: {mesh}, at: [0.3, 3, 0] }}]\n";

    private static byte[] Cube(float side) => SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(side));

    private static (string, byte[]?) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));

    private static string HashAround(float side) =>
        Scene.Parse(Around("a.obj"), _ => SampleMeshes.Cube(side)).Grown().Structure.Hash;

    [Fact]
    public async Task A_scene_that_names_a_mesh_like_an_earlier_one_asks_which_is_meant()
    {
        Assert.NotEqual(HashAround(2), HashAround(3));
        await StartAsync();
        await Studio.Http.PostAsync("api/uploads?name=site.obj", new ByteArrayContent(Cube(2)));
        await DropAsync(Text("house.yaml", Around("site.obj")));
        var chooser = await Page.RunAndWaitForFileChooserAsync(() => ChooseAsync("Choose the file…"));
        await chooser.SetFilesAsync(new FilePayload { Name = "site.obj", MimeType = "model/obj", Buffer = Cube(3) });
        await Expect(Hash).ToHaveTextAsync(HashAround(3));

        await DropAsync(Text("shed.yaml", Around("site.obj")));
        await ChooseAsync("Use the one that the studio has");
        await Expect(Hash).ToHaveTextAsync(HashAround(2));

        // A new version of the file keeps its coordinates.
        await DropAsync("site.obj", Cube(3));
        await ChooseAsync("Use it in place of site.obj");
        await Expect(Hash).ToHaveTextAsync(HashAround(3));
    }

    [Fact]
    public async Task A_scene_with_ones_own_urn_grows_on_that_and_not_on_the_built_in_one()
    {
        await StartAsync();
        await DropAsync(Text("mine.yaml", Around("meshes/urn.obj")), ("urn.obj", Cube(2)));
        await Expect(Hash).ToHaveTextAsync(HashAround(2));
    }

    [Fact]
    public async Task A_mesh_to_grow_over_is_met_and_shows_in_downloads_and_after_a_reload()
    {
        await OpenAsync("edit/example/bushy-tree");
        var before = await Hash.TextContentAsync();
        await DropAsync("rock.obj", Cube(2));
        await ChooseAsync("Grow over it");
        await Expect(Hash).Not.ToHaveTextAsync(before!);
        await ExpectSavedAsync();
        await Page.ReloadAsync();
        await Expect(Find(AriaRole.Button, "Site")).ToHaveAttributeAsync("aria-pressed", "true");

        var files = Unzip(await DownloadAsync("YAML", "bushy-tree.yaml.zip"));
        Assert.Equal(Cube(2), files["rock.obj"]);
        var grown = Scene.Parse(Encoding.UTF8.GetString(files["bushy-tree.yaml"]), _ => SampleMeshes.Cube(2)).Grown().Structure;
        await Expect(Hash).ToHaveTextAsync(grown.Hash);
        Assert.True(grown.Scene.Picture.Site);
        var rock = grown.Site[0].Mesh.Bounds;
        var onTheSides = grown.Nodes.Count(node => node.Position.Y > rock.Center.Y
            && Vector3.Distance(node.Position, Vector3.Clamp(node.Position, rock.Min, rock.Max)) < 1);
        Assert.InRange(onTheSides, 100, int.MaxValue);
    }

    [Fact]
    public async Task A_mesh_can_replace_the_urn_at_its_size()
    {
        await StartAsync();
        var id = await AddDesignAsync("vine", Examples.Find("vine")!.Text.Replace("steps: 340", "steps: 10"));
        await GoAsync($"edit/{id}");
        await Hash.WaitForAsync();
        await DropAsync("block.obj", Cube(2000));
        await ChooseAsync("Use it in place of meshes/urn.obj");
        await Expect(Notices).ToContainTextAsync("block.obj has replaced meshes/urn.obj.");
        await ExpectSavedAsync();

        var replaced = Scene.Parse((await StoredAsync("design", id))["scene"], _ => SampleMeshes.Cube(2000));
        var block = Assert.Single(new Simulation(replaced).Structure.Site);
        var urn = new Simulation(SceneFiles.Open("vine")).Structure.Site[0];
        Assert.Equal(("block.obj", SiteRole.Surface), (block.Shape.Mesh!.Path, block.Shape.As));
        Assert.Equal(urn.Mesh.Bounds.LongestSide, block.Mesh.Bounds.LongestSide, 0.01);
        Assert.Equal(urn.Mesh.Bounds.Min.Y, block.Mesh.Bounds.Min.Y, 0.01);
    }

    [Fact]
    public async Task An_OBJ_comes_with_its_materials_and_a_print_asks_about_its_loose_parts()
    {
        const string Apart = "start: [{ agent: A }, { agent: A, at: [3, 0, 0] }, { agent: A, at: [6, 0, 0] }]\n"
            + "print: { detail: 2, min_thickness: 5 }";
        await StartAsync();
        await GoAsync($"edit/{await AddDesignAsync("a/b", Pole + Apart)}");
        await Hash.WaitForAsync();
        var files = Unzip(await DownloadAsync("OBJ", "a_b.obj.zip"));
        Assert.Equal(["a_b.obj", "a_b.mtl"], files.Keys);
        Assert.Contains("mtllib a_b.mtl", Encoding.UTF8.GetString(files["a_b.obj"]));
        Assert.Contains("newmtl A", Encoding.UTF8.GetString(files["a_b.mtl"]));

        await ClickAsync("Download");
        await ChooseAsync("STL");
        await Expect(Page.Locator("dialog")).ToContainTextAsync("has 2 loose parts");
        var download = await Page.RunAndWaitForDownloadAsync(() => ChooseAsync("Join them"));
        Assert.Equal("a_b.stl", download.SuggestedFilename);
        await Expect(Notices).ToContainTextAsync("joined 2 loose parts with 2 struts");
        await Expect(Notices).ToContainTextAsync("the first layer has");
    }

    [Fact]
    public async Task A_garden_that_is_paused_part_way_has_the_step_in_its_name_and_one_plants_export_is_planted()
    {
        await StartAsync();
        var garden = await GardenClient.CreateAsync(
            Studio.Http, Gardens.With("plant pole at 0 0 0", "plant fork at 9 0 0").After(60).Present.ToYaml());
        await garden.AskAsync("time", new GardenTimeChange(Step: 10, IsPlaying: false));
        await GoAsync($"garden/{garden.Id}");
        await DownloadAsync("GLB", "test-step-10.glb");

        await Find(AriaRole.Tab, "Plants").ClickAsync();
        await Page.Locator(".plants > li > button").Last.ClickAsync();
        await DropAsync("fork.glb", await DownloadAsync("GLB", "fork-2-step-10.glb", menu: "Download it"));
        await ClickAsync("Anywhere");
        await Expect(Page.Locator(".plants > li > button b")).ToHaveCountAsync(3);
        await Expect(Page.Locator(".plants > li > button b").Last).ToContainTextAsync("fork");
        Assert.EndsWith(garden.Id, Page.Url);
    }

    [Fact]
    public async Task The_layout_of_a_run_of_flocks_shows_the_flocks()
    {
        await StartAsync();
        var plan = new RunRequest(Example: "oscillator", Set: ["generations=1", "population=4", "seed=1"], Name: "flocks");
        (await Studio.Http.PostAsJsonAsync("api/runs", plan)).EnsureSuccessStatusCode();
        await GoAsync("evolve");
        await Expect(Page.Locator(".run-bar")).ToContainTextAsync("Finished");
        var model = MeshFile.Import(await DownloadAsync("Layout", "flocks-layout.glb"), "layout.glb").Mesh;

        // The plinths end at a height of 0.
        Assert.InRange(model.Vertices.ToArray().Count(vertex => vertex.Y > 0.01f), 100, int.MaxValue);
    }

    [Fact]
    public async Task An_experiment_opens_in_Evolve_and_each_of_two_meshes_is_offered()
    {
        await StartAsync();
        await DropAsync(
            Text("hall.yaml", "genome: filling\ngenerations: 7\ntarget: { mesh: models/hall.obj }\n"), ("hall.obj", Cube(2)));
        await Expect(Find(AriaRole.Textbox, "Generations")).ToHaveValueAsync("7");
        await Expect(Find(AriaRole.Button, "hall.obj")).ToHaveAttributeAsync("aria-pressed", "true");

        await DropAsync(("a.obj", Cube(3)), ("b.obj", Cube(4)));
        await ChooseAsync("b.obj");
        await Expect(Find(AriaRole.Button, "b.obj")).ToHaveAttributeAsync("aria-pressed", "true");

        await GoAsync($"edit/{await AddDesignAsync("pole", Pole)}");
        await Hash.WaitForAsync();
        await DropAsync(("a.obj", Cube(3)), ("b.obj", Cube(4)));
        foreach (var name in new[] { "a.obj", "b.obj" })
        {
            await Find(AriaRole.Dialog, $"What shall the swarm do with {name}?").GetByText("Only see it").ClickAsync();
            await Expect(Find(AriaRole.Textbox, "Scene text")).ToContainTextAsync($"mesh: \"{name}\", as: landmark");
        }
    }

    private static Dictionary<string, byte[]> Unzip(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var from = entry.Open();
            using var to = new MemoryStream();
            from.CopyTo(to);
            return to.ToArray();
        });
    }

    private Task ChooseAsync(string title) =>
        Page.Locator(":is(dialog, .menu:popover-open) .choice b").Filter(new() { HasText = title }).ClickAsync();

    private async Task<byte[]> DownloadAsync(string format, string expectedName, string menu = "Download")
    {
        await ClickAsync(menu);
        var download = await Page.RunAndWaitForDownloadAsync(() => ChooseAsync(format));
        Assert.Equal(expectedName, download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }
}
