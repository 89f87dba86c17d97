namespace Swarmwright;

/// <summary>A number, or with a name, one of the agent's values.</summary>
internal readonly record struct Operand(double Number, string? Name = null)
{
    public static Operand Read(Words words) => words.NameIsNext ? new(0, words.Name("a value")) : new(words.Number());

    public override string ToString() => Name ?? Wording.Number(Number);
}

/// <summary>How much a phrase does: <c>3.5</c>, <c>story</c> or <c>story / flights</c>.</summary>
internal readonly record struct Amount(Operand Dividend, Operand Divisor)
{
    private static readonly Operand One = new(1);

    public IEnumerable<string> Names => new[] { Dividend.Name, Divisor.Name }.OfType<string>();

    public static Amount Read(Words words) =>
        new Amount(Operand.Read(words), words.Take("/") ? Operand.Read(words) : One) is { Divisor: not (0, null) } amount
            ? amount
            : throw words.Error("nothing can be divided by 0");

    /// <summary>A value stays as it is.</summary>
    public Amount WithDistance(Func<double, double> change) =>
        Dividend.Name is null ? this with { Dividend = new(change(Dividend.Number)) } : this;

    public override string ToString() => Divisor == One ? $"{Dividend}" : $"{Dividend} / {Divisor}";
}
