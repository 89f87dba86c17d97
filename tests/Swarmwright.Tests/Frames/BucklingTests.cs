using static Swarmwright.Restraint;
using static Swarmwright.Tests.BeamModels;

namespace Swarmwright.Tests;

public class BucklingTests
{
    private const double L = 5, P = 1000, D = 0.02, Area = Math.PI * D * D / 4, I = Area * D * D / 16;
    private const double Euler = Math.PI * Math.PI * E * I / (L * L) / P;
    private static readonly Section Rod = Section.Round(D);

    private static BeamModel Flagpole(Section section, int pieces = 1) =>
        Straight(section, Fixed, None, Y * L, pieces).Pushed(^1, Y * -P);

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void A_flagpole_buckles_at_a_quarter_of_Eulers_load(int pieces) =>
        AssertNear(Euler / 4, Flagpole(Rod, pieces).Solve().Buckling, 1e-3);

    /// <summary>
    /// A support cannot slide, so the head is held by two long arms instead: wires that let it turn, or bars that do not.
    /// </summary>
    [Theory]
    [InlineData(Pinned, false, 1)]
    [InlineData(Fixed, false, 2.0457)]
    [InlineData(Fixed, true, 4)]
    public void One_member_buckles_as_in_Eulers_cases(Restraint foot, bool headIsClamped, double multiple)
    {
        var arm = headIsClamped ? Section.Round(0.4) : Section.Round(0.002);
        var result = (Steel with
        {
            Joints = [default, Y * L, Y * L + X * 20, Y * L + Z * 20],
            Restraints = [foot, None, Fixed, Fixed],
            Beams = [new(0, 1, Z, Rod), new(1, 2, Y, arm), new(1, 3, Y, arm)],
        }).Pushed(1, Y * -P).Solve();
        AssertNear(multiple * Euler * P, result.Buckling * -result.ResultOf(0).Axial, 2e-3);
    }

    [Fact]
    public void A_pole_buckles_under_its_own_weight_as_Greenhill_found() => AssertNear(
        7.8373 * E * I / (L * L * L) / (Area * Density * 9.81),
        (Straight(Rod, Fixed, None, Y * L) with { SelfWeight = true }).Solve().Buckling, 1e-3);

    [Fact]
    public void A_load_halfway_up_buckles_only_the_lower_half() => AssertNear(
        Euler, (Straight(Rod, Fixed, None, Y * L) with { PointLoads = [new(0, 0.5, Y * -P, default)] }).Solve().Buckling, 5e-3);

    [Fact]
    public void A_rectangle_buckles_about_its_weak_axis() => AssertNear(
        Euler / 4 * (0.06 * 0.02 * 0.02 * 0.02 / 12) / I, Flagpole(Section.Rectangle(0.06, 0.02)).Solve().Buckling, 1e-3);

    [Fact]
    public void Shear_lowers_the_load_of_a_stocky_column_as_Engesser_found()
    {
        var bending = Euler / 4 * (1.0 / 12) / I;
        var column = Flagpole(Section.Rectangle(1, 1)) with { ShearModulus = E / 50 };
        AssertNear(1 / (1 / bending + P / (E / 50 * 5 / 6)), column.Solve().Buckling, 1e-3);
    }

    /// <summary>With equal members, the sway load of a column is x² EI / L², where tan x = −x / 6.</summary>
    [Fact]
    public void A_portal_sways()
    {
        const double Root = 2.71646, Inertia = 0.2 * D * D * D / 12;
        var portal = Chain(Section.Rectangle(0.2, D), Fixed, Fixed, default, Y * L, Y * L + X * L, X * L);
        AssertNear(Root * Root * E * Inertia / (L * L) / P, portal.Pushed(1, Y * -P).Pushed(2, Y * -P).Solve().Buckling, 1e-3);
    }

    /// <summary>Sizing leaves many modes close together, which is where an iteration can settle on the wrong one.</summary>
    [Fact]
    public void No_mode_lies_below_the_factor_of_a_sized_frame()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var model = Random(seed, 10 + 2 * seed);
            var sized = model.Solve(new() { Buckling = 20 });
            var statics = new Statics(model.With(sized.Sections), new StiffnessMatrix(model, []));
            statics.Solve();
            var matrix = new BucklingMatrix(statics);
            Assert.True(matrix.Update() && matrix.Factor(0.999 * sized.Buckling), $"seed {seed} has a lower mode");
            Assert.False(matrix.Factor(1.0001 * sized.Buckling), $"seed {seed} has no mode there");
        }
    }

    [Fact]
    public void Nothing_buckles_without_compression()
    {
        var slanted = Straight(Rod, Fixed, None, new(3, 4, 0), 5);
        Assert.Equal(double.PositiveInfinity, slanted.Solve().Buckling);
        Assert.Equal(double.PositiveInfinity, slanted.Pushed(5, new(3, 4, 0)).Solve().Buckling);
        Assert.Equal(double.PositiveInfinity, slanted.Pushed(5, new(4, -3, 7)).Solve().Buckling);
    }

    [Fact]
    public void A_column_is_found_among_wires_in_high_tension()
    {
        const int Wires = 50;
        var model = Steel with
        {
            Joints = [default, Y * L, .. Enumerable.Range(1, Wires).Select(wire => new Double3(0, -wire, 0))],
            Restraints = [Fixed, None, .. new Restraint[Wires]],
            Beams = [new(0, 1, Z, Rod), .. Enumerable.Range(2, Wires).Select(end => new Beam(0, end, Z, Section.Round(0.002)))],
            JointForces = [default, Y * -1, .. Enumerable.Repeat(Y * -500, Wires)],
        };
        AssertNear(Euler / 4 * P, model.Solve().Buckling, 1e-3);
    }
}
