using Microsoft.Playwright;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class BoxEditorTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private const string Effort = "Finished · 2 of 2 generations · 8 designs · seed 5";

    [Fact]
    public async Task A_target_is_put_together_from_boxes_evolved_for_and_then_changed_to_guide_the_swarm()
    {
        await OpenAsync("evolve");
        await Page.Locator(".choice").GetByText("tower", new() { Exact = true }).ClickAsync();
        await Find(AriaRole.Button, "Edit the boxes…").ClickAsync();
        await Find(AriaRole.Button, "Add a box").ClickAsync();
        await EnterAsync("Width", "3");
        await EnterAsync("East", "9");
        await Expect(Find(AriaRole.Textbox, "East")).ToHaveValueAsync("3.5");
        await Find(AriaRole.Button, "Undo").Last.ClickAsync();
        await DragAsync(Page.Locator(".box.chosen"), 1, 0);
        await Find(AriaRole.Button, "Use this target").ClickAsync();
        await EnterAsync("Generations", "2");
        await EnterAsync("Designs in each", "4");
        await EnterAsync("Seed", "5");
        await Find(AriaRole.Button, "Start").ClickAsync();
        await Expect(Page.Locator(".run-bar p")).ToHaveTextAsync(Effort);

        await Find(AriaRole.Link, "Branch…").ClickAsync();
        await Find(AriaRole.Button, "Edit the boxes…").ClickAsync();
        await DragAsync(Page.Locator("[data-edges='0 1']"), 0, 1);
        await Find(AriaRole.Button, "Use this target").ClickAsync();
        await Find(AriaRole.Button, "Start").ClickAsync();
        await Find(AriaRole.Button, "Go on…").WaitForAsync();
        await Find(AriaRole.Button, "Open in Edit").ClickAsync();

        var first = Evolve("{ box: [3, 1, 1], at: [1, 4.5, 0] }", []);
        var guided = Evolve("{ box: [3, 2, 1], at: [1, 5, 0] }", first.Designs);
        await Expect(Page.Locator(".hash")).ToHaveTextAsync(guided.Best!.Score.Hash);
        await Find(AriaRole.Tab, "Text").ClickAsync();
        await Expect(Page.Locator(".cm-content")).ToContainTextAsync("{box: [3, 2, 1], as: landmark, at: [1, 5, 0]}");
    }

    private static Evolution Evolve(string box, IEnumerable<Design> founders)
    {
        var experiment = Source.Open("tower")
            .ReadExperiment($"target.boxes=[{{ box: [1, 4, 1] }}, {box}]", "generations=2", "population=4", "seed=5");
        var evolution = new Evolution(experiment, founders.Select(design => design.Scene));
        evolution.Run();
        return evolution;
    }

    /// <summary>By lengths of the world, which is 10 wide.</summary>
    private async Task DragAsync(ILocator grip, float right, float up)
    {
        var (from, unit) = ((await grip.BoundingBoxAsync())!, (await Page.Locator(".world").BoundingBoxAsync())!.Width / 10);
        var (x, y) = (from.X + from.Width / 2, from.Y + from.Height / 2);
        await Page.Mouse.MoveAsync(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(x + right * unit, y - up * unit);
        await Page.Mouse.UpAsync();
    }

    private async Task EnterAsync(string field, string number)
    {
        await Find(AriaRole.Textbox, field).FillAsync(number);
        await Page.Keyboard.PressAsync("Enter");
    }
}
