using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Swarmwright.Tests;

public sealed class ResultRoutesTests : StudioTest
{
    [Fact]
    public async Task A_scene_with_no_frame_is_sent_as_it_grew_and_cannot_be_painted_or_tabulated()
    {
        var answer = await Studio.Http.PostAsJsonAsync("api/results", new { scene = Tree });
        var packet = await answer.Content.ReadAsByteArrayAsync();
        HttpResponseMessage[] refusals =
        [
            await Studio.Http.PostAsJsonAsync("api/results", new { scene = Tree, color = "deflection" }),
            await Studio.Http.PostAsJsonAsync("api/results/tables", new { scene = Tree, table = "members" }),
        ];

        var header = JsonNode.Parse(packet.AsSpan(4, BitConverter.ToInt32(packet)))!;
        var grown = Scene.Parse(Tree).Grown().Structure;
        Assert.Equal((grown.Hash, grown.Nodes.Count), ((string)header["hash"]!, (int)header["nodes"]!));
        foreach (var refusal in refusals)
        {
            Assert.Equal(HttpStatusCode.BadRequest, refusal.StatusCode);
            Assert.Contains("has no `frame`", await refusal.Content.ReadAsStringAsync());
        }
    }
}
