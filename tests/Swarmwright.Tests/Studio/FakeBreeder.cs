using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Swarmwright.Storage;
using Swarmwright.Studio;

namespace Swarmwright.Tests;

/// <summary>Breeds one family as the page would, with fixed dice. A refusal throws with the server's words.</summary>
internal sealed class FakeBreeder(HttpClient http, string path)
{
    private ulong thrown;

    public static async Task<FakeBreeder> FoundAsync(
        RunningStudio studio, string start, string? scene = null, BreedingSettings? wishes = null, int dice = 1)
    {
        var founding = new NewFamily("Test", start, scene is null ? null : new Draft("Test", scene), wishes, (ulong)dice);
        var family = await ReadAsync<JsonNode>(studio.Http.PostAsJsonAsync("api/families", founding));
        return new FakeBreeder(studio.Http, $"api/families/{family["id"]}");
    }

    public Task<FamilyTile[]> TilesAsync(int generation) =>
        ReadAsync<FamilyTile[]>(http.GetAsync($"{path}/generations/{generation}"));

    public async Task<byte[]> ExportAsync() =>
        await (await CheckAsync(await http.PostAsync($"{path}/model", null))).ReadAsByteArrayAsync();

    /// <returns>The new generation's number.</returns>
    public async Task<int> BreedAsync(int generation, params (int Place, int Rating)[] chosen)
    {
        var ratings = new int[(await TilesAsync(generation)).Length];
        Array.ForEach(chosen, choice => ratings[choice.Place] = choice.Rating);
        await CheckAsync(await http.PutAsJsonAsync($"{path}/generations/{generation}/ratings", ratings));
        var mating = new NewGeneration(generation, ++thrown);
        return (await ReadAsync<Generation>(http.PostAsJsonAsync($"{path}/generations", mating))).Number;
    }

    /// <summary>Orders all tiles at once, and gives the last packet of each.</summary>
    public async Task<Received[]> GrowAsync(FakeTab tab, int generation)
    {
        var tiles = await TilesAsync(generation);
        foreach (var (place, tile) in tiles.Index())
        {
            await tab.SendAsync(new GrowthRequest(place, tile.Scene, Tile: true));
        }

        var last = new SortedList<int, Received>();
        while (last.Count < tiles.Length)
        {
            if (await tab.ReceiveAsync() is ({ End: not null } or { Fault: not null }) and var packet)
            {
                last[packet.Id] = packet;
            }
        }

        return [.. last.Values];
    }

    private static async Task<T> ReadAsync<T>(Task<HttpResponseMessage> request) =>
        (await (await CheckAsync(await request)).ReadFromJsonAsync<T>())!;

    private static async Task<HttpContent> CheckAsync(HttpResponseMessage response) => response.IsSuccessStatusCode
        ? response.Content
        : throw new HttpRequestException(await response.Content.ReadAsStringAsync(), null, response.StatusCode);
}
