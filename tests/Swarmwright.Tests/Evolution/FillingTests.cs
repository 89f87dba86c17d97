namespace Swarmwright.Tests;

public class FillingTests
{
    private static readonly Experiment Small = Experiment.Load(Checkout.PathOf("examples/experiments/fill-shape.yaml")) with
    {
        Seed = 1,
        Generations = 4,
        Population = 20,
        Target = new Target { Sphere = 4.5 },
    };

    /// <summary>Two towers that do not touch, far from the origin.</summary>
    private static readonly MeshSource Towers =
        new("towers.obj", Join(new(new(90, 3, 0), new(2, 6, 2)), new(new(95, 2, 0), new(2, 4, 2))));

    [Fact]
    public void Any_numbers_make_a_plain_scene_with_small_parts_and_its_own_change_nothing()
    {
        var (genome, random) = (new FillingGenome(Small), new RandomStream(7));
        for (var line = 0; line < 60; line++)
        {
            var parent = genome.Random(random);
            double[] numbers = [.. genome.NumbersOf(parent).Select(_ => Math.Clamp(random.Between(-0.2, 1.2), 0, 1))];
            var scene = genome.With(parent, numbers);
            var read = Scene.Parse(scene.ToYaml());

            Assert.Equal(parent.ToYaml(), genome.With(parent, genome.NumbersOf(parent)).ToYaml());
            Assert.NotEqual(parent.ToYaml(), scene.ToYaml());
            Assert.Equal(genome.NumbersOf(scene), genome.NumbersOf(read));
            Assert.Equal(genome.Refine(scene, random.Fork(line)).ToYaml(), genome.Refine(read, random.Fork(line)).ToYaml());
            Assert.All(scene.Agents,
                type => Assert.True(type is { Radius: <= 0.35, RodSize.Z: <= 3, BodySize.X: <= 1, LayerSize.X: <= 2 }));
        }
    }

    [Theory]
    [InlineData(TargetRole.Container)]
    [InlineData(TargetRole.Landmark)]
    [InlineData(TargetRole.Hidden)]
    public void EveryGenomeIsAPlainSceneWithSmallPartsAndLowRoots(TargetRole role)
    {
        var experiment = Small with { Target = new() { Mesh = Towers, Cells = 300 }, Filling = new() { TargetAs = role } };
        var (genome, dice) = (new FillingGenome(experiment), new RandomStream(7));
        for (var line = 0; line < 12; line++)
        {
            var scene = genome.Random(dice);
            for (var step = 0; step < 20; step++)
            {
                var read = Scene.Parse(scene.ToYaml(), _ => Towers.Triangles);
                Assert.Equal(scene.ToYaml(), genome.Adopt(read).ToYaml());
                Assert.Equal(genome.Mutate(scene, dice.Fork(step)).ToYaml(), genome.Mutate(read, dice.Fork(step)).ToYaml());
                Assert.All(scene.Agents,
                    type => Assert.True(type is { Radius: <= 0.35, RodSize.Z: <= 3, BodySize.X: <= 1, LayerSize.X: <= 2 }));
                Assert.All(new Simulation(scene).Structure.Agents,
                    agent => Assert.InRange(agent.Position.Y, 0, FillingSite.RootLayers + 1));
                Assert.Equal(role != TargetRole.Hidden, scene.ToYaml().Contains(Towers.Path, StringComparison.Ordinal));
                scene = step % 4 == 0 ? genome.Cross(scene, genome.Random(dice), dice) : genome.Mutate(scene, dice);
            }

            Assert.Equal(Grow(scene).Hash, Grow(Scene.Parse(scene.ToYaml(), _ => Towers.Triangles)).Hash);
        }
    }

    [Fact]
    public void ABlindGenomeDependsOnNothingButTheTargetsLongestSide()
    {
        var blind = Small with { Filling = new() { TargetAs = TargetRole.Hidden } };
        Assert.Equal(Breed(blind), Breed(blind with { Target = new() { Box = new(3, 9, 5) } }));

        static string[] Breed(Experiment experiment)
        {
            var (genome, dice) = (new FillingGenome(experiment), new RandomStream(3));
            return [.. Enumerable.Range(0, 30).Select(_ => genome.Mutate(genome.Random(dice), dice).ToYaml())];
        }
    }

    [Theory]
    [InlineData(TargetRole.Container)]
    [InlineData(TargetRole.Landmark)]
    public void BothOfTwoSeparateTowersAreFilled(TargetRole role)
    {
        var best = Run(Small with { Target = new() { Mesh = Towers, Cells = 600 }, Filling = new() { TargetAs = role } }).Best!;
        Assert.InRange(best.Score.Terms["r_p"], 0.7, 1);
        Assert.InRange(best.Score.Terms["fit"], 0.5, 1);
    }

