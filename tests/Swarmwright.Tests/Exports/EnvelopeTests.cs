using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.ReopeningTests;

namespace Swarmwright.Tests;

/// <summary>Files that cannot be reopened, and envelopes that no export has.</summary>
public sealed class EnvelopeTests : IDisposable
{
    private const string Hash = "0123456789abcdef";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_of_another_program_is_said_to_carry_no_scene()
    {
        using var picture = SKBitmap.Decode(Sample(".png"));
        using var savedAgain = picture.Encode(SKEncodedImageFormat.Png, 100);
        Assert.Contains("x.png: this file carries no scene", Refusal(() => Source.OfExport(savedAgain.ToArray(), "x.png")));
        Assert.All(["a.glb", "a.3mf", "a.3dm"], name => Assert.Contains(
            "this file carries no scene",
                Refusal(() => Source.OfExport(SampleMeshFiles.Write(name, SampleMeshes.Cube(1)), name))));
    }

    [Theory]
    [InlineData("x.stl", ".stl files carry no scene")]
    [InlineData("x.OBJ", ".obj files carry no scene")]
    [InlineData("x.webp", ".webp files carry no scene")]
    [InlineData("x.png", "not how a PNG file begins")]
    public void A_file_of_the_wrong_kind_is_named_as_such(string name, string cause) =>
        Assert.Contains(cause, Refusal(() => SceneFiles.Open(folder.Write(name, "agents: { A: {} }"))));

    [Theory]
    [MemberData(nameof(Carrying), MemberType = typeof(ReopeningTests))]
    public void A_damaged_export_is_refused_or_gives_the_very_same_scene(string extension)
    {
        var (whole, random, name) = (File.ReadAllBytes(Sample(extension)), new Random(1), $"x{extension}");
        var text = Source.OfExport(whole, name).Text;
        Assert.Contains("damaged or cut short", Refusal(() => Source.OfExport(whole[..500], name)));
        for (var trial = 0; trial < 1500; trial++)
        {
            var bytes = whole[..(trial % 3 == 0 ? random.Next(1, whole.Length) : whole.Length)];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var error = Record.Exception(() => Assert.Equal(text, Source.OfExport(bytes, name).Text));
            Assert.True(error is null or InputException, error?.ToString());
        }
    }

    [Fact]
    public void A_newer_envelope_asks_for_a_newer_release() =>
        Assert.Contains("version 2, which needs a newer Swarmwright", Refusal(() => Open(Sealed("{}"u8.ToArray(), version: 2))));

    [Fact]
    public void An_envelope_made_by_the_description_in_the_docs_opens() => Assert.Equal(
        9, Open(Sealed(
            Encoding.UTF8.GetBytes($$"""{"hash":"{{Hash}}","scene":"seed: 9\nagents: {A: {} }","meshes":[]}"""))).Seed);

    [Theory]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData($$"""{"hash":"{{Hash}}","scene":null,"meshes":[]}""")]
    [InlineData($$"""{"hash":"{{Hash}}","scene":"","meshes":[null]}""")]
    [InlineData($$"""{"hash":"{{Hash}}","scene":"","meshes":[{"name":".profile","checksum":"","ply":""}]}""")]
    public void An_envelope_with_other_contents_counts_as_damaged(string json) =>
        Assert.Contains("damaged", Refusal(() => Open(Sealed(Encoding.UTF8.GetBytes(json)))));

    [Fact]
    public void Unpacking_is_bounded()
    {
        Assert.Contains("more than 64 MB", Refusal(() => Open(Sealed(new byte[65 << 20]))));
        var package = SampleMeshFiles.Zip((EnvelopeReaders.ThreeMfPart, new string(' ', 1 << 20), 65));
        Assert.Contains("more than 64 MB", Refusal(() => Source.OfExport(package, "x.3mf")));
    }

    [Fact]
    public void The_scene_of_an_export_reaches_no_file_outside_its_folder()
    {
        var outside = folder.Write("outside.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        var checksum = PackedMesh.ChecksumOf(MeshFile.Read(outside));
        Directory.CreateDirectory(folder["inner"]);
        File.Copy(outside, folder["inner/beside.obj"]);

        Assert.Single(OpenNaming("beside.obj", listed: true).Site);
        foreach (var name in new[] { outside, "../outside.obj", @"..\outside.obj" })
        {
            Assert.Contains("may name no other file", Refusal(() => OpenNaming(name, listed: false)));
            Assert.Contains("damaged", Refusal(() => OpenNaming(name, listed: true)));
        }

        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(folder["inner/link.obj"], outside);
            Assert.Contains("this is a link", Refusal(() => OpenNaming("link.obj", listed: true)));
        }

        var upload = Source.OfExport(File.ReadAllBytes(Sample(".png")), "x.png");
        Assert.Contains("may name no other file", Refusal(() => upload.ReadScene($"site.0.mesh={outside}")));
        Assert.Contains("may name no other file", Refusal(() => upload.ReadFile(outside)));

        Scene OpenNaming(string name, bool listed) =>
            Open(new Envelope(Hash, $"agents: {{ A: {{}} }}\nsite: [{{ mesh: '{name}' }}]",
                listed ? [new(name, checksum)] : []).ToBytes());
    }

    private static byte[] Sealed(byte[] json, byte version = 1)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(json);
        }

        return [.. "SWRM"u8, version, 0, 0, 0, .. SHA256.HashData(packed.ToArray()), .. packed.ToArray()];
    }

    private Scene Open(byte[] envelope)
    {
        Directory.CreateDirectory(folder["inner"]);
        File.WriteAllBytes(folder["inner/x.glb"], SampleMeshFiles.Glb(
            $$"""{ "asset": { "extras": { "swarmwright": "{{Convert.ToBase64String(envelope)}}" } } }""", []));
        return SceneFiles.Open(folder["inner/x.glb"]);
    }
}
