namespace Swarmwright;

/// <summary>How the people of a scene use what has grown. See docs/people.md.</summary>
/// <remarks>The trips are found at once, and all else when it is first read. It is safe to use from many threads.</remarks>
public sealed class Walks
{
    private readonly Scene scene;
    private readonly RouteFinder finder;
    private readonly double meters;
    private readonly Lock gate = new();
    private readonly Lazy<double> floorArea, shelter;
    private readonly Lazy<Crowd> crowd;
    private readonly Lazy<IReadOnlyList<Visit>> visits;

    internal Walks(Structure structure)
    {
        (scene, meters) = (structure.Scene, structure.Scene.Coordinates.MetersPerUnit);
        var (people, gait) = (scene.People!, Gait.Of(scene));
        finder = new RouteFinder(new Walker(new Surroundings(structure, gait), gait));
        var goals = people.Places.ToDictionary(place => place.Name, place => new Goal(place, scene, finder.Walker));
        var known = new Dictionary<(string, Vector3?, string), Trip>();
        Trip[][] routines = [.. people.Routines.Select(routine => Follow(routine, goals, known).ToArray())];
        Trips = [.. routines.SelectMany(trips => trips)];
        Failure = FindFailure();
        floorArea = Later(() => Failure is null ? Measure(goals[people.Places[0].Name]) : 0);
        shelter = Later(FindShelter);
        crowd = Later(() => new Crowd(people.Routines.Zip(routines), new Walker(finder.Walker.Surroundings, gait), meters));
        visits = Later(() => Visit.Along(Trips, gait));

        double Measure(Goal first) => finder.Grid.BuiltAreaFrom(finder.NodesOf(first)) is var area && FindFailure() is { } late
            ? throw new InputException("people", late)
            : Math.Round(area * meters * meters, 4);
    }

    /// <summary>Of each routine in turn, from each place to the next.</summary>
    public IReadOnlyList<Trip> Trips { get; }

    /// <summary>Says that the scene is too large to walk, with the limit. Null if it is not.</summary>
    public string? Failure { get; }

    /// <summary>The share of all people's trips that can be walked. 1 if there are none.</summary>
    public double Reach => Mean(Trips, trip => trip.IsWalked ? 1 : 0) ?? 1;

    /// <summary>The mean <see cref="Trip.Gap"/> in meters. Infinite after a <see cref="Failure"/>.</summary>
    public double ReachGap => Failure is null ? Mean(Trips, trip => trip.Gap) ?? 0 : double.PositiveInfinity;

    /// <summary>The shortest walk / the straight line, as a mean over the trips that are walked. Infinite if none is.</summary>
    public double Detour => Mean(Trips.Where(trip => trip.IsWalked), DetourOf) ?? double.PositiveInfinity;

    /// <summary>The built floor with headroom that can be reached from the first place, in m² and as seen from above.</summary>
    /// <exception cref="InputException">So many parts are close to the floors that measuring was given up.</exception>
    public double FloorArea => floorArea.Value;

    /// <summary>The share of the distance walked that has something straight above it.</summary>
    public double Shelter => shelter.Value;

    /// <summary>The share of their time that people lose to one another when all walk together.</summary>
    public double Crowding => crowd.Value.LostShare;

    /// <summary>Where each person is over time when all walk together. A person stops where a trip fails.</summary>
    public IReadOnlyList<Track> Tracks => crowd.Value.Tracks;

    /// <summary>The squares of floor that walked trips cross, each as wide as a person.</summary>
    public IReadOnlyList<Visit> Visits => visits.Value;

    /// <summary>Why trips fail, a line each.</summary>
    public IReadOnlyList<string> Problems =>
        Failure is { } failure ? [failure] : [.. Trips.Select(trip => trip.Problem).OfType<string>().Distinct()];

    /// <inheritdoc cref="Walker.Work"/>
    internal long Work => finder.Walker.Work + finder.Grid.Count;

    private static double? Mean(IEnumerable<Trip> trips, Func<Trip, double> value) =>
        trips.Sum(trip => trip.Count) is var count and > 0 ? trips.Sum(trip => trip.Count * value(trip)) / count : null;

    private double DetourOf(Trip trip) => Portable.Length(trip.Path[^1] - trip.Path[0]) * meters is var line and > 0
        ? Math.Max(Math.Round(trip.Length / line, 5), 1)
        : 1;

