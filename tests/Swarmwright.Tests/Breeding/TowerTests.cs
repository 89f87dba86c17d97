using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class TowerTests
{
    private static readonly VariedFamily Towers = new(Source.Open("tower-designs").ReadExperiment());

    private static void AssertIsBuilding(Structure tower)
    {
        var frame = tower.Frame!;
        Assert.Equal((1, 0), (tower.Walks!.Reach, frame.Unsupported));
        Assert.InRange(frame.Utilization, 0.1, 1);
    }

    [Fact]
    public void The_example_is_a_building_whose_floors_turn_with_its_massing()
    {
        var tower = new TrialGrowth(Towers.Original, TrialGrowth.MostWork, default).Simulation.Structure;

        AssertIsBuilding(tower);
        var floors = tower.Elements.Where(layer => tower.Types[layer.Type].Name == "Story").ToList();
        Assert.Equal(12, floors.DistinctBy(layer => Math.Round(layer.Position.Y)).Count());
        Assert.All(floors, layer =>
        {
            // The mesh turns by 60 degrees in 48 m.
            var side = Vector3.Transform(Vector3.UnitX, layer.Rotation);
            var degrees = Math.Atan2(-side.Z, side.X) * 180 / Math.PI;
            Assert.Equal(0, Math.IEEERemainder(degrees - layer.Position.Y * 60 / 48, 90), 0.5);
        });
    }

    [Fact]
    public void Children_in_Breed_stay_buildings_and_say_what_changed()
    {
        var designs = Towers.From(Towers.Original, new BreedingSettings(Tiles: 3), new RandomStream(1), default);

        Assert.Equal(["original", "mutation", "mutation"], designs.Select(design => design.Origin));
        Assert.All(designs.Skip(1).Select(design => design.Trial), child =>
        {
            AssertIsBuilding(child.Simulation.Structure);
            Assert.NotEmpty(Differences.Between(Towers.Original, child.Scene));
            Assert.True(Towers.Has((Source.Open("twisted-tower") with { Text = child.Scene.ToYaml() }).ReadScene()));
        });
    }

    [Fact]
    public void Only_its_own_designs_belong_to_the_family()
    {
        Assert.True(Towers.Has(Source.Open("twisted-tower").ReadScene()));
        Assert.False(Towers.Has(Source.Open("twisted-tower").ReadScene("steps=50")));
        Assert.False(Towers.Has(Source.Open("tree").ReadScene()));
    }
}
