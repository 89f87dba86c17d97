using System.IO.Compression;

namespace Swarmwright.Formats;

/// <summary>Columns of whole numbers that change little from row to row. <c>unpack</c> in the viewer reads them.</summary>
internal sealed class PageColumns
{
    private readonly OrderedDictionary<string, List<int>> columns = [];

    public void Add(string column, int value)
    {
        if (!columns.TryGetValue(column, out var values))
        {
            columns[column] = values = [];
        }

        values.Add(value);
    }

    /// <summary>Each value less the one before, zigzag-coded, seven bits to a byte, and compressed with zlib.</summary>
    public Dictionary<string, byte[]> Pack() => columns.ToDictionary(column => column.Key, column =>
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new ZLibStream(packed, CompressionLevel.Optimal))))
        {
            var before = 0;
            foreach (var value in column.Value)
            {
                writer.Write7BitEncodedInt(((value - before) << 1) ^ ((value - before) >> 31));
                before = value;
            }
        }

        return packed.ToArray();
    });
}
