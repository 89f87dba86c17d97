using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class GenomeTests
{
    private static readonly (double Max, Func<AgentType, double> Of)[] Ranges =
    [
        (1, type => type.Cohesion), (1, type => type.Alignment), (1, type => type.Separation), (1, type => type.Centering),
        (1, type => type.Random), (15, type => type.MaxSpeed), (30, type => type.MaxAcceleration), (5, type => type.ViewAngle),
        (10, type => type.Sight), (5, type => type.Crowding),
    ];

    public static TheoryData<GenomeKind> Kinds => [.. Enum.GetValues<GenomeKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Operators_give_valid_scenes_that_read_back_also_from_foreign_parents(GenomeKind kind)
    {
        var (genome, dice) = (Experiments.Small(Experiments.Using(SearchKind.Genetic, kind)).CreateGenome(), new RandomStream(1));
        List<Scene> pool =
        [
            .. Enumerable.Range(0, 10).Select(_ => genome.Random(dice)),
            .. Examples.All.Where(example => example.Kind == ExampleKind.Scene)
                .Select(example => Source.Of(example).ReadScene() with { Seed = 1 })
                .Where(scene => scene.Garden is null)
                .Select(genome.Adopt),
        ];
        for (var i = 0; i < 150; i++)
        {
            pool.Add(i % 2 == 0 ? genome.Mutate(dice.Pick(pool), dice) : genome.Cross(dice.Pick(pool), dice.Pick(pool), dice));
        }

        Assert.All(pool, scene =>
        {
            var text = scene.ToYaml();
            Assert.Equal(text, Scene.Parse(text).ToYaml());
            Assert.Equal(text, genome.Adopt(scene).ToYaml());
            Assert.NotNull(scene.Seed);
        });
    }

    [Fact]
    public void Random_grammars_span_the_published_ranges_and_every_directive()
    {
        var (genome, dice) = (Architecture(), new RandomStream(2));

        var types = Enumerable.Range(0, 200).SelectMany(_ => genome.Random(dice).Agents).ToList();

        Assert.Equal(1000, types.Count);
        Assert.Equal((1, 10), (types.Min(type => type.Rules.Count), types.Max(type => type.Rules.Count)));
        Assert.All(Ranges, range => Assert.InRange(types.Max(range.Of), 0.99 * range.Max, range.Max));
        Assert.All(Ranges, range => Assert.InRange(types.Min(range.Of), 0, 0.01 * range.Max));
        var actions = types.SelectMany(type => type.Rules).SelectMany(rule => rule.Do).Select(action => $"{action}").ToList();
        Assert.Equal(1 / 3.0, Share("focus"), 0.02);
        Assert.Equal(1 / 3.0, Share("spawn") + Share("become") + Share("die"), 0.02);
        Assert.All(
            ["build rod", "build body", "build layer", "place template"], words => Assert.Equal(1 / 12.0, Share(words), 0.01));

        double Share(string start) => actions.Average(action => action.StartsWith(start, StringComparison.Ordinal) ? 1.0 : 0);
    }

    [Fact]
    public void Mutation_changes_half_the_numbers_by_at_most_a_fifth_of_their_range()
    {
        var (genome, dice) = (Architecture(), new RandomStream(3));

        double[] steps =
        [
            .. from parent in Enumerable.Range(0, 100).Select(_ => genome.Random(dice))
               from pair in parent.Agents.Zip(genome.Mutate(parent, dice).Agents)
               from range in Ranges
               select (range.Of(pair.Second) - range.Of(pair.First)) / range.Max,
        ];

        Assert.Equal(0.5, steps.Average(step => step == 0 ? 0.0 : 1), 0.03);
        Assert.Equal(0.2, steps.Max(Math.Abs), 0.001);
        Assert.Equal(0, steps.Average(), 0.005);
    }

    [Theory]
    [InlineData(Crossover.C1)]
    [InlineData(Crossover.C2)]
    public void C2_exchanges_whole_types_and_c1_rules_and_sets_of_flight_values(Crossover crossover)
    {
        var (genome, dice) = (Architecture(new() { Crossover = crossover }), new RandomStream(4));
        var (whole, fromSecond) = (0, 0);
        for (var i = 0; i < 100; i++)
        {
            var (first, second) = (genome.Random(dice), genome.Random(dice));
            foreach (var (a, b, child) in first.Agents.Zip(second.Agents, genome.Cross(first, second, dice).Agents))
            {
                var donor = Flight(child) == Flight(a) ? a : b;
                Assert.Equal(Flight(donor), Flight(child));
                Assert.Subset(Rules(a).Concat(Rules(b)).ToHashSet(), Rules(child).ToHashSet());
                whole += Rules(child).SequenceEqual(Rules(donor)) ? 1 : 0;
                fromSecond += ReferenceEquals(donor, b) ? 1 : 0;
            }
        }

        Assert.InRange(fromSecond, 210, 290);
        Assert.InRange(whole, crossover == Crossover.C2 ? 500 : 0, crossover == Crossover.C2 ? 500 : 50);

        static string Flight(AgentType type) => string.Join(' ', Ranges.Select(range => range.Of(type)));

        static IEnumerable<string> Rules(AgentType type) => type.Rules.Select(rule => $"{rule}");
    }

    private static ArchitectureGenome Architecture(ArchitectureSettings? settings = null) =>
        new(new Experiment { Architecture = settings ?? new() });
}
