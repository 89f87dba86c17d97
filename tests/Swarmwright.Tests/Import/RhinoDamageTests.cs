using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

public class RhinoDamageTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(8)]
    public void A_damaged_3dm_is_refused_or_gives_the_same_triangles(int version)
    {
        var (random, original) = (new Random(version), Model(version));
        var (sound, refused) = (MeshFile.Import(original, "a.3dm").Mesh.Faces().ToList(), 0);
        for (var round = 0; round < 400; round++)
        {
            var (bytes, at) = (original.ToArray(), random.Next(original.Length - 8));
            random.NextBytes(bytes.AsSpan(at, 1 + random.Next(8)));
            try
            {
                Assert.Equal(sound, MeshFile.Import(bytes, "a.3dm").Mesh.Faces());
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 399);
    }

    [Theory]
    [InlineData("the layer", "skipped layer tables that seem damaged, so every layer counts as on: 1",
        "skipped curves: 1 ('the curve')")]
    [InlineData("the curve", "skipped objects without faces that seem damaged: 1")]
    public void Damage_that_touches_no_faces_does_not_cost_the_model(string name, params string[] expected)
    {
        var bytes = Model(8);
        var sound = MeshFile.Import(bytes, "a.3dm").Mesh;
        bytes[bytes.AsSpan().IndexOf(System.Text.Encoding.Unicode.GetBytes(name)) - 2] = 0x7F;

        var (mesh, notes) = MeshFile.Import(bytes, "a.3dm");

        Assert.Equal(sound.Faces(), mesh.Faces());
        Assert.Equal([.. expected, "skipped triangles that repeat a face or are its back: 24"], notes);
    }

    [Fact]
    public void Numbers_that_look_like_the_head_of_a_chunk_are_no_damage()
    {
        using var file = new File3dm();
        var block = file.AllInstanceDefinitions.Add("a", "", Point3d.Origin, RhinoMesh(SampleMeshes.Cube(1)), new());

        // The double 2.0625 ends in the type of a chunk, and the next one reads as the length 8.
        var transform = Transform.Identity;
        (transform.M00, transform.M01) = (2.0625, BitConverter.Int64BitsToDouble(8));
        file.Objects.AddInstanceObject(block, transform);

        Assert.Equal(2.0625f, MeshFile.Import(file.ToByteArray(), "a.3dm").Mesh.Bounds.Size.X);
    }

    private static byte[] Model(int version)
    {
        using var file = new File3dm();
        file.AllLayers.Add(new Layer { Name = "the layer" });
        var (cube, circle) = (RhinoMesh(SampleMeshes.Cube(1)), new Circle(1).ToNurbsCurve());
        var (column, dome) = (Extrusion.Create(circle, 2, cap: true), new Sphere(Point3d.Origin, 1).ToBrep());
        column.SetMesh(cube, MeshType.Render);
        dome.Faces[0].SetMesh(MeshType.Render, cube);
        cube.SetUserString("made by", "a test");
        file.Objects.AddMesh(cube);
        file.Objects.AddExtrusion(column);
        file.Objects.AddBrep(dome);
        file.Objects.AddCurve(circle, new ObjectAttributes { Name = "the curve" });
        file.Objects.AddInstanceObject(
            file.AllInstanceDefinitions.Add("tile", "", Point3d.Origin, cube, new()), Transform.Translation(10, 0, 0));
        return file.ToByteArray(new File3dmWriteOptions { Version = version });
    }
}
