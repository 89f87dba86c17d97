using System.Reflection;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class CoordinateTests
{
    private const string Survey = "units: m\nup: z\norigin: [2683000.5, 1247000.25, 400]\n";

    /// <summary>Each scene as the engine has it, and as it is written by hand in <see cref="Survey"/>.</summary>
    public static TheoryData<string, string> Twins => new()
    {
        {
            """
            defaults: { drift: [0.1, 0.2, 0.3], rod_size: [0.1, 0.2, 3] }
            agents:
              A: { center: [1, 20, -3.001], centering: 0.1, body_size: [1, 2, 3], layer_size: [4, 0.1, 2],
                   rules: { do: build rod } }
            start: [{ agent: A, count: 3, at: [0.001, 2, -4], spread: [1, 0, 2], velocity: [1, 2, 3] }, { agent: A, spread: 1 }]
            site: [{ ground: -1.1 }, { box: [1, 2, 3], at: [5, 6, 7.1], turn: 30 }]
            attractors: [{ point: [0, 9, 1] }, { curve: [[0, 0, 0], [1, 2, 3], [4, 5, 6]] }]
            templates: [[1, 2, 3]]
            """,
            """
            defaults: { drift: [0.1, -0.3, 0.2], rod_size: [0.1, 3, 0.2] }
            agents:
              A: { Center: [2_683_001.5, 1247003.251, 4.2e2], centering: 0.1, body_size: [1, 3, 2], layer_size: [4, 2, 0.1],
                   rules: { do: build rod } }
            start:
              - { agent: A, count: 3, at: [2683000.501, 1247004.25, 402], spread: [1, 2, 0], velocity: [1, -3, 2] }
              - { agent: A, spread: 1 }
            site: [{ ground: 398.9 }, { box: [1, 3, 2], at: [2683005.5, 1246993.15, 406], turn: 30 }]
            attractors:
              - { point: [2683000.5, 1246999.25, 409] }
              - { curve: [[2683000.5, 1247000.25, 400], [2683001.5, 1246997.25, 402], [2683004.5, 1246994.25, 405]] }
            templates: [[2683001.5, 1246997.25, 402]]
            """
        },
        {
            """
            agents: { A: {} }
            start: { agent: A, at: [0, 1, -1] }
            cubes:
              first: [[0, 0.075, -1]]
              world: [4, 3, 6]
              rules: [{ when: [no cube at 0 0.2 -0.1, cube 2 north above], do: build at 0.3 0.2 0.1 }]
            """,
            """
            agents: { A: {} }
            start: { agent: A, at: [2683000.5, 1247001.25, 401] }
            cubes:
              first: [[2683000.5, 1247001.25, 400.075]]
              world: [4, 6, 3]
              rules: [{ when: [no cube at 0 0.1 0.2, cube 2 north above], do: build at 0.3 -0.1 0.2 }]
            """
        },
        {
            """
            garden:
              varieties:
                at: { agents: { A: { center: [0, 9, 1] } }, start: { agent: A, at: [1, 2, 3] }, templates: [[0, 1, 2]] }
              actions: { do: [plant at at 10 0 -5 size 0.5, put sphere 1 at 0 20 1 radius 4, sphere 1 crosses at 3 0 0] }
            """,
            """
            garden:
              varieties:
                at: { agents: { A: { center: [0, -1, 9] } }, start: { agent: A, at: [1, -3, 2] }, templates: [[0, -2, 1]] }
              actions:
                do:
                  - plant at at 2683010.5 1247005.25 400 size 0.5
                  - put sphere 1 at 2683000.5 1246999.25 420 radius 4
                  - sphere 1 crosses at 2683003.5 1247000.25 400
            """
        },
    };

    public static TheoryData<string> ExampleNames => ExampleTests.Names;

    [Fact]
    public void Every_key_that_holds_coordinates_says_what_kind_they_are()
    {
        var keys = (
            from type in typeof(Scene).Assembly.GetTypes()
            from property in type.GetProperties()
            let key = property.GetCustomAttribute<KeyAttribute>()
            where key is not null && HoldsCoordinates(property.PropertyType)
            select (Name: $"{type.Name}.{property.Name}", key.Vector)).ToList();

        Assert.Contains(("GardenAction.Do", VectorKind.Position), keys);
        Assert.Contains(("Attractor.Curve", VectorKind.Position), keys);
        Assert.DoesNotContain(keys, key => key.Vector == VectorKind.None);

        static bool HoldsCoordinates(Type type) => type == typeof(Vector3) || type == typeof(Double3) || type == typeof(Extent)
            || type.GenericTypeArguments.Any(HoldsCoordinates)
            || (TextForm.OfPhrase(type)?.Usages ?? []).Any(usage =>
                System.Text.RegularExpressions.Regex.IsMatch(usage.Example, @"( -?[0-9.]+){3}"));
    }

    [Theory]
    [MemberData(nameof(Twins))]
    public void A_scene_at_survey_coordinates_with_Z_up_is_its_twin_at_zero(string plain, string surveyed)
    {
        const string Head = "seed: 3\nsteps: 40\n";
        var (twin, scene) = (Scene.Parse(Head + plain), Scene.Parse(Head + Survey + surveyed));

        Assert.Equal(twin.ToYaml(), scene.WithoutCoordinates().ToYaml());
        Assert.Equal(twin.ToYaml(), Scene.Parse(scene.ToYaml()).WithoutCoordinates().ToYaml());
        Assert.Equal(twin.Grown().Structure.Hash, scene.Grown().Structure.Hash);
    }

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void Any_example_can_be_written_in_other_coordinates_and_read_back(string name)
    {
        var source = Source.Open(name);
        var scene = source.ReadScene();
        var moved = scene with { Up = VerticalAxis.Z, Origin = new(-2683000.123456789, 5412345000.1, 1e-3) };

        var read = (source with { Text = moved.ToYaml() }).ReadScene();

        Assert.Equal(scene.ToYaml(), (read with { Up = scene.Up, Origin = scene.Origin }).ToYaml());
    }

    [Fact]
    public void Any_float_keeps_its_bits_through_a_file()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 300; trial++)
        {
            var (at, velocity) = (new Vector3(Any(), Any(), Any()), new Vector3(Any(), Any(), trial % 2 == 0 ? -0f : 0f));
            var scene = new Scene
            {
                Up = (VerticalAxis)(trial % 3 % 2),
                Origin = new(random.NextDouble() * 1e7, -random.Next(), random.NextDouble()),
                Agents = [new()],
                Start = [new() { Agent = "A", At = at, Velocity = velocity }],
            };

            var read = Scene.Parse(scene.ToYaml()).Start[0];

            Assert.Equal(SampleMeshFiles.Raw(at, velocity), SampleMeshFiles.Raw(read.At, read.Velocity!.Value));
        }

        float Any() => (float)((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-35, 6)));
    }

    [Fact]
    public void A_far_start_is_told_the_origin_with_which_it_grows_as_at_zero()
    {
        const string Text = "seed: 1\nsteps: 300\nagents: { A: { rewrite_every: 0 } }\nstart: { agent: A, velocity: [1, 1, 1]";
        const string Far = Text + ", at: [431234, 0, 4581234] }\n";

        Assert.EndsWith("`origin: [431234, 0, 4581234]`", Assert.Single(Scene.Parse(Far).FindWarnings()));
        var mended = Scene.Parse(Far + "origin: [431234, 0, 4581234]");
        Assert.Empty(mended.FindWarnings());
        Assert.Equal(Scene.Parse(Text + " }").Grown().Structure.Hash, mended.Grown().Structure.Hash);
    }

    [Theory]
    [InlineData("up: x", "scene:2:5", "expected y or z")]
    [InlineData("origin: [1, 2]", "scene:2:9", "three numbers")]
    [InlineData("up: z\nsite: { box: [1, -2, 3] }", "scene:3:18", "but is -2")]
    [InlineData("up: z\nsite: { box: [1, 2, 3], at: [1, east, 3] }", "scene:3:33", "found 'east'")]
    [InlineData("site: { sphere: 1, at: [1e10, 0, 0] }", "scene:2:24", "at most 1,000,000,000")]
    [InlineData("up: z\ncubes: { rules: { do: build at 1 2 3 4 } }", "scene:3:23", "in 'build at 1 2 3 4'")]
    [InlineData("up: z\norigin: [100, 200, 30]\ncubes: { world: [2, 4, 6], first: [[0, 0, 0]] }", "scene:4:36",
        "from [99, 198, 30] to [101, 202, 36]")]
    [InlineData("print: { scale: 1:50 }", "scene:2:17", "give it `units`")]
    [InlineData("units: m\nprint: { scale: 50 }", "scene:3:17", "a scale such as 1:50")]
    [InlineData("units: m\nprint: { scale: 1:1.000 }", "scene:3:17", "no separator between thousands")]
    public void A_mistake_is_told_as_it_was_written(string keys, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Scene.Parse($"agents: {{ A: {{}} }}\n{keys}"));

        Assert.StartsWith(place, error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Reports_on_rules_and_on_breeding_speak_in_the_file_s_coordinates()
    {
        var cubes = Scene.Parse("up: z\nagents: { A: {} }\ncubes: { first: [[0, 0, 0.075]], rules: { do: build at 0 0.3 0.2 } }");
        Assert.Equal("build at 0 0.3 0.2", new Simulation(cubes).RuleCounts[0].Rule);

        var before = Scene.Parse(Survey + "agents: { A: {} }");
        var after = Scene.Parse(Survey + "agents: { A: { drift: [1, 2, 3] } }\nstart: { agent: A, at: [2683001, 1247002, 403] }");
        Assert.Collection(
            Differences.Between(before, after),
            drift => Assert.EndsWith("[0, 0, 0] → [1, 2, 3]", drift.Text),
            start => Assert.Contains("at: [2683001, 1247002, 403]", start.Text));
    }

    [Fact]
    public void Children_keep_the_coordinates_and_grow_the_same_when_written_out()
    {
        var (source, random) = (Source.Open("yard-canopy"), new RandomStream(5));
        var parent = source.ReadScene();
        for (var trial = 0; trial < 8; trial++)
        {
            var child = trial % 2 == 0
                ? Breeder.Mutate(parent, random, 0.5)
                : Breeder.Cross(parent, Source.Open("tree").ReadScene(), random);
            child = child with { Steps = 45 };

            Assert.Equal(parent.Coordinates, child.Coordinates);
            Assert.Equal(
                child.Grown().Structure.Hash, (source with { Text = child.ToYaml() }).ReadScene().Grown().Structure.Hash);
        }
    }

    [Theory]
    [InlineData("a.3dm", "m", 0.3048)]
    [InlineData("a.3dm", "in", 12)]
    [InlineData("a.3mf", "cm", 2.54)]
    [InlineData("a.glb", "mm", 1000)]
    [InlineData("binary.stl", "mm", 1)]
    [InlineData("a.glb", "null", 1)]
    public void A_mesh_that_states_its_unit_is_converted_also_in_an_export(string name, string units, double side)
    {
        using var folder = new TempFolder();
        var cube = SampleMeshes.Cube(1, x: 3);
        File.WriteAllBytes(folder[name], name switch
        {
            "a.3dm" => SampleMeshFiles.RhinoFile(file =>
            {
                file.Settings.ModelUnitSystem = Rhino.UnitSystem.Feet;
                file.Objects.AddMesh(SampleMeshFiles.RhinoMesh(cube));
            }),
            "a.3mf" => SampleMeshFiles.Zip(("3D/3dmodel.model", $"""
                <model unit="inch" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
                <resources><object id="1">{SampleMeshFiles.MeshXml(cube)}</object></resources>
                <build><item objectid="1"/></build></model>
                """, 1)),
            _ => SampleMeshFiles.Write(name, cube),
        });
        var path = folder.Write("a.yaml", $"units: {units}\nsteps: 9\nagents: {{ A: {{}} }}\nsite: {{ mesh: {name}, scale: 2 }}");

        var structure = SceneFiles.Open(path).Grown().Structure;
        structure.Save(folder["out.glb"]);

        var placed = structure.Site[0].Mesh;
        placed.Bounds.Size.IsAt(2 * side, 2 * side, 2 * side);
        placed.Bounds.Center.IsAt(6 * side, 0, 0);
        Assert.Equal(
            placed.Vertices.ToArray(), SceneFiles.Open(folder["out.glb"]).Grown().Structure.Site[0].Mesh.Vertices.ToArray());
    }

    /// <summary>The mesh is a box of 1 x 2 x 3 whose lowest corner is given, and ends up 0.1, 0.2, 0.3 from the origin.</summary>
    [Theory]
    [InlineData(2683000.6, 1247000.45, 400.3, "")]
    [InlineData(2683000.59, 1247000.44, 400.29, ", at: [0.01, 0.01, 0.01]")]
    [InlineData(0, 0, 0, ", at: [2683000.6, 1247000.45, 400.3]")]
    [InlineData(0.1, 0.2, 0.3, ", at: [2683000.5, 1247000.25, 400]")]
    [InlineData(9, 9, 9, ", fit: 3, at: [2683001.1, 1247001.45, 400.3]")]
    public void A_mesh_is_placed_to_a_hundredth_of_a_millimeter(double x, double y, double z, string keys)
    {
        var mesh = PolygonMesh.Import(PolygonMesh.Box(new(x, y, z), new(x + 1, y + 2, z + 3))).Mesh;
        var scene = Scene.Parse(Survey + $"steps: 0\nagents: {{ A: {{}} }}\nsite: {{ mesh: a.obj{keys} }}", _ => mesh);

        foreach (var read in new[] { scene, Scene.Parse(scene.ToYaml(), _ => mesh) })
        {
            var bounds = read.Grown().Structure.Site[0].Mesh.Bounds;
            bounds.Min.IsAt(0.1, 0.3, -2.2, tolerance: 1e-5);
            bounds.Max.IsAt(1.1, 3.3, -0.2, tolerance: 1e-5);
        }
    }

    [Fact]
    public void From_code_there_is_a_way_to_the_file_s_coordinates_and_back()
    {
        var coordinates = Scene.Parse(Survey + "agents: { A: {} }").Coordinates;

        Assert.Equal(new Double3(2683000.6, 1247003.25, 402), coordinates.PositionToScene(new(0.1f, 2, -3)));
        coordinates.PositionFromScene(new(2683000.6, 1247003.25, 402)).IsAt(0.1, 2, -3, tolerance: 1e-7);
        coordinates.DirectionFromScene(new(1, 2, 3)).IsAt(1, 3, -2);
    }
}
