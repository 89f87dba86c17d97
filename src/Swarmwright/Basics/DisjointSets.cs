namespace Swarmwright;

/// <summary>Which numbers have been joined. The root of a set is its lowest member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    public int Root(int member)
    {
        while (parents[member] != member)
        {
            member = parents[member] = parents[parents[member]];
        }

        return member;
    }

    /// <returns>False where the two were in one set already.</returns>
    public bool Join(int a, int b)
    {
        (a, b) = (Root(a), Root(b));
        parents[Math.Max(a, b)] = Math.Min(a, b);
        return a != b;
    }
}
