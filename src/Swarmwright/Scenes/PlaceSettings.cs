namespace Swarmwright;

/// <summary>Where on earth a scene stands, and which way it faces. See docs/sun.md.</summary>
public sealed record PlaceSettings
{
    [Key("North of the equator is positive.", Min = -90, Max = 90, Unit = "degrees")]
    public double? Latitude { get; init; }

    [Key("East of Greenwich is positive.", Min = -180, Max = 180, Unit = "degrees")]
    public double? Longitude { get; init; }

    [Key("The hours by which its standard time is ahead of UTC. Left out: the longitude / 15, rounded.",
        Min = -12, Max = 14, Unit = "hours")]
    public double? Zone { get; init; }

    [Key("Turns north away from -z, or with `up: z` from +y, in degrees, counter-clockwise from above.", Min = -360, Max = 360)]
    public double North { get; init; }

    [Key("An EPW weather file, relative to the scene. It gives `radiation`, and those of latitude, longitude and zone that are "
        + "left out.")]
    public WeatherSource? Weather { get; init; }

    /// <summary>With what was left out filled in.</summary>
    internal Location Location => Weather?.Weather.Location is { } file
        ? new(Latitude ?? file.Latitude, Longitude ?? file.Longitude, Zone ?? file.Zone)
        : new(Latitude ?? 0, Longitude ?? 0, Zone ?? Math.Round((Longitude ?? 0) / 15));
}
