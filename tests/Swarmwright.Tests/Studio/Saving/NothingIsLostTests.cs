using System.Net.Http.Json;
using System.Text;
using Microsoft.Playwright;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class NothingIsLostTests(Chromium.Instance chromium) : SavingBrowserTest(chromium)
{
    private ILocator Designs => Find(AriaRole.Region, "Your designs").Locator("h3");

    [Fact]
    public async Task A_double_click_deletes_one_of_two_designs_of_one_name_and_it_comes_back_after_a_reload()
    {
        await StartAsync();
        var (older, newer) = (await AddDesignAsync("tree", "["), await AddDesignAsync("other", "{"));
        await Studio.Http.PutAsJsonAsync($"api/designs/{newer}", new Draft("tree", "{"));
        await GoAsync("gallery");

        // The second click comes when the next design has moved under the pointer.
        await Find(AriaRole.Button, "Delete tree").First.ClickAsync();
        await Expect(Designs).ToHaveCountAsync(1);
        await Page.Mouse.DownAsync(new() { ClickCount = 2 });
        await Page.Mouse.UpAsync(new() { ClickCount = 2 });
        await Page.ReloadAsync();
        await Expect(Find(AriaRole.Region, "Your designs").Locator("a")).ToHaveAttributeAsync("href", $"#/edit/{older}");

        await ClickAsync("Trash");
        await ClickAsync("Restore tree");
        await Expect(Designs).ToHaveTextAsync(["tree", "tree"]);
        Assert.Equal("{", (await StoredAsync("design", newer))["scene"]);
    }

    [Fact]
    public async Task A_replaced_text_comes_back_from_the_history_and_undo_brings_back_a_drawn_seed()
    {
        await StartAsync();
        var id = await AddDesignAsync("twig", Twig);
        await GoAsync($"edit/{id}");
        var first = await Hash.InnerTextAsync();
        await ClickAsync("Try another");
        await Expect(Hash).Not.ToHaveTextAsync(first);
        await ClickAsync("Undo");
        await Expect(Hash).ToHaveTextAsync(first);

        await Find(AriaRole.Tab, "Text").ClickAsync();
        await Page.Locator(".cm-content").FillAsync("steps: 5\nagents: { B: {} }");
        await Expect(Page.Locator(".step")).ToContainTextAsync("of 5");
        await GoAsync("curve");
        await GoAsync($"edit/{id}");
        await Page.ReloadAsync();
        await ClickAsync("History");
        await Page.Locator(".history .choice").First.ClickAsync();
        await Expect(Hash).ToHaveTextAsync(first);
        await ExpectSavedAsync();
        Assert.Equal(Twig, (await StoredAsync("design", id))["scene"]);
    }

    [Fact]
    public async Task Two_tabs_keep_each_others_changes_to_a_design_and_ask_when_both_change_the_same()
    {
        await StartAsync();
        var id = await AddDesignAsync("twig", Twig);
        await GoAsync($"edit/{id}");
        await Expect(Hash).ToBeVisibleAsync();
        var (one, other) = (Page, await OpenTabAsync($"edit/{id}"));
        await Expect(Hash).ToBeVisibleAsync();

        // With the studio away, neither tab can hear of the other's change.
        await StopStudioAsync();
        await EnterAsync(NameOf("design"), "sprig");
        Page = one;
        await EnterAsync(Steps, "20");
        await Studio.StartAgainAsync();
        await Expect(NameOf("design")).ToHaveValueAsync("sprig");
        Page = other;
        await Expect(Steps).ToHaveValueAsync("20");

        await StopStudioAsync();
        await EnterAsync(Steps, "30");
        using (var store = Store.Open(Studio.StoreFile, MeshFile.Import))
        {
            new SavedItems(new StudioStore(store)).Overwrite(new("design", id), new() { ["scene"] = Twig.Replace("40", "7") });
        }

        await Studio.StartAgainAsync();
        await Expect(Question).ToContainTextAsync("Another tab has also changed the text of “sprig”.");
        await Expect(SaveState).ToHaveTextAsync("Not saved");
        await ClickAsync("Take the other");
        await Expect(Steps).ToHaveValueAsync("7");
        await ExpectSavedAsync();
        await ClickAsync("History");
        await Page.GetByText("steps: 30 → steps: 7").ClickAsync();
        Page = one;
        await Expect(Steps).ToHaveValueAsync("30");
    }

    [Fact]
    public async Task Stars_from_two_tabs_all_hold_though_they_were_given_while_the_studio_was_down_and_a_tab_was_closed()
    {
        await StartAsync();
        var id = await AddFamilyAsync();
        await GoAsync($"breed/{id}");
        await Star(1).WaitForAsync();
        var (one, other) = (Page, await OpenTabAsync($"breed/{id}"));
        await Star(2).ClickAsync();
        await ExpectSavedAsync();

        await StopStudioAsync();
        await Star(3).ClickAsync();
        await other.CloseAsync();
        Page = one;
        await Star(4).ClickAsync();
        await Expect(SaveState).ToHaveTextAsync("Not saved yet");
        await one.CloseAsync();

        await Studio.StartAgainAsync();
        await OpenTabAsync($"breed/{id}");
        await Expect(Page.Locator(".tile[data-chosen=true] .tag")).ToHaveTextAsync(["2", "3", "4"]);
        await ExpectSavedAsync();
        Assert.Equal(3, (await StoredAsync("family", id)).Values.Count(value => value == "10"));
    }

    [Fact]
    public async Task A_garden_that_is_renamed_while_the_studio_is_down_says_so_and_keeps_the_name()
    {
        await StartAsync();
        var id = await AddGardenAsync();
        await GoAsync($"garden/{id}");
        await Expect(Page.Locator(".tally")).ToContainTextAsync("0 plants");
        await StopStudioAsync();
        await EnterAsync(NameOf("garden"), "orchard");
        await Expect(SaveState).ToHaveTextAsync("Not saved yet");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Your changes to “orchard” are not saved yet.");
        await ClickAsync("Pause");
        await Expect(Notices).ToContainTextAsync("That did not work");

        await Studio.StartAgainAsync();
        await ExpectSavedAsync();
        await Expect(Notices).ToBeEmptyAsync();
        Assert.Equal("orchard", (await StoredAsync("garden", id))["name"]);
    }

    [Fact]
    public async Task An_undone_planting_comes_back_from_the_history_of_its_garden()
    {
        await StartAsync();
        var garden = new GardenClient(Studio.Http, await AddGardenAsync());
        await garden.AskAsync("plantings", new Planting(new Draft("twig", Twig)));
        await garden.AskAsync("undo");
        await GoAsync($"garden/{garden.Id}");
        await Expect(Page.Locator(".tally")).ToContainTextAsync("0 plants");
        await ClickAsync("History");
        await Page.Locator(".history .choice").First.ClickAsync();
        await Expect(Page.Locator(".tally")).ToContainTextAsync("1 plant,");
    }

    [Fact]
    public async Task A_drawn_curve_and_its_search_outlast_a_reload()
    {
        await StartAsync();
        var line = Page.Locator(".chart .target");
        var usual = await line.GetAttributeAsync("points");
        await Page.Locator(".chart svg").ClickAsync(new() { Position = new() { X = 100, Y = 20 } });
        await Expect(line).Not.ToHaveAttributeAsync("points", usual!);
        var drawn = await line.GetAttributeAsync("points");
        await Page.ReloadAsync();
        await Expect(line).ToHaveAttributeAsync("points", drawn!);

        await Find(AriaRole.Button, "Evolve a flock").DblClickAsync();
        await Expect(Page.GetByText("stored as the run drawn-curve-1")).ToBeVisibleAsync();
        await Page.ReloadAsync();
        await Expect(Page.GetByText("stored as the run drawn-curve-1")).ToBeVisibleAsync();
        await ClickAsync("Stop");
        await Expect(Find(AriaRole.Button, "Evolve a flock")).ToBeVisibleAsync();
        Assert.Equal("stopped", Assert.Single((await Studio.Http.GetFromJsonAsync<RunSummary[]>("api/runs"))!).State);
    }

    [Fact]
    public async Task The_boxes_and_the_origin_of_a_branch_outlast_Escape_and_a_reload()
    {
        await StartAsync();
        await Studio.Http.PostAsJsonAsync("api/runs", new RunRequest(Example: "tower", Set: ["generations=1", "population=4"]));
        await GoAsync("evolve/1");
        await Find(AriaRole.Link, "Branch…").ClickAsync();
        await ClickAsync("Edit the boxes…");
        await ClickAsync("Add a box");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.GetByText("A target of 2 boxes")).ToBeVisibleAsync();

        await ClickAsync("Edit the boxes…");
        await ClickAsync("Add a box");
        await Page.ReloadAsync();
        await Expect(Page.GetByText("A target of 3 boxes")).ToBeVisibleAsync();
        await Expect(Find(AriaRole.Combobox, "Start from")).ToHaveValueAsync("run/1");
    }

    [Fact]
    public async Task A_dropped_mesh_stays_when_the_chosen_experiment_is_clicked_and_undo_goes_back_from_another()
    {
        await OpenAsync("evolve/new");
        var (chosen, mesh) = (Page.Locator(".choice[aria-pressed=true]"), Find(AriaRole.Button, "wedge.obj"));
        await Find(AriaRole.Button, "Your mesh…").WaitForAsync();
        await DropAsync("wedge.obj", Encoding.UTF8.GetBytes(Experiments.WedgeObj));
        await Expect(mesh).ToBeVisibleAsync();
        await chosen.ClickAsync();
        await Expect(mesh).ToBeVisibleAsync();

        await Page.Locator(".choice").GetByText("switch", new() { Exact = true }).ClickAsync();
        await Expect(mesh).ToHaveCountAsync(0);
        await ClickAsync("Undo");
        await Expect(chosen.Locator("b")).ToHaveTextAsync("fill-shape");
        await Expect(mesh).ToBeVisibleAsync();
        await ClickAsync("Redo");
        await Expect(chosen.Locator("b")).ToHaveTextAsync("switch");
        await ExpectSavedAsync();
        Assert.Equal("switch", (await StoredAsync("form", "new-run"))["example"]);
    }

    [Fact]
    public async Task A_double_click_makes_one_copy_and_each_copy_has_a_name_of_its_own()
    {
        await StartAsync();
        await GoAsync($"edit/{await AddDesignAsync("twig", Twig)}");
        await Find(AriaRole.Button, "Go on with a copy").DblClickAsync();
        await Expect(NameOf("design")).ToHaveValueAsync("twig (2)");
        await ClickAsync("Go on with a copy");
        await Expect(NameOf("design")).ToHaveValueAsync("twig (3)");
        await ExpectSavedAsync();
        Assert.Equal(3, (await Studio.Http.GetFromJsonAsync<GalleryListing>("api/gallery"))!.Designs.Count);
    }

    [Fact]
    public async Task A_change_to_a_design_that_was_deleted_for_good_can_save_it_anew()
    {
        await StartAsync();
        var id = await AddDesignAsync("twig", "seed: 1\n" + Twig);
        await GoAsync($"edit/{id}");
        await ExpectSavedAsync();
        await Studio.Http.DeleteAsync($"api/designs/{id}");
        await EnterAsync(Steps, "20");
        await ClickAsync("Save it anew");
        await ExpectSavedAsync();
        Assert.Equal(
            new Draft("twig", "seed: 1\n" + Twig.Replace("40", "20")),
            await Studio.Http.GetFromJsonAsync<Draft>($"api/designs/{id}"));
    }
}
