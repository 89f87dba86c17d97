using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>The lasting, mutual links between nodes, by index.</summary>
internal sealed class Bonds
{
    /// <summary>Each list is sorted. Nodes beyond the last have no bonds.</summary>
    private readonly Growable<List<int>?> partners = new();

    /// <summary>Each bond counts once from each end, as its edges do.</summary>
    public long Count { get; private set; }

    public ReadOnlySpan<int> Of(int node) => node < partners.Count ? CollectionsMarshal.AsSpan(partners[node]) : [];

    public bool AreBonded(int self, int other) => Of(self).BinarySearch(other) >= 0;

    public void Bond(int self, int other)
    {
        if (AreBonded(self, other))
        {
            return;
        }

        while (partners.Count <= Math.Max(self, other))
        {
            partners.Add(null);
        }

        (partners[self] ??= []).Insert(~Of(self).BinarySearch(other), other);
        (partners[other] ??= []).Insert(~Of(other).BinarySearch(self), self);
        Count += 2;
    }

    public void Unbond(int self, int other)
    {
        if (AreBonded(self, other))
        {
            partners[self]!.RemoveAt(Of(self).BinarySearch(other));
            partners[other]!.RemoveAt(Of(other).BinarySearch(self));
            Count -= 2;
        }
    }

    /// <param name="moves">Each node's new index, in the old order; -1 for one that is gone.</param>
    public void Renumber(int[] moves)
    {
        var kept = 0;
        Count = 0;
        for (var node = 0; node < partners.Count; node++)
        {
            if (moves[node] < 0)
            {
                continue;
            }

            var own = partners[kept++] = partners[node];
            foreach (ref var partner in CollectionsMarshal.AsSpan(own))
            {
                partner = moves[partner];
            }

            own?.RemoveAll(partner => partner < 0);
            Count += own?.Count ?? 0;
        }

        partners.Truncate(kept);
    }
}
