using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Swarmwright.Formats;

/// <summary>Builds the JSON part of a GLB file, which lists each surface's arrays in their binary order.</summary>
internal sealed class GlbLayout
{
    private const int UnsignedShort = 5123, Float = 5126, VertexData = 34962, IndexData = 34963;

    private readonly JsonArray nodes = [], meshes = [], materials = [], accessors = [], views = [];
    private readonly Dictionary<(SurfaceKind, string), JsonArray> primitives = [];
    private readonly Dictionary<(SurfaceKind, string, Rgb?), int> materialNumbers = [];
    private readonly Dictionary<(SurfaceKind, int), int> sharedIndices = [];

    /// <summary>The length of the binary part.</summary>
    public long Length { get; private set; }

    /// <summary>Tells which of the surface's optional arrays are to be written.</summary>
    public (bool Colors, bool Corners) Add(Surface surface)
    {
        var count = surface.Positions.Count;
        var (min, max) = Bounds.Empty;
        foreach (var position in CollectionsMarshal.AsSpan(surface.Positions))
        {
            (min, max) = (Vector3.MinNative(min, position), Vector3.MaxNative(max, position));
        }

        var attributes = new JsonObject { ["POSITION"] = AddArray(count, "VEC3", Float, 12) };
        accessors[^1]!["min"] = new JsonArray(min.X, min.Y, min.Z);
        accessors[^1]!["max"] = new JsonArray(max.X, max.Y, max.Z);
        if (surface.Normals.Count > 0)
        {
            attributes["NORMAL"] = AddArray(count, "VEC3", Float, 12);
        }

        var first = surface.Colors[0];
        var hasColors = CollectionsMarshal.AsSpan(surface.Colors).ContainsAnyExcept(first);
        if (hasColors)
        {
            // Eight bits of linear light would band in dark colors.
            attributes["COLOR_0"] = AddArray(count, "VEC4", UnsignedShort, 8);
            accessors[^1]!["normalized"] = true;
        }

        if (surface.Steps.Count > 0)
        {
            // Every reader imports texture coordinates. Blender 3.4 drops an attribute with a name of our own.
            attributes["TEXCOORD_0"] = AddArray(count, "VEC2", Float, 8);
        }

        var repeats = surface.Kind is SurfaceKind.Elements or SurfaceKind.Agents;
        var hasCorners = !repeats || sharedIndices.TryAdd((surface.Kind, count), accessors.Count);
        PrimitivesOf(surface).Add(new JsonObject
        {
            ["attributes"] = attributes,
            ["indices"] = hasCorners
                ? AddArray(surface.Corners.Count, "SCALAR", UnsignedShort, 2)
                : sharedIndices[(surface.Kind, count)],
            ["material"] = MaterialOf(surface, hasColors ? null : first),
        });
        return (hasColors, hasCorners);
    }

    public JsonObject ToJson(byte[]? envelope, Double3 origin)
    {
        var scene = new JsonObject { ["name"] = "structure" };
        var root = new JsonObject
        {
            ["asset"] = new JsonObject { ["version"] = "2.0", ["generator"] = "Swarmwright" },
            ["scene"] = 0,
            ["scenes"] = new JsonArray(scene),
        };

        if (envelope is not null)
        {
            root["asset"]!["extras"] = new JsonObject { [EnvelopeReaders.Key] = JsonValue.Create(envelope) };
        }

        // glTF forbids empty lists.
        if (nodes.Count > 0)
        {
            JsonArray top = [.. Enumerable.Range(0, nodes.Count).Select(node => (JsonNode)node)];
            if (origin != default)
            {
                // Vertices are floats, so only a node can hold survey coordinates.
                var translation = new JsonArray(origin.X, origin.Y, origin.Z);
                nodes.Add(new JsonObject { ["name"] = "origin", ["translation"] = translation, ["children"] = top });
                top = [(JsonNode)(nodes.Count - 1)];
            }

            scene["nodes"] = top;
            (root["nodes"], root["meshes"], root["materials"]) = (nodes, meshes, materials);
            (root["accessors"], root["bufferViews"]) = (accessors, views);
            root["buffers"] = new JsonArray(new JsonObject { ["byteLength"] = Length });
        }

        return root;
    }

    private int AddArray(int count, string type, int componentType, int itemBytes)
    {
        var target = type == "SCALAR" ? IndexData : VertexData;
        accessors.Add(new JsonObject
        {
            ["bufferView"] = views.Count,
            ["componentType"] = componentType,
            ["count"] = count,
            ["type"] = type,
        });
        views.Add(new JsonObject
        {
            ["buffer"] = 0,
            ["byteOffset"] = Length,
            ["byteLength"] = count * itemBytes,
            ["target"] = target,
        });
        Length += (count * itemBytes + 3) & ~3;
        return accessors.Count - 1;
    }

    private JsonArray PrimitivesOf(Surface surface)
    {
        if (!primitives.TryGetValue((surface.Kind, surface.Name), out var list))
        {
            var name = surface.Label();
            primitives[(surface.Kind, surface.Name)] = list = [];
            nodes.Add(new JsonObject { ["name"] = name, ["mesh"] = meshes.Count });
            meshes.Add(new JsonObject { ["name"] = name, ["primitives"] = list });
        }

        return list;
    }

    /// <summary>With no <paramref name="color"/> it is white, and lets the colors of the vertices through.</summary>
    private int MaterialOf(Surface surface, Rgb? color)
    {
        var kind = surface.Kind < SurfaceKind.Site ? SurfaceKind.Traces : surface.Kind;
        if (materialNumbers.TryAdd((kind, surface.Name, color), materials.Count))
        {
            var light = color?.ToLinear() ?? Vector3.One;
            materials.Add(new JsonObject
            {
                ["name"] = surface.Name,
                ["pbrMetallicRoughness"] = new JsonObject
                {
                    ["baseColorFactor"] =
                        new JsonArray(light.X, light.Y, light.Z, kind.IsTranslucent() ? 0.2f : 1),
                    ["metallicFactor"] = 0,
                    ["roughnessFactor"] = surface.Finish switch { Finish.Matte => 1, Finish.Glossy => 0.12f, _ => 0.55f },
                },
                ["alphaMode"] = kind.IsTranslucent() ? "BLEND" : "OPAQUE",
                ["doubleSided"] = kind >= SurfaceKind.Site,
            });
            if (surface.Finish == Finish.Glowing)
            {
                // In glTF the colors of vertices do not tint what a material emits, so it emits their mean.
                var glow = surface.Colors.Aggregate(Vector3.Zero, (sum, one) => sum + one.ToLinear()) / surface.Colors.Count;
                glow = Vector3.Min(glow, Vector3.One);
                materials[^1]!["emissiveFactor"] = new JsonArray(glow.X, glow.Y, glow.Z);
            }
        }

        return materialNumbers[(kind, surface.Name, color)];
    }
}
