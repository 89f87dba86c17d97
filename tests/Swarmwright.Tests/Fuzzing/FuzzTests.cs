using System.Diagnostics;
using System.Globalization;

namespace Swarmwright.Tests;

/// <summary>
/// Gives each reader changed copies of sound inputs. The ordinary run tries a fixed number. <c>scripts/fuzz</c> sets the
/// variables that make it try new ones for a given time.
/// </summary>
public class FuzzTests
{
    private static readonly TimeSpan MaxTimePerInput = TimeSpan.FromSeconds(10);

    private static readonly string? SecondsEach = Environment.GetEnvironmentVariable("FUZZ_SECONDS");

    public static TheoryData<string> Readers => [.. FuzzedReaders.All.Select(reader => reader.Name)
        .Where(name => name.Contains(Environment.GetEnvironmentVariable("FUZZ_READER") ?? ""))];

    [Theory]
    [MemberData(nameof(Readers))]
    public void Each_input_gives_a_result_or_an_error_of_one_line_with_its_place(string name)
    {
        var reader = FuzzedReaders.All.Single(reader => reader.Name == name);
        var seeds = reader.Seeds().ToArray();
        Assert.All(seeds, seed => reader.Read(reader.Pack(seed), name));
        if (SecondsEach is null)
        {
            var refused = Inputs(reader, seeds, new Random(2)).Take(reader.Rounds).Count(input => IsRefused(reader, input));
            Assert.InRange(refused, 1, reader.Rounds - 1);
        }
        else
        {
            var random = new Random(int.Parse(Environment.GetEnvironmentVariable("FUZZ_SEED")!, CultureInfo.InvariantCulture));
            var time = TimeSpan.FromSeconds(double.Parse(SecondsEach, CultureInfo.InvariantCulture));
            RunFor(time, reader, Inputs(reader, seeds, random));
        }
    }

    [Theory]
    [InlineData("scene.yaml", "agents: { A: { color: \"#e8\\n8\" } }", true)]
    [InlineData("a.obj", "v -.5 -.5 -.5\nv .5 -.5 -.5\nv -.5 .5 -.5\nv .5 .5 -.5\nv 4294967295 1 .5\nv .5 -.5 .5\nv -.5 .5 .5\n"
        + "v .5 .5 .5\nf 1 5 7 3\nf 2 4 8 6\nf 1 2 6\nf 1 6 5\nf 1 2 6\nf 1 6 5\nf 1 3 4 2\nf 5 6 8\n", false)]
    public void Inputs_that_once_failed_pass(string name, string text, bool isRefused) => Assert.Equal(
        isRefused, IsRefused(FuzzedReaders.All.Single(reader => reader.Name == name), SampleMeshFiles.Text(text)));

    private static IEnumerable<byte[]> Inputs(FuzzedReader reader, byte[][] seeds, Random random)
    {
        while (true)
        {
            yield return reader.Pack(Mutation.Of(seeds[random.Next(seeds.Length)], seeds[random.Next(seeds.Length)], random));
        }
    }

    private static bool IsRefused(FuzzedReader reader, byte[] input)
    {
        try
        {
            reader.Read(input, reader.Name);
            return false;
        }
        catch (InputException error)
        {
            Assert.StartsWith(reader.Name, error.Message);
            Assert.DoesNotMatch(@"\p{Cc}", error.Message);
            Assert.InRange(error.Message.Length, reader.Name.Length + 10, 2000);
            return true;
        }
    }

    /// <summary>Each input is on the disk while it is read, so the one that fails, hangs or crashes is left there.</summary>
    private static void RunFor(TimeSpan time, FuzzedReader reader, IEnumerable<byte[]> inputs)
    {
        var path = Path.Combine(Directory.CreateDirectory(Checkout.PathOf("artifacts/fuzz")).FullName, reader.Name);
        var (clock, tried, refused) = (Stopwatch.StartNew(), 0, 0);
        using (var file = File.OpenHandle(path, FileMode.Create, FileAccess.Write))
        {
            using var watchdog = new Timer(_ => Environment.FailFast($"{path} takes more than {MaxTimePerInput.TotalSeconds} s"));
            foreach (var input in inputs.TakeWhile(_ => clock.Elapsed < time))
            {
                RandomAccess.Write(file, input, 0);
                RandomAccess.SetLength(file, input.Length);
                watchdog.Change(MaxTimePerInput, Timeout.InfiniteTimeSpan);
                (tried, refused) = (tried + 1, refused + (IsRefused(reader, input) ? 1 : 0));
            }
        }

        File.Delete(path);
        TestContext.Current.TestOutputHelper!.WriteLine($"{tried} inputs, {refused} refused");
    }
}
