using System.Text;
using Microsoft.Playwright;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class EvolvePageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private ILocator Progress => Page.Locator(".run-bar p");

    [Fact]
    public async Task A_short_evolution_runs_outlasts_a_restart_and_its_best_design_opens_in_edit()
    {
        await OpenAsync("evolve");
        await Expect(Page.GetByText("No runs yet")).ToBeVisibleAsync();
        await ChooseFileAsync("Your mesh…", "wedge.obj", Encoding.UTF8.GetBytes(Experiments.WedgeObj));
        await Expect(Find(AriaRole.Button, "wedge.obj")).ToHaveAttributeAsync("aria-pressed", "true");
        await EnterAsync("Cells", "0");
        await Expect(Page.Locator(".fault")).ToContainTextAsync("Line ");
        await Expect(Find(AriaRole.Button, "Start")).ToBeDisabledAsync();
        await EnterAsync("Cells", "200");
        await Expect(Page.Locator(".shape-target [aria-busy=false] img")).ToHaveJSPropertyAsync("naturalWidth", 480);
        await Find(AriaRole.Slider, "Weight of material").FillAsync("-0.5");
        await EnterAsync("Generations", "2");
        await EnterAsync("Designs in each", "3");
        await EnterAsync("Seed", "5");
        await Page.ReloadAsync();
        await Find(AriaRole.Textbox, "Name").FillAsync("<b>mine</b>");
        await Find(AriaRole.Button, "Start").ClickAsync();

        await Expect(Progress).ToHaveTextAsync("Finished · 2 of 2 generations · 6 designs · seed 5");
        ExpectsLostConnection = true;
        await Studio.StopAsync();
        await Studio.StartAgainAsync();
        await Page.ReloadAsync();
        await Expect(Page.Locator(".run-bar h2")).ToHaveTextAsync("<b>mine</b>");
        await Expect(Page.Locator(".design-tile img").First).ToHaveJSPropertyAsync("naturalWidth", 256);

        await Find(AriaRole.Button, "Download").ClickAsync();
        var table = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Table, CSV").ClickAsync());
        Assert.Equal(1 + 6, File.ReadAllLines(await table.PathAsync()).Length);

        await Find(AriaRole.Button, "Open in Edit").ClickAsync();
        await Expect(Page.Locator(".hash")).ToHaveTextAsync(BestOfTheLibrary().Score.Hash);

        await Find(AriaRole.Link, "Evolve").ClickAsync();
        await Find(AriaRole.Button, "Delete the run").ClickAsync();
        await Expect(Page.GetByText("No runs yet")).ToBeVisibleAsync();
        await Notices.GetByText("Undo").ClickAsync();
        await Expect(Page.Locator(".run-bar h2")).ToHaveTextAsync("<b>mine</b>");
    }

    [Fact]
    public async Task Any_term_that_the_experiment_can_measure_is_offered_as_an_objective()
    {
        await OpenAsync("evolve");
        await Find(AriaRole.Button, "Add an objective").ClickAsync();
        var choices = Page.Locator("dialog .choice b");

        await Expect(choices).ToContainTextAsync(["shade", "rotation"]);
        await Expect(choices.GetByText("closeness")).ToHaveCountAsync(0);
        await choices.GetByText("rotation").ClickAsync();
        await Expect(Find(AriaRole.Slider, "Weight of rotation")).ToHaveValueAsync("0.3");
        await Expect(Find(AriaRole.Button, "Start")).ToBeEnabledAsync();
    }

    private static Design BestOfTheLibrary()
    {
        var wedge = MeshFile.Import(Encoding.UTF8.GetBytes(Experiments.WedgeObj), "wedge.obj").Mesh;
        var evolution = new Evolution((Source.Open("fill-shape") with { ReadMesh = _ => wedge }).ReadExperiment(
            "target={ mesh: wedge.obj, cells: 200 }", "objectives.material=-0.5", "generations=2", "population=3", "seed=5"));
        evolution.Run();
        return evolution.Best!;
    }

    private async Task EnterAsync(string field, string number)
    {
        await Find(AriaRole.Textbox, field).FillAsync(number);
        await Page.Keyboard.PressAsync("Enter");
    }
}
