using System.Reflection;

namespace Swarmwright.Tests;

public class PublicSurfaceTests
{
    /// <summary>A box of 2 × 2 × 2 that stands on the ground, on the corners of cells.</summary>
    private const string OneBox = """
        steps: 1
        agents: { A: { max_speed: 0, trace_every: 0, body_size: [2, 2, 2], rules: [{ do: [build body] }] } }
        start: [{ agent: A, at: [0, 1, 0] }]
        """;

    [Fact]
    public void Every_key_can_be_set_from_code()
    {
        var keys = typeof(Scene).Assembly.GetTypes()
            .SelectMany(type => type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(property => property.IsDefined(typeof(KeyAttribute))).ToList();

        Assert.NotEmpty(keys);
        Assert.DoesNotContain(keys, key => !key.DeclaringType!.IsVisible || key.GetSetMethod() is null);
    }

    [Fact]
    public void Every_phrase_has_examples_for_the_reference_page_and_each_can_be_parsed()
    {
        var phrases = typeof(Scene).Assembly.GetExportedTypes().Where(type => type.IsDefined(typeof(PhraseAttribute))).ToList();

        Assert.NotEmpty(phrases);
        Assert.All(phrases, phrase =>
        {
            var form = TextForm.OfPhrase(phrase)!;
            Assert.NotEmpty(form.Usages);
            Assert.All(form.Usages, usage => Assert.Null(form.Check(usage.Example, new KeyAttribute(""))));
        });
    }

    [Fact]
    public void An_experiment_measures_any_simulation_against_its_target()
    {
        var (cube, grown) = (new Experiment(), Scene.Parse(OneBox).Grown());

        Assert.Equal(8 / 1000.0, cube.Measure("R_P", grown));
        Assert.Equal(0.1, cube.Measure("height", grown), 1e-9);
        Assert.Equal(1, (cube with { Target = new Target { Box = new Vector3(2) } }).Measure("fit", grown));
    }

    [Theory]
    [InlineData("shadow", "the nearest is 'shade'")]
    [InlineData("closeness", "during a run")]
    [InlineData("clear", "keep_clear")]
    [InlineData("match", "the genome 'cubes'")]
    public void A_term_that_would_mean_nothing_is_refused(string term, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() => new Experiment().Measure(term, Scene.Parse(OneBox).Grown())).Cause);

    [Fact]
    public void A_probe_reads_measures_by_name_and_refuses_those_that_it_cannot()
    {
        var simulation = new Simulation(Scene.Parse("""
            agents: { A: { view_angle: 7 } }
            start: [{ agent: A }, { agent: A, at: [1, 0, 0] }, { agent: A, at: [50, 0, 0] }]
            """));
        var probe = new Probe(simulation);

        Assert.Equal((1, 2, 1), (probe.Read("polarization"), probe.Read("flocks"), probe.Read("loners")));
        Assert.Equal(2 / 3.0, new Probe(simulation, withGraph: true).Read("degree"));
        Assert.Contains("withGraph", Assert.Throws<InputException>(() => probe.Read("degree")).Cause);
        Assert.Contains("'polarization'", Assert.Throws<InputException>(() => probe.Read("polarisation")).Cause);
    }

    [Fact]
    public void A_garden_tells_what_it_could_not_do() => Assert.Equal(
        ["at step 0: There is no sphere 1."],
        new Simulation(Scene.Parse("garden: { actions: [{ step: 0, do: [sphere 1 prunes] }] }")).Notices);

    [Fact]
    public void Asking_for_the_warnings_of_an_invalid_scene_names_its_fault() =>
        Assert.Equal("agents", Assert.Throws<InputException>(() => new Scene().FindWarnings()).Place);

    [Fact]
    public void A_folder_in_place_of_an_experiment_is_not_called_a_scene() => Assert.Equal(
        "this is a folder, not an experiment file", Assert.Throws<InputException>(() => Experiment.Load(Checkout.Root)).Cause);

    [Fact]
    public void A_mesh_from_code_is_a_copy_and_is_finite()
    {
        Vector3[] vertices = [Vector3.Zero, Vector3.UnitX, Vector3.UnitY];
        var mesh = new TriangleMesh(vertices.AsSpan(), [0, 1, 2]);
        vertices[1].X = float.NaN;

        Assert.Equal(Vector3.UnitX, mesh.Vertices.Span[1]);
        Assert.Throws<ArgumentException>(() => new TriangleMesh(vertices.AsSpan(), [0, 1, 2]));
    }
}
