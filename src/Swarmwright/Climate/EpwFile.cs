using System.Globalization;
using System.Text;

namespace Swarmwright;

/// <summary>The weather format of EnergyPlus. A row's hour runs from 1 to 24, and is the hour that ends at that time.</summary>
internal sealed class EpwFile
{
    private const int DirectColumn = 14, DiffuseColumn = 15, Missing = 9999;

    /// <summary>Above the atmosphere, the sun gives 1,415 W/m² at most.</summary>
    private const int Brightest = 2000;

    private const double MostMissing = 0.1;

    private readonly string name;
    private readonly StringReader text;
    private readonly float[] direct = new float[Weather.Hours], diffuse = new float[Weather.Hours];
    private string[] fields = [];
    private int line;

    private EpwFile(byte[] bytes, string name) => (this.name, text) = (name, new StringReader(InputFile.Decode(bytes)));

    /// <param name="name">Errors begin with it.</param>
    public static Weather Read(byte[] bytes, string name) => bytes.Length <= Weather.MaxFileBytes
        ? new EpwFile(bytes, name).Read()
        : throw new InputException(name, $"a weather file may have at most {Weather.MaxFileBytes >> 20} MB");

    /// <summary>A file that reads back to the same bits, and has only the columns that are read.</summary>
    public static byte[] Write(Weather weather)
    {
        var (latitude, longitude, zone) = weather.Location;
        var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"LOCATION,,,,,,{latitude},{longitude},{zone},0\n")
            .Append("COMMENTS 1,Only the sunlight of a weather file\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n");
        for (var hour = 0; hour < Weather.Hours; hour++)
        {
            if ((weather.HasLeapDay || hour / 24 != SunCalendar.LeapDay) && SunCalendar.DateOf(hour / 24) is var date)
            {
                text.Append(CultureInfo.InvariantCulture,
                    $"0,{date.Month},{date.Day},{hour % 24 + 1},,,,,,,,,,,{weather.Direct[hour]},{weather.Diffuse[hour]}\n");
            }
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static string Describe(int hour) =>
        string.Create(CultureInfo.InvariantCulture, $"hour {hour % 24 + 1} of {SunCalendar.DateOf(hour / 24):MM-dd}");

    private Weather Read()
    {
        var location = ReadHeader();
        var (hasLeapDay, missing, firstMissing) = (false, 0, 0);
        for (var hour = 0; hour < Weather.Hours; hour++)
        {
            var found = NextLine()
                ? HourOfRow()
                : throw Error($"the file ends here, before {Describe(hour)}; a whole year is needed");
            if (hour == SunCalendar.LeapDay * 24)
            {
                hasLeapDay = found != hour + 24;
                hour += hasLeapDay ? 0 : 24;
            }

            if (found != hour)
            {
                throw Error($"expected {Describe(hour)}, found {Describe(found)}; each hour of a year needs one row, in order");
            }

            (direct[hour], diffuse[hour]) = (Light(DirectColumn, "the direct light"), Light(DiffuseColumn, "the diffuse light"));
            if (float.IsNaN(direct[hour] + diffuse[hour]) && missing++ == 0)
            {
                firstMissing = line;
            }
        }

        if (NextLine())
        {
            throw Error("the file goes on after the end of its year");
        }

        line = firstMissing;
        var lack = $"the sunlight of {Wording.Count(missing, "hour")} is missing, first in line {Wording.Number(line)}";
        return missing > MostMissing * Weather.Hours
            ? throw Error($"{lack}; that is more than a tenth of the year")
            : new Weather(location, hasLeapDay, Filled(direct, hasLeapDay), Filled(diffuse, hasLeapDay),
                missing == 0 ? null : $"{lack}; it is taken from the same hour of the nearest days");
    }

    private Location ReadHeader()
    {
        if (!NextLine() || !Begins("LOCATION") || fields.Length < 10)
        {
            throw Error("this is no EPW weather file, whose first line begins with LOCATION and has ten fields");
        }

        // Counted from the end, since a town's name may hold a comma. The last is the elevation.
        var last = Math.Max(Array.FindLastIndex(fields, field => field.Trim().Length > 0), 9);
        var location = new Location(
            Number(last - 3, "the latitude", -90, 90), Number(last - 2, "the longitude", -180, 180),
            Number(last - 1, "the time zone", -12, 14));
        while (!Begins("DATA PERIODS"))
        {
            if (!NextLine() || line > 100)
            {
                throw Error("the header has no line DATA PERIODS up to here");
            }
        }

        return Number(2, "the rows for each hour", 1, 60) == 1
            ? location
            : throw Error("it has several rows for each hour, and only hourly files are read");
    }

    /// <summary>Passes over empty lines, and the mark with which DOS ended a file.</summary>
    private bool NextLine()
    {
        for (var skipped = 0; text.ReadLine() is { } next; skipped++)
        {
            if (next.AsSpan().Trim(" \t,\x1a").Length > 0)
            {
                (fields, line) = (next.Split(',', 40), line + skipped + 1);
                return true;
            }
        }

        return false;
    }

    private bool Begins(string word) => fields[0].Trim().Equals(word, StringComparison.OrdinalIgnoreCase);

    private int HourOfRow() => fields.Length <= DiffuseColumn
        ? throw Error($"this row is cut short: it has {Wording.Count(fields.Length, "field")}, and the sunlight is in 15 and 16")
        : SunCalendar.DayOf((int)Number(1, "the month", 1, 12), (int)Number(2, "the day", 1, 31)) * 24
            + (int)Number(3, "the hour", 1, 24) - 1 ?? throw Error("the month has no such day");

    /// <summary>NaN where it is missing.</summary>
    private float Light(int column, string what) =>
        fields[column].Trim().Length == 0 || Number(column, what, -1e9, 1e9) is >= Missing or < 0
            ? float.NaN
            : (float)Number(column, $"{what} in Wh/m²", 0, Brightest);

    private double Number(int column, string what, double min, double max) =>
        double.TryParse(fields.ElementAtOrDefault(column), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number >= min && number <= max
            ? number
            : throw Error($"expected {what} in field {column + 1}, a number"
                + (min > -1e9 ? $" from {Wording.Number(min)} to {Wording.Number(max)}" : "")
                + $", found {Wording.Quote(fields.ElementAtOrDefault(column) ?? "")}");

    /// <summary>Gives each missing value the mean of the same hour on the nearest days that have it.</summary>
    private float[] Filled(float[] values, bool hasLeapDay)
    {
        return [.. values.Select((value, hour) => float.IsNaN(value) ? (Nearest(hour, -24) + Nearest(hour, 24)) / 2 : value)];

        float Nearest(int hour, int step) => Enumerable.Range(1, SunCalendar.Days)
            .Select(days => (hour + days * step + Weather.Hours) % Weather.Hours)
            .Where(other => !float.IsNaN(values[other]) && (hasLeapDay || other / 24 != SunCalendar.LeapDay))
            .Select(other => (float?)values[other])
            .FirstOrDefault() ?? throw Error($"the sunlight of hour {hour % 24 + 1} is missing on every day");
    }

    private InputException Error(string cause) => new($"{name}:{Wording.Number(Math.Max(line, 1))}", cause);
}
