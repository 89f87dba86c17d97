namespace Swarmwright.Formats;

/// <summary>Reads what the default scene of a glTF shows. It never touches images, and counts before it allocates.</summary>
internal sealed class GltfReader(MeshInput input, GltfFile file)
{
    /// <summary>What reading one item of JSON costs, where reading one row of a table costs 1.</summary>
    private const int ItemWork = 100;

    /// <summary>How the names begin of extensions that are read here, or that cannot change a shape.</summary>
    private static readonly string[] KnownExtensions =
    [
        "KHR_mesh_quantization", "EXT_mesh_gpu_instancing", "KHR_node_visibility", "KHR_draco_mesh_compression",
        "EXT_meshopt_compression", "KHR_meshopt_compression", "KHR_materials_", "KHR_texture_", "EXT_texture_", "KHR_lights_",
        "EXT_lights_",
    ];

    private readonly GltfScene scene = new(input, file.Root);
    private readonly GltfValue[] meshes = file.Root["meshes"].Items();
    private readonly GltfValue[] skins = file.Root["skins"].Items();
    private readonly Dictionary<long, MeshPart> sharedMeshes = [];
    private readonly Dictionary<long, GltfSkin> readSkins = [];
    private readonly MeshPart whole = new("the scene");

    /// <summary>Each node may pose a mesh anew, so a small file could ask for work without end.</summary>
    private long workLeft = 100_000_000 + 10L * input.Bytes.Length;

    public static MeshBuilder Read(MeshInput input)
    {
        using var file = new GltfFile(input);
        input.MillimetersPerUnit = 1000;
        return new GltfReader(input, file).ReadScene().Flatten(input);
    }

    private MeshPart ReadScene()
    {
        foreach (var name in file.Root["extensionsRequired"].Items().Select(item => item.Text() ?? ""))
        {
            if (!Array.Exists(KnownExtensions, known => name.StartsWith(known, StringComparison.Ordinal)))
            {
                input.SkipRequiredExtension(name);
            }
        }

        Array.ForEach(file.Root["animations"].Items(), animation => input.Skip("animations", animation["name"].Text()));
        Array.ForEach(scene.Roots, root => whole.Add(root.Part, root.Transform));
        foreach (var node in scene.VisibleNodes())
        {
            Array.ForEach(node.Children, child => node.Part.Add(child.Part, child.Transform));
            if (node.Json["mesh"].Exists)
            {
                AddMeshOf(node);
            }
        }

        // A file without nodes is a library of meshes.
        foreach (var mesh in scene.HasNodes ? [] : meshes)
        {
            whole.Add(ReadMesh(mesh, new(mesh["weights"].AllNumbers())), Affine.Identity);
        }

        return whole;
    }

    private void AddMeshOf(GltfNode node)
    {
        var (index, ownWeights) = (node.Json["mesh"], node.Json["weights"]);
        var mesh = index.In(meshes);
        if (SkinOf(node) is { } skin && node.WorldTransform() is var world && !skin.IsSameAs(world))
        {
            whole.Add(ReadMesh(mesh, new(Weights(), skin, world)), Affine.Identity);
        }
        else if (ownWeights.Exists)
        {
            AddInstances(node, ReadMesh(mesh, new(Weights())));
        }
        else
        {
            AddInstances(node, sharedMeshes[index.Count()] =
                sharedMeshes.GetValueOrDefault(index.Count()) ?? ReadMesh(mesh, new(Weights())));
        }

        double[] Weights() => (ownWeights.Exists ? ownWeights : mesh["weights"]).AllNumbers();
    }

    private GltfSkin? SkinOf(GltfNode node) => node.Json["skin"] is { Exists: true } index
        ? readSkins[index.Count()] = readSkins.GetValueOrDefault(index.Count()) ?? new GltfSkin(file, scene, index.In(skins))
        : null;

    private void AddInstances(GltfNode node, MeshPart mesh)
    {
        var attributes = node.Json["extensions"]["EXT_mesh_gpu_instancing"]["attributes"];
        var scales = file.Accessor(attributes["SCALE"], "VEC3");
        var rotations = file.Accessor(attributes["ROTATION"], "VEC4");
        var translations = file.Accessor(attributes["TRANSLATION"], "VEC3");
        var counts = new[] { scales, rotations, translations }.OfType<GltfAccessor>().Select(table => table.Count).Distinct()
            .ToList();
        node.Part.Add(
            mesh,
            counts.Count <= 1 ? counts.SingleOrDefault(1) : throw attributes.Error("these must all have the same count"),
            i => Affine.Of(
                scales?.VectorAt(i) ?? new(1, 1, 1), rotations?.VectorAt(i) ?? default, rotations?[i, 3] ?? 1,
                translations?.VectorAt(i) ?? default));
    }

    private MeshPart ReadMesh(GltfValue json, GltfPose pose)
    {
        var mesh = new MeshPart(json.Path);
        Spend(ItemWork * pose.MorphWeights.Length);
        foreach (var item in json["primitives"].Items())
        {
            Spend(ItemWork * (1L + item["targets"].Items().Length));
            if (GltfPrimitive.SkippedKind(item) is { } kind)
            {
                input.Skip(kind, json["name"].Text());
                continue;
            }

            var primitive = new GltfPrimitive(file, item, pose);
            Spend(primitive.PosingWork);
            mesh.Add(MeshPart.Of(primitive.VertexCount, primitive.TriangleCount, primitive.Decode), Affine.Identity);
        }

        return mesh;
    }

    private void Spend(long work)
    {
        if ((workLeft -= work) < 0)
        {
            throw input.Error("it has too many morphed or skinned meshes; apply the poses, and export it again");
        }
    }
}
