namespace Swarmwright;

/// <summary>The size of a model against the real thing, such as 1:50.</summary>
[Phrase("a scale")]
[Usage("1:50", "One meter of the scene is 20 mm of the print.")]
[Usage("2:1", "The print is twice as large as the scene.")]
public sealed record PrintScale
{
    private readonly double model, real;

    private PrintScale(double model, double real) => (this.model, this.real) = (model, real);

    /// <summary>0.02 for 1:50.</summary>
    public double Factor => model / real;

    /// <exception cref="FormatException">The text is no scale.</exception>
    public static PrintScale Parse(string text) =>
        text.Split(':') is [var left, var right] && IsTerm(left, out var model) && IsTerm(right, out var real)
            ? new PrintScale(model, real)
            : throw new FormatException(
                $"expected a scale such as 1:50, with no separator between thousands, found {Wording.Quote(text)}");

    public override string ToString() => $"{Wording.Number(model)}:{Wording.Number(real)}";

    private static bool IsTerm(string text, out double number) =>
        PhrasePattern.IsNumber(text, out number) && number >= 1e-3 && !NumberText.MayBeThousands(text.Trim());
}
