using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Swarmwright.Formats;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <param name="Name">The name of the file that it is given, which its errors must begin with.</param>
/// <param name="Seeds">Sound inputs, which are changed at random.</param>
/// <param name="Read">Is given an input and the name. It must return, or throw an <see cref="InputException"/>.</param>
internal sealed record FuzzedReader(string Name, Func<IEnumerable<byte[]>> Seeds, Action<byte[], string> Read)
{
    /// <summary>Wraps a changed input in a sound archive or checksum, so that it reaches the reader behind that.</summary>
    public Func<byte[], byte[]> Pack { get; init; } = bytes => bytes;

    /// <summary>How many inputs the ordinary test run tries.</summary>
    public int Rounds { get; init; } = 2000;
}

internal static class FuzzedReaders
{
    /// <summary>A new reader needs one line here.</summary>
    public static readonly FuzzedReader[] All =
    [
        .. Names.Select(name => new FuzzedReader(name, () => Solids().Select(mesh => Write(name, mesh)), ReadMesh)),
        new("polygons.obj", Polygons, ReadMesh),
        new("posed.glb", () => [PosedGlb()], ReadMesh),
        new("posed-json.glb", () => [PosedGlb()[20..BinaryChunk()]], ReadMesh) { Pack = InGlb },
        new("slicer.3mf", () => [Text(SlicerXml)], ReadMesh) { Pack = InThreeMf },
        new("scene.yaml", () => ExampleTexts(experiments: false), ReadScene) { Rounds = 300 },
        new("experiment.yaml", () => ExampleTexts(experiments: true), ReadExperiment) { Rounds = 300 },
        new("curve.csv", Curves, (bytes, name) => Assert.NotEmpty(CurveTable.Read(InputFile.Decode(bytes), name))),
        .. new[] { "export.glb", "export.png", "export.3mf", "export.3dm" }
            .Select(name => new FuzzedReader(name, () => [Export(name)], ReadExport) { Rounds = 200 }),
        new("envelope.glb", () => [EnvelopeJson()], ReadExport) { Pack = InEnvelope, Rounds = 300 },
    ];

    /// <summary>A model, PrusaSlicer's settings and Bambu Studio's, with a bar between them.</summary>
    private static string SlicerXml => Model(
        $"<object id='2' type='model'>{MeshXml(Solids().Last())}</object><object id='3' type='support'>{TriangleXml}</object>"
        + "<object id='1'><metadatagroup><metadata name='cura:infill_mesh'>False</metadata></metadatagroup>"
        + "<components><component objectid='2'/><component objectid='3'/></components></object>",
        "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 0'/>").Replace("<model", "<model requiredextensions='p'")
        + "|<config><object id='2'><volume firstid='3' lastid='5'><metadata key='modifier' value='1'/></volume></object></config>"
        + "|<config><object id='1'><part id='2' subtype='normal_part'/><part id='3' subtype='negative_part'/></object></config>";

    private static void ReadMesh(byte[] bytes, string name)
    {
        var mesh = MeshFile.Import(bytes, name).Mesh;
        Assert.True(double.IsFinite(mesh.Volume + mesh.Bounds.LongestSide));
        var shape = Shape.InSite(new SiteShape { Mesh = new(name, mesh), Fit = 10 }, SceneCoordinates.Plain);
        _ = shape.Contains(shape.Bounds.Center);
        Assert.True(float.IsFinite(shape.Nearest(Vector3.One).Position.Length()));
    }

    private static void ReadScene(byte[] bytes, string name)
    {
        var scene = SourceOf(bytes, name).ReadScene();
        _ = (scene.FindWarnings(), scene.ToYaml());
    }

    private static void ReadExperiment(byte[] bytes, string name) => SourceOf(bytes, name).ReadExperiment().ToYaml();

    private static void ReadExport(byte[] bytes, string name) => Source.OfExport(bytes, name).ReadScene();

    /// <summary>No name in a changed text reaches the file system.</summary>
    private static Source SourceOf(byte[] bytes, string name) => Source.Of(
        name, InputFile.Decode(bytes), _ => new ImportedMesh(SampleMeshes.Cube(2), []),
        file => file.EndsWith(".csv", StringComparison.Ordinal) ? Curves().First() : Examples.Bytes(file));

    private static IEnumerable<TriangleMesh> Solids() =>
        [SampleMeshes.Cube(1), SampleMeshes.Joined(SampleMeshes.Cube(1), SampleMeshes.Cube(1, x: 1).Flipped())];

    private static IEnumerable<byte[]> Polygons()
    {
        var prism = PolygonMesh.Prism([(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)], 0, 1);
        return [Text(PolygonMesh.ToObj([.. prism, .. prism.Select(PolygonMesh.Back)])), Text(PolygonMesh.ToObj(prism[1..]))];
    }

    private static IEnumerable<byte[]> Curves() =>
        [Text("time,value\n0,0.1\n5,0.9\n20,0\n"), Text("# a\n\"t\";\"target\"\r\n0;10%\r\n2,5;0,5\r\n"), Text("0\t1\n9\t0.2")];

    private static IEnumerable<byte[]> ExampleTexts(bool experiments) =>
        Examples.All.Where(example => Source.Of(example).IsExperiment == experiments).Select(example => Text(example.Text));

    private static byte[] PosedGlb() => PosedGltf.Write("""
        {"children":[1,3,4]},{"children":[2],"rotation":[0,0,0,1]},{"scale":[1,3,1]},{"mesh":0,"skin":0,"weights":[1,0.5]},
        {"mesh":0,"extensions":{"KHR_node_visibility":{"visible":true},"EXT_mesh_gpu_instancing":{"attributes":{"SCALE":3}}}}
        """);

    private static int BinaryChunk() => PosedGlb().AsSpan().IndexOf("BIN\0"u8) - 4;

    private static byte[] InGlb(byte[] json) => Glb(Encoding.Latin1.GetString(json), PosedGlb()[(BinaryChunk() + 8)..]);

    private static byte[] InThreeMf(byte[] xml) => Zip([.. Encoding.UTF8.GetString(xml).Split('|').Zip(
        ["3D/3dmodel.model", "Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config"],
        (text, path) => (path, text, 1))]);

    private static Structure SmallStructure() => Scene.Parse("""
        { seed: 1, steps: 12, agents: { A: { radius: 1, trace_every: 1 } }, site: [{ mesh: a.obj, at: [9, 0, 0] }],
          picture: { width: 16, height: 16 }, print: { size: 10, detail: 1 } }
        """, _ => SampleMeshes.Cube(1)).Grown().Structure;

    private static byte[] Export(string name)
    {
        using var folder = new TempFolder();
        SmallStructure().Save(folder[name]);
        return File.ReadAllBytes(folder[name]);
    }

    private static byte[] EnvelopeJson()
    {
        var structure = SmallStructure();
        var packed = Envelope.Of(structure.Scene, structure.Hash).Envelope.ToBytes()[40..];
        using var zlib = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        return Envelope.Unpack(zlib, "the seed");
    }

    private static byte[] InEnvelope(byte[] json)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(json);
        }

        var body = packed.ToArray();
        var envelope = Convert.ToBase64String([.. "SWRM"u8, .. Raw(1), .. SHA256.HashData(body), .. body]);
        return Glb($$"""{ "asset": { "extras": { "swarmwright": "{{envelope}}" } } }""", []);
    }
}
