using Rhino.DocObjects;
using Rhino.Geometry;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>The formats that have parts and transforms: glTF, 3MF and 3DM.</summary>
public class MeshPartTests
{
    private static readonly TriangleMesh Corner = new([new(0, 0, 0), new(1, 0, 0), new(0, 2, 0)], [0, 1, 2]);

    [Fact]
    public void Gltf_instances_are_placed_inside_their_node_and_a_mirror_keeps_the_front()
    {
        // The vertices serve as the translations too.
        var json = GltfJson(Corner, """
            {"children":[1],"translation":[0,0,5],"rotation":[0,0,1,0]},
            {"mesh":0,"scale":[-10,1,1],"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":0}}}}
            """);
        var mesh = ReadGlb(json, Corner);
        Assert.Equal(new Bounds(new(0, -4, 5), new(20, 0, 5)), mesh.Bounds);
        Assert.Equal([10.0, 10, 10], mesh.Faces().Select(face => face.AreaVector.Z));
    }

    [Theory]
    [InlineData(5, new[] { 0, 1, 2, 1, 3, 2, 2, 3, 4, 3, 5, 4 })]
    [InlineData(6, new[] { 0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5 })]
    public void Gltf_strips_and_fans_become_triangles(int mode, int[] corners)
    {
        var six = SampleMeshes.Joined(Corner, Corner);
        Assert.Equal(corners, ReadGlb(GltfJson(six).Replace("\"mode\":4", $"\"mode\":{mode}"), six).Corners.ToArray());
    }

    [Fact]
    public void Gltf_positions_may_be_sparse_and_quantized()
    {
        var json = GltfJson(Corner).Replace("\"bufferView\":0,\"componentType\":5126", """
            "componentType":5122,"normalized":true,
            "sparse":{"count":2,"indices":{"bufferView":1,"byteOffset":4,"componentType":5125},"values":{"bufferView":0}}
            """);
        byte[] buffer = [.. Raw<short>(32767, 0, 0, 0, -32768, 0), .. new byte[24], .. Raw(0, 1, 2)];
        Assert.Equal(
            [Vector3.Zero, Vector3.UnitX, -Vector3.UnitY], MeshFile.Import(Glb(json, buffer), "a.glb").Mesh.Vertices.ToArray());
    }

    [Fact]
    public void Compressed_gltf_is_named()
    {
        var draco = GltfJson(Corner).Replace("\"bufferView\":0,", "")
            .Replace("\"mode\":4", "\"extensions\":{\"KHR_draco_mesh_compression\":{}}");
        var meshopt = GltfJson(Corner)
            .Replace("{\"buffer\":0,", "{\"buffer\":0,\"extensions\":{\"EXT_meshopt_compression\":{}},");
        Assert.Contains("compressed with Draco", Assert.Throws<InputException>(() => ReadGlb(draco, Corner)).Message);
        Assert.Contains(
            "compressed with meshopt", Assert.Throws<InputException>(() => MeshFile.Import(Text(meshopt), "a.gltf")).Message);
    }

    [Fact]
    public void A_gltf_reads_only_files_in_its_own_folder()
    {
        using var folder = new TempFolder();
        Directory.CreateDirectory(folder["model/data"]);
        File.WriteAllBytes(folder["model/data/my mesh.bin"], GltfBuffer(Corner));
        File.WriteAllBytes(folder["outside.bin"], GltfBuffer(Corner));
        Assert.Equal(Corner.Faces(), Read("./data/my%20mesh.bin").Faces());
        Assert.All(
            ["../outside.bin", "data/%2E%2E/%2e%2e/outside.bin", @"..\\outside.bin", folder["outside.bin"].Replace('\\', '/'),
                new Uri(folder["outside.bin"]).AbsoluteUri],
            uri => Assert.Contains("nothing else is read", Assert.Throws<InputException>(() => Read(uri)).Message));
        var upload = Text(GltfJson(Corner, uri: "outside.bin"));
        Assert.Contains("use a .glb", Assert.Throws<InputException>(() => MeshFile.Import(upload, folder["a.gltf"])).Message);
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(folder["model/link"], folder.Root);
            Assert.Contains("is a link", Assert.Throws<InputException>(() => Read("link/outside.bin")).Message);
        }

