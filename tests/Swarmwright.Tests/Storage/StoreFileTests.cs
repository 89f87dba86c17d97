using System.Text.Json.Nodes;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>A store is one file: it can be copied, backed up, and read where it cannot be written.</summary>
public sealed class StoreFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Place => folder["store.db"];

    [Theory]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    public void A_run_that_a_signal_ends_leaves_all_its_generations_in_the_one_file(string signal, int exitCode)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This sends a signal.");
        using var swarm = StartEndlessRun();
        int seen;
        using (var store = Open(Place))
        {
            Assert.True(SpinWait.SpinUntil(() => store.ListRuns()[0].Generations > 2, RunningSwarm.Patience));
            seen = store.ListRuns()[0].Generations;
        }

        swarm.Signal(signal);

        Assert.Equal(exitCode, swarm.Finish().ExitCode);
        Assert.False(File.Exists($"{Place}-wal"));
        Assert.InRange(Assert.Single(RunsInCopy()).Generations, seen, int.MaxValue);
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_studio_stops_in_order_at_a_signal(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This sends a signal.");
        using var swarm = new RunningSwarm(
            folder.Root, ["studio", "--no-open", "--port", "0", "--store", Place], RunningSwarm.WithSignals);
        swarm.Await("Work is saved in");
        Assert.True(File.Exists($"{Place}-wal"));

        swarm.Signal(signal);

        Assert.Equal(0, swarm.Finish().ExitCode);
        Assert.Equal([Place], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void An_idle_store_moves_its_work_into_its_file_while_it_is_open()
    {
        using var store = Open(Place);
        var empty = new FileInfo(Place).Length;

        Finish(store, "run", "generations=20");

        Assert.True(SpinWait.SpinUntil(() => new FileInfo(Place).Length > empty && IsWhole(), RunningSwarm.Patience));

        bool IsWhole()
        {
            try
            {
                return RunsInCopy() is [{ Generations: 20 }];
            }
            catch (InputException)
            {
                // The copy was made in the middle of a checkpoint.
                return false;
            }
        }
    }

    [Fact]
    public void A_backup_of_a_store_in_use_is_one_file_with_whole_generations()
    {
        using var swarm = StartEndlessRun();
        using (var store = Open(Place))
        {
            Assert.True(SpinWait.SpinUntil(() => store.ListRuns()[0].Generations > 2, RunningSwarm.Patience));
        }

        Directory.CreateDirectory(folder["safe"]);
        var outcome = Programs.Swarm(folder.Root, "runs", "backup", "safe/a.db", "--store", Place, "--json");

        Assert.Equal("safe/a.db", (string?)JsonNode.Parse(outcome.Output)!["outputs"]![0]);
        using var backup = Open(Assert.Single(Directory.GetFiles(folder["safe"])));
        var run = StoredRun.Open(backup, "run");
        Assert.InRange(run.History.Count, 3, int.MaxValue);
        Assert.Equal(run.History.Sum(generation => generation.Designs), AllDesigns(run).Length);
    }

    [Theory]
    [InlineData("store.db", "./store.db", "would replace")]
    [InlineData("store.db", "store.db-wal", "would replace")]
    [InlineData("store.db", "other.db", "is in use")]
    [InlineData("missing.db", "a.db", "no store to back up")]
    public void A_backup_that_would_do_harm_or_be_empty_is_refused(string store, string backup, string cause)
    {
        using Store one = Open(Place), other = Open(folder["other.db"]);
        Array.ForEach([one, other], open => Finish(open, "run", "generations=1"));

        var outcome = Programs.Swarm(folder.Root, "runs", "backup", backup, "--store", store);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("new", "a-w . store.db")]
    [InlineData("new", "a-w store.db")]
    [InlineData("new", "a-w .")]
    [InlineData("with its log", "-R a-w .")]
    [InlineData("released", "-R a-w .")]
    public void A_read_only_store_is_listed_and_exported_and_left_as_it_is(string kind, string permissions)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This uses Linux's permissions.");
        var shelf = Directory.CreateDirectory(folder["old #1 ?%41"]).FullName;
        FillShelf(kind, shelf);
        Programs.Finish(Programs.Start("chmod", shelf, permissions.Split(' '), []));
        var before = Contents();

        var (list, export, delete) = (Runs("list"), Runs("export", "sample", "-o", "best.glb"), Runs("delete", "sample"));

        Assert.Equal(before, Contents());
        Programs.Run("chmod", "-R", "u+w", shelf);
        Assert.Equal((0, 0, 2), (list.ExitCode, export.ExitCode, delete.ExitCode));
        Assert.Contains("sample", list.Output);
        Assert.True(File.Exists(folder["best.glb"]));
        Assert.Contains("no permission to write", delete.Error);

        string[] Contents() =>
            [.. Directory.GetFiles(shelf).Order().Select(file => file + PackedExperiment.HashOf(File.ReadAllBytes(file)))];

        // Root ignores permissions unless it gives that power up.
        Outcome Runs(params string[] arguments) => Programs.Finish(Programs.Start(
            "setpriv",
            folder.Root,
            [
                .. Environment.IsPrivilegedProcess ? ["--bounding-set=-dac_override"] : Array.Empty<string>(),
                "dotnet", Path.Combine(AppContext.BaseDirectory, "swarm.dll"),
                "runs", .. arguments, "--store", $"{shelf}/store.db",
            ],
            []));
    }

    [Theory]
    [InlineData("target.mesh=huge.obj")]
    [InlineData("keep_clear=[{ mesh: huge.obj }]")]
    public void A_mesh_too_large_for_the_store_is_refused_before_the_run(string change)
    {
        var wedge = MeshFile.Read(folder.Write("wedge.obj", WedgeObj));
        var source =
            SmallSource with { ReadMesh = _ => wedge, ReadFile = _ => GC.AllocateUninitializedArray<byte>(1_000_000_000) };
        using var store = Open(Place);

        var error = Assert.Throws<InputException>(() => StoredRun.Start(store, source.ReadExperiment(change), source));

        Assert.StartsWith("huge.obj: a store cannot keep a mesh file of more than 999,999,000 bytes", error.Message);
        Assert.Empty(store.ListRuns());
    }

    public void Dispose() => folder.Dispose();

    private static Store Open(string place) => Store.Open(place, MeshFile.Import);

    private RunningSwarm StartEndlessRun()
    {
        folder.Write("small.yaml", SmallText);
        var swarm = new RunningSwarm(
            folder.Root,
            ["evolve", "small.yaml", "--name", "run", "--generations", "1000000", "--threads", "1", "--store", Place],
            OperatingSystem.IsLinux() ? RunningSwarm.WithSignals : []);
        swarm.Await("started the run");
        return swarm;
    }

    private IReadOnlyList<RunEntry> RunsInCopy()
    {
        // Another process makes the copy: closing the file here would release this process's locks on it.
        Programs.Run("cp", Place, folder["copy.db"]);
        using var copy = Open(folder["copy.db"]);
        return copy.ListRuns();
    }

    private void FillShelf(string kind, string shelf)
    {
        if (kind == "released")
        {
            File.Copy(Checkout.PathOf("tests/Swarmwright.Tests/Product/Stored/store-4.db"), $"{shelf}/store.db");
        }
        else if (kind == "new")
        {
            using var store = Open($"{shelf}/store.db");
            Finish(store, "sample");
        }
        else
        {
            // A reader from before the run keeps it from being copied out of the log.
            using Store reader = Open(Place), writer = Open(Place);
            reader.Read(sql =>
            {
                Dapper.SqlMapper.ExecuteScalar(sql, "SELECT count(*) FROM runs");
                Finish(writer, "sample");
                Assert.Empty(RunsInCopy());
                return Programs.Run("cp", Place, $"{Place}-wal", shelf);
            });
        }
    }
}
