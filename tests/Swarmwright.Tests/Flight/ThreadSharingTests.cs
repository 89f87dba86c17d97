namespace Swarmwright.Tests;

public class ThreadSharingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void A_gang_does_every_item_once_and_no_worker_does_two_things_at_a_time(int threads)
    {
        var (gang, random, busy) = (new WorkerPool(threads), new Random(threads), new int[threads]);
        for (var job = 0; job < 2000; job++)
        {
            var visits = new int[random.Next(300)];
            gang.Run(Visit, visits.Length, chunkSize: random.Next(1, 40));
            Assert.DoesNotContain(visits, count => count != 1);

            void Visit(int worker, int from, int to)
            {
                Assert.Equal(1, Interlocked.Increment(ref busy[worker]));
                for (var item = from; item < to; item++)
                {
                    Interlocked.Increment(ref visits[item]);
                }

                Interlocked.Decrement(ref busy[worker]);
            }
        }
    }

    [Fact]
    public void A_gang_passes_a_failure_on_once_and_goes_on_working()
    {
        var (gang, done) = (new WorkerPool(3), 0);

        Assert.Throws<ArgumentOutOfRangeException>(
            () => gang.Run((_, from, _) => ArgumentOutOfRangeException.ThrowIfEqual(from, 90), 100, 10));
        gang.Run((_, from, to) => Interlocked.Add(ref done, to - from), 100, 10);

        Assert.Equal(100, done);
    }

    /// <summary>One sorter serves all rounds, as in a flock that grows and shrinks.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void The_counting_sort_equals_a_plain_stable_sort(int threads)
    {
        var (sort, gang, random) = (new CountingSort(), new WorkerPool(threads), new Random(threads));
        for (var round = 0; round < 60; round++)
        {
            var slots = round % 5 == 0 ? CountingSort.Block * random.Next(60) : random.Next(15_000);
            var range = random.Next(1, round % 3 == 0 ? 4 : 20_000);
            int[] keys = [.. Enumerable.Range(0, slots).Select(slot => (round % 4) switch
            {
                0 => random.Next(range),
                1 => Math.Clamp((int)((long)slot * range / slots) + random.Next(-3, 4), 0, range - 1),
                2 => range - 1 - (int)((long)slot * range / slots),
                _ => random.Next(500) == 0 ? random.Next(range) : range / 2,
            })];

            sort.Reserve(slots, range);
            keys.CopyTo(sort.Keys, 0);
            sort.Note(0, slots);
            sort.Sort(range, gang);

            var counts = keys.CountBy(key => key).ToDictionary();
            var starts = new int[range + 1];
            for (var key = 0; key < range; key++)
            {
                starts[key + 1] = starts[key] + counts.GetValueOrDefault(key);
            }

            Assert.Equal(Enumerable.Range(0, slots).OrderBy(slot => keys[slot]).ToArray(), sort.Order[..slots]);
            Assert.Equal(starts, sort.Starts[..(range + 1)]);
        }
    }
}
