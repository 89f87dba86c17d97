namespace Swarmwright.Tests;

public sealed class WalkTests
{
    [Fact]
    public void Walks_in_mazes_are_within_5_percent_of_the_shortest()
    {
        var random = new Random(1);
        for (var maze = 0; maze < 12; maze++)
        {
            var (drawn, walls) = (DrawnBuilding.Askew(random), Maze(random, rooms: 5));
            walls.ForEach(wall =>
                drawn.Box(wall.From.X - 0.001f, wall.To.X + 0.001f, 0, 3, wall.From.Y - 0.001f, wall.To.Y + 0.001f));

            var trip = drawn.Walk(new(1, 0, 1), new(9, 0, 9)).Trips[0];

            Assert.True(trip.IsWalked);
            Assert.InRange(trip.Length / Shortest(walls, new(1, 1), new(9, 9)), 0.99, 1.05);
        }
    }

    [Theory]
    [InlineData(0.17f, 0.29f)]
    [InlineData(0.2f, 0.22f)]
    public void Walks_on_stairs_are_within_5_percent_of_the_shortest(float riser, float tread)
    {
        var random = new Random(2);
        for (var flight = 0; flight < 10; flight++)
        {
            var drawn = DrawnBuilding.Askew(random).Box(16 * tread, 16 * tread + 3, 16 * riser - 0.1f, 16 * riser, -2, 2);
            for (var step = 1; step <= 16; step++)
            {
                drawn.Box((step - 1) * tread, step * tread, step * riser - 0.05f, step * riser, -2, 2);
            }

            var trip = drawn.Walk(new(-2, 0, -1.5f), new(16 * tread + 2, 16 * riser, 1.5f)).Trips[0];

            // Unfolded, the floors and the flight are one plane.
            Assert.True(trip.IsWalked);
            Assert.InRange(trip.Length / double.Hypot(4 + 16 * double.Hypot(riser, tread), 3), 0.98, 1.05);
        }
    }

    [Fact]
    public void They_climb_a_tower_to_any_floor_above_a_height_and_come_back()
    {
        var walks = Tower(floors: 4).Walk("""
            people:
              places: { gate: [-3, 0, 1], top: { above: 12 } }
              routines: [{ count: 3, visit: [gate, top, gate] }]
            """);

        Assert.Equal((1, 0), (walks.Reach, walks.ReachGap));
        Assert.Equal(12, walks.Trips[0].Path[^1].Y, 0.01);
        Assert.Equal(walks.Trips[0].Path.Reverse(), walks.Trips[1].Path);
        Assert.Equal(1, walks.FloorArea / (4 * (12 * 4 + 2 * 2 + 8 * 2)), 0.04);
    }

    [Fact]
    public void The_gap_shrinks_with_each_floor_that_is_reached()
    {
        double[] gaps =
        [
            .. Enumerable.Range(0, 3).Select(floors => Tower(floors)
                .Walk("people: { places: { gate: [-3, 0, 1], top: { above: 12 } }, routines: [{ visit: [gate, top, gate] }] }")
                .ReachGap),
        ];

        Assert.Equal([12, 9, 6], gaps.Select(gap => Math.Round(gap)));
    }

    [Fact]
    public void Floor_area_counts_what_has_headroom_and_is_reached_up_to_its_walls()
    {
        var drawn = new DrawnBuilding(0.4f).Door(1, 2.5f, 0.1f).Box(0, 3, 0, 0.1f, -2, 2);
        Assert.Equal(12, drawn.Walk(new(-2, 0, 0), new(2, 0.1f, 0)).FloorArea, 0.4);
        Assert.Equal(9, drawn.Box(0, 3, 1.5f, 1.6f, -2, -1).Walk(new(-2, 0, 0), new(2, 0.1f, 0)).FloorArea, 0.4);
        Assert.Equal(0, drawn.Box(-0.1f, 0, 0, 3, -1, 1).Walk(new(-2, 0, 0), new(2, 0.1f, 0)).FloorArea);
    }

    [Fact]
    public void Shelter_and_visits_follow_the_walk()
    {
        var walks = new DrawnBuilding().Box(0, 3, 3, 3.1f, -1, 1).Walk(
            new(-3, 0, 0.3f), new(8.9f, 0, 0.3f), new() { Routines = [new Routine { Count = 7, Visit = ["a", "b", "a"] }] });

        Assert.Equal((1, 1), (walks.Reach, walks.Detour));
        Assert.Equal(0.25, walks.Shelter, 0.02);
        Assert.InRange(walks.Visits.Count, 20, 21);
        Assert.All(walks.Visits, visit => Assert.Equal(14, visit.Count));
    }

    [Theory]
    [InlineData("{ sphere: 2, at: [0, 1, 0] }", 1.107)]
    [InlineData("{ box: [2, 2, 2], at: [0, 1, 0], turn: 45, as: wall }", 1.059)]
    [InlineData("{ sphere: 2, as: landmark }", 1)]
    [InlineData("{ box: [2, 2, 2], as: container }", 1)]
    public void They_go_around_the_sites_solid_shapes(string shape, double detour) => Assert.Equal(
        detour,
        new DrawnBuilding()
            .Walk($"site: [{shape}]\npeople: {{ places: {{ a: [-5, 0, 0], b: [5, 0, 0] }}, routines: [{{ visit: [a, b] }}] }}")
            .Detour,
        0.012);

