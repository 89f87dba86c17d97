namespace Swarmwright;

/// <summary>Triangles as a file gave them: they may be open, overlapping or inside out.</summary>
public sealed class TriangleMesh
{
    /// <summary>Takes the arrays over; the caller must not change them afterwards.</summary>
    /// <param name="corners">Three indices into <paramref name="vertices"/> for each triangle.</param>
    public TriangleMesh(Vector3[] vertices, int[] corners)
    {
        if (corners.Length % 3 != 0 || corners.AsSpan().ContainsAnyExceptInRange(0, vertices.Length - 1))
        {
            throw new ArgumentException("Each triangle needs three indices into the vertices.", nameof(corners));
        }

        Vertices = vertices;
        Corners = corners;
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
}
