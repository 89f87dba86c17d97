using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>Writes binary PLY with a color for each vertex, in the coordinates of the scene's file.</summary>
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

        var coordinates = export.Structure.Scene.Coordinates;
        var (number, width) = coordinates.HasOrigin ? ("double", 27) : ("float", 15);
        BinaryPly.WriteHeader(export.Stream, vertices, faces,
            $"{number} x", $"{number} y", $"{number} z", "uchar red", "uchar green", "uchar blue");
        foreach (var surface in surfaces)
        {
            var bytes = new byte[width * surface.Positions.Count];
            for (var i = 0; i < surface.Positions.Count; i++)
            {
                var row = bytes.AsSpan(width * i, width);
                if (coordinates.HasOrigin)
                {
                    MemoryMarshal.Write(row, coordinates.PositionToScene(surface.Positions[i]));
                }
                else
                {
                    MemoryMarshal.Write(row, coordinates.DirectionToScene(surface.Positions[i]));
                }

                (row[^3], row[^2], row[^1]) = surface.Colors[i];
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
