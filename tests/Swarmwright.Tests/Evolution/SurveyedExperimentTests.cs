using System.Text.Json.Nodes;

namespace Swarmwright.Tests;

/// <summary>Experiments on a scene in millimeters with Z up, with one body of 4 x 2 x 1 m on the ground.</summary>
public class SurveyedExperimentTests
{
    private const string OwnScene = """
        seed: 1
        population: 6
        scene:
          units: mm
          up: z
          origin: [2683000000, 5412345000, 0]
          steps: 1
          agents: { A: { trace_every: 0, max_speed: 0, body_size: [4000, 2000, 1000], rules: { do: build body } } }
          start: { agent: A, at: [2683010000, 5412365000, 400500] }
          site: { ground: 400000 }

        """;

    private const string Box = "target: { box: [4000, 2000, 2000], at: [2683010000, 5412365000, 401000], cells: 128 }\n";

    /// <summary>The same box in meters, as a Rhino file at survey coordinates.</summary>
    private static readonly TriangleMesh Massing = MeshFile.Import(SampleMeshFiles.RhinoFile(file =>
    {
        file.Settings.ModelUnitSystem = Rhino.UnitSystem.Meters;
        file.Objects.AddMesh(SampleMeshFiles.RhinoMesh(SampleMeshes.Box(new(2683010, 5412365, 401), new(4, 2, 2))));
    }), "massing.3dm").Mesh;

    [Theory]
    [InlineData(Box + "keep_clear: { box: [1000, 1000, 2000], at: [2683011000, 5412365500, 401000] }")]
    [InlineData("target: { mesh: massing.3dm, cells: 128 }\nkeep_clear: { mesh: massing.3dm }")]
    [InlineData(
        "target: { mesh: massing.3dm, at: [0, 0, 0], cells: 128 }\nkeep_clear: { mesh: massing.3dm, at: [500, 0, 0] }",
        0.5625)]
    public void The_target_and_the_volumes_stand_in_the_scene_s_coordinates(string keys, double clear = 0.5)
    {
        var written = Read($"{keys}\nvary: {{ steps: [1, 2] }}\nobjectives: {{ fit: 1, clear: 1, height: 1, grounded: 1 }}");

        foreach (var experiment in new[] { written, Experiment.Parse(written.ToYaml(), _ => Massing) })
        {
            var terms = Scorecard.Of(new Simulation(experiment.Scene!), experiment).Terms;
            Assert.All([("fit", 0.5), ("clear", clear), ("height", 0.25), ("grounded", 1)],
                term => Assert.Equal(term.Item2, terms[term.Item1], 3));
        }
    }

    [Fact]
    public void Ranges_and_genes_are_in_the_scene_s_coordinates_also_for_keys_that_it_leaves_out()
    {
        var experiment = Read(Box + """
            vary:
              start.0.at.1: [5412364000, 5412367000]
              agents.A.center.2: [400000, 401000]
              agents.A.layer_size.1: [1, 3]
            """);

        var designs = new Evolution(experiment).Step();

        Assert.Equal([5412365000.0, 0.0, 2.0], experiment.GenesOf(experiment.Scene!).Values);
        Assert.True(designs.DistinctBy(design => design.Scene.Start[0].At).Count() > 3);
        Assert.All(designs, design =>
        {
            var (scene, genes) = (design.Scene, experiment.GenesOf(design.Scene));
            scene.Start[0].At.IsAt(10000, 400500, 5412345000 - (double)genes["start.0.at.1"]);
            Assert.InRange(scene.Start[0].At.Z, -22000, -19000);
            scene.Agents[0].Center.IsAt(0, (double)genes["agents.A.center.2"], 0, tolerance: 0.1);
            scene.Agents[0].LayerSize.IsAt(2, 0.1, (double)genes["agents.A.layer_size.1"]);
            Assert.Equal(design.Score.Hash, Scene.Parse(scene.ToYaml()).Grown().Structure.Hash);
        });
    }

    [Fact]
    public void Other_coordinates_than_the_scene_s_are_refused()
    {
        var experiment = Read(Box + "vary: { steps: [1, 2] }");

        Assert.Contains("this scene has others", Assert.Throws<InputException>(
            () => Scorecard.Of(new Simulation(experiment.Scene! with { Origin = default }), experiment)).Cause);
        Assert.Contains("all designs share", Assert.Throws<InputException>(() => Read(Box + "vary: { origin.2: [0, 9] }")).Cause);
    }

    [Fact]
    public void A_genome_with_a_site_of_its_own_says_that_it_drops_a_founder_s_coordinates()
    {
        var adoption = Adoption.Of(new Experiment { Genome = GenomeKind.Filling }, SceneFiles.Open("yard-canopy"));

        Assert.Equal(SceneCoordinates.Plain, adoption.Scene.Coordinates);
        Assert.All(["units", "up", "origin"], key => Assert.Contains(key, adoption.Replaced));
    }

    [Fact]
    public void A_stored_design_grows_its_hash_and_is_printed_at_a_scale()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["massing.obj"], SampleMeshFiles.Text(
            PolygonMesh.ToObj(PolygonMesh.Box(new(2683008000, 5412364000, 400000), new(2683012000, 5412366000, 402000)))));
        folder.Write("e.yaml",
            OwnScene + "generations: 2\ntarget: { mesh: massing.obj }\nvary: { start.0.at.0: [2683009000, 2683013000] }");

        var best = Json("evolve", "e.yaml", "--name", "run", "--scale", "1:100", "-o", "best.stl")["best"]!;
        var regrown = Json("score", "run:best");

        Assert.Equal((string)best["hash"]!, (string)regrown["hash"]!);
        Assert.InRange((double)regrown["terms"]!["fit"]!, 0.4, 0.6);
        MeshFile.Read(folder["best.stl"]).Bounds.Size.IsAt(40, 20, 10, tolerance: 0.05);

        JsonNode Json(params string[] arguments)
        {
            var outcome = Programs.Swarm(folder.Root, [.. arguments, "--store", "a.db", "--json"]);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return JsonNode.Parse(outcome.Output)!;
        }
    }

    private static Experiment Read(string keys) => Experiment.Parse(OwnScene + keys, _ => Massing);
}
