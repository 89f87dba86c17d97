using Microsoft.Playwright;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

[Collection(typeof(Chromium))]
public sealed class SurveyPageTests(Chromium.Instance chromium) : BrowserTest(chromium)
{
    private static Source Canopy => Source.Open("yard-canopy");

    [Fact]
    public async Task A_surveyed_scene_takes_a_scale_and_a_mesh_in_place()
    {
        await OpenAsync("edit/example/yard-canopy");
        await Expect(Hash).ToHaveTextAsync(Canopy.ReadScene().Grown().Structure.Hash);

        await Expect(Find(AriaRole.Combobox, "Scale")).ToHaveValueAsync("1:100");
        await Expect(Find(AriaRole.Slider, "Size")).ToHaveCountAsync(0);
        await Find(AriaRole.Combobox, "Scale").SelectOptionAsync("");
        await Expect(Find(AriaRole.Slider, "Size")).ToHaveValueAsync("100");

        var beam = PolygonMesh.Box(new(2600390, 1199596, 542.9), new(2600410, 1199598, 543.3));
        var mesh = PolygonMesh.Import(beam).Mesh;
        var withBeam = (Canopy with { ReadMesh = name => name == "beam.obj" ? mesh : Canopy.ReadMesh(name) })
            .ReadScene("site.2.mesh=beam.obj").Grown().Structure.Hash;
        await Expect(Hash).Not.ToHaveTextAsync(withBeam);
        await DropAsync("beam.obj", SampleMeshFiles.Text(PolygonMesh.ToObj(beam)));
        await Page.GetByText("Grow around it").ClickAsync();
        await Expect(Hash).ToHaveTextAsync(withBeam);
    }
}
