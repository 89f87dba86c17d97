using System.Runtime.InteropServices;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>The header and the faces of a binary PLY file. The caller writes the vertices between them.</summary>
internal static class BinaryPly
{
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
