namespace Swarmwright.Tests;

/// <summary>EPW files of a town on the equator, in which every day is alike.</summary>
internal static class SampleWeather
{
    /// <summary>The index of the first row among <see cref="Lines"/>.</summary>
    public const int FirstRow = 8;

    public static string Text { get; } = string.Join('\n', Lines());

    public static WeatherSource Source { get; } = new("town.epw", EpwFile.Read(SampleMeshFiles.Text(Text), "town.epw"));

    /// <summary>The sun gives 500 Wh/m² in the hour that ends at 9:00, and the sky 100 in the one that ends at 13:00.</summary>
    public static List<string> Lines(int year = 2021) =>
    [
        "LOCATION,São Tomé,-,STP,Sample,619310,0.0,0.0,0.0,10.0", "DESIGN CONDITIONS,0", "TYPICAL/EXTREME PERIODS,0",
        "GROUND TEMPERATURES,0", "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0", "COMMENTS 1,25 °C", "COMMENTS 2,",
        "DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31",
        .. from day in Enumerable.Range(0, DateTime.IsLeapYear(year) ? 366 : 365)
           let date = new DateTime(year, 1, 1).AddDays(day)
           from hour in Enumerable.Range(1, 24)
           select $"{year},{date.Month},{date.Day},{hour},60,?9,25,20,70,101000,0,0,400,0,"
               + $"{(hour == 9 ? 500 : 0)},{(hour == 13 ? 100 : 0)},0,0,0,0,180,2,5,5,20,7000,9,999999999,0,0,0,88,0,0,0",
    ];
}
