using System.Collections.Concurrent;

namespace Swarmwright.Cluster;

/// <summary>The workers that have been let in. For any thread.</summary>
internal sealed class Roster(Action<string> report)
{
    private const int ActiveMilliseconds = 30_000;

    private readonly ConcurrentDictionary<Guid, Member> members = new();

    /// <summary>Of the workers that have called lately. Only the size of batches depends on it.</summary>
    public int ActiveThreads =>
        members.Sum(entry => Environment.TickCount64 - entry.Value.LastSeen < ActiveMilliseconds ? entry.Value.Threads : 0);

    /// <returns>A ticket, or null for another engine, whose scores might differ.</returns>
    public Guid? Admit(string engine, string name, int threads)
    {
        if (engine != Admission.ThisEngine)
        {
            report($"refused the worker {Wording.Quote(name)}: its version is {Wording.Quote(engine)}, "
                + $"not {Admission.ThisEngine}");
            return null;
        }

        var ticket = Guid.NewGuid();
        members[ticket] = new Member(name, Math.Clamp(threads, 1, ushort.MaxValue));
        return ticket;
    }

    public Member? Find(Guid ticket)
    {
        var member = members.GetValueOrDefault(ticket);
        member?.LastSeen = Environment.TickCount64;
        return member;
    }

    public void NoteScores(Member member)
    {
        if (!Interlocked.Exchange(ref member.HasScored, true))
        {
            report($"the worker {Wording.Quote(member.Name)} is scoring designs on {Wording.Count(member.Threads, "thread")}");
        }
    }

    internal sealed record Member(string Name, int Threads)
    {
        internal bool HasScored;

        public long LastSeen { get; set; }
    }
}
