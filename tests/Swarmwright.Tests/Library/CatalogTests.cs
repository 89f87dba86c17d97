namespace Swarmwright.Tests;

/// <summary>An entry is declared once, and all else is derived.</summary>
public class CatalogTests
{
    private const string Text = """
        seed: 1
        steps: 4
        dt: 1
        defaults: { lift: 2 }
        agents:
          A: { trace_every: 0, max_speed: 50, data: [marks = 0], rules: [{ when: [above 3], do: [mark 5] }] }
        start: [{ agent: A, velocity: [0, 0, 0] }]
        """;

    private static readonly Catalog Mine = Catalog.BuiltIn.With(
        "mine",
        new Urge("lift", "Weight of the urge upward.", _ => Vector3.UnitY) { More = "rises faster", Less = "rises slower" },
        new ConditionEntry("above DISTANCE", "above 3", "It is higher.", (agent, numbers) => agent.Position.Y > numbers[0]),
        new ActionEntry("mark NUMBER", "mark 5", "Builds a body for energy.", (agent, numbers) =>
        {
            agent["marks"]++;
            agent.Build(ElementKind.Body);
            agent.Spend(numbers[0] * agent["marks"]);
        }));

    private const string AllThatPhrasesName = """
        units: m
        site: [{ name: massing, box: [8, 20, 8], as: landmark }, { name: wall, box: [1, 1, 1], at: [3, 0, 0], as: landmark }]
        frame: { material: timber }
        place: { latitude: 40, longitude: 0 }
        sun: { on: { size: [2, 2] }, when: [{ date: 06-21 }], points: 4 }
        people: { places: { gate: [0, 0, 5], bench: [2, 0, 2] }, routines: [{ visit: [gate, bench] }] }
        """;

    public static TheoryData<string> BuiltInExamples =>
        [.. Catalog.BuiltIn.All<IPhraseEntry>().SelectMany(entry => entry.Usages).Select(usage => usage.Example)];

    [Theory]
    [MemberData(nameof(BuiltInExamples))]
    public void Every_example_of_a_built_in_phrase_reads_back_and_runs_in_both_kinds_of_grammar(string example)
    {
        var entry = Catalog.BuiltIn.All<IPhraseEntry>().Single(known => known.Usages.Any(usage => usage.Example == example));
        var phrase = entry.Read(example);
        var rule = phrase is Condition ? $"{{ when: [{example}], do: [die] }}" : $"{{ do: [{example}] }}";

        Assert.Equal(phrase.ToString(), Phrases.Parse(entry.Phrase, phrase.ToString()!, Catalog.BuiltIn).ToString());
        var own = $"data: [time = 0, story = 1], rules: [{rule}]";
        Assert.Equal(3, Scenes.Plain($"agents: {{ A: {{ {own} }}, B: {{}} }}\n{AllThatPhrasesName}").After(3).StepsDone);
        Assert.Equal(
            3, GraphScenes.Start(
                $"A: {{ {own.Replace("become A B", "become B A")} }}", GraphScenes.Row("A0 B1"), AllThatPhrasesName)
                .After(3).StepsDone);
    }

    [Fact]
    public void Entries_of_an_extension_run_from_a_file()
    {
        var grown = Scene.Parse(Mine, Text).Grown();

        // From rest at an acceleration of 2, the height is t². Steps 3 and 4 begin above 3.
        Assert.Equal([9, 16], grown.Structure.Elements.Select(body => body.Position.Y));
        Assert.Equal(100 - 5 - 10, grown.Agent(0).Energy);
        Assert.Empty(grown.Scene.FindWarnings());
    }

    [Fact]
    public void They_run_in_a_genotype_too()
    {
        var scene = Scene.Parse(Mine, """
            steps: 4
            dt: 1
            agents: { A: { lift: 2, max_speed: 50 } }
            graph: { genotypes: { A: { data: marks = 0, rules: [{ do: [steer, reposition] }, { when: not above 3, do: mark 1 }] } } }
            start: [{ agent: A, velocity: [0, 0, 0] }]
            """);

        Assert.Equal([2, 6], scene.Grown().Structure.Elements.Select(body => body.Position.Y));
    }

    [Theory]
    [InlineData("agents: { A: { lift: 1 } }")]
    [InlineData("agents: { A: { rules: { when: above 1, do: die } } }")]
    [InlineData("agents: { A: {} }\ngraph: { genotypes: { A: { rules: { do: mark 1 } } } }")]
    [InlineData("garden: { varieties: { V: { agents: { A: { lift: 1 } } } } }")]
    public void A_written_scene_names_the_extension_that_it_needs(string yaml)
    {
        var written = Scene.Parse(Mine, yaml).ToYaml();

        var error = Assert.Throws<InputException>(() => Scene.Parse(written));
        Assert.Equal(
            (2, true), (error.Line, error.Cause.StartsWith("this scene needs the extension 'mine'", StringComparison.Ordinal)));
        Assert.Equal(written, Scene.Parse(Mine, written).ToYaml());
    }

