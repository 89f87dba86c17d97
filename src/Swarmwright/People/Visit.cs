namespace Swarmwright;

/// <summary>A square of floor that people cross.</summary>
public readonly record struct Visit
{
    /// <summary>Its middle, at the height of the floor.</summary>
    public Vector3 Position { get; internal init; }

    /// <summary>The length of its sides, which lie along X and Z.</summary>
    public float Size { get; internal init; }

    /// <summary>How often someone crosses it.</summary>
    public int Count { get; internal init; }

    internal static IReadOnlyList<Visit> Along(IEnumerable<Trip> trips, Gait gait)
    {
        var (visits, lastTrips) = (new List<Visit>(), new List<Trip>());
        var stacks = new Dictionary<Vector2, List<int>>();
        foreach (var trip in trips.Where(trip => trip.IsWalked))
        {
            foreach (var point in trip.Path.Zip(trip.Path.Skip(1)).SelectMany(stride => new[]
                { stride.First, (stride.First + stride.Second) / 2, stride.Second }))
            {
                var square = new Vector2(MathF.Floor(point.X / gait.Width) + 0.5f, MathF.Floor(point.Z / gait.Width) + 0.5f);
                var stack = stacks[square] = stacks.GetValueOrDefault(square) ?? [];
                var index = stack.FirstOrDefault(other => Math.Abs(visits[other].Position.Y - point.Y) < gait.Height / 2, -1);
                if (index < 0)
                {
                    stack.Add(visits.Count);
                    visits.Add(
                        new Visit { Position = Plan.At(square * gait.Width, point.Y), Size = gait.Width, Count = trip.Count });
                    lastTrips.Add(trip);
                }
                else if (lastTrips[index] != trip)
                {
                    (visits[index], lastTrips[index]) = (visits[index] with { Count = visits[index].Count + trip.Count }, trip);
                }
            }
        }

        return visits;
    }
}
