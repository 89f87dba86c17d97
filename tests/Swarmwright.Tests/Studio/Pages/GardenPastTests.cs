using Microsoft.Playwright;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class GardenPastTests(Chromium.Instance chromium) : GardenBrowserTest(chromium)
{
    /// <summary>Before the later sphere is put, and while it stands.</summary>
    [Theory]
    [InlineData(30)]
    [InlineData(42)]
    public async Task Watering_in_the_past_leaves_later_actions_their_aim_and_is_what_Undo_takes_back(int step)
    {
        await OpenGardenAsync(Gardens.With("plant pole at -9 0 0", "plant pole at 9 0 0")
            .After(40).Doing("put sphere 1 at 9 20 0 radius 3").After(5).Doing("sphere 1 prunes", "remove sphere 1").After(25));
        await ExpectDormantAsync(1);
        var (timeline, clock) = (Find(AriaRole.Slider, "Timeline"), Page.Locator(".timeline .step"));
        await timeline.FillAsync("30");
        await ExpectDormantAsync(2);
        await Find(AriaRole.Button, "Dormant agents").ClickAsync();
        var left = (await MarksAsync(2))[0];
        await timeline.FillAsync($"{step}");
        await Expect(clock).ToContainTextAsync($"Step {step} ");
        await Page.Mouse.ClickAsync(left[0], left[1]);
        await Expect(Find(AriaRole.Button, "Sphere 2")).ToHaveAttributeAsync("aria-pressed", "true");
        await Find(AriaRole.Button, "Give energy").ClickAsync();
        await Expect(Page.Locator(".tally")).ToContainTextAsync("1 growing");
        await timeline.FillAsync("70");
        await Expect(clock).ToContainTextAsync("Step 70");

        var grown = Scene.Parse(await Garden.DownloadSceneAsync()).Grown().Structure;
        Assert.Equal(-9, Assert.Single(grown.Agents).Position.X, 0.1);
        Assert.True(grown.Agents[0].Position.Y > 22);

        await Find(AriaRole.Button, "Undo").ClickAsync();
        await Expect(clock).ToContainTextAsync($"Step {step} of 70");
        await timeline.FillAsync("70");
        await Expect(clock).ToContainTextAsync("Step 70");
        var scene = await Garden.DownloadSceneAsync();
        Assert.DoesNotContain("gives", scene);
        Assert.Contains("sphere 1 prunes", scene);
    }
}
