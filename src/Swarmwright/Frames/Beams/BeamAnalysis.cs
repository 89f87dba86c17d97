namespace Swarmwright;

/// <summary>The results of a <see cref="BeamModel"/>, in m and N. With a <see cref="Failure"/> there are only sections.</summary>
internal sealed class BeamAnalysis
{
    /// <summary>The multiplications that one factoring may take: a few seconds. Sizing factors many times.</summary>
    public const long MostWork = 20_000_000_000, MostWorkWithSizing = MostWork / 10;

    private readonly Statics statics = null!;
    private readonly Wrench[] reactions = [];
    private readonly BeamResult[] results = [];
    private readonly Lazy<double> buckling = new(0.0);

    private BeamAnalysis(BeamModel model, SizingSettings? sizing, double metersPerUnit)
    {
        Sections = Array.ConvertAll(model.Beams, beam => beam.Section);
        var mechanisms = new Mechanisms(model);
        if (mechanisms.Found is { } mechanism)
        {
            (Failure, FailedJoint) = mechanism;
            return;
        }

        var matrix = new StiffnessMatrix(model, mechanisms.Spins);
        var most = sizing is null ? MostWork : MostWorkWithSizing;
        if (matrix.Work > most)
        {
            Failure = $"the frame is too large and too closely knit to {(sizing is null ? "solve" : "size")}: it takes "
                + $"{Wording.Count(matrix.Work)} multiplications, and the limit is {Wording.Count(most)}";
            return;
        }

        (Work, statics) = (matrix.Work, new Statics(model, matrix));
        var stability = new Lazy<Stability>(() => new(statics));
        var isSized = true;
        if (sizing is null)
        {
            statics.Solve();
        }
        else
        {
            isSized = new Sizer(statics, stability, sizing, metersPerUnit).Run();
            Sections = Array.ConvertAll(statics.Beams, beam => beam.Properties.Section);
        }

        FailedJoint = statics.FailedJoint;
        if (FailedJoint >= 0)
        {
            Failure = "the frame is all but a mechanism: a joint is held far too weakly beside the stiffness of its members";
            return;
        }

        buckling = new(() => stability.Value.LowestFactor());
        reactions = statics.FindReactions();
        results = Array.ConvertAll(statics.Beams, beam => Measure(beam, model.Strength));
        foreach (var result in results)
        {
            (Utilization, Deflection) = (Math.Max(Utilization, result.Utilization), Math.Max(Deflection, result.Deflection));
        }

        SizingProblem = isSized ? null : DescribeMisses(sizing!);
    }

    /// <summary>Why there are no results, in plain words.</summary>
    public string? Failure { get; }

    /// <summary>The joint that the failure concerns, or -1.</summary>
    public int FailedJoint { get; } = -1;

    /// <summary>The multiplications of one factoring; 0 if none was done.</summary>
    public long Work { get; }

    /// <summary>After sizing.</summary>
    public Section[] Sections { get; }

    /// <summary>Which limits no section on offer meets, in plain words.</summary>
    public string? SizingProblem { get; }

    public double Utilization { get; }

    public double Deflection { get; }

    /// <summary>Worked out when it is first asked for. Infinite where nothing is in compression.</summary>
    public double Buckling => buckling.Value;

    /// <param name="metersPerUnit">The unit of the lengths in <paramref name="sizing"/>.</param>
    public static BeamAnalysis Of(BeamModel model, SizingSettings? sizing, double metersPerUnit) =>
        new(model, sizing, metersPerUnit);

    public Double3 MovementOf(int joint) => statics.Displacements[joint].Move;

    public Double3 ReactionOf(int joint) => reactions[joint].Force;

    public Double3 ReactionMomentOf(int joint) => reactions[joint].Moment;

    public Double3 MovementAt(int beam, double share)
    {
        var element = statics.Beams[beam];
        return element.Axes.ToGlobal(element.StateAt(share * element.Length).Displacement.Move);
    }

    public BeamResult ResultOf(int beam) => results[beam];

    private string? DescribeMisses(SizingSettings limits)
    {
        string?[] misses =
        [
            Utilization > limits.Utilization ? Miss("utilization", Utilization, "most", limits.Utilization, "") : null,
            limits.Deflection is { } most && Deflection * 1000 > most
                ? Miss("deflection", Deflection * 1000, "most", most, " mm")
                : null,
            limits.Buckling > 0 && Buckling < limits.Buckling ? Miss("buckling", Buckling, "least", limits.Buckling, "") : null,
        ];
        return misses.Any(miss => miss is not null)
            ? $"sizing found no sections on offer that meet its limits: {string.Join("; ", misses.OfType<string>())}"
            : null;

        static string Miss(string key, double value, string side, double limit, string unit) =>
            $"{key} is {Wording.Figure(value)}{unit}, and should be at {side} {Wording.Number(limit)}{unit}";
    }

    private static BeamResult Measure(BeamElement beam, double strength)
    {
        var (least, most, shear, torsion) = BeamPeaks.Forces(beam);
        return new(
            -least > most ? least : most, shear, BeamPeaks.Moment(beam), torsion, BeamPeaks.Stress(beam, out _) / strength,
            BeamPeaks.Movement(beam).Value);
    }
}
