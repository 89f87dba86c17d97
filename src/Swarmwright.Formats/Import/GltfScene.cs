namespace Swarmwright.Formats;

/// <summary>The nodes of a glTF, and which of them its default scene shows.</summary>
internal sealed class GltfScene
{
    private readonly MeshInput input;
    private readonly GltfNode[] nodes;

    public GltfScene(MeshInput input, GltfValue root)
    {
        this.input = input;
        nodes = Array.ConvertAll(root["nodes"].Items(), json => new GltfNode(json));
        foreach (var node in nodes)
        {
            node.Children = Array.ConvertAll(node.Json["children"].Items(), NodeAt);
            Array.ForEach(node.Children, child => child.Parent = node);
        }

        // A file without scenes is a library of nodes.
        var scenes = root["scenes"].Items();
        Roots = scenes.Length == 0
            ? Array.FindAll(nodes, node => node.Parent is null)
            : Array.ConvertAll((root["scene"].Exists ? root["scene"].In(scenes) : scenes[0])["nodes"].Items(), NodeAt);
        if (scenes.Length > 1)
        {
            input.Skip("other scenes", count: scenes.Length - 1);
        }
    }

    public GltfNode[] Roots { get; }

    public bool HasNodes => nodes.Length > 0;

    public GltfNode NodeAt(GltfValue index) => index.In(nodes);

    /// <summary>Each node of the scene once. A hidden node hides all below it, and gets a note.</summary>
    public IEnumerable<GltfNode> VisibleNodes()
    {
        var (pending, seen) = (new Queue<GltfNode>(Roots), new HashSet<GltfNode>());
        while (pending.TryDequeue(out var node))
        {
            if (!seen.Add(node))
            {
                continue;
            }

            if (node.Json["extensions"]["KHR_node_visibility"]["visible"].IsFalse)
            {
                input.Skip("hidden nodes", node.Json["name"].Text());
                continue;
            }

            Array.ForEach(node.Children, pending.Enqueue);
            yield return node;
        }
    }
}

internal sealed class GltfNode(GltfValue json)
{
    public GltfValue Json => json;

    public MeshPart Part { get; } = new(json.Path);

    /// <summary>Relative to its parent.</summary>
    public Affine Transform { get; } = TransformOf(json);

    public GltfNode[] Children { get; set; } = [];

    public GltfNode? Parent { get; set; }

    public Affine WorldTransform()
    {
        var (world, depth) = (Transform, 0);
        for (var above = Parent; above is not null; above = above.Parent)
        {
            world = ++depth <= MeshPart.MaxDepth
                ? above.Transform.After(world)
                : throw json.Error($"it contains itself, or is nested more than {MeshPart.MaxDepth} deep");
        }

        return world;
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
}
