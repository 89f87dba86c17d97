using Swarmwright.Cluster;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>What <c>evolve --listen</c> adds. Only this class names the cluster, so a local run does not load it.</summary>
internal sealed class ClusterSession(string address, string keys) : IDisposable
{
    private readonly Coordinator coordinator = new(
        ClusterAddress.Parse("--listen", address), KeyFolder.Load(keys, KeyFolder.CoordinatorFile), Console.Error.WriteLine);

    public int RemoteEvaluations => coordinator.ScoringQueue.RemoteEvaluations;

    /// <summary>From now on, workers help with the run's steps.</summary>
    public void Share(StoredRun run)
    {
        _ = coordinator.OpenAsync(new SharedExperiment(run.Packed.Text, run.Packed.Files));
        run.Scorer = (scenes, sideWork, threads, cancellation) =>
            coordinator.ScoringQueue.ScoreAll(run.Evolution.Evaluator, scenes, sideWork, threads, cancellation);
        Console.Error.WriteLine($"listening for workers at {coordinator.Address}");
    }

    public void Dispose() => coordinator.Dispose();
}
