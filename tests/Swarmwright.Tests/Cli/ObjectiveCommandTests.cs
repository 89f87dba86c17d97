using System.Globalization;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

public sealed class ObjectiveCommandTests : IDisposable
{
    /// <summary>Each design is one box, of 2 × 6 × 3.</summary>
    private const string Boxes = """
        seed: 1
        generations: 1
        population: 2
        scene:
          steps: 1
          agents: { A: { max_speed: 0, trace_every: 0, body_size: [2, 6, 3], rules: [{ do: [build body] }] } }
        vary: { agents.A.sight: [1, 9] }
        command_terms: [tall, footprint]
        objectives: { tall: 1 }
        require: { footprint: { max: 100 } }
        """;

    /// <summary>Misbehaves in another way at each call, and always leaves a process and a temporary file.</summary>
    private const string Unruly = """
        echo >> calls
        (sleep 1000 & echo $! >> orphans)
        mkdir "$TMPDIR/locked" && touch "$TMPDIR/locked/file" && chmod 0 "$TMPDIR/locked"
        case $(($(wc -l < calls))) in
          1) echo 'no licence' >&2; exit 7 ;;
          2) sleep 1000 ;;
          3) yes ;;
          4) yes >&2 ;;
          5) echo nonsense ;;
          6) echo '{"tall": 1}' ;;
          7) echo '{"tall": "high", "footprint": 1}' ;;
          8) echo '{"tall": 1e999, "footprint": 1}' ;;
          *) seq 100000; printf '{\n  "tall": 2.5,\n  "footprint": 1,\n  "other": null\n}\n' ;;
        esac
        """;

    private readonly TempFolder folder = new();

    public ObjectiveCommandTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The commands are shell scripts, and the test reads /proc.");
        folder.Write("boxes.yaml", Boxes);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sample_script_gives_terms_and_the_run_goes_on_only_with_it()
    {
        File.Copy(Checkout.PathOf("samples/objective-command/footprint.sh"), folder["foot print.sh"]);
        string[] flags = ["--objective-command", "sh 'foot print.sh'"];

        var best = folder.Json(["evolve", "boxes.yaml", "--name=mine", .. flags])["best"]!;
        var refused = folder.Swarm("evolve", "--resume", "mine", "--generations=2");

        Assert.Equal(6, (double)best["fitness"]!, 1e-4);
        Assert.Equal(2 * 3, (double)best["terms"]!["footprint"]!, 1e-3);
        Assert.Equal((2, true), (refused.ExitCode, refused.Error.Contains("never stored", StringComparison.Ordinal)));
        Assert.Null(folder.Json("score", "mine:best")["terms"]!["tall"]);
        Assert.Equal(2, (int)folder.Json(["evolve", "--resume", "mine", "--generations=2", .. flags])["generations"]!);

        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        var run = StoredRun.Open(store, "mine");
        Assert.DoesNotContain("print.sh", run.Source.Text);
        Assert.Contains("--objective-command",
            Assert.Throws<InputException>(() => run.Step(TestContext.Current.CancellationToken)).Cause);
        Assert.NotEmpty(Experiment.Load(Checkout.PathOf("samples/objective-command/slender.yaml")).CommandTerms);
    }

    [Fact]
    public void A_command_that_misbehaves_costs_one_design_and_leaves_nothing()
    {
        folder.Write("unruly.sh", Unruly);

        var result = folder.Json("evolve", "boxes.yaml", "--name=mine", "--set", "population=9", "--threads=1",
            "--objective-command", "sh unruly.sh", "--objective-timeout=10");

        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        string[] causes =
        [
            "exit code 7: no licence", "took more than 10 s", "more than 16 MB", "more than 16 MB", "found 'nonsense'",
            "printed no 'footprint'", "printed '\"high\"'", "printed '1e999'",
        ];
        Assert.All(causes.Zip(StoredRun.Open(store, "mine").ReadGeneration(1)),
            pair => Assert.Contains(pair.First, pair.Second.Score.RunawayReason));
        Assert.Equal((8, 2.5), ((int)result["runaways"]!, (double)result["best"]!["fitness"]!));
        AssertNothingIsLeft(orphans: 9);
    }

    [Theory]
    [InlineData("INT", 3)]
    [InlineData("TERM", 143)]
    public void A_signal_ends_the_command_too_and_blames_no_design(string signal, int exitCode)
    {
        folder.Write("slow.sh", """
            test -s "$1/design.yaml" -a -s "$1/design.glb" || exit 1
            (sleep 1000 & echo $! > orphan)
            mv orphan orphans
            sleep 1000
            """);
        using var swarm = new RunningSwarm(
            folder.Root,
            ["evolve", "boxes.yaml", "--store=store.db", "--threads=1",
                "--objective-command=sh slow.sh", "--objective-format=glb"],
            [.. RunningSwarm.WithSignals, $"TMPDIR={folder.Root}"]);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(folder["orphans"]), RunningSwarm.Patience));

        swarm.Signal(signal);

        Assert.Equal(exitCode, swarm.Finish().ExitCode);
        Assert.Equal(0, (int)folder.Json("runs")["runs"]![0]!["generations"]!);
        AssertNothingIsLeft(orphans: 1);
    }

    [Theory]
    [InlineData("never stored")]
    [InlineData("does not go with --listen", "--objective-command=true", "--listen=127.0.0.1:0")]
    [InlineData("list the names that it prints", "--objective-command=true", "--set", "command_terms=[]")]
    [InlineData("found 'Tall'", "--objective-command=true", "--set", "command_terms=[Tall]")]
    [InlineData("expected an extension", "--objective-command=true", "--objective-format=../x")]
    [InlineData("unknown key 'objective_command'", "--set", "objective_command=true")]
    public void What_cannot_work_is_refused_before_the_run(string cause, params string[] flags)
    {
        var outcome = folder.Swarm(["evolve", "boxes.yaml", .. flags]);

        Assert.Contains(cause, outcome.Error);
        Assert.Equal((2, false), (outcome.ExitCode, File.Exists(folder["store.db"])));
    }

    /// <summary>A process that has ended may be listed until its parent asks for it, but has no command line.</summary>
    private static bool IsRunning(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/cmdline").StartsWith("sleep", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void AssertNothingIsLeft(int orphans)
    {
        var ids = Array.ConvertAll(File.ReadAllLines(folder["orphans"]), line => int.Parse(line, CultureInfo.InvariantCulture));
        Assert.Equal(orphans, ids.Length);
        Assert.True(SpinWait.SpinUntil(() => !ids.Any(IsRunning), RunningSwarm.Patience));
        Assert.Empty(Directory.GetDirectories(folder.Root, "swarmwright-*"));
    }
}
