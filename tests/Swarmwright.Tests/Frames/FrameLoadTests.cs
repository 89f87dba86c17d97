namespace Swarmwright.Tests;

public sealed class FrameLoadTests
{
    private const string Weightless = "material: steel, self_weight: false";

    [Fact]
    public void A_force_on_a_member_gets_a_joint_and_bends_it_as_the_textbook_says()
    {
        var frame = new DrawnFrame($$"""
            { {{Weightless}}, loads: [{ at: [2, 1, 0], force: [0, -3, 0] }],
              supports: [{ at: [0, 1, 0], pinned: true }, { at: [4, 1, 0], pinned: true }] }
            """).Trace(0, 1, 0, 4, 1, 0).Frame;

        var inertia = Math.PI * Math.Pow(0.05, 4) / 4;
        Assert.Equal(1, frame.Deflection / (1000 * 3000 * 64 / (48 * 210e9 * inertia)), 0.01);
        Assert.Equal(1, frame.Utilization / (3000 * 0.05 / inertia / 235e6), 0.001);
        Assert.Empty(frame.Problems);
    }

    [Fact]
    public void A_layer_along_a_beam_is_an_even_load_on_it()
    {
        var frame = new DrawnFrame($$"""
            { {{Weightless}}, loads: [{ on: layers, pressure: 2 }], supports: [{ at: [0, 1, 0] }] }
            """).Trace(0, 1, 0, 4, 1, 0).Box(ElementKind.Layer, new(2, 1.05f, 0), new(4, 0.02f, 0.5f)).Frame;

        Assert.Equal(1 * 4 * 4 / 2.0, frame.Members[0].Moment, 1e-4);
        Assert.Equal(1, frame.Deflection / (1000 * 1000 * 256 / (8 * 210e9 * Math.PI * Math.Pow(0.05, 4) / 4)), 0.01);
    }

    [Fact]
    public void Reactions_balance_weight_pressure_and_wind_in_force_and_moment()
    {
        // The second layer hangs on the first, the body lies on the ground, and the third layer is loose.
        var frame = new DrawnFrame("{ material: timber, loads: [{ pressure: 0.75 }, { wind: [0.5, 0, 0] }] }")
            .Trace(0, 0, 0, 0, 3, 0).Trace(3, 0, 0, 3, 3, 0)
            .Box(ElementKind.Layer, new(1, 3, 0.5f), new(5, 0.1f, 2)).Box(ElementKind.Layer, new(1, 3, 2), new(1, 0.1f, 1))
            .Box(ElementKind.Body, new(9, 0.5f, 0), new(1)).Box(ElementKind.Layer, new(20, 3, 0), new(1, 0.1f, 1)).Frame;

        var (weight, post) = (420 * 9.81 / 1000, Math.PI * 0.05 * 0.05 * 3);
        (Vector3 At, double Down, double Along)[] loads =
        [
            (new(0, 1.5f, 0), post * weight, 0.5 * 0.3), (new(3, 1.5f, 0), post * weight, 0.5 * 0.3),
            (new(1, 3, 0.5f), weight + 7.5, 0.5 * 0.2), (new(1, 3, 2), 0.1 * weight + 0.75, 0.5 * 0.1),
        ];
        var all = loads.Select(load => (load.At, Force: new Double3(load.Along, -load.Down, 0), Moment: default(Double3)))
            .Concat(frame.Joints.Select(joint => (At: joint.Position, Force: joint.Reaction, Moment: joint.ReactionMoment)))
                .ToList();
        Assert.Equal(0, all.Aggregate(default(Double3), (sum, one) => sum + one.Force).Length, 1e-5);
        Assert.Equal(0,
            all.Aggregate(default(Double3), (sum, one) => sum + Double3.Cross(one.At, one.Force) + one.Moment).Length, 1e-5);
        Assert.Equal(420 * (2 * post + 2.2), frame.Mass, 1e-3);
        Assert.Equal(0.1 / (2 * post + 2.2), frame.Unsupported, 1e-6);
        Assert.Contains("1 of the layers and bodies hangs in the air, such as the one at [20, 3, 0]", frame.Problems);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(4, true)]
    public void A_table_that_is_pushed_over_is_told_so(double push, bool isTipped)
    {
        var table = new DrawnFrame($"{{ {Weightless}, loads: [{{ at: [1, 2, 1], force: [{push}, -2, 0] }}] }}");
        foreach (var (x, z) in new[] { (0, 0), (2, 0), (0, 2), (2, 2) })
        {
            table.Trace(x, 0, z, 1, 2, 1);
        }

        Assert.Equal(isTipped ? ["uplift", "overturning"] : [], table.Frame.Problems.Select(line => line.Split(':')[0]));
    }

