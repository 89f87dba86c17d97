using System.Collections.Concurrent;

namespace Swarmwright.Studio;

/// <param name="Origin">"random", "original", "kept", "mutation" or "crossover".</param>
/// <param name="Parents">Their places in the generation before. The first is the one that it takes after.</param>
internal sealed record Child(Sprout Sprout, string Origin, params int[] Parents);

/// <summary>Fills the places of one generation. The same dice give the same brood on any number of cores.</summary>
internal static class Brood
{
    private const int MaxRounds = 16;

    /// <summary>
    /// Asks again for each place whose child is unfit or looks like another. Late rounds settle for smaller differences, and a
    /// place that even they cannot fill stays empty.
    /// </summary>
    /// <param name="seen">Looks that a child must differ from, such as its parents'.</param>
    /// <param name="distinct">The least <see cref="Look.Gap"/> between any two.</param>
    /// <param name="propose">Gets a place, its dice and how far patience has run out, from 0 to 1. Null is unfit.</param>
    public static List<Child> Fill(
        int places, IEnumerable<Look> seen, double distinct, Func<int, Dice, double, Child?> propose, Dice dice,
        CancellationToken cancellation)
    {
        var (brood, looks) = (new Child?[places], seen.ToList());
        for (var round = 0; round < MaxRounds; round++)
        {
            var (roundDice, haste) = (dice.Fork(round), round / (MaxRounds - 1.0));
            var open = Enumerable.Range(0, places).Where(place => brood[place] is null).ToList();
            var proposed = Each(open, place => propose(place, roundDice.Fork(place), haste), cancellation);
            var leastGap = Math.Min(1, 1.6 - 1.4 * haste) * distinct;
            foreach (var (place, child) in open.Zip(proposed))
            {
                if (child is not null && looks.All(look => look.Gap(child.Sprout.Look) >= leastGap))
                {
                    brood[place] = child;
                    looks.Add(child.Sprout.Look);
                }
            }
        }

        return [.. brood.OfType<Child>()];
    }

    /// <summary>On all cores and in order. One at a time, since costs differ a hundredfold.</summary>
    public static List<TResult> Each<T, TResult>(IEnumerable<T> items, Func<T, TResult> make, CancellationToken cancellation) =>
    [
        .. Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithCancellation(cancellation).Select(make),
    ];
}
