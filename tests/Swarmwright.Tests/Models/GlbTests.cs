using System.Text.Json.Nodes;
using SharpGLTF.Schema2;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class GlbTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_validator_finds_nothing_in_empty_large_and_mixed_models()
    {
        var shown = Handmade.Scene(new() { Agents = true, Site = true }, edges: 4) with { Site = [new() { Ground = -3 }] };
        string[] files =
        [
            Save(Handmade.Thicket(1, 6000), "large.glb"),
            Save(new Structure(Handmade.Scene()), "empty.glb"),
            Save(Wall(5000), "wall.glb"),
            Save(new Structure(shown)
            {
                Nodes = Handmade.Thicket(2, 300).Nodes,
                Elements = Wall(3).Elements,
                Agents = [new(0, 0, Vector3.One, Vector3.Zero, 0), new(1, 0, Vector3.Zero, Vector3.UnitZ, 1)],
                Site = Handmade.Cube(30, SiteRole.Container),
            }, "mixed.glb"),
        ];

        var outcome = Programs.Node("validate-glb.mjs", files);

        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        Assert.True((int)JsonNode.Parse(outcome.Output)![0]!["vertices"]! > 2 * 65535);
        Assert.Equal(
            ["A agents", "A elements", "A traces", "B traces", "site cube", "site ground"],
            ModelRoot.Load(files[3]).LogicalNodes.Select(node => node.Name).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Many_elements_are_small_and_a_reader_without_extensions_sees_them_all()
    {
        var file = Save(Wall(50_000), "wall.glb");

        Assert.InRange(new FileInfo(file).Length, 0, 50_000 * (105 + 8 * 8));
        Assert.Empty(ModelRoot.Load(file).ExtensionsUsed);
        Assert.Matches(@"Faces:\s+600000\b", Programs.Run("assimp", "info", file, "--raw").Output);
    }

    [Fact]
    public void A_tower_stands_along_y_in_its_own_units_and_linear_colors()
    {
        var gray = new AgentType { Name = "<\"é\">", Color = new Rgb(128, 0, 255) };
        var tower = new Structure(new Scene { Agents = [gray] }) { Elements = [Handmade.Box(new(1, 5, 0), new(2, 10, 4))] };

        var model = ModelRoot.Load(Save(tower, "tower.GLB"));

        var primitive = model.LogicalMeshes.Single().Primitives.Single();
        var corners = primitive.GetVertexAccessor("POSITION").AsVector3Array();
        Assert.Equal(
            (new Vector3(0, 0, -2), new Vector3(2, 10, 2)), (corners.Aggregate(Vector3.Min), corners.Aggregate(Vector3.Max)));
        Assert.Equal(80,
            primitive.GetTriangleIndices().Sum(t => Vector3.Dot(corners[t.A], Vector3.Cross(corners[t.B], corners[t.C]))) / 6, 3);
        Assert.InRange(
            Vector4.Distance(new(0.2159f, 0, 1, 1), primitive.Material.FindChannel("BaseColor")!.Value.Color), 0, 1e-3);
        Assert.Equal("<\"é\"> elements", model.LogicalNodes.Single().Name);
    }

    [Fact]
    public void Colors_by_age_are_linear_colors_of_vertices_on_a_white_material()
    {
        var aging = new AgentType { Color = new Rgb(0, 0, 0), LateColor = new Rgb(128, 128, 128) };
        var trace = Handmade.Trace([Vector3.Zero, Vector3.UnitY], 0.1f, new Scene { Steps = 2, Agents = [aging] });

        var primitive = ModelRoot.Load(Save(trace, "aging.glb")).LogicalMeshes.Single().Primitives.Single();

        var reds = primitive.GetVertexAccessor("COLOR_0").AsColorArray().Select(color => color.X).ToList();
        Assert.Equal(0.0513, reds.Min(), 1e-3);
        Assert.Equal(0.2159, reds.Max(), 1e-3);
        Assert.Equal(Vector4.One, primitive.Material.FindChannel("BaseColor")!.Value.Color);
    }

    [Fact]
    public void A_model_past_the_size_limit_is_refused_before_a_byte_is_written()
    {
        using var stream = new MemoryStream();

        var error = Assert.Throws<InputException>(
            () => GlbWriter.Write(new Export(Wall(5000), stream, "big.glb"), maxBytes: 400_000));

        Assert.StartsWith("big.glb: the model would pass", error.Message, StringComparison.Ordinal);
        Assert.Equal(0, stream.Length);
    }

    [Theory]
    [InlineData("tree.mov", "cannot write '.mov' files; use one of .glb")]
    [InlineData("tree", "no extension")]
    [InlineData("missing/tree.glb", "does not exist")]
    public void A_path_that_cannot_be_saved_to_is_named_before_the_run(string name, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InputException>(() => StructureFiles.CheckCanSave(folder[name])).Cause,
            StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    private static Structure Wall(int count) =>
        new(Handmade.Scene())
        {
            Elements = [.. Enumerable.Range(0, count).Select(i => Handmade.Box(new(i % 200, i / 200, 0), new(0.9f)))],
        };

    private string Save(Structure structure, string name)
    {
        structure.Save(folder[name]);
        return folder[name];
    }
}
