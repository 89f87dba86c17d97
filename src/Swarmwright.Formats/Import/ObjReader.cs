using System.Buffers.Text;
using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

internal static class ObjReader
{
    public static MeshBuilder Read(MeshInput input)
    {
        var (words, mesh, face) = (new WordReader(input) { HasObjSyntax = true }, new MeshBuilder(input), new List<int>());
        if (!words.LooksLikeText)
        {
            throw input.Error("an OBJ file is text, and this is not");
        }

        // A face may name a vertex that comes later.
        var highest = (Number: 0L, Line: 0, Column: 0);
        for (; words.Next(); words.NextLine())
        {
            if (words.Is("v"))
            {
                mesh.AddVertex(words.ReadPosition());
            }
            else if (words.Is("f"))
            {
                for (face.Clear(); words.NextInLine();)
                {
                    var number = VertexNumber(words, mesh.VertexCount);
                    highest = number > highest.Number ? (number, words.Line, words.Column) : highest;
                    face.Add((int)(number - 1));
                }

                // A short face at the very end is where the file was cut off.
                mesh.AddFace(face.Count >= 3 || !words.IsAtEnd
                    ? CollectionsMarshal.AsSpan(face)
                    : throw words.Expected("a face of at least three corners"));
            }
            else if (SkippedKind(words) is { } kind)
            {
                input.Skip(kind);
            }
        }

        return highest.Number <= mesh.VertexCount ? mesh : throw new InputException(input.Name, highest.Line, highest.Column,
            $"vertex {highest.Number} is out of range: the file has {mesh.VertexCount} vertices");
    }

    private static long VertexNumber(WordReader words, int verticesSoFar)
    {
        if (!Utf8Parser.TryParse(words.Word, out long number, out var length)
            || words.Word[length..] is not ([] or [(byte)'/', ..]))
        {
            throw words.Expected("the number of a vertex");
        }

        return number > 0 ? number
            : number < 0 && number >= -verticesSoFar ? verticesSoFar + 1 + number
            : throw words.Error(FormattableString.Invariant(
                $"vertex {number} is out of range: count from 1, or back from -1 over the {verticesSoFar} so far"));
    }

    private static string? SkippedKind(WordReader words) =>
        words.Is("l") ? "lines" : words.Is("p") ? "points"
        : words.Is("curv") ? "curves" : words.Is("surf") ? "NURBS surfaces" : null;
}