    private string? FindFailure() =>
        finder.Grid.IsTooLarge
            ? $"the places, the site and what was built have more than {Gait.Of(scene).DescribeLimit(scene.Coordinates)}"
        : finder.Walker.IsExhausted ? "walking was given up: there are too many trips, or too many parts close to the floors"
        : null;

    /// <summary>The walker and its grid serve one question at a time.</summary>
    private Lazy<T> Later<T>(Func<T> find) => new(() =>
    {
        lock (gate)
        {
            return find();
        }
    });

    /// <param name="known">Trips so far, by their places and the point that they start from.</param>
    private IEnumerable<Trip> Follow(
        Routine routine, Dictionary<string, Goal> goals, Dictionary<(string, Vector3?, string), Trip> known)
    {
        var from = goals[routine.Visit[0]];
        foreach (var to in routine.Visit.Skip(1).Select(name => goals[name]))
        {
            var key = (from.Place.Name, from.Point?.At, to.Place.Name);
            var back = known.GetValueOrDefault((to.Place.Name, to.Point?.At, from.Place.Name));
            var trip = known[key] = known.TryGetValue(key, out var same) ? Like(same, same.Route)
                : back is { IsWalked: true } && to.Point is not null && back.Path[^1] == from.Point?.At
                    ? Like(back, new Route([.. Enumerable.Reverse(back.Route.Path)], Arrives: true))
                : back is { IsWalked: false } && from.Point is null ? Like(back, new Route([], Arrives: false))
                : Find(from, to, routine.Count);
            yield return trip;
            from = trip.IsWalked && to.Point is null ? new Goal(to, trip.Route.Path[^1]) : to;

            Trip Like(Trip other, Route route) => new(key.Item1, key.Item3, routine.Count, route, other.Gap, meters,
                new(() => other.BlockedAt is { } at ? new Blockage(at, other.BlockedBy!.Value, other.Problem!) : null));
        }
    }

    private Trip Find(Goal from, Goal to, int count)
    {
        var route = FindFailure() is null ? finder.Find(from, to) : new Route([], Arrives: false);
        var blockage = Later(() => route.Arrives ? null
            : Failure is { } failure ? new Blockage(from.NearestTo(default), Hindrance.NoFloor, failure)
            : Blockage.Of(from, to, route, finder, scene));
        return new Trip(from.Place.Name, to.Place.Name, count, route, route.Arrives ? 0 : FindGap() * meters, meters, blockage);

        // Where nobody can start, what counts is how near they get from the other end.
        float FindGap()
        {
            var (path, goal) = route.Path.Count > 0 || FindFailure() is not null ? (route.Path, to)
                : (finder.Find(to, from).Path, from);
            var end = path.Count > 0 ? path[^1].At : (goal == to ? from : to).NearestTo(default);
            return Math.Max(Portable.Length(goal.NearestTo(end) - end), finder.Walker.Gait.Radius / 2);
        }
    }

    private double FindShelter()
    {
        var (covered, all, gait) = (0.0, 0.0, finder.Walker.Gait);
        foreach (var trip in Trips.Where(trip => trip.IsWalked))
        {
            // Two samples in each stride.
            for (var half = 0; half < 2 * trip.Path.Count - 2; half++)
            {
                var (start, stride) = (trip.Path[half / 2], trip.Path[half / 2 + 1] - trip.Path[half / 2]);
                var head = start + stride * (0.25f + half % 2 * 0.5f) + new Vector3(0, 0.9f * gait.Height, 0);
                var length = (double)trip.Count * Portable.Length(stride);
                (covered, all) = (covered + (finder.Walker.Surroundings.Covers(head) ? length : 0), all + length);
            }
        }

        return all > 0 ? covered / all : 0;
    }
}

/// <summary>The walks that a structure's own scene asks for.</summary>
public static class StructureWalks
{
    extension(Structure structure)
    {
        /// <summary>
        /// How the scene's <c>people</c> use it as built, worked out when first read. Null if the scene has none.
        /// </summary>
        public Walks? Walks => structure.Scene.People is null ? null : structure.Grown.Derived(grown => new Walks(grown.AsBuilt));
    }
}
