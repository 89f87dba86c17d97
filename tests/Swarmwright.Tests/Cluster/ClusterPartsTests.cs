using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using Swarmwright.Cluster;
using Swarmwright.Formats;
using Swarmwright.Storage;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class ClusterPartsTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> ExampleExperiments =>
        [.. Directory.GetFiles(Checkout.PathOf("examples/experiments")).Select(path => Path.GetFileNameWithoutExtension(path))];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(ExampleExperiments))]
    public void A_worker_scores_every_kind_of_experiment_to_the_bit(string example)
    {
        var source = Source.Open(example);
        AssertScoredAlike(PackedExperiment.Of(source.ReadExperiment("seed=1", "population=4"), source.ReadFile, MeshFile.Import));
    }

    [Theory]
    [InlineData("pareto")]
    [InlineData("cma")]
    [InlineData("cma_mae")]
    public void A_run_with_limits_and_repeats_that_a_worker_scores_and_that_is_reopened_is_the_local_run(string search)
    {
        string[] changes = [.. Using(search, "scene"), "require={r_p: {min: 0.1}}", "repeats=2", "generations=5"];
        using var store = Store.Open(folder["store.db"], MeshFile.Import);
        var packed = StoredRun.Start(store, Small(changes), SmallSource, "run").Packed;
        var worker = new WorkerExperiment(packed.Text, packed.Files, MeshFile.Import);

        while (StoredRun.Open(store, "run") is { Evolution.IsFinished: false } run)
        {
            run.Scorer = (scenes, _, _, stop) => scenes.Reverse()
                .ToDictionary(asked => asked.Id, asked => worker.Score(new Job(asked.Id, asked.Scene.ToYaml()), stop).ToScore());
            run.Step();
        }

        Assert.Equal(
            AllDesigns(new Evolution(Small(changes))).Select(Describe), AllDesigns(StoredRun.Open(store, "run")).Select(Describe));
    }

    [Fact]
    public void A_runaway_comes_back_with_the_step_where_it_was_stopped() => Assert.Contains(
        AssertScoredAlike(PackedExperiment.Of(Small("budget.work=0.001"), SmallSource.ReadFile, MeshFile.Import)),
        score => score.StoppedAfter is not null);

    [Fact]
    public void A_worker_opens_no_file_that_a_coordinator_names()
    {
        var (mesh, curve) = (folder.Write("wedge.obj", WedgeObj), folder.Write("curve.csv", "0,0.2\n5,0.7\n"));
        var none = new Dictionary<string, byte[]>();
        Action[] attempts =
        [
            () => _ = new WorkerExperiment($"target: {{ mesh: '{mesh}' }}", none, MeshFile.Import),
            () => _ = new WorkerExperiment(
                $"genome: flock\nobjectives: {{ closeness: 1 }}\ncurve: {{ file: '{curve}' }}", none, MeshFile.Import),
            () => new WorkerExperiment(SmallText, none, MeshFile.Import)
                .Score(new Job(1, $"site: [{{ mesh: '{mesh}' }}]"), default),
        ];

        Assert.All(attempts, attempt => Assert.Contains("sent no such file", Assert.Throws<InputException>(attempt).Message));
    }

    [Fact]
    public void The_coordinator_takes_over_what_is_not_handed_in_and_only_the_holder_of_a_lease_may_hand_in()
    {
        var (queue, ticket, calls) = (new ScoringQueue(), Guid.NewGuid(), 0);
        var remote = new Score(-1, "remote", new Dictionary<string, double>());
        var experiment = Small() with { Objectives = [new Objective("own", 1, Interpose)] };
        var evolution = new Evolution(experiment);
        var (handedIn, abandoned) = (0, 0);

        var scores = queue.ScoreAll(evolution.Evaluator, evolution.Ask(), [], threads: 1, default);

        Assert.Equal((6, 1), (scores.Count, queue.RemoteEvaluations));
        Assert.Equal(handedIn, Assert.Single(scores, score => score.Value == remote).Key);
        Assert.False(queue.Submit(ticket, abandoned, remote));

        // Plays a worker while the coordinator's only thread is in the middle of a design.
        double Interpose(Simulation simulation)
        {
            if (calls++ == 0)
            {
                (handedIn, abandoned) = (queue.Lease(ticket, 1, 1)[0].Id, queue.Lease(ticket, 1, 1)[0].Id);
                Assert.False(queue.Submit(Guid.NewGuid(), handedIn, remote));
                Assert.True(queue.Submit(ticket, handedIn, remote));
            }

            return 1;
        }
    }

    [Fact]
    public void Keys_are_private_and_a_workers_cannot_serve()
    {
        KeyFolder.Create(folder["keys"]);

        var worker = KeyFolder.Load(folder["keys"], KeyFolder.WorkerFile);

        Assert.False(worker.Trusts(worker.Own, Credentials.Serving));
        Assert.DoesNotContain("PRIVATE", File.ReadAllText(folder["keys/authority.pem"]));
        Assert.All(Directory.GetFiles(folder["keys"]), file => Assert.True(
            OperatingSystem.IsWindows() || File.GetUnixFileMode(file) == (UnixFileMode.UserRead | UnixFileMode.UserWrite)));
    }

    [Fact]
    public void Damaged_and_mixed_keys_are_refused_and_left_as_they_are()
    {
        KeyFolder.Create(folder["a"]);
        KeyFolder.Create(folder["b"]);
        File.Copy(folder["b/worker.pem"], folder["a/worker.pem"], overwrite: true);
        folder.Write("b/worker.pem", "damaged");

        Assert.Contains("does not belong", Refusal(() => KeyFolder.Load(folder["a"], KeyFolder.WorkerFile)));
        Assert.Contains("not a file that", Refusal(() => KeyFolder.Load(folder["b"], KeyFolder.WorkerFile)));
        File.Delete(folder["b/authority.pem"]);
        Assert.Contains("never replaced", Refusal(() => KeyFolder.Create(folder["b"])));
        Assert.Equal(("damaged", false), (File.ReadAllText(folder["b/worker.pem"]), File.Exists(folder["b/authority.pem"])));
    }

    [Theory]
    [InlineData("127.0.0.1:80", "127.0.0.1", 80)]
    [InlineData("localhost", "localhost", ClusterAddress.UsualPort)]
    [InlineData("[::1]:80", "[::1]", 80)]
    [InlineData("::1", "::1", ClusterAddress.UsualPort)]
    public void An_address_is_a_host_with_or_without_a_port(string text, string host, int port) =>
        Assert.Equal(new ClusterAddress($"--join '{text}'", host, port), ClusterAddress.Parse("--join", text));

    [Theory]
    [InlineData("", "expected HOST")]
    [InlineData(":80", "expected HOST")]
    [InlineData("7928", "expected HOST")]
    [InlineData("localhost:70000", "the port must")]
    [InlineData("0.0.0.0:80", "own address")]
    public void Anything_else_is_no_address(string text, string message) =>
        Assert.Contains(message, Refusal(() => ClusterAddress.Parse("--listen", text)));

    private static string Refusal(Action action) => Assert.Throws<InputException>(action).Message;

    private static List<Score> AssertScoredAlike(PackedExperiment packed)
    {
        using var services = new ServiceCollection().AddSerializer().BuildServiceProvider();
        var wire = services.GetRequiredService<Serializer>();
        var (evolution, experiment) =
            (new Evolution(packed.Experiment), new WorkerExperiment(packed.Text, packed.Files, MeshFile.Import));
        List<Score> scores = [];
        foreach (var (id, scene) in evolution.Ask())
        {
            var here = evolution.Evaluator.Score(scene);
            var there = wire.Deserialize<JobScore>(wire.SerializeToArray(experiment.Score(new Job(id, scene.ToYaml()), default)));
            scores.Add(there!.ToScore());
            Assert.Equal((Describe(here), here.StoppedAfter), (Describe(scores[^1]), scores[^1].StoppedAfter));
        }

        return scores;
    }
}
