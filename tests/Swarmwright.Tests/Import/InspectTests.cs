using System.Text.Json.Nodes;

namespace Swarmwright.Tests;

public class InspectTests
{
    [Fact]
    public void Inspect_reports_in_the_axes_of_the_file()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(
            folder["tower.stl"], SampleMeshFiles.Write("binary.stl", SampleMeshes.Box(new(1, 2, 4), new(2, 4, 8))));
        var outcome = Programs.Swarm(folder.Root, "inspect", "tower.stl", "--json");
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(
            """{"triangles":12,"bounds":{"min":[0,0,0],"max":[2,4,8]},"closed":true,"volume":64,"open_edges":0,"notes":[],"""
                + "\"millimeters_per_unit\":null}",
            JsonNode.Parse(outcome.Output)!.ToJsonString());
    }

    [Theory]
    [InlineData("plot.obj")]
    [InlineData("plot.glb")]
    [InlineData("plot.3dm")]
    public void Inspect_keeps_the_digits_of_survey_coordinates(string name)
    {
        using var folder = new TempFolder();
        var (min, max) = (new Double3(691234.567, 5334567.891, 512.3), new Double3(691235.567, 5334569.891, 515.3));
        File.WriteAllBytes(folder[name], Path.GetExtension(name) switch
        {
            ".obj" => SampleMeshFiles.Text(PolygonMesh.ToObj(PolygonMesh.Box(min, max))),
            ".glb" => PosedGltf.Write("""{"mesh":0,"translation":[691234.567,5334567.891,512.3]}"""),
            _ => SampleMeshFiles.RhinoFile(file =>
            {
                var mesh = new Rhino.Geometry.Mesh { Vertices = { UseDoublePrecisionVertices = true } };
                Array.ForEach([min, max, min with { X = max.X }], v => mesh.Vertices.Add(v.X, v.Y, v.Z));
                mesh.Faces.AddFace(0, 1, 2);
                file.Objects.AddMesh(mesh);
            }),
        });
        Assert.Equal(
            """{"min":[691234.567,5334567.891,512.3],"max":[691235.567,5334569.891,515.3]}""",
            JsonNode.Parse(Programs.Swarm(folder.Root, "inspect", name, "--json").Output)!["bounds"]!.ToJsonString());
    }

    [Theory]
    [InlineData("grow", "vine", "--steps", "1", "--set", "site.0={mesh: box.obj, fit: 9}")]
    [InlineData("evolve", "architecture", "--target", "box.obj", "--generations", "1", "--set", "population=1", "--store", "s")]
    public void Other_commands_give_the_notes_on_a_mesh_too(params string[] arguments)
    {
        const string Note = "box.obj: skipped triangles that repeat a face or are its back: 12";
        using var folder = new TempFolder();
        var box = PolygonMesh.Box(default, new(2, 4, 8));
        folder.Write("box.obj", PolygonMesh.ToObj([.. box, .. box.Select(PolygonMesh.Back)]));
        var outcome = Programs.Swarm(folder.Root, [.. arguments, "--seed", "1", "--json"]);
        Assert.Contains(Note, outcome.Error);
        Assert.Single(JsonNode.Parse(outcome.Output)!["notes"]!.AsArray(), note => note!.ToString().Contains(Note));
    }

    [Fact]
    public void Inspect_names_holes_what_it_skipped_and_a_point_cloud()
    {
        using var folder = new TempFolder();
        const string Points = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
        var sheet = Programs.Swarm(folder.Root, "inspect", folder.Write("sheet.obj", Points + "f 1 2 3\nl 1 2"));
        Assert.Contains("no, 3 open edges", sheet.Output);
        Assert.Contains("skipped lines: 1", sheet.Error);
        var cloud = Programs.Swarm(folder.Root, "inspect", folder.Write("cloud.obj", Points));
        Assert.Equal((2, ""), (cloud.ExitCode, cloud.Output));
        Assert.Contains("no faces, only 3 points", cloud.Error);
    }
}
