namespace Swarmwright;

/// <summary>A priority queue for items and scores below a bound. Of equal scores, the last one added is taken first.</summary>
internal sealed class BucketQueue
{
    // One linked list for each score. The entries after those of the items are the heads of the lists.
    private readonly int[] next;
    private readonly int[] previous;
    private readonly int bound;
    private int lowest;

    public BucketQueue(int bound)
    {
        this.bound = bound;
        next = new int[2 * bound];
        previous = new int[bound];
        Array.Fill(next, -1);
    }

    public void Add(int item, int score)
    {
        var head = bound + score;
        (next[item], previous[item]) = (next[head], head);
        if (next[head] >= 0)
        {
            previous[next[head]] = item;
        }

        next[head] = item;
        lowest = Math.Min(lowest, score);
    }

    public void Remove(int item)
    {
        next[previous[item]] = next[item];
        if (next[item] >= 0)
        {
            previous[next[item]] = previous[item];
        }
    }

    public int TakeLowest()
    {
        while (next[bound + lowest] < 0)
        {
            lowest++;
        }

        var item = next[bound + lowest];
        Remove(item);
        return item;
    }
}
