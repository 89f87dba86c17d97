using System.Globalization;
using System.Net.Http.Json;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class OwnScenePageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private const string Bush = """
        # My own bush.
        seed: 3
        steps: 60
        agents:
          A: { max_speed: 2, sight: 5, separation: 1, random: 0.3, rewrite_every: 15, trace_every: 3 }
        grammar: [A -> A A]
        start: [{ agent: A, count: 1, velocity: [0, 2, 0] }]
        """;

    private const string CubeOfTwo = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nv 0 0 2\nv 2 0 2\nv 2 2 2\nv 0 2 2\n"
        + "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 3 4 8 7\nf 2 3 7 6\nf 1 5 8 4\n";

    private static readonly string Tradeoffs = $$"""
        seed: 1
        search: pareto
        generations: 2
        population: 8
        vary: { steps: [20, 60], agents.A.separation: [0, 3] }
        objectives: { spread: 1, t: -1 }
        scene:
          {{Bush.ReplaceLineEndings("\n  ")}}
        """;

    private ILocator Terms => Find(AriaRole.Region, "Terms");

    private ILocator Chosen => Page.Locator(".design-panel h3");

    [Fact]
    public async Task Edit_shows_the_terms_of_what_it_has_grown_after_each_change()
    {
        await OpenBushAsync();
        await Find(AriaRole.Button, "Terms").ClickAsync();
        await ExpectTermsAsync(Scene.Parse(Bush));

        await EnterAsync("Steps, as a number", "40");

        await ExpectTermsAsync(Scene.Parse(Bush) with { Steps = 40 });
        await Expect(Terms.Locator("[data-term=agents] + .change")).ToHaveTextAsync("↓");
    }

    [Fact]
    public async Task A_marked_slider_a_rule_choice_objectives_and_a_limit_make_a_run_on_that_very_scene()
    {
        await OpenBushAsync();
        await DropAsync("wedge.obj", Encoding.UTF8.GetBytes(Experiments.WedgeObj));
        await Page.Locator("dialog .choice").Last.ClickAsync();
        await Expect(Find(AriaRole.Button, "Site")).ToBeVisibleAsync();
        await Find(AriaRole.Tab, "Sliders").ClickAsync();
        await Find(AriaRole.Button, "Let Separation vary").ClickAsync();
        await EnterAsync("Lowest Separation", "0.5");
        await Expect(Page.Locator(".free-summary .save-state")).ToHaveTextAsync("Saved");
        await Page.ReloadAsync();
        await Expect(Find(AriaRole.Textbox, "Lowest Separation")).ToHaveValueAsync("0.5");
        await EnterAsync("Highest Separation", "2");
        await Find(AriaRole.Button, "Evolve").ClickAsync();

        await Expect(Find(AriaRole.Textbox, "Highest agents.A.separation")).ToHaveValueAsync("2");
        await Expect(Find(AriaRole.Button, "Start")).ToBeDisabledAsync();
        await Find(AriaRole.Button, "Add a target").ClickAsync();
        await EnterAsync("Target at x", "3");
        await Expect(Page.Locator(".own-scene [aria-busy=false] img")).ToHaveJSPropertyAsync("naturalWidth", 480);
        await Find(AriaRole.Combobox, "The grammar’s rules").SelectOptionAsync("free");
        await AddAsync("Add an objective", "spread");
        await AddAsync("Add an objective", "t");
        await Find(AriaRole.Group, "What is better for t").GetByText("Less").ClickAsync();
        await AddAsync("Add a limit", "agents");
        await Find(AriaRole.Combobox, "Kind of limit on agents").SelectOptionAsync("min");
        await EnterAsync("Lowest agents", "1");
        await EnterAsync("Generations", "1");
        await EnterAsync("Designs in each", "4");
        await Find(AriaRole.Button, "Start").ClickAsync();

        await Expect(Page.Locator(".run-bar p")).ToContainTextAsync("Finished");
        await Expect(Page.Locator(".genes")).ToContainTextAsync("agents.A.separation");
        using var store = Store.Open(Studio.StoreFile, MeshFile.Import);
        var experiment = StoredRun.Open(store, "bush-1").Evolution.Experiment;
        Assert.Equal(
            [("agents.A.separation", (0.5, 2)), ("grammar", (0, 0))], experiment.Vary.Select(how => (how.Path, how.Range)));
        Assert.Equal([("spread", 1.0), ("t", -1.0)], experiment.Objectives.Select(term => (term.Name, term.Weight)));
        Assert.Equal([new Requirement { Name = "agents", Min = 1 }], experiment.Require);
        Assert.Equal(new System.Numerics.Vector3(3, 5, 0), experiment.Target.At);
        Assert.Equal((3, "wedge.obj"), (experiment.Scene!.Seed, Assert.Single(experiment.Scene.Site).Mesh!.Path));
        await Expect(Page.Locator(".design-panel .empty")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_plan_keeps_its_choices_and_takes_the_new_scene_when_its_design_has_changed()
    {
        await OpenBushAsync();
        await Find(AriaRole.Button, "Evolve").ClickAsync();
        await AddAsync("Add an objective", "agents");
        await Expect(Page.Locator(".objectives li")).ToContainTextAsync($"Now: {AgentsAfter(60)}.");

        await Find(AriaRole.Link, "Mark sliders in Edit").ClickAsync();
        await EnterAsync("Steps, as a number", "20");
        await Find(AriaRole.Button, "Evolve").ClickAsync();

        await Expect(Page.Locator(".objectives li")).ToContainTextAsync($"Now: {AgentsAfter(20)}.");

        static double AgentsAfter(int steps) =>
            Scorecard.Of(new Simulation(Scene.Parse(Bush) with { Steps = steps })).Terms["agents"];
    }

    [Fact]
    public async Task A_built_in_experiment_on_a_scene_shows_what_varies_and_leaves_the_others_in_reach()
    {
        await OpenAsync("evolve");
        await Page.Locator(".settings .choice b").GetByText("parasol", new() { Exact = true }).ClickAsync();
        await Expect(Find(AriaRole.Region, "What varies")).ToBeVisibleAsync();

        await Page.Locator(".settings .choice b").GetByText("fill-shape", new() { Exact = true }).ClickAsync();

        await Expect(Find(AriaRole.Slider, "Weight of material")).ToHaveValueAsync("-0.1");
    }

    [Fact]
    public async Task A_brush_keeps_the_designs_within_it_and_a_pick_opens_in_3D()
    {
        var evolution = await RunAsync(Tradeoffs);
        var front = evolution.Front;
        Assert.InRange(front.Count, 4, 16);
        await Expect(Page.Locator("nav .choice .figures")).ToHaveTextAsync("2 generations");
        await Expect(Page.Locator(".scatter .dot")).ToHaveCountAsync(front.Count);
        await Expect(Page.Locator(".parallel .axis .name")).ToHaveTextAsync(["spread", "t", "steps", "separation"]);
        await Expect(Page.Locator(".scatter img").First).ToHaveJSPropertyAsync("naturalWidth", 256);

        var track = Page.Locator("[data-axis=spread]");
        await track.ScrollIntoViewIfNeededAsync();
        var box = (await track.BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + 14, box.Y + box.Height / 2);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + 14, box.Y + box.Height - 1);
        await Page.Mouse.UpAsync();

        var middle = (front[0].Score.Terms["spread"] + front[^1].Score.Terms["spread"]) / 2;
        var lower = front.Count(design => design.Score.Terms["spread"] <= middle);
        await Expect(Page.Locator(".scatter .dot:not(.outside)")).ToHaveCountAsync(lower);
        await Page.ReloadAsync();
        await Expect(Page.Locator(".front [role=status]")).ToHaveTextAsync($"{lower} of {front.Count} designs");
        await Find(AriaRole.Button, $"Picture of design {front[^1].Id}").ClickAsync();
        await Expect(Chosen).ToHaveTextAsync($"Design {front[^1].Id}");
        await Expect(Page.Locator(".genes tr", new() { HasText = "steps" }).Locator("td"))
            .ToHaveTextAsync(["steps", "60", $"{front[^1].Scene.Steps}"]);
        await Find(AriaRole.Button, "Open in Edit").ClickAsync();
        await Expect(Hash).ToHaveTextAsync(front[^1].Score.Hash);
    }

    [Fact]
    public async Task A_run_in_which_nothing_meets_the_limits_says_so_and_shows_the_nearest()
    {
        var nearest = (await RunAsync(Tradeoffs + "\nrequire: { agents: { min: 500 } }")).Best!;

        await Expect(Page.Locator(".results .banner")).ToHaveTextAsync("No design meets the limits. These are the nearest. "
            + $"In design {nearest.Id}, agents is {nearest.Score.Terms["agents"]} (at least 500).");
        await Expect(Chosen).ToHaveTextAsync($"Design {nearest.Id}");
        await Expect(Page.Locator(".design-tile").First).ToContainTextAsync("misses a limit");
    }

    [Fact]
    public async Task New_run_says_how_its_target_is_scaled_and_what_its_genome_does_to_a_founder()
    {
        await OpenAsync("evolve");
        await ChooseFileAsync("Your mesh…", "cube.obj", Encoding.UTF8.GetBytes(CubeOfTwo));
        await EnterAsync("Cells", "1000");
        await Expect(Page.Locator(".scaling"))
            .ToContainTextAsync(new Regex(@"^The target is scaled by (5|4\.[89]\d*|5\.[01]\d*) to hold 1,000 cells"));

        await Find(AriaRole.Combobox, "Start from").SelectOptionAsync("example/tree");

        await Expect(Page.Locator(".founder-notes p")).ToHaveTextAsync(
        [
            "The genome 'filling' replaces steps, site, limits, agents.A.radius, agents.B.radius.",
            "The genome 'filling' never mutates grammar.",
        ]);
        await Find(AriaRole.Combobox, "Start from").SelectOptionAsync("");
        await Expect(Page.Locator(".founder-notes")).ToHaveCountAsync(0);
    }

    private async Task OpenBushAsync()
    {
        await OpenAsync("evolve");
        var id = Guid.NewGuid();
        (await Studio.Http.PutAsJsonAsync($"api/designs/{id}", new { name = "bush", scene = Bush })).EnsureSuccessStatusCode();
        await Page.GotoAsync($"{Studio.Address}#/edit/{id}");
        await Expect(Hash).ToBeVisibleAsync();
    }

    /// <summary>Runs it in the studio and opens its page.</summary>
    /// <returns>The same run, made by the library.</returns>
    private async Task<Evolution> RunAsync(string text)
    {
        await OpenAsync("evolve");
        (await Studio.Http.PostAsJsonAsync("api/runs", new { text, name = "mine" })).EnsureSuccessStatusCode();
        await Page.Locator("nav .choice").ClickAsync();
        await Expect(Page.Locator(".run-bar p")).ToContainTextAsync("Finished");
        var evolution = new Evolution(Experiment.Parse(text));
        evolution.Run();
        return evolution;
    }

    private async Task ExpectTermsAsync(Scene scene)
    {
        var card = Scorecard.Of(new Simulation(scene));
        await Expect(Hash).ToHaveTextAsync(card.Structure.Hash);
        await Expect(Terms).ToHaveAttributeAsync("data-hash", card.Structure.Hash);
        Assert.Equivalent(card.Terms.Keys, await Terms.Locator("dt").AllTextContentsAsync(), strict: true);
        await Expect(Terms.Locator("[data-term=spread]"))
            .ToHaveTextAsync(card.Terms["spread"].ToString("G3", CultureInfo.InvariantCulture));
    }

    private async Task AddAsync(string button, string term)
    {
        await Find(AriaRole.Button, button).ClickAsync();
        await Page.Locator("dialog .choice b").GetByText(term, new() { Exact = true }).ClickAsync();
    }

    private async Task EnterAsync(string field, string number)
    {
        await Find(AriaRole.Textbox, field).FillAsync(number);
        await Page.Keyboard.PressAsync("Enter");
    }
}
