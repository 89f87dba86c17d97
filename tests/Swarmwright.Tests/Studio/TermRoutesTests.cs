using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Swarmwright.Tests;

public sealed class TermRoutesTests : StudioTest
{
    private const string Endless = """
        { seed: 1, steps: 1000000, agents: { A: { trace_every: 0, random: 1 } }, start: { agent: A, count: 5000, spread: 500 } }
        """;

    [Fact]
    public async Task A_scene_grows_beside_a_measurement_and_one_that_is_called_off_makes_way_for_the_next()
    {
        using var outdated = new CancellationTokenSource();
        var endless = Studio.Http.PostAsJsonAsync("api/terms", new { scene = Endless }, outdated.Token);
        await GrowAsync(Tree);
        Assert.False(endless.IsCompleted);

        await outdated.CancelAsync();
        var answer = await Studio.Http.PostAsJsonAsync("api/terms", new { scene = Tree });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        var measured = (await answer.Content.ReadFromJsonAsync<JsonNode>())!;
        var card = Scorecard.Of(new Simulation(Scene.Parse(Tree)));
        Assert.Equal(card.Structure.Hash, (string?)measured["hash"]);
        Assert.Equal(
            card.Terms.ToDictionary(),
            measured["terms"]!.AsArray().ToDictionary(term => (string)term!["name"]!, term => (double)term!["value"]!));
    }

    [Fact]
    public async Task A_scene_with_a_mistake_is_refused_with_its_cause()
    {
        var answer = await Studio.Http.PostAsJsonAsync("api/terms", new { scene = Tree.Replace("sight:", "sigth:") });

        Assert.Equal(HttpStatusCode.BadRequest, answer.StatusCode);
        Assert.Contains("sigth", await answer.Content.ReadAsStringAsync());
    }
}
