namespace Swarmwright;

/// <summary>One person's walk among the others.</summary>
public sealed class Track
{
    internal Track(int routine, double start, IReadOnlyList<Vector3> positions) =>
        (Routine, Start, Positions) = (routine, start, positions);

    /// <summary>The seconds from one position to the next.</summary>
    public static double Interval => 0.25;

    /// <summary>Its index in <see cref="PeopleSettings.Routines"/>.</summary>
    public int Routine { get; }

    /// <summary>The time of the first position, in seconds.</summary>
    public double Start { get; }

    /// <summary>On the floor, in the engine's coordinates.</summary>
    public IReadOnlyList<Vector3> Positions { get; }
}

/// <summary>
/// Walks all people together. Each follows their route, steps aside where the floor allows it, and otherwise waits. One who has
/// waited too long squeezes past at half speed, so two who meet in a narrow passage both get on.
/// </summary>
internal sealed class Crowd
{
    private const double MetersPerSecond = 1.3;

    /// <summary>In ticks of <see cref="Track.Interval"/>: two seconds, and an hour.</summary>
    private const int Patience = 8, LongestWalk = 14_400;

    /// <summary>Shares of a pace ahead and to the right, in the order in which they are tried.</summary>
    private static readonly (float Ahead, float Aside)[] Moves =
        [(1, 0), (0.8f, 0.6f), (0.8f, -0.6f), (0.5f, 0), (0, 1), (0, -1)];

    private readonly Walker walker;
    private readonly float pace;
    private readonly List<Person> walking = [];
    private readonly List<Vector3> neighbors = [];

    public Crowd(IEnumerable<(Routine Routine, Trip[] Trips)> routines, Walker walker, double meters)
    {
        (this.walker, pace) = (walker, (float)(MetersPerSecond * Track.Interval / meters));
        Person[] everyone =
        [
            .. from entry in routines.Index()
               let trips = entry.Item.Trips
               let way = new Way(
                   [.. trips.Take(trips.TakeWhile(trip => trip.IsWalked).Count() + 1).SelectMany(trip => trip.Route.Path)])
               where way.Length > 0
               from number in Enumerable.Range(0, entry.Item.Routine.Count)
               select new Person(entry.Index, way, (int)Math.Round(number * entry.Item.Routine.Every / Track.Interval)),
        ];
        var (due, atStart) = (new Queue<Person>(everyone.OrderBy(person => person.Due)), new List<Person>());
        var (spent, lost) = (0.0, 0.0);
        for (var tick = 0; due.Count + atStart.Count + walking.Count > 0; tick++)
        {
            while (due.TryPeek(out var next) && next.Due <= tick)
            {
                atStart.Add(due.Dequeue());
            }

            foreach (var person in walking)
            {
                lost += 1 - Move(person);
                person.Positions.Add(person.Foot.At);
            }

            spent += walking.Count;

            // Of those who wait to start the same way, only the first can find room.
            foreach (var person in atStart.DistinctBy(person => person.Way).ToList())
            {
                if (!walking.Exists(other => Closeness(other.Foot.At, person.Foot.At) < walker.Gait.Width))
                {
                    person.Started = tick;
                    person.Positions.Add(person.Foot.At);
                    walking.Add(person);
                    atStart.Remove(person);
                }
            }

            (spent, lost) = (spent + atStart.Count, lost + atStart.Count);
            walking.RemoveAll(person => person.Progress >= person.Way.Length || person.Positions.Count > LongestWalk);
        }

        LostShare = spent > 0 ? lost / spent : 0;
        Tracks =
            Array.ConvertAll(everyone, person => new Track(person.Routine, person.Started * Track.Interval, person.Positions));
    }

    public double LostShare { get; }

    public IReadOnlyList<Track> Tracks { get; }

    /// <summary>The distance in plan; infinite on different floors.</summary>
    private float Closeness(Vector3 one, Vector3 other) =>
        Math.Abs(one.Y - other.Y) < walker.Gait.Height ? Plan.Length(Plan.Of(one - other)) : float.PositiveInfinity;