    [Fact]
    public void A_site_shape_holds_the_ends_that_touch_it()
    {
        var frame = new DrawnFrame("{ supports: [{ site: wall }, { at: [9, 9, 9] }] }",
            "units: m\nsite: [{ name: wall, box: [1, 4, 4], at: [-0.5, 2, 0] }]")
            .Trace(0.025f, 3, 0, 2, 3, 0, 0, 1, 0).Frame;

        Assert.Equal([Restraint.Fixed, Restraint.None, Restraint.Fixed], frame.Joints.Select(joint => joint.Restraint));
        Assert.StartsWith("the support at [9, 9, 9] is 12.9 m from the nearest joint", frame.Problems[0]);
    }

    [Theory]
    [InlineData("{}", 1, "it has no support: no member meets the ground")]
    [InlineData("{ supports: [{ at: [0, 0, 0], pinned: true }] }", 0, "can swing about its only support")]
    [InlineData("{ loads: [{ at: [0, 9, 0], force: [1, 0, 0] }] }", 0, "the load at [0, 9, 0] is 6.08 m from the nearest joint")]
    [InlineData("{ loads: [{ at: [5, 2, 0], force: [1, 0, 0] }] }", 0,
        "the load at [5, 2, 0] acts on members that hang in the air")]
    [InlineData("{ longest: 1e-9 }", 0, "it has more than 100,000 members")]
    [InlineData("{}\nlimits: { members: 2 }", 0, "it has more than 2 members, layers and bodies (limits.members)")]
    public void A_frame_that_fails_says_why(string settings, float lift, string cause)
    {
        var frame = new DrawnFrame(settings).Trace(0, lift, 0, 0, 2, 0, 1, 3, 0).Trace(5, 1, 0, 5, 2, 0).Frame;

        Assert.Contains(cause, frame.Failure);
        Assert.Equal((double.PositiveInfinity, double.PositiveInfinity, 0),
            (frame.Utilization, frame.Deflection, frame.Buckling));
        Assert.Equal($"the frame fails: {frame.Failure}", frame.Problems[0]);
        Assert.True(frame.Mass > 0);
    }

    [Theory]
    [InlineData("m", 1, 0, 100)]
    [InlineData("m", 1, 1.1, 0)]
    [InlineData("mm", 1000, 0, 0)]
    [InlineData("ft", 1 / 0.3048, 2.7, 30)]
    public void Results_do_not_change_with_place_turn_or_units(string units, double scale, double turn, float shift)
    {
        var (plain, other) = (Tripod("m", 1, 0, 0), Tripod(units, (float)scale, (float)turn, shift));

        Assert.Equal(plain.Members.Count, other.Members.Count);
        foreach (var term in new Func<Frame, double>[] { f => f.Mass, f => f.Deflection, f => f.Utilization, f => f.Buckling })
        {
            Assert.Equal(1, term(other) / term(plain), 1e-3);
        }

        static Frame Tripod(string units, float scale, float turn, float shift)
        {
            var rotation = Quaternion.CreateFromAxisAngle(Vector3.UnitY, turn);
            var (top, wind) = (Place(0.3f, 3, 0.2f), Vector3.Transform(new Vector3(0.5f, 0, 0.2f), rotation));
            var drawn = new DrawnFrame(
                FormattableString.Invariant($$"""
                    { loads: [{ pressure: 1 }, { wind: [{{wind.X}}, 0, {{wind.Z}}] },
                        { at: [{{top.X}}, {{top.Y + 0.1 * scale}}, {{top.Z}}], force: [0, -5, 0] }] }
                    """),
                $"units: {units}");
            foreach (var (x, z) in new[] { (-2f, -1f), (2, -1), (0, 2) })
            {
                drawn.Trace([Place(x, 0, z), Place(x * 0.8f, 2, z * 0.8f), top], 0.06f * scale);
            }

            return drawn.Box(ElementKind.Layer, Place(0.6f, 3, 0), new Vector3(2, 0.04f, 1.5f) * scale, rotation).Frame;

            Vector3 Place(float x, float y, float z) =>
                (Vector3.Transform(new Vector3(x, y, z), rotation) + new Vector3(shift, 0, -shift)) * scale;
        }
    }
}
