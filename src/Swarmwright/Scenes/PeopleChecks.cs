namespace Swarmwright;

/// <summary>The checks of a scene's <c>people</c> that involve more than one key.</summary>
internal static class PeopleChecks
{
    public const int MostPeople = 500;
    private const int MostTrips = 1000;

    public static Fault? FindFault(Scene scene, PeopleSettings people)
    {
        if (scene.Units is null)
        {
            return new Fault("people need to know how large the scene is; give it `units`, such as `units: m`");
        }

        var gait = Gait.Of(scene);
        var span =
            people.Places.Select(place => place.At).OfType<Vector3>().Aggregate(Bounds.Empty, (all, at) => all.Include(at));
        return !(gait.Width >= gait.Height / 50 && gait.Width <= gait.Height * 10 && gait.Slack > 1e-9f)
                ? new Fault("their width must be from a 50th of their height to 10 times it; both are in the scene's units")
            : gait.Step > gait.Height / 2
                ? new Fault("their step may be at most half their height; both are in the scene's units")
            : people.Way < 1.25 * gait.Width ? new Fault("a way must be at least a quarter wider than they are", "way")
            : (double)span.Size.X * span.Size.Z > (double)Gait.MostSquares * gait.Radius * gait.Radius
                ? new Fault($"they span more than {gait.DescribeLimit(scene.Coordinates)}", "places")
            : people.Routines.Sum(routine => (long)routine.Count) > MostPeople
                ? new Fault($"all together may have at most {MostPeople} people", "routines")
            : people.Routines.Sum(routine => routine.Visit.Count - 1L) > MostTrips
                ? new Fault($"all together may have at most {Wording.Count(MostTrips)} trips", "routines")
            : SceneChecks.First(people.Places, place => Check(place, scene, gait), place => place.Name)?.Under("places")
                ?? SceneChecks.First(people.Routines, routine => Check(routine, people)?.Under("visit"))?.Under("routines");
    }

    public static Fault? CheckName(string name, PeopleSettings people) => people.Places.Any(place => place.Name == name)
        ? null
        : new Fault($"there is no place named {Wording.Quote(name)} under 'places'; "
            + Wording.Suggest(name, people.Places.Select(place => place.Name), "name there"));

    /// <summary>Whether people meet it.</summary>
    public static bool IsSolid(SiteShape shape) => shape.As is not (SiteRole.Container or SiteRole.Landmark);

    private static Fault? Check(Destination place, Scene scene, Gait gait) => place switch
    {
        _ when new object?[] { place.At, place.Site, place.Above }.Count(form => form is not null) != 1 =>
            new Fault($"the place {Wording.Quote(place.Name)} needs exactly one of at, site and above"),
        { Site: { } name } when scene.Site.All(shape => shape.Name != name) => new Fault(
            $"the site has no shape named {Wording.Quote(name)}; "
            + Wording.Suggest(name, scene.Site.Select(shape => shape.Name).OfType<string>(), "name"),
            "site"),
        { At: { } at } when FindBurial(at + new Vector3(0, gait.Knee, 0), scene) is { } burial =>
            new Fault($"the place {Wording.Quote(place.Name)} at {scene.Coordinates.Describe(at)} is {burial}"),
        _ => null,
    };

    /// <summary>What no design can mend. What is built may still cover a place, or give it a floor.</summary>
    private static string? FindBurial(Vector3 knee, Scene scene) =>
        knee.Y < Shape.GroundOf(scene) ? "under the ground"
        : scene.Site.Index().FirstOrDefault(entry => IsSolid(entry.Item) && SceneChecks.CheckShape(entry.Item) is null
            && Shape.InSite(entry.Item, scene.Coordinates).Contains(knee)) is { Item: { } shape, Index: var index }
            ? $"inside the site's shape {(shape.Name is null ? Wording.Number(index + 1) : Wording.Quote(shape.Name))}"
            : null;

    private static Fault? Check(Routine routine, PeopleSettings people) =>
        SceneChecks.First(routine.Visit, name => CheckName(name, people))
        ?? (routine.Visit.Count < 2 ? new Fault("a routine needs two or more places")
            : routine.Visit.Zip(routine.Visit.Skip(1)).FirstOrDefault(trip => trip.First == trip.Second).First is { } repeated
                ? new Fault($"the place {Wording.Quote(repeated)} follows itself")
                : null);
}
