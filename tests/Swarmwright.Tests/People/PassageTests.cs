namespace Swarmwright.Tests;

/// <summary>What people pass and what stops them, wherever it lies on their grid.</summary>
public sealed class PassageTests
{
    private static readonly Vector3 Outside = new(-3, 0, 1.3f), Inside = new(2, 0, 1.2f);

    [Theory]
    [InlineData(0.002f)]
    [InlineData(0.2f)]
    [InlineData(1.5f)]
    public void A_door_of_their_size_is_passed_and_one_that_is_4_percent_narrower_or_1_percent_lower_is_not(float depth)
    {
        Assert.All(Placements(40), drawn => Assert.Equal(1, drawn.Door(0.6f, 2.1f, depth).Walk(Outside, Inside).Reach));
        Assert.All(Placements(15), drawn => Assert.Equal(0, drawn.Door(0.576f, 2.5f, depth).Walk(Outside, Inside).Reach));
        Assert.All(Placements(15), drawn => Assert.Equal(0, drawn.Door(1.5f, 2.079f, depth).Walk(Outside, Inside).Reach));
    }

    [Theory]
    [InlineData(0.19f, 1)]
    [InlineData(0.21f, 0)]
    [InlineData(0.35f, 0)]
    [InlineData(1, 0)]
    public void A_thin_wall_a_wire_or_a_ledge_stops_them_if_it_is_higher_than_their_step(float height, int reach)
    {
        Assert.All(Placements(12), drawn =>
            Assert.Equal(reach, drawn.Yard().Box(0, 0.001f, 0, height, -2, 2).Walk(Outside, Inside).Reach));
        Assert.All(Placements(12), drawn =>
            Assert.Equal(reach, drawn.Yard().Trace(new(0, height, -2), new(0, height, 2), 0.001f).Walk(Outside, Inside).Reach));
        Assert.All(Placements(12), drawn =>
            Assert.Equal(reach, drawn.Box(0, 3, 0, height, -2, 2).Walk(Outside, Inside with { Y = height }).Reach));
    }

    [Theory]
    [InlineData(34, 0.2, 1)]
    [InlineData(34, 0, 1)]
    [InlineData(37, 0.2, 0)]
    public void A_ramp_is_walked_up_to_their_slope(float degrees, double step, int reach) => Assert.All(Placements(8), drawn =>
    {
        var top = new Vector3(0, 3 * MathF.Tan(float.DegreesToRadians(degrees)), 0);
        drawn.Ramp(new(-3, 0, 0), top, 1.2f).Box(0, 2, top.Y - 0.1f, top.Y, -1, 1);
        Assert.Equal(reach, drawn.Walk(new(-5, 0, 2), top with { X = 1 }, new() { Step = step }).Reach);
    });

    [Theory]
    [InlineData(0.1f, 1)]
    [InlineData(0.35f, 0)]
    public void A_crack_in_the_floor_is_stepped_over_and_a_hole_is_not(float gap, int reach) =>
        Assert.All(Placements(12), drawn =>
        Assert.Equal(reach,
            drawn.Box(-3, 0, 2.9f, 3, -1, 1).Box(gap, 3, 2.9f, 3, -1, 1).Walk(new(-2, 3, 0), new(2, 3, 0)).Reach));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(6, 1)]
    public void One_slat_is_no_bridge_but_several_are(int slats, int reach) => Assert.All(Placements(8), drawn =>
    {
        for (var slat = 0; slat < slats; slat++)
        {
            drawn.Box(-1, 1, 2.9f, 3, 0.12f * slat, 0.12f * slat + 0.1f);
        }

        drawn.Box(-3, -1, 2.9f, 3, -1, 1).Box(1, 3, 2.9f, 3, -1, 1);
        Assert.Equal(reach, drawn.Walk(new(-2, 3, 0), new(2, 3, 0)).Reach);
    });

    [Fact]
    public void Slabs_that_stick_out_by_less_than_a_foot_are_no_stairs() => Assert.All(Placements(12), drawn =>
        Assert.Equal(0,
            drawn.Box(0, 3, 0, 0.15f, -2, 2).Box(0.04f, 3, 0, 0.3f, -2, 2).Walk(Outside, Inside with { Y = 0.3f }).Reach));

    [Fact]
    public void A_trip_that_fails_says_where_and_why()
    {
        // From behind the yard, the door is not where people come nearest.
        var behind = new Vector3(6, 0, 0);
        AssertBlocked(new DrawnBuilding().Door(1, 1.6f, 0.1f).Walk(behind, Inside), Hindrance.LowHeadroom, default, "too low");
        AssertBlocked(new DrawnBuilding().Door(0.4f, 2.5f, 0.1f).Walk(behind, Inside), Hindrance.NarrowGap, default,
            "too narrow");
        AssertBlocked(
            new DrawnBuilding().Door(1, 2.9f, 0.1f).Box(-0.3f, 0, 0, 0.5f, -1, 1).Walk(behind, Inside), Hindrance.HighStep,
            new(0, 0.2f, 0), "a step is too high");
        AssertBlocked(
            new DrawnBuilding().Door(0, 2.5f, 0.1f).Walk(behind, Inside), Hindrance.Wall, new(2, 0, 2.4f),
                "a wall is in the way");
        AssertBlocked(
            new DrawnBuilding().Box(-3, 0, 2.9f, 3, -1, 1).Box(2, 4, 2.9f, 3, -1, 1).Walk(new(-2, 3, 0), new(3, 3, 0)),
            Hindrance.NoFloor, new(0, 3, 0), "no floor leads on");

        static void AssertBlocked(Walks walks, Hindrance by, Vector3 near, string words)
        {
            var trip = Assert.Single(walks.Trips);
            Assert.Equal((false, by), (trip.IsWalked, trip.BlockedBy));
            Assert.InRange(Vector3.Distance(trip.BlockedAt!.Value, near), 0, 0.8);
            Assert.Matches($@"^the way from 'a' to 'b' is blocked at \[.*\]: .*{words}$", Assert.Single(walks.Problems));
        }
    }

    private static DrawnBuilding[] Placements(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => DrawnBuilding.Askew(random))];
    }
}
