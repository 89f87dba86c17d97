using System.Collections.Concurrent;

namespace Swarmwright;

/// <param name="Origin">"random", "original", "kept", "mutation" or "crossover".</param>
/// <param name="Parents">Their places in the generation before. The first is the one that it takes after.</param>
internal sealed record BredDesign(TrialGrowth Trial, string Origin, params int[] Parents);

/// <summary>Fills the places of one generation. The same random numbers give the same designs on any number of cores.</summary>
internal static class GenerationFiller
{
    private const int MaxRounds = 16;

    /// <summary>
    /// Proposes again for each place whose child was rejected or looks like another. Later rounds accept smaller differences.
    /// A place that is still open after the last round is left out.
    /// </summary>
    /// <param name="seen">Appearances that a child must differ from, such as its parents'.</param>
    /// <param name="distinct">The least <see cref="Appearance.Gap"/> between any two.</param>
    /// <param name="propose">Gets a place, its random numbers and a leniency that rises from 0 to 1. Null rejects.</param>
    /// <param name="found">Gets each design as soon as it is accepted.</param>
    public static List<BredDesign> Fill(
        int places, IEnumerable<Appearance> seen, double distinct, Func<int, RandomStream, double, BredDesign?> propose,
        RandomStream random, Action<BredDesign>? found, CancellationToken cancellation)
    {
        var (designs, appearances) = (new BredDesign?[places], seen.ToList());
        for (var round = 0; round < MaxRounds; round++)
        {
            var (roundDice, leniency) = (random.Fork(round), round / (MaxRounds - 1.0));
            var open = Enumerable.Range(0, places).Where(place => designs[place] is null).ToList();
            var proposed = Each(open, place => propose(place, roundDice.Fork(place), leniency), cancellation);
            var leastGap = Math.Min(1, 1.6 - 1.4 * leniency) * distinct;
            foreach (var (place, child) in open.Zip(proposed))
            {
                if (child is not null && appearances.All(appearance => appearance.Gap(child.Trial.Appearance) >= leastGap))
                {
                    designs[place] = child;
                    appearances.Add(child.Trial.Appearance);
                    found?.Invoke(child);
                }
            }
        }

        return [.. designs.OfType<BredDesign>()];
    }

    /// <summary>
    /// A parallel map that keeps the order, and gives each result as soon as those before it are there. Items are handed out
    /// singly, since their costs vary widely.
    /// </summary>
    public static IEnumerable<TResult> Each<T, TResult>(
        IEnumerable<T> items, Func<T, TResult> make, CancellationToken cancellation) =>
        Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered).WithCancellation(cancellation).Select(make);
}
