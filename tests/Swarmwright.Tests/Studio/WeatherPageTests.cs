using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class WeatherPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    [Fact]
    public async Task A_dropped_weather_file_moves_the_design_to_its_place()
    {
        var scene = Source.Open("leaning-plant").ReadScene();
        await OpenAsync("edit/example/leaning-plant");
        await Expect(Hash).ToHaveTextAsync(scene.Grown().Structure.Hash);

        await DropAsync("town.epw", SampleMeshFiles.Text(SampleWeather.Text));
        var moved = scene with { Place = new() { Weather = SampleWeather.Source } };
        await Expect(Hash).ToHaveTextAsync(moved.Grown().Structure.Hash);
    }
}
