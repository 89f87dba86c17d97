using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class PrintExampleTests
{
    public static TheoryData<string> Scenes =>
        [.. Examples.All.Where(example => example.Kind == ExampleKind.Scene).Select(example => example.File)];

    [Theory]
    [MemberData(nameof(Scenes))]
    public void Every_example_prints_as_a_sound_solid_unless_it_builds_nothing(string file)
    {
        using var folder = new TempFolder();
        var scene = Scene.Load(Checkout.PathOf($"examples/{file}"), MeshFile.Read);
        var simulation = new Simulation(scene with { Seed = scene.Seed ?? 1 });
        simulation.Run();
        if (simulation.Structure.IsEmpty)
        {
            Assert.Throws<InputException>(() => simulation.Structure.Save(folder["print.stl"]));
            return;
        }

        simulation.Structure.Save(folder["print.stl"]);
        var stl = new WeldedStl(File.ReadAllBytes(folder["print.stl"]));
        var (print, size) = (scene.Print, scene.Print.Size);
        if (print.Scale?.Factor * scene.Coordinates.MillimetersPerUnit * simulation.Structure.Bounds.LongestSide is { } toScale)
        {
            // At a scale, thickening and the plate come on top, and the foot is cut off.
            size = stl.Points.Max(point => Math.Max(point.X, Math.Max(point.Y, point.Z)));
            Assert.InRange(size, toScale - print.Foot, toScale + print.MinThickness + 2 * print.PlateMargin);
        }

        stl.AssertPrintable(size);
        PrintFileTests.AssertOthersAccept(folder["print.stl"], stl.Volume);
    }

    [Fact]
    public void The_command_line_sets_the_size_and_the_print_keys()
    {
        using var folder = new TempFolder();
        var outcome = Programs.Swarm(folder.Root, "grow", "tree", "-o", "tree.stl", "--size", "40", "--set", "print.plate=3");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        var stl = new WeldedStl(File.ReadAllBytes(folder["tree.stl"]));
        stl.AssertPrintable(40);
        Assert.Contains(stl.Points, corner => Vector3.Distance(corner, new Vector3(0, 0, 3)) < 0.05);
    }
}
