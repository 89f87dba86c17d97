using static Swarmwright.Restraint;
using static Swarmwright.Tests.BeamModels;

namespace Swarmwright.Tests;

public class BeamStaticsTests
{
    private const double L = 4, P = 1000, D = 0.05, Area = Math.PI * D * D / 4, I = Area * D * D / 16, W = 2 * I / D;
    private const double Weight = Area * Density * 9.81;
    private static readonly Section Rod = Section.Round(D);

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void A_cantilever_bends_under_a_load_at_its_tip(int pieces)
    {
        var result = Straight(Rod, Fixed, None, X * L, pieces).Pushed(^1, Y * -P).Solve();
        AssertNear(P * L * L * L / (3 * E * I), result.Deflection, 1e-3);
        AssertNear(Y * -result.Deflection, result.MovementOf(pieces), 1e-12);
        AssertNear(P * L / W / Strength, result.Utilization, 1e-8);
        AssertNear(P * L, result.ResultOf(0).Moment, 1e-8);
        AssertNear(P, result.ResultOf(0).Shear, 1e-8);
        AssertNear(Y * P, result.ReactionOf(0), 1e-5);
        AssertNear(Z * (P * L), result.ReactionMomentOf(0), 1e-5);
    }

    [Theory]
    [InlineData(Fixed, None, 1 / 8.0, 1 / 2.0)]
    [InlineData(Pinned, Pinned, 5 / 384.0, 1 / 8.0)]
    [InlineData(Fixed, Fixed, 1 / 384.0, 1 / 12.0)]
    [InlineData(Fixed, Pinned, 1 / 184.63, 1 / 8.0)]
    public void One_member_sags_under_its_weight(Restraint first, Restraint last, double deflection, double moment)
    {
        var result = (Straight(Rod, first, last, new Double3(0.6, 0, 0.8) * L) with { SelfWeight = true }).Solve();
        AssertNear(deflection * Weight * L * L * L * L / (E * I), result.Deflection, 2e-3);
        AssertNear(moment * Weight * L * L, result.ResultOf(0).Moment, 1e-3);
        AssertNear(moment * Weight * L * L / W / Strength, result.Utilization, 1e-3);
    }

    [Fact]
    public void A_load_between_joints_gives_the_textbook_values()
    {
        const double A = 0.7 * L, B = L - A;
        PointLoad[] load = [new(0, 0.7, Y * -P, default)];
        var simple = (Straight(Rod, Pinned, Pinned, X * L) with { PointLoads = load }).Solve();
        AssertNear(P * B * Math.Pow(L * L - B * B, 1.5) / (9 * Math.Sqrt(3) * L * E * I), simple.Deflection, 1e-3);
        AssertNear(-P * A * A * B * B / (3 * L * E * I), simple.MovementAt(0, 0.7).Y, 1e-3);
        AssertNear(P * A * B / L, simple.ResultOf(0).Moment, 1e-9);
        var clamped = (Straight(Rod, Fixed, Fixed, X * L) with { PointLoads = load }).Solve();
        AssertNear(P * A * B * B / (L * L), clamped.ReactionMomentOf(0).Z, 1e-3);
        AssertNear(-P * A * A * B / (L * L), clamped.ReactionMomentOf(1).Z, 1e-3);
    }

    [Fact]
    public void A_deep_beam_also_shears()
    {
        const double Width = 0.2, Depth = 1, Span = 1;
        var model = Straight(Section.Rectangle(Width, Depth), Fixed, None, X * Span);
        var shear = P * Span / (G * Width * Depth * 5 / 6);
        AssertNear(4 * P / (E * Width * Depth * Depth * Depth) + shear, model.Pushed(1, Y * P).Solve().Deflection, 1e-9);
        AssertNear(4 * P / (E * Depth * Width * Width * Width) + shear, model.Pushed(1, Z * P).Solve().Deflection, 1e-9);
    }

    [Fact]
    public void A_bent_cantilever_twists()
    {
        const double Arm = 1.5;
        var result = Chain(Rod, Fixed, None, default, X * L, X * L + Z * Arm).Pushed(2, Y * -P).Solve();
        AssertNear(P * (L * L * L + Arm * Arm * Arm) / (3 * E * I) + P * Arm * Arm * L / (G * 2 * I), result.Deflection, 1e-3);
        AssertNear(P * Arm, result.ResultOf(0).Torsion, 1e-8);
        AssertNear(P * Math.Sqrt(L * L + 0.75 * Arm * Arm) / W / Strength, result.Utilization, 1e-8);
    }

    [Fact]
    public void A_portal_sways()
    {
        const double H = 3, K = H / L;
        var result = Chain(Rod, Fixed, Fixed, default, Y * H, Y * H + X * L, X * L).Pushed(1, X * P).Solve();
        AssertNear(P * H * H * H / (12 * E * I) * (3 * K + 2) / (6 * K + 1), result.MovementOf(1).X, 2e-3);
        AssertNear(P * H / 2 * (3 * K + 1) / (6 * K + 1), result.ReactionMomentOf(0).Z, 2e-3);
        AssertNear(P * 3 * K * K / (6 * K + 1), result.ResultOf(0).Axial, 2e-3);
        AssertNear(-P * 3 * K * K / (6 * K + 1), result.ResultOf(2).Axial, 2e-3);
    }

