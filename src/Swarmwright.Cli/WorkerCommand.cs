using System.CommandLine;
using Swarmwright.Cluster;

namespace Swarmwright.Cli;

internal sealed class WorkerCommand : Command
{
    public WorkerCommand() : base("worker", "Score designs for `swarm evolve --listen` on another machine, until Ctrl-C.")
    {
        var join = new Option<string>("--join")
        {
            HelpName = "host:port",
            Description = "The address at which the coordinator listens.",
            Required = true,
        };
        var (keys, threads) = (Flags.Keys(), Flags.Threads());
        Array.ForEach<Option>([join, keys, threads], Add);
        SetAction(parsed =>
            Work(parsed.GetRequiredValue(join), Flags.NeedKeys(parsed, keys, "--join"), parsed.GetValue(threads)));
    }

    private static void Work(string address, string keys, int threads)
    {
        var coordinator = ClusterAddress.Parse("--join", address);
        var worker = new Worker(
            coordinator, KeyFolder.Load(keys, KeyFolder.WorkerFile), MeshFile.Import, threads, Console.Error.WriteLine);
        using var interruption = new Interruption();
        worker.Run(interruption.Token);
    }
}
