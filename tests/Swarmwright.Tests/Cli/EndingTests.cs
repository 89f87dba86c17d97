using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>Signals, full disks and missing libraries cost only what they must, and give the manual's exit codes.</summary>
public sealed class EndingTests : IDisposable
{
    /// <summary>It has no seed, so the command says on stderr when its checks are done.</summary>
    private const string Thicket = """
        steps: 300
        agents: { A: { random: 2, drift: [0, 1, 0], rewrite_every: 0, rules: { when: every 3, do: build rod oriented } } }
        start: [{ agent: A, count: 400, spread: 9 }]
        film: { frames: 1000 }
        """;

    private readonly TempFolder folder = new();

    public EndingTests()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These use Linux's signals, devices and limits.");
        folder.Write("s.yaml", Thicket);
    }

    [Theory]
    [InlineData("INT", "a.3dm", 3)]
    [InlineData("INT", "a.stl", 3)]
    [InlineData("INT", "a.webp", 3)]
    [InlineData("TERM", "a.webp", 143)]
    [InlineData("HUP", "a.3mf", 129)]
    public void A_signal_in_an_export_keeps_the_earlier_file_and_leaves_no_other(string signal, string output, int exitCode)
    {
        folder.Write(output, "earlier");
        using var swarm = new RunningSwarm(
            folder.Root, ["grow", "s.yaml", "-o", output, "-o", "b.glb"], RunningSwarm.WithSignals);
        swarm.Await("drew the seed");
        Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(folder.Root, "*.part").Length > 0, RunningSwarm.Patience));

        swarm.Signal(signal);

        Assert.Equal(exitCode, swarm.Finish().ExitCode);
        Assert.Equal([output, "s.yaml"], Files());
        Assert.Equal("earlier", File.ReadAllText(folder[output]));
        if (signal == "INT")
        {
            Assert.EndsWith($"not written: {output}, b.glb", swarm.Await("interrupted"));
        }
    }

    [Fact]
    public void A_cancelled_save_keeps_no_file_of_any_format()
    {
        var structure = Source.Open("tree").ReadScene("steps=20", "units=m", "frame.material=steel").Grown().Structure;

        Assert.All(Programs.WritableFormats, format => Assert.ThrowsAny<OperationCanceledException>(
            () => structure.Save(folder[$"a{format.Extension}"], new CancellationToken(canceled: true))));
        Assert.Equal(["s.yaml"], Files());
    }

    [Theory]
    [InlineData("2>/dev/full", 0)]
    [InlineData("2</dev/null", 0)]
    [InlineData(">/dev/full", 1)]
    [InlineData(">/dev/full 2>&1", 1)]
    public void A_console_that_cannot_be_written_costs_no_output(string redirection, int exitCode)
    {
        var outcome = InShell($"swarm grow s.yaml --steps 5 -o a.glb {redirection}");

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Equal(["a.glb", "s.yaml"], Files());
        Assert.Equal(redirection == ">/dev/full", outcome.Error.Contains("error: stdout: not written: No space"));
    }

    [Fact]
    public void Bad_input_keeps_its_exit_code_when_stderr_is_full() =>
        Assert.Equal(2, InShell("swarm grow missing.yaml 2>/dev/full").ExitCode);

    [Fact]
    public void Keys_that_do_not_fit_on_the_disk_are_a_failure_and_no_bad_input()
    {
        var outcome = InShell("ulimit -f 0; swarm keys keys");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("cannot write keys there", outcome.Error);
        Assert.Empty(Directory.GetFiles(folder["keys"]));
        Assert.Equal(2, InShell("swarm keys s.yaml/keys").ExitCode);
    }

    [Fact]
    public void A_full_disk_is_told_from_other_failures()
    {
        Assert.True(OutputFile.IsDiskFull(Record.Exception(() => File.WriteAllText("/dev/full", "x"))!));
        Assert.False(OutputFile.IsDiskFull(Record.Exception(() => File.WriteAllText(folder["no/a"], "x"))!));
    }

    [Theory]
    [InlineData("-o a.json -o a.csv")]
    [InlineData("-o a.csv -o a.json")]
    public void A_table_that_does_not_fit_leaves_the_other_whole(string outputs)
    {
        const string Measure = "swarm measure s.yaml --seed 1 --steps 3000 --set start.0.count=3";
        InShell($"{Measure} -o whole.csv");

        var outcome = InShell($"ulimit -f {new FileInfo(folder["whole.csv"]).Length / 512 + 1}; {Measure} {outputs} --json");

        Assert.Equal((1, """["a.csv"]"""), (outcome.ExitCode, JsonNode.Parse(outcome.Output)!["outputs"]!.ToJsonString()));
        Assert.Contains("a.json: not written", outcome.Error);
        Assert.Equal(["a.csv", "s.yaml", "whole.csv"], Files());
        Assert.Equal(File.ReadAllText(folder["whole.csv"]), File.ReadAllText(folder["a.csv"]));
    }

    [Theory]
    [InlineData("librhino3dm_native.so", true, "a.3dm", "Rhino's native library, which needs glibc")]
    [InlineData("libSkiaSharp.so", false, "a.webp", "Skia's native library, which needs glibc")]
    public void A_native_library_that_does_not_load_is_named_before_the_run_and_costs_only_its_format(
        string library, bool isPresent, string output, string cause)
    {
        using var tool = ToolWithBroken(library, isPresent);

        var (both, alone) = (Grow("-o", output, "-o", "b.glb", "-o", "b.png"), Grow("-o", output));

        Assert.Equal((1, 1, ""), (both.ExitCode, alone.ExitCode, alone.Output));
        Assert.Equal(["b.glb", "b.png", "s.yaml"], Files());
        Assert.StartsWith($"warning: {output} will be left out: {cause}", both.Error);
        Assert.DoesNotContain("   at ", both.Error);
        Assert.StartsWith($"error: {output}: cannot be written: {cause}", Assert.Single(alone.Error.TrimEnd().Split('\n')));

        Outcome Grow(params string[] outputs) => Run(tool, ["grow", "s.yaml", "--steps", "9", .. outputs]);
    }

    [Theory]
    [InlineData("librhino3dm_native.so", "inspect", "a.3dm")]
    [InlineData("libe_sqlite3.so", "runs", "--store", "a.db")]
    public void A_command_that_needs_a_library_that_does_not_load_says_so_in_one_line(string library, params string[] arguments)
    {
        Source.Open("tree").ReadScene("steps=20").Grown().Structure.Save(folder["a.3dm"]);
        using var tool = ToolWithBroken(library, isPresent: true);

        var outcome = Run(tool, arguments);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(library, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    public void Dispose() => folder.Dispose();

    /// <summary>Links to the tool's files. The host follows a link to the program itself, so that is copied.</summary>
    private static TempFolder ToolWithBroken(string library, bool isPresent)
    {
        var tool = new TempFolder();
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory, "*", SearchOption.AllDirectories))
        {
            var (name, path) = (Path.GetFileName(file), tool[Path.GetRelativePath(AppContext.BaseDirectory, file)]);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (name.StartsWith("swarm.", StringComparison.Ordinal))
            {
                File.Copy(file, path);
            }
            else if (name != library)
            {
                File.CreateSymbolicLink(path, file);
            }
            else if (isPresent)
            {
                File.WriteAllText(path, "made for another system");
            }
        }

        return tool;
    }

    private Outcome Run(TempFolder tool, string[] arguments) =>
        Programs.Finish(Programs.Start("dotnet", folder.Root, [tool["swarm.dll"], .. arguments], []));

    /// <summary>For `ulimit -f`, its signal is ignored, and .NET is kept from mapping its code through a file.</summary>
    private Outcome InShell(string line) => Programs.Finish(Programs.Start(
        "sh",
        folder.Root,
        ["-c", $"trap '' XFSZ; swarm() {{ dotnet \"$TOOL\" \"$@\"; }}; {line}"],
        [("TOOL", Path.Combine(AppContext.BaseDirectory, "swarm.dll")), ("DOTNET_EnableWriteXorExecute", "0")]));

    private string[] Files() => [.. Directory.GetFiles(folder.Root).Select(file => Path.GetFileName(file)).Order()];
}
