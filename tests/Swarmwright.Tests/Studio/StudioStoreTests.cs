using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using Swarmwright.Formats;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

public sealed class StudioStoreTests : StudioTest
{
    private const string Twig = """
        steps: 60
        agents: { A: { random: 0.1 } }
        picture: { width: 32, height: 32 }
        film: { size: 16, frames: 2 }
        """;

    private readonly string design = $"api/designs/{Guid.NewGuid()}";

    [Fact]
    public async Task A_design_survives_a_restart_letter_for_letter_until_it_is_deleted()
    {
        var draft = new Draft("Gaudí's \"tree\"; --", "# work under way\nagents: [", long.MaxValue);
        await Studio.Http.PutAsJsonAsync(design, draft with { Name = "earlier" });
        await Studio.Http.PutAsJsonAsync(design, draft);
        await Studio.StopAsync();
        await Studio.StartAgainAsync();

        Assert.Equal(draft, await Studio.Http.GetFromJsonAsync<Draft>(design));
        Assert.Contains("\"9223372036854775807\"", await Studio.Http.GetStringAsync(design));
        Assert.Single(JsonNode.Parse(await Studio.Http.GetStringAsync("api/gallery"))!["designs"]!.AsArray());
        await Studio.Http.DeleteAsync(design);
        Assert.Equal(HttpStatusCode.NotFound, (await Studio.Http.GetAsync(design)).StatusCode);
    }

    [Theory]
    [InlineData("""{ "name": " ", "scene": "" }""")]
    [InlineData("""{ "name": "a", "scene": null }""")]
    [InlineData("""{ "name": "a" """)]
    public async Task A_malformed_design_is_refused(string json) => Assert.Equal(
        HttpStatusCode.BadRequest,
            (await Studio.Http.PutAsync(design, new StringContent(json, Encoding.UTF8, "application/json"))).StatusCode);

    [Fact]
    public async Task A_thumbnail_follows_its_design()
    {
        var first = await PictureOf(Twig);
        Assert.Equal("PNG"u8, first.AsSpan(1, 3));
        Assert.NotEqual(first, await PictureOf(Twig.Replace("60", "30", StringComparison.Ordinal)));
        Assert.Empty(await PictureOf("agents: ["));

        async Task<byte[]> PictureOf(string scene)
        {
            await Studio.Http.PutAsJsonAsync(design, new Draft("twig", scene));
            return await Studio.Http.GetByteArrayAsync($"{design}/picture");
        }
    }

