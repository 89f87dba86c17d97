using System.Diagnostics;
using System.Text.Json.Nodes;
using Dapper;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class EvolveCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public EvolveCommandTests() => folder.Write("small.yaml", SmallText);

    private string StorePlace => folder["store.db"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_best_design_is_written_regrows_and_founds_another_run()
    {
        folder.Write("it's a wedge.obj", WedgeObj);
        var result = Json(
            "evolve", "small.yaml", "--name", "mine", "--generations", "3", "--target", "it's a wedge.obj", "-o", "best.yaml");
        var best = result["best"]!;

        Assert.Equal((3, 18), ((int)result["generations"]!, (int)result["evaluations"]!));
        Assert.True((int)result["target_cells"]! >= 4000 && (double)best["terms"]!["fit"]! > 0);
        Assert.Equal((string)best["hash"]!, (string)Json("grow", "best.yaml")["hash"]!);

        File.Delete(folder["it's a wedge.obj"]);
        Assert.Equal(4, (int)Json("evolve", "--resume", "mine", "--target", "sphere")["generations"]!);
        Json("evolve", "small.yaml", "--generations", "1", "--from", $"mine:{best["id"]}", "--from", "best.yaml");
        Assert.Equal("from best", (string)Json("runs", "export", "small-1", "--design", "2")["design"]!["origin"]!);
        Json("runs", "delete", "small-1");
        Assert.Equal(["mine"], Json("runs")["runs"]!.AsArray().Select(run => (string)run!["name"]!));
    }

    [Fact]
    public void A_winner_is_written_at_the_size_asked_for()
    {
        Json("evolve", "fill-shape", "--name=mine", "--generations=1", "--set", "population=4", "--size=40", "-o", "a.3dm");
        Json("runs", "export", "mine", "--size", "70", "-o", "b.3dm", "-o", "b.yaml");

        Assert.Equal(40, MeshFile.Read(folder["a.3dm"]).Bounds.LongestSide, tolerance: 0.1);
        Assert.Equal(70, MeshFile.Read(folder["b.3dm"]).Bounds.LongestSide, tolerance: 0.1);
        Assert.Equal(70, SceneFiles.Open(folder["b.yaml"]).Print.Size);
    }

    [Fact]
    public void Resuming_with_fewer_generations_than_are_done_leaves_an_experiment_that_repeats_the_run()
    {
        Json("evolve", "small.yaml", "--name", "mine", "--generations", "3");
        Json("evolve", "--resume", "mine", "--generations", "1");

        using var store = Store.Open(StorePlace, MeshFile.Import);
        Assert.Equal(3, StoredRun.Open(store, "mine").Evolution.Experiment.Generations);
    }

    [Theory]
    [InlineData("genetic", "{error: -1}", true)]
    [InlineData("genetic", "{closeness: 1}", false)]
    [InlineData("elitist", "{error: -1}", false)]
    public void A_search_that_found_nothing_to_breed_from_says_so(string search, string objectives, bool isWarned)
    {
        var outcome = Programs.Finish(Start(
            "evolve", "switch", "--seed=1", "--generations=2", "--json",
            "--set", "population=4", "--set", $"search={search}", "--set", $"objectives={objectives}"));

        Assert.Equal((0, isWarned), (outcome.ExitCode, outcome.Error.Contains("only drawn at random", StringComparison.Ordinal)));
        Assert.Null(JsonNode.Parse(outcome.Output)!["target_cells"]);
    }

    [Theory]
    [InlineData("size: must be at least 1", "--size", "0")]
    [InlineData("size: must be at least 1", "--size=0.5", "-o=a.stl")]
    [InlineData("the target has no volume", "--target", "flat.obj")]
    [InlineData("unknown objective 'beauty'", "--set", "objectives.beauty=1")]
    [InlineData("a run has this name already", "--name", "taken")]
    [InlineData("keeps no archive", "--archive", "a.png")]
    [InlineData("not a Swarmwright store", "--store", "flat.obj")]
    public void Bad_input_gets_one_line_and_starts_no_run(string message, string flag, string value)
    {
        using var store = Store.Open(StorePlace, MeshFile.Import);
        StoredRun.Start(store, Small(), SmallSource, "taken");
        folder.Write("flat.obj", "v 0 0 0\nv 1 0 0\nv 0 0 1\nf 1 2 3\n");

        var outcome = Programs.Finish(Start("evolve", "small.yaml", flag, value));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Single(store.ListRuns());
    }

    [Fact]
    public void Damage_that_is_met_on_several_threads_gets_one_line()
    {
        using var store = Store.Open(StorePlace, MeshFile.Import);
        Finish(store, "run");
        store.Write(sql => sql.Execute("UPDATE designs SET scene = x'00000000' WHERE generation = 1"));

        var outcome = Programs.Finish(Start("runs", "export", "run", "--layout", "a.glb"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("the store is damaged", Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void A_copy_of_an_experiment_takes_its_mesh_along()
    {
        folder.Write("wedge.obj", WedgeObj);
        folder.Write("mine.yaml", "target: { mesh: wedge.obj, cells: 50 }");
        Directory.CreateDirectory(folder["copy"]);

        Programs.Finish(Start("new", "copy/mine.yaml", "--from", "mine.yaml"));

        Assert.Contains("a valid experiment", Programs.Finish(Start("check", "copy/mine.yaml")).Output);
    }

    [Fact]
    public void Runs_make_one_store_and_write_to_it_at_once()
    {
        int[] seeds = [1, 2, 3];

        var outcomes = seeds.Select(seed => Start("evolve", "small.yaml", "--seed", $"{seed}", "--generations", "25", "--json"))
            .ToList().ConvertAll(Programs.Finish);

        Assert.All(outcomes, outcome => Assert.True(outcome.ExitCode == 0, outcome.Error));
        using var store = Store.Open(StorePlace, MeshFile.Import);
        foreach (var (seed, outcome) in seeds.Zip(outcomes))
        {
            var stored = AllDesigns(StoredRun.Open(store, (string)JsonNode.Parse(outcome.Output)!["run"]!));
            Assert.Equal(AllDesigns(new Evolution(Small($"seed={seed}", "generations=25"))).Select(Brief), stored.Select(Brief));
        }
    }

    [Fact]
    public void A_run_killed_at_twenty_random_moments_keeps_its_generations_and_ends_the_same()
    {
        var random = new Random(1);
        var done = 0;
        for (var kill = 0; kill < 20; kill++)
        {
            using var process = kill == 0
                ? Start("evolve", "small.yaml", "--name", "run", "--generations", "1000000")
                : Start("evolve", "--resume", "run");

            // Every fourth dies while it starts up; the others once they are storing generations.
            var seen = done;
            while (kill % 4 != 3 && (seen = GenerationsStored()) == done && !process.HasExited)
            {
                Thread.Sleep(20);
            }

            Thread.Sleep(random.Next(kill % 4 == 3 ? 500 : 40));
            Assert.False(process.HasExited, process.HasExited ? process.StandardError.ReadToEnd() : "");
            process.Kill();
            process.WaitForExit();
            done = GenerationsStored();
            Assert.True(done >= seen, $"{seen} generations were stored, and {done} are left");
        }

        Json("evolve", "--resume", "run", "--generations", $"{done + 3}");

        using var store = Store.Open(StorePlace, MeshFile.Import);
        Assert.Equal(AllDesigns(new Evolution(Small($"generations={done + 3}"))).Select(Brief),
            AllDesigns(StoredRun.Open(store, "run")).Select(Brief));
    }

    private static string Brief(Design design) => $"{design.Id} {string.Join(' ', design.Parents)} {Describe(design.Score)}";

    private int GenerationsStored()
    {
        using var store = Store.Open(StorePlace, MeshFile.Import, create: false);
        return store.FindRun("run")?.Generations ?? 0;
    }

    private Process Start(params string[] arguments) =>
        Programs.StartSwarm(folder.Root, arguments, (Store.PlaceVariable, StorePlace));

    private JsonNode Json(params string[] arguments)
    {
        var outcome = Programs.Finish(Start([.. arguments, "--json"]));
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output)!;
    }
}
