using System.Runtime.InteropServices;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes binary PLY with a color for each vertex: Y-up, in the scene's units.</summary>
/// <remarks>The structure is meshed three times, for counts, vertices and faces, so that memory stays small.</remarks>
internal static class PlyWriter
{
    public static void Write(Export export)
    {
        // A PLY is one mesh, from which nobody could take the site out again.
        var surfaces = ModelSurfaces.Of(export).Where(surface => surface.Kind < SurfaceKind.Site);
        var (vertices, faces) = surfaces.Aggregate((Vertices: 0L, Faces: 0L), (sum, surface) =>
            (sum.Vertices + surface.Positions.Count, sum.Faces + surface.Corners.Count / 3));
        if (vertices > int.MaxValue)
        {
            throw new InputException(export.Name, "the model has more vertices than a PLY file can number; grow fewer steps");
        }

        WriteHeader(export.Stream, vertices, faces, "float x", "float y", "float z", "uchar red", "uchar green", "uchar blue");
        foreach (var surface in surfaces)
        {
            var bytes = new byte[15 * surface.Positions.Count];
            for (var i = 0; i < surface.Positions.Count; i++)
            {
                MemoryMarshal.Write(bytes.AsSpan(15 * i), surface.Positions[i]);
                (bytes[15 * i + 12], bytes[15 * i + 13], bytes[15 * i + 14]) = surface.Colors[i];
            }

            export.Stream.Write(bytes);
        }

        var first = 0;
        foreach (var surface in surfaces)
        {
            WriteFaces(export.Stream, CollectionsMarshal.AsSpan(surface.Corners), first);
            first += surface.Positions.Count;
        }
    }

    /// <param name="properties">Of a vertex, each a type and a name.</param>
    public static void WriteHeader(Stream stream, long vertices, long faces, params string[] properties) =>
        stream.Write(Encoding.ASCII.GetBytes(
            $"ply\nformat binary_little_endian 1.0\ncomment Swarmwright\nelement vertex {vertices}\n"
            + string.Concat(properties.Select(property => $"property {property}\n"))
            + $"element face {faces}\nproperty list uchar int vertex_indices\nend_header\n"));

    /// <param name="first">Is added to every index.</param>
    public static void WriteFaces(Stream stream, ReadOnlySpan<int> corners, int first)
    {
        var bytes = new byte[corners.Length / 3 * 13];
        for (var i = 0; i < corners.Length; i++)
        {
            bytes[i / 3 * 13] = 3;
            MemoryMarshal.Write(bytes.AsSpan(i / 3 * 13 + 1 + i % 3 * 4), first + corners[i]);
        }

        stream.Write(bytes);
    }
}
