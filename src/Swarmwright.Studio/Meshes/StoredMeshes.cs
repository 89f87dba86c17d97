using System.Text.RegularExpressions;

namespace Swarmwright.Studio;

/// <param name="Users">The designs, families and gardens that name it. A run has copies of its own.</param>
internal sealed record StoredMesh(string Name, long Bytes, IReadOnlyList<string> Users);

/// <summary>
/// Lists uploads with their users. Deleting frees a name for other bytes, so a mesh stays while any saved scene names it.
/// </summary>
internal sealed class StoredMeshes(StudioStore store)
{
    public List<StoredMesh> List()
    {
        var scenes = store.ListScenes();
        return
        [
            .. from upload in store.ListUploads()
               let mention = MentionOf(upload.Name)
               let users = scenes.Where(scene => mention.IsMatch(scene.Text))
                   .Select(scene => $"the {scene.Kind} “{scene.Name}”{(scene.IsInTrash ? " in the trash" : "")}")
               select new StoredMesh(upload.Name, upload.Bytes, [.. users.Distinct()]),
        ];
    }

    public void CheckUnused(string name)
    {
        var mesh = List().Find(mesh => mesh.Name == name) ?? throw Requests.NotInStore("mesh");
        Requests.RefuseIf(mesh.Users.Count > 0, $"{name} is still used by {string.Join(", ", mesh.Users)}.");
    }

    /// <summary>The text is searched and not read, since a saved scene may have mistakes. YAML may escape a quote.</summary>
    private static Regex MentionOf(string name) => new(
        $@"(?<![\w.-]){Regex.Escape(name).Replace("'", "''?").Replace("\"", @"\\?""")}(?![\w-])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
