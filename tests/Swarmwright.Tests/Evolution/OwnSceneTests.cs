using System.Text.Json.Nodes;
using Swarmwright.Formats;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

/// <summary>Experiments on a user's own scene.</summary>
public class OwnSceneTests
{
    private const string Mine = """
        seed: 4
        steps: 40
        dt: 0.1
        defaults: { rewrite_every: 12, view_angle: 3.2, random: 0.7, trace_every: 3 }
        agents:
          Leg:
          Twig:
            random: 2
            separation: 1.25
            data: [n = 0]
            rules:
              - { when: [every 6, sees fewer than 3 layers, chance 0.8], do: [build layer, increase n by 2] }
        grammar: [Leg -> Twig Twig, Twig -> Twig Twig (0.4), Twig -> Leg (0.6)]
        start: { agent: Leg, at: [1, 0, 0] }
        site: [{ name: rock, sphere: 1, at: [4, 0, 0] }, { ground: 0 }]
        attractors: [{ point: [0, 9, 0] }]
        picture: { azimuth: 77 }
        limits: { agents: 123456 }
        """;

    private const string Nodes = """
        { seed: 1, steps: 15, agents: { A: { random: 9, cohesion: 0.5 }, B: {} }, start: { agent: A, count: 5, spread: 2 },
          graph: { genotypes: { A: { data: t = 0, rules: [{ do: [steer, reposition, extend trace] }, { when: within 2 of A_i, do: keep 1.5 from A_i }] } } } }
        """;

    private const string Builders = """
        { seed: 1, steps: 60, dt: 0.2, agents: { A: { centering: 0.6, random: 0.3, max_speed: 0.5 } }, start: { agent: A, count: 9, spread: 0.3 },
          cubes: { first: [[0, 0.075, 0]], rules: [{ do: build above }, { when: cube 2 below, do: build east }] } }
        """;

    private const string Plants = """
        { seed: 1, steps: 30, garden: { varieties: { V: { agents: { A: { random: 1 } } } }, actions: { do: plant V at 0 0 0 } } }
        """;

    [Fact]
    public void A_gene_of_defaults_is_read_from_a_type_that_has_no_gene_of_its_own_for_it()
    {
        var experiment = On(Mine, "{ defaults.view_angle: [1, 2], agents.Leg.view_angle: [2.5, 3] }");

        Assert.All(AllDesigns(new Evolution(experiment)), design => Assert.Equal(
            [design.Scene.Agents[1].ViewAngle, design.Scene.Agents[0].ViewAngle],
            experiment.GenesOf(design.Scene).Values.Cast<double>()));
    }

    /// <summary>The pattern is of the paths of the values that may differ from the scene as it is written.</summary>
    [Theory]
    [InlineData(Mine, "{ agents.Twig.separation: [0.5, 2], agents.Leg.edges: { one_of: [4, 8] } }", @"^agents\.(Twig\.separation|Leg\.edges)$")]
    [InlineData(Mine, "{ defaults.random: [0, 1], 'start[0].at.0': [-2, 2], agents.twig.DRIFT.1: [0, 1] }", @"^(agents\.Leg\.random|start\.0\.at|agents\.Twig\.drift)")]
    [InlineData(Mine, "{ agents.Twig.rules: numbers, steps: [20, 30] }", @"^(agents\.Twig\.rules\.0\.(when\.[012]|do\.1)|steps)$")]
    [InlineData(Mine, "{ grammar: free, agents.Leg.rules: free }", @"^(grammar|agents\.Leg\.rules)")]
    [InlineData(Mine, "{ grammar: numbers, agents.Leg.color: { one_of: ['#f00', '#00f'] } }", @"^(grammar\.[12]|agents\.Leg\.color)$")]
    [InlineData(Mine, "{}", @"^(agents\.\w+\.(view_angle|random|separation|rules\.0\.\w+\.\d)|grammar\.[12])$")]
    [InlineData(Nodes, "{ graph.genotypes: free, agents.A.swirl: [-1, 1] }", @"^(graph\.genotypes\.\w\.rules|agents\.A\.swirl)")]
    [InlineData(Builders, "{ cubes.rules: free, start.0.spread: [0.1, 0.4] }", @"^(cubes\.rules|start\.0\.spread)")]
    [InlineData(Plants, "{ garden.varieties.V.agents.A.random: [0, 5] }", @"^garden\.varieties\.V\.agents\.A\.random$")]
    public void What_is_not_varied_is_the_same_in_every_design_and_all_else_varies(string scene, string vary, string pattern)
    {
        var experiment = On(scene, vary, "search: genetic");
        var (written, designs) = (ValuesOf(Scene.Parse(scene)), AllDesigns(new Evolution(experiment)));

        Assert.Equal(("original", 36), (designs[0].Origin, designs.Length));
        Assert.Contains(designs, design => design.Origin == "crossover");
        Assert.All(designs.Where(design => !design.Score.IsRunaway).Select(design => ValuesOf(design.Scene)), values =>
            Assert.All(values.Except(written).Concat(written.Except(values)), changed => Assert.Matches(pattern, changed.Path)));
        Assert.All(
            experiment.GenesOf(experiment.Scene!).Keys,
            gene => Assert.True(designs.DistinctBy(design => experiment.GenesOf(design.Scene)[gene]).Count() > 1, gene));
    }