    [Fact]
    public void ADesignFromAnotherExperimentIsRootedInTheNewTarget()
    {
        var (towers, dice) = (Small with { Target = new() { Mesh = Towers, Cells = 300 } }, new RandomStream(2));
        var genome = new FillingGenome(towers);
        var giant = Scene.Parse("agents: { A: { body_size: [9, 9, 9], rules: [{ do: [build body] }] } }\nseed: 1");
        foreach (var scene in new[] { new FillingGenome(Small).Random(dice), new ArchitectureGenome(Small).Random(dice), giant })
        {
            var adopted = genome.Cross(genome.Mutate(genome.Adopt(scene), dice), genome.Random(dice), dice);
            Assert.Equal([-1, 1], new Simulation(adopted).Structure.Agents.Select(agent => Math.Sign(agent.Position.X))
                .Distinct().Order());
            Assert.All(adopted.Agents, type => Assert.InRange(type.BodySize.Y, 0.7f, 1));
        }
    }

    [Fact]
    public void APassageIsKeptClearWhereItIsWeighed()
    {
        var gate = new SiteShape { Box = new(4, 4, 20), At = new(0, 2, 0) };
        var passage = Small with { Target = new() { Box = new(8, 8, 8) }, KeepClear = [gate] };
        var best = Run(passage with { Objectives = [new("fit"), new("clear"), new("shade", 0), new("daylight", 0)] })
            .Best!.Score.Terms;
        Assert.InRange(best["clear"], 0.85, 1);
        Assert.InRange(best["r_p"], 0.4, 1);
        Assert.Equal(1, best["shade"] + best["daylight"], 1e-12);
    }

    [Fact]
    public void TheArchiveKeepsTheFittestOfEachCellAtAnyNumberOfThreads()
    {
        var openness = new BinnedTerm { Name = "openness", Bins = 4, Min = 0.4, Max = 0.8 };
        var experiment = Small with { MapElites = new() { Founders = 20, Measures = [openness] } };
        var evolution = new Evolution(experiment, threads: 1);
        var all = Enumerable.Range(0, experiment.Generations).SelectMany(_ => evolution.Step()).ToList();
        var expected = all.Where(design => !design.Score.IsRunaway)
            .GroupBy(design => new[] { 0.5, 0.6, 0.7 }.Count(edge => design.Score.Terms["openness"] >= edge))
            .Select(bin => (bin.Key, bin.MaxBy(design => design.Score.Fitness)!.Id));
        Assert.Equal(expected.Order(), evolution.Archive!.Cells.Select(cell => (cell.Bins[0], cell.Design.Id)).Order());
        Assert.Equal(["crossover", "mutation", "random"], all.Select(design => design.Origin).Distinct().Order());
        Assert.Equal(evolution.Designs.Select(design => design.Score.Hash),
            Run(experiment).Designs.Select(design => design.Score.Hash));
    }

    [Theory]
    [InlineData("objectives: { clear: 1 }", "needs volumes under 'keep_clear'")]
    [InlineData("objectives: { fit: 1 }\nkeep_clear: [{ sphere: 0.1 }]", "keep_clear.0: this volume holds no cell")]
    [InlineData("objectives: { fit: 1 }\nkeep_clear: [{ at: [1, 2, 3] }]", "keep_clear.0: a shape needs exactly one")]
    [InlineData("objectives: { fit: 1 }\nkeep_clear: [{ sphere: 40 }]\ngenome: filling", "leave no room in the target")]
    [InlineData("objectives: { fit: 1 }\nmap_elites: { measures: { hight: { bins: 2 } } }", "the nearest is 'height'")]
    [InlineData("objectives: { fit: 1 }\nmap_elites: { measures: { mix: { min: 1 } } }", "min must be below max")]
    public void BadSettingsAreNamed(string text, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(
        () => new Evolution(ExperimentDocument.Kind.Read(text, "bad.yaml", FileReaders.Of(_ => Towers.Triangles), []))).Message);

    private static Evolution Run(Experiment experiment)
    {
        var evolution = new Evolution(experiment, threads: 3);
        evolution.Run();
        return evolution;
    }

    private static Structure Grow(Scene scene)
    {
        var simulation = new Simulation(scene, threads: 1);
        simulation.Run();
        return simulation.Structure;
    }

    private static TriangleMesh Join(BoxShape a, BoxShape b) => new(
        [.. a.Mesh.Vertices.Span, .. b.Mesh.Vertices.Span],
        [.. a.Mesh.Corners.Span, .. b.Mesh.Corners.ToArray().Select(corner => corner + 8)]);
}
