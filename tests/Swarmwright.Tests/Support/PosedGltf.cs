using System.Text.Json.Nodes;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>
/// A glTF of a box from the origin to (1, 2, 3). Its two morph targets lift the top by 4 and move all by 1 along x. Joint 0
/// holds the bottom, and joints 0 and 1 share the top equally. Skin 0 has bind matrices that scale by 100, and skin 1 has none.
/// </summary>
internal static class PosedGltf
{
    private static readonly TriangleMesh Box = SampleMeshes.Box(new(0.5f, 1, 1.5f), new(1, 2, 3));

    /// <param name="nodes">The first is the root. Nodes 1 and 2 are the joints.</param>
    public static byte[] Write(string nodes, Action<JsonNode>? change = null)
    {
        var json = JsonNode.Parse(GltfJson(Box, nodes))!;
        var (buffer, vertices) = (GltfBuffer(Box).ToList(), Box.Vertices.ToArray());
        var primitive = json["meshes"]![0]!["primitives"]![0]!;
        primitive["targets"] = new JsonArray(
            new JsonObject { ["POSITION"] = Add("VEC3", Array.ConvertAll(vertices, v => new Vector3(0, 2 * v.Y, 0))) },
            new JsonObject { ["POSITION"] = Add("VEC3", Array.ConvertAll(vertices, _ => Vector3.UnitX)) });
        primitive["attributes"]!["JOINTS_0"] = Add("VEC4", Array.ConvertAll(vertices, _ => 0x0100), type: 5121);
        primitive["attributes"]!["WEIGHTS_0"] = Add("VEC4", Array.ConvertAll(vertices, v => new Vector4(4 - v.Y, v.Y, 0, 0) / 4));
        var binds = Add("MAT4", [Matrix4x4.CreateScale(100), Matrix4x4.CreateScale(100)]);
        json["skins"] = JsonNode.Parse($$"""[{"joints":[1,2],"inverseBindMatrices":{{binds}}},{"joints":[1,2]}]""");
        json["buffers"]![0]!["byteLength"] = buffer.Count;
        change?.Invoke(json);
        return Glb(json.ToJsonString(), [.. buffer]);

        int Add<T>(string shape, T[] rows, int type = 5126) where T : struct
        {
            var (views, accessors) = (json["bufferViews"]!.AsArray(), json["accessors"]!.AsArray());
            accessors.Add(JsonNode.Parse(
                $$"""{"bufferView":{{views.Count}},"componentType":{{type}},"type":"{{shape}}","count":{{rows.Length}} }"""));
            views.Add(new JsonObject { ["buffer"] = 0, ["byteOffset"] = buffer.Count, ["byteLength"] = Raw(rows).Length });
            buffer.AddRange(Raw(rows));
            return accessors.Count - 1;
        }
    }
}
