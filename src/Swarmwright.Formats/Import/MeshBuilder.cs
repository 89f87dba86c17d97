using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>
/// Collects vertices and faces in any order. Readers check both, since they know the place to name in an error.
/// </summary>
internal sealed class MeshBuilder(MeshInput input)
{
    public const int MaxVertices = 3 * MeshFile.MaxTriangles;

    /// <summary>Leaves room to subtract two coordinates as floats.</summary>
    private const double MaxCoordinate = 1e30;

    private readonly List<Double3> vertices = [];
    private readonly List<int> corners = [];

    /// <summary>The number of corners of a polygon, then those corners, and so on.</summary>
    private readonly List<int> polygons = [];

    public int VertexCount => vertices.Count;

    public int TriangleCount { get; private set; }

    /// <summary>False for NaN and infinity, too.</summary>
    public static bool IsCoordinate(double value) => Math.Abs(value) <= MaxCoordinate;

    public static bool IsPosition(Double3 v) => IsCoordinate(v.X) && IsCoordinate(v.Y) && IsCoordinate(v.Z);

    public static string NoPosition(Double3 v) =>
        FormattableString.Invariant(
            $"a vertex needs three finite coordinates of at most 1e30, found ({v.X:G7}, {v.Y:G7}, {v.Z:G7})");

    /// <summary>Only for counts that have been checked against the length of the file.</summary>
    public void Reserve(int vertexCount, int triangleCount)
    {
        vertices.EnsureCapacity(vertexCount);
        corners.EnsureCapacity(3 * triangleCount);
    }

    public void AddVertex(Double3 vertex) => vertices.Add(vertices.Count < MaxVertices ? vertex : throw TooManyVertices());

    public void AddFace(params ReadOnlySpan<int> face)
    {
        if (face.Length < 3)
        {
            input.Skip("faces of fewer than three corners");
            return;
        }

        if ((TriangleCount += face.Length - 2) > MeshFile.MaxTriangles)
        {
            throw input.TooManyTriangles();
        }

        if (face.Length == 3)
        {
            corners.AddRange(face);
        }
        else
        {
            polygons.Add(face.Length);
            polygons.AddRange(face);
        }
    }

    public void AddStrip(ReadOnlySpan<int> strip)
    {
        for (var i = 0; i + 2 < strip.Length; i++)
        {
            AddFace(strip[i], strip[i + 1 + i % 2], strip[i + 2 - i % 2]);
        }
    }

    public void AddCopy(MeshBuilder other, in Affine placement)
    {
        other.Triangulate();
        var (first, mirror) = (vertices.Count, placement.Mirrors ? 1 : 0);
        foreach (var vertex in other.vertices)
        {
            var placed = placement.Apply(vertex);
            AddVertex(IsPosition(placed) ? placed : throw input.Error($"after its transform, {NoPosition(placed)}"));
        }

        for (var i = 0; i < other.corners.Count; i += 3)
        {
            AddFace(first + other.corners[i], first + other.corners[i + 1 + mirror], first + other.corners[i + 2 - mirror]);
        }
    }

    /// <param name="isUnwanted">Is asked about the index of each triangle, in order.</param>
    public void RemoveTriangles(Func<int, bool> isUnwanted)
    {
        Triangulate();
        var all = CollectionsMarshal.AsSpan(corners);
        TriangleCount = 0;
        for (var triangle = 0; triangle < all.Length / 3; triangle++)
        {
            if (!isUnwanted(triangle))
            {
                all.Slice(3 * triangle, 3).CopyTo(all[(3 * TriangleCount++)..]);
            }
        }

        CollectionsMarshal.SetCount(corners, 3 * TriangleCount);
    }

    public InputException TooManyVertices() =>
        input.Error($"a mesh may have at most {MaxVertices / 1_000_000} million vertices, copies included");

    public TriangleMesh ToMesh()
    {
        if (TriangleCount == 0)
        {
            var points = VertexCount > 0 ? $", only {VertexCount} points; make a surface of a point cloud first" : "";
            throw input.Error($"it has no faces{points}{string.Concat(input.Notes.Select(note => $"; {note}"))}");
        }

        Triangulate();
        RemoveOutliersWithoutArea();
        var (rounded, triangles) = (Offsets(default), corners.ToArray());
        var mesh = new TriangleMesh(rounded, triangles) { MillimetersPerUnit = input.MillimetersPerUnit };
        var anchor = vertices[triangles[0]];
        return anchor.Length > 16.0 * mesh.Bounds.LongestSide
            ? new TriangleMesh(rounded, triangles, anchor, Offsets(anchor)) { MillimetersPerUnit = input.MillimetersPerUnit }
            : mesh;
    }

    /// <summary>
    /// A part that is scaled to nothing must not widen the bounds. Faces without area that lie within them, or as near as the
    /// gap of a seam, stay: they may be what closes that seam.
    /// </summary>
    private void RemoveOutliersWithoutArea()
    {
        var (min, max) = (new Double3(1, 1, 1) * double.MaxValue, new Double3(1, 1, 1) * double.MinValue);
        var (before, withArea) = (TriangleCount, 0);
        for (var triangle = 0; triangle < TriangleCount; triangle++)
        {
            var (a, b, c) = CornersOf(triangle);
            if (Double3.Cross(b - a, c - a).Length > 1e-12 * Math.Max((b - a).LengthSquared, (c - a).LengthSquared))
            {
                min = Double3.Min(Double3.Min(min, a), Double3.Min(b, c));
                max = Double3.Max(Double3.Max(max, a), Double3.Max(b, c));
                withArea++;
            }
        }

        if (withArea > 0 && withArea < before)
        {
            var margin = new Double3(1, 1, 1) * (1e-4 * (max - min).Length);
            (min, max) = (min - margin, max + margin);
            RemoveTriangles(triangle => CornersOf(triangle) is var (a, b, c) && (IsBeyond(a) || IsBeyond(b) || IsBeyond(c)));
        }

        if (TriangleCount < before)
        {
            input.Skip("triangles without area that lie outside the model", count: before - TriangleCount);
        }

        bool IsBeyond(Double3 v) => Double3.Min(min, v) != min || Double3.Max(max, v) != max;
    }

    private (Double3 A, Double3 B, Double3 C) CornersOf(int triangle) =>
        (vertices[corners[3 * triangle]], vertices[corners[3 * triangle + 1]], vertices[corners[3 * triangle + 2]]);

    private Vector3[] Offsets(Double3 anchor)
    {
        var offsets = new Vector3[vertices.Count];
        for (var i = 0; i < offsets.Length; i++)
        {
            offsets[i] = (Vector3)(vertices[i] - anchor);
        }

        return offsets;
    }

    private void Triangulate()
    {
        if (polygons.Count == 0)
        {
            return;
        }

        var clipper = new EarClipper(input, vertices, corners);
        for (var i = 0; i < polygons.Count; i += polygons[i] + 1)
        {
            clipper.Add(CollectionsMarshal.AsSpan(polygons).Slice(i + 1, polygons[i]));
        }

        polygons.Clear();
    }
}
