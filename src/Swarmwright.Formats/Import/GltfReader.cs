namespace Swarmwright.Formats;

/// <summary>
/// Reads the default scene of a glTF. SharpGLTF would load and check the whole file, images and all; this touches only
/// what a site needs, and counts before it allocates.
/// </summary>
internal sealed class GltfReader(MeshInput input, GltfFile file)
{
    private const long Triangles = 4;
    private const long Strip = 5;
    private const long Fan = 6;

    private readonly GltfValue[] accessors = file.Root["accessors"].Items();

    public static MeshBuilder Read(MeshInput input)
    {
        using var file = new GltfFile(input);
        return new GltfReader(input, file).ReadScene().Flatten(input);
    }

    private static Affine TransformOf(GltfValue node)
    {
        if (node["matrix"].Exists)
        {
            return Affine.Of(node["matrix"].Numbers(new double[16]), stride: 4);
        }

        var (s, r, t) =
            (node["scale"].Numbers(1, 1, 1), node["rotation"].Numbers(0, 0, 0, 1), node["translation"].Numbers(0, 0, 0));
        return Affine.Of(new(s[0], s[1], s[2]), new(r[0], r[1], r[2]), r[3], new(t[0], t[1], t[2]));
    }

    private MeshPart ReadScene()
    {
        var meshes = Array.ConvertAll(file.Root["meshes"].Items(), mesh => new Lazy<MeshPart>(() => ReadMesh(mesh)));
        var nodes =
            Array.ConvertAll(file.Root["nodes"].Items(), node => new Node(node, new MeshPart(node.Path), TransformOf(node)));
        var isChild = new bool[nodes.Length];
        foreach (var (json, part, _) in nodes)
        {
            foreach (var index in json["children"].Items())
            {
                part.Add(index.In(nodes).Part, index.In(nodes).Transform);
                isChild[index.Count()] = true;
            }

            if (json["mesh"].Exists)
            {
                AddInstances(part, json["mesh"].In(meshes).Value, json["extensions"]["EXT_mesh_gpu_instancing"]["attributes"]);
            }

            if (json["skin"].Exists)
            {
                input.Skip("poses of skinned meshes", json["name"].Text());
            }
        }

        // A file without scenes is a library of nodes, or of meshes.
        var (whole, scenes) = (new MeshPart("the scene"), file.Root["scenes"].Items());
        var roots = scenes.Length == 0 ? nodes.Where((_, index) => !isChild[index])
            : (file.Root["scene"].Exists ? file.Root["scene"].In(scenes) : scenes[0])["nodes"].Items()
            .Select(index => index.In(nodes));
        foreach (var root in roots)
        {
            whole.Add(root.Part, root.Transform);
        }

        foreach (var mesh in nodes.Length == 0 ? meshes : [])
        {
            whole.Add(mesh.Value, Affine.Identity);
        }

        if (scenes.Length > 1)
        {
            input.Skip("other scenes", count: scenes.Length - 1);
        }

        return whole;
    }

    private void AddInstances(MeshPart node, MeshPart mesh, GltfValue attributes)
    {
        var scales = Accessor(attributes["SCALE"], "VEC3");
        var rotations = Accessor(attributes["ROTATION"], "VEC4");
        var translations = Accessor(attributes["TRANSLATION"], "VEC3");
        var counts = new[] { scales, rotations, translations }.OfType<GltfAccessor>().Select(table => table.Count).Distinct()
            .ToList();
        node.Add(
            mesh,
            counts.Count <= 1 ? counts.SingleOrDefault(1) : throw attributes.Error("these must all have the same count"),
            i => Affine.Of(
                scales?.VectorAt(i) ?? new(1, 1, 1), rotations?.VectorAt(i) ?? default, rotations?[i, 3] ?? 1,
                translations?.VectorAt(i) ?? default));
    }

    private MeshPart ReadMesh(GltfValue json)
    {
        var mesh = new MeshPart(json.Path);
        foreach (var primitive in json["primitives"].Items())
        {
            var (mode, position) = (primitive["mode"].Count(Triangles), primitive["attributes"]["POSITION"]);
            if (mode is not (Triangles or Strip or Fan) || !position.Exists)
            {
                var kind = mode == 0 ? "point clouds" : mode < Triangles ? "sets of lines" : "unknown primitives";
                input.Skip(kind, json["name"].Text());
                continue;
            }

            if (primitive["extensions"]["KHR_draco_mesh_compression"].Exists && !position.In(accessors)["bufferView"].Exists)
            {
                throw GltfFile.Compressed(primitive, "Draco");
            }

            var (positions, indices) = (Accessor(position, "VEC3")!, Accessor(primitive["indices"], "SCALAR"));
            var count = (indices ?? positions).Count;
            var triangles = mode != Triangles ? Math.Max(count - 2, 0)
                : count % 3 == 0 ? count / 3 : throw primitive.Error($"{count} corners make no whole number of triangles");
            mesh.Add(MeshPart.Of(Math.Min(count, positions.Count), triangles, () => Decode(positions, indices, mode)),
                Affine.Identity);
        }

        return mesh;
    }

    private MeshBuilder Decode(GltfAccessor positions, GltfAccessor? indices, long mode)
    {
        var (faces, corners) = (new MeshBuilder(input), new int[(indices ?? positions).Count]);
        for (var i = 0; i < corners.Length; i++)
        {
            var index = indices?[i, 0] ?? i;
            corners[i] = index >= 0 && index < positions.Count ? (int)index : throw indices!.Error(
                i, FormattableString.Invariant(
                    $"vertex {index} is out of range: there are {positions.Count} vertices, counted from 0"));
        }

        // Many small primitives may share one large table of positions. Each takes only what it uses.
        var takesAll = positions.Count <= corners.Length;
        for (var i = 0; i < Math.Min(positions.Count, corners.Length); i++)
        {
            faces.AddVertex(positions.VectorAt(takesAll ? i : corners[i]));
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

    private GltfAccessor? Accessor(GltfValue index, string shape) => index.Exists ? new(file, index.In(accessors), shape) : null;

    private sealed record Node(GltfValue Json, MeshPart Part, Affine Transform);
}