    [Fact]
    public void The_first_design_is_the_scene_itself() => Assert.Equal(
        Scene.Parse(Mine).Grown().Structure.Hash, new Evolution(On(Mine, "{}")).Step()[0].Score.Hash);

    [Fact]
    public void Numbers_stay_in_their_ranges_and_whole_ones_whole_and_read_back_as_they_were_set()
    {
        var experiment = On(Mine, "{ agents.Twig.rules: numbers, agents.Leg.edges: [3, 6], agents.Leg.sight: [1, 1.5] }");
        var (genome, random) = ((INumericGenome)experiment.CreateGenome(), new RandomStream(1));
        var designs = Enumerable.Range(0, 150).Select(_ => genome.Mutate(genome.Random(random), random)).ToList();

        Assert.Equal(Enumerable.Range(3, 10).Select(steps => (double)steps), Taken("agents.Twig.rules.0.when.0"));
        Assert.Equal([1, 2, 3, 4, 5, 6], Taken("agents.Twig.rules.0.when.1"));
        Assert.Equal([3, 4, 5, 6], Taken("agents.Leg.edges"));
        Assert.All(Taken("agents.Twig.rules.0.when.2"), chance => Assert.InRange(chance, 0.4, 1));
        Assert.All(designs, design => Assert.InRange(design.Agents[0].Sight, 1, 1.5));
        Assert.All(designs, design => Assert.Equal(design.ToYaml(), genome.With(designs[0], genome.NumbersOf(design)).ToYaml()));

        List<double> Taken(string gene) =>
            [.. designs.Select(design => (double)experiment.GenesOf(design)[gene]).Distinct().Order()];
    }

    [Theory]
    [InlineData("{ agents.Twig.seperation: [0, 1] }", "'agents.Twig' has no key 'seperation'; the nearest key is 'separation'")]
    [InlineData("{ agents.Root.sight: [0, 1] }", "'agents' has no name 'Root'")]
    [InlineData("{ start.1.count: [1, 3] }", "from 0 to 0, found '1'")]
    [InlineData("{ cubes.size: [0.1, 1] }", "the scene has no 'cubes'")]
    [InlineData("{ steps.x: [1, 2] }", "'steps' is a whole number, and has no 'x'")]
    [InlineData("{ agents.Twig.view_angle: [0, 180] }", "outside the key's own: it must be at most 7 radians, but is 180")]
    [InlineData("{ agents.Twig.edges: [3.5, 6] }", "needs whole ends")]
    [InlineData("{ agents.Twig.sight: [5, 2] }", "must be below the second")]
    [InlineData("{ agents.Twig.drift: [0, 1] }", "as in 'agents.Twig.drift.1'")]
    [InlineData("{ agents.Twig.edges: { one_of: [4, 99] } }", "must be at most 64")]
    [InlineData("{ agents.Twig.edges: { one_of: [4, 4.0] } }", "a value is repeated")]
    [InlineData("{ site.0.fit: [1, 2] }", "applies only to a mesh")]
    [InlineData("{ agents.Leg.rules: numbers }", "no phrase here has a number")]
    [InlineData("{ site: free }", "only the rules of the scene's model can be free")]
    [InlineData("{ agents.Twig.rules: free, agents.Twig.rules.0: numbers }", "varied already, by 'agents.Twig.rules'")]
    [InlineData("{ agents: { Twig: 1 } }", "write a path as one key, with dots")]
    public void A_variation_that_cannot_work_is_refused_with_its_line(string vary, string cause)
    {
        var error = Assert.Throws<InputException>(() => On(Mine, vary));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(1, error.Line);
    }

