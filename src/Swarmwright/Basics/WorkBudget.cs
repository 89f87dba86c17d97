namespace Swarmwright;

/// <summary>What a simulation has spent on crowds, against its limit. Safe to use from many threads.</summary>
internal sealed class WorkBudget(long limit)
{
    private long spent;

    public long Spent
    {
        get => Volatile.Read(ref spent);
        set => Volatile.Write(ref spent, value);
    }

    public bool IsExceeded => Spent > limit;

    public void Charge(long amount) => Interlocked.Add(ref spent, amount);
}
