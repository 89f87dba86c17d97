using Orleans.Concurrency;

namespace Swarmwright.Cluster;

/// <summary>The one grain. It holds no state, and is reentrant because idle workers wait inside it.</summary>
[Reentrant]
internal sealed class Dispatcher(Offer offer, Roster roster, Backlog backlog) : Grain, IDispatcher
{
    /// <summary>A mesh may be larger than the largest message.</summary>
    private const int PieceBytes = 1 << 20;

    private const int LargestBatch = 32;

    /// <summary>Well below the time after which a worker gives up on a call.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    public Task<Admission> Join(string engine, string name, int threads) =>
        Task.FromResult(new Admission(Admission.ThisEngine, roster.Admit(engine, name, threads)));

    public Task<Briefing?> Describe(Guid ticket) => Task.FromResult(roster.Find(ticket) is null ? null : offer.Briefing);

    public Task<byte[]?> Read(Guid ticket, string file, int offset)
    {
        var bytes = roster.Find(ticket) is null ? null : offer.Files[file];
        return Task.FromResult(bytes?.AsSpan(offset, Math.Min(PieceBytes, bytes.Length - offset)).ToArray());
    }

    /// <summary>Leaves the grain's single turn, so that scenes are written for many workers at once.</summary>
    public Task<Job[]?> Exchange(Guid ticket, JobScore[] scores, int wanted) => Task.Run(async () =>
    {
        if (backlog.IsClosed || roster.Find(ticket) is not { } member)
        {
            return null;
        }

        var accepted = scores.Count(score => backlog.HandIn(ticket, score.Id, score.ToScore()));
        if (accepted > 0)
        {
            roster.NoteScores(member);
        }

        await Task.WhenAny(backlog.Posted.WaitAsync(LongestWait));
        var batch = backlog.Lease(ticket, Math.Clamp(wanted, 1, LargestBatch), roster.ActiveThreads);
        return (Job[]?)[.. batch.Select(asked => new Job(asked.Id, asked.Scene.ToYaml()))];
    });
}
