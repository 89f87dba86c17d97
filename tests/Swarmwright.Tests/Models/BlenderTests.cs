using System.Text.RegularExpressions;
using SharpGLTF.Schema2;
using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.PictureTests;

namespace Swarmwright.Tests;

public sealed class BlenderTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_vertex_carries_its_step_and_each_material_its_finish()
    {
        var scene = Handmade.Scene();
        new Structure(scene with
        {
            Agents = [scene.Agents[0] with { Finish = Finish.Matte }, scene.Agents[1] with { Finish = Finish.Glowing }],
        })
        {
            Nodes = [new(-1, Vector3.Zero, 0.1f, 0, 0, 3), new(0, new(0, 9, 0), 0.1f, 0, 0, 70_000)],
            Elements = [Handmade.Box(Vector3.Zero, Vector3.One, type: 1, step: 5)],
        }.Save(folder["a.glb"]);

        var parts = ModelRoot.Load(folder["a.glb"]).LogicalMeshes.Select(mesh => mesh.Primitives.Single()).ToList();

        Assert.Equal(parts[0].GetVertexAccessor("POSITION").AsVector3Array().Select(at => at.Y < 4 ? 3f : 70_000), Steps(0));
        Assert.Equal(Enumerable.Repeat(5f, 8), Steps(1));
        Assert.Equal(1, parts[0].Material.FindChannel("MetallicRoughness")!.Value.GetFactor("RoughnessFactor"));
        Assert.Equal(0.578, parts[1].Material.FindChannel("Emissive")!.Value.Color.Z, 1e-3);

        IEnumerable<float> Steps(int part) => parts[part].GetVertexAccessor("TEXCOORD_0").AsVector2Array().Select(uv => uv.X);
    }

    [Fact]
    public void Panels_that_overlap_end_in_planes_of_their_own_and_those_that_only_touch_stay_as_they_are()
    {
        var (random, turn) = (new Random(1), Quaternion.CreateFromYawPitchRoll(1, 0, 0));
        Element[] panels = [.. Enumerable.Range(0, 150).Select(_ => Handmade.Box(
            Vector3.Transform(new(random.Next(-20, 20), 3, random.Next(-20, 20)), turn),
            new(random.Next(1, 12), 0.25f, random.Next(1, 12))) with { Rotation = turn })];
        Element[] row = [.. Enumerable.Range(0, 9).Select(i => Handmade.Box(new(i, 9, 0), Vector3.One))];

        var parted = CoplanarFaces.Part(new Structure(Handmade.Scene()) { Elements = [.. panels, .. row] }).Elements;

        Assert.Equal(row, parted.Skip(panels.Length));
        var pairs = (from i in Enumerable.Range(0, panels.Length)
                     from j in Enumerable.Range(0, i)
                     let apart = Vector3.Abs(
                         Vector3.Transform(panels[i].Position - panels[j].Position, Quaternion.Conjugate(turn)))
                     where Vector3.LessThanAll(apart + new Vector3(0.1f), (panels[i].Size + panels[j].Size) / 2)
                     select Math.Abs(parted[i].Size.Y - parted[j].Size.Y)).ToList();
        Assert.True(pairs.Count > 300);
        Assert.All(pairs, difference => Assert.InRange(difference, 1e-4, 0.01));
    }

    [Fact]
    public void The_script_of_the_manual_replays_the_growth_and_Cycles_lights_overlapping_panels()
    {
        Vector3 size = new(4, 0.1f, 4), aside = new(0.2f, 0, 0);
        var above = Handmade.Box(Vector3.UnitY, size, type: 1, step: 9);
        new Structure(Handmade.Scene())
        {
            Elements = [Handmade.Box(aside, size), Handmade.Box(-aside, size), above],
        }.Save(folder["a.glb"]);
        var manual =
            Regex.Match(File.ReadAllText(Checkout.PathOf("docs/blender.md")), "```python\n(.*?)```", RegexOptions.Singleline);

        // Debian 12's Blender fails to import any GLB with the default shading, since its NumPy is too new for it.
        var script = folder.Write("replay.py", $"""
            import bpy
            bpy.ops.wm.read_factory_settings(use_empty=True)
            bpy.ops.import_scene.gltf(filepath=r"{folder["a.glb"]}", import_shading="FLAT")
            {manual.Groups[1].Value}
            bpy.ops.object.light_add(type="SUN")
            bpy.context.object.data.energy = 3
            bpy.ops.object.camera_add(location=(0, 0, 4))
            scene = bpy.context.scene
            scene.camera, scene.render.engine = bpy.context.object, "CYCLES"
            scene.cycles.samples, scene.cycles.use_denoising = 4, False
            scene.render.resolution_x = scene.render.resolution_y = 16
            for scene.frame_current in (scene.frame_end // 2, scene.frame_end):
                scene.render.filepath = r"{folder.Root}/%d.png" % (scene.frame_current == scene.frame_end)
                bpy.ops.render.render(write_still=True)
            """);

        var outcome = Programs.Run("blender", "--background", "--factory-startup", "--python-exit-code", "1", "--python", script);

        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Error);
        using SKBitmap early = SKBitmap.Decode(folder["0.png"]), late = SKBitmap.Decode(folder["1.png"]);
        Assert.All([(3, 3), (12, 4), (4, 11)], at =>
            Assert.True(IsRed(early.GetPixel(at.Item1, at.Item2)) && IsBlue(late.GetPixel(at.Item1, at.Item2))));
    }
}
