namespace Swarmwright.Tests;

public class GeneticSearchTests
{
    [Theory]
    [InlineData(20, 3, 5, 12, 0)]
    [InlineData(16, 2, 4, 10, 4)]
    [InlineData(1, 1, 0, 0, 19)]
    [InlineData(0, 0, 0, 0, 20)]
    public void Survivors_have_as_many_successors_in_the_published_shares_and_the_rest_is_refilled(
        int survivors, int elite, int mutants, int crosses, int refilled)
    {
        var asked = Told([.. Enumerable.Range(1, 20).Select(id => id <= survivors ? id : 0.0)]).Ask(new RandomStream(1));

        Assert.Equal([elite, mutants, crosses, refilled], new[] { "elite", "mutation", "crossover", "random" }.Select(Count));
        Assert.Equal(Enumerable.Range(0, elite).Select(rank => survivors - rank),
            asked.Take(elite).Select(proposal => proposal.Parents[0]));
        Assert.All(asked, proposal => Assert.Equal(proposal.Parents.Where(id => id <= survivors).Distinct(), proposal.Parents));

        int Count(string origin) => asked.Count(proposal => proposal.Origin == origin);
    }

    [Fact]
    public void Parents_are_chosen_in_proportion_to_their_fitness()
    {
        var search = Told([1, 2, 3, 4, -5]);

        var chosen = Enumerable.Range(0, 1000).SelectMany(seed => search.Ask(new RandomStream((ulong)seed)))
            .Where(proposal => proposal.Origin is "mutation" or "crossover").Select(proposal => proposal.Parents[0]).ToList();

        Assert.All(Enumerable.Range(1, 5),
            id => Assert.Equal(id % 5 / 10.0, chosen.Count(parent => parent == id) / (double)chosen.Count, 0.03));
    }

    [Fact]
    public void Dice_are_uniform_and_normal_and_forks_do_not_depend_on_earlier_throws()
    {
        var dice = new RandomStream(5);
        var before = dice.Fork(1).Uniform();

        double[] normal = [.. Enumerable.Range(0, 100_000).Select(_ => dice.Normal())];

        Assert.Equal(0, normal.Average(), 0.01);
        Assert.Equal(1, normal.Average(value => value * value), 0.02);
        Assert.Equal(0.6827, normal.Average(value => Math.Abs(value) < 1 ? 1.0 : 0), 0.005);
        Assert.All(Enumerable.Range(0, 50_000).CountBy(fork => dice.Fork(fork).Below(5)),
            face => Assert.InRange(face.Value, 9_700, 10_300));
        Assert.Equal(before, dice.Fork(1).Uniform());
    }

    [Fact]
    public void The_portable_logarithm_agrees_with_the_system()
    {
        var random = new Random(1);
        double[] values = [1, 2, 0.5, double.Epsilon, double.MaxValue,
            .. Enumerable.Range(0, 2000).Select(_ => Math.Exp(random.NextDouble() * 40 - 38))];

        Assert.All(values, x => Assert.Equal(Math.Log(x), Portable.Log(x), Math.Abs(Math.Log(x)) * 1e-15));
    }

    [Fact]
    public void The_portable_exponential_agrees_with_the_systems()
    {
        var random = new RandomStream(1);
        double[] values = [0, 1, -1, 709, -708, .. Enumerable.Range(0, 2000).Select(_ => random.Between(-40, 40))];

        Assert.All(values, x => Assert.Equal(Math.Exp(x), Portable.Exp(x), Math.Exp(x) * 1e-15));
        Assert.Equal((0, double.PositiveInfinity), (Portable.Exp(-1e300), Portable.Exp(1e300)));
    }

    private static GeneticSearch Told(double[] fitness)
    {
        var search = new GeneticSearch(new Experiment(), new Blank());
        search.Tell([.. fitness.Select((value, index) =>
            new Design(index + 1, 1, "", [], new(new Scene()), new Score(value, "", new Dictionary<string, double>())))]);
        return search;
    }

    private sealed class Blank : IGenome
    {
        public IEnumerable<string> Terms => [];

        public Scene Random(RandomStream dice) => new();

        public Scene Mutate(Scene parent, RandomStream dice) => parent;

        public Scene Cross(Scene first, Scene second, RandomStream dice) => first;

        public Scene Adopt(Scene scene) => scene;
    }
}
