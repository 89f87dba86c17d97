namespace Swarmwright;

/// <summary>The place of a weather file, and its sunlight for each hour of a year.</summary>
public sealed class Weather
{
    internal const int Hours = SunCalendar.Days * 24;

    /// <summary>Ten times a usual file in UTF-16.</summary>
    internal const int MaxFileBytes = 32 << 20;

    internal Weather(Location location, bool hasLeapDay, float[] direct, float[] diffuse, string? note) =>
        (Location, HasLeapDay, Direct, Diffuse, Note) = (location, hasLeapDay, direct, diffuse, note);

    internal Location Location { get; }

    internal bool HasLeapDay { get; }

    /// <summary>In Wh/m² on a face turned to the sun, by the day of <see cref="SunCalendar"/> times 24 + the hour.</summary>
    internal float[] Direct { get; }

    /// <summary>From the sky, on level ground.</summary>
    internal float[] Diffuse { get; }

    /// <summary>Says which values were missing, if any were.</summary>
    internal string? Note { get; }

    /// <summary>Reads an EPW file.</summary>
    /// <exception cref="InputException">It is missing, damaged or too large.</exception>
    public static Weather Read(string path) => EpwFile.Read(ReadBytes(path), path);

    internal static bool IsNamedLikeOne(string path) =>
        Path.GetExtension(path).Equals(".epw", StringComparison.OrdinalIgnoreCase);

    internal static byte[] ReadBytes(string path) => InputFile.Read(path, MaxFileBytes, "weather file");
}

/// <summary>Weather, and the path under which a scene file names it.</summary>
public sealed record WeatherSource(string Path, Weather Weather);

/// <param name="Zone">The hours by which its standard time is ahead of UTC.</param>
internal readonly record struct Location(double Latitude, double Longitude, double Zone);
