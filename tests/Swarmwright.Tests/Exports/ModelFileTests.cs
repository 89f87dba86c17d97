using System.Globalization;
using System.Text.Json;
using Microsoft.VisualBasic.FileIO;
using SharpGLTF.Schema2;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>GLB, OBJ, PLY, 3DM and CSV files, as other programs read them.</summary>
public sealed class ModelFileTests : IDisposable
{
    private static readonly string[] AwkwardNames =
        ["=1+1", "+a", "-a", "@a", "say \"a\", <b>", "a b", "a_b", "A_B", "a#b\\", "(a)::b", "é🐝"];

    private readonly TempFolder folder = new();

    /// <summary>A red shaft 10 high, a blue arm toward +x at its top, a blue foot turned toward +z, and a trace inside.</summary>
    private static Structure Tower => new(Handmade.Scene() with { Print = new() { Size = 50 } })
    {
        Nodes =
        [
            new(-1, new(0, 1, 0), 0.2f, 0, 0, 1), new(0, new(0, 5, 0), 0.2f, 0, 0, 2), new(1, new(0, 5, 0), 0.2f, 0, 0, 3),
            new(2, new(0.1f, 9, 0), 0.2f, 1, 1, 4),
        ],
        Elements =
        [
            Handmade.Box(new(0, 5, 0), new(1, 10, 1)),
            Handmade.Box(new(2, 9.5f, 0), new(3, 1, 1), type: 1),
            Handmade.Box(new(0, 0.5f, 1.5f), new(1, 2, 1), type: 1) with
            {
                Kind = ElementKind.Rod,
                Rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitX, MathF.PI / 2),
            },
        ],
    };

    private static Structure Named => new(new Scene { Agents = [.. AwkwardNames.Select(name => new AgentType { Name = name })] })
    {
        Elements = [.. AwkwardNames.Select((_, type) => Handmade.Box(new(2 * type, 0, 0), Vector3.One, type))],
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("tower.glb")]
    [InlineData("my tower.obj")]
    [InlineData("tower.ply")]
    public void Assimp_reads_a_tower_with_y_up_unmirrored_and_in_color(string name)
    {
        var parts = ReadWithAssimp(Save(Tower, name)).LogicalMeshes.SelectMany(mesh => mesh.Primitives).ToList();

        Assert.All(new Vector3[] { new(3.5f, 10, 0.5f), new(3.5f, 9, -0.5f), new(-0.5f, 0, 2.5f), new(0.5f, 1, 2.5f) }, corner =>
            Assert.Equal(new Vector3(30, 60, 200), ColorAt(corner)));
        Assert.Equal(new Vector3(200, 40, 30), ColorAt(new(-0.5f, 10, -0.5f)));

        Vector3 ColorAt(Vector3 corner)
        {
            var (part, index) = parts.SelectMany(part => part.GetVertexAccessor("POSITION").AsVector3Array().Index()
                .Where(vertex => Vector3.Distance(vertex.Item, corner) < 1e-4).Select(vertex => (part, vertex.Index))).First();
            var color = name.EndsWith(".ply", StringComparison.Ordinal)
                ? part.GetVertexAccessor("COLOR_0").AsColorArray()[index].AsVector3()
                : part.Material.FindChannel("BaseColor")!.Value.Color.AsVector3();
            return Vector3.Round(255 * (name.EndsWith(".glb", StringComparison.Ordinal) ? Srgb.FromLinear(color) : color));
        }
    }

    [Theory]
    [InlineData("large.glb")]
    [InlineData("large.obj")]
    [InlineData("large.ply")]
    public void Assimp_reads_every_triangle_past_65535_vertices(string name)
    {
        var structure = Large();
        var expected = StructureSurfaces.Of(structure, TubeDetail.Full)
            .SelectMany(surface => new TriangleMesh([.. surface.Positions], [.. surface.Corners]).Faces()).ToList();

        var read = Programs.Run("assimp", "export", Save(structure, name), folder["read.stl"], "-fstlb");

        Assert.True(read.ExitCode == 0, read.Output);
        var faces = MeshFile.Read(folder["read.stl"]).Faces().ToList();
        Assert.Equal(expected.Count, faces.Count);
        Assert.Equal(1, faces.Sum(face => face.AreaVector.Length) / expected.Sum(face => face.AreaVector.Length), 1e-5);
    }

    [Fact]
    public void Rhino3dm_reads_a_tower_with_z_up_at_its_size_on_layers()
    {
        var model = ReadWithRhino(Tower);

        Assert.True(model.Millimeters);
        Assert.Equal(["A 200 40 30", "B 30 60 200"],
            model.Layers.Select(layer => $"{layer.Name} {string.Join(' ', layer.Color)}"));
        Assert.Equal(
            ["body 0", "body 1", "curve 0", "curve 1", "mesh 0", "mesh 1", "rod 1"],
            model.Objects.Select(item => $"{item.Kind} {item.Layer}").Order(StringComparer.Ordinal));
        Assert.All(model.Objects, item => Assert.True(item.Valid && !item.Mirrored));
        Spans("body", 0, new(0, 10, 0), new(5, 15, 50));
        Spans("body", 1, new(5, 10, 45), new(20, 15, 50));
        Spans("rod", 1, new(0, 0, 0), new(5, 10, 5));
        Spans("curve", 0, new(2.5f, 12.5f, 5), new(2.5f, 12.5f, 25));
        Spans("curve", 1, new(2.5f, 12.5f, 25), new(3, 12.5f, 45));
        Spans("mesh", 1, new(1.5f, 11.5f, 25), new(4, 13.5f, 46), tolerance: 0.3);

        void Spans(string kind, int layer, Vector3 min, Vector3 max, double tolerance = 1e-3)
        {
            var bounds = model.Objects.Single(item => item.Kind == kind && item.Layer == layer).Points
                .Aggregate(Bounds.Empty, (all, point) => all.Include(new Vector3(point)));
            bounds.Min.IsAt(min.X, min.Y, min.Z, tolerance);
            bounds.Max.IsAt(max.X, max.Y, max.Z, tolerance);
        }
    }

    [Fact]
    public void Rhino3dm_finds_a_large_thicket_valid_and_every_piece_of_it_in_a_curve()
    {
        var structure = Large();
        var model = ReadWithRhino(structure);

        Assert.All(model.Objects, item => Assert.True(item.Valid, item.Kind));
        Assert.True(model.Objects.Where(item => item.Kind == "mesh").Sum(item => item.Points.Length) > 65535);
        Assert.Equal(
            structure.Nodes.Count(node => node.Parent >= 0 && node.Position != structure.Nodes[node.Parent].Position),
            model.Objects.Where(item => item.Kind == "curve").Sum(item => item.Points.Length - 1));
    }

    [Fact]
    public void The_skeleton_has_a_row_for_each_point_and_each_element()
    {
        var rows = File.ReadAllLines(Save(Tower, "tower.csv"));

        Assert.Equal("id,parent,type,step,x,y,z,radius,kind,agent,size_x,size_y,size_z,qx,qy,qz,qw", rows[0]);
        Assert.Equal("0,-1,A,1,0,1,0,0.2,trace,0,0,0,0,0,0,0,1", rows[1]);
        Assert.Equal("3,2,B,4,0.1,9,0,0.2,trace,1,0,0,0,0,0,0,1", rows[4]);
        Assert.Matches(@"^6,-1,B,1,0,0\.5,1\.5,0,rod,0,1,2,1,0\.7071\d*,0,0,0\.7071\d*$", rows[7]);
        Assert.Equal(8, rows.Length);
    }

    [Fact]
    public void Awkward_names_stay_text_and_stay_apart()
    {
        using var csv = new TextFieldParser(Save(Named, "x.csv")) { Delimiters = [","] };
        csv.ReadLine();
        Assert.Equal(["'=1+1", "'+a", "'-a", "'@a", .. AwkwardNames[4..]], AwkwardNames.Select(_ => csv.ReadFields()![2]));

        Assert.Equal(
            ["=1+1", "+a", "-a", "@a", "say_\"a\",_<b>", "a_b", "a_b_2", "A_B_3", "a_b_", "(a)::b", "é🐝"],
            ReadWithAssimp(Save(Named, "x.obj")).LogicalMeshes.Select(mesh => mesh.Primitives[0].Material.Name));
        Assert.Equal([.. AwkwardNames[..7], "A_B_2", "a#b\\", "_(a)__b", "é🐝"],
            ReadWithRhino(Named).Layers.Select(layer => layer.Name));
    }

    [Fact]
    public void An_obj_in_one_stream_needs_no_other_file_for_its_colors()
    {
        OutputFile.Write(folder["alone.obj"], file => StructureFormat.Of(".obj").Write(Tower, file, "download"));

        Assert.DoesNotContain("mtl", File.ReadAllText(folder["alone.obj"]));
        var colors = ReadWithAssimp(folder["alone.obj"]).LogicalMeshes
            .SelectMany(mesh => mesh.Primitives[0].GetVertexAccessor("COLOR_0").AsColorArray());
        Assert.Equal([new(200, 40, 30), new(30, 60, 200)],
            colors.Select(color => Vector3.Round(255 * color.AsVector3())).Distinct());
    }

    /// <summary>Rhino's library puts the time and random ids into a 3DM, so that is compared by what it holds.</summary>
    [Fact]
    public void Files_are_the_same_in_every_culture()
    {
        var scene = Handmade.Scene(new() { Width = 32, Height = 32 }) with { Print = new() { Size = 20.5, Detail = 1 } };
        var structure = new Structure(scene) { Nodes = Handmade.Thicket(3, 20).Nodes, Elements = Tower.Elements };
        string[] names = ["x.glb", "x.obj", "x.ply", "x.csv", "x.3mf", "x.png"];

        var invariant = Under("");
        Assert.Equal(invariant, Under("de-DE"));
        Assert.Equal(invariant, Under("sv-SE"));

        string[] Under(string culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            try
            {
                return
                [
                    .. names.Select(name => Convert.ToBase64String(File.ReadAllBytes(Save(structure, name)))),
                    File.ReadAllText(folder["x.mtl"]),
                    JsonSerializer.Serialize(ReadWithRhino(structure)),
                ];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    private static Structure Large()
    {
        var structure = Handmade.Thicket(1, 1500);
        Assert.True(Tubes.Of(structure, TubeDetail.Full).Sum(surface => surface.Positions.Count) > 65535);
        return structure;
    }

    private string Save(Structure structure, string name)
    {
        structure.Save(folder[name]);
        return folder[name];
    }

    private ModelRoot ReadWithAssimp(string path)
    {
        var outcome = Programs.Run("assimp", "export", path, folder["read.glb"], "-fglb2");
        Assert.True(outcome.ExitCode == 0, outcome.Output);
        return ModelRoot.Load(folder["read.glb"], SharpGLTF.Validation.ValidationMode.Skip);
    }

    private RhinoModel ReadWithRhino(Structure structure)
    {
        var outcome = Programs.Node("read-3dm.mjs", Save(structure, "model.3dm"));
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonSerializer.Deserialize<RhinoModel>(outcome.Output, JsonSerializerOptions.Web)!;
    }

    private sealed record RhinoModel(bool Millimeters, RhinoLayer[] Layers, RhinoObject[] Objects);

    private sealed record RhinoLayer(string Name, int[] Color);

    private sealed record RhinoObject(int Layer, bool Valid, string Kind, float[][] Points, bool Mirrored);
}
