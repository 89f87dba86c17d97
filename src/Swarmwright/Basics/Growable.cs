using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A list whose items are reached by reference, and which can hand out what it holds so far without a copy.</summary>
internal sealed class Growable<T>
{
    private T[] items = [];

    public int Count { get; private set; }

    public Span<T> Span => items.AsSpan(0, Count);

    /// <summary>Stays as it is for as long as the list is only added to.</summary>
    public ArraySegment<T> SoFar => new(items, 0, Count);

    public ref T this[int index] => ref items[index];

    /// <returns>The index of the item.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == items.Length)
        {
            Reserve(Math.Max(16, Count < 1 << 20 ? Count * 2 : Count + Count / 2));
        }

        items[Count] = item;
        return Count++;
    }

    public void AddRange(ReadOnlySpan<T> more)
    {
        Reserve(Count + more.Length);
        more.CopyTo(items.AsSpan(Count));
        Count += more.Length;
    }

    public void Reserve(int capacity) => Array.Resize(ref items, Math.Max(capacity, items.Length));

    public void Truncate(int count) => Count = count;
}
