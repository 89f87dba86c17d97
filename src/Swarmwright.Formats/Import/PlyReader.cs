using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

internal sealed class PlyReader
{
    private readonly MeshInput input;
    private readonly WordReader words;
    private readonly PlyHeader header;
    private readonly MeshBuilder mesh;
    private readonly PlyHeader.Table? vertices;
    private readonly List<int> face = [];
    private int offset;
    private int valueOffset;

    private PlyReader(MeshInput input)
    {
        (this.input, words, mesh) = (input, new WordReader(input), new MeshBuilder(input));
        header = PlyHeader.Read(words);
        offset = words.Offset;
        vertices = header.Tables.Find(table => table.Name == "vertex");
    }

    public static MeshBuilder Read(MeshInput input)
    {
        var reader = new PlyReader(input);
        reader.header.Tables.ForEach(reader.Read);
        return reader.mesh;
    }

    private void Read(PlyHeader.Table table)
    {
        if (table.RowCount == 0)
        {
            return;
        }

        var (isVertices, isStrips) = (ReferenceEquals(table, vertices), table.Name == "tristrips");
        var axes = Array.ConvertAll(["x", "y", "z"], axis =>
            isVertices ? Find(table, axis, column => column.Name == axis && column.Length is null) : -1);
        var corners = table.Name != "face" && !isStrips ? -1
            : Find(table, "vertex_indices", column => column is { Name: "vertex_indices" or "vertex_index", Length: not null });
        if (table.RowCount > input.Bytes.Length)
        {
            throw new InputException(input.Name, table.Line, 1,
                $"the file is truncated: it declares {table.RowCount} of {Wording.Quote(table.Name)}, "
                + $"and has only {input.Bytes.Length} bytes");
        }

        if (!isVertices && corners < 0)
        {
            input.Skip("other elements", table.Name, table.RowCount);
        }

        Span<double> position = stackalloc double[3];
        for (var row = 0; row < table.RowCount && table.Columns.Count > 0; row++)
        {
            for (var index = 0; index < table.Columns.Count; index++)
            {
                var column = table.Columns[index];
                if (column.Length is { } length)
                {
                    ReadList(column.Type, length, index == corners, isStrips);
                }
                else if (Array.IndexOf(axes, index) is var axis and >= 0)
                {
                    position[axis] = Number(column.Type, index == 0);
                    Require(MeshBuilder.IsCoordinate(position[axis]), "a finite coordinate of at most 1e30", position[axis]);
                }
                else
                {
                    Advance(column.Type, index == 0);
                }
            }

            if (isVertices)
            {
                mesh.AddVertex(new(position[0], position[1], position[2]));
            }

            // Some programs write more values in a row than they declare.
            if (header.IsText)
            {
                words.NextLine();
            }
        }
    }

    private int Find(PlyHeader.Table table, string name, Predicate<PlyHeader.Column> matches) =>
        table.Columns.FindIndex(matches) is var index and >= 0 ? index
        : throw new InputException(input.Name, table.Line, 1, $"the element '{table.Name}' lacks the property '{name}'");

    private void ReadList(BinaryNumber type, BinaryNumber lengthType, bool isCorners, bool isStrips)
    {
        var length = Number(lengthType, mayBeginLine: true);
        Require(length >= 0 && double.IsInteger(length), "the length of a list", length);
        face.Clear();
        for (var i = 0L; i < length; i++)
        {
            if (!isCorners)
            {
                Advance(type, mayBeginLine: false);
                continue;
            }

            var (index, count) = (Number(type, mayBeginLine: isStrips), vertices?.RowCount ?? 0);
            if (!(index >= (isStrips ? -1 : 0) && index < count && double.IsInteger(index)))
            {
                throw double.IsInteger(index)
                    ? Error(FormattableString.Invariant(
                        $"vertex {index} is out of range: the file has {count} vertices, counted from 0"))
                    : Expected("the index of a vertex", index);
            }

            face.Add((int)index);
        }

        if (isCorners)
        {
            AddFaces(CollectionsMarshal.AsSpan(face), isStrips);
        }
    }

    private void AddFaces(ReadOnlySpan<int> corners, bool isStrips)
    {
        if (isStrips)
        {
            foreach (var strip in corners.Split(-1))
            {
                mesh.AddStrip(corners[strip]);
            }
        }
        else
        {
            mesh.AddFace(corners);
        }
    }

    private void Advance(BinaryNumber type, bool mayBeginLine)
    {
        if (header.IsText)
        {
            if (!(mayBeginLine ? words.Next() : words.NextInLine()))
            {
                throw words.Expected("another value");
            }
        }
        else
        {
            valueOffset = offset;
            if ((offset += type.Size) > input.Bytes.Length)
            {
                throw input.ErrorAt(input.Bytes.Length, "the file is truncated: it ends before all that its header declares");
            }
        }
    }

    private double Number(BinaryNumber type, bool mayBeginLine)
    {
        Advance(type, mayBeginLine);
        return header.IsText ? words.AsNumber() : type.Read(input.Bytes.AsSpan(valueOffset), header.IsBigEndian);
    }

    private void Require(bool holds, string what, double found)
    {
        if (!holds)
        {
            throw Expected(what, found);
        }
    }

    private InputException Expected(string what, double found) =>
        header.IsText ? words.Expected(what) : Error(FormattableString.Invariant($"expected {what}, found {found:G7}"));

    private InputException Error(string cause) => header.IsText ? words.Error(cause) : input.ErrorAt(valueOffset, cause);
}
