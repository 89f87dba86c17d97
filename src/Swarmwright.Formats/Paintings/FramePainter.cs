namespace Swarmwright.Formats;

/// <summary>Chooses the colors of a frame's members by their results, and writes the legend.</summary>
internal sealed class FramePainter(Structure grown, PictureSettings settings, PaintedParts parts)
{
    private readonly Structure built = grown.AsBuilt;
    private readonly Frame frame = grown.Frame!;
    private readonly FrameShape shape = new(grown, settings, parts);

    public bool ShowsMarks { get; init; }

    public bool ShowsJoints { get; init; }

    public Legend PaintUtilization() => Paint(
        "Utilization (1 at the limit)",
        () => ColorScale.UpToLimit("utilization", null, 1),
        frame.Utilization,
        (member, _) => member.Utilization,
        variesAlong: false);

    /// <summary>The scale ends at the limit of sizing only if that is passed, so that a stiff frame shows all colors.</summary>
    public Legend PaintDeflection() => Paint(
        "Deflection (mm)",
        () => frame.Settings.Sizing?.Deflection is { } limit && frame.Deflection > limit
            ? ColorScale.UpToLimit("deflection", "mm", limit)
            : ColorScale.Holding("deflection", "mm", frame.Deflection),
        frame.Deflection,
        (member, share) => member.MovementAt(share).Length,
        variesAlong: true);

    /// <summary>In the colors that it was built in.</summary>
    public Legend PaintPlain()
    {
        var layersArePale = shape.Exaggeration > 0 || ShowsJoints;
        shape.Add((member, _, _) => parts.TypeOf(built, member.Type, member.Step), isCut: false, layersArePale);
        return Describe(shape.Exaggeration > 0 ? "Deflected shape" : "Frame", finding: null, scale: null, keys: []);
    }

    /// <param name="makeScale">Not called for a frame that has failed.</param>
    private Legend Paint(
        string title, Func<ColorScale> makeScale, double largest, Func<Member, double, double> valueAt, bool variesAlong)
    {
        var scale = frame.Failure is null ? makeScale() : null;
        shape.Add(TypeOf, isCut: variesAlong && scale is not null, layersArePale: true);
        LegendKey[] keys =
        [
            .. Key(scale is { EndsAtLimit: true }, ColorScale.OverLimit, "over the limit"),
            .. Key(frame is { IsTooLarge: false, Unsupported: > 0 }, ColorScale.NoValue, "unsupported"),
        ];
        return Describe(title, scale is null ? null : $"largest {Wording.Figure(largest)} {scale.Unit}".TrimEnd(), scale, keys);

        // A piece shows the worse of its ends.
        int TypeOf(Member member, double from, double to) =>
            !member.IsSupported ? parts.TypeOf("unsupported", ColorScale.NoValue)
            : scale is null ? shape.NotAnalyzed
            : parts.TypeOf(scale, scale.BandOf(Math.Max(valueAt(member, from), valueAt(member, to))));

        static LegendKey[] Key(bool applies, Rgb color, string label) => applies ? [new(KeyShape.Bar, color, label)] : [];
    }

    private Legend Describe(string title, string? finding, ColorScale? scale, LegendKey[] keys)
    {
        var marks = new FrameMarks(built, frame, parts, settings.Background, shape.PlaceOf);
        if (ShowsJoints && !frame.IsTooLarge)
        {
            marks.AddJoints();
        }

        var size = shape.Exaggeration == 1 ? "at their true size" : $"{ColorScale.Text(shape.Exaggeration)} times their size";
        string[] deflected = shape.Exaggeration > 0 ? [$"Movements are shown {size}, and what is pale is at rest."] : [];
        return new Legend(
            title, finding, scale, [.. keys, .. ShowsMarks ? marks.AddSupportsAndLoads() : []], [.. deflected, Frame.Caveat],
            frame.Failure is { } failure ? $"The frame fails: {failure}." : null);
    }
}