    [Fact]
    public void Wind_acts_on_the_area_that_is_shown_to_it()
    {
        var leaning = Straight(Rod, Fixed, None, new(3, 4, 0)) with { Winds = [X * 500] };
        AssertNear(X * (-500 * D * 4), leaning.Solve().ReactionOf(0), 1e-6);
        var post = Straight(Section.Rectangle(0.1, 0.3), Fixed, None, Y * 2) with { Winds = [X * 500, Z * 100] };
        AssertNear(new Double3(-500 * 0.2, 0, -100 * 0.6), post.Solve().ReactionOf(0), 1e-6);
    }

    /// <summary>The figures are Saint-Venant's, as every table of torsion has them.</summary>
    [Theory]
    [InlineData(1, 0.1406, 0.208)]
    [InlineData(2, 0.229, 0.246)]
    [InlineData(10, 0.312, 0.312)]
    public void Rectangles_twist_as_in_the_tables(double ratio, double constant, double modulus)
    {
        var properties = SectionProperties.Of(Section.Rectangle(1, ratio));
        AssertNear(constant * ratio, properties.Inertias.X, 2e-3);
        AssertNear(modulus * ratio, 1 / properties.StressPerMoment.X, 2e-3);
    }

    [Fact]
    public void Thin_tubes_follow_Bredt()
    {
        const double T = 1e-3;
        var round = SectionProperties.Of(Section.Round(1 + T, T));
        var box = SectionProperties.Of(Section.Rectangle(1 + T, 2 + T, T));
        AssertNear(Math.PI * T / 4, round.Inertias.X, 1e-4);
        AssertNear(Math.PI * T / 2, round.Areas.Y, 1e-4);
        AssertNear(4 * 4 * T / 6, box.Inertias.X, 1e-4);
        AssertNear(1 / (2 * 2 * T), box.StressPerMoment.X, 2e-3);
        AssertNear(2 * T + 2 * T * 8 / 12, box.Inertias.Y, 1e-4);
        Assert.InRange(box.Areas.Z, 0.8 * 4 * T, 4 * T);
        Assert.InRange(box.Areas.Y, 0.5 * 2 * T, 2 * T);
    }

    [Fact]
    public void Sections_read_in_millimeters()
    {
        Assert.Equal("Ø60.3 × 4", Section.Round(0.0603, 0.004).ToString());
        Assert.Equal("80 × 120", Section.Rectangle(0.08, 0.12).ToString());
        Assert.Equal(Section.Round(0.01), Section.Round(0.01, 0.005));
    }

    [Fact]
    public void Mechanisms_have_a_reason()
    {
        Assert.Contains("swing", FailureOf(Straight(Rod, Pinned, None, Y * L)));
        Assert.Contains("tip over", FailureOf(Chain(Rod, Pinned, Pinned, default, Y, X + Y, X)));
        Assert.Contains("spins", FailureOf(Straight(Rod, Pinned, Pinned, X) with { PointLoads = [new(0, 0.5, Y, X)] }));
        var hair = Straight(Rod, Fixed, None, X * L, 2).With([Section.Round(1e-7), Section.Round(1)]).Pushed(2, Y);
        Assert.Contains("all but a mechanism", FailureOf(hair));

        static string? FailureOf(BeamModel model) => BeamAnalysis.Of(model, null, 1).Failure;
    }

    [Fact]
    public void Reactions_balance_the_loads()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var model = Random(seed, 6 + seed % 30) with { Winds = [] };
            var result = model.Solve();
            var (force, moment) = (default(Double3), default(Double3));
            for (var joint = 0; joint < model.Joints.Length; joint++)
            {
                Add(model.Joints[joint], model.JointForces[joint] + result.ReactionOf(joint), result.ReactionMomentOf(joint));
            }

            Array.ForEach(model.Beams, beam =>
                Add(At(beam, 0.5), Y * (-9.81 * Density * beam.Section.Area * model.LengthOf(beam)), default));
            Array.ForEach(model.PointLoads, load => Add(At(model.Beams[load.Beam], load.Share), load.Force, load.Moment));
            AssertNear(default, force, 1e-3);
            AssertNear(default, moment, 1e-2);

            Double3 At(Beam beam, double share) => model.Joints[beam.From] * (1 - share) + model.Joints[beam.To] * share;

            void Add(Double3 at, Double3 push, Double3 twist) =>
                (force, moment) = (force + push, moment + twist + Double3.Cross(at, push));
        }
    }

    [Fact]
    public void Peaks_between_joints_are_those_of_a_frame_cut_into_pieces()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var model = Random(seed);
            var (whole, cut) = (model.Solve(), model.Cut(32).Solve());
            AssertNear(cut.Buckling, whole.Buckling, 2e-3);
            for (var beam = 0; beam < model.Beams.Length; beam++)
            {
                var (found, pieces) = (whole.ResultOf(beam), Enumerable.Range(32 * beam, 32).Select(cut.ResultOf).ToList());
                AssertNear(pieces.Max(piece => piece.Utilization), found.Utilization, 1e-4);
                AssertNear(pieces.Max(piece => piece.Moment), found.Moment, 1e-4);
                AssertNear(pieces.Max(piece => piece.Shear), found.Shear, 1e-4);
                AssertNear(Enumerable.Range(0, 401).Max(at => whole.MovementAt(beam, at / 400.0).Length), found.Deflection, 1e-4);
                AssertNear(cut.MovementAt(32 * beam + 11, 0), whole.MovementAt(beam, 11 / 32.0), 1e-5 * whole.Deflection);
            }
        }
    }
}
