using System.Collections;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes the numbered entities of ISO 10303-21, the text form of IFC.</summary>
internal sealed class StepFile(TextWriter writer)
{
    private readonly Dictionary<string, Token> shared = [];
    private int count;

    /// <summary>Stands for a value that follows from the others.</summary>
    public static Token Derived => new("*");

    public static Token Choice(string name) => new($".{name}.");

    /// <summary>A value with its type, for a place that takes several types.</summary>
    public static Token Typed(string type, object value) => new(Spell(type, [value]));

    /// <summary>Each value is null, a text, a number, a truth value, a token or a list of those.</summary>
    /// <returns>A reference to the entity.</returns>
    public Token Add(string type, params object?[] values) => Write(Spell(type, values));

    /// <summary>Like <see cref="Add"/>, but an equal entity is written only once.</summary>
    public Token Share(string type, params object?[] values) =>
        Spell(type, values) is var text && shared.TryGetValue(text, out var known) ? known : shared[text] = Write(text);

    public static string Spell(string type, object?[] values) => type.ToUpperInvariant() + Spell(values);

    private static string Spell(object? value) => value switch
    {
        null => "$",
        Token token => token.Text,
        string text => $"'{string.Concat(text.EnumerateRunes().Select(Spell))}'",
        bool truth => truth ? ".T." : ".F.",
        int number => Wording.Number(number),

        // A real number needs its point, also before an exponent.
        double number => Wording.Number(number + 0.0).Split('E') is var parts && parts[0].Contains('.', StringComparison.Ordinal)
            ? string.Join('E', parts)
            : string.Join('E', [parts[0] + ".", .. parts[1..]]),
        IEnumerable list => $"({string.Join(',', list.Cast<object?>().Select(Spell))})",
        _ => throw new ArgumentException($"A {value.GetType().Name} has no spelling.", nameof(value)),
    };

    private static string Spell(Rune letter) => letter.Value switch
    {
        '\'' or '\\' => $"{letter}{letter}",
        >= ' ' and <= '~' => $"{letter}",
        _ => letter.IsBmp ? $@"\X2\{letter.Value:X4}\X0\" : $@"\X4\{letter.Value:X8}\X0\",
    };

    private Token Write(string text)
    {
        var reference = new Token($"#{Wording.Number(++count)}");
        writer.Write($"{reference.Text}={text};\n");
        return reference;
    }

    /// <summary>Is written as it is.</summary>
    internal sealed record Token(string Text);
}
