using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>Files that must be refused, each with the start of the message that it gets after its name.</summary>
internal static class HostileMeshFiles
{
    private static readonly TriangleMesh Cube = SampleMeshes.Cube(1);
    private static readonly TriangleMesh WithNaN = new([new(0, 0, 0), new(1, float.NaN, 0), new(0, 1, 0)], [0, 1, 2]);

    public static readonly (string Name, Func<byte[]> Make, string Message)[] All =
    [
        ("truncated.stl", () => Write("binary.stl", Cube)[..400], ": byte 400: the file is truncated"),
        ("truncated-text.stl", () => Write("text.stl", Cube)[..^11], ":86:1: expected 'endsolid', but the file ends"),
        ("truncated.obj", () =>
            Write("a.obj", Cube)[..^3], ":20:6: expected a face of at least three corners, but the file ends"),
        ("truncated.ply", () => Write("big.ply", Cube)[..300], ": byte 300: the file is truncated"),
        ("truncated.glb", () => Write("a.glb", Cube)[..600], ": byte 600: the file is truncated"),
        ("truncated.3mf", () => Write("a.3mf", Cube)[..200], ": a 3MF file is a ZIP archive, and this one is truncated"),
        ("truncated.3dm", () => Write("a.3dm", Cube)[..2000], ": byte 2000: the file is truncated"),
        ("index.obj", () => Text("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n"), ":4:7: vertex 4 is out of range"),
        ("negative-index.obj", () => Text("v 0 0 0\nv 1 0 0\nf -1 -2 -3\n"), ":3:9: vertex -3 is out of range"),
        ("index.ply", () => [.. PlyHeader("ascii", 1, 1), .. "0 0 0\n3 0 0 1\n"u8], ":11:7: vertex 1 is out of range"),
        ("index.glb", () => [.. Write("a.glb", Cube)[..^4], .. Raw(8)], ": accessors[1]: item 35: vertex 8 is out of range"),
        ("index.3mf", () =>
            ThreeMf(Object(TriangleXml.Replace("v3=\"2", "v3=\"3"))), ": 3D/3dmodel.model:5:13: vertex 3 is out of range"),
        ("nan.stl", () => Write("binary.stl", WithNaN), ": byte 108: a vertex needs three finite coordinates"),
        ("nan-text.stl", () => Write("text.stl", WithNaN), ":5:10: expected a finite coordinate"),
        ("nan.obj", () => Write("a.obj", WithNaN), ":2:5: expected a finite coordinate"),
        ("nan.ply", () => Write("little.ply", WithNaN), ": byte 185: expected a finite coordinate"),
        ("nan.glb", () => Write("a.glb", WithNaN), ": accessors[0]: item 1: expected a finite coordinate"),
        ("nan.3mf", () =>
            ThreeMf(Object(TriangleXml.Replace("x=\"1", "x=\"NaN"))), ": 3D/3dmodel.model:4:71: expected a finite coordinate"),
        ("billions.stl", () =>
            [.. new byte[80], .. Raw(4_000_000_000), .. new byte[50]], ": byte 134: the file is truncated or no STL"),
        ("billions.ply", () =>
            PlyHeader("binary_little_endian", 4_000_000_000, 1), ":3:1: the file is truncated: it declares 4000000000"),
        ("billions.glb", () =>
            Glb(GltfJson(Cube).Replace(":36", ":6000000000"), GltfBuffer(Cube)), ": accessors[1]: it declares 6000000000"),
        ("billions.3dm", BillionsInRhino, ": byte "),
        ("copies.glb", () =>
            Nodes(40, i => $$"""{"children":[{{i + 1}},{{i + 1}}]}"""), ": a mesh may have at most 20 million triangles"),
        ("deep.glb", () => Nodes(50_000, i => $$"""{"children":[{{i + 1}}]}"""), ": its parts are nested more than 256 deep"),
        ("cycle.glb", () => Nodes(2, i => $$"""{"children":[{{1 - i}}]}"""), ": nodes[0] contains itself"),
        ("copies.3mf", () => Doublings(40), ": a mesh may have at most 20 million triangles"),
        ("gigabytes.3mf", () => Zip(("3D/3dmodel.model", new string(' ', 1 << 20), 2100)), ": it would unpack to 2100 MB"),
        ("entities.3mf", () => Zip(("3D/3dmodel.model", "<!DOCTYPE m [<!ENTITY a 'b'>]><m>&a;</m>", 1)), ": 3D/3dmodel.model"),
        ("tangle.obj", () => Tangle(50_000), ": its polygons are too tangled"),
    ];

    private static string Object(string body, int id = 1) => $"<object id=\"{id}\">{body}</object>";

    private static byte[] Nodes(int count, Func<int, string> node) =>
        Glb(GltfJson(Cube, string.Join(',', Enumerable.Range(0, count).Select(node).Append("""{"mesh":0}"""))), GltfBuffer(Cube));

    private static byte[] Doublings(int count) =>
        ThreeMf(Object(TriangleXml, count + 1) + string.Concat(Enumerable.Range(1, count)
        .Select(id => Object($"<components><component objectid='{id + 1}'/><component objectid='{id + 1}'/></components>", id))));

    private static byte[] BillionsInRhino()
    {
        var bytes = Write("a.3dm", Cube);
        Raw(2_000_000_000).CopyTo(bytes, bytes.AsSpan().IndexOf(Raw(8, 12)));
        return bytes;
    }

    private static byte[] Tangle(int corners)
    {
        var random = new Random(1);
        return Text(string.Concat(Enumerable.Range(0, corners).Select(_ => $"v {random.Next(9999)} {random.Next(9999)} 0\n"))
            + $"f {string.Join(' ', Enumerable.Range(1, corners))}\n");
    }
}
