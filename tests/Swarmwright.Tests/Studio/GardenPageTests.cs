using System.Net.Http.Json;
using Microsoft.Playwright;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class GardenPageTests(Chromium.Instance chromium) : GardenBrowserTest(chromium)
{
    /// <summary>
    /// Figure 5 of von Mammen and Jacob, "Genetic Swarm Grammar Programming: Ecological Breeding like a Gardener".
    /// </summary>
    [Fact]
    public async Task One_dormant_agent_is_revived_and_builds_on_and_the_other_is_replicated_and_both_build()
    {
        await OpenGardenAsync("plant fork at 0 0 0");
        await ExpectDormantAsync(2);
        var (dormant, first) = (await MarksAsync(2), await StructureAsync());
        var (left, right) = (first.Agents[0].Id, first.Agents[1].Id);

        await Page.Mouse.ClickAsync(dormant[1][0], dormant[1][1]);
        await Expect(Held).ToHaveTextAsync("Holds 1 agent of fork #1, dormant.");
        var second = await AfterAsync("Give energy");
        Assert.Equal([right], Builders(second, since: first));
        Assert.True(second.Bounds.Max.X > first.Bounds.Max.X + 3);

        await Page.Mouse.ClickAsync(dormant[0][0], dormant[0][1]);
        var third = await AfterAsync("Replicate");
        await ExpectDormantAsync(3);
        Assert.Equal([left, third.Agents[2].Id], Builders(third, since: second));
        Assert.True(Vector3.Distance(third.Agents[0].Position, third.Agents[2].Position) > 3);

        await Find(AriaRole.Button, "Undo").ClickAsync();
        await Expect(Hash).ToHaveTextAsync(second.Hash);
        await Find(AriaRole.Button, "Redo").ClickAsync();
        await Expect(Hash).ToHaveTextAsync(third.Hash);
        await Page.ReloadAsync();
        await Expect(Hash).ToHaveTextAsync(third.Hash);
        await Find(AriaRole.Slider, "Timeline").FillAsync($"{first.Scene.Steps}");
        await Expect(Page.Locator(".tally")).ToContainTextAsync($"{first.Nodes.Count - 1} parts, 1 growing");

        static IEnumerable<int> Builders(Structure now, Structure since) =>
            now.Nodes.Skip(since.Nodes.Count).Select(node => node.Agent).Distinct().Order();
    }

    [Fact]
    public async Task A_sphere_that_is_dragged_from_plant_to_plant_crosses_them_and_shows_what_changed()
    {
        await OpenGardenAsync("plant pole at -25 0 0", "plant fork at 20 0 0");
        await ExpectDormantAsync(3);
        await Find(AriaRole.Button, "New sphere").ClickAsync();
        await Find(AriaRole.Button, "Prune").ClickAsync();
        await Expect(Notices).ToContainTextAsync("Sphere 1 is empty.");
        await Find(AriaRole.Button, "Dismiss").ClickAsync();

        var marks = await MarksAsync(3);
        await Page.Mouse.ClickAsync(marks[0][0], marks[0][1]);
        await Expect(Held).ToHaveTextAsync("Holds 1 agent of pole #1, dormant.");
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(marks[2][0], marks[2][1], new() { Steps = 2 });
        await Page.Mouse.UpAsync();
        await Expect(Held).ToHaveTextAsync("Holds 2 agents of pole #1 and fork #2, all dormant.");
        await Find(AriaRole.Button, "Cross…").ClickAsync();
        await Find(AriaRole.Button, "Anywhere").ClickAsync();
        await Expect(Page.Locator(".journal > li").First)
            .ToContainTextAsync("pole×fork #3 is a cross of pole #1 with genes of fork #2.");
        await Expect(Page.Locator(".journal details li").First).ToBeVisibleAsync();

        await Find(AriaRole.Tab, "Plants").ClickAsync();
        await Page.GetByText("pole×fork #3").ClickAsync();
        await Find(AriaRole.Button, "Grow it alone").ClickAsync();
        await Expect(Find(AriaRole.Textbox, "Name of the garden")).ToHaveValueAsync("pole×fork alone");
        await Expect(Page.Locator(".tally")).ToContainTextAsync("1 plant,");
    }

    [Fact]
    public async Task A_design_that_is_handed_over_is_planted_and_takes_no_more_draw_calls()
    {
        await OpenGardenAsync("plant fork at 0 0 0");
        await ExpectDormantAsync(2);
        var few = await DrawCallsAsync();

        var design = Guid.NewGuid();
        const string Tuft = "steps: 40\nagents: { A: { random: 9, trace_every: 2 } }\nstart: [{ agent: A, count: 50 }]";
        await Studio.Http.PutAsJsonAsync($"api/designs/{design}", new Draft("tuft", Tuft), TestContext.Current.CancellationToken);
        await Page.GotoAsync($"{Studio.Address}#/garden/plant/{design}");
        await Find(AriaRole.Button, "Anywhere").ClickAsync();
        await ExpectDormantAsync(52);
        await Expect(Page.Locator(".tally")).ToContainTextAsync("2 plants, 1,0");
        Assert.InRange(few, 1, 12);
        Assert.Equal(few, await DrawCallsAsync());
    }

    /// <summary>What the garden's file grows, which must be what the page shows.</summary>
    private async Task<Structure> StructureAsync()
    {
        var structure = Scene.Parse(await Garden.DownloadSceneAsync()).Grown().Structure;
        await Expect(Hash).ToHaveTextAsync(structure.Hash);
        return structure;
    }

    private async Task<Structure> AfterAsync(string button)
    {
        var before = await Hash.TextContentAsync();
        await Find(AriaRole.Button, button).ClickAsync();
        await Expect(Hash).Not.ToHaveTextAsync(before!);
        await Expect(Hash).ToBeVisibleAsync();
        return await StructureAsync();
    }

    /// <summary>Those of the first frame after the view is fitted.</summary>
    private Task<int> DrawCallsAsync() => Page.EvaluateAsync<int>(
        """
        () => new Promise((resolve) => {
          let calls = 0;
          const watch = (type, name, note) => {
            const original = type.prototype[name];
            type.prototype[name] = function (...values) {
              note();
              return original.apply(this, values);
            };
          };
          for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"])
            watch(WebGL2RenderingContext, name, () => calls++);
          watch(CanvasRenderingContext2D, "drawImage", () => resolve(calls));
          document.querySelector("[aria-label='Fit the view']").click();
        })
        """);
}
