using System.IO.Hashing;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;
using Swarmwright.Formats;
using static Swarmwright.Tests.SampleMeshFiles;

namespace Swarmwright.Tests;

/// <summary>A 3DM gives what Rhino shows of it.</summary>
public class RhinoModelTests
{
    private static readonly TriangleMesh Shown = SampleMeshes.Cube(2);
    private static readonly TriangleMesh Unseen = SampleMeshes.Cube(5, x: 40);

    [Theory]
    [InlineData("on a layer", "skipped objects on layers that are off: 1 ('off')")]
    [InlineData("on a sublayer", "skipped objects on layers that are off: 1 ('below')")]
    [InlineData("hidden", "skipped hidden objects: 1 ('old')")]
    [InlineData("on a layout", "skipped objects on layouts: 1 ('old')")]
    public void What_Rhino_does_not_show_is_left_out_also_as_a_block(string how, string note)
    {
        var attributes = new ObjectAttributes
        {
            Name = "old",
            LayerIndex = how switch { "on a layer" => 1, "on a sublayer" => 2, _ => 0 },
            Visible = how != "hidden",
            Space = how == "on a layout" ? ActiveSpace.PageSpace : ActiveSpace.ModelSpace,
        };
        Action<File3dm>[] ways =
        [
            file => file.Objects.AddMesh(RhinoMesh(Unseen), attributes),
            file => file.Objects.AddInstanceObject(Block(file, new() { LayerIndex = 0 }), Transform.Identity, attributes),
        ];
        Assert.All(ways, add =>
        {
            var (mesh, notes) = MeshFile.Import(WithLayers(add), "a.3dm");
            Assert.Equal(Shown.Faces(), mesh.Faces());
            Assert.Equal([note], notes);
        });
    }

    [Fact]
    public void A_visible_block_does_not_show_its_members_on_layers_that_are_off()
    {
        var bytes = WithLayers(file =>
            file.Objects.AddInstanceObject(Block(file, new() { LayerIndex = 1 }), Transform.Identity, new() { LayerIndex = 0 }));
        Assert.Equal(Shown.Faces(), MeshFile.Import(bytes, "a.3dm").Mesh.Faces());
    }

    [Fact]
    public void A_damaged_layer_does_not_pass_its_objects_to_the_next_layer()
    {
        var bytes = WithLayers(file => file.Objects.AddMesh(RhinoMesh(Unseen), new() { LayerIndex = 1 }));
        bytes[bytes.AsSpan().IndexOf(System.Text.Encoding.Unicode.GetBytes("locked"))] ^= 1;
        Assert.Equal(Shown.Faces().Concat(Unseen.Faces()), MeshFile.Import(bytes, "a.3dm").Mesh.Faces());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_SubD_is_read_as_its_smooth_surface(bool isBlock)
    {
        var (mesh, notes) = MeshFile.Import(RhinoFile(file =>
        {
            var drum = SubD.CreateFromCylinder(
                new Cylinder(new Circle(2), 5), 8, 2, SubDEndCapStyle.Ngon, SubDEdgeTag.Crease, SubDComponentLocation.ControlNet);
            _ = isBlock
                ? file.Objects.AddInstanceObject(
                    file.AllInstanceDefinitions.Add("drum", "", Point3d.Origin, drum, new()), Transform.Identity)
                : file.Objects.AddSubD(drum);
        }), "a.3dm");

        // The outline is the cubic B-spline of an octagon, which is nearly a circle. The octagon itself would give 56.6.
        var radius = 2 * (4 + 2 * Math.Cos(Math.Tau / 8)) / 6;
        Assert.True(mesh.IsClosed);
        Assert.Equal(Math.PI * radius * radius * 5, mesh.Volume, tolerance: 0.2);
        Assert.Equal(["approximated SubD objects by subdividing them: 1"], notes);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void The_settings_of_a_view_in_a_detail_are_no_damage(int lengthSize)
    {
        byte[] view = [.. WithChecksum(0x2000883B, [1, 2, 3]), .. Head(0xA000093B, 1), .. Head(0xA000033B, 0),
            .. WithChecksum(0x2000874B, [4]), .. Head(0xFFFFFFFF, 0)];
        var detail = WithChecksum(0x40008000, [1, 0, 0, 0], view);
        Assert.True(IsIntact());
        detail[4 + lengthSize] ^= 1;
        Assert.False(IsIntact());

        bool IsIntact() => new RhinoChecksums(detail, new(lengthSize, IsSigned: false))
            .IsIntact(new(ChunkType.Anonymous, 0, 4 + lengthSize, detail.Length));

        byte[] Head(uint type, long length) => [.. Raw(type), .. Raw(length)[..lengthSize]];

        byte[] WithChecksum(uint type, byte[] own, params byte[] inner) =>
            [.. Head(type, own.Length + inner.Length + 4), .. own, .. inner, .. Raw(Crc32.HashToUInt32(own))];
    }

    private static int Block(File3dm file, ObjectAttributes member) =>
        file.AllInstanceDefinitions.Add("tile", "", Point3d.Origin, RhinoMesh(Unseen), member);

    /// <summary>The mesh to be shown is on layer 0, which is locked. Layer 1 is off, and layer 2 lies below it.</summary>
    private static byte[] WithLayers(Action<File3dm> add) => RhinoFile(file =>
    {
        file.AllLayers.Add(new Layer { Name = "locked", IsLocked = true });
        file.AllLayers.Add(new Layer { Name = "off", IsVisible = false });
        file.AllLayers.Add(new Layer { Name = "below", ParentLayerId = file.AllLayers.FindIndex(1).Id });
        file.Objects.AddMesh(RhinoMesh(Shown), new() { LayerIndex = 0 });
        add(file);
    });
}
