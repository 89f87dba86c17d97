using System.Text.Json.Nodes;

namespace Swarmwright.Tests;

/// <summary>Other programs get back the names of files and agents.</summary>
public sealed class NameTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("tower #2.obj")]
    [InlineData("Öl und\tWasser.OBJ")]
    public void An_importer_finds_the_materials_of_an_OBJ_with_any_name(string name)
    {
        Grown("Wasp").Structure.Save(folder[name]);

        var words = File.ReadLines(folder[name]).Single(line => line.StartsWith("mtllib", StringComparison.Ordinal))
            .Split('#')[0].Split(' ', '\t');
        Assert.Equal(["mtllib", Path.GetFileName(Assert.Single(Directory.GetFiles(folder.Root, "*.mtl")))], words);
        Assert.Equal(0, Programs.Run("assimp", "export", folder[name], folder["read.obj"]).ExitCode);
        Assert.Contains("Kd 1 0 0", File.ReadAllText(folder["read.mtl"]));
    }

    [Fact]
    public void OBJ_files_whose_names_are_made_alike_keep_their_own_materials()
    {
        Array.ForEach(["a b.obj", "a#b.obj", "a_b.obj"], name => Grown("Wasp").Structure.Save(folder[name]));

        Assert.Equal(3, Directory.GetFiles(folder.Root, "*.mtl").Length);
        Assert.True(File.Exists(folder["a_b.mtl"]));
    }

    [Theory]
    [InlineData(@"Zweig\neu")]
    [InlineData(@"\\host\a\")]
    [InlineData(@"a\""b\\""<")]
    public void Graphviz_gives_back_the_name_of_a_type(string name)
    {
        Grown(name).Graphs().Save(folder["g.dot"]);

        var outcome = Programs.Run("dot", "-Tjson0", folder["g.dot"]);

        Assert.Equal(name, (string?)JsonNode.Parse(outcome.Output)!["objects"]![0]!["type"]);
    }

    public void Dispose() => folder.Dispose();

    private static Simulation Grown(string type) =>
        new Scene { Seed = 1, Steps = 20, Agents = [new AgentType { Name = type, Color = new Rgb(255, 0, 0) }] }.Grown();
}
