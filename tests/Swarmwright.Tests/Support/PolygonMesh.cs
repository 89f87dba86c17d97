using System.Text;

namespace Swarmwright.Tests;

/// <summary>Solids made of polygons, which go through the OBJ reader as a modeling program's export would.</summary>
internal static class PolygonMesh
{
    /// <summary>The outline is counter-clockwise in x and y.</summary>
    public static List<Double3[]> Prism((double X, double Y)[] outline, double bottom, double top) =>
    [
        [.. outline.Reverse().Select(p => new Double3(p.X, p.Y, bottom))],
        [.. outline.Select(p => new Double3(p.X, p.Y, top))],
        .. outline.Zip([.. outline[1..], outline[0]],
            (a, b) => new Double3[] { new(a.X, a.Y, bottom), new(b.X, b.Y, bottom), new(b.X, b.Y, top), new(a.X, a.Y, top) }),
    ];

    /// <summary>Its faces are the bottom, the top, and the sides toward -y, +x, +y and -x.</summary>
    public static List<Double3[]> Box(Double3 min, Double3 max) =>
        Prism([(min.X, min.Y), (max.X, min.Y), (max.X, max.Y), (min.X, max.Y)], min.Z, max.Z);

    public static Double3[] Back(Double3[] face) => [.. face.Reverse()];

    /// <summary>The same polygon, listed from another corner, so that it is split into other triangles.</summary>
    public static Double3[] StartingAt(Double3[] face, int corner) => [.. face[corner..], .. face[..corner]];

    /// <summary>Triangles around the middle of the polygon.</summary>
    public static IEnumerable<Double3[]> Fan(Double3[] face)
    {
        var middle = face.Aggregate((a, b) => a + b) * (1.0 / face.Length);
        return face.Zip(StartingAt(face, 1), (a, b) => new[] { a, b, middle });
    }

    public static string ToObj(IEnumerable<Double3[]> faces)
    {
        var text = new StringBuilder();
        foreach (var face in faces)
        {
            Array.ForEach(face, v => text.Append(FormattableString.Invariant($"v {v.X} {v.Y} {v.Z}\n")));
            text.Append("f ").AppendJoin(' ', Enumerable.Range(-face.Length, face.Length).Select(Wording.Number)).Append('\n');
        }

        return text.ToString();
    }

    public static ImportedMesh Import(IEnumerable<Double3[]> faces) =>
        MeshFile.Import(Encoding.UTF8.GetBytes(ToObj(faces)), "a.obj");
}
