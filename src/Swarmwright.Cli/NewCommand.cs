using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class NewCommand : Command
{
    public NewCommand() : base("new", "Start a scene file of your own, as a copy of an example.")
    {
        var file = new Argument<string>("file") { Description = "The file to write, such as mine.yaml." };
        var from = new Option<string>("--from") { HelpName = "example", Description = "What to copy.", DefaultValueFactory = _ => "tree" };
        Add(file);
        Add(from);
        SetAction(parsed => Copy(Source.Open(parsed.GetRequiredValue(from)), parsed.GetRequiredValue(file)));
    }

    private static void Copy(Source source, string path)
    {
        OutputFile.Check(path);
        if (File.Exists(path))
        {
            throw new InputException(path, "this file exists already; choose another name, or delete it first");
        }

        // Nothing is written until it is known that everything can be.
        var meshes = source.MeshNames().Where(name => !Path.IsPathRooted(name))
            .Select(name => (Name: name, Path: SceneDocument.Beside(path, name), Bytes: source.ReadFile(name)))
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
            Console.WriteLine($"wrote {mesh.Path}");
        }

        OutputFile.WriteText(path, source.Text);
        Console.WriteLine($"wrote {path}");
    }
}
