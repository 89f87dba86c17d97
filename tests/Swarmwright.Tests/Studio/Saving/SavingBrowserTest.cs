using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>The gestures that tests of saving share. Their scene is tiny, since drawing costs the processor.</summary>
public abstract class SavingBrowserTest(Chromium.Instance chromium) : BrowserTest(chromium)
{
    protected const string Twig = "steps: 40\nagents: { A: { random: 0.3, trace_every: 2 } }\nstart: [{ agent: A, count: 6 }]\n";

    protected ILocator SaveState => Page.Locator(".save-state[data-state]");

    protected ILocator Question => Page.Locator(".question");

    protected ILocator Steps => Find(AriaRole.Textbox, "Steps, as a number");

    protected ILocator NameOf(string kind) => Find(AriaRole.Textbox, $"Name of the {kind}");

    protected ILocator Star(int design) => Find(AriaRole.Button, $"Favorite design {design}");

    protected Task ClickAsync(string button) => Find(AriaRole.Button, button).ClickAsync();

    protected Task ExpectSavedAsync() => Expect(SaveState).ToHaveTextAsync("Saved");

    protected Task GoAsync(string route) => Page.GotoAsync($"{Studio.Address}#/{route}");

    protected static async Task EnterAsync(ILocator field, string text)
    {
        await field.FillAsync(text);
        await field.PressAsync("Enter");
    }

    /// <summary>Starts on a page that draws nothing.</summary>
    protected async Task StartAsync()
    {
        await OpenAsync("curve");
        await Find(AriaRole.Button, "Evolve a flock").WaitForAsync();
    }

    protected async Task StopStudioAsync()
    {
        ExpectsLostConnection = true;
        await Studio.StopAsync();
        await Expect(Page.GetByText("The connection to the studio is lost")).ToBeVisibleAsync();
    }

    protected async Task<string> AddDesignAsync(string name, string scene)
    {
        var id = $"{Guid.NewGuid()}";
        (await Studio.Http.PutAsJsonAsync($"api/designs/{id}", new Draft(name, scene))).EnsureSuccessStatusCode();
        return id;
    }

    protected Task<string> AddFamilyAsync() =>
        AddAsync("families", new NewFamily("twigs", "scene", new Draft("twig", Twig, 3), new BreedingSettings(9), Dice: 1));

    protected Task<string> AddGardenAsync() => AddAsync("gardens", new NewGarden("bed"));

    /// <summary>What the store has, read past the browser.</summary>
    protected async Task<Dictionary<string, string>> StoredAsync(string kind, string id) =>
        (await Studio.Http.GetFromJsonAsync<ItemState>($"api/items/{kind}/{id}"))!.Fields;

    protected async Task<string> AddAsync<T>(string path, T body) =>
        (string)(await (await Studio.Http.PostAsJsonAsync($"api/{path}", body)).Content.ReadFromJsonAsync<JsonNode>())!["id"]!;
}
