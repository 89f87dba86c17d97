using System.Net.Http.Json;
using Microsoft.Playwright;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

/// <summary>
/// Two tabs edit a design, a family and a garden at random, while they are reloaded and closed and the studio stops and starts.
/// The model is a table of values. Where both tabs changed one while the studio was down, either may win, and the other must be
/// in the history.
/// </summary>
[Collection(typeof(Chromium))]
public sealed class RandomSavingTests(Chromium.Instance chromium) : SavingBrowserTest(chromium)
{
    private const int Actions = 45;

    private static readonly Field[] Fields =
    [
        new("design", "name"), new("design", "scene"), new("family", "name"), new("family", "rating 1 1"),
        new("family", "rating 1 2"), new("garden", "name"),
    ];

    private readonly Dictionary<string, string> ids = [];
    private readonly Dictionary<Field, string?> model = [];
    private readonly Tab[] tabs = [new(), new()];
    private bool isUp = true;
    private int lastValue = 40, questions, closedUnsent;

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Nothing_that_was_entered_is_lost(int seed)
    {
        var random = new Random(seed);
        await StartAsync();
        await Page.CloseAsync();
        ids["design"] = await AddDesignAsync("twig", "seed: 1\n" + Twig);
        (ids["family"], ids["garden"]) = (await AddFamilyAsync(), await AddGardenAsync());
        foreach (var field in Fields)
        {
            model[field] = await StoredAsync(field);
        }

        for (var action = 0; action < Actions; action++)
        {
            await ActAsync(tabs[random.Next(2)], random);
        }

        await (isUp ? Task.CompletedTask : RestartAsync(random));
        await SettleAsync(random);
        Assert.True(questions > 0 && closedUnsent > 0, $"{questions} questions, {closedUnsent} tabs closed with unsent changes");
    }

    private async Task ActAsync(Tab tab, Random random)
    {
        var roll = random.Next(100);
        if (tab.Page is null)
        {
            await (isUp ? VisitAsync(tab) : RestartAsync(random));
            return;
        }

        Page = tab.Page;
        await ((isUp, roll) switch
        {
            (true, < 35) or (false, < 75) => EditAsync(tab, random),
            (true, < 45) => ReloadAfterEditAsync(),
            (true, < 60) => MoveAsync(),
            (true, < 68) => TrashAndRestoreAsync(tab),
            (true, < 95) => StopAsync(),
            (false, < 87) => RestartAsync(random),
            _ => CloseAsync(),
        });

        async Task ReloadAfterEditAsync()
        {
            await EditAsync(tab, random, waits: false);
            await Page.ReloadAsync();
            await ExpectShownAsync(tab);
            await SettleAsync(random);
        }

        // The tabs are mostly on one item, since that is where they can collide.
        async Task MoveAsync()
        {
            tab.Kind = tabs[0].Kind != tabs[1].Kind
                ? tabs.Single(other => other != tab).Kind
                : Fields[random.Next(Fields.Length)].Kind;
            await VisitAsync(tab);
        }

        async Task StopAsync()
        {
            foreach (var open in tabs.Where(other => other.Page is not null))
            {
                await ExpectShownAsync(open);
            }

            isUp = false;
            await StopStudioAsync();
        }

        async Task CloseAsync()
        {
            closedUnsent += tab.Unsent.Count > 0 ? 1 : 0;
            await Page.CloseAsync();
            tab.Page = null;
        }
    }

    private async Task VisitAsync(Tab tab)
    {
        var route = $"{tab.Kind switch { "design" => "edit", "family" => "breed", _ => "garden" }}/{ids[tab.Kind]}";
        Page = tab.Page ??= await OpenTabAsync(route);
        await GoAsync(route);
        await NameOf(tab.Kind).WaitForAsync();
    }

