using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Swarmwright.Formats;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>Controls do what they say, offer what can be done, and stay within reach.</summary>
[Collection(typeof(Chromium))]
public sealed class ControlTests(Chromium.Instance chromium) : SavingBrowserTest(chromium)
{
    private static readonly string LongName = string.Concat(Enumerable.Repeat("Wisteria", 12));

    [Fact]
    public async Task Numbers_are_read_with_their_groups_and_units_and_what_is_none_is_marked()
    {
        await StartAsync();
        var id = await AddDesignAsync("short", "steps: 40\nagents: { A: { energy_loss: 10 } }\n");
        await GoAsync($"edit/{id}");
        var size = Find(AriaRole.Textbox, "Size, as a number");
        await Expect(Page.Locator(".setting[data-key=size] > span")).ToHaveTextAsync("Size mm");
        var entries = new[] { (Steps, "10,000", "10000"), (size, "120 mm", "120"), (size, "8,5 cm", "85") };
        foreach (var (field, typed, read) in entries)
        {
            await EnterAsync(field, typed);
            await Expect(field).ToHaveValueAsync(read);
        }

        await EnterAsync(size, "3 kg");
        await Expect(size).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Notices).ToContainTextAsync("Size is still 85: it is in mm");
        await size.PressAsync("Escape");
        await Expect(size).ToHaveValueAsync("85");
        await Expect(Notices).ToBeEmptyAsync();
        await ExpectSavedAsync();
        var scene = Scene.Parse((await StoredAsync("design", id))["scene"]);
        Assert.Equal((10_000, 85), (scene.Steps, scene.Print.Size));
    }

    [Fact]
    public async Task A_named_shape_is_added_to_the_print_by_its_button()
    {
        await StartAsync();
        var id = await AddDesignAsync("a", "steps: 4\nagents: { A: {} }\nsite: [{ name: 'a, b', sphere: 1, as: landmark }]\n");
        await GoAsync($"edit/{id}");
        await ClickAsync("a, b");
        await Expect(Find(AriaRole.Button, "a, b")).ToHaveAttributeAsync("aria-pressed", "true");
        await ExpectSavedAsync();
        Assert.Equal(["a, b"], Scene.Parse((await StoredAsync("design", id))["scene"]).Print.Shapes);
    }

    [Fact]
    public async Task Trying_again_in_the_first_line_breeds_from_its_own_parents()
    {
        await StartAsync();
        var id = await AddFamilyAsync();
        var family = new FakeBreeder(Studio.Http, $"api/families/{id}");
        await family.BreedAsync(1, (1, 10), (2, 3));
        await family.BreedAsync(1, (5, 10));
        await GoAsync($"breed/{id}/2");
        await Expect(Find(AriaRole.Region, "This generation")).ToContainTextAsync("from close to bold");
        await ClickAsync("Try again");
        await Find(AriaRole.List, "Designs of generation 2c").WaitForAsync();
        var tiles = await family.TilesAsync(4);
        Assert.Equal([1, 2], tiles.Take(2).Select(tile => tile.Parents[0]));
        Assert.Equal([1, 2], tiles.SelectMany(tile => tile.Parents).Distinct().Order());
    }

    [Fact]
    public async Task The_tiles_that_are_ready_show_while_the_rest_are_bred()
    {
        await StartAsync();
        var id = await AddFamilyAsync();
        await GoAsync($"breed/{id}/1");
        await Star(1).ClickAsync();

        // The browser holds the request back, and answers for the server, so that nothing depends on how long breeding takes.
        var held = new TaskCompletionSource<IRoute>();
        var scene = (await new FakeBreeder(Studio.Http, $"api/families/{id}").TilesAsync(1))[0].Scene;
        await Page.RouteAsync("**/generations", held.SetResult);
        await Page.RouteAsync("**/arrivals/*", route => route.FulfillAsync(new() { Json = new[] { scene } }));
        await ClickAsync("Next generation");
        await Expect(Page.Locator(".arriving canvas:is([data-paint=draft], [data-paint=fine])")).ToHaveCountAsync(1);
        await Expect(Page.Locator(".arriving p")).ToHaveCountAsync(8);
        await (await held.Task).ContinueAsync();
        await Expect(Find(AriaRole.List, "Designs of generation 2").Locator("[data-hash]")).ToHaveCountAsync(9);
    }

    [Fact]
    public async Task Lists_offer_only_what_can_be_used_there()
    {
        await StartAsync();
        await AddDesignAsync("my twig", Twig);
        await AddDesignAsync("my mistake", "agents: { A: { sihgt: 1 } }");
        await AddDesignAsync("my garden", Gardens.Varieties);
        await AddDesignAsync("my cubes", Examples.Find("cube-tower")!.Text);
        await AddDesignAsync("my graph", Examples.Find("graph-boids")!.Text);
        var flock = await AddDesignAsync("my flock", "steps: 5\nagents: { A: { trace_every: 0 } }");
        await Page.RouteAsync("**/picture", route => route.FulfillAsync(new() { Status = 204 }));

        await GoAsync("evolve/new");
        await Expect(Page.Locator("optgroup[label='Your designs'] option"))
            .ToHaveTextAsync(["my flock", "my graph", "my cubes", "my twig"]);
        await Expect(Page.Locator("option[value='example/garden']")).ToHaveCountAsync(0);

        await GoAsync("breed/families");
        var offered = Find(AriaRole.Region, "Start from a scene").Locator("h3");
        await Expect(offered.GetByText("my twig")).ToHaveCountAsync(1);
        Assert.Empty((await offered.AllTextContentsAsync()).Intersect(["my mistake", "my garden", "my flock"]));

        await GoAsync($"garden/{await AddGardenAsync()}");
        await ClickAsync("Plant");
        await Find(AriaRole.Tab, "Your designs").ClickAsync();
        await Expect(Page.Locator(".offers h3")).ToHaveTextAsync(["my flock", "my graph", "my twig"]);

        await GoAsync($"edit/{flock}");
        await Hash.WaitForAsync();
        await Expect(Page.Locator(".menu b"))
            .ToHaveTextAsync(["GLB", "OBJ", "PLY", "PNG", "HTML", "WEBP", "MP4", "GIF", "ZIP", "YAML"]);
        await Expect(Page.GetByTitle("Breed variations of this design")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_menu_of_the_last_plant_stays_inside_the_window_and_closes_on_Escape()
    {
        await StartAsync();
        var row = Enumerable.Range(0, 14).Select(place => $"plant pole at {3 * place} 0 0");
        await GoAsync($"garden/{(await GardenClient.CreateAsync(Studio.Http, Gardens.With([.. row]).Present.ToYaml())).Id}");
        await Find(AriaRole.Tab, "Plants").ClickAsync();
        await Page.Locator(".plants .choice").Nth(13).ClickAsync();
        await ClickAsync("Download it");
        var menu = Page.Locator(".menu:popover-open");
        await Expect(menu).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(menu.GetByText("3DM")).ToBeInViewportAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Expect(menu).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Every_page_fits_800_pixels_with_long_names()
    {
        await StartAsync();
        await Page.SetViewportSizeAsync(800, 520);
        await Page.RouteAsync("**/picture", route => route.FulfillAsync(new() { Status = 204 }));
        var scene = Twig.Replace("A", LongName);
        var design = await AddDesignAsync(LongName, scene);
        var family = await AddAsync(
            "families", new NewFamily(LongName, "scene", new Draft("twig", scene, 3), new BreedingSettings(9), 1));
        var garden = await AddAsync("gardens", new NewGarden(LongName));
        await new GardenClient(Studio.Http, garden).AskAsync("plantings", new Planting(new Draft(LongName, scene)));
        var plan = new RunRequest(Example: "fill-shape", Set: ["generations=1", "population=4", "seed=1"], Name: LongName);
        var run = (await (await Studio.Http.PostAsJsonAsync("api/runs", plan)).Content.ReadFromJsonAsync<JsonNode>())!["id"];

        (string Route, string Ready)[] pages =
        [
            ("curve", ".curve-page"), ("gallery", ".card"), ($"edit/{design}", ".hash"), ("breed/families", ".starts"),
            ($"breed/{family}", ".tile[data-hash]"), ($"garden/{garden}", ".tally"), ("evolve/new", ".objectives"),
            ($"evolve/{run}", ".design-tile"),
        ];
        foreach (var (route, ready) in pages)
        {
            await GoAsync(route);
            await Page.Locator(ready).First.WaitForAsync();
            var faults = await Page.EvaluateAsync<string[]>(
                """
                () => [...document.querySelectorAll(".app, .app *")].flatMap((element) => {
                  const [{ right, width }, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
                  const isControl = element.matches("a, button, input, select") && width > 0;
                  const isCut = element.scrollWidth > element.clientWidth + 1 && style.textOverflow !== "ellipsis"
                    && (element.matches("header, footer, .button") || style.overflowX === "auto");
                  return (isControl && right > innerWidth) || isCut ? [element.outerHTML.slice(0, 80)] : [];
                })
                """);
            Assert.True(faults.Length == 0, $"{route}: {string.Join('\n', faults)}");
        }
    }
}
