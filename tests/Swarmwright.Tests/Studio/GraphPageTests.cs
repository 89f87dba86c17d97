using Microsoft.Playwright;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class GraphPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private static readonly string[] Views = ["Predicate graph", "Performance graph", "Space"];

    [Fact]
    public async Task The_three_views_follow_the_timeline_and_share_the_picked_node_and_the_filter()
    {
        var graphs = Source.Open("graph-reproduction").ReadScene("steps=99").Grown().Graphs();
        await OpenAsync("edit/example/graph-reproduction");
        await Find(AriaRole.Button, "Graphs").ClickAsync();
        await Expect(Page.Locator(".graphs")).ToHaveAttributeAsync("data-step", "299");
        await Find(AriaRole.Slider, "Timeline").FillAsync("99");
        await Expect(Header("Predicate graph")).ToContainTextAsync($"{graphs.Predicates.Count} edges");
        await Expect(Header("Performance graph")).ToContainTextAsync($"{graphs.Performances.Count} edges");
        Assert.All(await Task.WhenAll(Views.Select(MarkAsync)), Assert.Null);

        // The first node of the ring stands at its top.
        var box = (await Canvas("Predicate graph").BoundingBoxAsync())!;
        await Page.Mouse.ClickAsync(box.X + box.Width / 2, box.Y + box.Height / 2 - Math.Min(box.Width, box.Height) * 0.4f);
        var picked = int.Parse(await Find(AriaRole.Spinbutton, "Number of the picked node").InputValueAsync(), provider: null);
        await Expect(Page.Locator(".matched")).ToHaveCountAsync(
            graphs.Performances.Where(edge => edge.Source == picked).DistinctBy(edge => edge.Rule).Count());
        await Expect(Page.Locator(".matched").Last).ToContainTextAsync("when ripeness > 48: initialize Boid_0");
        var onRing = await Task.WhenAll(Views.Select(MarkAsync));
        Assert.All(onRing, Assert.NotNull);

        await Find(AriaRole.Button, "initialize 4").ClickAsync();
        await Expect(Header("Performance graph")).ToContainTextAsync($"{graphs.Performances.Count - 4} edges");
        await Find(AriaRole.Button, "3D layout").First.ClickAsync();
        await Expect(Canvas("Predicate graph")).ToHaveClassAsync("turns");
        await Canvas("Predicate graph").PressAsync("ArrowLeft");
        var inSpace = await Task.WhenAll(Views.Select(MarkAsync));
        Assert.All(inSpace, Assert.NotNull);
        Assert.All(onRing[..2].Zip(inSpace), marks => Assert.NotEqual(marks.First, marks.Second));
    }

    [Fact]
    public async Task The_graphs_catch_up_after_a_lost_connection()
    {
        await OpenAsync("edit/example/graph-reproduction");
        await Find(AriaRole.Button, "Graphs").ClickAsync();
        await Expect(Page.Locator(".graphs")).ToHaveAttributeAsync("data-step", "299");
        ExpectsLostConnection = true;
        await Studio.StopAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToBeVisibleAsync();
        await Find(AriaRole.Slider, "Timeline").FillAsync("50");

        await Studio.StartAgainAsync();
        await Expect(Page.Locator(".graphs")).ToHaveAttributeAsync("data-step", "50");
    }

    private ILocator Header(string view) => Find(AriaRole.Region, view).Locator("header");

    private ILocator Canvas(string view) => Find(AriaRole.Region, view).Locator("canvas");

    /// <summary>The first pixel that has the color of the picked node's mark, or null.</summary>
    private Task<string?> MarkAsync(string view) => Canvas(view).EvaluateAsync<string?>(
        """
        async (canvas) => {
          await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
          const [, ...color] = getComputedStyle(canvas).getPropertyValue("--picked").match(/#(..)(..)(..)/);
          const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          const at = data.findIndex((_, at) => at % 4 === 0 && color.every((hex, i) => data[at + i] === parseInt(hex, 16)));
          return at < 0 ? null : `${at}`;
        }
        """);
}
