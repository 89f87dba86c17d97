namespace Swarmwright.Tests;

/// <summary>The cost of measuring does not depend on how large one part is.</summary>
public class LargePartTests
{
    [Theory]
    [InlineData(250)]
    [InlineData(2500)]
    public void A_giant_is_refused_before_any_cell_is_visited(float edge)
    {
        var rasterizer = new CellRasterizer(TargetGrid.Cube.Voxels);

        Assert.Throws<InputException>(() => rasterizer.Add(Built.Box(default, new Vector3(edge))));
        Assert.Equal(0, rasterizer.Occupied.Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Grounding_costs_ten_times_as_much_for_ten_times_the_parts_beside_a_huge_slab(int slabHeight)
    {
        var (few, many) = (Work(1_000), Work(10_000));

        Assert.InRange(many / (double)few, 5, 14);

        // Half of the cubes stand on the ground or on the slab, and half float high above them.
        long Work(int cubes)
        {
            var side = (int)Math.Ceiling(Math.Sqrt(cubes / 2));
            var structure = Built.Of(
            [
                Built.Box(new(0, 0.25f, 0), new(1, 1.5f * slabHeight, 1)),
                Built.Box(new(0, slabHeight, 0), new(1000, 0.125f, 1000)),
                .. Enumerable.Range(0, cubes).Select(index => Built.Box(
                    new(index / 2 % side, index % 2 == 0 ? slabHeight + 0.125f : 30, index / 2 / side), new Vector3(0.125f))),
            ]);
            var ((share, _, _, tested), all) = (Grounding.Of(structure, 0), 125_000 + 1.5 * slabHeight + cubes / 512.0);
            Assert.Equal(1 - cubes / 1024.0 / all, share, 1e-12);
            return tested;
        }
    }

    [Fact]
    public void Grounding_joins_what_testing_all_pairs_joins()
    {
        var partlyJoined = 0;
        for (var seed = 0UL; seed < 40; seed++)
        {
            var random = new RandomStream(seed);
            var structure = Built.Of([.. Enumerable.Range(0, 150).Select(_ =>
                Built.Box(Draw(0, 14), random.Chance(0.03) ? Draw(0.1, 12) : Draw(0.1, 2.5)))]);
            Part[] parts = [.. Part.AllOf(structure)];
            var joined = parts.Where(part => part.Bounds.Min.Y <= 0.5f).ToList();
            for (var next = 0; next < joined.Count; next++)
            {
                var from = joined[next];
                joined.AddRange([.. parts.Except(joined).Where(part => from.Touches(part, 0.01f))]);
            }

            var expected = joined.Sum(part => part.Volume) / parts.Sum(part => part.Volume);
            Assert.Equal(expected, Grounding.Of(structure, 0).Share, 1e-9);
            partlyJoined += expected is > 0.1 and < 0.9 ? 1 : 0;

            Vector3 Draw(double min, double max) =>
                new((float)random.Between(min, max), (float)random.Between(min, max), (float)random.Between(min, max));
        }

        Assert.True(partlyJoined > 10, $"{partlyJoined}");
    }
}
