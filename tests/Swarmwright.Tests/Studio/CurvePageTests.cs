using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using Microsoft.Playwright;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class CurvePageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_drawn_curve_is_evolved_as_a_stored_run_whose_best_flock_opens_in_Edit_with_its_curve()
    {
        await OpenAsync("curve");
        var chart = Page.Locator(".chart svg");
        var box = (await chart.BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + 5, box.Y + box.Height - 5);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + box.Width - 2, box.Y + 2);
        await Page.Mouse.UpAsync();
        await Find(AriaRole.Button, "Evolve a flock").ClickAsync();
        await Expect(chart.Locator(".course")).ToBeAttachedAsync();
        await Find(AriaRole.Button, "Stop").ClickAsync();
        await Expect(Find(AriaRole.Button, "Evolve a flock")).ToBeVisibleAsync();
        await Find(AriaRole.Button, "Open in Edit").ClickAsync();
        var hash = await Page.Locator(".hash").TextContentAsync();

        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var run = StoredRun.Open(store, "drawn-curve-1");
        var best = run.History.SelectMany(generation => run.ReadGeneration(generation.Number))
            .First(design => design.Score.Hash == hash);
        Assert.Equal(Enumerable.Range(0, 41).Select(time => time / 40.0),
            run.Evolution.Experiment.Curve!.Points.Select(point => point.Value));

        await Find(AriaRole.Tab, "Curve").ClickAsync();
        await Expect(Find(AriaRole.Region, "Phases").GetByRole(AriaRole.Button).First).ToBeVisibleAsync();
        await Find(AriaRole.Slider, "Timeline").FillAsync("160");
        await Expect(Page.Locator(".curve-panel output")).ToContainTextAsync("at 10.0 s");
        var shown = (await Page.Locator(".curve-panel output").TextContentAsync())!.Split(' ')[0];
        Assert.Equal(
            new Simulation(best.Scene).After(160).Neighborhood, double.Parse(shown, CultureInfo.InvariantCulture), 0.0051);
        await chart.ClickAsync(new() { Position = new() { X = 5, Y = 50 } });
        await Expect(Page.Locator(".step")).ToHaveTextAsync("Step 0 of 640");

        using var refused = await Studio.Http.PostAsJsonAsync(
            "api/curves/phases", new { Values = (double[])[0, 2], Interval = 1, Agents = 9 },
                TestContext.Current.CancellationToken);
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
    }
}