        TriangleMesh Read(string uri) => MeshFile.Read(folder.Write("model/a.gltf", GltfJson(Corner, uri: uri)));
    }

    [Fact]
    public void A_3mf_from_a_slicer_has_its_objects_in_other_model_files()
    {
        var bytes = Zip(
            ("_rels/.rels", """<Relationships><Relationship Target="/3D/Main.model" Type="x/2013/01/3dmodel"/></Relationships>""",
                1),
            ("3D/main.model", Model(
                """
                <object id="1"><components>
                <component p:path="/3D/Objects/part%201.model" objectid="1" transform="0 1 0 -1 0 0 0 0 1 0 0 3"/>
                </components></object>
                """,
                """<item objectid="1"/><item objectid="1" transform="2 0 0 0 2 0 0 0 2 10 0 0"/>"""), 1),
            ("3D/Objects/part 1.model", Model($"<object id='1'>{TriangleXml}</object><object id='2'>{TriangleXml}</object>"), 1));
        Assert.Equal(
            [new Triangle(new(0, 0, 3), new(0, 1, 3), new(-2, 0, 3)), new Triangle(new(10, 0, 6), new(10, 2, 6), new(6, 0, 6))],
            MeshFile.Import(bytes, "a.3mf").Mesh.Faces());
    }

    [Fact]
    public void A_3dm_gives_its_blocks_and_render_meshes_and_names_the_rest()
    {
        var (mesh, notes) = MeshFile.Import(RhinoFile(file =>
        {
            var block = file.AllInstanceDefinitions.Add("tile", "", Point3d.Origin, RhinoMesh(Corner), new ObjectAttributes());
            file.Objects.AddInstanceObject(block, Transform.Translation(10, 0, 0));
            file.Objects.AddInstanceObject(block, Transform.Translation(0, 0, 7));
            var circle = new Circle(1).ToNurbsCurve();
            var (column, dome) = (Extrusion.Create(circle, 2, cap: true), new Sphere(Point3d.Origin, 1).ToBrep());
            file.Objects.AddBrep(dome, new ObjectAttributes { Name = "dome" });
            column.SetMesh(RhinoMesh(SampleMeshes.Cube(2)), MeshType.Render);
            dome.Faces[0].SetMesh(MeshType.Render, RhinoMesh(SampleMeshes.Cube(1)));
            file.Objects.AddExtrusion(column);
            file.Objects.AddBrep(dome);
            file.Objects.AddCurve(circle, new ObjectAttributes { Name = "path" });
        }), "a.3dm");
        Assert.Equal((26, new Bounds(new(-1, -1, -1), new(11, 2, 7))), (mesh.TriangleCount, mesh.Bounds));
        Assert.Collection(
            notes,
            note => Assert.Matches(@"^skipped surfaces saved without a render mesh .*: 1 \('dome'\)$", note),
            note => Assert.Equal("skipped curves: 1 ('path')", note));
    }

    [Fact]
    public void A_3dm_of_each_version_is_read()
    {
        using var file = new Rhino.FileIO.File3dm();
        file.Objects.AddMesh(RhinoMesh(Corner));
        Assert.All(Enumerable.Range(2, 7), version =>
        {
            var bytes = file.ToByteArray(new Rhino.FileIO.File3dmWriteOptions { Version = version });
            Assert.Equal(Corner.Faces(), MeshFile.Import(bytes, "a.3dm").Mesh.Faces());
        });
    }

    private static TriangleMesh ReadGlb(string json, TriangleMesh data) =>
        MeshFile.Import(Glb(json, GltfBuffer(data)), "a.glb").Mesh;
}
