using System.Data;
using Dapper;

namespace Swarmwright.Storage;

/// <param name="Deleted">In UTC, as ISO 8601.</param>
internal sealed record TrashEntry(ItemKey Item, string Name, string Deleted);

/// <summary>What the user has deleted and can still bring back. It never empties by itself. Any thread may use it.</summary>
internal sealed class Trash(StudioStore store)
{
    private const int LongestRunName = 100;

    /// <summary>The latest first.</summary>
    public List<TrashEntry> List() => store.Read(sql => sql
        .Query<(string Kind, string Id, string Name, string Deleted)>(
            "SELECT kind, item, name, deleted FROM trash ORDER BY deleted DESC")
        .Select(row => new TrashEntry(new ItemKey(row.Kind, row.Id), row.Name, row.Deleted)).ToList());

    /// <summary>Does nothing to an item that is gone, or is in the trash already.</summary>
    public void Add(ItemKey item) => store.Write(sql =>
    {
        var (table, key) = RowOf(item);
        var added = sql.Execute(
            $"INSERT OR IGNORE INTO trash SELECT @Kind, {key}, name, @Now FROM {table} WHERE {key} = @Id",
            new { item.Kind, item.Id, StudioStore.Now });

        // Commands find runs by name, so this one gives its name up for one that nobody can type.
        return item.Kind == ItemKey.Run ? sql.Execute("UPDATE runs SET name = char(10) || id WHERE id = @Id", item) : added;
    });

    public void Restore(ItemKey item) => store.Write(sql => Restore(sql, item));

    /// <summary>Deletes an item with its history and its picture, whether or not it is in the trash.</summary>
    public void DeleteForGood(ItemKey item) => store.Write(sql =>
    {
        var (table, key) = RowOf(item);
        sql.Execute(
            $"""
            DELETE FROM {table} WHERE {key} = @Id;
            DELETE FROM trash WHERE kind = @Kind AND item = @Id;
            DELETE FROM versions WHERE kind = @Kind AND item = @Id;
            DELETE FROM thumbnails WHERE owner = @Id
            """,
            item);
        return RunCatalog.DeleteUnusedFiles(sql);
    });

    /// <summary>A condition for a query: the item whose id is in this column is not in the trash.</summary>
    public static string Lacks(string kind, string column) =>
        $"CAST({column} AS TEXT) NOT IN (SELECT item FROM trash WHERE kind = '{kind}')";

    /// <summary>Within a transaction.</summary>
    public static bool Holds(IDbConnection sql, ItemKey item) => NameOf(sql, item) is not null;

    /// <summary>Within a transaction.</summary>
    /// <returns>False if it is not in the trash.</returns>
    public static bool Restore(IDbConnection sql, ItemKey item)
    {
        if (item.Kind == ItemKey.Run && NameOf(sql, item) is { } name)
        {
            name = FreeName.Among(sql.Query<string>("SELECT name FROM runs"), name, LongestRunName);
            sql.Execute("UPDATE runs SET name = @name WHERE id = @Id", new { name, item.Id });
        }

        return sql.Execute("DELETE FROM trash WHERE kind = @Kind AND item = @Id", item) > 0;
    }

    private static string? NameOf(IDbConnection sql, ItemKey item) =>
        sql.ExecuteScalar<string>("SELECT name FROM trash WHERE kind = @Kind AND item = @Id", item);

    private static (string Table, string Key) RowOf(ItemKey item) => item.Kind switch
    {
        ItemKey.Design => ("saved_designs", "id"),
        ItemKey.Family => ("families", "id"),
        ItemKey.Garden => ("gardens", "id"),
        ItemKey.Run => ("runs", "id"),
        ItemKey.Mesh => ("uploads", "name"),
        _ => throw new InputException(Wording.Quote(item.Kind), "expected design, family, garden, run or mesh"),
    };
}
