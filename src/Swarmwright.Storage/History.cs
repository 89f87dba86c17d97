using System.Data;
using System.IO.Compression;
using System.Text.Json;
using Dapper;

namespace Swarmwright.Storage;

/// <summary>An earlier state of an item.</summary>
/// <param name="Replaced">When it stopped being the present one, in UTC as ISO 8601.</param>
/// <param name="Changes">How the state after it differs.</param>
internal sealed record ItemVersion(long Id, string Replaced, IReadOnlyList<FieldDifference> Changes);

/// <param name="Removed">The start of the last line that went. Null if none did.</param>
/// <param name="Added">The same of the last line that came.</param>
/// <param name="Lines">How many lines differ.</param>
internal sealed record FieldDifference(string Field, string? Removed, string? Added, int Lines);

/// <summary>The earlier states of designs, families, gardens and forms. Any thread may use it.</summary>
internal sealed class History(StudioStore store)
{
    /// <summary>Of older versions, the last of each day is kept.</summary>
    public const int RecentKept = 200;

    private const int LongestExcerpt = 120;

    /// <summary>The latest first.</summary>
    public List<ItemVersion> List(ItemKey item) => store.Read(sql =>
    {
        var (after, versions) = (ItemFields.Read(sql, item), new List<ItemVersion>());
        foreach (var (id, replaced, packed) in sql.Query<(long, string, byte[])>(
            "SELECT id, replaced, fields FROM versions WHERE kind = @Kind AND item = @Id ORDER BY id DESC", item))
        {
            var before = Unpack(packed);
            versions.Add(new ItemVersion(id, replaced, Compare(before, after)));
            after = before;
        }

        return versions;
    });

    public Dictionary<string, string>? Find(long version) => store.Read(sql =>
        sql.ExecuteScalar<byte[]>("SELECT fields FROM versions WHERE id = @version", new { version }) is { } packed
            ? Unpack(packed)
            : null);

    /// <summary>Within a transaction.</summary>
    public static void Add(IDbConnection sql, ItemKey item, Dictionary<string, string> fields) => sql.Execute(
        """
        INSERT INTO versions (kind, item, replaced, fields) VALUES (@Kind, @Id, @Now, @packed);
        WITH own AS (SELECT id, replaced FROM versions WHERE kind = @Kind AND item = @Id)
        DELETE FROM versions WHERE kind = @Kind AND item = @Id
            AND id NOT IN (SELECT id FROM own ORDER BY id DESC LIMIT @RecentKept)
            AND id NOT IN (SELECT max(id) FROM own GROUP BY substr(replaced, 1, 10))
        """,
        new { item.Kind, item.Id, StudioStore.Now, packed = Pack(fields), RecentKept });

    private static List<FieldDifference> Compare(Dictionary<string, string> before, Dictionary<string, string> after)
    {
        return
        [
            .. from name in before.Keys.Union(after.Keys)
               where before.GetValueOrDefault(name) != after.GetValueOrDefault(name)
               let removed = LinesOf(before, name).Except(LinesOf(after, name)).ToList()
               let added = LinesOf(after, name).Except(LinesOf(before, name)).ToList()
               select new FieldDifference(name, Excerpt(removed), Excerpt(added), Math.Max(removed.Count, added.Count)),
        ];

        static string[] LinesOf(Dictionary<string, string> fields, string name) =>
            fields.GetValueOrDefault(name, "")
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        static string? Excerpt(List<string> lines) =>
            lines is [.., var last] ? string.Concat(last.EnumerateRunes().Take(LongestExcerpt)) : null;
    }

    private static byte[] Pack(Dictionary<string, string> fields)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(zlib, fields);
        }

        return packed.ToArray();
    }

    private static Dictionary<string, string> Unpack(byte[] packed)
    {
        using var zlib = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<Dictionary<string, string>>(zlib)!;
    }
}
