namespace Swarmwright.Formats;

internal enum KeyShape
{
    Bar,
    Square,
    Ball,
    Arrow,
}

/// <summary>What one color or mark stands for.</summary>
internal sealed record LegendKey(KeyShape Shape, Rgb Color, string Label);

/// <summary>What a viewer needs to read a painting. Pictures, the studio and the notes on a model all show this.</summary>
/// <param name="Finding">The largest value, as in "largest 0.82".</param>
/// <param name="Scale">Null where nothing is colored by a value.</param>
/// <param name="Remarks">Whole sentences.</param>
/// <param name="Failure">A sentence on why there are no values.</param>
internal sealed record Legend(
    string Title, string? Finding, ColorScale? Scale, IReadOnlyList<LegendKey> Keys, IReadOnlyList<string> Remarks,
    string? Failure)
{
    /// <summary>One line, for a file that cannot show it.</summary>
    public override string ToString() => string.Join(' ', Remarks.Prepend(Scale is not { } scale
        ? Failure
        : $"painted in {scale.Bands} bands, from {scale.NameOf(0)} (blue, {scale.ColorOf(0)}) "
            + $"to {scale.NameOf(scale.Bands - 1)} (yellow, {scale.ColorOf(scale.Bands - 1)}); "
            + $"{string.Concat(Keys.Select(key => $"{key.Color} is {key.Label}; "))}{Finding}."));
}
