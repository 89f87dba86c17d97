using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class CubeEvolutionTests
{
    private static readonly PublishedCubeGenome Published = new(new Experiment());

    /// <summary>The target is two boxes of 2 × 1 × 1 that share a unit cube, so it reaches from x = 0 to 3.</summary>
    [Theory]
    [InlineData(new[] { 0.5f, 1.5f, 2.5f }, 1)]
    [InlineData(new float[0], 0)]
    [InlineData(new[] { 4f, -2f }, -2 / 3.0)]
    [InlineData(new[] { 1.5f }, 1 / 3.0)]
    [InlineData(new[] { 2.75f }, (0.75 - 0.25) / 3)]
    public void Equation_9_is_as_worked_out(float[] middles, double match)
    {
        var target = new Target
        {
            Boxes = [new() { Box = new(2, 1, 1), At = new(1, 0.5f, 0) }, new() { Box = new(2, 1, 1), At = new(2, 0.5f, 0) }],
        };

        Assert.Equal(
            match, CubeTerms.Measure(middles.Select(x => Cube(new Vector3(x, 0.5f, 0), 1)), CubeTarget.Of(target, 1)).Match,
                1e-9);
    }

    [Fact]
    public void The_volume_of_overlapping_boxes_is_that_of_the_cells_that_they_cover()
    {
        var random = new Random(1);
        for (var round = 0; round < 30; round++)
        {
            Bounds[] boxes =
                [.. Enumerable.Range(0, 8).Select(_ => Corner(5)).Select(min => new Bounds(min, min + Corner(4) + Vector3.One))];
            var cubeTarget = CubeTarget.Of(
                new Target { Boxes = [.. boxes.Select(box => new TargetBox { Box = box.Size, At = box.Center })] }, 1);
            var cells = Enumerable.Range(0, 1000)
                .Select(cell => new Vector3(cell % 10, cell / 10 % 10, cell / 100) + new Vector3(0.5f))
                .Where(middle => boxes.Any(box => box.Clamp(middle) == middle)).ToList();

            Assert.Equal(cells.Count, cubeTarget.Volume);
            Assert.Equal(1, CubeTerms.Measure(cells.Select(middle => Cube(middle, 1)), cubeTarget).Match, 1e-9);
        }

        Vector3 Corner(int below) => new(random.Next(below), random.Next(below), random.Next(below));
    }

    [Fact]
    public void A_mesh_is_scaled_to_its_number_of_cubes_and_measured_in_voxels()
    {
        var wedge = MeshFile.Import(System.Text.Encoding.UTF8.GetBytes(Experiments.WedgeObj), "wedge.obj").Mesh;
        var cubeTarget = CubeTarget.Of(new Target { Mesh = new("wedge.obj", wedge), Cells = 1000 }, 0.15);
        var (size, foot) = (cubeTarget.Bounds.Size, cubeTarget.Bounds.Min);

        Assert.InRange(cubeTarget.Volume / (0.15 * 0.15 * 0.15), 850, 1200);
        Assert.Equal(1, cubeTarget.Volume / (size.X * size.Y * size.Z / 2), 0.05);
        Assert.Equal(0.001, cubeTarget.Overlap(foot + new Vector3(0.21f), foot + new Vector3(0.31f)), 1e-7);
        Assert.Equal(0, cubeTarget.Overlap(foot + size - new Vector3(0.2f), foot + size + Vector3.One));
    }

    [Fact]
    public void The_published_start_has_compass_places_and_three_equal_kinds_of_action()
    {
        var dice = new RandomStream(1);
        var swarms = Enumerable.Range(0, 400).Select(_ => Published.Random(dice).Cubes!.Rules).ToList();
        var rules = swarms.SelectMany(own => own).ToList();

        Assert.Equal((1, 20, 0, 5), (swarms.Min(own => own.Count), swarms.Max(own => own.Count),
            rules.Min(rule => rule.When.Count), rules.Max(rule => rule.When.Count)));
        Assert.Equal(7, rules.SelectMany(rule => rule.When).Distinct().Count());
        Assert.Equal(6, rules.DistinctBy(rule => rule.Do[0].Verb).Count());
        Assert.All(rules.CountBy(rule => $"{rule.Do[0]}".Split(' ')[0]), kind =>
            Assert.Equal(1 / 3.0, kind.Value / (double)rules.Count, 0.025));
    }

    [Fact]
    public void The_published_mutation_shifts_a_fifth_of_the_numbers_within_table_3()
    {
        var dice = new RandomStream(2);
        var pairs = Enumerable.Range(0, 400).Select(_ => Published.Random(dice))
            .Select(parent => (Old: parent, New: Published.Mutate(parent, dice))).ToList();
        var rules = pairs.SelectMany(pair => pair.Old.Cubes!.Rules.Zip(pair.New.Cubes!.Rules)).ToList();

        var weights = pairs.SelectMany(pair => Weights(pair.New).Zip(Weights(pair.Old), (now, was) => Math.Abs(now - was)))
            .ToList();
        var places = rules.SelectMany(pair => pair.First.When.Zip(pair.Second.When))
            .Select(pair => Math.Abs(pair.Second.Place.Lengths(0.151).Y - pair.First.Place.Lengths(0.151).Y)).ToList();

        Assert.Equal(0.2, weights.Average(shift => shift > 0 ? 1 : 0), 0.03);
        Assert.Equal(0.2, places.Average(shift => shift > 1e-6 ? 1 : 0), 0.02);
        Assert.Equal(0.05, weights.Max(), 0.002);
        Assert.Equal(0.2, places.Max(), 0.002);

        // A new action is the old one with a chance of (1 + 1/2 + 1/3) / 9.
        Assert.Equal(
            0.1 * (1 - 11 / 54.0), rules.Average(pair => pair.First.Do[0].Verb == pair.Second.Do[0].Verb ? 0 : 1), 0.015);
    }

    [Fact]
    public void Crossover_takes_one_stretch_from_the_second_parent_and_is_cut_to_the_shorter()
    {
        var (dice, masks) = (new RandomStream(3), new HashSet<string>());
        var (first, second) = (Uniform(0, "build above", 9), Uniform(1, "build east", 3));
        for (var i = 0; i < 2000; i++)
        {
            var child = Published.Cross(first, second, dice);
            masks.Add(string.Concat(Weights(child).Concat(child.Cubes!.Rules.Select(rule => rule.Do[0].Place.Offset.X + 0.0))));
        }

        Assert.All(masks, mask => Assert.Matches("^(?=.{9}$)0*1*0*$", mask));
        Assert.Equal(1 + 9 * 10 / 2, masks.Count);

        static Scene Uniform(double weight, string action, int rules) => new()
        {
            Agents = [new() { Centering = weight, Separation = weight, Alignment = weight, Cohesion = weight, Random = weight }],
            Cubes = new()
            {
                Ground = weight,
                Rules = [.. Enumerable.Repeat(new CubeRule { Do = [CubeAction.Parse(action)] }, rules)],
            },
        };
    }

    [Theory]
    [InlineData(SearchKind.HillClimber, new[] { 2 })]
    [InlineData(SearchKind.Elitist, new[] { 1, 2, 3, 4 })]
    [InlineData(SearchKind.Proportionate, new[] { 2, 4 })]
    public void Searches_breed_from_the_designs_that_they_should(SearchKind kind, int[] parents)
    {
        var (search, dice) = (new Experiment { Search = kind, Population = 400 }.CreateSearch(Published), new RandomStream(4));
        double[] fitness = [-0.1, 0.3, 0, 0.1];
        search.Tell([.. fitness.Select((value, index) =>
            new Design(index + 1, 1, "random", [], new(Published.Random(dice)),
                new Score(value, $"{index}", new Dictionary<string, double>())))]);

        var picks = search.Ask(dice).Select(child => child.Parents[0]).ToList();

        Assert.Equal(parents, picks.Distinct().Order());
        Assert.Equal(kind switch { SearchKind.HillClimber => 1, SearchKind.Elitist => 7 / 16.0, _ => 0.75 },
            picks.Average(id => id == 2 ? 1 : 0), 0.07);
    }

    [Fact]
    public void Every_example_for_cube_builders_runs()
    {
        var experiments = Examples.All.Where(example => example.Kind == ExampleKind.Experiment)
            .Select(example => Source.Of(example).ReadExperiment("seed=1", "population=8"))
                .Where(own => own.Genome == GenomeKind.Cubes).ToList();

        Assert.Equal(8, experiments.Count);
        Assert.All(experiments, experiment =>
            Assert.Contains(new Evolution(experiment).Step(), design => design.Score.Terms.GetValueOrDefault("covered") > 0.01));
    }

    [Fact]
    public void The_command_line_guides_the_tower_to_a_taller_one()
    {
        using var folder = new TempFolder();
        var before = Evolve(
            "tower-taller", "--from", "cube-tower", "--name", "up", "--seed", "1", "--generations", "1", "--set", "population=1");
        var after = Evolve(
            "--resume", "up", "--generations", "12", "--set", "population=16", "--set", "search=hill_climber", "-o", "best.yaml");

        Assert.True((double)after["fitness"]! > (double)before["fitness"]! + 0.05, $"from {before} to {after}");
        var grown = Scene.Load(folder["best.yaml"]).Grown().Structure;
        Assert.Equal((string)after["hash"]!, grown.Hash);
        Assert.True(grown.Bounds.Max.Y > 4.6);

        JsonNode Evolve(params string[] arguments)
        {
            var outcome = Programs.Swarm(folder.Root, ["evolve", .. arguments, "--store", "runs.db", "--json"]);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return JsonNode.Parse(outcome.Output)!["best"]!;
        }
    }

    private static double[] Weights(Scene scene) => scene.Agents[0] is var type
        ? [type.Centering, type.Separation, type.Alignment, type.Cohesion, scene.Cubes!.Ground, type.Random]
        : [];

    private static Element Cube(Vector3 middle, float size) =>
        new(ElementKind.Body, middle, Quaternion.Identity, new Vector3(size), 0, 0, 0, 1);
}
