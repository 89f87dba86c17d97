namespace Swarmwright;

/// <summary>The checks of a scene's <c>place</c> and <c>sun</c> that involve more than one key.</summary>
internal static class SunChecks
{
    public const string ExampleOfPlace = "such as `place: { latitude: 41.98, longitude: -87.92, zone: -6 }`";

    public static Fault? FindFault(Scene scene) =>
        scene.Place is { Weather: null } and ({ Latitude: null } or { Longitude: null })
        ? new Fault("a place needs `latitude` and `longitude`, or a `weather` file", "place")
        : scene.Sun is { } sun ? Check(sun, scene)?.Under("sun") : null;

    public static IEnumerable<string> FindWarnings(Scene scene)
    {
        if (scene.Place is { Weather: var (path, weather), Location: var own })
        {
            if (weather.Note is { } note)
            {
                yield return $"{path}: {note}";
            }

            if (Math.Abs(own.Latitude - weather.Location.Latitude) > 2 || own.Zone != weather.Location.Zone
                || Math.Abs(own.Longitude - weather.Location.Longitude) > 2)
            {
                yield return $"place: {path} is of another place or zone than the keys beside it, so its sunlight does not "
                    + "follow this sun; leave out latitude, longitude and zone";
            }
        }

        if (scene.Place?.Location is var (latitude, longitude, zone)
            && Math.Abs(latitude) < 80 && Math.Abs(Math.IEEERemainder(zone - longitude / 15, 24)) > 3.5)
        {
            yield return $"place: the zone {Wording.Number(zone)} is far from the longitude {Wording.Number(longitude)}, so the "
                + "sun is not highest near 12:00; west of Greenwich, both are negative";
        }
    }

    private static Fault? Check(SunSettings sun, Scene scene) =>
        scene.Units is null ? new Fault("the sun needs to know how large the scene is; give it `units`, such as `units: m`")
        : scene.Place is null ? new Fault($"the sun needs to know where the scene is; give it a `place`, {ExampleOfPlace}")
        : Check(sun.On, scene)?.Under("on") ?? SceneChecks.First(sun.When, period => Check(period, scene.Place))?.Under("when");

    private static Fault? Check(SunSurface surface, Scene scene) => surface switch
    {
        { IsFloors: true } => null,
        { Site: null, Size.Count: 0 } or { Site: not null, Size.Count: > 0 } =>
            new Fault("a surface needs either `size` or `site`, or is the word floors"),
        { Site: null, Size.Count: not 2 } => new Fault($"expected the rectangle's two sides, found {surface.Size.Count}", "size"),
        { Site: null } => null,
        _ when surface.At != default => new Fault("applies only to a rectangle", "at"),
        { Site: var name } when scene.Site.All(shape => shape.Name != name) => new Fault(
            $"the site has no shape named {Wording.Quote(name)}; "
            + Wording.Suggest(name, scene.Site.Select(shape => shape.Name).OfType<string>(), "name"),
            "site"),
        { Site: var name } when scene.Site.Any(shape => shape.Name == name && shape.Ground is not null) =>
            new Fault("a ground has no end; give a rectangle on it with `at` and `size`", "site"),
        _ => null,
    };

    private static Fault? Check(SunPeriod period, PlaceSettings place) =>
        SunCalendar.DaysOf(period.Date) is not { } days ? new Fault(
            $"expected month and day, such as 06-21 or 06-01 to 08-31, found {Wording.Quote(period.Date!)}", "date")
        : days is (SunCalendar.LeapDay, SunCalendar.LeapDay) && place.Weather is { Weather.HasLeapDay: false } file
            ? new Fault($"{file.Path} has no leap day", "date")
        : SunCalendar.MinuteOf(period.From) is not { } from ? NoTime(period.From, "from")
        : SunCalendar.MinuteOf(period.To) is not { } to ? NoTime(period.To, "to")
        : to <= from ? new Fault($"must be later than {period.From}; for hours across midnight, give two entries", "to")
        : null;

    public static Fault NoTime(string text, string key) =>
        new($"expected a time from 00:00 to 24:00, found {Wording.Quote(text)}", key);
}
