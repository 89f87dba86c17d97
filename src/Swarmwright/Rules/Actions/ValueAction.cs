namespace Swarmwright;

/// <param name="Adds">The number is added to the value, and does not replace it.</param>
[CatalogEntries]
internal sealed record ValueAction(string Value, double Number, bool Adds) : RuleAction, IAction
{
    public static PhraseEntry<RuleAction> Entry => new(
        "increase set",
        Read,
        ("increase time", "Adds 1 to one of its values under `data`."),
        ("increase time by -0.5", "Adds this number."),
        ("set time to 0", "Sets one of its values."));

    internal override string Text => !Adds ? $"set {Value} to {Wording.Number(Number)}"
        : Number == 1 ? $"increase {Value}"
        : $"increase {Value} by {Wording.Number(Number)}";

    internal override string? ValueName => Value;

    public Act Compile(RuleScope scope)
    {
        var (values, column, number) = (scope.World.Values, scope.World.Values.ColumnOf(Value), Number);
        return Adds ? (ref agent) => values.Of(ref agent, column) += number
            : (ref agent) => values.Of(ref agent, column) = number;
    }

    private static ValueAction Read(Words words)
    {
        var (adds, value) = (words.Keyword("increase", "set") == "increase", words.Name("a value"));
        return new ValueAction(value, adds && words.AtEnd ? 1 : words.After(adds ? "by" : "to").Number(), adds);
    }
}
