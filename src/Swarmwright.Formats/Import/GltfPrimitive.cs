namespace Swarmwright.Formats;

/// <summary>One set of triangles in a glTF mesh. Making one checks its tables, and decodes nothing.</summary>
internal sealed class GltfPrimitive
{
    private const long Triangles = 4;
    private const long Strip = 5;
    private const long Fan = 6;

    private readonly GltfFile file;
    private readonly GltfValue json;
    private readonly long mode;
    private readonly GltfAccessor positions;
    private readonly GltfAccessor? indices;
    private readonly List<(GltfAccessor Offsets, double Weight)> morphs = [];
    private readonly List<(GltfAccessor Joints, GltfAccessor Weights)> influences = [];
    private readonly GltfPose pose;

    public GltfPrimitive(GltfFile file, GltfValue json, GltfPose pose)
    {
        (this.file, this.json, this.pose, mode) = (file, json, pose, json["mode"].Count(Triangles));
        var attributes = json["attributes"];
        if (json["extensions"]["KHR_draco_mesh_compression"].Exists && !file.HasData(attributes["POSITION"]))
        {
            throw GltfFile.Compressed(json, "Draco");
        }

        (positions, indices) = (file.Accessor(attributes["POSITION"], "VEC3")!, file.Accessor(json["indices"], "SCALAR"));
        var count = (indices ?? positions).Count;
        TriangleCount = mode != Triangles ? Math.Max(count - 2, 0)
            : count % 3 == 0 ? count / 3 : throw json.Error($"{count} corners make no whole number of triangles");
        VertexCount = Math.Min(count, positions.Count);
        foreach (var (target, weight) in json["targets"].Items().Zip(pose.MorphWeights))
        {
            if (weight != 0 && target["POSITION"].Exists)
            {
                morphs.Add((ForEachVertex(target["POSITION"], "VEC3"), weight));
            }
        }

        for (var set = 0; pose.Skin is not null && attributes[$"JOINTS_{set}"].Exists; set++)
        {
            influences.Add(
                (ForEachVertex(attributes[$"JOINTS_{set}"], "VEC4"), ForEachVertex(attributes[$"WEIGHTS_{set}"], "VEC4")));
        }
    }

    public int VertexCount { get; }

    public int TriangleCount { get; }

    /// <summary>How many rows of morph targets and joints decoding will read.</summary>
    public long PosingWork => (long)VertexCount * (morphs.Count + 2 * influences.Count);

    /// <summary>What to call a primitive that has no triangles, in the plural; else null.</summary>
    public static string? SkippedKind(GltfValue json) => json["mode"].Count(Triangles) switch
    {
        0 => "point clouds",
        < Triangles => "sets of lines",
        <= Fan when json["attributes"]["POSITION"].Exists => null,
        _ => "unknown primitives",
    };

    public MeshBuilder Decode()
    {
        var (faces, corners) = (new MeshBuilder(json.Input), new int[(indices ?? positions).Count]);
        for (var i = 0; i < corners.Length; i++)
        {
            var index = indices?[i, 0] ?? i;
            corners[i] = index >= 0 && index < positions.Count ? (int)index : throw indices!.Error(
                i, FormattableString.Invariant(
                    $"vertex {index} is out of range: there are {positions.Count} vertices, counted from 0"));
        }

        // Many small primitives may share one large table of positions. Each takes only what it uses.
        var takesAll = positions.Count <= corners.Length;
        for (var i = 0; i < VertexCount; i++)
        {
            faces.AddVertex(PosedVertex(takesAll ? i : corners[i]));
            corners[i] = takesAll ? corners[i] : i;
        }

        if (mode == Strip)
        {
            faces.AddStrip(corners);
            return faces;
        }

        for (var i = 0; i + 2 < corners.Length; i += mode == Fan ? 1 : 3)
        {
            faces.AddFace(corners[mode == Fan ? 0 : i], corners[i + 1], corners[i + 2]);
        }

        return faces;
    }

    private Double3 PosedVertex(int vertex)
    {
        var position = positions.VectorAt(vertex);
        foreach (var (offsets, weight) in morphs)
        {
            position += offsets.VectorAt(vertex) * weight;
        }

        return pose.Skin is null ? position : pose.Skin.Pose(position, vertex, influences) ?? pose.NodeTransform.Apply(position);
    }

    private GltfAccessor ForEachVertex(GltfValue index, string shape) =>
        file.Accessor(index, shape) is { } table && table.Count >= positions.Count
            ? table
            : throw index.Error($"expected a value for each of the {positions.Count} vertices");
}

/// <summary>How a node deforms its mesh.</summary>
/// <param name="NodeTransform">With a skin, this places the vertices that no joint holds.</param>
internal readonly record struct GltfPose(double[] MorphWeights, GltfSkin? Skin = null, Affine NodeTransform = default);
