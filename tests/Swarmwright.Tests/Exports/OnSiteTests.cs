namespace Swarmwright.Tests;

public class OnSiteTests
{
    /// <summary>
    /// The site is 2,000 long and 1,000 high in its file, and 20 by 10 in the scene. A body of 1 sits on its top. Where
    /// the site is turned to face north, the body is 2 to the east, which is to the south in the file.
    /// </summary>
    [Theory]
    [InlineData("z", 0, 6000, 7500, 1300)]
    [InlineData("y", 0, 6000, -800, 8000)]
    [InlineData("z", 90, 6000, 7300, 1300)]
    public void A_3DM_lands_on_the_site_s_mesh(string up, int turn, double x, double y, double z)
    {
        var site = new TriangleMesh([new(5000, 7000, 300), new(7000, 7000, 300), new(5000, 8000, 1300)], [0, 1, 2]);
        var scene = Scene.Parse($$"""
            steps: 1
            agents: { A: { max_speed: 0, trace_every: 0, rules: { do: build body } } }
            site: { mesh: site.stl, up: {{up}}, fit: 20, turn: {{turn}}, at: [3, 0, 4], as: landmark }
            start: { agent: A, at: [{{(turn == 0 ? 3 : 5)}}, 10, 4] }
            print: { on_site: true }
            """, _ => site);
        using var folder = new TempFolder();

        scene.Grown().Structure.Save(folder["a.3dm"]);

        var bounds = MeshFile.Read(folder["a.3dm"]).Bounds;
        bounds.Center.IsAt(x, y, z, tolerance: 0.1);
        bounds.Size.IsAt(100, 100, 100, tolerance: 0.1);
        Assert.Throws<InputException>(() => (scene with { Site = [] }).Grown().Structure.Save(folder["b.3dm"]));
    }

    [Fact]
    public void At_survey_coordinates_it_lands_to_the_millimeter()
    {
        const string Site = "v 690000.1 5300000.1 500\nv 690020.1 5300000.1 500\nv 690000.1 5300010.1 510\nf 1 2 3\n";
        var scene = Scene.Parse("""
            steps: 20
            agents: { A: { radius: 0.05, trace_every: 1 } }
            site: { mesh: site.obj, up: z, fit: 20, as: landmark }
            start: { agent: A, at: [0, 12, 0], velocity: [0, 1, 0] }
            print: { on_site: true }
            """, name => MeshFile.Import(SampleMeshFiles.Text(Site), name).Mesh);
        using var folder = new TempFolder();

        scene.Grown().Structure.Save(folder["a.3dm"]);

        using var file = Rhino.FileIO.File3dm.Read(folder["a.3dm"]);
        Assert.Equal(Rhino.UnitSystem.None, file.Settings.ModelUnitSystem);
        var tube = file.Objects.Select(item => item.Geometry).OfType<Rhino.Geometry.Mesh>().Single().Vertices.ToPoint3dArray();
        Assert.Equal(690010.1, (tube.Min(point => point.X) + tube.Max(point => point.X)) / 2, tolerance: 1e-3);
        Assert.Equal(5300005.1, (tube.Min(point => point.Y) + tube.Max(point => point.Y)) / 2, tolerance: 1e-3);
        Assert.Equal(0.1, tube.Max(point => point.Y) - tube.Min(point => point.Y), tolerance: 0.01);
    }
}
