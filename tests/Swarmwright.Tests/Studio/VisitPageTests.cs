using Microsoft.Playwright;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class VisitPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private const string Post = """
        seed: 1
        steps: 30
        dt: 0.1
        agents: { A: { radius: 0.05, trace_every: 30, max_speed: 1 } }
        start: { agent: A, velocity: [0, 1, 0] }
        """;

    [Fact]
    public async Task Sun_and_people_are_set_up_with_no_text_and_one_can_walk_in_and_out()
    {
        await OpenAsync("gallery");
        await Page.SetViewportSizeAsync(900, 600);
        await Expect(Page.Locator(".card").First).ToBeVisibleAsync();
        await DropAsync("post.yaml", SampleMeshFiles.Text(Post));
        var (results, clock) = (Find(AriaRole.Region, "Results"), Find(AriaRole.Group, "Sun"));
        await Expect(Hash).ToBeVisibleAsync();
        await Expect(clock.Or(Find(AriaRole.Button, "Walk in"))).ToHaveCountAsync(0);

        // At Greenwich, the midsummer sun stands 90° - 51.5° + 23.4° high at noon.
        await Find(AriaRole.Tab, "Sun").ClickAsync();
        await Find(AriaRole.Button, "Give it a place").ClickAsync();
        await Find(AriaRole.Slider, "Date").FillAsync("172");
        await Expect(clock).ToContainTextAsync("21 Jun12:0062° high");
        await Find(AriaRole.Slider, "Standard time").FillAsync("60");
        await Expect(clock).ToContainTextAsync("01:00night");
        await Find(AriaRole.Button, "Measure the sun").ClickAsync();
        await Expect(results).ToContainTextAsync("The sun is up for 16.4 h");
        await Expect(Find(AriaRole.Button, "Deflected")).ToHaveCountAsync(0);

        await Find(AriaRole.Tab, "People").ClickAsync();
        await Find(AriaRole.Button, "Let people walk through").ClickAsync();
        await Find(AriaRole.Button, "Visits").ClickAsync();
        await Expect(results).ToContainTextAsync("Reach1");
        await Expect(Find(AriaRole.Button, "Let the people walk")).ToBeVisibleAsync();
        await Find(AriaRole.Combobox, "goal is").SelectOptionAsync("any floor above");
        await Expect(results).ToContainTextAsync("a failed trip");

        await Find(AriaRole.Button, "Walk in").ClickAsync();
        await Expect(Find(AriaRole.Button, "Stop walking (Esc)")).ToBeVisibleAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Find(AriaRole.Button, "Walk in")).ToBeVisibleAsync();
    }
}
