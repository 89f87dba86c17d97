namespace Swarmwright.Tests;

public sealed class WeldingTests
{
    [Theory]
    [InlineData(0.015f, 3, 0)]
    [InlineData(0.025f, 4, 0.4)]
    public void Ends_within_the_weld_are_one_joint(float gap, int joints, double hanging)
    {
        var frame = new DrawnFrame("{ weld: 0.02 }").Trace(0, 0, 0, 0, 3, 0).Trace(gap, 3, 0, gap + 2, 3, 0).Frame;

        Assert.Equal((2, joints), (frame.Members.Count, frame.Joints.Count));
        Assert.Equal(hanging, frame.Unsupported, 1e-6);
        Assert.Equal(hanging > 0, frame.Problems.Any(
            line => line.StartsWith("1 member hangs in the air, such as member 1 at [1.025, 3, 0]", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_end_that_meets_a_member_cuts_it_and_leaves_it_straight()
    {
        var frame = new DrawnFrame().Trace(-1, 3, 0, 3, 3, 0).Trace(0, 0, 0, 0, 2.99f, 0).Frame;

        Assert.Equal([1, 3, 3], frame.Members.Select(member => Math.Round(member.Length, 6)).Order());
        frame.Joints.Single(joint => joint.MemberCount == 3).Position.IsAt(0, 3, 0, 1e-6);
    }

    [Fact]
    public void A_trace_of_pieces_shorter_than_the_weld_keeps_its_length_and_has_one_foot()
    {
        var frame = new DrawnFrame("{ weld: 0.02 }")
            .Trace(Enumerable.Range(0, 201).Select(i => new Vector3(0, i / 200f, 0))).Frame;

        Assert.Equal(1, frame.Members.Sum(member => member.Length), 1e-6);
        frame.Joints.Single(joint => joint.Restraint == Restraint.Fixed).Position.IsAt(0, 0, 0);
    }

    [Fact]
    public void Pieces_of_no_length_vanish_and_what_overlaps_counts_once()
    {
        var frame = new DrawnFrame().Trace(0, 0, 0, 0, 2, 0, 0, 2, 0).Trace([new(0, 1, 0), new(0, 3, 0)], radius: 0.1f).Frame;

        Assert.Equal(["Ø100", "Ø200", "Ø200"], frame.Members.Select(member => $"{member.Section}"));
        Assert.Equal(7850 * Math.PI * (0.05 * 0.05 + 2 * 0.1 * 0.1), frame.Mass, 1e-3);
        Assert.Equal("no member is left, since all are shorter than `weld` or `prune`",
            new DrawnFrame().Trace(0, 0, 0, 0, 0, 0).Frame.Failure);
    }

    [Fact]
    public void A_rod_runs_along_its_longest_edge_and_is_cut_where_it_enters_the_ground()
    {
        var frame = new DrawnFrame("{ wall: 0.01 }").Box(ElementKind.Rod, new(0, 1, 0), new(0.1f, 3, 0.2f)).Frame;

        Assert.Equal([("100 × 200 × 10", 0.5), ("100 × 200 × 10", 2.5)],
            frame.Members.Select(member => ($"{member.Section}", Math.Round(member.Length, 5))));
        Assert.Equal([-0.5, 0], frame.Joints.Where(joint => joint.Restraint == Restraint.Fixed)
            .Select(joint => Math.Round(joint.Position.Y, 5)).Order());
    }

    [Fact]
    public void Pruning_takes_only_short_branches_that_carry_nothing()
    {
        var frame = new DrawnFrame("{ prune: 1, loads: [{ at: [0, 2, 0.5], force: [0, -1, 0] }] }")
            .Trace(0, 0, 0, 0, 1, 0, 0, 2, 0, 0, 4, 0)
            .Trace(0, 1, 0, 0.4f, 1, 0, 0.8f, 1, 0)
            .Trace(0, 1, 0, -0.6f, 1, 0, -1.2f, 1, 0)
            .Trace(0, 2, 0, 0, 2, 0.5f)
            .Trace(0, 2, 0, 0, 2, -0.5f).Box(ElementKind.Layer, new(0, 2, -0.5f), new(0.2f, 0.01f, 0.2f)).Frame;

        Assert.Equal(4 + 1.2 + 0.5 + 0.5, frame.Members.Sum(member => member.Length), 1e-5);
    }

    [Fact]
    public void Merging_makes_an_arc_a_polygon_and_splitting_keeps_members_short()
    {
        Vector3[] arc = [.. Enumerable.Range(0, 181)
            .Select(i => 5 * new Vector3(MathF.Cos(i * MathF.PI / 180), MathF.Sin(i * MathF.PI / 180), 0))];

        var merged = new DrawnFrame("{ merge: 10.25 }").Trace(arc).Frame;
        var split = new DrawnFrame("{ merge: 10.25, longest: 1 }").Trace(arc).Frame;

        // The chord of n degrees meets the next piece at (n + 1) / 2 degrees.
        Assert.Equal(9, merged.Members.Count);
        Assert.All(merged.Members, member => Assert.Equal(10 * Math.Sin(Math.PI / 18), member.Length, 1e-4));
        Assert.Equal(18, split.Members.Count);
        Assert.Equal(merged.Deflection, split.Deflection, 0.01 * merged.Deflection);
        Assert.Equal(2, new DrawnFrame("{ longest: 2.4 }").Trace(0, 0, 0, 0, 4.75f, 0).Frame.Members.Count);
    }

    [Fact]
    public void What_is_built_is_the_members_and_keeps_the_hash()
    {
        var turn = Quaternion.CreateFromYawPitchRoll(2.5f, 0.4f, 0.3f);
        var grown = new DrawnFrame("{ merge: 5 }").Trace(0, 0, 0, 0, 1, 0, 0, 2, 0)
            .Box(ElementKind.Rod, new Vector3(0, 2, 0) + Vector3.Transform(Vector3.UnitZ, turn), new(0.1f, 0.3f, 2), turn)
            .Box(ElementKind.Layer, new(0, 2, 0), new(1, 0.1f, 1)).Structure;

        var built = grown.AsBuilt;

        Assert.Equal([(-1, 0f), (0, 2f)], built.Nodes.Select(node => (node.Parent, node.Position.Y)));
        Assert.Equal(1, Math.Abs(Quaternion.Dot(turn, built.Elements[0].Rotation)), 1e-5);
        built.Elements[0].Size.IsAt(0.1, 0.3, 2);
        Assert.Equal((grown.Hash, grown.Elements[1]), (built.Hash, built.Elements[1]));
        Assert.Same(built, built.AsBuilt);
        Assert.Equal((0, 1, -1),
            (built.Frame!.MemberOfNode(1), built.Frame!.MemberOfElement(0), built.Frame!.MemberOfElement(1)));
    }

    [Fact]
    public void Any_thicket_gives_a_sound_frame_or_a_reason()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var settings = new FrameSettings { Weld = seed % 4 * 0.15, Merge = seed % 3 * 20, Prune = seed % 2, Longest = 1.5 };
            var frame = Frame.Of(Handmade.Thicket(seed, 80, Handmade.Scene() with { Units = LengthUnit.M }), settings);

            Assert.All(frame.Members, member => Assert.InRange(member.Length, 1e-6, 1.5 + 1e-7));
            Assert.All(frame.Joints, joint => Assert.True(joint.MemberCount > 0));
            Assert.True(frame.Failure is not null || double.IsFinite(frame.Deflection + frame.Utilization), $"seed {seed}");
            Assert.DoesNotContain("NaN", string.Concat(frame.Problems) + frame.MembersAsCsv() + frame.JointsAsCsv());
        }
    }
}
