using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public class AdoptionTests
{
    private const string Mine = """
        steps: 77
        dt: 0.05
        agents: { A: { separation: 0.5, rewrite_every: 30, body_size: [2, 2, 2] } }
        grammar: [A -> A A]
        start: [{ agent: A, count: 3 }]
        site: [{ sphere: 2, at: [9, 9, 9] }]
        """;

    [Fact]
    public void The_published_genome_names_what_it_replaces_and_what_it_cannot_change()
    {
        var adoption = Adoption.Of(Small(), Scene.Parse(Mine));

        Assert.Equal(["agents.A.center", "limits", "site", "start", "steps", "templates"],
            adoption.Replaced.Order(StringComparer.Ordinal));
        Assert.Equal(["agents.A.body_size", "agents.A.rewrite_every", "dt", "grammar"],
            adoption.Fixed.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("architecture")]
    [InlineData("filling")]
    [InlineData("cubes")]
    [InlineData("flock")]
    public void A_genome_replaces_nothing_in_its_own_designs_and_a_run_keeps_what_is_called_fixed(string genome)
    {
        var (experiment, founder) = (Small([.. Using("elitist", genome), "generations=4"]), Scene.Parse(Mine) with { Seed = 1 });
        var adoption = Adoption.Of(experiment, founder);

        var designs = AllDesigns(new Evolution(experiment, [founder]));

        Assert.Contains("start", adoption.Replaced);
        Assert.Empty(Adoption.Of(experiment, adoption.Scene).Replaced);
        Assert.All(designs.Where(design => design.Origin == "mutation"), design => Assert.Empty(
            TreeDifference.Paths(SceneDocument.Kind.Form.Write(adoption.Scene), SceneDocument.Kind.Form.Write(design.Scene))
                .Intersect(adoption.Fixed)));
    }

    [Fact]
    public void The_command_tells_of_the_founder_and_of_the_scale_of_the_target()
    {
        using var folder = new TempFolder();
        folder.Write("small.yaml", SmallText);
        folder.Write("mine.yaml", Mine);

        var result = folder.Json(
            "evolve", "small.yaml", "--generations=1", "--from=mine.yaml", "--set", "target={box: [2, 2, 2], cells: 1000}");

        Assert.Equal(5, (double)result["target_scale"]!);
        Assert.Collection(result["notes"]!.AsArray().Take(2).Select(note => (string)note!),
            note => Assert.Matches("^--from 'mine.yaml': the genome 'architecture' replaces .*site", note),
            note => Assert.Matches(@"never mutates .*agents\.A\.\{\w+, \w+\}", note));
    }

    [Fact]
    public void A_scaled_target_says_where_it_stands()
    {
        using var folder = new TempFolder();
        var wedge = Small($"target.mesh={folder.Write("wedge.obj", WedgeObj)}");

        // The wedge is 1 high, and holds a volume of 1.
        Assert.Equal(wedge.TargetSize.Bounds.Size.Y, wedge.TargetScale!.Value, 1e-4);
        Assert.InRange(wedge.TargetScale!.Value, Math.Cbrt(4000) - 0.5, Math.Cbrt(4000) + 0.5);
        Assert.Contains("scaled by 5 to hold 1,000 cells, and reaches from [-5, 0, -5] to [5, 10, 5]",
            Small("target={box: [2, 2, 2], cells: 1000}").DescribeScaledTarget());
        Assert.Null(Small().DescribeScaledTarget() ?? Small(Using("elitist", "flock")).DescribeScaledTarget());
    }
}
