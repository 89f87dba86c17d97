namespace Swarmwright.Tests;

/// <summary>Meshes whose measures are known by formula, and ways to spoil them.</summary>
internal static class SampleMeshes
{
    public static TriangleMesh Box(Vector3 center, Vector3 size) => new BoxShape(center, size).Mesh;

    public static TriangleMesh Cube(float side, float x = 0) => Box(new Vector3(x, 0, 0), new Vector3(side));

    public static TriangleMesh Sphere(float radius) => new SphereShape(Vector3.Zero, radius).Mesh;

    /// <summary>Around the y axis, with radii 2 and 0.7. Its seams are not welded, and differ by rounding.</summary>
    public static TriangleMesh Torus(int around = 96, int across = 48) => Grid(around, across, (u, v) =>
    {
        var (a, b) = (u * MathF.Tau, v * MathF.Tau);
        return new((2 + 0.7f * MathF.Cos(b)) * MathF.Sin(a), 0.7f * MathF.Sin(b), (2 + 0.7f * MathF.Cos(b)) * MathF.Cos(a));
    });

    public static TriangleMesh Grid(int columns, int rows, Func<float, float, Vector3> at)
    {
        var vertices = Enumerable.Range(0, (columns + 1) * (rows + 1))
            .Select(i => at((float)(i % (columns + 1)) / columns, (float)(i / (columns + 1)) / rows));
        var corners = Enumerable.Range(0, columns * rows).Select(i => i + i / columns)
            .SelectMany(i => new[] { i, i + 1, i + columns + 2, i, i + columns + 2, i + columns + 1 });
        return new([.. vertices], [.. corners]);
    }

    public static IEnumerable<Triangle> Faces(this TriangleMesh mesh) =>
        Enumerable.Range(0, mesh.TriangleCount).Select(i => Triangle.Of(mesh.Vertices.Span, mesh.Corners.Span, i));

    public static TriangleMesh Soup(IEnumerable<Triangle> faces)
    {
        Vector3[] vertices = [.. faces.SelectMany(face => new[] { face.A, face.B, face.C })];
        return new(vertices, [.. Enumerable.Range(0, vertices.Length)]);
    }

    public static TriangleMesh Joined(params TriangleMesh[] meshes) => Soup(meshes.SelectMany(Faces));

    public static TriangleMesh Flipped(this TriangleMesh mesh, Func<Triangle, bool>? which = null) =>
        Soup(mesh.Faces().Select(face => which?.Invoke(face) ?? true ? new Triangle(face.A, face.C, face.B) : face));

    public static TriangleMesh Cut(this TriangleMesh mesh, Vector3 center, float radius) =>
        Soup(mesh.Faces().Where(face => (face.Center - center).Length > radius));

    public static IShape Placed(this TriangleMesh mesh) => Shape.Of(new SiteShape { Mesh = new("sample.obj", mesh) });

    public static Vector3 Point(this Random random, float reach) =>
        (new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 2 - Vector3.One) * reach;
}
