using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class ExampleTests
{
    public static TheoryData<string> Names => [.. SceneNames];

    private static IEnumerable<string> SceneNames =>
        Examples.All.Where(example => example.Kind == ExampleKind.Scene).Select(example => example.Name);

    /// <summary>A line is added for each new example, and changes only with the example or with a corrected result.</summary>
    private static Dictionary<string, string> PinnedHashes =>
        File.ReadLines(Checkout.PathOf("tests/Swarmwright.Tests/Product/Stored/example-hashes.txt"))
            .Select(line => line.Split(' ')).ToDictionary(words => words[0], words => words[1]);

    [Theory]
    [MemberData(nameof(Names))]
    public void Grows_its_pinned_hash_without_a_warning_and_the_same_when_written_out(string name)
    {
        var source = Source.Open(name);
        var scene = source.ReadScene();
        var simulation = scene.Grown();

        Assert.Empty(scene.FindWarnings());
        Assert.Null(simulation.LimitReached);
        Assert.Equal(PinnedHashes.GetValueOrDefault(name), simulation.Structure.Hash);
        Assert.Equal(simulation.Structure.Hash,
            (source with { Text = scene.ToYaml() }).ReadScene().Grown(threads: 1).Structure.Hash);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Has_a_summary_and_a_picture_in_the_gallery(string name)
    {
        Assert.Matches(@"^# \S.{10,}\n", Examples.Find(name)!.Text);
        Assert.True(File.Exists(Checkout.PathOf($"docs/gallery/{name}.png")));
        Assert.Contains($"gallery/{name}.png", File.ReadAllText(Checkout.PathOf("docs/gallery.md")));
    }

    [Fact]
    public void The_glTF_validator_finds_no_error_in_any()
    {
        using var folder = new TempFolder();
        foreach (var name in SceneNames)
        {
            Source.Open(name).ReadScene().Grown().Structure.Save(folder[$"{name}.glb"]);
        }

        var outcome = Programs.Node("validate-glb.mjs", Directory.GetFiles(folder.Root));

        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
    }

    [Fact]
    public void Without_templates_the_workers_of_stigmergy_build_nothing()
    {
        var source = Source.Open("stigmergy");

        Assert.True(source.ReadScene().Grown().Structure.Elements.Count > 1000);
        Assert.Empty(source.ReadScene("agents.Foreman.rules=[]").Grown().Structure.Elements);
    }
}
