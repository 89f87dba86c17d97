using System.Text.Json.Nodes;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>A glTF gives what a viewer shows of it.</summary>
public class GltfSceneTests
{
    private const string Hidden = """ "extensions":{"KHR_node_visibility":{"visible":false}} """;

    [Theory]
    [InlineData($$"""{"mesh":0,"children":[1]},{"name":"old","mesh":0,"translation":[9,0,0],{{Hidden}}}""")]
    [InlineData($$"""{"mesh":0,"children":[1]},{"name":"old","children":[2],{{Hidden}}},{"mesh":0,"skin":1,"scale":[5,5,5]}""")]
    public void A_hidden_node_is_left_out_with_all_below_it(string nodes)
    {
        var (mesh, notes) = Read(nodes);
        Assert.Equal((12, new Vector3(1, 2, 3)), (mesh.TriangleCount, mesh.Bounds.Size));
        Assert.Equal(["skipped hidden nodes: 1 ('old')"], notes);
    }

    [Theory]
    [InlineData("[0,0,0]")]
    [InlineData("[7,0,0]")]
    public void A_node_that_is_scaled_to_a_point_or_a_line_has_no_bounds(string scale)
    {
        var (mesh, notes) =
            Read($$"""{"mesh":0,"children":[1]},{"mesh":0,"scale":{{scale}},"rotation":[1,2,3,4],"translation":[90,0,0]}""");
        Assert.Equal(new Vector3(10, 20, 30), Shape.Of(new SiteShape { Mesh = new("a.glb", mesh), Fit = 30 }).Bounds.Size);
        Assert.Equal(["skipped triangles without area that lie outside the model: 12"], notes);
    }

    [Theory]
    [InlineData("""{"mesh":0}""", 0, 6)]
    [InlineData("""{"mesh":0,"weights":[0.5,3]}""", 3, 4)]
    [InlineData("""{"mesh":0,"weights":[0,0],"scale":[1,5,1]}""", 0, 10)]
    public void Morphs_have_the_weights_of_the_node_or_else_of_the_mesh(string node, float left, float top) => Assert.Equal(
        new Bounds(new(left, 0, 0), new(left + 1, top, 3)),
        Read(node, json => json["meshes"]![0]!["weights"] = new JsonArray(1, 0)).Mesh.Bounds);

    [Theory]
    [InlineData("""{"children":[1,2,3],"scale":[0.01,0.01,0.01]},{},{},{"mesh":0,"skin":0}""", 2)]
    [InlineData("""{"children":[1,2,3]},{},{},{"mesh":0,"skin":1,"scale":[9,9,9],"translation":[4,4,4]}""", 2)]
    [InlineData("""{"children":[1,3]},{"children":[2]},{"translation":[0,6,0]},{"mesh":0,"skin":1}""", 5)]
    [InlineData("""{"children":[1,3]},{"children":[2]},{"scale":[1,3,1]},{"mesh":0,"skin":1,"weights":[1,0]}""", 12)]
    public void A_skinned_mesh_is_placed_by_its_joints_and_not_by_its_node(string nodes, double height)
    {
        var (mesh, notes) = Read(nodes);
        mesh.Bounds.Min.IsAt(0, 0, 0);
        mesh.Bounds.Max.IsAt(1, height, 3);
        Assert.Empty(notes);
    }

    [Fact]
    public void A_skin_at_rest_moves_no_vertex_by_its_rounding() => Assert.Equal(
        Read("""{"mesh":0}""").Mesh.Faces(),
        Read("""{"children":[1,3]},{"children":[2],"scale":[0.01000001,0.01,0.01]},{},{"mesh":0,"skin":0}""").Mesh.Faces());

    [Fact]
    public void A_required_extension_is_named_unless_it_cannot_change_a_shape() => Assert.Equal(
        ["skipped extensions that the file requires, so its shape may be wrong: 1 ('ACME_bend')"],
        Read("""{"mesh":0}""", json => json["extensionsRequired"] = new JsonArray("KHR_texture_basisu", "ACME_bend")).Notes);

    [Theory]
    [InlineData("EXT_meshopt_compression", "bufferViews[0]: the mesh is compressed with meshopt")]
    [InlineData("ACME_other", "buffers[1].uri: this is missing")]
    public void Only_the_first_buffer_is_the_binary_chunk(string extension, string message)
    {
        var error = Assert.Throws<InputException>(() => Read("""{"mesh":0}""", json =>
        {
            json["buffers"]!.AsArray().Add(new JsonObject { ["byteLength"] = 96 });
            json["bufferViews"]![0]!["buffer"] = 1;
            json["bufferViews"]![0]!["extensions"] = new JsonObject { [extension] = new JsonObject() };
        }));
        Assert.StartsWith($"a.glb: {message}", error.Message);
    }

    [Fact]
    public void Posing_without_end_is_refused()
    {
        var nodes = $$"""{"children":[{{string.Join(',', Enumerable.Range(1, 2000))}}]}"""
            + string.Concat(Enumerable.Repeat(""",{"mesh":0,"weights":[0]}""", 2000));
        var json = GltfJson(SampleMeshes.Cube(1), nodes)
            .Replace("\"mode\":4", $"\"targets\":[{string.Join(',', Enumerable.Repeat("{}", 2000))}]");
        Assert.Contains("too many morphed", Assert.Throws<InputException>(
            () => MeshFile.Import(Glb(json, GltfBuffer(SampleMeshes.Cube(1))), "a.glb")).Message);
    }

    private static ImportedMesh Read(string nodes, Action<JsonNode>? change = null) =>
        MeshFile.Import(PosedGltf.Write(nodes, change), "a.glb");
}
