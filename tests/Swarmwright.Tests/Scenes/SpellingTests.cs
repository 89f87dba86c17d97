using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>Numbers, merged keys and mistaken keys are read as they are meant, or refused with help.</summary>
public sealed class SpellingTests
{
    private const string OneType = "\nagents: { A: {} }";

    [Theory]
    [InlineData("0x20", 32)]
    [InlineData("0XfF", 255)]
    [InlineData("0o17", 15)]
    [InlineData("0b1_0001", 17)]
    [InlineData("1_500", 1500)]
    [InlineData("12.0", 12)]
    public void A_whole_number_may_have_any_of_YAMLs_spellings(string text, int steps) =>
        Assert.Equal(steps, Scene.Parse($"steps: {text}{OneType}").Steps);

    [Fact]
    public void Hexadecimal_keeps_every_bit_of_a_seed_and_works_in_vectors_and_phrases()
    {
        var scene = Scene.Parse("""
            seed: 0x7ffffffffffffffd
            agents: { A: { drift: [-0x10, 0, 0], rules: { when: every 0xa, do: die } } }
            """);

        Assert.Equal(
            (long.MaxValue - 2, -16f, "every 10"),
            (scene.Seed!.Value, scene.Agents[0].Drift.X, $"{scene.Agents[0].Rules[0].When[0]}"));
    }

    [Theory]
    [InlineData("steps: 2.000" + OneType)]
    [InlineData("steps: 2,000" + OneType)]
    [InlineData("agents: { A: { energy: 2,000 } }")]
    [InlineData("agents: { A: { rules: { when: every 30.000, do: die } } }")]
    public void A_thousands_separator_in_a_scene_is_refused_by_name(string yaml) =>
        Assert.Matches("separator.*thousands|thousands.*separator", Refusal(() => Scene.Parse(yaml)));

    [Theory]
    [InlineData("steps=1,000,2,000")]
    [InlineData("dt=0,02,0,06")]
    public void A_sweep_does_not_cut_a_number_at_its_comma(string sweep) =>
        Assert.Contains("commas part the values", Refusal(() => SweepAxis.Parse(sweep)));

    [Theory]
    [InlineData("agents: { <<: { Bee: { sight: 7 } }, bee: { sight: 9 } }")]
    [InlineData("agents: { <<: [{ bee: { sight: 9 } }, { bee: { sight: 1 }, Bee: { sight: 7 } }] }")]
    public void A_merge_keeps_names_that_differ_in_letter_case(string yaml) =>
        Assert.Equal([("bee", 9), ("Bee", 7)], Scene.Parse(yaml).Agents.Select(type => (type.Name, (int)type.Sight)));

    [Theory]
    [InlineData("{ <<: { SIGHT: 1 }, sight: 4 }")]
    [InlineData("{ <<: [{ Sight: 4 }, { sight: 1 }] }")]
    [InlineData("{ <<: { <<: { sight: 1 }, Sight: 4 } }")]
    [InlineData("{ <<: { sight: 1 }, Sight: 2 }", "agents.A.sight=4")]
    public void A_key_still_overrides_a_merged_one_in_any_letter_case(string type, params string[] changes) =>
        Assert.Equal(4, SceneDocument.Kind.Read($"agents: {{ A: {type} }}", "s", null, changes).Agents[0].Sight);

    [Fact]
    public void An_objective_overrides_a_merged_one_in_any_letter_case() =>
        Assert.Equal(2, Assert.Single(ReadExperiment("objectives: { <<: { FIT: 1 }, fit: 2 }").Objectives).Weight);

    [Theory]
    [InlineData("dimensions: 2" + OneType, "expected 'format', ")]
    [InlineData("agents: { A: { wings: 2 } }", "'sight', ")]
    [InlineData("agents: { A: { speed: 2 } }", "the nearest valid key is 'max_speed'")]
    [InlineData("agents: { A: { colour: red } }", "the nearest valid key is 'color'")]
    [InlineData("agents: { A: {}, B: {} }\nstart: { agent: C }", "expected 'A' or 'B'")]
    public void A_nearest_name_is_offered_only_where_it_is_near(string yaml, string help)
    {
        var message = Refusal(() => Scene.Parse(yaml));

        Assert.Contains(help, message);
        Assert.Equal(help.Contains("nearest"), message.Contains("nearest"));
    }

    [Fact]
    public void A_position_in_what_is_not_written_as_a_list_is_not_taken_for_a_decimal_comma() => Assert.EndsWith(
        "leave the position out",
        Refusal(() => SceneDocument.Kind.Read("start: { agent: A }" + OneType, "s", null, ["start.0.count=3"])));

    [Theory]
    [InlineData("picture:\n  background: white\nagents:\n  A:\n    drift: [0, 1, 0]\n\tsight: 2", 6)]
    [InlineData("agents:\n  A: { sight: 2 }\n\tB: {}", 3)]
    public void A_tab_after_a_line_with_brackets_is_named_as_the_cause(string yaml, int line) =>
        Assert.Contains($":{line}:1: a tab indents this line", Refusal(() => Scene.Parse(yaml)));

    [Fact]
    public void An_example_that_is_like_none_points_to_the_list() =>
        Assert.EndsWith("`swarm examples` lists the examples", Refusal(() => Source.Open("zeppelin")));

    [Fact]
    public void A_site_in_an_experiment_points_to_the_keys_that_take_shapes()
    {
        const string Help = "under 'target'.*under 'keep_clear'";

        Assert.Matches(Help, Refusal(() => ReadExperiment("generations: 2\nSite: [{ ground: 0 }]")));
        Assert.Matches(Help, Refusal(() => Source.Open("tower").ReadExperiment("site.0.sphere=3")));
    }

    [Theory]
    [InlineData("tree", "start.0.at=[0, 0, -40000]", "start.0 lies 40,000 from the origin")]
    [InlineData("graph-boids", "start.0.at=[431000, 0, 5800000]", "rounded to 0.5 ")]
    [InlineData("garden", "garden.actions=[{ do: plant willow at 90000 0 0 }]", "the plant 'willow' lies 90,000")]
    [InlineData("tree", "start.0.at=[900, 0, 900]", null)]
    public void A_start_too_far_from_the_origin_gets_a_warning(string example, string change, string? warning)
    {
        var warnings = Source.Open(example).ReadScene(change).FindWarnings().Where(text => text.Contains("origin")).ToList();

        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, text => Assert.Contains(warning!, text));
    }

    [Fact]
    public void A_scene_in_millimeters_may_start_as_many_times_farther_out() => Assert.Empty(
        Scene.Parse("agents: { A: { max_speed: 2000 } }\nstart: { agent: A, at: [900000, 0, 0] }").FindWarnings());

    private static Experiment ReadExperiment(string yaml) => ExperimentDocument.Kind.Read(yaml, "e", null, []);

    private static string Refusal(Func<object> read) => Assert.Throws<InputException>(read).Message;
}
