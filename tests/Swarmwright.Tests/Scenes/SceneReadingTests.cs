using System.Text;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class SceneReadingTests
{
    [Theory]
    [InlineData("agents:\n  A: { sihgt: 2 }", "2:8", "nearest valid key is 'sight'")]
    [InlineData("step: 3\nagents: { A: {} }", "1:1", "'steps'")]
    [InlineData("agents:\n  A:\n    sight: 1\n    sight: 2", "4:5", "repeated")]
    [InlineData("agents:\n  A:\n    sight: 1\n    Sight: 2", "4:5", "repeated")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - A -> A X", "3:5", "'X' is not defined")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - Z -> A", "3:5", "'Z' is not defined")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - A = A", "3:5", "'A -> A B'")]
    [InlineData("agents: { A: {} }\nstart:\n  - { agent: B }", "3:14", "'B' is not defined")]
    [InlineData("agents: { A: {} }\nstart:\n  - { count: 2 }", "3:5", "'agent' is missing")]
    [InlineData("agents: { A: {} }\nstart:\n  - { agent: A, count: 999999999 }", "3:24", "limits.agents")]
    [InlineData("agents:\n  A: { toward: { Q: { cohesion: 1 } } }", "2:21", "'Q' is not defined")]
    [InlineData("agents:\n  A: { sight: -1 }", "2:15", "at least 0")]
    [InlineData("defaults: { sight: -1 }\nagents:\n  A: { sight: 1 }", "1:20", "at least 0")]
    [InlineData("defaults:\n  rules: { do: spawn Q }\nagents:\n  A: {}", "2:16", "'Q' is not defined")]
    [InlineData("agents:\n  A: { sight: .nan }", "2:15", "expected a number")]
    [InlineData("agents:\n  A: { sight: NaN }", "2:15", "expected a number")]
    [InlineData("agents:\n  A: { sight: 1e999 }", "2:15", "expected a number")]
    [InlineData("agents:\n  A:\n    sight: 3,5", "3:12", "point")]
    [InlineData("agents:\n  A: { sight: 3,5 }", "2:17", "point")]
    [InlineData("agents:\n  A: { edges: 2.5 }", "2:15", "whole number")]
    [InlineData("agents:\n  A: { center: [1, 2] }", "2:16", "three numbers")]
    [InlineData("agents:\n  A: { steering: fast }", "2:18", "weighted, thrust or linear")]
    [InlineData("agents:\n  A:\n    color: #e88", "3:11", "needs quotes")]
    [InlineData("agents:\n  A: { color: pink }", "2:15", "#e88")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - A -> A (0.6)\n  - A -> (0.6)", "4:5", "add up to 1.2")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - A -> A (1.5)", "3:5", "from 0 to 1")]
    [InlineData("agents: { A: {} }\ngrammar:\n  - A -> A (NaN)", "3:5", "from 0 to 1")]
    [InlineData("agents:\n  A:\n    rules:\n      - do: [biuld rod]", "4:14", "expected become, build, carve, connect, die")]
    [InlineData("agents:\n  A:\n    rules:\n      - { when: [sees ghost], do: [die] }", "4:18", "found 'ghost'")]
    [InlineData("agents:\n  A:\n    rules:\n      - { when: [sees site roof], do: [die] }", "4:18", "'roof'")]
    [InlineData("agents:\n  A:\n    rules:\n      - { when: [every 0], do: [die] }", "4:18", "1 or more")]
    [InlineData("agents: { A: {} }\nsite:\n  - { box: [1, 1, 1], sphere: 2 }", "3:5", "exactly one")]
    [InlineData("agents: { A: {} }\nsite:\n  - { mesh: house.stl }", "3:13", "MeshFile.Read")]
    [InlineData("agents: { A: {} }\nattractors:\n  - { pull: 2 }", "3:5", "point or a curve")]
    [InlineData("format: 2\nnew_key: 1", "1:9", "newer Swarmwright")]
    [InlineData("", "1:1", "empty")]
    [InlineData("# only a comment\n", "1:1", "empty")]
    [InlineData("- a\n- b", "1:1", "found a list")]
    [InlineData("steps: 5", "1:1", "'agents' is missing")]
    [InlineData("agents: {}", "1:9", "at least one")]
    [InlineData("agents:\n  A: { center: [1, 2, 3 }\n", "2:16", "not closed")]
    [InlineData("agents: { A: {} }\nstart: [\n", "2:8", "not closed")]
    [InlineData("agents:\n  A:\n    sight: 1\n    radius:0.8\n    edges: 3", "4:11", "space after the colon")]
    [InlineData("steps: 1\nseed:\u00A01\nagents: { A: {} }", "2:6", "no-break space")]
    [InlineData("```yaml\nagents: { A: {} }\n```", "1:1", "Markdown")]
    [InlineData("background: x\nagents: { A: {} }", "1:1", "belongs under 'picture'")]
    [InlineData("agents:\n  A: { view_angle: 120 }", "2:20", "radians")]
    [InlineData("agents:\n\tA: {}", "2:1", "tab")]
    [InlineData("agents: { A: {} }\n---\nsteps: 2", "2:1", "second document")]
    [InlineData("agents: &loop { A: *loop }", "1:20", "no anchor")]
    public void A_mistake_gets_one_line_with_its_place_and_cause(string yaml, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse(yaml));

        Assert.StartsWith($"scene:{place}: ", error.Message);
        Assert.Contains(cause, error.Message);
        Assert.DoesNotContain('\n', error.Message);
    }

    [Fact]
    public void Text_past_the_limits_is_refused()
    {
        var bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n"));

        Assert.Contains("aliases expand", Assert.Throws<InputException>(() => Scene.Parse(bomb)).Message);
        Assert.Contains("64 deep", Assert.Throws<InputException>(() => Scene.Parse("a: " + new string('[', 1_000_000))).Message);
        Assert.Contains("5 MB", Assert.Throws<InputException>(() => Scene.Parse(new string('#', 6 << 20))).Message);
    }

    [Fact]
    public void A_scene_built_in_code_gets_the_same_checks()
    {
        var scene = new Scene { Agents = [new AgentType { Sight = double.NaN }] };
        var rule = new Rule { When = [TimerCondition.Every(0)], Do = [new DieAction()] };

        Assert.Equal("agents.A.sight", Assert.Throws<InputException>(() => new Simulation(scene)).Place);
        Assert.Equal(
            "agents.A.rules.0.when.0",
            Assert.Throws<InputException>(() => new Simulation(scene with { Agents = [new AgentType { Rules = [rule] }] }))
                .Place);
    }

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void A_file_gives_the_same_scene_however_it_was_saved(string name, bool mark, string newline)
    {
        const string Text = "# Für Zoë – a tree\nseed: 1\nagents:\n  Äst: { separation: 1 }\ngrammar:\n  - Äst -> Äst Äst\n";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["a.YAML"],
            [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text.ReplaceLineEndings(newline))]);

        Assert.Equal(Scene.Parse(Text).ToYaml(), Scene.Load(folder["a.YAML"]).ToYaml());
    }

    [Theory]
    [InlineData("""{"agents": {"A": {"sight": 2, "steering": "thrust", "rules": [{"do": ["build rod"]}]}}}""")]
    [InlineData("Agents: { A: { SIGHT: 2.0, Steering: Thrust, rules: { do: Build  ROD } } }")]
    [InlineData("defaults: { sight: 9, steering: thrust, rules: [{ do: [build rod aligned] }] }\nagents:\n  A: { sight: 2e0 }")]
    [InlineData(
        "---\ndefaults: &d { sight: 2 }\nagents: { A: { <<: *d, steering: thrust, color: null, rules: { do: build rod } } }\n...\n")]
    public void Other_spellings_give_the_same_scene(string yaml) => Assert.Equal(
        "format: 1\nsteps: 1300\nagents:\n  A:\n    steering: thrust\n    sight: 2\n    rules:\n      - {do: [build rod]}\n",
        Scene.Parse(yaml).ToYaml());

    [Fact]
    public void Overrides_reach_every_kind_of_key()
    {
        var scene = Source.Open("tree").ReadScene(
            "seed=9007199254740993", "agents.B.color=#123", "start.0.count=4", "start[1]={agent: B}", "grammar.0=A -> B",
                "picture.width=99");

        Assert.Equal((9007199254740993, new Rgb(0x11, 0x22, 0x33), 99), (scene.Seed, scene.Agents[1].Color, scene.Picture.Width));
        Assert.Equal([("A", 4), ("B", 1)], scene.Start.Select(group => (group.Agent, group.Count)));
        Assert.Equal("A -> B", scene.Grammar[0].ToString());
    }

    [Theory]
    [InlineData("a")]
    [InlineData("null")]
    [InlineData("1.5")]
    [InlineData("=SUM(A1)")]
    [InlineData("<b>\"it's\"</b>,")]
    [InlineData("#木:")]
    public void Any_name_is_written_so_that_it_reads_back(string name)
    {
        var scene = Scene.Parse(new Scene
        {
            Agents = [new AgentType { Name = name, Rules = [new Rule { Do = [new SpawnAction([name])] }] }, new AgentType()],
            Grammar = [new Production(name, [name, "A", name])],
            Start = [new StartGroup { Agent = name }],
        }.ToYaml());

        Assert.Equal([name, name, name],
            [scene.Agents[0].Name, scene.Start[0].Agent, scene.Agents[0].Rules[0].Do[0].Offspring[0]]);
        Assert.Equal([name, "A", name], scene.Grammar[0].To);
    }

    [Fact]
    public void Damaged_text_gives_a_scene_or_an_input_error_and_nothing_else()
    {
        var random = new Random(1);
        var sources = Examples.All.Where(example => example.Kind == ExampleKind.Scene).Select(Source.Of).ToList();
        string[] pieces = ["[", "]", "{", "}", ":", ",", "\n", "\t", "- ", "&a ", "*a", "\"", "'", "? ", "!!", "|", "\\U", "-1",
            "1e40", "%", "\uD800", "<<: "];
        var refused = 0;
        for (var trial = 0; trial < 3000; trial++)
        {
            var source = sources[random.Next(sources.Count)];
            var text = source.Text;
            for (var edit = random.Next(3); edit >= 0; edit--)
            {
                var at = random.Next(text.Length - 4);
                text = text.Remove(at, random.Next(4)).Insert(at, pieces[random.Next(pieces.Length)]);
            }

            var error = Record.Exception(() => Scene.Parse(text, _ => new TriangleMesh([default], [0, 0, 0])).FindWarnings());
            Assert.True(error is null or InputException { Line: > 0 }, $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1000, 2999);
    }
}
