using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes binary STL.</summary>
internal static class StlWriter
{
    /// <summary>It must not begin with "solid", which makes some readers expect text.</summary>
    private const string Header = "Swarmwright binary STL, UNITS=mm, Z up";

    public static void Write(Export export) => Write(export.Stream, PrintableSolid.For(export, colored: false).Mesh);

    public static void Write(Stream stream, SolidMesh mesh)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(Encoding.ASCII.GetBytes(Header.PadRight(80, '\0')));
        writer.Write(mesh.TriangleCount);
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            var facet = mesh.Triangle(triangle);
            foreach (var vector in (ReadOnlySpan<Vector3>)[(Vector3)facet.AreaVector.Unit, facet.A, facet.B, facet.C])
            {
                writer.Write(vector.X);
                writer.Write(vector.Y);
                writer.Write(vector.Z);
            }

            writer.Write((ushort)0);
        }
    }
}
