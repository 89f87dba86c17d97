using SharpGLTF.Schema2;
using SkiaSharp;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class SheetTests
{
    private const int Side = 200;

    [Fact]
    public void A_stump_is_drawn_as_much_smaller_than_a_tower_as_it_is()
    {
        var pictures = Draw([Cube(8), Cube(2), Cube(8) with { Picture = new() { Azimuth = 90, Zoom = 3 } }]).Bitmaps;

        Assert.InRange(RedPixels(pictures[0]) / (double)RedPixels(pictures[1]), 14, 19);
        Assert.Equal(pictures[0].Pixels, pictures[2].Pixels);
    }

    [Fact]
    public void The_target_is_a_ghost_that_hides_nothing_and_is_there_for_a_design_that_built_nothing()
    {
        var pictures = Draw([Cube(2), Cube(2) with { Steps = 0 }], [.. new Experiment().TargetShapes]).Bitmaps;
        var card = new SKColor(Theme.Card.R, Theme.Card.G, Theme.Card.B);

        Assert.InRange(RedPixels(pictures[0]), 200, 1500);
        Assert.Equal(0, RedPixels(pictures[1]));
        Assert.True(pictures[1].Pixels.Count(pixel => card.Red - pixel.Red > 4) > Side * Side / 4);
    }

    [Fact]
    public void One_giant_is_cropped_and_does_not_shrink_the_rest_unless_it_is_the_first()
    {
        Scene[] small = [.. Enumerable.Repeat(Cube(2), 9)];

        var (last, first) = (Draw([.. small, Cube(20)]), Draw([Cube(20), .. small]));

        Assert.Equal([9], Enumerable.Range(0, 10).Where(index => last.IsCropped[index]));
        Assert.DoesNotContain(true, first.IsCropped);
        Assert.True(RedPixels(last.Bitmaps[0]) > 50 * RedPixels(first.Bitmaps[1]));
    }

    [Fact]
    public void A_run_with_no_target_has_a_sheet_of_chosen_designs_and_a_layout_at_their_size()
    {
        using var folder = new TempFolder();
        folder.Write("cube.yaml", Cube(300).ToYaml());
        folder.Write("own.yaml",
            "{ scene: cube.yaml, vary: { agents.A.sight: [1, 9] }, objectives: { n_c: 1 }, generations: 1, population: 7 }");
        folder.Json("evolve", "own.yaml", "--name=own", "--layout=own.glb");

        folder.Json("runs", "export", "own", "--designs", "7,1,2,3,4,5");

        using var sheet = SKBitmap.Decode(folder["own-sheet.png"]);
        Assert.Equal(Sheet.Top + 2 * 438 - 20 + Sheet.Margin, sheet.Height);
        Assert.Equal(300, ModelRoot.Load(folder["own.glb"]).LogicalMeshes.SelectMany(mesh => mesh.Primitives)
            .SelectMany(primitive => primitive.GetVertexAccessor("POSITION").AsVector3Array()).Max(point => point.Y), 0.1);
        Assert.Contains("its ids are 1 to 7", folder.Swarm("runs", "export", "own", "--designs", "8").Error);
    }

    private static Scene Cube(int edge) => Scene.Parse($$"""
        seed: 1
        steps: 1
        agents: { A: { color: '#ff0000', max_speed: 0, trace_every: 0, body_size: [{{edge}}, {{edge}}, {{edge}}],
            rules: [{ do: [build body] }] } }
        start: [{ agent: A, at: [0, {{edge / 2}}, 0] }]
        """);

    private static DesignPictures Draw(Scene[] scenes, params SiteShape[] target) =>
        DesignPictures.Draw(scenes, target, Side, TestContext.Current.CancellationToken);

    private static int RedPixels(SKBitmap picture) => picture.Pixels.Count(pixel => pixel.Red > pixel.Green + 60);
}
