namespace Swarmwright.Formats;

/// <summary>The joints of a glTF skin, in the pose that the file's nodes have. They place a mesh instead of its node.</summary>
internal sealed class GltfSkin
{
    /// <summary>Bind matrices are stored as floats, so they undo the transforms of their joints only about this well.</summary>
    private const double Rounding = 1e-5;

    /// <summary>For each joint, from the coordinates of the mesh to those of the scene.</summary>
    private readonly Affine[] joints;

    /// <summary>How far the farthest joint is from the origin, which is the scale of the rounding in their positions.</summary>
    private readonly double reach;

    private readonly bool isRigid;

    public GltfSkin(GltfFile file, GltfScene scene, GltfValue json)
    {
        var worlds = Array.ConvertAll(json["joints"].Items(), index => scene.NodeAt(index).WorldTransform());
        var binds = file.Accessor(json["inverseBindMatrices"], "MAT4");
        if (worlds.Length == 0 || binds?.Count < worlds.Length)
        {
            throw json.Error("a skin needs at least one joint, and a bind matrix for each");
        }

        joints = [.. worlds.Select((world, joint) => binds is null ? world
            : world.After(Affine.Of([.. Enumerable.Range(0, 16).Select(column => binds[joint, column])], stride: 4)))];
        reach = worlds.Max(world => world.Origin.Length);
        isRigid = Array.TrueForAll(joints, IsLikeFirstJoint);
    }

    /// <summary>Whether the skin puts every vertex where this transform would.</summary>
    public bool IsSameAs(Affine transform) => isRigid && IsLikeFirstJoint(transform);

    /// <param name="influences">Tables that give each vertex four joints and their weights.</param>
    /// <returns>Null for a vertex that no joint holds.</returns>
    public Double3? Pose(Double3 position, int vertex, List<(GltfAccessor Joints, GltfAccessor Weights)> influences)
    {
        var (sum, total) = (default(Double3), 0.0);
        foreach (var (indices, weights) in influences)
        {
            for (var i = 0; i < 4; i++)
            {
                if (weights[vertex, i] is var weight and > 0)
                {
                    var joint = indices[vertex, i] is var index and >= 0 && index < joints.Length
                        ? joints[(int)index]
                        : throw indices.Error(vertex, $"a joint is out of range: the skin has {joints.Length}, counted from 0");
                    (sum, total) = (sum + joint.Apply(position) * weight, total + weight);
                }
            }
        }

        return total > 0 ? sum * (1 / total) : null;
    }

    private bool IsLikeFirstJoint(Affine other)
    {
        var first = joints[0];
        return (first.X - other.X).Length + (first.Y - other.Y).Length + (first.Z - other.Z).Length <= Rounding * first.X.Length
            && (first.Origin - other.Origin).Length <= Rounding * reach;
    }
}
