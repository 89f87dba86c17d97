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

    /// <summary>With no sizing, so the cells alone bring it near the least volume, which is 7.06 P·h/σ.</summary>
    [Fact]
    public void A_plane_cantilever_remodels_itself_to_a_volume_near_the_least()
    {
        var frame = Scene.Parse("""
            seed: 1
            steps: 200
            dt: 1
            units: mm
            defaults: { rewrite_every: 0, trace_every: 0, view_angle: 3.2, max_speed: 0, radius: 0.4, sight: 5 }
            agents:
              Bud: { max_speed: 1000, trace_every: 1, rules: { do: die } }
              Cell:
                rules:
                  - { when: until 20, do: connect to joint within 1100 }
                  - { when: after 20, do: [thicken strained member by 0.05, thin idle member below 0.9 by 0.05] }
                  - { when: after 20, do: remove member thinner than 0.1 }
            start:
              - { agent: Bud, velocity: [0, 1000, 0] }
              - { agent: Cell }
              - { agent: Cell, at: [0, 1000, 0] }
              - { agent: Cell, at: [2000, 500, 0] }
              - { agent: Cell, count: 3, at: [900, 0, 0], spread: [600, 0, 0] }
              - { agent: Cell, count: 3, at: [900, 1000, 0], spread: [600, 0, 0] }
              - { agent: Cell, count: 10, at: [1000, 500, 0], spread: [700, 300, 0] }
            frame:
              material: steel
              self_weight: false
              supports: [{ at: [0, 0, 0] }, { at: [0, 1000, 0] }]
              loads: [{ at: [2000, 500, 0], force: [0, -1, 0] }]
              solve_every: 3
            """).Grown().Structure.Frame!;
        var cubicMillimeters = frame.Mass / 7850e-9;

        Assert.InRange(cubicMillimeters * frame.Utilization / (1000.0 * 1000 / 235), 7.06, 10);
    }
}
