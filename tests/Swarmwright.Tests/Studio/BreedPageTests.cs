using Microsoft.Playwright;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class BreedPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private ILocator Tiles => Page.Locator(".tile");

    [Fact]
    public async Task Three_generations_and_a_branch_from_the_first_survive_a_restart()
    {
        await OpenAsync("edit/example/tree");
        await Page.GetByTitle("Breed variations of this design").ClickAsync();
        var hashes = new Dictionary<string, string[]> { ["1"] = await HashesAsync("1", 12) };
        await Expect(Find(AriaRole.Button, "Next generation")).ToBeDisabledAsync();

        await Tiles.Nth(3).ClickAsync();
        await Find(AriaRole.Button, "9").ClickAsync();
        await Find(AriaRole.Button, "Next generation").ClickAsync();
        hashes["2"] = await HashesAsync("2", 9);
        Assert.Equal(hashes["1"][3], hashes["2"][0]);

        await Tiles.Nth(4).Locator("canvas").PressAsync("7");
        await Tiles.Nth(5).Locator("canvas").PressAsync("Enter");
        await Page.Keyboard.PressAsync("n");
        hashes["3"] = await HashesAsync("3", 9);
        Assert.Equal([hashes["2"][5], hashes["2"][4]], hashes["3"][..2]);

        await Find(AriaRole.Button, "Generation 1").ClickAsync();
        Assert.Equal(hashes["1"], await HashesAsync("1", 12));
        await Find(AriaRole.Button, "Favorite design 4").ClickAsync();
        await Find(AriaRole.Button, "Favorite design 8").ClickAsync();
        await Find(AriaRole.Button, "Branch from here").ClickAsync();
        hashes["2b"] = await HashesAsync("2b", 9);
        Assert.Equal(hashes["1"][7], hashes["2b"][0]);

        // A rating that is given while the studio is away reaches it when it is back.
        ExpectsLostConnection = true;
        await Studio.StopAsync();
        await Find(AriaRole.Slider, "Rating of design 2").FillAsync("4");
        await Page.RunAndWaitForResponseAsync(Studio.StartAgainAsync, "**/changes");
        await Page.ReloadAsync();
        await Expect(Find(AriaRole.Slider, "Rating of design 2")).ToHaveValueAsync("4");
        foreach (var (label, parent) in new[] { ("2b", "1"), ("3", "2"), ("2", "1") })
        {
            await Find(AriaRole.Button, $"Generation {label}, bred from {parent}").ClickAsync();
            Assert.Equal(hashes[label], await HashesAsync(label, 9));
        }

        await Expect(Find(AriaRole.Slider, "Rating of design 5")).ToHaveValueAsync("7");
        var download = await Page.RunAndWaitForDownloadAsync(() => Find(AriaRole.Button, "Download all").ClickAsync());
        Assert.Equal("glTF"u8.ToArray(), File.ReadAllBytes(await download.PathAsync())[..4]);
        await Find(AriaRole.Button, "Open design 6 in Edit").ClickAsync();
        await Expect(Page.Locator(".hash")).ToContainTextAsync(hashes["2"][5]);
        await Expect(Find(AriaRole.Button, "A")).ToHaveAttributeAsync("aria-pressed", "true");
    }

    [Fact]
    public async Task A_tile_turns_alone_without_being_chosen_and_can_be_planted()
    {
        await OpenAsync("breed/example/tree");
        await HashesAsync("1", 12);
        var (first, second) = (await SilhouetteAsync(0), await SilhouetteAsync(1));
        await Tiles.First.DragToAsync(
            Tiles.First, new() { SourcePosition = new() { X = 50, Y = 70 }, TargetPosition = new() { X = 75, Y = 70 } });
        Assert.InRange(Math.Abs(await SilhouetteAsync(0) - first), 8, 200);
        Assert.InRange(Math.Abs(await SilhouetteAsync(1) - second), 0, 5);
        await Expect(Tiles.First).ToHaveAttributeAsync("data-chosen", "false");

        await Tiles.First.Locator("canvas").PressAsync("p");
        await Expect(Find(AriaRole.Region, "Garden")).ToContainTextAsync("tree 1-1");
    }

    /// <summary>The width in pixels of what stands in the upper half of a tile.</summary>
    private async Task<int> SilhouetteAsync(int place)
    {
        var canvas = Tiles.Nth(place).Locator("canvas:is([data-paint=draft], [data-paint=fine])");
        return await canvas.EvaluateAsync<int>(
            """
            (canvas) => {
              const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height >> 1);
              const columns = [...data.keys()].filter((i) => i % 4 === 3 && data[i] > 60).map((i) => (i >> 2) % canvas.width);
              return Math.max(...columns) - Math.min(...columns);
            }
            """);
    }

    private async Task<string[]> HashesAsync(string label, int tiles)
    {
        var grown = Find(AriaRole.List, $"Designs of generation {label}").Locator("[data-hash]");
        await Expect(grown).ToHaveCountAsync(tiles);
        return await grown.EvaluateAllAsync<string[]>("(tiles) => tiles.map((tile) => tile.dataset.hash)");
    }
}
