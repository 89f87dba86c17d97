using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class SlicerTests
{
    [Theory]
    [InlineData(30, false)]
    [InlineData(70, true)]
    public void PrusaSlicer_starts_on_the_cut_foot_and_adds_supports_only_past_the_limit(int limit, bool needsSupports)
    {
        using var folder = new TempFolder();
        var structure = Scene.Parse($$"""
            { seed: 1, steps: 12, dt: 0.5, units: mm, print: { scale: "1:1", foot: 2, detail: 0.3 },
              agents: { A: { radius: 2, trace_every: 2, max_overhang: {{limit}} } }, start: [{ agent: A, velocity: [2, 0, 0] }] }
            """).Grown().Structure;
        structure.Save(folder["rod.3mf"]);
        var code = GCode.Of(folder["rod.3mf"]);

        Assert.Equal(needsSupports, code.HasSupports);
        Assert.Equal(needsSupports, PrintEstimate.Of(structure).Overhang > 0);

        // The line runs half its width inside a foot that is 4 mm across.
        var across = code.Layers[0].Where(line => line.Kind == "External perimeter").Select(line => line.To.Y).ToList();
        Assert.InRange(across.Max() - across.Min(), 3.1, 4);
    }

    [Fact]
    public void The_lamp_is_180_mm_tall_on_a_full_ring_with_no_island()
    {
        var structure = Source.Open("lamp").ReadScene().Grown().Structure;
        var solid = PrintableSolid.Fuse(structure, colored: false);
        var fused = SolidSlicer.Measure(solid, structure.Scene.Print);

        Assert.Equal(0, solid.LooseParts);
        Assert.Equal(180, solid.Mesh.Bounds.Size.Z, 0.3);
        Assert.All([fused, PrintEstimate.Of(structure)], report =>
        {
            Assert.Empty(report.Islands);
            Assert.Equal(1, report.FirstLayer / (Math.PI * (45 * 45 - 20.5 * 20.5)), 0.01);
        });
    }
}
