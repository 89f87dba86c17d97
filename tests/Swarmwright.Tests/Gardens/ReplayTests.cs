namespace Swarmwright.Tests;

public sealed class ReplayTests
{
    private static readonly string[] Treatments =
        ["gives energy 0.4", "replicates", "mutates 0.6", "crosses", "prunes", "moves", "copies", "releases"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 5)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_actions_saved_and_reopened_replay_to_the_same_hash_and_undo_gives_each_earlier_one(int seed)
    {
        var (garden, before) = Tend(seed);
        var hash = garden.Structure.Hash;
        Assert.Equal(hash, Scene.Parse(garden.Present.ToYaml()).Grown(threads: 2).Structure.Hash);

        var end = garden.Step;
        garden.Seek(end / 3);
        Assert.Equal((garden.Scene with { Steps = end / 3 }).Grown().Structure.Hash, garden.Structure.Hash);
        garden.Seek(end);
        Assert.Equal(hash, garden.Structure.Hash);

        foreach (var earlier in before)
        {
            garden.Undo();
            Assert.Equal(earlier, garden.Structure.Hash);
        }

        Assert.False(garden.CanUndo);
        while (garden.CanRedo)
        {
            garden.Redo();
        }

        garden.Seek(end);
        Assert.Equal(hash, garden.Structure.Hash);
    }

    [Fact]
    public void An_action_in_the_past_keeps_those_that_follow()
    {
        var garden = Gardens.With("plant bush at 0 0 0").After(120).Doing("plant pole at 9 0 0").After(60);
        garden.Seek(20);
        garden.Doing("plant fork at 3 0 0").Seek(180);
        Assert.Equal(["bush", "fork", "pole"], garden.Model.PlantRegistry.Plants.Select(plant => plant.Name));
        Assert.Equal(garden.Present.Grown().Structure.Hash, garden.Structure.Hash);
    }

    [Fact]
    public void Undo_takes_back_actions_in_the_order_of_their_making_and_then_those_of_the_scene()
    {
        var garden =
            new Gardener(Gardens.With("plant bush at 0 0 0").After(120).Doing("put sphere 3 at 0 0 0 radius 1").Scene, 1);
        garden.After(80).Doing("plant pole at 9 0 0").Seek(20);
        Assert.Equal([3], garden.SpheresAhead);
        garden.Doing("plant fork at 3 0 0").Seek(50);
        Assert.Equal(20, garden.Undo()!.Step);
        garden.Redo();
        garden.Seek(130);
        Assert.Empty(garden.SpheresAhead);

        Assert.Equal([20, 80, 0], Enumerable.Range(0, 3).Select(_ => garden.Undo()!.Step).ToList());
        Assert.Equal(120, Assert.Single(garden.Scene.Garden!.Actions).Step);
    }

    /// <summary>Saved gardens hold no genomes that were bred in them, so this also pins the genetic operators.</summary>
    [Fact]
    public void A_tended_garden_grows_the_same_bits_in_every_release() =>
        Assert.Equal("e1691325c31ac99a", Tend(3).Garden.Structure.Hash);

    /// <returns>With the hash before each action, the last on top.</returns>
    private static (Gardener Garden, Stack<string> Before) Tend(int seed)
    {
        var (dice, garden, before) = (new RandomStream((ulong)seed), new Gardener(Gardens.Empty, 1), new Stack<string>());
        while (before.Count < 30)
        {
            var (hash, sphere) = (garden.After(dice.Pick([0, 0, 3, 11, 40])).Structure.Hash, 1 + dice.Below(2));
            var place = FormattableString.Invariant($"{dice.Below(16)} {dice.Below(12)} {dice.Below(8)}");
            try
            {
                garden.Doing(dice.Below(12) switch
                {
                    < 2 => $"plant {dice.Pick(["pole", "fork", "bush", "bush", "mason", "weed"])} at {place}",
                    < 5 => $"put sphere {sphere} at {place} radius {4 + dice.Below(20)}",
                    < 9 => $"sphere {sphere} {dice.Pick(Treatments)}",
                    9 => $"sphere {sphere} always {Treatments[dice.Below(5)]}",
                    10 => dice.Pick([$"sphere {sphere} rests", $"remove sphere {sphere}"]),
                    _ => dice.Pick(["evolve mutation 0.02 crossover 0.2", "evolve mutation 0 crossover 0"]),
                });
                before.Push(hash);
            }
            catch (RefusalException)
            {
                Assert.Equal(hash, garden.Structure.Hash);
            }
        }

        return (garden.After(25), before);
    }
}
