using static Swarmwright.Restraint;
using static Swarmwright.Tests.BeamModels;

namespace Swarmwright.Tests;

public class SizingTests
{
    private const double L = 4, P = 10_000;
    private static readonly Section Rod = Section.Round(0.05);
    private static readonly SizingSettings Fine = new() { Min = 0.002, Max = 1, Step = 1e-5 };

    private static readonly StockSection[] Stock =
    [
        new() { Diameter = 0.02 }, new() { Diameter = 0.04, Wall = 0.003 }, new() { Diameter = 0.04 },
        new() { Diameter = 0.06, Wall = 0.004 }, new() { Diameter = 0.09, Wall = 0.004 }, new() { Diameter = 0.14, Wall = 0.005 },
        new() { Diameter = 0.22, Wall = 0.006 },
    ];

    [Fact]
    public void Each_piece_of_a_cantilever_is_fully_stressed()
    {
        var sized = Straight(Rod, Fixed, None, X * L, 8).Pushed(^1, Y * -P).Solve(Fine with { Utilization = 0.5 });
        foreach (var (piece, section) in sized.Sections.Index())
        {
            AssertNear(Math.Cbrt(32 * P * L * (1 - piece / 8.0) / (Math.PI * Strength / 2)), section.Width, 2e-3);
        }
    }

    /// <summary>With I = A² / 4π, the least volume for a deflection has A ∝ M^(2/3), and is 0.6^1.5 √(4π P L⁵ / (E δ)).</summary>
    [Fact]
    public void A_cantilever_tapers_as_the_lightest_one_of_its_stiffness()
    {
        var model = Straight(Rod, Fixed, None, X * L, 40).Pushed(^1, Y * -P);
        var sized = model.Solve(Fine with { Deflection = 10 });
        AssertNear(Math.Pow(0.6, 1.5) * Math.Sqrt(4 * Math.PI * P * Math.Pow(L, 5) / (E * 0.01)), VolumeOf(model, sized), 0.01);
        Assert.InRange(sized.Deflection, 0.0098, 0.01);
    }

    /// <summary>Clausen: the strongest column takes √3 / 2 of the volume of a prism that is as strong.</summary>
    [Fact]
    public void A_flagpole_tapers_as_the_strongest_column()
    {
        var model = Straight(Rod, Fixed, None, Y * L, 30).Pushed(^1, Y * -P);
        var sized = model.Solve(Fine);
        AssertNear(Math.Sqrt(3) / 2 * L * Math.Sqrt(16 * 3 * P * L * L / (Math.PI * E)), VolumeOf(model, sized), 0.015);
        Assert.InRange(sized.Buckling, 3, 3.06);
    }

    [Fact]
    public void Weight_follows_the_section()
    {
        const double Span = 20, Weight = Density * 9.81;
        var model = Straight(Rod, Pinned, Pinned, X * Span) with { SelfWeight = true };
        AssertNear(Weight * Span * Span / Strength, model.Solve(Fine).Sections[0].Width, 3e-3);
        AssertNear(
            Math.Sqrt(5 * 16 * Weight * Math.Pow(Span, 4) / (384 * E * 0.05)),
            model.Solve(Fine with { Deflection = 50 }).Sections[0].Width, 3e-3);
    }

    [Fact]
    public void A_stock_list_gives_nearly_what_trying_every_choice_does()
    {
        var ratios = new List<double>();
        for (var seed = 0ul; seed < 12; seed++)
        {
            var random = new RandomStream(seed);
            var (height, span) = (random.Between(2, 4), random.Between(2, 5));
            var model = Chain(Rod, Fixed, random.Pick([Fixed, Pinned]), default, Y * height, new(span, 3, 0.5), X * span)
                .Pushed(1, new(random.Between(0, 800), -random.Between(0, 9000), 0)).Pushed(2, Y * -random.Between(0, 9000));
            model = model with { SelfWeight = true };
            var limits = new SizingSettings { Stock = Stock, Deflection = seed % 2 == 0 ? random.Between(10, 40) : null };
            Section[] sections = [.. Stock.Select(item => Section.Round(item.Diameter!.Value, item.Wall))];
            var lightest = (from a in sections from b in sections from c in sections select new[] { a, b, c })
                .OrderBy(model.MassOf).First(choice => Meets(model.With(choice).Solve(), limits));
            ratios.Add(model.MassOf(model.Solve(limits).Sections) / model.MassOf(lightest));
        }

        Assert.True(ratios.Min() > 0.999 && ratios.Average() < 1.03 && ratios.Max() < 1.2, string.Join(' ', ratios));
    }

