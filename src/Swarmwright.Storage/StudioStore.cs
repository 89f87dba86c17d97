using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Serialization;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Swarmwright.Storage;

/// <summary>A scene as the user wrote it, mistakes and all.</summary>
/// <param name="Seed">
/// The one that was drawn, for a scene that has none. In JSON it is a string, which keeps all its digits.
/// </param>
internal sealed record Draft(string Name, string Scene, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null)
{
    public const JsonNumberHandling AsString = JsonNumberHandling.AllowReadingFromString | JsonNumberHandling.WriteAsString;
}

/// <param name="Changed">In UTC, as ISO 8601.</param>
internal sealed record SavedDesign(string Id, string Name, string Changed);

/// <summary>The studio's part of a store: saved designs, uploaded meshes and thumbnails. Any thread may use it.</summary>
internal sealed class StudioStore(Store store)
{
    public const int MaxNameLength = 200;

    public const string Tables = """
        CREATE TABLE saved_designs (
            id TEXT PRIMARY KEY,
            name TEXT NOT NULL,
            scene TEXT NOT NULL,
            seed INTEGER,
            changed TEXT NOT NULL);

        -- The bytes under a name never change, so a saved design always grows the same.
        CREATE TABLE uploads (
            name TEXT PRIMARY KEY COLLATE NOCASE,
            sha256 TEXT NOT NULL,
            bytes BLOB NOT NULL);

        -- digest stands for the scene that the picture shows.
        CREATE TABLE thumbnails (
            owner TEXT PRIMARY KEY,
            digest TEXT NOT NULL,
            png BLOB NOT NULL);
        """;

    private readonly Lock turn = new();

    /// <summary>For the columns <c>changed</c>, which sort as text.</summary>
    public static string Now => DateTime.UtcNow.ToString("O", CultureInfo.InvariantCulture);

    public string Place => store.Place;

    /// <summary>The latest first.</summary>
    public List<SavedDesign> ListDesigns() =>
        Read(sql => sql.Query<(string Id, string Name, string Changed)>(
            $"SELECT id, name, changed FROM saved_designs WHERE {Trash.Lacks(ItemKey.Design, "id")} ORDER BY changed DESC")
            .Select(row => new SavedDesign(row.Id, row.Name, row.Changed)).ToList());

    public Draft? FindDesign(Guid id) =>
        Read(sql => sql.Query<(string Name, string Scene, long? Seed)>(
            $"SELECT name, scene, seed FROM saved_designs WHERE id = @id AND {Trash.Lacks(ItemKey.Design, "id")}",
            new { id = $"{id}" })
            .Select(row => new Draft(row.Name, row.Scene, row.Seed)).SingleOrDefault());

    /// <returns>The name that it is kept under: its own, with a number added if another file has that.</returns>
    public string AddUpload(string name, byte[] bytes) => Write(sql =>
    {
        var sha256 = Convert.ToHexStringLower(SHA256.HashData(bytes));
        var (stem, extension) = (Path.GetFileNameWithoutExtension(name), Path.GetExtension(name));
        for (var number = 1; ; number++)
        {
            var tried = number == 1 ? name : $"{stem}-{Wording.Number(number)}{extension}";
            var kept = sql.ExecuteScalar<string>("SELECT sha256 FROM uploads WHERE name = @tried", new { tried });
            if (kept is null)
            {
                sql.Execute("INSERT INTO uploads VALUES (@tried, @sha256, @bytes)", new { tried, sha256, bytes });
            }

            if (kept is null || kept == sha256)
            {
                Trash.Restore(sql, new ItemKey(ItemKey.Mesh, tried));
                return tried;
            }
        }
    });

    public byte[]? FindUpload(string name) =>
        Read(sql => sql.ExecuteScalar<byte[]>(
            $"SELECT bytes FROM uploads WHERE name = @name AND {Trash.Lacks(ItemKey.Mesh, "name")}", new { name }));

    public List<(string Name, long Bytes)> ListUploads() =>
        Read(sql => sql.Query<(string, long)>(
            $"SELECT name, length(bytes) FROM uploads WHERE {Trash.Lacks(ItemKey.Mesh, "name")} ORDER BY name").ToList());

    /// <summary>Every saved text that may name an upload, also those in the trash.</summary>
    public List<(string Kind, string Name, string Text, bool IsInTrash)> ListScenes() =>
        Read(sql => sql.Query<(string, string, string, bool)>(
            """
            SELECT kind, name, scene, (kind, id) IN (SELECT kind, item FROM trash) FROM (
                SELECT 'design' AS kind, id, name, scene FROM saved_designs
                UNION ALL SELECT 'family', id, name, scene FROM families WHERE scene IS NOT NULL
                UNION ALL SELECT 'garden', id, name, scene FROM gardens)
            """).ToList());

    public byte[]? FindThumbnail(string owner, string digest) =>
        Read(sql => sql.ExecuteScalar<byte[]>(
            "SELECT png FROM thumbnails WHERE owner = @owner AND digest = @digest", new { owner, digest }));

    public void SaveThumbnail(string owner, string digest, byte[] png) =>
        Write(sql => sql.Execute("REPLACE INTO thumbnails VALUES (@owner, @digest, @png)", new { owner, digest, png }));

    public T Read<T>(Func<SqliteConnection, T> read)
    {
        lock (turn)
        {
            return store.Read(read);
        }
    }

    public T Write<T>(Func<SqliteConnection, T> write)
    {
        lock (turn)
        {
            return store.Write(write);
        }
    }
}
