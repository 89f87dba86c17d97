using System.Data;
using System.Globalization;
using Dapper;

namespace Swarmwright.Storage;

/// <summary>
/// Reads and writes the rows of a design, a family, a garden or a form as named texts, so that one history and one check for
/// conflicts serve them all. An item that does not exist has no fields. Its methods run within a transaction.
/// </summary>
internal static class ItemFields
{
    public static Dictionary<string, string> Read(IDbConnection sql, ItemKey item) => sql
        .Query<(string Name, string? Value)>(QueryFor(item), item)
        .Where(field => field.Value is not null).ToDictionary(field => field.Name, field => field.Value!);

    /// <param name="value">Null removes the field.</param>
    /// <exception cref="InputException">The item has no such field, or it cannot have this value.</exception>
    public static void Write(IDbConnection sql, ItemKey item, string name, string? value)
    {
        var (statement, generation, place) = (StatementFor(item.Kind, name, value), "", "");
        if (name.Split(' ') is ["rating", var first, var second])
        {
            (generation, place) = (first, second);
        }

        if (statement is null || sql.Execute(statement, new { item.Id, name, value, generation, place, StudioStore.Now }) == 0)
        {
            throw new InputException(Wording.Quote(name), $"this {item.Kind} has no such field, or it cannot have this value");
        }
    }

    /// <summary>Adds a design whose fields are about to be written.</summary>
    /// <returns>Its name, which no other design has.</returns>
    public static string AddDesign(IDbConnection sql, string id, string name)
    {
        name = FreeName.Among(sql.Query<string>("SELECT name FROM saved_designs"), name);
        sql.Execute("INSERT INTO saved_designs VALUES (@id, @name, '', NULL, @Now)", new { id, name, StudioStore.Now });
        return name;
    }

    private static string QueryFor(ItemKey item) => item.Kind switch
    {
        ItemKey.Design => Columns("saved_designs", "name", "scene", "seed"),
        ItemKey.Garden => Columns("gardens", "name", "scene", "views"),
        ItemKey.Family => Columns("families", "name", "wishes") + """
             UNION ALL SELECT 'rating ' || generation || ' ' || place, CAST(rating AS TEXT) FROM family_tiles
            WHERE family = @Id AND rating > 0
            """,
        ItemKey.Form => "SELECT name, value FROM form_fields WHERE form = @Id",
        _ => throw new InputException(Wording.Quote(item.Kind), "expected design, family, garden or form"),
    };

    private static string Columns(string table, params string[] columns) => string.Join(
        " UNION ALL ", columns.Select(column => $"SELECT '{column}', CAST({column} AS TEXT) FROM {table} WHERE id = @Id"));

    /// <summary>A name reaches the SQL only after it has matched one of the literals here.</summary>
    private static string? StatementFor(string kind, string name, string? value) => (kind, name, value) switch
    {
        (ItemKey.Design, "name" or "scene", not null) => Update("saved_designs", name),
        (ItemKey.Design, "seed", _) when value is null || IsWhole(value, long.MinValue, long.MaxValue) =>
            Update("saved_designs", name),
        (ItemKey.Garden, "name" or "scene" or "views", not null) => Update("gardens", $"example = NULL, {name}"),
        (ItemKey.Family, "name" or "wishes", not null) => Update("families", name),
        (ItemKey.Family, _, _) when value is null || IsWhole(value, 1, FamilyTile.BestRating) => """
            UPDATE family_tiles SET rating = coalesce(@value, 0)
            WHERE family = @Id AND generation = @generation AND place = @place
            """,
        (ItemKey.Form, _, null) => "DELETE FROM form_fields WHERE form = @Id AND name = @name",
        (ItemKey.Form, _, _) => "REPLACE INTO form_fields VALUES (@Id, @name, @value)",
        _ => null,
    };

    private static string Update(string table, string column) =>
        $"UPDATE {table} SET {column} = @value, changed = @Now WHERE id = @Id";

    private static bool IsWhole(string text, long least, long most) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        && number >= least && number <= most;
}