    /// <returns>The share of a pace that they got on.</returns>
    private float Move(Person person)
    {
        neighbors.Clear();
        foreach (var other in walking)
        {
            if (other != person && Closeness(other.Foot.At, person.Foot.At) < walker.Gait.Width + 2 * pace)
            {
                neighbors.Add(other.Foot.At);
            }
        }

        var heading = Plan.Of(person.Way.At(person.Progress + pace).At - person.Way.At(person.Progress).At);
        var right = new Vector2(-heading.Y, heading.X) * (pace / Math.Max(Plan.Length(heading), 1e-3f * pace));
        var astray = Plan.Length(person.Offset);
        var nearer = astray > pace / 2 ? person.Offset * (1 - pace / 2 / astray) : Vector2.Zero;
        if (astray > 0 && TryMove(person, 1, nearer))
        {
            return 1;
        }

        foreach (var (ahead, aside) in Moves)
        {
            if ((ahead > 0 || person.Waited < Patience) && TryMove(person, ahead, person.Offset + right * aside))
            {
                return ahead;
            }
        }

        if (astray > 0 && TryMove(person, 0, nearer))
        {
            return 0;
        }

        if (++person.Waited <= Patience)
        {
            return 0;
        }

        // The route itself is always free of walls, so this cannot fail.
        (person.Progress, person.Offset) = (person.Progress + pace / 2, default);
        person.Foot = person.Way.At(person.Progress);
        return 0.5f;
    }

    private bool TryMove(Person person, float ahead, Vector2 offset)
    {
        var foot = person.Way.At(person.Progress + ahead * pace);
        var to = foot.At + Plan.At(offset, 0);
        foreach (var other in neighbors)
        {
            if (Closeness(other, to) < Math.Min(walker.Gait.Width, Closeness(other, person.Foot.At)))
            {
                return false;
            }
        }

        if (Plan.Length(offset) > 3 * walker.Gait.Width || (offset != default && walker.Go(ref foot, Plan.Of(to)) is not null)
            || ((offset != default || person.Offset != default) && !walker.GoesStraight(person.Foot, foot)))
        {
            return false;
        }

        (person.Progress, person.Offset, person.Foot) = (person.Progress + ahead * pace, offset, foot);
        person.Waited = ahead > 0 ? 0 : person.Waited + 1;
        return true;
    }

    /// <summary>All of a routine's trips, as far as they can be walked.</summary>
    private sealed class Way
    {
        private readonly Foothold[] path;
        private readonly float[] distances;

        public Way(Foothold[] path)
        {
            (this.path, distances) = (path, new float[path.Length]);
            for (var index = 1; index < path.Length; index++)
            {
                Length = distances[index] = Length + Portable.Length(path[index].At - path[index - 1].At);
            }
        }

        public float Length { get; }

        public Foothold At(float distance)
        {
            var index = Array.BinarySearch(distances, Math.Min(distance, Length));
            if (index >= 0)
            {
                return path[index];
            }

            var (before, after) = (path[~index - 1], path[~index]);
            var share = (distance - distances[~index - 1]) / (distances[~index] - distances[~index - 1]);
            return (share < 0.5f ? before : after) with { At = before.At + (after.At - before.At) * share };
        }
    }

    private sealed class Person(int routine, Way way, int due)
    {
        public int Routine => routine;

        public Way Way => way;

        /// <summary>The tick at which they want to set out.</summary>
        public int Due => due;

        public int Started { get; set; }

        /// <summary>The ticks since they last got on by themselves.</summary>
        public int Waited { get; set; }

        public float Progress { get; set; }

        /// <summary>From their route, in plan.</summary>
        public Vector2 Offset { get; set; }

        public Foothold Foot { get; set; } = way.At(0);

        public List<Vector3> Positions { get; } = [];
    }
}
