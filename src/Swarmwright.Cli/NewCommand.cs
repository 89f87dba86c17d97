using System.CommandLine;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class NewCommand : Command
{
    public NewCommand() : base("new", "Start a scene or experiment file of your own, from an example or an export.")
    {
        var file = new Argument<string>("file") { Description = "The file to write, such as mine.yaml." };
        var from = new Option<string>("--from")
        {
            HelpName = "example",
            Description = "What to copy: an example, a scene file, RUN:ID, or a .glb, .png, .html, .3mf or .3dm that was grown.",
            DefaultValueFactory = _ => "tree",
        };
        var store = Flags.Store();
        Add(file);
        Add(from);
        Add(store);
        SetAction(parsed =>
            Copy(SceneArgument.Open(parsed.GetRequiredValue(from), parsed.GetValue(store)).Source,
                parsed.GetRequiredValue(file)));
    }

    private static void Copy(Source source, string path)
    {
        OutputFile.Check(path);
        if (File.Exists(path))
        {
            throw new InputException(path, "this file exists already; choose another name, or delete it first");
        }

        if (StructureFormat.Find(path) is { } format)
        {
            throw new InputException(
                path, $"a {format.Extension} file is no scene file; end the name in .yaml, or write it with `swarm grow -o`");
        }

        foreach (var written in DocumentFile.Write(path, source.Text, source.FileNames(), source.ReadFile))
        {
            Console.WriteLine($"wrote {written}");
        }
    }
}
