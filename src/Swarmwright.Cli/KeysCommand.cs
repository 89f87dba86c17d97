using System.CommandLine;
using Swarmwright.Cluster;

namespace Swarmwright.Cli;

internal sealed class KeysCommand : Command
{
    public KeysCommand() : base("keys", "Make the keys with which a coordinator and its workers know each other.")
    {
        var folder = new Argument<string>("folder") { Description = "Where to write them. Keys are never replaced." };
        Add(folder);
        SetAction(parsed => Create(parsed.GetRequiredValue(folder)));
    }

    private static void Create(string folder)
    {
        KeyFolder.Create(folder);
        Console.WriteLine($"wrote {KeyFolder.AuthorityFile}, {KeyFolder.CoordinatorFile} and {KeyFolder.WorkerFile} to {folder}");
        Console.Error.WriteLine(
            $"Copy {KeyFolder.AuthorityFile} and {KeyFolder.WorkerFile} to each worker, and keep them private.");
    }
}
