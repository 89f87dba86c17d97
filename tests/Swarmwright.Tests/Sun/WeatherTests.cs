using System.Text;
using Swarmwright.Cluster;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

public class WeatherTests
{
    private const string Yard = """
        seed: 1
        steps: 5
        units: m
        agents: { A: { separation: 1 } }
        place: { weather: climate/town.epw }
        sun: { on: { at: [50, 0, 0], size: [1, 1] }, points: 4, when: { date: 04-15 } }
        """;

    /// <summary>The sums are pvlib 0.16.1's, from pvlib_figures.py. The walls would show an hour's shift of the clock.</summary>
    [Theory]
    [InlineData("chicago.epw", 1403.0, 866.6, 687.1, 663.1)]
    [InlineData("long_beach_2021.epw", 2021.6, 1119.9, 795.8, 1003.0)]
    public void A_year_gives_the_radiation_of_pvlib(string file, double level, double south, double east, double west)
    {
        var path = Checkout.Shared($"weather/{file}");
        Assert.SkipWhen(path is null, "The weather files are not beside the checkout.");
        var scene = Scene.Parse("units: m\nagents: { A: {} }\nsite: { name: block, box: [1, 1, 1] }") with
        {
            Place = new() { Weather = new(file, Weather.Read(path)) },
            Sun = new() { On = new() { Site = "block" }, Points = 6 },
        };
        var faces = new Structure(scene).SunStudy!.Samples.ToDictionary(face => face.Normal, face => face.Radiation!.Value);
        Assert.Equal(level, faces[Vector3.UnitY], 0.005 * level);
        Assert.Equal(south, faces[Vector3.UnitZ], 0.02 * south);
        Assert.Equal(east, faces[Vector3.UnitX], 0.02 * east);
        Assert.Equal(west, faces[-Vector3.UnitX], 0.02 * west);
    }

    /// <summary>From 8:00 to 9:00, the mean sine of the sun's height is cos 9.9° (sin 60° - sin 45°) / 15°.</summary>
    [Theory]
    [InlineData("08:00", "09:00", 0.5 * 0.598)]
    [InlineData("09:00", "12:00", 0)]
    [InlineData("12:00", "12:30", 0.05)]
    public void An_hour_ends_at_its_stamp(string from, string to, double radiation) =>
        Assert.Equal(radiation, Open(SampleWeather.Source.Weather, new() { Date = "04-15", From = from, To = to }), 0.001);

    [Theory]
    [InlineData("latin1", false, "\r\n")]
    [InlineData("utf-8", true, "\r\n\r\n")]
    [InlineData("utf-16", true, "\n")]
    [InlineData("utf-16BE", false, "\r")]
    public void Encodings_and_line_ends_change_nothing(string name, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes((hasMark ? "\uFEFF" : "") + SampleWeather.Text.Replace("\n", lineEnd));
        Assert.Equal(EpwFile.Write(SampleWeather.Source.Weather), EpwFile.Write(EpwFile.Read(bytes, "a.epw")));
    }

    [Fact]
    public void A_leap_day_counts_where_the_file_has_one()
    {
        var (leap, common) = (Read(SampleWeather.Lines(2024)), SampleWeather.Source.Weather);
        var days = new SunPeriod { Date = "02-28 to 03-01", From = "12:00" };
        Assert.Equal(0.3, Open(EpwFile.Read(EpwFile.Write(leap), "a.epw"), days), 1e-9);
        Assert.Equal(0.2, Open(common, days), 1e-9);
        Assert.Contains("has no leap day", Assert.Throws<InputException>(() => Open(common, new() { Date = "02-29" })).Message);
    }

    [Fact]
    public void A_missing_value_is_filled_from_the_nearest_days_with_a_warning()
    {
        var lines = SampleWeather.Lines();
        lines[SampleWeather.FirstRow + 8] = lines[SampleWeather.FirstRow + 8].Replace(",500,0,", ",9999,,");
        lines[SampleWeather.FirstRow + 32] = lines[SampleWeather.FirstRow + 32].Replace(",500,", ",300,");
        var weather = Read(lines);
        Assert.Equal((400, 0), (weather.Direct[8], weather.Diffuse[8]));
        Assert.Contains(
            SceneWith(weather, new()).FindWarnings(), line => line.StartsWith(
                "a.epw: the sunlight of 1 hour is missing, first in line 17", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(0, "<html>", "a.epw:1: this is no EPW")]
    [InlineData(0, "LOCATION,a,b,c,d,e,91,0,0,0", "a.epw:1: expected the latitude in field 7")]
    [InlineData(7, "DATA PERIODS,1,4,Data", "a.epw:8: it has several rows")]
    [InlineData(9, "", "a.epw:11: expected hour 2 of 01-01, found hour 3")]
    [InlineData(9, "2021,1,1,2,60,?9,25", "a.epw:10: this row is cut short")]
    [InlineData(9, "2021,2,30,2,,,,,,,,,,,0,0", "a.epw:10: the month has no such day")]
    [InlineData(9, "2021,1,1,2,,,,,,,,,,,NaN,0", "a.epw:10: expected the direct light in field 15")]
    [InlineData(9, "2021,1,1,2,,,,,,,,,,,0,5000", "a.epw:10: expected the diffuse light in Wh/m²")]
    [InlineData(8767, "", "a.epw:8767: the file ends here, before hour 24 of 12-31")]
    [InlineData(8767, "2021,12,31,24,,,,,,,,,,,0,0\nmore", "a.epw:8769: the file goes on")]
    public void A_fault_is_named_with_its_line(int index, string line, string message)
    {
        var lines = SampleWeather.Lines();
        lines[index] = line;
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Read(lines)).Message);
    }

