namespace Swarmwright.Tests;

public class SolarPositionTests
{
    /// <summary>The angles are pvlib 0.16.1's, from pvlib_figures.py.</summary>
    [Theory]
    [InlineData(41.98, -87.92, -6, "2026-03-20 09:00", 31.855, 123.988)]
    [InlineData(41.98, -87.92, -6, "2026-06-21 12:00", 71.408, 184.644)]
    [InlineData(41.98, -87.92, -6, "1991-11-03 16:30", 1.546, 247.941)]
    [InlineData(41.98, -87.92, -6, "2048-02-29 06:15", -3.046, 97.483)]
    [InlineData(-33.87, 151.21, 10, "2026-03-20 09:00", 35.627, 61.684)]
    [InlineData(-33.87, 151.21, 10, "2026-06-21 12:00", 32.685, 359.151)]
    [InlineData(-33.87, 151.21, 10, "1991-11-03 16:30", 22.367, 266.611)]
    [InlineData(-33.87, 151.21, 10, "2048-02-29 06:15", 5.887, 95.515)]
    [InlineData(-0.18, -78.47, -5, "2026-03-20 09:00", 39.675, 89.867)]
    [InlineData(-0.18, -78.47, -5, "2026-06-21 12:00", 66.074, 8.933)]
    [InlineData(-0.18, -78.47, -5, "1991-11-03 16:30", 21.121, 253.838)]
    [InlineData(-0.18, -78.47, -5, "2048-02-29 06:15", -2.758, 97.630)]
    [InlineData(27.7, 85.3, 5.75, "2026-03-20 09:00", 36.353, 113.021)]
    [InlineData(27.7, 85.3, 5.75, "2026-06-21 12:00", 85.557, 163.288)]
    [InlineData(27.7, 85.3, 5.75, "1991-11-03 16:30", 9.391, 247.499)]
    [InlineData(27.7, 85.3, 5.75, "2048-02-29 06:15", -3.880, 96.759)]
    [InlineData(69.65, 18.96, 1, "2026-03-20 09:00", 14.645, 135.272)]
    [InlineData(69.65, 18.96, 1, "2026-06-21 12:00", 43.739, 184.457)]
    [InlineData(69.65, 18.96, 1, "1991-11-03 16:30", -9.183, 251.333)]
    [InlineData(69.65, 18.96, 1, "2048-02-29 06:15", -5.627, 97.005)]
    [InlineData(1.87, -157.4, 14, "2026-03-20 09:00", 35.651, 91.743)]
    [InlineData(1.87, -157.4, 14, "2026-06-21 12:00", 67.139, 18.750)]
    [InlineData(1.87, -157.4, 14, "1991-11-03 16:30", 24.329, 252.751)]
    [InlineData(1.87, -157.4, 14, "2048-02-29 06:15", -6.965, 97.745)]
    [InlineData(90, 0, 0, "2026-03-20 09:00", -0.097, 133.132)]
    [InlineData(90, 0, 0, "2026-06-21 12:00", 23.436, 179.546)]
    [InlineData(90, 0, 0, "1991-11-03 16:30", -15.054, 251.604)]
    [InlineData(90, 0, 0, "2048-02-29 06:15", -7.693, 90.656)]
    [InlineData(-90, 139.27, 12, "2026-03-20 09:00", 0.290, 87.635)]
    [InlineData(-90, 139.27, 12, "2026-06-21 12:00", -23.440, 41.157)]
    [InlineData(-90, 139.27, 12, "1991-11-03 16:30", 14.892, 329.127)]
    [InlineData(-90, 139.27, 12, "2048-02-29 06:15", 7.878, 130.098)]
    public void The_sun_stands_where_pvlib_has_it(
        double latitude, double longitude, double zone, string time, double elevation, double azimuth)
    {
        var place = new PlaceSettings { Latitude = latitude, Longitude = longitude, Zone = zone };
        var (up, round) = (double.DegreesToRadians(elevation), double.DegreesToRadians(azimuth));
        place.SunDirection(DateTime.Parse(time, System.Globalization.CultureInfo.InvariantCulture)).IsAt(
            Math.Cos(up) * Math.Sin(round), Math.Sin(up), -Math.Cos(up) * Math.Cos(round), double.DegreesToRadians(0.05));
    }

    [Fact]
    public void North_turns_counter_clockwise_from_above()
    {
        var (place, time) = (new PlaceSettings { Latitude = 50, Longitude = 0 }, new DateTime(2026, 4, 15, 12, 0, 0));
        var south = place.SunDirection(time);
        Assert.InRange(south.Z, 0.6, 0.7);
        (place with { North = 90 }).SunDirection(time).IsAt(south.Z, south.Y, -south.X);
    }
}
