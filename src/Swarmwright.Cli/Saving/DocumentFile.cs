namespace Swarmwright.Cli;

internal static class DocumentFile
{
    /// <summary>Writes a scene or an experiment, and beside it the files that it names, unless they are there already.</summary>
    /// <returns>The files written.</returns>
    public static string[] Write(string path, string text, IEnumerable<string> names, Func<string, byte[]> readFile)
    {
        // Nothing is written until it is known that everything can be.
        var files = names.Where(name => !Path.IsPathRooted(name))
            .Select(name => (Name: name, Path: InputFile.Beside(path, name), Bytes: readFile(name)))
            .Where(file => !File.Exists(file.Path) || !File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Bytes))
            .ToList();
        foreach (var file in files)
        {
            if (File.Exists(file.Path) || file.Name.Split('/', '\\').Contains(".."))
            {
                throw new InputException(file.Path, File.Exists(file.Path)
                    ? "a mesh or table of this name has to go along, and another file has it; choose another folder"
                    : "this has to go along, and would lie outside the new file's folder; copy beside the original");
            }
        }

        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file.Path))!);
            OutputFile.Write(file.Path, stream => stream.Write(file.Bytes));
        }

        OutputFile.WriteText(path, text);
        return [.. files.Select(file => file.Path), path];
    }
}
