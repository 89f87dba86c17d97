using Microsoft.Playwright;

namespace Swarmwright.Tests;

/// <summary>Opens a garden of <see cref="Gardens.Varieties"/>, seen from the front.</summary>
public abstract class GardenBrowserTest(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private protected GardenClient Garden { get; private set; } = null!;

    protected ILocator Held => Page.Locator(".held");

    protected Task OpenGardenAsync(params string[] chores) => OpenGardenAsync(Gardens.With(chores));

    private protected async Task OpenGardenAsync(Gardener gardener)
    {
        await OpenAsync("edit/example/horsetail");
        var scene = gardener.Present with { Picture = new() { Azimuth = 0, Elevation = 5 } };
        Garden = await GardenClient.CreateAsync(Studio.Http, scene.ToYaml());
        await Page.GotoAsync($"{Studio.Address}#/garden/{Garden.Id}");
    }

    protected Task ExpectDormantAsync(int agents) =>
        Expect(Page.Locator(".tally")).ToContainTextAsync($" 0 growing and {agents} dormant");

    /// <summary>Where the orange marks of dormant agents are in the window, from left to right.</summary>
    protected async Task<float[][]> MarksAsync(int count) => await (await Page.WaitForFunctionAsync(
        """
        (count) => {
          const canvas = document.querySelector(".overlay");
          const { left, top } = canvas.getBoundingClientRect();
          const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
          const marks = [];
          for (let x = 0; x < width; x++)
            for (let y = 0; y < height; y++) {
              const [red, green, blue] = data.subarray((y * width + x) * 4);
              const isNew = marks.every((mark) => Math.hypot(mark[0] - left - x, mark[1] - top - y) > 10);
              if (red === 0xe8 && green === 0x89 && blue === 0x0c && isNew) marks.push([left + x + 4, top + y + 1]);
            }
          return marks.length === count && marks;
        }
        """,
        count)).JsonValueAsync<float[][]>();
}
