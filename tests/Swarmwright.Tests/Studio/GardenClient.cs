using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>Asks of one garden what its page would ask.</summary>
internal sealed record GardenClient(HttpClient Http, string Id)
{
    public static async Task<GardenClient> CreateAsync(HttpClient http, string scene)
    {
        using var response = await http.PostAsJsonAsync("api/gardens", new NewGarden("test", Scene: scene));
        var answer = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode
            ? new GardenClient(http, (string)JsonNode.Parse(answer)!["id"]!)
            : throw new InvalidOperationException(answer);
    }

    public async Task<string> AskAsync(string path, object? body = null)
    {
        using var response = await Http.PostAsJsonAsync($"api/gardens/{Id}/{path}", body ?? new { });
        return await response.Content.ReadAsStringAsync();
    }

    public async Task<JsonNode> DoAsync(params string[] actions) =>
        JsonNode.Parse(await AskAsync("actions", new GardenActionsRequest(actions)))!;

    public Task<string> DownloadSceneAsync() => AskAsync("downloads", new GardenDownload(".yaml"));

    public Task<FakeTab> WatchAsync() => FakeTab.WatchAsync(Http.BaseAddress!, Id);
}
