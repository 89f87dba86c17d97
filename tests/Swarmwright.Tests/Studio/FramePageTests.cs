using Microsoft.Playwright;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class FramePageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    /// <summary>One member of 3 m and Ø100, far from the zero of its file, which stands in the middle of the view.</summary>
    private const string Post = """
        # A post.
        seed: 1
        steps: 30
        dt: 0.1
        up: z
        origin: [2600000, 1200000, 500]
        agents: { A: { radius: 0.05, trace_every: 30, max_speed: 1 } }
        start: { agent: A, at: [2600001, 1200002, 500], velocity: [0, 0, 1] }
        picture: { elevation: 0 }
        """;

    [Fact]
    public async Task A_frame_is_set_up_with_no_text_and_a_member_tells_its_forces()
    {
        await OpenAsync("gallery");
        await Page.SetViewportSizeAsync(900, 700);
        await Expect(Page.Locator(".card").First).ToBeVisibleAsync();
        await DropAsync("post.yaml", SampleMeshFiles.Text(Post));
        var results = Find(AriaRole.Region, "Results");
        await Find(AriaRole.Tab, "Frame").ClickAsync();
        await Find(AriaRole.Button, "Analyze it as a frame").ClickAsync();
        await Find(AriaRole.Combobox, "Material").SelectOptionAsync("steel");
        await Expect(results).ToContainTextAsync("185 kg");

        await Find(AriaRole.Checkbox, "Carry its own weight").UncheckAsync();
        await Find(AriaRole.Button, "Force at a joint").ClickAsync();
        await Expect(results).ToHaveAttributeAsync("aria-busy", "false");
        await ClickUntilAsync(Find(AriaRole.Group, "Load 1"), shareOfHeight: 0.3f);
        await Expect(Find(AriaRole.Textbox, "Load 1 at y")).ToHaveValueAsync("1200002");
        await Expect(Find(AriaRole.Textbox, "Load 1 at z")).ToHaveValueAsync("503");
        await Find(AriaRole.Textbox, "Load 1 force y").FillAsync("2");
        await Page.Keyboard.PressAsync("Enter");
        await Find(AriaRole.Button, "Utilization").ClickAsync();
        await Expect(results).ToContainTextAsync("2.24 kN at 1 joint");
        await Expect(results).ToContainTextAsync("Utilization (1 at the limit)");

        await Find(AriaRole.Button, "Supports and loads").ClickAsync();
        await Expect(results).Not.ToContainTextAsync("fixed support");
        await ClickUntilAsync(Find(AriaRole.Region, "Member"), shareOfHeight: 0.5f);
        await Expect(Find(AriaRole.Region, "Member"))
            .ToContainTextAsync("Length3 mSectionØ100 mmMass185 kgCompression1 kNShear2 kNMoment6 kN·m");
        var table = await Page.RunAndWaitForDownloadAsync(() => Find(AriaRole.Button, "Members").ClickAsync());
        Assert.Matches("^0,0,1,[0-9.]+,A,round,100,", File.ReadAllLines(await table.PathAsync())[1]);

        // While the next analysis is held up, nothing of the last one is left.
        var asked = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync("**/api/results", route => asked.TrySetResult(route), new() { Times = 1 });
        await Find(AriaRole.Button, "Remove load 1").ClickAsync();
        var held = await asked.Task;
        await Expect(results).Not.ToContainTextAsync("kg");
        await Expect(Find(AriaRole.Region, "Member")).ToHaveCountAsync(0);
        await held.ContinueAsync();
        await Expect(results).ToContainTextAsync("Deflection0 mm");

        await Find(AriaRole.Button, "Change these").ClickAsync();
        await Find(AriaRole.Combobox, "Support 1 is").SelectOptionAsync("pinned");
        await Expect(results).ToContainTextAsync("The frame fails");
        for (var i = 0; i < 3; i++)
        {
            await Find(AriaRole.Button, "Undo").ClickAsync();
        }

        await Find(AriaRole.Tab, "Text").ClickAsync();
        await Expect(Page.Locator(".cm-content")).ToContainTextAsync("# A post.");
        await Expect(Page.Locator(".cm-content")).ToContainTextAsync("- { at: [2600001, 1200002, 503], force: [0, 2, -1] }");
    }

    /// <summary>The camera is fitted only when the view is next painted, so a first click may miss.</summary>
    private async Task ClickUntilAsync(ILocator appears, float shareOfHeight)
    {
        var view = Page.Locator(".viewport");
        for (var tries = 0; tries < 100 && await appears.CountAsync() == 0; tries++)
        {
            var box = (await view.BoundingBoxAsync())!;
            await view.ClickAsync(new() { Position = new() { X = box.Width / 2, Y = box.Height * shareOfHeight } });
        }
    }
}
