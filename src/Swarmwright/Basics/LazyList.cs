using System.Collections;

namespace Swarmwright;

/// <summary>A list whose items are worked out when one is first asked for. Safe to use from many threads.</summary>
/// <param name="count">Null where only the items tell.</param>
internal sealed class LazyList<T>(int? count, Func<T[]> make) : IReadOnlyList<T>
{
    private readonly Lazy<T[]> items = new(make);

    public int Count => count ?? items.Value.Length;

    public T this[int index] => items.Value[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items.Value).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
