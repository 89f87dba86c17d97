using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>The camera and the spheres' handles. Where the camera stands is read from the views that it saves.</summary>
[Collection(typeof(Chromium))]
public sealed class GardenViewTests(Chromium.Instance chromium) : GardenBrowserTest(chromium)
{
    private ILocator SavedViews => Page.Locator("dialog .choice");

    [Fact]
    public async Task Each_key_moves_the_camera_its_own_way()
    {
        await OpenGardenAsync("plant fork at 0 0 0");
        await ExpectDormantAsync(2);
        var last = await SaveViewAsync("here");
        var ahead = Vector3.Normalize(last.To - last.From);
        (string Key, Vector3 Way)[] keys =
        [
            ("w", ahead), ("s", -ahead), ("a", -Vector3.UnitX), ("d", Vector3.UnitX), ("q", -Vector3.UnitY), ("e", Vector3.UnitY),
            ("+", ahead), ("-", -ahead),
        ];
        foreach (var (key, way) in keys)
        {
            var (before, now) = (last, last = await AfterAsync(key));
            Assert.True(Vector3.Dot(Vector3.Normalize(now.From - before.From), way) > 0.999, key);
            var shift = char.IsLetter(key[0]) ? now.From - before.From : Vector3.Zero;
            Assert.True(Vector3.Distance(now.To, before.To + shift) < 1e-3, key);
        }

        var circled = await AfterAsync("ArrowLeft");
        Assert.True(circled.From.X > last.From.X && Vector3.Distance(circled.To, last.To) < 1e-3);
        await Find(AriaRole.Button, "Fly").ClickAsync();
        var turned = await AfterAsync("ArrowLeft");
        Assert.True(turned.To.X < circled.To.X && Vector3.Distance(turned.From, circled.From) < 1e-3);

        async Task<(Vector3 From, Vector3 To)> AfterAsync(string key)
        {
            await Page.Locator("canvas[tabindex]").PressAsync(key);
            return await SaveViewAsync("here");
        }
    }

    [Fact]
    public async Task A_view_comes_back_after_a_reload_and_after_its_garden_is_deleted_and_undeleted()
    {
        await OpenGardenAsync("plant fork at 0 0 0");
        await ExpectDormantAsync(2);
        await SaveViewAsync("");
        await Page.Locator("canvas[tabindex]").PressAsync("+");
        var near = await SaveViewAsync("");
        await Find(AriaRole.Button, "Views…").ClickAsync();
        await Find(AriaRole.Button, "Delete View 1").ClickAsync();
        await Expect(SavedViews).ToHaveTextAsync(["View 2"]);
        await Find(AriaRole.Button, "Close").ClickAsync();
        await Find(AriaRole.Button, "Fit the view").ClickAsync();
        await SaveViewAsync("");

        await Page.ReloadAsync();
        await ExpectDormantAsync(2);
        await Find(AriaRole.Button, "Views…").ClickAsync();
        await Expect(SavedViews).ToHaveTextAsync(["View 2", "View 1"]);
        await Find(AriaRole.Button, "View 2").ClickAsync();
        Assert.True(Vector3.Distance(near.From, (await SaveViewAsync("again")).From) < 1e-3);

        await Find(AriaRole.Button, "Gardens…").ClickAsync();
        await Find(AriaRole.Button, "New empty garden").ClickAsync();
        await Expect(Find(AriaRole.Textbox, "Name of the garden")).ToHaveValueAsync("New garden");
        await Find(AriaRole.Button, "Gardens…").ClickAsync();
        await Find(AriaRole.Button, "Delete test").ClickAsync();
        await Notices.GetByText("Undo").ClickAsync();
        await ExpectDormantAsync(2);
        await Find(AriaRole.Button, "Views…").ClickAsync();
        await Expect(SavedViews).ToHaveTextAsync(["View 2", "View 1", "again"]);
    }

    [Fact]
    public async Task The_rim_resizes_a_sphere_and_a_small_one_can_still_be_moved()
    {
        await OpenGardenAsync("plant fork at 0 0 0");
        await ExpectDormantAsync(2);
        var marks = await MarksAsync(2);
        var (middle, apart) = (new Vector2(marks[0][0], marks[0][1]), marks[1][0] - marks[0][0]);
        await Page.Mouse.ClickAsync(middle.X, middle.Y);
        await Expect(Held).ToContainTextAsync("Holds 1 agent ");
        var first = await LastPutAsync(1);

        // A new sphere has a radius of 30 pixels.
        await DragAsync(middle + new Vector2(21, -21), middle + new Vector2(apart + 20, 0));
        await Expect(Held).ToContainTextAsync("Holds 2 agents ");
        var large = await LastPutAsync(2);
        Assert.Equal(first.At, large.At);
        Assert.Equal((apart + 20) / 30, large.Radius / first.Radius, 0.1);

        // The dot is now above the view, so any other place on the rim must do.
        await DragAsync(middle + new Vector2(0, apart + 20), middle);
        var small = await LastPutAsync(3);
        await DragAsync(middle, middle + new Vector2(-60, 0));
        var moved = await LastPutAsync(4);
        Assert.Equal(6.0 / 30, small.Radius / first.Radius, 0.01);
        Assert.Equal(small.Radius, moved.Radius);
        Assert.Equal(-60.0 / 30, (moved.At.X - first.At.X) / first.Radius, 0.05);
    }

    [Fact]
    public async Task A_garden_that_another_tab_deletes_says_so()
    {
        await OpenGardenAsync("plant pole at 0 0 0");
        await ExpectDormantAsync(1);
        await Studio.Http.DeleteAsync($"api/gardens/{Garden.Id}");
        await Expect(Page.Locator(".prompt")).ToContainTextAsync("This garden has been deleted.");
    }

    [Fact]
    public async Task Going_back_closes_the_dialog_of_the_page_that_is_left()
    {
        await OpenGardenAsync("plant pole at 0 0 0");
        await Find(AriaRole.Button, "Views…").ClickAsync();
        await Expect(Page.Locator("dialog")).ToBeVisibleAsync();
        await Page.GoBackAsync();
        await Expect(Page.Locator("dialog")).ToHaveCountAsync(0);
    }

    private async Task DragAsync(Vector2 from, Vector2 to)
    {
        await Page.Mouse.MoveAsync(from.X, from.Y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 2 });
        await Page.Mouse.UpAsync();
    }

    /// <summary>Waits until the sphere has been put so many times.</summary>
    private async Task<Chore.Put> LastPutAsync(int times)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (true)
        {
            var chores = Scene.Parse(await Garden.DownloadSceneAsync()).Garden!.Actions.SelectMany(action => action.Do);
            if (chores.OfType<Chore.Put>().ElementAtOrDefault(times - 1) is { } put)
            {
                return put;
            }

            await Task.Delay(20, patience.Token);
        }
    }

    private async Task<(Vector3 From, Vector3 To)> SaveViewAsync(string name)
    {
        await Find(AriaRole.Button, "Views…").ClickAsync();
        await Find(AriaRole.Textbox, "Name of this view").FillAsync(name);
        await Page.RunAndWaitForResponseAsync(() => Page.Keyboard.PressAsync("Enter"), "**/changes");
        var saved = await Studio.Http.GetFromJsonAsync<NewGarden>($"api/gardens/{Garden.Id}");
        var views = JsonNode.Parse(saved!.Views)!.AsArray();
        return (PointAt("from"), PointAt("to"));

        Vector3 PointAt(string key) => new([.. views[^1]![key]!.AsArray().Select(value => (float)value!)]);
    }
}
