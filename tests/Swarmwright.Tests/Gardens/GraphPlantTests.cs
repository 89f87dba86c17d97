namespace Swarmwright.Tests;

/// <summary>Graph grammars in a garden, beside swarm grammars.</summary>
public class GraphPlantTests
{
    private static readonly Scene Garden = Scene.Parse(Gardens.Varieties + """

            ladder:
              dt: 1
              steps: 40
              agents: { Stem: { max_speed: 0.5, cohesion: 0.3, drift: [0, 0.2, 0], sight: 4 }, Bead: {} }
              graph:
                genotypes:
                  Stem:
                    data: [rungs = 0]
                    rules:
                      - do: [steer, reposition, extend trace]
                      - { when: [at 1, within 3 of Stem_0], do: [bond to Stem_0] }
                      - { when: [bonded to Stem_i], do: [keep 2 from Stem_i] }
                      - { when: [every 4, bonded to Stem_0, older than Stem_0], do: [build strut to Stem_0, increase rungs] }
                      - { when: [rungs = 3], do: [initialize Bead_0 1 behind, set rungs to 0] }
                  Bead: { stands_as: body }
              start: [{ agent: Stem, at: [-1.25, 0, 0] }, { agent: Stem, at: [1.25, 0, 0] }]
            mold:
              dt: 1
              agents: { M: {} }
              graph: { genotypes: { M: { rules: [{ do: [initialize M_0, initialize M_1, remove self] }] } } }
        """);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_planted_graph_grammar_grows_as_it_does_alone_at_its_place_and_size(int size)
    {
        var alone = (Garden.Garden!.Varieties.Single(variety => variety.Name == "ladder").ToScene() with { Seed = 5 }).Grown()
            .Structure;
        var garden = With("plant bush at 40 0 0", $"plant ladder at 0 0 7 size {size}").After(60);
        var planted = (garden.Present with { Garden = garden.Present.Garden! with { Only = 2 } }).Grown().Structure;

        Assert.Equal((alone.Nodes.Count, 3), (planted.Nodes.Count, planted.Elements.Count));
        Assert.All(alone.Nodes.Select(node => node.Position).Concat(alone.Elements.Select(bead => bead.Position))
            .Zip(planted.Nodes.Select(node => node.Position).Concat(planted.Elements.Select(bead => bead.Position))),
            pair => pair.Second.IsAt(pair.First.X * size, pair.First.Y * size, pair.First.Z * size + 7));
        Assert.Equal(new Vector3(size), planted.Elements[0].Size);
        Assert.Equal((0, 5), (garden.TallyOf(2).Active, garden.TallyOf(2).Dormant));
    }

    [Fact]
    public void Water_revives_it_with_its_bonds_and_values()
    {
        var garden = With("plant ladder at 0 0 0").After(45);
        Assert.True(garden.IsAtRest);

        // It has built ten rungs, so the twelfth brings the fourth bead.
        Do(garden, "put sphere 1 at 0 15 0 radius 30", "sphere 1 gives energy 0.3").After(30);

        Assert.Equal(4, garden.Structure.Elements.Count);
    }

    [Fact]
    public void One_that_explodes_goes_dormant_within_its_budget()
    {
        var garden = With("plant mold at 0 0 0").After(20);

        Assert.Equal((0, 256), (garden.TallyOf(1).Active, garden.TallyOf(1).Dormant));
        Assert.Contains("has reached its budget of 300 agents", Assert.Single(garden.Model.Notices));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Whatever_spheres_do_to_it_is_replayed_and_undone_to_the_bit(int seed)
    {
        string[] treatments = ["gives energy 0.6", "replicates", "mutates 0.7", "crosses", "prunes", "moves", "copies"];
        var (random, hashes) = (new RandomStream((ulong)seed), new Stack<string>());
        var garden =
            With("plant ladder at 0 0 0", "plant fork at 6 0 0", "plant ladder at 9 0 3", "evolve mutation 0.2 crossover 0.5");
        Do(garden.After(5), "put sphere 2 at 9 2 3 radius 2.5", "sphere 2 mutates 0.5");
        for (var turn = 0; turn < 14; turn++)
        {
            var hash = garden.After(random.Pick([2, 9, 31])).Structure.Hash;
            var treatment = turn % 5 == 4 ? $"always {treatments[random.Below(4)]}" : treatments[(turn + seed) % 7];
            try
            {
                Do(garden, $"put sphere 1 at {random.Below(9)} {random.Below(20)} 0 radius {6 + random.Below(12)}", $"sphere 1 {treatment}");
                hashes.Push(hash);
            }
            catch (RefusalException)
            {
                Assert.Equal(hash, garden.Structure.Hash);
            }
        }

        Assert.Contains(
            garden.After(20).Model.PlantRegistry.Versions, plant => plant is { Genome.Graph: not null, Changes.Count: > 0 });
        Assert.Equal(garden.Structure.Hash, Scene.Parse(garden.Present.ToYaml()).Grown(threads: 2).Structure.Hash);
        Assert.Equal(garden.Structure.Agents.Count(agent => agent.IsDormant), garden.Model.Census.Dormant);
        foreach (var hash in hashes)
        {
            garden.Undo();
            Assert.Equal(hash, garden.Structure.Hash);
        }
    }

    private static Gardener With(params string[] chores) => Do(new Gardener(Garden, 1), chores);

    private static Gardener Do(Gardener garden, params string[] chores)
    {
        garden.Do([.. chores.Select(Chore.Parse)], Garden.Garden!.Varieties);
        return garden;
    }
}
