using Microsoft.Playwright;
using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.PictureTests;

namespace Swarmwright.Tests;

/// <summary>The HTML page, opened from a file in a browser that has no network.</summary>
[Collection<Chromium>]
public sealed class PageTests(Chromium.Instance chromium) : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly List<string> complaints = [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_willow_is_small_shows_and_reopens()
    {
        var willow = SceneFiles.Open("willow").Grown().Structure;
        await using var context = await OpenAsync(willow);

        Assert.InRange(new FileInfo(folder["page.html"]).Length, 100_000, 3_000_000);
        Assert.Equal(willow.Hash, Source.Open(folder["page.html"]).Hash);
        var crown = Where(await LookAsync(context), color => color.Green > color.Blue + 25);
        Assert.True(crown.Size is { X: > 80, Y: > 80 } && crown.Min.Y > 0, crown.ToString());
    }

    [Fact]
    public async Task It_scrubs_through_what_was_removed_and_turns_by_mouse_and_touch_and_a_name_stays_text()
    {
        var scene = Handmade.Scene(new() { Azimuth = 0, Elevation = 0, Ground = false });
        var history = new TraceHistory(
            [new(-1, new(-4, 0, 0), 1, 0, 0, 1), new(0, new(-4, 9, 0), 1, 0, 0, 100), new(-1, new(4, 5, 0), 1, 1, 1, 10),
                new(2, new(4, 9, 0), 1, 1, 1, 10)],
            [(3, 40)]);
        var named =
            scene with { Agents = [scene.Agents[0] with { Name = "</script><script>throw 1</script>" }, scene.Agents[1]] };
        await using var context = await OpenAsync(new Structure(named)
        {
            Nodes = history.Standing(),
            History = history,
            Removed = [(Handmade.Box(new(4, 0, 0), new(2), type: 1, step: 50), 70)],
        });
        var page = context.Pages[0];

        var end = await LookAsync(context);
        Assert.True(Where(end, IsBlue).IsEmpty);
        var (early, between, late) = (await AtAsync("30"), await AtAsync("45"), await AtAsync("60"));
        Assert.InRange(Where(early, IsRed).Size.Y / Where(end, IsRed).Size.Y, 0.2, 0.4);
        Assert.True(Where(between, IsBlue).IsEmpty);
        Assert.True(Where(early, IsBlue).Max.Y < Where(late, IsBlue).Min.Y);

        // 257 pixels are a quarter turn, so two of them bring the pole from the left to the right.
        await page.Mouse.MoveAsync(10, 20);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(267, 20);
        await page.Mouse.UpAsync();
        var touch = await context.NewCDPSessionAsync(page);
        foreach (var (type, x) in new[] { ("touchStart", 10), ("touchMove", 267) })
        {
            await touch.SendAsync(
                "Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = new[] { new { x, y = 20 } } });
        }

        await page.EvaluateAsync("new Promise(requestAnimationFrame)");
        Assert.Equal(280 - Where(end, IsRed).Center.X, Where(await LookAsync(context), IsRed).Center.X, 4.0);
        Assert.Equal(named.Agents[0].Name, SceneFiles.Open(folder["page.html"]).Agents[0].Name);

        async Task<SKBitmap> AtAsync(string step)
        {
            await page.GetByLabel("Step", new() { Exact = true }).FillAsync(step);
            return await LookAsync(context);
        }
    }

    [Fact]
    public void A_page_that_is_cut_short_or_foreign_is_refused()
    {
        Handmade.Thicket(1, 10).Save(folder["page.html"]);
        var page = File.ReadAllBytes(folder["page.html"]);

        Assert.Contains("damaged or cut short", ReopeningTests.Refusal(() => Source.OfExport(page[..400], "x.html")));
        Assert.Contains("carries no scene", ReopeningTests.Refusal(() => Source.OfExport([.. "<p>"u8], "x.html")));
    }

    private async Task<IBrowserContext> OpenAsync(Structure structure)
    {
        var browser = await chromium.GetAsync(needsClient: false);
        structure.Save(folder["page.html"]);
        var context = await browser.NewContextAsync(
            new() { ViewportSize = new() { Width = 280, Height = 280 }, Offline = true, HasTouch = true });
        context.SetDefaultTimeout(180_000);
        var (page, address) = (await context.NewPageAsync(), new Uri(folder["page.html"]).AbsoluteUri);
        page.PageError += (_, error) => complaints.Add(error);
        page.Console += (_, message) => complaints.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) => complaints.AddRange(request.Url == address ? [] : [request.Url]);
        await page.GotoAsync(address);
        return context;
    }

    private async Task<SKBitmap> LookAsync(IBrowserContext context)
    {
        await context.Pages[0].Locator("canvas[aria-busy=false], p:has-text('cannot')").WaitForAsync();
        Assert.Empty(await context.Pages[0].Locator("p").InnerTextAsync());
        Assert.Empty(complaints);
        return SKBitmap.Decode(await context.Pages[0].ScreenshotAsync());
    }
}