    [Fact]
    public async Task Another_mesh_of_the_same_name_never_replaces_an_upload()
    {
        Assert.Equal(["cube.obj", "Cube-2.OBJ", "cube.obj"],
            [await Upload("cube.obj", 1), await Upload("Cube.OBJ", 2), await Upload("cube.obj", 1)]);
        var refusal = await PostFileAsync("uploads", "empty.stl", []);
        Assert.Equal("empty.stl: the file is empty", await refusal.Content.ReadAsStringAsync());

        async Task<string> Upload(string name, float side)
        {
            var response = await PostFileAsync("uploads", name, SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(side)));
            return (string)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["name"]!;
        }
    }

    [Theory]
    [InlineData("rock.obj", "design")]
    [InlineData("Gaudí's rock (2).obj", "family")]
    [InlineData("a \"rock\", #1.obj", "garden")]
    public async Task A_mesh_is_deleted_only_when_nothing_names_it_and_its_name_is_then_free(string name, string kind)
    {
        var scene = $"{Twig}\nseed: 1\nsite: [{{ mesh: '{name.Replace("'", "''")}', at: [0.3, 4, 0] }}]";
        var upload = $"api/uploads?name={Uri.EscapeDataString(name)}";
        var cube = SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(2));
        await PostFileAsync("uploads", name, cube);
        await Studio.Http.PutAsJsonAsync($"api/designs/{Guid.NewGuid()}", new Draft("other", $"site: [{{ mesh: bed{name} }}]"));
        var (before, user) = ((string?)(await GrowAsync(scene)).End!["hash"], await SaveAsync());

        var listed = Assert.Single((await Studio.Http.GetFromJsonAsync<List<StoredMesh>>("api/uploads"))!);
        Assert.Equal((name, cube.Length, $"the {kind} “test”"), (listed.Name, listed.Bytes, Assert.Single(listed.Users)));
        Assert.Equal(HttpStatusCode.Conflict, (await Studio.Http.DeleteAsync(upload)).StatusCode);
        await Studio.Http.DeleteAsync(user);
        Assert.Equal(HttpStatusCode.OK, (await Studio.Http.DeleteAsync(upload)).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await Studio.Http.DeleteAsync(upload)).StatusCode);
        Assert.Contains("no such file", (string?)(await GrowAsync(scene)).Fault!["message"]);

        await PostFileAsync("uploads", name, SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(1, x: 50)));
        Assert.NotEqual(before, (string?)(await GrowAsync(scene)).End!["hash"]);

        async Task<string> SaveAsync()
        {
            if (kind == "family")
            {
                var founding = new NewFamily("test", "scene", new Draft("test", scene), Dice: 1);
                var family = await (await Studio.Http.PostAsJsonAsync("api/families", founding)).Content.ReadAsStringAsync();
                return $"api/families/{JsonNode.Parse(family)!["id"]}";
            }

            return kind == "garden"
                ? $"api/gardens/{(await GardenClient.CreateAsync(Studio.Http, $"{scene.Split('\n')[^1]}\ngarden: {{}}")).Id}"
                : (await Studio.Http.PutAsJsonAsync(design, new Draft("test", scene))).RequestMessage!.RequestUri!.PathAndQuery;
        }
    }

    [Theory]
    [InlineData("tree", false, true, true)]
    [InlineData("vine", false, true, false)]
    [InlineData("flock-switch", false, false, true)]
    [InlineData("reef", true, false, false)]
    [InlineData("cube-tower", false, true, false)]
    [InlineData("graph-traces", false, true, true)]
    [InlineData("graph-tree", false, true, true)]
    [InlineData("graph-boids", false, false, true)]
    public async Task An_example_is_offered_only_where_it_works(string name, bool isGarden, bool isBreedable, bool isPlantable)
    {
        var examples = JsonNode.Parse(await Studio.Http.GetStringAsync("api/gallery"))!["examples"]!.AsArray();
        var example = examples.Single(example => (string?)example!["name"] == name)!;
        Assert.Equal(
            (isGarden, isBreedable, isPlantable),
            ((bool)example["isGarden"]!, (bool)example["isBreedable"]!, (bool)example["isPlantable"]!));
    }

    [Fact]
    public async Task A_dropped_scene_is_read_in_the_encoding_that_it_was_saved_in()
    {
        var response = await PostFileAsync(
            "imports", "Baum.YAML", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes($"# Größe\n{Twig}")]);
        Assert.Equal($"# Größe\n{Twig}", (string?)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["draft"]!["scene"]);
    }

    [Theory]
    [InlineData(".glb")]
    [InlineData(".png")]
    public async Task An_export_reopens_with_its_mesh_though_another_upload_has_that_name(string format)
    {
        var around = $"{Twig}\nseed: 1\nsite: [{{ mesh: rock.ply, at: [0.3, 4, 0] }}]";
        var structure = Scene.Parse(around, _ => SampleMeshes.Sphere(2)).Grown().Structure;
        using var export = new MemoryStream();
        StructureFormat.Of(format).Write(structure, export, "twig");
        await PostFileAsync("uploads", "rock.ply", SampleMeshFiles.Write("text.ply", SampleMeshes.Cube(1, x: 50)));
        Assert.NotEqual(structure.Hash, (string?)(await GrowAsync(around)).End!["hash"]);

        var response = await PostFileAsync("imports", $"twig{format}", export.ToArray());
        var scene = (string)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["draft"]!["scene"]!;
        Assert.Equal(structure.Hash, (string?)(await GrowAsync(scene)).End!["hash"]);
    }

    [Fact]
    public async Task A_model_from_another_program_holds_no_scene()
    {
        var response = await PostFileAsync("imports", "a.glb", SampleMeshFiles.Write("a.glb", SampleMeshes.Cube(1)));
        Assert.Equal("""{"draft":null,"isExperiment":false,"meshes":[]}""", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Every_format_is_offered_and_downloads()
    {
        var offered =
            JsonNode.Parse(await Studio.Http.GetStringAsync("api/keys"))!["formats"]!.AsArray().Select(format => (string)format!);
        Assert.Equal(StructureFormat.All.Where(format => !format.IsForFrames).Select(format => format.Extension), offered);
        const string Framed = Twig + "\nunits: m\nframe: {}";
        var structure = (Scene.Parse(Framed) with { Seed = 5 }).Grown().Structure;
        foreach (var format in Programs.WritableFormats)
        {
            using var expected = new MemoryStream();
            format.Write(structure, expected, "twig");
            var response = await Studio.Http.PostAsJsonAsync("api/downloads", new Download(Framed, format.Extension, Seed: 5));
            Assert.Equal(format.MediaType, response.Content.Headers.ContentType?.ToString());

            // A Rhino file has a date and fresh ids in it.
            var bytes = await response.Content.ReadAsByteArrayAsync();
            Assert.True(format.Extension == ".3dm" || expected.ToArray().SequenceEqual(bytes), format.Extension);
        }
    }
}