    [Fact]
    public void Sized_frames_meet_their_limits_when_they_are_analyzed_afresh()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new RandomStream((ulong)seed);
            var model = Random(seed, 6 + seed) with { Wall = seed % 3 == 0 ? 0.004 : 0 };
            var limits = new SizingSettings
            {
                Utilization = random.Between(0.3, 1),
                Buckling = random.Pick([0, 3, 30]),
                Deflection = random.Chance(0.5) ? random.Between(10, 100) : null,
                Step = random.Chance(0.5) ? 0.01 : null,
            };
            var sized = model.Solve(limits);
            Assert.Null(sized.SizingProblem);
            Assert.True(Meets(sized, limits) && Meets(model.With(sized.Sections).Solve(), limits), $"seed {seed}");
        }
    }

    [Fact]
    public void Members_keep_their_shape_and_the_way_they_lie()
    {
        var model = Straight(Rod, Fixed, None, X * 3, 3).Pushed(^1, Y * -100)
            .With([Section.Rectangle(0.1, 0.2), Section.Rectangle(0.3, 0.1), Rod]);
        var range = (model with { Wall = 0.002 }).Solve(new() { Min = 0.06 });
        Assert.Equal(["30 × 60 × 2", "60 × 19.8 × 2", "Ø60 × 2"], range.Sections.Select(section => section.ToString()));
        var stock = BeamAnalysis.Of(model, new() { Stock = [new() { Width = 80, Depth = 40 }] }, 0.001);
        Assert.Equal(["40 × 80", "80 × 40", "Ø50"], stock.Sections.Select(section => section.ToString()));
    }

    [Fact]
    public void Limits_that_no_section_meets_are_named()
    {
        var pole = Straight(Rod, Fixed, None, Y * L).Pushed(1, new(10, -P, 0));
        var sized = pole.Solve(new() { Max = 0.03, Deflection = 1 });
        Assert.Equal(Section.Round(0.03), sized.Sections[0]);
        Assert.Equal(
            "sizing found no sections on offer that meet its limits: deflection is 25.6 mm, and should be at most 1 mm; "
            + "buckling is 0.129, and should be at least 3", sized.SizingProblem);
        Assert.Contains("utilization is", pole.Solve(new() { Max = 0.005, Buckling = 0 }).SizingProblem);
    }

    [Fact]
    public void A_member_with_no_stronger_section_is_relieved_by_its_neighbor()
    {
        var model = Straight(Rod, Fixed, Fixed, X * L, 2).Pushed(1, Y * -P).With([Section.Rectangle(0.05, 0.3), Rod]);
        var limits = new SizingSettings
        {
            Utilization = 0.1,
            Stock = [.. Enumerable.Range(1, 30).Select(size => new StockSection { Diameter = size * 0.02 })],
        };
        Assert.True(Meets(model.Solve(limits), limits));
    }

    [Fact]
    public void Keys_that_contradict_one_another_are_faults()
    {
        Assert.Null(new SizingSettings { Stock = Stock }.FindFault());
        Assert.Equal("max", PathOf(new() { Min = 2, Max = 1 }));
        Assert.Equal("step", PathOf(new() { Step = 2, Max = 1 }));
        Assert.Equal("min", PathOf(new() { Min = 1, Stock = Stock }));
        Assert.Equal("stock.0", PathOf(new() { Stock = [new() { Width = 1 }] }));
        Assert.Equal("stock.0", PathOf(new() { Stock = [new() { Diameter = 1, Depth = 1 }] }));
        Assert.Equal("stock.1.wall", PathOf(new() { Stock = [Stock[0], new() { Diameter = 0.06, Wall = 4 }] }));

        static string PathOf(SizingSettings settings) => string.Join('.', settings.FindFault()!.Path);
    }

    private static double VolumeOf(BeamModel model, BeamAnalysis sized) => model.MassOf(sized.Sections) / Density;

    private static bool Meets(BeamAnalysis result, SizingSettings limits) => result.Utilization <= limits.Utilization
        && !(result.Deflection * 1000 > limits.Deflection) && result.Buckling >= limits.Buckling;
}
