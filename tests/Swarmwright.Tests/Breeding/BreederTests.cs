namespace Swarmwright.Tests;

public sealed class BreederTests
{
    private static readonly string[] HandWritten = ["tree", "willow", "dandelion", "jellyfish", "stigmergy", "braid"];

    [Fact]
    public void Random_genomes_and_their_descendants_keep_the_published_shape_and_ranges()
    {
        var dice = new RandomStream(1);
        var scene = Breeder.Random(dice);
        for (var generation = 0; generation < 120; generation++)
        {
            scene = generation % 4 == 0
                ? Breeder.Cross(scene, Breeder.Random(dice), dice)
                : Breeder.Mutate(scene, dice, dice.Uniform());
            Assert.Equal((3, 5), (scene.Agents.Count, scene.Start.Count));
            Assert.InRange(scene.Grammar.Count, 0, 5);
            Assert.All(scene.Grammar, rule => Assert.InRange(rule.To.Count, 0, 3));
            Assert.All(scene.Start, seed =>
                Assert.True(Math.Abs(seed.At.X) <= 50 && seed.At.Y == 0 && Math.Abs(seed.At.Z) <= 50));
            Assert.All(scene.Agents, type =>
            {
                Assert.InRange(type.Random, 0, 1);
                Assert.InRange(type.MaxSpeed, 0, 25);
                Assert.InRange(type.Sight, 50, 150);
                Assert.InRange(type.RewriteEvery, 20, 150);
                Assert.InRange(type.TraceEvery, 15, 30);
                Assert.InRange(type.EnergyLoss, 0, 0.25);
                Assert.InRange(type.Edges, 3, 13);
                Assert.All(type.Toward, weights => Assert.InRange(weights.Cohesion ?? 0, -2, 2));
            });
        }
    }

    [Fact]
    public void Children_of_hand_written_scenes_differ_from_their_parent_and_read_back()
    {
        var dice = new RandomStream(2);
        foreach (var (first, second) in HandWritten.SelectMany(first => HandWritten.Select(second => (first, second))))
        {
            var parent = Example(first);
            var child = first == second ? Breeder.Mutate(parent, dice, 1) : Breeder.Cross(parent, Example(second), dice);
            Assert.NotEqual(parent.ToYaml(), child.ToYaml());
            Assert.Equal(child.ToYaml(), Scene.Parse(child.ToYaml()).ToYaml());
        }
    }

    [Fact]
    public void With_all_but_color_locked_a_child_grows_the_same_bits()
    {
        var (dice, locks) = (new RandomStream(3), new Locks(Aspects.All & ~Aspects.Color));
        var parent = Example("tree") with { Steps = 400 };
        Scene[] children = [Breeder.Mutate(parent, dice, 1, locks), Breeder.Cross(parent, Example("willow"), dice, locks)];
        foreach (var child in children)
        {
            Assert.NotEqual(parent.Agents.Select(type => type.Color), child.Agents.Select(type => type.Color));
            Assert.Equal(parent.Grown().Structure.Hash, child.Grown().Structure.Hash);
        }
    }

    [Fact]
    public void Locked_aspects_and_types_never_change()
    {
        var (dice, parent) = (new RandomStream(4), Example("willow"));
        for (var aspects = Aspects.None; aspects <= Aspects.All; aspects++)
        {
            var locks = new Locks(aspects, ["Limb"]);
            var mutant = Breeder.Mutate(parent, dice, 1, locks);
            foreach (var child in new[] { mutant, Breeder.Cross(parent, Breeder.Random(dice), dice, locks) })
            {
                var changes = Differences.Between(parent, child);
                Assert.Equal(aspects == Aspects.All, changes.Count == 0);
                Assert.DoesNotContain(changes, change => aspects.HasFlag(change.Aspect) || change.Type == "Limb");
            }
        }
    }

    [Fact]
    public void Differences_read_as_plain_words()
    {
        var before = Scene.Parse("agents: { A: {}, B: {} }\ngrammar: [A -> A B]");
        var after =
            Scene.Parse("agents: { A: { max_speed: 3 }, B: { toward: { A: { cohesion: -1 } } } }\ngrammar: [A -> B B, B ->]");
        Assert.Equal(
            [
                "A flies faster: max_speed 2 → 3", "Changed rule: A -> A B is now A -> B B",
                "Near A, B seeks company less: cohesion 0 → -1", "New rule: B ->",
            ],
            Differences.Between(before, after).Select(change => change.Text));
    }

    [Fact]
    public void Vigor_foretells_how_many_agents_a_certain_grammar_makes() =>
        Assert.Equal(Example("tree").Grown().AgentsCreated, GrowthEstimate.Of(Example("tree")).Branches);

    [Fact]
    public void A_scaled_scene_grows_the_same_shape_at_another_size()
    {
        var scene = Example("vase") with { Steps = 300 };
        var (size, scaled) =
            (scene.Grown().Structure.Bounds.Size, Similarity.Scaled(scene, 3, 1, 0.06).Grown().Structure.Bounds.Size);
        Assert.InRange(Vector3.Distance(scaled, size * 3), 0, 0.01 * scaled.Length());
    }

    private static Scene Example(string name) => Scene.Load(Path.Combine(Checkout.Root, "examples", name + ".yaml"));
}
