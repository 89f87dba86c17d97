using System.Text;
using Microsoft.Playwright;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class DropTests(Chromium.Instance chromium) : GardenBrowserTest(chromium)
{
    private const string Twig = "seed: 1\nsteps: 40\nagents: { A: { random: 0.1 } }\n";

    private static readonly (string, byte[]?) Block = ("block.obj", SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(2)));
    private static readonly (string, byte[]?) Material = Text("block.mtl", "newmtl stone");

    [Fact]
    public async Task A_scene_and_its_mesh_open_from_a_page_that_has_no_use_for_them()
    {
        const string Around = Twig + "site: [{ mesh: models/block.obj, at: [0.3, 3, 0] }]";
        await OpenAsync("curve");
        await Find(AriaRole.Button, "Evolve a flock").WaitForAsync();
        await DropAsync(Material, Block, Text("around.yaml", Around));

        await Expect(Hash).ToHaveTextAsync(Scene.Parse(Around, _ => SampleMeshes.Cube(2)).Grown().Structure.Hash);
    }

    [Fact]
    public async Task A_mesh_that_comes_with_its_material_is_the_target_and_can_be_deleted()
    {
        await OpenAsync("evolve/new");
        await Find(AriaRole.Button, "Your mesh…").WaitForAsync();
        await DropAsync(Material, Block);
        await Expect(Find(AriaRole.Button, "block.obj")).ToHaveAttributeAsync("aria-pressed", "true");

        await Find(AriaRole.Link, "Gallery").ClickAsync();
        await Find(AriaRole.Button, "Your meshes…").ClickAsync();
        await Find(AriaRole.Button, "Delete block.obj").ClickAsync();
        await Expect(Page.Locator("dialog")).ToContainTextAsync("There are none.");
        await Find(AriaRole.Button, "Undo").ClickAsync();
        await Expect(Page.Locator(".mesh")).ToContainTextAsync("block.obj1 KB · not used");
    }

    [Fact]
    public async Task What_is_left_out_of_a_mesh_gets_a_notice()
    {
        await OpenAsync("evolve/new");
        await Find(AriaRole.Button, "Your mesh…").WaitForAsync();
        var box = PolygonMesh.Box(default, new(1, 2, 3));
        await DropAsync(Text("twice.obj", PolygonMesh.ToObj([.. box, .. box])));
        await Expect(Notices).ToContainTextAsync("twice.obj: skipped triangles that repeat a face or are its back: 12");
    }

    [Fact]
    public async Task What_is_no_scene_and_no_mesh_is_named()
    {
        await OpenAsync("curve");
        await Find(AriaRole.Button, "Evolve a flock").WaitForAsync();
        await DropAsync(("models", null));
        await Expect(Notices).ToContainTextAsync("models cannot be read. If it is a folder, drop the files in it.");
        await DropAsync(Material);
        await Expect(Notices).ToContainTextAsync("block.mtl is not a scene, a mesh, or an export");
    }

    [Fact]
    public async Task In_a_garden_a_scene_is_planted_and_a_garden_opens()
    {
        await OpenGardenAsync("plant pole at 0 0 0");
        await ExpectDormantAsync(1);
        await DropAsync(Text("twig.yaml", Twig));
        await Find(AriaRole.Button, "Anywhere").ClickAsync();
        await Expect(Page.Locator(".tally")).ToContainTextAsync("2 plants,");

        await DropAsync(Text("bare.json", """{ "steps": 0, "garden": {} }"""));
        await Expect(Find(AriaRole.Textbox, "Name of the garden")).ToHaveValueAsync("bare");
        await Expect(Page.Locator(".prompt")).ToContainTextAsync("Nothing grows here yet.");
    }

    private static (string, byte[]?) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));
}
