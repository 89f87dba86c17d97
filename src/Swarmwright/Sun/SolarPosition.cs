namespace Swarmwright;

/// <summary>Where the sun stands, by the short formulas of the Astronomical Almanac. There is no refraction.</summary>
public static class SolarPosition
{
    internal const double Degree = Math.PI / 180;

    private static readonly DateTime Epoch = new(2000, 1, 1, 12, 0, 0);

    /// <summary>The unit vector toward the sun, in the engine's coordinates. While the sun is down, its Y is negative.</summary>
    /// <param name="standardTime">On the place's clock, with no daylight saving time.</param>
    public static Vector3 SunDirection(this PlaceSettings place, DateTime standardTime)
    {
        ArgumentNullException.ThrowIfNull(place);
        return (Vector3)new Horizon(place).ToEngine(OverMeridian(place.Location, standardTime));
    }

    /// <summary>The direction of the sun: X to where the meridian crosses the equator, Y to the west and Z to the pole.</summary>
    internal static Double3 OverMeridian(Location location, DateTime standardTime)
    {
        var days = (standardTime - Epoch).TotalDays - location.Zone / 24;
        var anomaly = (357.528 + 0.9856003 * days) * Degree;
        var longitude =
            (280.460 + 0.9856474 * days + 1.915 * Portable.Sin(anomaly) + 0.020 * Portable.Sin(2 * anomaly)) * Degree;
        var tilt = (23.439 - 4e-7 * days) * Degree;
        var sidereal = (280.46061837 + 360.98564736629 * days + location.Longitude) * Degree;
        var (x, along) = (Portable.Cos(longitude), Portable.Sin(longitude));
        var (y, cos, sin) = (along * Portable.Cos(tilt), Portable.Cos(sidereal), Portable.Sin(sidereal));
        return new(x * cos + y * sin, x * sin - y * cos, along * Portable.Sin(tilt));
    }
}

/// <summary>Turns a direction of <see cref="SolarPosition.OverMeridian"/> into the engine's coordinates.</summary>
internal readonly struct Horizon
{
    private readonly Double3 equator, west, pole;

    public Horizon(PlaceSettings place)
    {
        var (turn, latitude) = (place.North * SolarPosition.Degree, place.Location.Latitude * SolarPosition.Degree);
        var (north, up) = (new Double3(-Portable.Sin(turn), 0, -Portable.Cos(turn)), new Double3(0, 1, 0));
        var (cos, sin) = (Portable.Cos(latitude), Portable.Sin(latitude));
        (equator, west, pole) = (up * cos - north * sin, Double3.Cross(up, north), north * cos + up * sin);
    }

    public Double3 ToEngine(Double3 v) => equator * v.X + west * v.Y + pole * v.Z;
}
