namespace Swarmwright;

/// <summary>The course that the neighborhood n̄ of a swarm is to take. It is compared at every whole second from 1 on.</summary>
public sealed record TargetCurve
{
    internal const int MaxSeconds = 10_000;

    [Key("For how many seconds it is compared. Left out: 40, or up to the last point.", Min = 1, Max = MaxSeconds)]
    public int? Seconds { get; init; }

    [Key("A jump from one level to another.")]
    public StepCurve? Step { get; init; }

    [Key("A sine wave.")]
    public SineCurve? Sine { get; init; }

    [Key("Points in the order of time, joined by straight lines. Two at one time make a jump.")]
    public IReadOnlyList<CurvePoint> Points { get; init; } = [];

    [Key("A CSV file of points, relative to the experiment: seconds, then values from 0 to 1. A stored run keeps them.")]
    public string? File { get; init; }

    internal int Duration => Seconds ?? (Points.Count > 0 ? (int)Points[^1].Time : 40);

    /// <summary>Reads a table of two columns, seconds and values, as a spreadsheet saves it.</summary>
    /// <exception cref="InputException">The file is missing or is no such table.</exception>
    internal static TargetCurve Load(string path) => new TargetCurve { File = path }.WithPointsOfFile(CurveTable.ReadBytes);

    /// <summary>Before the first point and after the last, the curve is level.</summary>
    internal double At(double time) =>
        Step is { } step ? (time < step.At ? step.From : step.To)
        : Sine is { } sine ? sine.Mean + sine.Amplitude * Portable.Sin(Math.Tau * time / sine.Period + sine.Phase)
        : Interpolate(time);

    /// <summary>The same with the points that <see cref="File"/> holds in place of its name.</summary>
    internal TargetCurve WithPointsOfFile(Func<string, byte[]> readFile) =>
        File is null ? this : this with { File = null, Points = CurveTable.Read(InputFile.Decode(readFile(File)), File) };

    internal Fault? FindFault()
    {
        var backward =
            Enumerable.Range(0, Points.Count).FirstOrDefault(index => index > 0 && Points[index].Time < Points[index - 1].Time);
        return new[] { Step is not null, Sine is not null, Points.Count > 0, File is not null }.Count(given => given) != 1
                ? new Fault("give exactly one of step, sine, points and file")
            : backward > 0 ? new Fault("time runs backward here", "points", Wording.Number(backward))
            : Duration < 1 ? new Fault("the last point must be at 1 second or later", "points")
            : Sine is { } sine && (sine.Mean < sine.Amplitude || sine.Mean + sine.Amplitude > 1 + 1e-9)
                ? new Fault("mean ± amplitude must stay between 0 and 1", "sine")
            : null;
    }

    private double Interpolate(double time)
    {
        var (next, end) = (0, Points.Count);
        while (next < end)
        {
            var middle = (next + end) / 2;
            (next, end) = Points[middle].Time <= time ? (middle + 1, end) : (next, middle);
        }

        var (from, to) = (Points[Math.Max(next - 1, 0)], Points[Math.Min(next, Points.Count - 1)]);
        return from.Time == to.Time
            ? from.Value
            : from.Value + (to.Value - from.Value) * (time - from.Time) / (to.Time - from.Time);
    }
}

public sealed record StepCurve
{
    [Key("The level before the jump.", Min = 0, Max = 1, AlwaysWritten = true)]
    public double From { get; init; } = 0.25;

    [Key("The level from the jump on.", Min = 0, Max = 1, AlwaysWritten = true)]
    public double To { get; init; } = 0.75;

    [Key("The second of the jump.", Min = 0, Max = TargetCurve.MaxSeconds, AlwaysWritten = true)]
    public double At { get; init; } = 22;
}

public sealed record SineCurve
{
    [Key("The level around which it swings.", Min = 0, Max = 1, AlwaysWritten = true)]
    public double Mean { get; init; } = 0.5;

    [Key("How far it swings to either side.", Min = 0, Max = 0.5, AlwaysWritten = true)]
    public double Amplitude { get; init; } = 0.25;

    [Key("Seconds from one crest to the next.", Min = 2, AlwaysWritten = true)]
    public double Period { get; init; } = 20;

    [Key("Radians. At 0 it starts at its mean and rises.", Min = -7, Max = 7)]
    public double Phase { get; init; }
}

public sealed record CurvePoint
{
    [Key("Seconds.", Min = 0, Max = TargetCurve.MaxSeconds, Required = true)]
    public double Time { get; init; }

    [Key("The neighborhood at that time.", Min = 0, Max = 1, Required = true)]
    public double Value { get; init; }
}
