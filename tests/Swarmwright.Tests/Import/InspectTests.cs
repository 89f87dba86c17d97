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
            """{"triangles":12,"bounds":{"min":[0,0,0],"max":[2,4,8]},"closed":true,"volume":64,"open_edges":0,"notes":[]}""",
            JsonNode.Parse(outcome.Output)!.ToJsonString());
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