    [Fact]
    public void A_file_that_is_too_large_or_mostly_missing_is_refused()
    {
        Assert.Contains("at most 32 MB", Assert.Throws<InputException>(() => EpwFile.Read(new byte[33 << 20], "a.epw")).Message);
        Assert.Contains("more than a tenth", Assert.Throws<InputException>(
            () => Read(SampleWeather.Lines().ConvertAll(line => line.Replace(",400,0,0,", ",400,0,9999,")))).Message);
    }

    [Fact]
    public void A_file_that_is_damaged_and_cut_short_is_refused()
    {
        var (random, bytes) = (new Random(1), EpwFile.Write(SampleWeather.Source.Weather));
        for (var trial = 0; trial < 150; trial++)
        {
            var damaged = bytes[..random.Next(400)];
            var rest = damaged.AsSpan(random.Next(damaged.Length + 1));
            random.GetItems("0,9-\n\0e."u8, rest[..(rest.Length / 9)]);
            Assert.Throws<InputException>(() => EpwFile.Read(damaged, "a.epw"));
        }
    }

    [Fact]
    public void The_weather_goes_along_into_exports_stores_and_workers()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["own/climate"]);
        folder.Write("own/climate/town.epw", SampleWeather.Text);
        var source = Source.Open(folder.Write("own/yard.yaml", Yard));
        Assert.Equal(["climate/town.epw"], source.FileNames());
        var grown = Scene.Load(folder["own/yard.yaml"]).Grown().Structure;
        grown.Save(folder["yard.glb"]);
        var search = Source.Open(folder.Write("search.yaml", "scene: own/yard.yaml\nobjectives: { radiation: 1 }\nseed: 1"));
        var packed = PackedExperiment.Of(search.ReadExperiment(), search.ReadFile, MeshFile.Import);
        Directory.Delete(folder["own"], recursive: true);

        Assert.Equal(0.399, grown.SunStudy!.Radiation!.Value, 0.001);
        Assert.All(
            [Source.Open(folder["yard.glb"]).ReadScene(), DesignRow.Unpack(DesignRow.Pack(packed.Experiment.Scene!), packed)],
            scene => Assert.Equal(grown.SunStudy!.Radiation, scene.Grown().Structure.SunStudy!.Radiation));
        Assert.Equal(["town.epw"], packed.Files.Keys);
        _ = new WorkerExperiment(packed.Text, packed.Files, MeshFile.Import);
        Assert.Contains("sent no such file", Assert.Throws<InputException>(
            () => new WorkerExperiment(packed.Text, new Dictionary<string, byte[]>(), MeshFile.Import)).Message);
    }

    [Fact]
    public void An_export_cannot_name_weather_that_it_does_not_hold()
    {
        using var folder = new TempFolder();
        var scene = Yard.Replace("climate/town.epw", folder.Write("a.epw", SampleWeather.Text));
        var envelope = new Envelope(new('0', 16), scene, []);
        var extras = $$"""{ "asset": { "extras": { "swarmwright": "{{Convert.ToBase64String(envelope.ToBytes())}}" } } }""";
        File.WriteAllBytes(folder["a.glb"], SampleMeshFiles.Glb(extras, []));
        Assert.Contains("does not list this weather", Assert.Throws<InputException>(() => Source.Open(folder["a.glb"])).Message);
    }

    private static Weather Read(List<string> lines) => EpwFile.Read(SampleMeshFiles.Text(string.Join('\n', lines)), "a.epw");

    private static Scene SceneWith(Weather weather, SunPeriod when) => Scene.Parse("units: m\nsteps: 0\nagents: { A: {} }") with
    {
        Place = new() { Weather = new("a.epw", weather) },
        Sun = new() { On = new() { Size = [1, 1] }, When = [when], Points = 1 },
    };

    private static double Open(Weather weather, SunPeriod when) =>
        SceneWith(weather, when).Grown().Structure.SunStudy!.Radiation!.Value;
}
