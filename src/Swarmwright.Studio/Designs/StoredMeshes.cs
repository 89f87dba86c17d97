using System.Text.RegularExpressions;
using Dapper;

namespace Swarmwright.Studio;

/// <param name="Users">The designs, families and gardens that name it. A run has copies of its own.</param>
internal sealed record StoredMesh(string Name, long Bytes, IReadOnlyList<string> Users);

/// <summary>
/// Lists and deletes uploads. Deleting frees a name for other bytes, so a mesh stays for as long as any saved scene names it.
/// </summary>
internal sealed class StoredMeshes(Shelf shelf)
{
    public List<StoredMesh> List() => shelf.Read(sql =>
    {
        var scenes = sql.Query<(string Kind, string Name, string Text)>(
            """
            SELECT 'design', name, scene FROM saved_designs
            UNION ALL SELECT 'family', name, scene FROM families WHERE scene IS NOT NULL
            UNION ALL SELECT 'garden', name, scene FROM gardens
            """).ToList();
        return (from upload in sql.Query<(string Name, long Bytes)>("SELECT name, length(bytes) FROM uploads ORDER BY name")
                let mention = MentionOf(upload.Name)
                let users = scenes.Where(scene => mention.IsMatch(scene.Text)).Select(scene => $"the {scene.Kind} “{scene.Name}”")
                select new StoredMesh(upload.Name, upload.Bytes, [.. users.Distinct()])).ToList();
    });

    public void Delete(string name)
    {
        var mesh = List().Find(mesh => mesh.Name == name) ?? throw Requests.NotInStore("mesh");
        Requests.RefuseIf(mesh.Users.Count > 0, $"{name} is still used by {string.Join(", ", mesh.Users)}.");
        shelf.Write(sql => sql.Execute("DELETE FROM uploads WHERE name = @name", new { name }));
    }

    /// <summary>The text is searched and not read, since a saved scene may have mistakes. YAML may escape a quote.</summary>
    private static Regex MentionOf(string name) => new(
        $@"(?<![\w.-]){Regex.Escape(name).Replace("'", "''?").Replace("\"", @"\\?""")}(?![\w-])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
