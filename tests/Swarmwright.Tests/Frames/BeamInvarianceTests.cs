using System.Runtime.InteropServices;
using System.Security.Cryptography;
using static Swarmwright.Tests.BeamModels;

namespace Swarmwright.Tests;

public class BeamInvarianceTests
{
    [Fact]
    public void Moving_a_frame_and_turning_it_about_the_upright_changes_nothing()
    {
        for (var seed = 0; seed < 16; seed++)
        {
            var (model, (sin, cos)) = (Random(seed, 8 + 3 * seed), Math.SinCos(seed + 1));
            var turned = model with
            {
                Joints = [.. model.Joints.Select(joint => Turn(joint) + new Double3(120, -30, 75))],
                Beams = [.. model.Beams.Select(beam => beam with { Across = Turn(beam.Across) })],
                JointForces = [.. model.JointForces.Select(Turn)],
                PointLoads = [.. model.PointLoads.Select(at => at with { Force = Turn(at.Force), Moment = Turn(at.Moment) })],
                Winds = [.. model.Winds.Select(Turn)],
            };
            SizingSettings?[] sizings = [null, new() { Buckling = 10, Deflection = seed % 2 == 0 ? 60 : null }];
            foreach (var sizing in sizings)
            {
                var (before, after) = (model.Solve(sizing), turned.Solve(sizing));
                Assert.Equal(before.Sections, after.Sections);
                AssertNear(before.Utilization, after.Utilization, 1e-6);
                AssertNear(before.Deflection, after.Deflection, 1e-6);
                AssertNear(before.Buckling, after.Buckling, 1e-6);
                AssertNear(Turn(before.MovementOf(7)), after.MovementOf(7), 1e-6 * before.Deflection);
            }

            Double3 Turn(Double3 v) => new(cos * v.X + sin * v.Z, v.Y, cos * v.Z - sin * v.X);
        }
    }

    [Fact]
    public void A_sized_frame_keeps_its_results_to_the_bit()
    {
        var result = Random(1, 40).Solve(new() { Buckling = 10, Deflection = 80 });
        BeamResult[] beams = [.. result.Sections.Select((_, beam) => result.ResultOf(beam))];
        var hash = Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(beams.AsSpan())), 0, 8);
        Assert.Equal(("3074E7310ABF1BD5", 11.086544192167381), (hash, result.Buckling));
    }

    [Fact]
    public void The_bits_hold_without_vector_instructions()
    {
        var test = nameof(A_sized_frame_keeps_its_results_to_the_bit);
        string[] arguments = [typeof(BeamInvarianceTests).Assembly.Location, "-method", $"*{test}"];
        var outcome = Programs.Finish(Programs.Start("dotnet", Checkout.Root, arguments, [("DOTNET_EnableHWIntrinsic", "0")]));
        Assert.True(outcome.ExitCode == 0 && outcome.Output.Contains("Total: 1,", StringComparison.Ordinal), outcome.Output);
    }
}
