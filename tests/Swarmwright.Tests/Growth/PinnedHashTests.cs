using System.Globalization;
using System.Runtime.Intrinsics.X86;

namespace Swarmwright.Tests;

/// <summary>A hash here changes only with a correction of a wrong result: users' stored designs depend on them.</summary>
public class PinnedHashTests
{
    private const string ExpectedLanes = "SWARMWRIGHT_EXPECTED_LANES";

    public static TheoryData<string, string> Pinned => new()
    {
        { "grammar", "930eeabd534f56f3" },
        { "flock", "5e5a755c73e1b004" },
        { "stigmergy", "130fe1fa00ebf598" },
        { "cubes", "ca65c30f27189855" },
        { "graph", "1de97e9610ff907f" },
    };

    [Theory]
    [MemberData(nameof(Pinned))]
    public void Holds_at_any_thread_count(string name, string hash)
    {
        Assert.Equal(Environment.GetEnvironmentVariable(ExpectedLanes) ?? $"{Flock.Lanes}", $"{Flock.Lanes}");
        Assert.All([1, 2, 7], threads => Assert.Equal(hash, Load(name).Grown(threads).Structure.Hash));
    }

    [Theory]
    [MemberData(nameof(Pinned))]
    public void Holds_in_German_and_after_writing_the_scene_and_while_watched(string name, string hash)
    {
        var (scene, culture) = (Load(name), CultureInfo.CurrentCulture);
        try
        {
            var text = scene.ToYaml();
            CultureInfo.CurrentCulture = new CultureInfo("de-DE");
            Assert.Equal("0,5", $"{0.5}");
            Assert.Equal(text, Load(name).ToYaml());

            var simulation =
                new Simulation(Scene.Parse(text, _ => scene.Site.Single(shape => shape.Mesh is not null).Mesh!.Triangles));
            var (early, earlyNodes) = (simulation.After(3).Structure, simulation.Structure.Nodes.ToArray());
            while (!simulation.IsFinished)
            {
                Assert.NotEmpty(simulation.After(1).Structure.Agents);
            }

            Assert.Equal(hash, simulation.Structure.Hash);
            Assert.Equal(earlyNodes, early.Nodes);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>The runtime reads these switches as it starts, so the first test runs again in a process of its own.</summary>
    [Theory]
    [InlineData("DOTNET_EnableAVX512", "0", 8)]
    [InlineData("DOTNET_EnableAVX2", "0", 4)]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 4)]
    [InlineData("DOTNET_MaxVectorTBitWidth", "512", 16)]
    public void Holds_on_other_instruction_sets(string variable, string value, int lanes)
    {
        Assert.SkipUnless(lanes switch { 16 => Avx512F.IsSupported, 8 => Avx2.IsSupported, _ => true },
            "This processor is too narrow.");
        string[] arguments = [typeof(PinnedHashTests).Assembly.Location, "-method", $"*{nameof(Holds_at_any_thread_count)}"];

        var outcome =
            Programs.Finish(Programs.Start("dotnet", Checkout.Root, arguments, [(variable, value), (ExpectedLanes, $"{lanes}")]));

        Assert.True(outcome.ExitCode == 0
            && outcome.Output.Contains($"Total: {Pinned.Count},", StringComparison.Ordinal), outcome.Output);
    }

    private static Scene Load(string name) =>
        Scene.Load(Checkout.PathOf($"tests/Swarmwright.Tests/Growth/Pinned/{name}.yaml"), MeshFile.Read);
}
