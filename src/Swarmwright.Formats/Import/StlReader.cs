using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Swarmwright.Formats;

internal static class StlReader
{
    private const int HeaderLength = 84;
    private const int FacetLength = 50;

    public static MeshBuilder Read(MeshInput input)
    {
        // Many binary files begin with "solid" too, so the length decides first.
        var count = input.Bytes.Length < HeaderLength ? -1L : BinaryPrimitives.ReadUInt32LittleEndian(input.Bytes.AsSpan(80));
        return HeaderLength + count * FacetLength != Math.Max(input.Bytes.Length, HeaderLength)
            && new WordReader(input) is { LooksLikeText: true } words ? ReadText(input, words) : ReadBinary(input, count);
    }

    private static MeshBuilder ReadBinary(MeshInput input, long declared)
    {
        var (held, surplus) = Math.DivRem(input.Bytes.Length - HeaderLength, FacetLength);
        if (declared < 0 || declared > held)
        {
            throw input.ErrorAt(input.Bytes.Length, declared < 0
                ? "the file is truncated: it ends inside its header"
                : $"the file is truncated or no STL: it declares {declared} triangles and ends after {held}");
        }

        // Programs that stream their output leave the count at 0.
        var count = declared == 0 && surplus == 0 ? held : (int)declared;
        if (count < held)
        {
            input.Skip("bytes after the last declared triangle", count: (long)(held - count) * FacetLength + surplus);
        }

        var mesh = new MeshBuilder(input);
        mesh.Reserve(3 * (count <= MeshFile.MaxTriangles ? count : throw input.TooManyTriangles()), count);
        for (var facet = 0; facet < count; facet++)
        {
            for (var corner = 1; corner <= 3; corner++)
            {
                var offset = HeaderLength + facet * FacetLength + corner * 12;
                var vertex = MemoryMarshal.Read<Vector3>(input.Bytes.AsSpan(offset));
                mesh.AddVertex(MeshBuilder.IsPosition(vertex)
                    ? vertex
                    : throw input.ErrorAt(offset, MeshBuilder.NoPosition(vertex)));
            }

            mesh.AddFace(3 * facet, 3 * facet + 1, 3 * facet + 2);
        }

        return mesh;
    }

    private static MeshBuilder ReadText(MeshInput input, WordReader words)
    {
        var (mesh, face, isEnded) = (new MeshBuilder(input), new List<int>(), false);
        while (words.Next())
        {
            if (words.Is("facet"))
            {
                ReadFacet(words, mesh, face);
                isEnded = false;
            }
            else if (words.Word.Length >= 5 && Ascii.EqualsIgnoreCase(words.Word[..5], "solid") || words.Is("color"))
            {
                isEnded = false;
                words.NextLine();
            }
            else
            {
                isEnded = words.Word.Length >= 3 && Ascii.EqualsIgnoreCase(words.Word[..3], "end") && !words.Is("endfacet")
                    ? true : throw words.Expected("'solid', 'facet' or 'endsolid'");
                words.NextLine();
            }
        }

        return isEnded ? mesh : throw words.Expected("'endsolid'");
    }

    private static void ReadFacet(WordReader words, MeshBuilder mesh, List<int> face)
    {
        // The normal is passed over: it is often zero or NaN, and the order of the corners says the same.
        for (var passed = 0; !words.Is("vertex"); passed++)
        {
            if (!words.Next() || passed > 6)
            {
                throw words.Expected("'vertex'");
            }
        }

        for (face.Clear(); words.Is("vertex"); words.Next())
        {
            face.Add(mesh.VertexCount);
            mesh.AddVertex(words.ReadPosition());
        }

        if (!words.Is("endloop") || !words.Next() || !words.Is("endfacet"))
        {
            throw words.Expected(face.Count < 3 ? "'vertex'" : "'endloop' and 'endfacet'");
        }

        mesh.AddFace(CollectionsMarshal.AsSpan(face));
    }
}
