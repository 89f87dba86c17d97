using System.Diagnostics.CodeAnalysis;

namespace Swarmwright.Studio;

/// <summary>Keeps the values that were used last, so that each tab finds its own. Any thread may use it.</summary>
internal sealed class RecentCache<TKey, TValue>(int capacity) where TKey : notnull
{
    /// <summary>The latest last.</summary>
    private readonly OrderedDictionary<TKey, TValue> entries = [];

    /// <summary>Removes the value, so that the caller has it alone until it is put back.</summary>
    public bool TryTake(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        lock (entries)
        {
            return entries.Remove(key, out value);
        }
    }

    public TValue Put(TKey key, TValue value)
    {
        lock (entries)
        {
            entries.Remove(key);
            entries.Add(key, value);
            if (entries.Count > capacity)
            {
                entries.RemoveAt(0);
            }

            return value;
        }
    }

    /// <summary>For values that callers can share. <paramref name="make"/> runs outside the lock.</summary>
    public TValue GetOrAdd(TKey key, Func<TValue> make)
    {
        lock (entries)
        {
            if (TryTake(key, out var known))
            {
                return Put(key, known);
            }
        }

        return Put(key, make());
    }

    public void Clear()
    {
        lock (entries)
        {
            entries.Clear();
        }
    }
}
