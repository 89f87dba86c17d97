using System.Text.RegularExpressions;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>What goes wrong in saving is said clearly and early, and costs no earlier file.</summary>
public sealed class SavingTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> Extensions { get; } = [.. Programs.WritableFormats.Select(format => format.Extension)];

    private static Structure Small => Handmade.Thicket(1, 10, Handmade.Scene(new() { Width = 32, Height = 32 }) with
    {
        Print = new() { Size = 20, Detail = 1 },
        Film = new() { Size = 32, Frames = 2 },
        Units = LengthUnit.M,
        Frame = new(),
    });

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("cannot write '.fbx' files", "x.fbx")]
    [InlineData("the folder 'no' does not exist", "no/x.3dm")]
    [InlineData("print.min_thickness: 1.5 mm is too much", "x.3mf", "--size", "2", "--set", "print.min_thickness=1.5")]
    [InlineData("this scene builds nothing", "x.stl", "--set", "agents.A.trace_every=0")]
    [InlineData("would replace a file that the command reads", "site.obj", "--set", "site.0.mesh=site.obj")]
    [InlineData("would replace a file that the command reads", "s.yaml")]
    public void A_foreseeable_error_comes_before_the_run(string cause, string output, params string[] flags)
    {
        folder.Write("s.yaml", "steps: 20\nagents: { A: {} }");
        folder.Write("site.obj", "v 0 9 0\nv 1 9 0\nv 0 9 1\nf 1 2 3\n");

        var outcome = Programs.Swarm(folder.Root, ["grow", "s.yaml", "-o", "first.glb", "-o", output, .. flags]);

        // A run would have begun by telling the seed that it drew.
        Assert.Matches($@"\Aerror: .*{Regex.Escape(cause)}.*\n\z", outcome.Error);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal(2, Directory.GetFileSystemEntries(folder.Root).Length);
    }

    [Fact]
    public void A_scene_that_builds_only_by_its_rules_is_not_refused() =>
        Assert.All(["build rod", "extend trace"], action => Assert.Null(
        Record.Exception(() => StructureFormat.Of(".stl")
            .Check(Scene.Parse($"agents: {{ A: {{ trace_every: 0, rules: [{{ do: [{action}] }}] }} }}"), "x.stl"))));

    [Theory]
    [InlineData("x.stl")]
    [InlineData("x.3mf")]
    [InlineData("x.3dm")]
    [InlineData("x.obj")]
    [InlineData("x.ply")]
    [InlineData("x.csv")]
    public void An_empty_structure_is_refused_and_the_earlier_file_stays(string name)
    {
        var path = folder.Write(name, "earlier");

        Assert.Contains("nothing was built", ReopeningTests.Refusal(() => new Structure(Handmade.Scene()).Save(path)));
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Theory]
    [MemberData(nameof(Extensions))]
    public void A_full_disk_is_named_and_the_earlier_file_stays(string extension)
    {
        var path = folder.Write($"x{extension}", "earlier");

        var error = Assert.Throws<IOException>(() =>
            OutputFile.Write(path, file => StructureFormat.Of(path).Write(Small, new FullDisk(file, room: 100), path)));

        Assert.Equal($"{path}: not written: No space left on device", error.Message);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void An_obj_is_not_written_without_its_mtl()
    {
        var path = folder.Write("x.obj", "earlier");
        Directory.CreateDirectory(folder["x.mtl"]);

        Assert.Throws<InputException>(() => StructureFiles.CheckCanSave(path));
        Assert.Contains("x.mtl", ReopeningTests.Refusal(() => Small.Save(path)));
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Theory]
    [InlineData("x.obj", false)]
    [InlineData("x.3dm", true)]
    public void The_native_library_of_Rhino_loads_only_to_write_a_3dm(string output, bool loads)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only the loader of Linux tells what it loads.");

        var outcome = Programs.Finish(Programs.StartSwarm(
            folder.Root, ["grow", ReopeningTests.Sample(".3dm"), "-o", output, "-o", "x.glb"], ("LD_DEBUG", "files")));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(loads, outcome.Error.Contains("rhino3dm_native", StringComparison.Ordinal));
    }

    private sealed class FullDisk(Stream file, int room) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override void Write(byte[] buffer, int offset, int count) =>
            file.Write(buffer, offset, file.Length + count <= room ? count : throw new IOException("No space left on device"));

        public override void Flush() => file.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
