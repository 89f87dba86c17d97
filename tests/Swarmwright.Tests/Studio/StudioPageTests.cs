using System.Text;
using Microsoft.Playwright;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class StudioPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private const string Tower = """
        # One mason.
        seed: 3
        steps: 40
        agents:
          Mason:
            trace_every: 0  # bodies only
            rules:
              - { when: [every 4], do: [build body] }
              - { when: [at 99], do: [die] }
        """;

    [Fact]
    public async Task An_example_grows_from_the_gallery_and_a_slider_makes_another_structure()
    {
        await OpenAsync("", ReducedMotion.NoPreference);
        var card = Page.Locator("a[href$='example/tree']");
        await Expect(card.Locator("img")).ToHaveJSPropertyAsync("naturalWidth", 480);
        await card.ClickAsync();
        await Expect(Find(AriaRole.Button, "Pause")).ToBeVisibleAsync();
        await Expect(Page.Locator(".step")).ToHaveTextAsync("Step 1,300 of 1,300");
        await Expect(Hash).ToHaveTextAsync(HashOfTree());
        var whole = await DrawnPixelsAsync();
        Assert.InRange(whole, 500, 50_000);

        await Find(AriaRole.Slider, "Timeline").FillAsync("300");
        await Find(AriaRole.Button, "One step on").ClickAsync();
        await Expect(Page.Locator(".step")).ToHaveTextAsync("Step 301 of 1,300");
        Assert.InRange(await DrawnPixelsAsync(), 20, whole / 2);

        await Find(AriaRole.Button, "B").ClickAsync();
        await Find(AriaRole.Slider, "Separation").FillAsync("3");
        await Expect(Hash).ToHaveTextAsync(HashOfTree("agents.B.separation=3"));
        await Find(AriaRole.Tab, "Text").ClickAsync();
        await Expect(Page.Locator(".cm-content")).ToContainTextAsync("# A tree from two rules");
        await Find(AriaRole.Button, "Undo").ClickAsync();
        await Expect(Hash).ToHaveTextAsync(HashOfTree());
        await Find(AriaRole.Button, "Redo").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Hash).ToHaveTextAsync(HashOfTree("agents.B.separation=3"));

        static string HashOfTree(params string[] changes) => Source.Open("tree").ReadScene(changes).Grown().Structure.Hash;
    }

    [Fact]
    public async Task A_typo_is_marked_and_completion_mends_it()
    {
        await OpenTowerAsync();
        await Find(AriaRole.Tab, "Text").ClickAsync();
        await Page.GetByText("# bodies only").ClickAsync();
        await Page.Keyboard.PressAsync("End");
        await Page.Keyboard.TypeAsync("\nsigt: 2");
        await Expect(Page.Locator(".fault")).ToContainTextAsync("Line 7: unknown key 'sigt'; the nearest valid key is 'sight'");
        await Expect(Page.Locator(".cm-lintRange-error")).ToHaveTextAsync("sigt");

        await Page.Keyboard.PressAsync("Shift+Home");
        await Page.Keyboard.TypeAsync("max_sp");
        await Find(AriaRole.Option, "max_speed").ClickAsync();
        await Page.Keyboard.TypeAsync("7");
        await Expect(Page.Locator(".fault, .cm-lintRange-error")).ToHaveCountAsync(0);
        await Find(AriaRole.Tab, "Sliders").ClickAsync();
        await Expect(Find(AriaRole.Slider, "Max speed")).ToHaveValueAsync("7");

        // Pointing elsewhere redraws the panel, which must not lose what is being typed.
        await Find(AriaRole.Textbox, "Max speed, as a number").FillAsync("12,5");
        await Find(AriaRole.Slider, "Sight").HoverAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Find(AriaRole.Slider, "Max speed")).ToHaveValueAsync("12.5");
    }

    [Fact]
    public async Task A_part_tells_its_maker_and_each_rule_how_often_it_fired()
    {
        await OpenTowerAsync();
        await DrawnPixelsAsync();
        await Page.Locator(".viewport").ClickAsync();
        await Expect(Page.Locator(".maker")).ToContainTextAsync("No. 0, of type Mason");
        await Expect(Page.Locator(".maker code")).ToHaveTextAsync("when every 4: build body");
        await Find(AriaRole.Tab, "Rules").ClickAsync();
        await Expect(Page.Locator(".rule span")).ToHaveTextAsync(["10", "never"]);

        var without = await DrawnPixelsAsync(leastAlpha: 5);
        await Find(AriaRole.Button, "View cones").ClickAsync();
        await Expect(Page.Locator(".timeline")).ToHaveAttributeAsync("aria-busy", "false");
        Assert.True(await DrawnPixelsAsync(leastAlpha: 5) > 2 * without);
    }

    [Fact]
    public async Task A_dropped_mesh_joins_the_site_an_stl_downloads_and_an_export_reopens()
    {
        await OpenTowerAsync();
        var before = await Hash.InnerTextAsync();
        await DropAsync("my block.obj", SampleMeshFiles.Write("a.obj", SampleMeshes.Cube(1000)));
        await Page.GetByText("Grow around it").ClickAsync();
        await Expect(Page.Locator(".cm-content")).ToContainTextAsync("mesh: \"my block.obj\", as: obstacle");
        await Expect(Find(AriaRole.Button, "Site")).ToHaveAttributeAsync("aria-pressed", "true");
        await Expect(Hash).Not.ToHaveTextAsync(before);
        await Expect(Notices).ToContainTextAsync("add “up: z”");

        await Find(AriaRole.Tab, "Sliders").ClickAsync();
        await Expect(Find(AriaRole.Slider, "Size")).ToHaveValueAsync("100");
        await Expect(Find(AriaRole.Combobox, "Loose parts")).ToHaveValueAsync("keep");
        await Find(AriaRole.Slider, "Size").FillAsync("60");
        var download = await DownloadAsync("STL");
        Assert.Equal("tower.stl", download.SuggestedFilename);
        var solid = MeshFile.Import(File.ReadAllBytes(await download.PathAsync()), "tower.stl").Mesh;
        Assert.True(solid.IsClosed);
        Assert.Equal(60, solid.Bounds.LongestSide, 0.5);

        var hash = await Hash.InnerTextAsync();
        await DropAsync("again.glb", File.ReadAllBytes(await (await DownloadAsync("GLB")).PathAsync()));
        await Page.GetByText("Reopen its scene").ClickAsync();
        await Expect(Find(AriaRole.Textbox, "Name of the design")).ToHaveValueAsync("again");
        await Expect(Hash).ToHaveTextAsync(hash);
    }

    [Fact]
    public async Task A_name_stays_text_and_a_change_outlasts_a_lost_connection()
    {
        const string Name = "<script>alert(1)</script><img src=x>";
        await OpenTowerAsync();
        ExpectsLostConnection = true;
        await Studio.StopAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The connection to the studio is lost");
        await Find(AriaRole.Textbox, "Name of the design").FillAsync(Name);
        await Page.Keyboard.PressAsync("Enter");
        await Find(AriaRole.Slider, "Steps").FillAsync("20");
        await Expect(Page.Locator(".save-state")).ToContainTextAsync("Not saved yet");

        await Studio.StartAgainAsync();
        await Expect(Page.Locator(".step")).ToHaveTextAsync("Step 20 of 20");
        await Expect(Page.Locator(".save-state")).ToHaveTextAsync("Saved");
        await Find(AriaRole.Link, "Gallery").ClickAsync();
        var designs = Find(AriaRole.Region, "Your designs").Locator("h3");
        await Expect(designs).ToHaveTextAsync([Name]);
        await Find(AriaRole.Button, $"Delete {Name}").ClickAsync();
        await Expect(designs).ToHaveCountAsync(0);
        await Find(AriaRole.Button, "Undo").ClickAsync();
        await Expect(designs).ToHaveTextAsync([Name]);
    }

    private async Task OpenTowerAsync()
    {
        await OpenAsync("gallery");
        await ChooseFileAsync("Open a file…", "tower.yaml", Encoding.UTF8.GetBytes(Tower));
        await Expect(Hash).ToBeVisibleAsync();
    }

    private async Task<IDownload> DownloadAsync(string format)
    {
        await Find(AriaRole.Button, "Download").ClickAsync();
        return await Page.RunAndWaitForDownloadAsync(() => Page.GetByText(format, new() { Exact = true }).ClickAsync());
    }

    /// <summary>The canvas is clear where nothing is drawn, and the shadow is a thin veil.</summary>
    private Task<int> DrawnPixelsAsync(int leastAlpha = 200) => Page.Locator("[data-paint=draft], [data-paint=fine]")
        .EvaluateAsync<int>(
        """
        (canvas, least) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
          .filter((value, index) => index % 4 === 3 && value >= least).length
        """,
        leastAlpha);
}