    [Fact]
    public void One_that_uses_no_entry_of_an_extension_does_not_need_it() =>
        Assert.DoesNotContain("extensions", Scene.Parse(Mine, "agents: { A: { lift: 0, swirl: 1 } }").ToYaml());

    [Fact]
    public void An_export_says_which_extension_is_missing()
    {
        using var folder = new TempFolder();
        Scene.Parse(Mine, Text).Grown().Structure.Save(folder["mine.glb"]);

        Assert.Contains(
            "needs the extension 'mine'", Assert.Throws<InputException>(() => SceneFiles.Open(folder["mine.glb"])).Cause);
    }

    [Fact]
    public void Weights_and_distances_scale_with_the_scene()
    {
        var grown = Similarity.Scaled(Scene.Parse(Mine, Text), size: 10, steps: 1, dt: 0.5).Grown();

        Assert.Equal([90, 160], grown.Structure.Elements.Select(body => body.Position.Y));
    }

    [Fact]
    public void An_urge_mutates_where_it_is_set_and_is_worded_as_its_entry_says()
    {
        var (with, without) = (Scene.Parse(Mine, Text), Scene.Parse(Mine, "agents: { A: {} }"));

        Assert.Contains(Changes(with), text => text.StartsWith("A rises slower: lift 2 → ", StringComparison.Ordinal));
        Assert.Equal(Changes(Scene.Parse("agents: { A: {} }")), Changes(without));

        static List<string> Changes(Scene parent) =>
        [
            .. Enumerable.Range(0, 30).Select(seed => Breeder.Mutate(parent, new RandomStream((ulong)seed), strength: 1))
                .SelectMany(child => Differences.Between(parent, child)).Select(change => change.Text),
        ];
    }

    [Fact]
    public void The_released_table_of_genes_has_not_changed() => Assert.Equal(
        "random centering alignment cohesion separation max_speed max_acceleration sight crowding view_angle rewrite_every "
            + "trace_every energy_loss radius edges",
        string.Join(' ', BasicGene.Version1.Select(gene => gene.Field.Name)));

    [Theory]
    [InlineData("{ lift: 2e6 }", "lift: must be at most 1,000,000")]
    [InlineData("{ lfit: 1 }", "'lift'")]
    [InlineData("{ rules: { when: above -1, do: die } }", "in 'above -1', expected a distance from 0 to 1e6")]
    [InlineData("{ rules: { do: mark } }", "expected 'mark NUMBER', as in 'mark 5'")]
    public void A_mistake_in_their_use_is_named(string type, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Scene.Parse(Mine, $"agents: {{ A: {type} }}")).Cause);

    [Fact]
    public void An_urge_that_is_set_in_code_must_be_in_the_catalog_and_give_a_finite_direction()
    {
        var scene = new Scene { Agents = [new AgentType { Urges = new Dictionary<string, double> { ["odd"] = 1 } }] };
        var catalog = Catalog.BuiltIn.With("odd", new Urge("odd", "Divides by zero.", agent => agent.Position / 0));

        Assert.Equal("agents.A.odd", Assert.Throws<InputException>(() => new Simulation(scene)).Place);
        Assert.Contains("not finite", Assert.Throws<InputException>(() => (scene with { Catalog = catalog }).Grown()).Cause);
    }

    [Fact]
    public void An_entry_hides_a_built_in_one_but_not_that_of_another_extension()
    {
        var still = new Urge("swirl", "Does nothing.", _ => Vector3.Zero);
        var catalog = Catalog.BuiltIn.With("one", still);

        Assert.Equal("Does nothing.", Assert.Single(catalog.All<Urge>(), urge => urge.Name == "swirl").Meaning);
        Assert.Contains("'one' has 'swirl'", Assert.Throws<ArgumentException>(() => catalog.With("two", still)).Message);
    }

    [Fact]
    public void An_entry_that_no_file_could_name_is_refused()
    {
        Assert.All(["sight", "My Urge"], name => Assert.Throws<ArgumentException>(() => new Urge(name, "No.", _ => default)));
        Assert.All(
            [("NUMBER high", "1 high"), ("near NODE", "near A_0"), ("every STEPS times", "every 0.5 times")],
            entry => Assert.Throws<ArgumentException>(() => new ConditionEntry(entry.Item1, entry.Item2, "No.", (_, _) => true)));
    }
}
