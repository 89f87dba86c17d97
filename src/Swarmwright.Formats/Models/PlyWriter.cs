using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>Writes binary PLY with a color for each vertex: Y-up, in the scene's units.</summary>
/// <remarks>The structure is meshed three times, for counts, vertices and faces, so that memory stays small.</remarks>
internal static class PlyWriter
{
    public static void Write(Export export)
    {
        // The site is left out: a PLY is one mesh, so users could not separate it.
        var surfaces = ModelSurfaces.Of(export).Where(surface => surface.Kind < SurfaceKind.Site);
        var (vertices, faces) = surfaces.Aggregate((Vertices: 0L, Faces: 0L), (sum, surface) =>
            (sum.Vertices + surface.Positions.Count, sum.Faces + surface.Corners.Count / 3));
        if (vertices > int.MaxValue)
        {
            throw new InputException(export.Name, "the model has more vertices than a PLY file can number; grow fewer steps");
        }

        BinaryPly.WriteHeader(
            export.Stream, vertices, faces, "float x", "float y", "float z", "uchar red", "uchar green", "uchar blue");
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
            BinaryPly.WriteFaces(export.Stream, CollectionsMarshal.AsSpan(surface.Corners), first);
            first += surface.Positions.Count;
        }
    }
}
