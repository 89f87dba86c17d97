namespace Swarmwright.Formats;

/// <summary>
/// A glTF node, a 3MF object or a Rhino block: faces, and copies of other parts. A few kilobytes of parts can stand for
/// billions of triangles, so the whole is counted before any of it is made.
/// </summary>
internal sealed class MeshPart(string name)
{
    public const int MaxDepth = 256;

    private readonly List<(MeshPart Part, int Count, Func<int, Affine> Placement)> children = [];
    private Lazy<MeshBuilder>? faces;
    private Size own;
    private Size? total;
    private bool entered;

    /// <summary>A part whose faces are decoded only once they are known to fit.</summary>
    public static MeshPart Of(long vertexCount, long triangleCount, Func<MeshBuilder> decode) =>
        new("a mesh") { own = new(vertexCount, triangleCount, 0, 0), faces = triangleCount > 0 ? new(decode) : null };

    public static MeshPart Of(MeshBuilder faces) => Of(faces.VertexCount, faces.TriangleCount, () => faces);

    public void Add(MeshPart part, Affine placement) => Add(part, 1, _ => placement);

    public void Add(MeshPart part, int count, Func<int, Affine> placement) => children.Add((part, count, placement));

    public MeshBuilder Flatten(MeshInput input)
    {
        var (size, whole) = (Measure(input, 0), new MeshBuilder(input));
        if (size.Triangles > MeshFile.MaxTriangles)
        {
            throw input.TooManyTriangles();
        }

        if (size.Vertices > MeshBuilder.MaxVertices || size.Copies > MeshBuilder.MaxVertices)
        {
            throw size.Vertices > size.Copies
                ? whole.TooManyVertices()
                : input.Error($"a mesh may have at most {MeshBuilder.MaxVertices / 1_000_000} million copies of parts");
        }

        whole.Reserve((int)size.Vertices, (int)size.Triangles);
        CopyInto(whole, Affine.Identity);
        return whole;
    }

    private Size Measure(MeshInput input, int depth)
    {
        if (depth + (total?.Depth ?? 0) > MaxDepth)
        {
            throw input.Error($"its parts are nested more than {MaxDepth} deep");
        }

        if (total is { } known)
        {
            return known;
        }

        entered = entered ? throw input.Error($"{name} contains itself") : true;
        children.RemoveAll(child => child.Part.Measure(input, depth + 1).Triangles == 0 || child.Count == 0);
        var sum = own;
        foreach (var (part, count, _) in children)
        {
            var each = part.total!.Value;
            sum = new(
                sum.Vertices + count * each.Vertices,
                sum.Triangles + count * each.Triangles,
                sum.Copies + count * (each.Copies + 1),
                Math.Max(sum.Depth, each.Depth + 1));
        }

        return (total = sum).Value;
    }

    private void CopyInto(MeshBuilder whole, in Affine outer)
    {
        if (faces is not null)
        {
            whole.AddCopy(faces.Value, outer);
        }

        foreach (var (part, count, placement) in children)
        {
            for (var i = 0; i < count; i++)
            {
                part.CopyInto(whole, outer.After(placement(i)));
            }
        }
    }

    /// <summary>Counted in doubles, which do not wrap around.</summary>
    private readonly record struct Size(double Vertices, double Triangles, double Copies, int Depth);
}
