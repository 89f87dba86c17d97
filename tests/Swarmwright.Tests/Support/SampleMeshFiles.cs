using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using static System.FormattableString;

namespace Swarmwright.Tests;

/// <summary>Writes mesh files in the plainest way, sharing no code with the readers.</summary>
internal static class SampleMeshFiles
{
    public const string TriangleXml = """
        <mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="2" z="0"/></vertices>
        <triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>
        """;

    /// <summary>The format is the extension, and the rest picks among its forms.</summary>
    public static readonly string[] Names =
        ["binary.stl", "text.stl", "a.obj", "text.ply", "little.ply", "big.ply", "a.glb", "a.gltf", "a.3mf", "a.3dm"];

    public static byte[] Write(string name, TriangleMesh mesh)
    {
        var (vertices, faces) = (mesh.Vertices.ToArray(), mesh.Corners.ToArray().Chunk(3));
        var stl = mesh.Faces().Select(face => new[] { Vector3.Zero, face.A, face.B, face.C });
        return name switch
        {
            "binary.stl" =>
                [.. Text("solid".PadRight(80)), .. Raw(mesh.TriangleCount), .. stl.SelectMany(f => (byte[])[.. Raw(f), 0, 0])],
            "text.stl" => Lines(["solid a", .. stl.Select(f =>
                $"facet normal 0 0 0\nouter loop\nvertex {Xyz(f[1])}\nvertex {Xyz(f[2])}\nvertex {Xyz(f[3])}\nendloop\nendfacet"),
                    "endsolid a"]),
            "a.obj" =>
                Lines([.. vertices.Select(v => $"v {Xyz(v)}"), .. faces.Select(f => $"f {f[0] + 1} {f[1] + 1} {f[2] + 1}")]),
            "text.ply" =>
                [.. Header("ascii"), .. Lines([.. vertices.Select(Xyz), .. faces.Select(f => $"3 {string.Join(' ', f)}")])],
            "little.ply" =>
                [.. Header("binary_little_endian"), .. Raw(vertices), .. faces.SelectMany(f => Raw(f).Prepend((byte)3))],
            "big.ply" =>
                [.. Header("binary_big_endian"), .. Swap(Raw(vertices)), .. faces.SelectMany(f => Swap(Raw(f)).Prepend((byte)3))],
            "a.glb" => Glb(GltfJson(mesh), GltfBuffer(mesh)),
            "a.gltf" =>
                Text(GltfJson(mesh, uri: $"data:application/octet-stream;base64,{Convert.ToBase64String(GltfBuffer(mesh))}")),
            "a.3mf" => ThreeMf($"<object id='1'>{MeshXml(mesh)}</object>"),
            _ => RhinoFile(file => file.Objects.AddMesh(RhinoMesh(mesh))),
        };

        byte[] Header(string format) => PlyHeader(format, vertices.Length, mesh.TriangleCount);

        static IEnumerable<byte> Swap(byte[] bytes) => bytes.Chunk(4).SelectMany(Enumerable.Reverse);

        static string Xyz(Vector3 v) => Invariant($"{v.X} {v.Y} {v.Z}");

        static byte[] Lines(string[] lines) => Text(string.Join('\n', lines) + "\n");
    }

    public static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Raw<T>(params T[] values) where T : struct => MemoryMarshal.AsBytes(values.AsSpan()).ToArray();

    public static byte[] PlyHeader(string format, long vertices, long faces) => Text(
        $"ply\nformat {format} 1.0\nelement vertex {vertices}\nproperty float x\nproperty float y\nproperty float z\n"
        + $"element face {faces}\nproperty list uchar int vertex_indices\nend_header\n");

    public static byte[] GltfBuffer(TriangleMesh mesh) => [.. Raw(mesh.Vertices.ToArray()), .. Raw(mesh.Corners.ToArray())];

    public static string GltfJson(TriangleMesh mesh, string nodes = """{"mesh":0}""", string? uri = null) => $$"""
        {"asset":{"version":"2.0"},"scenes":[{"nodes":[0]}],"nodes":[{{nodes}}],
        "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"mode":4}]}],
        "accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":{{mesh.Vertices.Length}}},
        {"bufferView":1,"componentType":5125,"type":"SCALAR","count":{{mesh.Corners.Length}}}],
        "bufferViews":[{"buffer":0,"byteLength":{{mesh.Vertices.Length * 12}}},
        {"buffer":0,"byteOffset":{{mesh.Vertices.Length * 12}},"byteLength":{{mesh.Corners.Length * 4}}}],
        "buffers":[{ {{(uri is null ? "" : $"\"uri\":\"{uri}\",")}} "byteLength":{{mesh.Vertices.Length * 12
            + mesh.Corners.Length * 4}}}]}
        """;

    public static byte[] Glb(string json, byte[] buffer)
    {
        var text = Text(json.PadRight((json.Length + 3) / 4 * 4));
        return [.. "glTF"u8, .. Raw(2, 28 + text.Length + buffer.Length, text.Length), .. "JSON"u8, .. text,
            .. Raw(buffer.Length), .. "BIN\0"u8, .. buffer];
    }

    public static string MeshXml(TriangleMesh mesh) => "<mesh><vertices>"
        + string.Concat(mesh.Vertices.ToArray().Select(v => Invariant($"<vertex x='{v.X}' y='{v.Y}' z='{v.Z}'/>")))
        + "</vertices><triangles>"
        + string.Concat(mesh.Corners.ToArray().Chunk(3).Select(f => $"<triangle v1='{f[0]}' v2='{f[1]}' v3='{f[2]}'/>"))
        + "</triangles></mesh>";

    public static string Model(string objects, string items = "") => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
        xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06">
        <resources>{objects}</resources><build>{items}</build></model>
        """;

    public static byte[] ThreeMf(string objects, string items = """<item objectid="1"/>""") =>
        Zip(("3D/3dmodel.model", Model(objects, items), 1));

    public static byte[] Zip(params (string Path, string Text, int Times)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text, times) in entries)
            {
                using var entry = archive.CreateEntry(path).Open();
                Enumerable.Repeat(Text(text), times).ToList().ForEach(chunk => entry.Write(chunk));
            }
        }

        return bytes.ToArray();
    }

    public static Rhino.Geometry.Mesh RhinoMesh(TriangleMesh mesh)
    {
        var result = new Rhino.Geometry.Mesh();
        Array.ForEach(mesh.Vertices.ToArray(), v => result.Vertices.Add(v.X, v.Y, v.Z));
        Array.ForEach([.. mesh.Corners.ToArray().Chunk(3)], f => result.Faces.AddFace(f[0], f[1], f[2]));
        return result;
    }

    public static byte[] RhinoFile(Action<Rhino.FileIO.File3dm> fill)
    {
        using var file = new Rhino.FileIO.File3dm();
        fill(file);
        return file.ToByteArray();
    }
}