    [Fact]
    public void They_keep_apart_and_lose_more_time_at_a_narrow_door_than_at_a_wide_one()
    {
        Routine[] both =
            [new() { Count = 12, Visit = ["a", "b"], Every = 1 }, new() { Count = 12, Visit = ["b", "a"], Every = 1 }];
        var (alone, wide, narrow) = (Through(0.7f, [new() { Visit = ["a", "b"] }]), Through(3.9f, both), Through(0.7f, both));

        Assert.Equal(0, alone.Crowding);
        Assert.InRange(wide.Crowding, 0.001, narrow.Crowding / 2);
        Assert.All(narrow.Tracks.SelectMany(track => track.Positions).Where(at => at.X is > -2 and < 0), at =>
            Assert.InRange(at.Z, -0.07, 0.07));
        Assert.All(narrow.Tracks, track => Assert.Equal(track.Routine == 0 ? 2.5 : -9, track.Positions[^1].X, 1.9));
        var moments = wide.Tracks.SelectMany(track =>
            track.Positions.Select((at, tick) => (Time: track.Start + tick * Track.Interval, At: at)))
            .GroupBy(sample => sample.Time, sample => sample.At);
        Assert.DoesNotContain(moments, all => all.Any(one => all.Count(other => Vector3.Distance(one, other) < 0.59f) > 1));

        static Walks Through(float door, Routine[] routines) =>
            new DrawnBuilding().Door(door, 2.5f, 2).Walk(new(-9, 0, 0), new(2.5f, 0, 0), new() { Routines = routines });
    }

    /// <summary>Floors of 12 × 6 m that are 3 m apart, each with a ramp of 8 × 2 m that arrives in it.</summary>
    private static DrawnBuilding Tower(int floors)
    {
        var drawn = new DrawnBuilding();
        for (var top = 3; top <= 3 * floors; top += 3)
        {
            drawn.Ramp(new(2, top - 3, 1), new(10, top, 1), 2).Box(0, 12, top - 0.2f, top, 2, 6)
                .Box(10, 12, top - 0.2f, top, 0, 2);
        }

        return drawn;
    }

    /// <summary>Walls between rooms of 2 m. A tree of passages joins all rooms, and a few more make loops.</summary>
    private static List<(Vector2 From, Vector2 To)> Maze(Random random, int rooms)
    {
        var size = 2 * rooms;
        List<(Vector2, Vector2)> walls =
            [(new(0, 0), new(size, 0)), (new(0, 0), new(0, size)), (new(size, 0), new(size, size)),
                (new(0, size), new(size, size))];
        int[] groups = [.. Enumerable.Range(0, rooms * rooms)], sides = [.. Enumerable.Range(0, 2 * rooms * rooms)];
        random.Shuffle(sides);
        foreach (var (room, isEast) in sides.Select(side => (side / 2, side % 2 == 0)))
        {
            var (x, z) = (room % rooms + 1, room / rooms + 1);
            if ((isEast ? x : z) < rooms && groups[room + (isEast ? 1 : rooms)] is var other)
            {
                if (other == groups[room] && random.Next(5) > 0)
                {
                    walls.Add((new Vector2(isEast ? x : x - 1, isEast ? z - 1 : z) * 2, new Vector2(x, z) * 2));
                }

                groups.AsSpan().Replace(other, groups[room]);
            }
        }

        return walls;
    }

    /// <summary>For a disc of 0.6 m: Dijkstra over all sight lines between points on circles around the walls' ends.</summary>
    private static double Shortest(List<(Vector2 From, Vector2 To)> walls, Vector2 start, Vector2 end)
    {
        List<Vector2> points =
        [
            start, end,
            .. walls.SelectMany(wall => new[] { wall.From, wall.To }).Distinct().SelectMany(corner => Enumerable.Range(0, 16)
                    .Select(turn =>
                        corner + 0.303f * new Vector2(MathF.Cos(turn * MathF.PI / 8), MathF.Sin(turn * MathF.PI / 8))))
                .Where(point => IsClear(point, point)),
        ];
        var (costs, open) =
            (points.Select((_, index) => index == 0 ? 0 : 1e9).ToArray(), Enumerable.Range(0, points.Count).ToList());
        for (var at = 0; at != 1; at = open.MinBy(index => costs[index]))
        {
            open.Remove(at);
            foreach (var next in open.Where(next => costs[at] + Vector2.Distance(points[at], points[next]) < costs[next]
                && IsClear(points[at], points[next])))
            {
                costs[next] = costs[at] + Vector2.Distance(points[at], points[next]);
            }
        }

        return costs[1];

        bool IsClear(Vector2 a, Vector2 b)
        {
            var samples = 1 + (int)(Vector2.Distance(a, b) / 0.05f);
            return Enumerable.Range(0, samples).Select(sample => Vector2.Lerp(a, b, (sample + 0.5f) / samples))
                .All(point =>
                    walls.TrueForAll(wall => Vector2.Distance(point, Vector2.Clamp(point, wall.From, wall.To)) > 0.296f));
        }
    }
}
