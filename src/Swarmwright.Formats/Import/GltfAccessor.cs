namespace Swarmwright.Formats;

/// <summary>A table of numbers in a glTF buffer. Making one checks that its bytes are there, and copies nothing.</summary>
internal sealed class GltfAccessor
{
    private readonly GltfValue json;
    private readonly Table? dense;
    private readonly (Table Rows, Table Values, int Count)? sparse;
    private readonly double unit;

    public GltfAccessor(GltfFile file, GltfValue json, string shape)
    {
        this.json = json;
        var (type, count) = (TypeOf(json["componentType"]), json["count"].Count());
        if (json["type"].Text() != shape)
        {
            throw json["type"].Error($"expected {shape}");
        }

        var width = shape switch { "SCALAR" => 1, "VEC3" => 3, "VEC4" => 4, _ => 16 };
        unit = json["normalized"].IsTrue && !type.IsFloat ? (1L << 8 * type.Size - (type.IsSigned ? 1 : 0)) - 1 : 0;
        if (json["bufferView"].Exists)
        {
            dense = Table.Of(file, json, type, width, count);
        }
        else if (count > json.Input.Bytes.Length)
        {
            throw json.Error($"it declares {count} values, and has no data for them");
        }

        if (json["sparse"] is { Exists: true } changes)
        {
            var changed = changes["count"].Count();
            var rows = Table.Of(file, changes["indices"], TypeOf(changes["indices"]["componentType"]), 1, changed);
            sparse = (rows, Table.Of(file, changes["values"], type, width, changed), (int)changed);
        }

        Count = (int)count;
    }

    public int Count { get; }

    public double this[int row, int column]
    {
        get
        {
            var value = Changed(row, column) ?? dense?[row, column] ?? 0;
            return !MeshBuilder.IsCoordinate(value)
                ? throw Error(row, FormattableString.Invariant($"expected a finite coordinate of at most 1e30, found {value:G7}"))
                : unit > 0 ? Math.Max(value / unit, -1) : value;
        }
    }

    public Double3 VectorAt(int row) => new(this[row, 0], this[row, 1], this[row, 2]);

    public InputException Error(int row, string cause) => json.Error($"item {row}: {cause}");

    private static BinaryNumber TypeOf(GltfValue code) => code.Count() switch
    {
        5120 => new(1, IsSigned: true),
        5121 => new(1, IsSigned: false),
        5122 => new(2, IsSigned: true),
        5123 => new(2, IsSigned: false),
        5125 => new(4, IsSigned: false),
        5126 => new(4, IsSigned: true, IsFloat: true),
        var other => throw code.Error($"{other} is no type of glTF"),
    };

    private double? Changed(int row, int column)
    {
        for (int low = 0, high = sparse?.Count ?? 0; low < high;)
        {
            var middle = low + (high - low) / 2;
            var found = sparse!.Value.Rows[middle, 0];
            if (found == row)
            {
                return sparse.Value.Values[middle, column];
            }

            (low, high) = found < row ? (middle + 1, high) : (low, middle);
        }

        return null;
    }

    private sealed record Table(ReadOnlyMemory<byte> Bytes, BinaryNumber Type, int Stride)
    {
        public double this[int row, int column] => Type.Read(Bytes.Span[(row * Stride + column * Type.Size)..]);

        public static Table Of(GltfFile file, GltfValue json, BinaryNumber type, int width, long count)
        {
            var (bytes, stride) = file.View(json["bufferView"]);
            var (start, size) = (json["byteOffset"].Count(0), width * type.Size);
            stride = stride == 0 ? size
                : stride >= size && stride < 4096 ? stride
                : throw json.Error($"its items cannot lie {stride} bytes apart");
            return start + (count == 0 ? 0 : (count - 1) * stride + size) <= bytes.Length
                ? new(bytes[(int)start..], type, (int)stride)
                : throw json.Error($"it declares {count} items, but its data is truncated after {bytes.Length} bytes");
        }
    }
}
