namespace Swarmwright.Cli;

internal static class DocumentFile
{
    public static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>Writes a scene or an experiment, and beside it the meshes that it names, unless they are there already.</summary>
    /// <returns>The files written.</returns>
    public static string[] Write(string path, string text, IEnumerable<string> meshNames, Func<string, byte[]> readFile)
    {
        // Nothing is written until it is known that everything can be.
        var meshes = meshNames.Where(name => !Path.IsPathRooted(name))
            .Select(name => (Name: name, Path: SceneDocument.Beside(path, name), Bytes: readFile(name)))
            .Where(mesh => !File.Exists(mesh.Path) || !File.ReadAllBytes(mesh.Path).AsSpan().SequenceEqual(mesh.Bytes))
            .ToList();
        foreach (var mesh in meshes)
        {
            if (File.Exists(mesh.Path) || mesh.Name.Split('/', '\\').Contains(".."))
            {
                throw new InputException(mesh.Path, File.Exists(mesh.Path)
                    ? "the scene needs a mesh of this name, and another file has it; choose another folder"
                    : "the scene's mesh would lie outside the new file's folder; copy the scene beside the original");
            }
        }

        foreach (var mesh in meshes)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(mesh.Path))!);
            OutputFile.Write(mesh.Path, file => file.Write(mesh.Bytes));
        }

        OutputFile.WriteText(path, text);
        return [.. meshes.Select(mesh => mesh.Path), path];
    }
}
