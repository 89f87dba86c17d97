using Orleans.Concurrency;

namespace Swarmwright.Cluster;

/// <summary>The one grain. It holds no state, and is reentrant because idle workers wait inside it.</summary>
[Reentrant]
internal sealed class Dispatcher(SharedExperiment shared, WorkerRegistry workers, ScoringQueue queue) : Grain, IDispatcher
{
    /// <summary>A mesh may be larger than the largest message.</summary>
    private const int PieceBytes = 1 << 20;

    private const int LargestBatch = 32;

    /// <summary>Well below the time after which a worker gives up on a call.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    public Task<JoinReply> Join(string engine, string name, int threads) =>
        Task.FromResult(new JoinReply(JoinReply.ThisEngine, workers.Admit(engine, name, threads)));

    public Task<Manifest?> Describe(Guid ticket) => Task.FromResult(workers.Find(ticket) is null ? null : shared.Manifest);

    public Task<byte[]?> Read(Guid ticket, string file, int offset)
    {
        var bytes = workers.Find(ticket) is null ? null : shared.Files[file];
        return Task.FromResult(bytes?.AsSpan(offset, Math.Min(PieceBytes, bytes.Length - offset)).ToArray());
    }

    /// <summary>Runs outside the grain's scheduler, so scenes are serialized for many workers in parallel.</summary>
    public Task<Job[]?> Exchange(Guid ticket, JobScore[] scores, int wanted) => Task.Run(async () =>
    {
        if (queue.IsClosed || workers.Find(ticket) is not { } worker)
        {
            return null;
        }

        var accepted = scores.Count(score => queue.Submit(ticket, score.Id, score.ToScore()));
        if (accepted > 0)
        {
            workers.NoteScores(worker);
        }

        await Task.WhenAny(queue.Posted.WaitAsync(LongestWait));
        var batch = queue.Lease(ticket, Math.Clamp(wanted, 1, LargestBatch), workers.ActiveThreads);
        return (Job[]?)[.. batch.Select(asked => new Job(asked.Id, asked.Scene.ToYaml()))];
    });
}
