using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>Triangles as a file gave them: they may be open, overlapping or inside out.</summary>
public sealed class TriangleMesh
{
    private readonly Lazy<MendedMesh> mended;

    /// <summary>Makes a mesh of copies of the two.</summary>
    /// <param name="corners">Three indices into <paramref name="vertices"/> for each triangle.</param>
    /// <exception cref="ArgumentException">An index is missing or out of range, or a vertex is not finite.</exception>
    public TriangleMesh(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners)
        : this(vertices.ToArray(), corners.ToArray())
    {
        foreach (var vertex in vertices)
        {
            if (!Vector3.AllWhereAllBitsSet(Vector3.IsFinite(vertex)))
            {
                throw new ArgumentException("Each vertex must be finite.", nameof(vertices));
            }
        }
    }

    /// <summary>Takes the arrays over, since a large mesh must not be held twice. The caller must not change them.</summary>
    [OverloadResolutionPriority(1)]
    internal TriangleMesh(Vector3[] vertices, int[] corners)
        : this(vertices, corners, default, vertices)
    {
    }

    /// <param name="offsets">The vertices as seen from <paramref name="anchor"/>, before they were rounded to floats.</param>
    internal TriangleMesh(Vector3[] vertices, int[] corners, Double3 anchor, Vector3[] offsets)
    {
        if (corners.Length % 3 != 0 || corners.AsSpan().ContainsAnyExceptInRange(0, vertices.Length - 1))
        {
            throw new ArgumentException("Each triangle needs three indices into the vertices.", nameof(corners));
        }

        Vertices = vertices;
        Corners = corners;
        Anchor = anchor;
        mended = new(() => new MendedMesh(offsets, corners));
        Bounds = Bounds.Empty;
        foreach (var corner in corners)
        {
            Bounds = Bounds.Include(vertices[corner]);
        }
    }

    public ReadOnlyMemory<Vector3> Vertices { get; }

    /// <summary>Three indices into <see cref="Vertices"/> for each triangle, counter-clockwise from outside.</summary>
    public ReadOnlyMemory<int> Corners { get; }

    public int TriangleCount => Corners.Length / 3;

    /// <summary>Of the vertices that triangles use.</summary>
    public Bounds Bounds { get; }

    /// <summary>Whether no edge is left open once seams are welded, up to a 100,000th of the longest side.</summary>
    public bool IsClosed => Mended is { OpenEdgeCount: 0, Corners.Length: > 0 };

    /// <summary>
    /// What the triangles enclose, whichever way they face. Cavities are left out, and space where parts overlap counts once
    /// for each. For an open mesh it is an estimate, with the holes capped.
    /// </summary>
    public double Volume => Mended.Volume;

    /// <summary>
    /// The offset to add to the vertices of <see cref="Mended"/>. It is zero unless the mesh lies far from the origin, where
    /// floats are too coarse: at survey coordinates they are half a meter apart.
    /// </summary>
    internal Double3 Anchor { get; }

    /// <summary>Null where its file states no unit.</summary>
    internal double? MillimetersPerUnit { get; init; }

    internal MendedMesh Mended => mended.Value;
}
