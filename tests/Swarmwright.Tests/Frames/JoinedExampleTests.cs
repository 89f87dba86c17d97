using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class JoinedExampleTests
{
    private static Frame FrameOf(string name, params string[] changes) =>
        Source.Open(name).ReadScene(changes).Grown().Structure.Frame!;

    [Theory]
    [InlineData("footbridge")]
    [InlineData("gridshell")]
    [InlineData("bracket")]
    public void It_stands_as_one_frame_with_no_loose_end(string name)
    {
        var frame = FrameOf(name);
        var parts = new DisjointSets(frame.Joints.Count);
        frame.Members.ToList().ForEach(member => parts.Join(member.From, member.To));

        Assert.Single(frame.Joints.DistinctBy(joint => parts.Root(joint.Id)));
        Assert.DoesNotContain(frame.Joints, joint => joint is { MemberCount: 1, Restraint: Restraint.None });
        Assert.True(frame is { Utilization: <= 1, Buckling: >= 3, Unsupported: 0, Deflection: < 25 });
    }

    [Fact]
    public void The_footbridge_needs_its_arches_to_meet() =>
        Assert.True(FrameOf("footbridge", "agents.Crown.rules=[]", "agents.Brace.rules=[]").Utilization > 1);

    [Fact]
    public void The_bracket_sheds_most_of_its_first_lattice() =>
        Assert.True(FrameOf("bracket").Mass < FrameOf("bracket", "steps=45").Mass / 3);
}
