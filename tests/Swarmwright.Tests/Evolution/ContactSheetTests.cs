using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class ContactSheetTests
{
    [Fact]
    public void Designs_on_either_side_of_the_edge_of_a_bin_count_as_twins()
    {
        // Each pair straddles an edge. The fitness falls with the id, so the pairs 0 to 19 are all but the worst fifth.
        Design[] designs = [.. Enumerable.Range(0, 50).Select(id => Made(id, (id / 2 * 3 + 1) / 100.0 + (id % 2 - 0.5) * 1e-6))];
        var archive = new Archive(
            [new() { Name = "mix", Bins = 100 }],
            [.. designs.Select(design => new ArchiveCell([(int)(design.Score.Terms["mix"] * 100)], design))]);

        var chosen = ContactSheet.Choose(new RunRecord("run", new Experiment(), [], designs, archive, _ => []));

        Assert.Equal(0, chosen[0].Id);
        Assert.Equal(Enumerable.Range(0, 20), chosen.Select(design => design.Id / 2));

        static Design Made(int id, double mix) =>
            new(id, 1, "random", [], new(new Scene()), new Score(-id, "", new Dictionary<string, double> { ["mix"] = mix }));
    }
}
