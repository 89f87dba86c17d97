using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class GardenTests
{
    [Fact]
    public void A_plant_alone_in_a_garden_grows_as_its_scene_does()
    {
        var scene = Source.Open("willow").ReadScene() with { Steps = 400 };
        var garden = new Garden
        {
            Varieties = [Variety.Of("willow", scene with { Steps = 760 })],
            Actions = [new() { Do = [Chore.Parse("plant willow at 0 0 0")] }],
        };
        Assert.Equal(
            scene.Grown().Structure.Hash, new Scene { Seed = scene.Seed, Steps = 400, Garden = garden }.Grown().Structure.Hash);
    }

    [Fact]
    public void A_garden_adds_up_how_often_the_rules_of_each_variety_fired_even_after_going_back()
    {
        var scene = Scene.Parse("""
            seed: 1
            steps: 650
            garden:
              varieties:
                fork: { steps: 999, agents: { A: { rewrite_every: 200 } }, grammar: [A -> A A] }
                post: { steps: 999, agents: { A: { rewrite_every: 0, rules: { when: every 100, do: build rod } } } }
              actions: [{ do: [plant fork at 0 0 0, plant post at 50 0 0, plant fork at 90 0 0] }]
            """);
        (string, string, long)[] expected = [("fork A", "A -> A A", 2 * (1 + 2 + 4)), ("post A", "when every 100: build rod", 6)];
        var gardener = new Gardener(scene, threads: 1);
        gardener.Seek(650);
        gardener.Seek(620);

        Assert.All(
            [scene.Grown().RuleCounts, gardener.Model.RuleCounts],
            counts => Assert.Equal(expected, counts.Select(count => (count.Agent, count.Rule, count.Fired))));
    }

    [Fact]
    public void Agents_of_different_plants_see_each_other()
    {
        Assert.Equal(FirstPlant("plant pole at 500 0 0"), FirstPlant("plant pole at 900 0 0"));
        Assert.NotEqual(FirstPlant("plant pole at 500 0 0"), FirstPlant("plant pole at 1 0 0"));

        static Vector3 FirstPlant(string neighbor) =>
            Gardens.With("plant bush at 0 0 0", neighbor).After(14).Structure.Agents[0].Position;
    }

    [Fact]
    public void Energy_revives_only_the_agents_in_the_sphere_for_its_share()
    {
        var garden = Gardens.With("plant pole at 0 0 0", "plant pole at 10 0 0").After(30);
        Assert.True(garden.IsAtRest);
        var agents = garden.Doing("put sphere 1 at 0 20 0 radius 2", "sphere 1 gives energy 0.5").After(30).Structure.Agents;
        agents[0].Position.IsAt(0, 30, 0);
        agents[1].Position.IsAt(10, 20, 0);
        Assert.All(agents, agent => Assert.True(agent.IsDormant));
        Assert.Equal(2, garden.Structure.Nodes.Count(node => node.Parent < 0));
    }

    [Fact]
    public void Agents_stay_linked_when_the_sphere_moves_on_and_until_it_releases_them()
    {
        var garden = Gardens.With("plant pole at 0 0 0").After(30)
            .Doing("put sphere 1 at 0 20 0 radius 2", "put sphere 1 at 40 5 0 radius 2");
        garden.Doing("sphere 1 moves").Structure.Agents[0].Position.IsAt(40, 5, 0);
        garden.Doing("put sphere 1 at 0 0 0 radius 2", "sphere 1 releases");
        var (hash, actions) = (garden.Structure.Hash, garden.Present.Garden!.Actions.Count);

        var refusal = Assert.Throws<RefusalException>(() => garden.Doing("plant pole at 9 0 9", "sphere 1 prunes"));
        Assert.StartsWith("Sphere 1 is empty.", refusal.Message, StringComparison.Ordinal);
        Assert.Equal((hash, actions), (garden.Structure.Hash, garden.Present.Garden!.Actions.Count));
    }

    [Fact]
    public void Children_inherit_the_link_of_their_parent()
    {
        var garden = Gardens.With("plant fork at 0 0 0", "put sphere 1 at 0 0 0 radius 1").After(20);
        Assert.Equal(2, garden.TallyOf(1).Active);
        Assert.Empty(garden.Doing("sphere 1 prunes").Structure.Agents);
    }

    [Fact]
    public void A_cross_has_genes_of_both_parents()
    {
        for (var step = 1; step <= 8; step++)
        {
            var garden = Gardens.With("plant bush at 0 0 0", "plant fork at 9 0 0").After(step)
                .Doing("put sphere 1 at 0 0 0 radius 30", "sphere 1 crosses at 50 0 0");
            var (bush, fork, child) = (Genes(garden.GenomeOf(1)), Genes(garden.GenomeOf(2)), Genes(garden.GenomeOf(3)));
            Assert.NotEmpty(child.Intersect(bush).Except(fork));
            Assert.NotEmpty(child.Intersect(fork).Except(bush));
            Assert.NotEmpty(garden.Model.PlantRegistry.Journal[^1].Changes!);
            Assert.Equal(1, garden.TallyOf(3).Active);
        }

        // Lengths and times are brought to the first parent's scale, so only genes without a unit can be recognized.
        static List<string> Genes(Scene genome) =>
        [
            .. genome.Agents.Take(2).SelectMany((type, index) => new[]
            {
                $"{index} color {type.Color}", $"{index} edges {type.Edges}", $"{index} wanders {type.Random > 0}",
                $"{index} becomes " + string.Concat(genome.Grammar.Where(rule => rule.From == type.Name)
                    .SelectMany(rule => rule.To).Select(name => genome.IndexTypes()[name] % 2)),
            }),
        ];
    }

    [Fact]
    public void Mutating_a_copy_leaves_its_original_alone()
    {
        var (mutated, plain) = (Copied().Doing("sphere 1 mutates 1").After(40), Copied().After(40));
        Assert.Equal(plain.GenomeOf(1).ToYaml(), mutated.GenomeOf(1).ToYaml());
        Assert.Equal(plain.GenomeOf(1).ToYaml(), plain.GenomeOf(2).ToYaml());
        Assert.NotEqual(plain.GenomeOf(2).ToYaml(), mutated.GenomeOf(2).ToYaml());
        Assert.Equal(Places(plain, 1), Places(mutated, 1));
        Assert.NotEqual(Places(plain, 2), Places(mutated, 2));

        static Gardener Copied() => Gardens.With("plant fork at 0 0 0").After(20)
            .Doing("put sphere 1 at 0 20 0 radius 5", "put sphere 1 at 200 20 0 radius 5", "sphere 1 copies");

        static List<Vector3> Places(Gardener garden, int plant) =>
            [.. garden.Structure.Nodes.Where(node => garden.Model.PlantRegistry.NumberOf(node.Type) == plant)
                .Select(node => node.Position)];
    }

    [Theory]
    [InlineData("prunes", 0, 1)]
    [InlineData("replicates", 2, 1)]
    [InlineData("mutates", 1, 2)]
    public void A_standing_sphere_treats_an_agent_once_as_it_passes(string treatment, int agents, int plants)
    {
        var garden = Gardens.With("plant pole at 0 0 0", "put sphere 1 at 0 10 0 radius 3", $"sphere 1 always {treatment}")
            .After(6);
        Assert.Equal((1, 1), (garden.Structure.Agents.Count, garden.Model.PlantRegistry.Plants.Count));
        garden.After(30);
        Assert.Equal((agents, plants), (garden.Structure.Agents.Count, garden.Model.PlantRegistry.Plants.Count));
    }

    [Fact]
    public void A_standing_sphere_crosses_those_who_pass_with_the_plant_that_passed_before()
    {
        var garden = Gardens.With(
            "plant pole at 0 0 0", "plant fork at 1 -4 0", "put sphere 1 at 0 8 0 radius 3", "sphere 1 always crosses");
        Assert.Equal("cross of fork #2 with genes of pole #1", garden.After(12).Model.PlantRegistry.Plants[^1].Origin);
    }

    [Fact]
    public void On_its_own_a_garden_evolves_only_as_it_is_switched()
    {
        Assert.Empty(Origins("evolve mutation 0 crossover 0", 4));
        Assert.Equal(["mutant"], Origins("evolve mutation 0.2 crossover 0", 4));
        Assert.Equal(["cross"], Origins("evolve mutation 0 crossover 1", 4));
        Assert.Empty(Origins("evolve mutation 0 crossover 1", 400));

        static IEnumerable<string> Origins(string evolve, int apart) =>
            Gardens.With("plant bush at 0 0 0", $"plant bush at {apart} 0 0", evolve)
            .After(80).Model.PlantRegistry.Plants.Skip(2).Select(plant => plant.Origin.Split(' ')[0]).Distinct();
    }

    [Fact]
    public void A_plant_that_explodes_goes_dormant_with_a_notice_and_the_rest_grow_on()
    {
        var garden = Gardens.With("plant pole at 0 0 0", "plant weed at 300 0 0").After(10);
        Assert.Equal((1, 0), (garden.TallyOf(1).Active, garden.TallyOf(2).Active));
        Assert.InRange(garden.TallyOf(2).Dormant, 256, 300);
        Assert.Equal(["at step 5: weed #2 has reached its budget of 300 agents, and is dormant."], garden.Model.Notices);
        garden.After(20).Structure.Agents[0].Position.IsAt(0, 20, 0);
    }

    [Fact]
    public void A_single_plant_is_what_it_built_in_the_garden_and_every_format_takes_it()
    {
        var garden = Gardens.With("plant mason at 0 0 0", "plant fork at 30 0 0", "evolve mutation 1 crossover 0").After(30);
        var plants = Enumerable.Range(1, garden.Model.PlantRegistry.Plants.Count)
            .Select(plant => (garden.Present with { Garden = garden.Present.Garden! with { Only = plant } }).Grown()).ToList();
        Assert.Equal(3, plants.Count);
        Assert.Equal(garden.Model.Census.Elements, plants.Sum(plant => plant.ElementCount));
        Assert.All(plants, plant =>
            Assert.Equal(
                plant.ElementCount, plant.Structure.Nodes.Count(node => node.Parent >= 0) + plant.Structure.Elements.Count));
        Assert.InRange(plants[1].Structure.Bounds.Min.X, 15, 30);

        var small = (garden.Present with
        {
            Garden = garden.Present.Garden! with { Only = 2 },
            Picture = new() { Width = 32, Height = 32 },
            Film = new() { Size = 32, Frames = 4 },
            Print = new() { Size = 15 },
        }).Grown().Structure;
        foreach (var format in Programs.WritableFormats.Where(format => !format.IsForFrames))
        {
            using var file = new MemoryStream();
            format.Write(small, file, "plant", TestContext.Current.CancellationToken);
            Assert.True(file.Length > 100, format.Extension);
        }
    }

    [Theory]
    [InlineData("garden: { actions: [{ do: plant oak at 0 0 0 }] }", "'oak' is not among 'garden.varieties'")]
    [InlineData("garden: { actions: [{ do: sphere 17 prunes }] }", "expected a sphere's number from 1 to 16")]
    [InlineData("garden: { actions: [{ do: sphere 1 always moves }] }", "expected gives, replicates, mutates, crosses or prunes")]
    [InlineData("garden: { actions: [{ do: put sphere 1 at 0 NaN 0 radius 1 }] }", "expected three coordinates")]
    [InlineData(
        "garden: { actions: [{ step: 5, do: sphere 1 rests }, { step: 4, do: sphere 1 rests }] }", "in the order of their steps")]
    [InlineData("garden: { varieties: { oak: { agents: { A: {} }, grammar: [A -> B] } } }",
        "garden.varieties.oak.grammar.0: the agent 'B'")]
    [InlineData("cubes: {}\ngarden: {}", "cube builders have a walled world of their own")]
    [InlineData("agents: { A: {} }\ngarden: {}", "each of 'garden.varieties' has its own")]
    public void A_mistake_in_a_garden_is_named(string yaml, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Scene.Parse(yaml)).Message, StringComparison.Ordinal);
}