    private async Task EditAsync(Tab tab, Random random, bool waits = true)
    {
        var own = Array.FindAll(Fields, field => field.Kind == tab.Kind);
        var (field, number) = (own[random.Next(own.Length)], ++lastValue);
        await (isUp ? ExpectShownAsync(tab) : Task.CompletedTask);
        var (values, before) = (isUp ? model : tab.Unsent, tab.Unsent.GetValueOrDefault(field, model[field]));
        (values[field], var entering) = field.Name switch
        {
            "name" => ($"name {number}", EnterAsync(NameOf(tab.Kind), $"name {number}")),
            "scene" => ("seed: 1\n" + Twig.Replace("40", $"{number}"), EnterAsync(Steps, $"{number}")),
            _ => (before is null ? "10" : null, Star(field.Tile).ClickAsync()),
        };
        await entering;
        if (waits)
        {
            await Expect(SaveState).ToHaveTextAsync(isUp ? "Saved" : "Not saved yet");
            Assert.True(!isUp || model[field] == await StoredAsync(field), $"{field} is shown as saved, and is not");
        }
    }

    private async Task TrashAndRestoreAsync(Tab tab)
    {
        await Studio.Http.PostAsJsonAsync("api/trash", new ItemKey(tab.Kind, ids[tab.Kind]));
        await ClickAsync("Trash");
        await ClickAsync($"Restore {model[new Field(tab.Kind, "name")]}");
        await Expect(Page.GetByText("It is empty.")).ToBeVisibleAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.GetByText("It is empty.")).ToBeHiddenAsync();
    }

    private async Task RestartAsync(Random random)
    {
        await Studio.StartAgainAsync();
        isUp = true;
        await SettleAsync(random);
    }

    /// <summary>Answers every question at random, then holds the store and both tabs to the model.</summary>
    private async Task SettleAsync(Random random)
    {
        var answers = new Random(random.Next());
        foreach (var closed in tabs.Where(tab => tab.Page is null))
        {
            await VisitAsync(closed);
        }

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        for (var turn = 0; await Page.EvaluateAsync<bool>("() => Object.keys(localStorage).some((key) => /^unsent/.test(key))");)
        {
            Page = tabs[turn++ % 2].Page!;
            if (await Question.CountAsync() > 0)
            {
                questions++;
                await Question.GetByText(answers.Next(2) == 0 ? "Keep mine" : "Take the other").First.ClickAsync();
            }

            await Task.Delay(200, patience.Token);
        }

        foreach (var field in Fields)
        {
            var entered = tabs.Where(tab => tab.Unsent.ContainsKey(field)).Select(tab => tab.Unsent[field]).ToList();
            var stored = await StoredAsync(field);
            Assert.Contains(stored, entered.DefaultIfEmpty(model[field]));
            Assert.Empty(entered.Except([stored, .. await EarlierAsync(field)]));
            model[field] = stored;
        }

        foreach (var tab in tabs)
        {
            tab.Unsent.Clear();
            await ExpectShownAsync(tab);
        }
    }

    private async Task ExpectShownAsync(Tab tab)
    {
        Page = tab.Page!;
        foreach (var (field, value) in model.Where(entry => entry.Key.Kind == tab.Kind))
        {
            await (field.Name switch
            {
                "name" => Expect(NameOf(tab.Kind)).ToHaveValueAsync(value!),
                "scene" => Expect(Steps).ToHaveValueAsync($"{Scene.Parse(value!).Steps}"),
                _ => Expect(Star(field.Tile)).ToHaveAttributeAsync("aria-pressed", value is null ? "false" : "true"),
            });
        }
    }

    private async Task<string?> StoredAsync(Field field) =>
        (await StoredAsync(field.Kind, ids[field.Kind])).GetValueOrDefault(field.Name);

    private async Task<IEnumerable<string?>> EarlierAsync(Field field)
    {
        var versions = await Studio.Http.GetFromJsonAsync<ItemVersion[]>($"api/items/{field.Kind}/{ids[field.Kind]}/versions");
        var states = await Task.WhenAll(
            versions!.Select(version => Studio.Http.GetFromJsonAsync<Dictionary<string, string>>($"api/versions/{version.Id}")));
        return states.Select(state => state!.GetValueOrDefault(field.Name));
    }

    private sealed record Field(string Kind, string Name)
    {
        public int Tile => Name[^1] - '0' + 1;
    }

    private sealed class Tab
    {
        /// <summary>Null while it is closed.</summary>
        public IPage? Page { get; set; }

        public string Kind { get; set; } = "design";

        /// <summary>The last value of each field that it has changed since the studio stopped.</summary>
        public Dictionary<Field, string?> Unsent { get; } = [];
    }
}
