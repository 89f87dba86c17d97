using System.Collections.Concurrent;

namespace Swarmwright;

/// <summary>The minutes in which the sun stands in one patch of the sky.</summary>
/// <param name="Sum">Of the sun's directions, one for each minute.</param>
/// <param name="Energy">The direct light in Wh/m², as a vector. Its dot product with a normal is what that face receives.</param>
internal readonly record struct SunPatch(int Minutes, Double3 Sum, Double3 Energy)
{
    public Vector3 Direction => (Vector3)Sum.Unit;

    public static SunPatch operator +(SunPatch a, SunPatch b) => new(a.Minutes + b.Minutes, a.Sum + b.Sum, a.Energy + b.Energy);
}

/// <summary>The sun at every minute of a scene's <c>when</c>, gathered into few directions.</summary>
internal sealed class SunPath
{
    /// <summary>A day then has patches of 1°, and a year of about 6°.</summary>
    private const int MostPatches = 256;

    /// <summary>The finest patches are about 1° of declination by 1° of hour angle.</summary>
    private const int Rows = 48, Columns = 360;

    // Searches score thousands of designs under one sun.
    private static readonly ConcurrentDictionary<(PlaceSettings, string), SunPath> Known = new();

    private readonly (int Cell, SunPatch Patch)[] finest;

    private SunPath(PlaceSettings place, IReadOnlyList<SunPeriod> when)
    {
        var (cells, horizon, weather) = (new SunPatch[Rows * Columns], new Horizon(place), place.Weather?.Weather);
        var (cos, sin) = (Portable.Cos(SolarPosition.Degree / 4), Portable.Sin(SolarPosition.Degree / 4));
        var counts = MinutesIn(when, weather?.HasLeapDay);
        Span<Double3> directions = stackalloc Double3[60];
        for (var hour = 0; hour < SunCalendar.Days * 24; hour++)
        {
            var minutes = counts.AsSpan(hour * 60, 60);
            if (!minutes.Contains(true))
            {
                continue;
            }

            // Within an hour, the sun only turns about the pole.
            var sun = SolarPosition.OverMeridian(place.Location, SunCalendar.DateOf(hour / 24).AddMinutes(hour % 24 * 60 + 0.5));
            var (row, angle) = ((int)((sun.Z + 0.4) / 0.8 * Rows), Portable.Atan2(sun.Y, sun.X) / SolarPosition.Degree + 180);
            var up = 0;
            for (var minute = 0; minute < 60; minute++)
            {
                directions[minute] = horizon.ToEngine(sun);
                up += directions[minute].Y > 0 ? 1 : 0;
                sun = new(sun.X * cos - sun.Y * sin, sun.X * sin + sun.Y * cos, sun.Z);
            }

            // An hour's light comes in those of its minutes in which the sun is up. With none, it is twilight.
            var (direct, diffuse) = weather is null ? (0, 0) : (weather.Direct[hour], (double)weather.Diffuse[hour]);
            Diffuse += up == 0 ? diffuse * minutes.Count(true) / 60 : 0;
            for (var minute = 0; minute < 60; minute++)
            {
                if (minutes[minute] && directions[minute] is { Y: > 0 } toward)
                {
                    var column = (int)(angle + minute / 4.0) % Columns;
                    cells[row * Columns + column] += new SunPatch(1, toward, toward * (direct / up));
                    Diffuse += diffuse / up;
                }
            }
        }

        finest = [.. cells.Index().Where(cell => cell.Item.Minutes > 0)];
        Patches = Gather(MostPatches);
        Directions = Array.ConvertAll(Patches, patch => patch.Direction);
        Minutes = Patches.Sum(patch => patch.Minutes);
    }

    public SunPatch[] Patches { get; }

    /// <summary>One for each patch.</summary>
    public Vector3[] Directions { get; }

    /// <summary>For which the sun is up.</summary>
    public int Minutes { get; }

    /// <summary>What the whole sky gives to level ground, in Wh/m².</summary>
    public double Diffuse { get; }

    /// <summary>The same sun in fewer directions, for agents.</summary>
    public RayFan Fan => field ??= RayFan.Of(Gather(RayFan.MostRays));

    public static SunPath Of(PlaceSettings place, IReadOnlyList<SunPeriod> when)
    {
        if (Known.Count > 16)
        {
            Known.Clear();
        }

        return Known.GetOrAdd((place, string.Concat(when)), _ => new SunPath(place, when));
    }

    /// <summary>Joins the finest patches into the smallest squares of which there are at most so many.</summary>
    private SunPatch[] Gather(int most)
    {
        for (var side = 1; ; side += 1 + side / 8)
        {
            var columns = Columns / side + 1;
            var cells = new SunPatch[(Rows / side + 1) * columns];
            foreach (var (cell, patch) in finest)
            {
                cells[cell / Columns / side * columns + cell % Columns / side] += patch;
            }

            if (Array.FindAll(cells, patch => patch.Minutes > 0) is var patches && patches.Length <= most)
            {
                return patches;
            }
        }
    }

    /// <summary>Whether each minute of the year counts.</summary>
    /// <param name="hasLeapDay">Null with no weather. The leap day then counts only where it is named.</param>
    private static bool[] MinutesIn(IReadOnlyList<SunPeriod> when, bool? hasLeapDay)
    {
        var counts = new bool[SunCalendar.Days * SunCalendar.MinutesPerDay];
        foreach (var period in when.DefaultIfEmpty(new SunPeriod()))
        {
            var (first, last) = SunCalendar.DaysOf(period.Date)!.Value;
            var (from, to) = (SunCalendar.MinuteOf(period.From)!.Value, SunCalendar.MinuteOf(period.To)!.Value);
            for (var next = first; next <= (last < first ? last + SunCalendar.Days : last); next++)
            {
                if (next % SunCalendar.Days is var day
                    && (day != SunCalendar.LeapDay || (hasLeapDay ?? (day == first || day == last))))
                {
                    counts.AsSpan(day * SunCalendar.MinutesPerDay + from, to - from).Fill(true);
                }
            }
        }

        return counts;
    }
}
