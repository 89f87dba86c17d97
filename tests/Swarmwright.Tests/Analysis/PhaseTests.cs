namespace Swarmwright.Tests;

public sealed class PhaseTests
{
    private const double Dt = 0.06;

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [InlineData(60, 0)]
    [InlineData(667, 0)]
    [InlineData(667, 0.8)]
    [InlineData(3000, 0.5)]
    [InlineData(3000, 0.95)]
    [InlineData(20_000, 0.9)]
    public void Noise_is_one_steady_phase_also_where_it_remembers(int length, double memory) => Assert.All(
        Enumerable.Range(1, 25),
        seed => Assert.Equal("steady", Names(Find(length * Dt, _ => 0.5, seed, noise: 0.08, memory))));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Jumps_are_found_to_a_few_steps(int seed)
    {
        var phases = Find(100, time => time < 22 ? 0.25 : time < 71.5 ? 0.75 : 0.55, seed, memory: 0.6);

        Assert.Equal("steady steady steady", Names(phases));
        AssertCuts(phases, 0.25, 22, 71.5, 100);
        Assert.All(phases.Zip([0.25, 0.75, 0.55]), pair => Assert.Equal(pair.Second, pair.First.Mean, 0.015));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_rise_a_plateau_a_fall_and_dispersal_are_told_apart(int seed)
    {
        var phases =
            Find(200, time => Math.Clamp(Math.Min(0.1 + time * 0.02, (140 - time) * 0.0175), 0.004, 0.7), seed, noise: 0.02);

        Assert.Equal("rising steady falling dispersed", Names(phases));
        AssertCuts(phases, 2, 30, 100, 140, 200);
    }

    [Theory]
    [InlineData(0.27, 30)]
    [InlineData(0.9, 100)]
    [InlineData(7.3, 100)]
    [InlineData(20, 70)]
    [InlineData(20, 1244)]
    public void The_period_and_amplitude_of_a_sine_are_measured(double period, double seconds) =>
        Assert.All(Enumerable.Range(1, 4), seed =>
    {
        var phase = Assert.Single(Find(seconds, time => 0.5 + 0.25 * Math.Sin(Math.Tau * time / period + seed), seed));

        Assert.Equal(period, phase.Period!.Value, period * 0.01);
        Assert.Equal(0.25, phase.Amplitude!.Value, 0.02);
    });

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_oscillation_is_found_between_steady_states_and_beside_another(int seed)
    {
        var phases = Find(
            400,
            time => time is < 60 or > 330 ? 0.3 : 0.5 + 0.2 * Math.Sin(Math.Tau * time / (time < 220 ? 20 : 5)),
            seed,
            memory: 0.6);

        Assert.Equal("steady oscillating oscillating steady", Names(phases));
        AssertCuts(phases, 5, 60, 220, 330, 400);
        Assert.Equal(20, phases[1].Period!.Value, 0.5);
        Assert.Equal(5, phases[2].Period!.Value, 0.1);
    }

    [Fact]
    public void Square_and_sawtooth_waves_have_their_own_period_and_not_an_overtone_s()
    {
        Assert.Equal(12, Assert.Single(Find(120, time => time % 12 < 6 ? 0.2 : 0.7, 1)).Period!.Value, 0.2);
        Assert.Equal(12, Assert.Single(Find(120, time => 0.2 + time % 12 / 24, 1)).Period!.Value, 0.2);
    }

    [Fact]
    public void A_single_pulse_is_no_oscillation() =>
        Assert.Equal("steady steady steady", Names(Find(90, time => time is > 30 and < 60 ? 0.8 : 0.2, 1)));

    [Fact]
    public void Phases_cover_any_series_without_gaps()
    {
        var random = new Random(5);
        for (var length = 0; length < 700; length += 1 + length / 9)
        {
            var (level, period, noise) = (0.5, 3 + random.NextDouble() * 30, random.Next(3) * 0.01);
            double[] values =
                [.. Enumerable.Range(0, length).Select(
                    at => (level += noise * (random.NextDouble() - 0.5)) + at / 90 % 2 * Math.Sin(Math.Tau * at / period))];
            var phases = Phases.Find(values, 1);

            Assert.Equal([0, .. phases.Select(phase => phase.To)], [.. phases.Select(phase => phase.From), length]);
            Assert.All(
                phases, phase => Assert.True(phase.To > phase.From && double.IsFinite(phase.Mean + (phase.Amplitude ?? 0))));
        }
    }

    private static IReadOnlyList<Phase> Find(
        double seconds, Func<double, double> course, int seed, double noise = 0.03, double memory = 0)
    {
        var dice = new RandomStream((ulong)seed);
        var wobble = dice.Normal();
        double[] values =
        [
            .. Enumerable.Range(0, (int)Math.Round(seconds / Dt))
                .Select(step =>
                    course(step * Dt) + noise * (wobble = memory * wobble + Math.Sqrt(1 - memory * memory) * dice.Normal())),
        ];
        return Phases.Find(values, Dt, [.. values.Select(_ => 0.5 / 30)]);
    }

    private static string Names(IEnumerable<Phase> phases) => string.Join(' ', phases.Select(phase => phase.Name));

    private static void AssertCuts(IReadOnlyList<Phase> phases, double tolerance, params double[] ends) =>
        Assert.All(phases.Zip(ends), pair => Assert.Equal(pair.Second, pair.First.To, tolerance));
}
