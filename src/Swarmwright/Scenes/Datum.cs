namespace Swarmwright;

/// <summary>A value that each agent keeps, and the range that it starts in.</summary>
[Phrase("a value")]
[Usage("time = 0", "Each agent starts with this value.")]
[Usage("phase = 0 to 10", "Each agent draws its own from this range.")]
public sealed record Datum
{
    internal Datum(string name, double least, double most) => (Name, Least, Most) = (name, least, most);

    internal string Name { get; init; }

    internal double Least { get; init; }

    internal double Most { get; init; }

    /// <exception cref="FormatException">The text is no value.</exception>
    public static Datum Parse(string text) => PhrasePattern.Split(text) switch
    {
        [var name, "=", var only] when PhrasePattern.IsNumber(only, out var value) => new Datum(name, value, value),
        [var name, "=", var from, "to", var to] when PhrasePattern.IsNumber(from, out var least)
            && PhrasePattern.IsNumber(to, out var most) =>
            new Datum(name, least, most),
        _ => throw new FormatException($"expected a value such as 'time = 0' or 'phase = 0 to 10', found {Wording.Quote(text)}"),
    };

    public override string ToString() =>
        $"{Name} = {Wording.Number(Least)}{(Most == Least ? "" : $" to {Wording.Number(Most)}")}";
}
