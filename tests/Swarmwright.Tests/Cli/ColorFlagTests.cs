using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class ColorFlagTests : IDisposable
{
    private const string Post = """
        seed: 1
        steps: 3
        units: m
        agents: { A: { radius: 0.05, trace_every: 1 } }
        start: { agent: A, velocity: [0, 1, 0] }
        picture: { width: 300, height: 200 }
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_painted_file_says_its_scale_and_grows_again_with_its_hash_and_its_colors()
    {
        folder.Write("post.yaml", $"{Post}\nframe: {{ loads: [{{ wind: [1, 0, 0] }}] }}");

        var scored = folder.Swarm("score", "post.yaml", "--color", "Deflection", "-o", "post.png", "-o", "post.glb");

        Assert.Matches(@"post\.glb: painted in \d+ bands, from deflection 0 to .* mm .*early design", scored.Error);
        var (grown, export) = (Scene.Load(folder["post.yaml"]).Grown().Structure, Source.Open(folder["post.png"]));
        Assert.Equal((grown.Hash, ColorTerm.Deflection), (export.Hash, export.ReadScene().Picture.Color));
        export.ReadScene().Grown().Structure.Save(folder["again.png"]);
        Assert.Equal(File.ReadAllBytes(folder["post.png"]), File.ReadAllBytes(folder["again.png"]));
    }

    [Theory]
    [InlineData("frame: {}", "--color utilisation -o a.png", "by 'utilisation'; the nearest term is 'utilization'")]
    [InlineData("", "--color deflection -o a.png", "--color: there is no deflection to show, since the scene has no `frame`")]
    [InlineData("", "--set picture.deflected=true -o a.png", "nothing is deflected, since the scene has no `frame`")]
    [InlineData("frame: {}", "--color deflection -o a.stl", "--color: no file that -o names can be painted")]
    public void What_cannot_be_painted_is_refused_before_it_grows(string frame, string flags, string message)
    {
        folder.Write("post.yaml", $"{Post}\n{frame}");

        var outcome = folder.Swarm(["grow", "post.yaml", .. flags.Split(' ')]);

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Error);
    }
}