    [Theory]
    [InlineData("steps: 133", "steps: the scene has 40 steps of its own")]
    [InlineData("genome: architecture", "genome: would replace the scene")]
    [InlineData("keep_clear: [{ sphere: 2 }]", "keep_clear: is measured in the cells of a 'target'")]
    public void A_key_that_the_scene_would_leave_without_effect_is_refused(string key, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => On(Mine, "{}", key)).Cause);

    /// <summary>
    /// One slab that fills the lower half of the target exactly, in millimeters far from the origin and in meters.
    /// </summary>
    [Theory]
    [InlineData(1000, 50_000)]
    [InlineData(0.01, 0)]
    public void A_target_stands_where_the_scene_has_it_at_any_scale(double unit, double x)
    {
        var experiment = Experiment.Parse(FormattableString.Invariant($$"""
            scene:
              steps: 1
              agents: { A: { trace_every: 0, random: 0.1, max_acceleration: 0, body_size: [{{4 * unit}}, {{unit}}, {{4 * unit}}], rules: { do: build body } } }
              start: { agent: A, at: [{{x}}, {{2.5 * unit}}, 0], velocity: [0, 0, 0] }
            target: { box: [{{4 * unit}}, {{2 * unit}}, {{4 * unit}}], at: [{{x}}, {{3 * unit}}, 0], cells: 250 }
            keep_clear: [{ box: [{{unit}}, {{2 * unit}}, {{unit}}], at: [{{x}}, {{3 * unit}}, 0] }]
            objectives: { fit: 1, material: 1, clear: 1, height: 1 }
            population: 1
            """));

        var terms = new Evolution(experiment).Step()[0].Score.Terms;

        Assert.All([("fit", 0.5), ("material", 0.5), ("clear", 0.5), ("height", 0.25)], term => Assert.Equal(term.Item2, terms[term.Item1], 3));
    }

    [Fact]
    public void A_scene_larger_than_the_usual_budget_is_no_runaway_and_one_that_explodes_is()
    {
        var designs = AllDesigns(new Evolution(On(
            "{ seed: 1, steps: 24, agents: { A: { sight: 0, trace_every: 0, rewrite_every: 2 } }, grammar: A -> A A, start: { agent: A, count: 1, random_speed: 9 }, limits: { work: 1e15 } }",
            "{ agents.A.rewrite_every: [1, 2] }",
            "budget: { work: 1e6 }")));

        Assert.Equal(4096, designs[0].Score.Terms["m_a"] / 2 + 0.5);
        Assert.Contains(designs, design => design.Score.RunawayReason == "it passed the budget of agents");
    }

    [Fact]
    public void A_design_that_cannot_start_is_a_runaway_and_the_run_goes_on()
    {
        var designs = AllDesigns(new Evolution(On(
            "{ steps: 3, agents: { A: {} }, site: [{ sphere: 2, as: container }, { sphere: 1 }] }", "{ site.1.sphere: [1, 4] }", "search: random")));

        Assert.Contains(designs, design => design.Score.RunawayReason?.Contains("the site has no room") == true);
        Assert.Contains(designs, design => !design.Score.IsRunaway);
    }

    [Fact]
    public void From_files_with_a_mesh_it_runs_resumes_without_them_and_lists_its_genes()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["site"]);
        folder.Write("site/wedge.obj", WedgeObj);
        folder.Write("site/mine.yaml", Mine.Replace("sphere: 1,", "mesh: wedge.obj,"));
        folder.Write("better.yaml", """
            { scene: site/mine.yaml, vary: { defaults.random: [0, 3], grammar: free }, objectives: { n_c: -1 }, seed: 2, population: 5, generations: 4 }
            """);
        var local = new Evolution(Source.Open(folder["better.yaml"]).ReadExperiment("scene.steps=30"));
        local.Run();
        Assert.Equal(30, local.Best!.Scene.Steps);
        Assert.Equal(Source.Open(folder["better.yaml"]).ReadExperiment().ToYaml(), Experiment.Load(folder["better.yaml"], MeshFile.Read).ToYaml());

        Evolve("better.yaml", "--set", "scene.steps=30", "--name", "run", "--generations", "2");
        Directory.Delete(folder["site"], recursive: true);
        var report = JsonNode.Parse(Evolve("--resume", "run", "--generations", "4", "--csv", "all.csv", "--json"))!;

        Assert.Equal(local.Best.Score.Hash, (string?)report["best"]!["hash"]);
        Assert.Contains(",n_c,defaults.random,grammar", File.ReadLines(folder["all.csv"]).First());
        Assert.Contains(",0.7,Leg -> Twig Twig; Twig -> Twig Twig (0.4); Twig -> Leg (0.6)", File.ReadLines(folder["all.csv"]).ElementAt(1).Replace("\"", ""));

        string Evolve(params string[] arguments)
        {
            var outcome = Programs.Swarm(folder.Root, ["evolve", "--store", "store.db", .. arguments]);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return outcome.Output;
        }
    }

    [Fact]
    public void A_mistake_in_the_scene_is_reported_at_its_place_in_the_scenes_file()
    {
        using var folder = new TempFolder();
        folder.Write("mine.yaml", "steps: 5\nagents: { A: { sight: -1 } }");
        folder.Write("better.yaml", "scene: mine.yaml");

        Assert.Equal("mine.yaml:2:23", Assert.Throws<InputException>(() => Experiment.Load(folder["better.yaml"])).Place);
    }

    [Fact]
    public void From_code_a_search_finds_the_speed_at_which_a_pole_is_as_high_as_asked()
    {
        var evolution = new Evolution(new Experiment
        {
            Seed = 1,
            Scene = Scene.Parse("{ steps: 20, dt: 0.5, agents: { A: {} } }"),
            Vary = [Variation.Between("agents.A.max_speed", 0, 9)],
            Objectives = [new("miss", -1, grown => Math.Abs(grown.Structure.Agents[0].Position.Y - 37))],
            Generations = 8,
        });
        evolution.Run();

        Assert.Equal(3.7, (double)evolution.Experiment.GenesOf(evolution.Best!.Scene)["agents.A.max_speed"], tolerance: 0.02);
    }

    private static Experiment On(string scene, string vary, string more = "") => Experiment.Parse($$"""
        vary: {{vary}}
        seed: 1
        generations: 3
        population: 12
        objectives: { m_a: 1 }
        {{more}}
        scene:
          {{scene.ReplaceLineEndings("\n  ")}}
        """);

    /// <summary>Every value of a scene, with its path.</summary>
    private static HashSet<(string Path, string Value)> ValuesOf(Scene scene)
    {
        return [.. Flatten(YamlReader.Read(scene.ToYaml(), "design"), "")];

        static IEnumerable<(string, string)> Flatten(Node node, string path) => node switch
        {
            Mapping keys => keys.Entries.SelectMany(entry => Flatten(entry.Value, $"{path}.{entry.Key.Text}")),
            Sequence list => list.Items.SelectMany((item, index) => Flatten(item, $"{path}.{index}")),
            _ => [(path[1..], ((Scalar)node).Text)],
        };
    }
}
