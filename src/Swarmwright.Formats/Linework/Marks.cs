namespace Swarmwright.Formats;

/// <summary>How a mark looks, and the layer that it is on.</summary>
/// <param name="Width">Of lines, in millimeters.</param>
/// <param name="Gray">From 0 for black to 255.</param>
internal sealed record Pen(string Layer, double Width, byte Gray = 0)
{
    public static Pen SiteTone { get; } = new("SITE-TONE", 0, 0xf3);

    public static Pen SiteFill { get; } = new("SITE-CUT-FILL", 0, 0xd8);

    public static Pen Site { get; } = new("SITE", 0.13, 0x96);

    public static Pen SiteCut { get; } = new("SITE-CUT", 0.35, 0x82);

    public static Pen Ground { get; } = new("GROUND", 0.5, 0x64);

    public static Pen Beyond { get; } = new("BEYOND", 0.13, 0x6e);

    public static Pen Panels { get; } = new("PANELS", 0.13, 0x28);

    public static Pen Members { get; } = new("MEMBERS", 0.25);

    public static Pen CutFill { get; } = new("CUT-FILL", 0, 0x28);

    public static Pen Cut { get; } = new("CUT", 0.35);

    public static Pen Ids { get; } = new("IDS", 0.13, 0x46);

    public static Pen Dimensions { get; } = new("DIMENSIONS", 0.13, 0x46);

    public static Pen Notes { get; } = new("NOTES", 0.25);

    public static Pen Sheet { get; } = new("SHEET", 0.25);
}

/// <summary>Something on paper. Its points are in millimeters with y up, and their z means nothing.</summary>
internal abstract record Mark(Pen Pen)
{
    public abstract Mark Moved(Double3 by);
}

internal sealed record Stroke(Pen Pen, List<Double3> Points, bool IsClosed = false) : Mark(Pen)
{
    public override Mark Moved(Double3 by) => this with { Points = Points.ConvertAll(point => point + by) };
}

/// <summary>An area. A loop inside another is a hole.</summary>
internal sealed record Fill(Pen Pen, List<List<Double3>> Loops) : Mark(Pen)
{
    public override Mark Moved(Double3 by) =>
        this with { Loops = Loops.ConvertAll(loop => loop.ConvertAll(point => point + by)) };
}

/// <summary>One line of text.</summary>
/// <param name="At">On its baseline: its start, or its middle if it is centered.</param>
/// <param name="Size">Of the font. Digits and capitals are <see cref="CapitalShare"/> of that.</param>
internal sealed record Lettering(Pen Pen, string Text, Double3 At, double Size) : Mark(Pen)
{
    public const double CapitalShare = 0.714, DigitWidth = 0.572;

    public string Text { get; } = string.Concat(Text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>Counter-clockwise, in degrees.</summary>
    public double Angle { get; init; }

    public bool IsCentered { get; init; }

    public bool IsBold { get; init; }

    public override Mark Moved(Double3 by) => this with { At = At + by };
}
