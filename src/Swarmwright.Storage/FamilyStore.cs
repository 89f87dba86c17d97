using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Swarmwright.Storage;

/// <summary>All that has been bred by eye from one start.</summary>
/// <param name="Scene">The founder, if it did not start from random genomes.</param>
/// <param name="Wishes">The page's settings, as JSON.</param>
internal sealed record Family(string Name, string Start, string? Scene, string Wishes);

/// <param name="Cover">The number of its latest generation that has a picture.</param>
internal sealed record FamilySummary(string Id, string Name, string Changed, int Generations, int? Cover);

/// <param name="Number">Counted from 1 through its family, in the order of breeding.</param>
/// <param name="Parent">The number of the generation that it was bred from.</param>
/// <param name="Label">How far down the tree it is, with a letter from the second at that depth on: 1, 2, 2b.</param>
internal sealed record Generation(int Number, int? Parent, string Label, bool HasCover);

/// <param name="Parents">Their places in the generation before, from 0.</param>
/// <param name="Changes">How it differs from its first parent, in plain words.</param>
internal sealed record FamilyTile(
    string Scene,
    [property: AllowedValues("random", "original", "kept", "mutation", "crossover")] string Origin,
    int[] Parents,
    string[] Changes,
    int Rating)
{
    public const int BestRating = 10;
}

/// <summary>The families of a store. Generations are only ever added, so going back to one loses nothing.</summary>
internal sealed class FamilyStore(StudioStore store)
{
    public const string Tables = """
        CREATE TABLE families (
            id TEXT PRIMARY KEY,
            name TEXT NOT NULL,
            start TEXT NOT NULL,
            scene TEXT,
            wishes TEXT NOT NULL,
            changed TEXT NOT NULL);

        CREATE TABLE family_generations (
            family TEXT NOT NULL REFERENCES families ON DELETE CASCADE,
            number INTEGER NOT NULL,
            parent INTEGER,
            cover BLOB,
            PRIMARY KEY (family, number));

        -- parents and changes are JSON lists.
        CREATE TABLE family_tiles (
            family TEXT NOT NULL REFERENCES families ON DELETE CASCADE,
            generation INTEGER NOT NULL,
            place INTEGER NOT NULL,
            scene TEXT NOT NULL,
            origin TEXT NOT NULL,
            parents TEXT NOT NULL,
            changes TEXT NOT NULL,
            rating INTEGER NOT NULL,
            PRIMARY KEY (family, generation, place));
        """;

    /// <summary>The latest first.</summary>
    public List<FamilySummary> List() => store.Read(sql => sql.Query<(string, string, string, int, int?)>(
        $"""
        SELECT id, name, changed, count(*), max(iif(cover IS NULL, NULL, number))
        FROM families JOIN family_generations ON family = id WHERE {Trash.Lacks(ItemKey.Family, "id")}
        GROUP BY id ORDER BY changed DESC
        """).Select(row => new FamilySummary(row.Item1, row.Item2, row.Item3, row.Item4, row.Item5)).ToList());

    public Family? Find(Guid id) => store.Read(sql =>
        sql.QuerySingleOrDefault<Family>(
            $"SELECT name, start, scene, wishes FROM families WHERE id = @id AND {Trash.Lacks(ItemKey.Family, "id")}",
            new { id = $"{id}" }));

    /// <summary>It gets a name that no other family has.</summary>
    public void Add(Guid id, Family family, IReadOnlyList<FamilyTile> first) => store.Write(sql =>
    {
        var name = FreeName.Among(sql.Query<string>("SELECT name FROM families"), family.Name);
        sql.Execute(
            "INSERT INTO families VALUES (@id, @name, @Start, @Scene, @Wishes, @Now)",
            new { id = $"{id}", name, family.Start, family.Scene, family.Wishes, StudioStore.Now });
        return Insert(sql, $"{id}", null, null, first);
    });

    /// <param name="parentRatings">Those that it was bred by, one for each tile of the parent generation.</param>
    public Generation AddGeneration(Guid id, int? parent, int[]? parentRatings, IReadOnlyList<FamilyTile> tiles)
    {
        var number = store.Write(sql => Insert(sql, $"{id}", parent, parentRatings, tiles));
        return ListGenerations(id)[number - 1];
    }

    public List<Generation> ListGenerations(Guid id)
    {
        var rows = store.Read(sql => sql.Query<(int Number, int? Parent, bool HasCover)>(
            "SELECT number, parent, cover IS NOT NULL FROM family_generations WHERE family = @id ORDER BY number",
            new { id = $"{id}" }).ToList());
        var (depths, counts) = (new int[rows.Count + 1], new int[rows.Count + 1]);
        return rows.ConvertAll(row =>
        {
            var depth = depths[row.Number] = depths[row.Parent ?? 0] + 1;
            var letter = counts[depth]++ switch { 0 => "", < 26 and var nth => $"{(char)('a' + nth)}", var nth => $".{nth + 1}" };
            return new Generation(row.Number, row.Parent, Wording.Number(depth) + letter, row.HasCover);
        });
    }

    public List<FamilyTile> ReadTiles(Guid id, int generation) => store.Read(sql => sql
        .Query<(string Scene, string Origin, string Parents, string Changes, int Rating)>(
            """
            SELECT scene, origin, parents, changes, rating FROM family_tiles
            WHERE family = @id AND generation = @generation ORDER BY place
            """,
            new { id = $"{id}", generation })
        .Select(row => new FamilyTile(
            row.Scene, row.Origin, JsonSerializer.Deserialize<int[]>(row.Parents)!,
            JsonSerializer.Deserialize<string[]>(row.Changes)!, row.Rating))
        .ToList());

    /// <summary>Null for a first generation, and for one that version 0.1 bred.</summary>
    public int[]? FindParentRatings(Guid id, int number) => store.Read(sql => sql.ExecuteScalar<string>(
        "SELECT parent_ratings FROM family_generations WHERE family = @id AND number = @number", new { id = $"{id}", number }))
        is { } json ? JsonSerializer.Deserialize<int[]>(json) : null;

    public byte[]? FindCover(Guid id, int number) => store.Read(sql => sql.ExecuteScalar<byte[]>(
        "SELECT cover FROM family_generations WHERE family = @id AND number = @number", new { id = $"{id}", number }));

    public void SaveCover(Guid id, int number, byte[] png) => store.Write(sql => sql.Execute(
        "UPDATE family_generations SET cover = @png WHERE family = @id AND number = @number", new { id = $"{id}", number, png }));

    private static int Insert(SqliteConnection sql, string id, int? parent, int[]? parentRatings, IReadOnlyList<FamilyTile> tiles)
    {
        if (sql.Execute("UPDATE families SET changed = @Now WHERE id = @id", new { id, StudioStore.Now }) == 0)
        {
            throw new InputException("family", "it has been deleted");
        }

        var number = sql.ExecuteScalar<int>("SELECT count(*) + 1 FROM family_generations WHERE family = @id", new { id });
        sql.Execute(
            "INSERT INTO family_generations VALUES (@id, @number, @parent, NULL, @ratings)",
            new { id, number, parent, ratings = parentRatings is null ? null : JsonSerializer.Serialize(parentRatings) });
        sql.Execute(
            "INSERT INTO family_tiles VALUES (@id, @number, @place, @Scene, @Origin, @parents, @changes, @Rating)",
            tiles.Select((tile, place) => new
            {
                id,
                number,
                place,
                tile.Scene,
                tile.Origin,
                parents = JsonSerializer.Serialize(tile.Parents),
                changes = JsonSerializer.Serialize(tile.Changes),
                tile.Rating,
            }));
        return number;
    }
}
