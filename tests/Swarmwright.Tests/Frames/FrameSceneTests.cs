namespace Swarmwright.Tests;

public sealed class FrameSceneTests : IDisposable
{
    /// <summary>A post of 3 m at survey coordinates with Z up, pushed north at its top.</summary>
    private const string Post = """
        seed: 1
        steps: 3
        dt: 1
        units: m
        up: z
        origin: [2683000, 1247000, 400]
        agents: { A: { radius: 0.05, trace_every: 1, rewrite_every: 0, max_speed: 1, max_acceleration: 0 } }
        start: [{ agent: A, velocity: [0, 0, 1] }]
        frame:
          material: Steel
          self_weight: false
          loads: [{ at: [2683000, 1247000, 403], force: [0, 2, 0] }]
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Score_gives_the_terms_and_writes_tables_in_the_scenes_coordinates()
    {
        folder.Write("post.yaml", Post);

        var scored = folder.Json("score", "post.yaml", "--members", "m.csv", "--joints", "j.CSV");

        var (terms, inertia) = (scored["terms"]!, Math.PI * Math.Pow(0.05, 4) / 4);
        Assert.Equal(1, (double)terms["deflection"]! / (1000 * 2000 * 27 / (3 * 210e9 * inertia)), 0.01);
        Assert.Equal((3, 1, 1, 0),
            ((int)terms["members"]!, (int)terms["free_ends"]!, (int)terms["longest_member"]!, (int)terms["unsupported"]!));
        Assert.Equal(("kg", 1e9), ((string)scored["units"]!["mass"]!, (double)terms["buckling"]!));
        var (members, joints) = (File.ReadAllLines(folder["m.csv"]), File.ReadAllLines(folder["j.CSV"]));
        Assert.StartsWith("id,from,to,length,", members[0]);
        Assert.StartsWith("0,0,1,1,A,round,100,100,0,61.65376,true,0,2,6,0,", members[1]);
        Assert.Equal("0,2683000,1247000,400,1,fixed,0,0,0,0,-2,0,6,0,0", joints[1]);
        Assert.Matches(@"^3,2683000,1247000,403,1,,0,17\.4\d+,0,,,,,,$", joints[^1]);
        Assert.Contains("no building code's proof", folder.Swarm("score", "post.yaml").Output);
        Assert.Matches("--members: the scene has no `frame`", folder.Swarm("score", "tree", "--members", "t.csv").Error);
    }

    [Theory]
    [InlineData("utilization: { min: 0.1 }")]
    [InlineData("deflection: { max: 1e9 }")]
    [InlineData("buckling: { max: 100 }")]
    public void A_frame_that_fails_meets_no_limit_and_the_run_goes_on(string limit)
    {
        var experiment = Experiment.Parse($$"""
            seed: 1
            generations: 2
            population: 4
            vary: { steps: [1, 2] }
            objectives: { mass: -1 }
            require: { {{limit}} }
            scene:
              {{Post.ReplaceLineEndings("\n  ")}}
            """);
        var evolution = new Evolution(experiment);

        evolution.Run();

        Assert.Equal((false, false), (evolution.Best!.Score.IsFeasible, evolution.Best.Score.IsRunaway));
        var card = Scorecard.Of(new Simulation(evolution.Best.Scene), experiment);
        Assert.StartsWith("the frame fails: the load at [2683000, 1247000, 403] is ", card.Problems[0]);
        Assert.Equal(3 - evolution.Best.Scene.Steps, card.Terms["load_gap"], 1e-6);
    }

    [Theory]
    [InlineData("frame: {}", "a frame needs to know how large the scene is; give it `units`")]
    [InlineData("units: m\nframe: { material: oak }", "expected timber, steel, aluminum, pla or keys and values, found 'oak'")]
    [InlineData("units: m\nframe: { material: { modulus: 1 } }", "the key 'shear_modulus' is missing")]
    [InlineData("units: m\nframe: { material: { modulus: 2.1e11, shear_modulus: 1, density: 1, strength: 1 } }", "MPa")]
    [InlineData("units: m\nframe: { supports: [{ pinned: true }] }", "a support needs either `at` or `site`")]
    [InlineData("units: m\nsite: [{ name: wall, sphere: 1 }]\nframe: { supports: [{ site: wal }] }",
        "the nearest name is 'wall'")]
    [InlineData("units: m\nframe: { loads: [{ force: [0, 1, 0] }] }", "a force needs `at`")]
    [InlineData("units: m\nframe: { loads: [{ pressure: 1, wind: [1, 0, 0] }] }", "exactly one of force, pressure and wind")]
    public void Bad_settings_are_refused_at_their_line(string yaml, string cause)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse($"agents: {{ A: {{}} }}\n{yaml}"));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(yaml.Split('\n').Length + 1, error.Line);
    }

    [Theory]
    [InlineData("frame: {}")]
    [InlineData("frame:")]
    [InlineData("frame: { material: aluminium, sizing: {} }")]
    [InlineData("frame: { material: { modulus: 9, shear_modulus: 4, density: 0, strength: 2 } }")]
    public void A_frame_is_written_as_it_was_read(string yaml)
    {
        var scene = Scene.Parse($"agents: {{ A: {{}} }}\nunits: m\n{yaml}");

        var again = Scene.Parse(scene.ToYaml());

        Assert.Equal((scene.Frame!.Material, scene.Frame.Sizing is null), (again.Frame!.Material, again.Frame.Sizing is null));
    }
}
