namespace Swarmwright;

[CatalogEntries]
internal sealed record ValueCondition(string Value, string Comparison, double Number) : Condition, ICondition
{
    public static PhraseEntry<Condition> Entry => new(
        "",
        words => new ValueCondition(words.Name("a value"), words.Name("a comparison"), words.Number()),
        ("time > 10", "Compares one of its values under `data`: `<`, `<=`, `=`, `!=`, `>=` or `>`."))
    {
        Match = text => text.AsSpan().ContainsAny("<=>") && PhrasePattern.Split(text) is [_, var sign, _] words
            && PhrasePattern.Comparisons.Contains(sign) ? words : null,
    };

    internal override string Text => $"{Value} {Comparison} {Wording.Number(Number)}";

    internal override string? ValueName => Value;

    public Test Compile(RuleScope scope)
    {
        var (below, above) = (Comparison is "<" or "<=" or "!=", Comparison is ">" or ">=" or "!=");
        var (equal, column, number) = (Comparison is "=" or "<=" or ">=", scope.World.Values.ColumnOf(Value), Number);
        return (in agent) => AgentValues.Get(agent, column).CompareTo(number) switch { < 0 => below, 0 => equal, _ => above };
    }
}
