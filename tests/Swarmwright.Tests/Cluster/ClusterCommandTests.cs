using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Swarmwright.Cluster;
using Swarmwright.Formats;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class ClusterCommandTests : IDisposable
{
    private const string Endless = "10000000";

    private readonly TempFolder folder = new();

    public ClusterCommandTests()
    {
        folder.Write("small.yaml", SmallText);
        KeyFolder.Create(folder["keys"]);
    }

    public void Dispose() => folder.Dispose();

    /// <summary>The run has no end, so each event falls inside it at any speed. A local run then goes just as far.</summary>
    [Fact]
    public void A_run_finds_the_same_designs_while_workers_and_the_coordinator_come_and_go()
    {
        Assert.SkipUnless(Programs.Run("env", "--default-signal=INT", "true").ExitCode == 0, "This needs GNU env.");
        string[] changes = ["genome=filling", "objectives={fit: 1}", "population=12", "target={mesh: wedge.obj, cells: 300}"];
        folder.Write("wedge.obj", WedgeObj);
        Directory.CreateDirectory(folder["elsewhere"]);
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        using var first = Coordinate(
            "127.0.0.1:0",
            ["small.yaml", "--name", "run", "--generations", Endless, .. changes.SelectMany(each => new[] { "--set", each })]);
        var address = first.AwaitAddress();

        using var early = Work(address);
        first.Await($"/{early.Id}' is scoring");
        early.Kill();
        AwaitGenerations();

        using var late = Work(address);
        late.Await($"fetched {WedgeObj.Length} bytes");
        first.Await($"/{late.Id}' is scoring");
        first.Kill();
        late.Await("the coordinator has gone");

        using var second = Coordinate(address, ["--resume", "run"]);
        late.Await("fetched 0 bytes");
        second.Await($"/{late.Id}' is scoring");
        AwaitGenerations();
        Programs.Run("sh", "-c", $"kill -INT {second.Id} {late.Id}");

        var (exitCode, output) = second.Finish();
        var result = JsonNode.Parse(output)!;
        var local = new Evolution(Source.Open(folder["small.yaml"])
            .ReadExperiment([.. changes, $"generations={result["generations"]}"]));
        Assert.Equal((3, 0), (exitCode, late.Finish().ExitCode));
        Assert.InRange((int)result["remote_evaluations"]!, 1, (int)result["evaluations"]!);
        Assert.Equal(AllDesigns(local).Select(Describe), AllDesigns(StoredRun.Open(store, "run")).Select(Describe));
        Assert.Equal(local.Best!.Score.Hash, (string)result["best"]!["hash"]!);

        void AwaitGenerations()
        {
            var run = StoredRun.Open(store, "run");
            var goal = run.History.Count + 2;
            Assert.True(SpinWait.SpinUntil(() => run.CatchUp() && run.History.Count >= goal, RunningSwarm.Patience));
        }
    }

    [Fact]
    public void A_coordinator_with_no_worker_ends_as_a_local_run_does()
    {
        string[] evolve = ["evolve", "small.yaml", "--store", "store.db", "--json"];

        var local = JsonNode.Parse(Programs.Swarm(folder.Root, evolve).Output)!;
        var alone = JsonNode.Parse(Programs.Swarm(folder.Root, [.. evolve, "--listen", "127.0.0.1:0", "--keys", "keys"]).Output)!;

        Assert.Equal(local["best"]!.ToJsonString(), alone["best"]!.ToJsonString());
        Assert.Equal((0, 0), ((int)local["remote_evaluations"]!, (int)alone["remote_evaluations"]!));
    }

    [Fact]
    public void A_local_run_loads_nothing_of_the_cluster()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This reads the process's list of mapped files.");
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        using var run = new RunningSwarm(
            folder.Root, ["evolve", "small.yaml", "--name", "run", "--generations", Endless, "--store", "store.db"]);
        run.Await("started the run");
        Assert.True(SpinWait.SpinUntil(() => StoredRun.Open(store, "run").History.Count > 0, RunningSwarm.Patience));

        var loaded = File.ReadAllText($"/proc/{run.Id}/maps");

        Assert.Contains("Swarmwright.Storage.dll", loaded);
        Assert.DoesNotMatch(@"Orleans[\w.]*\.dll|Swarmwright\.Cluster\.dll|System\.Net\.Sockets\.dll", loaded);
    }

    [Theory]
    [InlineData("--listen: needs --keys", "evolve small.yaml --store store.db --listen TAKEN")]
    [InlineData("--join: needs --keys", "worker --join TAKEN")]
    [InlineData("has no use without --listen", "evolve small.yaml --store store.db --keys keys")]
    [InlineData("is in use", "evolve small.yaml --store store.db --listen TAKEN --keys keys")]
    [InlineData("authority.pem: no such file", "worker --join TAKEN --keys nowhere")]
    [InlineData("keys are never replaced", "keys keys")]
    public void Bad_input_gets_one_line_and_starts_nothing(string message, string command)
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        var outcome = Programs.Swarm(folder.Root, command.Replace("TAKEN", $"{taken.LocalEndpoint}").Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.False(File.Exists(folder["store.db"]));
    }

    private RunningSwarm Coordinate(string address, string[] arguments) => new(
        folder.Root,
        ["evolve", .. arguments, "--listen", address, "--keys", "keys", "--threads", "1", "--store", "store.db", "--json"],
        "env", "--default-signal=INT");

    private RunningSwarm Work(string address) => new(
        folder["elsewhere"], ["worker", "--join", address, "--keys", "../keys", "--threads", "1"], "env", "--default-signal=INT");
}
