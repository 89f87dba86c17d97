using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>What every term must do on every model.</summary>
public class TermContractTests
{
    /// <summary>
    /// Builder lays a template in each of the steps 5 to 20, and its rule fires on the first. Idler has no rule.
    /// </summary>
    private const string Signaling = """
        Builder:
          { max_speed: 0, trace_every: 0, rewrite_every: 0, view_angle: 7,
            rules: [{ when: every 5, do: [place template] }, { when: [at 7, sees template], do: build rod }] },
        Idler: { max_speed: 0, trace_every: 0, rewrite_every: 0 }
        """;

    private const string Both = "[{ agent: Builder }, { agent: Idler, at: [2, 0, 0] }]";

    private static readonly TermSettings Everything = new()
    {
        Target = new Target(),
        Curve = new TargetCurve { Seconds = 2, Sine = new() },
        Latitude = 50,
        KeepClear = [new SiteShape { Box = new Vector3(2, 4, 2) }],
        IsForCubes = true,
        CubeSize = 0.15,
    };

    private static readonly Dictionary<string, Func<Scene>> Samples = new()
    {
        ["grammar"] = () => Example("stigmergy", 60),
        ["garden"] = () => Example("garden", 150),
        ["cubes"] = () => Example("cube-tower", 150),
        ["graph"] = () => Example("graph-traces", 20),
        ["a grammar whose agents all die"] = () => Scene.Parse("{ seed: 1, steps: 5, agents: { A: { rules: [{ do: die }] } } }"),
        ["a garden with no plant"] = () => Scene.Parse("{ seed: 1, steps: 3, garden: {} }"),
        ["a graph with passive nodes"] = () => Scene.Parse("""
            seed: 2
            steps: 3
            agents: { Seeker: { sight: 20, view_angle: 7 }, Stone: {} }
            graph: { genotypes: { Seeker: { rules: [{ when: [sees Stone_i], do: [reposition] }] } } }
            start: [{ agent: Seeker }, { agent: Stone, count: 5, spread: 2 }]
            """),
    };

    /// <summary>With every section that a term needs.</summary>
    private static Scene Designed(Scene scene) => scene with
    {
        Units = LengthUnit.Cm,
        Place = new PlaceSettings { Weather = SampleWeather.Source },
        Sun = new SunSettings { On = new() { Size = [20, 20] }, When = [new() { Date = "06-21", To = "06:00" }], Points = 8 },
        Frame = new FrameSettings { Loads = [new Load { At = default(Vector3), Force = -Vector3.UnitY }] },
        People = new PeopleSettings
        {
            Places = [new Destination { Name = "gate", At = new(-500, 0, 0) }, new Destination { Name = "up", Above = 10 }],
            Routines = [new Routine { Count = 2, Visit = ["gate", "up"] }],
        },
    };

    public static TheoryData<string> Models => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_term_is_finite_and_in_its_range_and_watching_changes_nothing(string model)
    {
        var (scene, terms) = (Designed(Samples[model]()), Catalog.BuiltIn.All<Term>());
        var (often, once) = (Watching(), Watching());
        while (!often.Simulation.IsFinished)
        {
            if (often.Simulation.StepsDone % 25 == 0 || often.Simulation.StepsDone == scene.Steps - 1)
            {
                Assert.All(terms, term => AssertInRange(term, often));
            }

            often.Step();
            once.Step();
        }

        Assert.All(terms, term => Assert.Equal((term.Name, AssertInRange(term, once)), (term.Name, often.Read(term))));
        Assert.Equal(scene.Grown().Structure.Hash, often.Simulation.Structure.Hash);

        Probe Watching()
        {
            var probe = new Probe(new Simulation(scene, threads: 1), Everything);
            terms.ToList().ForEach(probe.Watch);
            return probe;
        }

        static double AssertInRange(Term term, Probe probe)
        {
            var value = probe.Read(term);
            Assert.True(
                double.IsFinite(value) && value >= term.Min && value <= term.Max,
                $"{term.Name} is {value} after step {probe.Simulation.StepsDone}");
            return value;
        }
    }

    [Theory]
    [InlineData($"agents: {{ {Signaling} }}, start: {Both}")]
    [InlineData($"garden: {{ varieties: {{ Sign: {{ agents: {{ {Signaling} }}, start: {Both} }} }}, "
        + "actions: [{ step: 0, do: [plant Sign at 0 0 0] }] }")]
    public void A_grammar_has_the_same_activity_alone_and_planted(string keys)
    {
        var probe = new Probe(Scene.Parse($"{{ seed: 1, steps: 20, {keys} }}").Grown());

        Assert.Equal((1 / 2.0, 1 / 4.0), (probe.Read("r_a"), probe.Read("r_t")));
    }

    [Fact]
    public void No_two_entries_of_a_kind_share_a_name_and_every_kind_names_an_entry()
    {
        Assert.Distinct(Catalog.BuiltIn.All<Term>().Select(term => term.Name.ToUpperInvariant()));
        Assert.Distinct(Catalog.BuiltIn.All<SearchEntry>().Select(search => search.Name.ToUpperInvariant()));
        Assert.All(Enum.GetValues<SearchKind>(), kind => Assert.NotNull(new Experiment { Search = kind }.SearchEntry));
        Assert.All(Enum.GetValues<GenomeKind>(), kind => Assert.NotNull(new Experiment { Genome = kind }.GenomeEntry));
    }

    private static Scene Example(string name, int steps) => Source.Open(name).ReadScene("seed=1", $"steps={steps}");
}
