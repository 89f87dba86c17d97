namespace Swarmwright;

/// <summary>One entry of an experiment's <c>vary</c>: a part of its scene that the search may change.</summary>
[ListedAs(typeof(VariationsForm))]
public sealed class Variation
{
    private Variation(string path, VariationKind kind) =>
        (Path, Kind) = (path ?? throw new ArgumentNullException(nameof(path)), kind);

    /// <summary>As for <c>--set</c>, such as <c>agents.Branch.separation</c>.</summary>
    public string Path { get; }

    internal VariationKind Kind { get; }

    internal (double Min, double Max) Range { get; private init; }

    internal IReadOnlyList<Node> Choices { get; private init; } = [];

    /// <summary>A number within a range. A key that takes whole numbers stays whole.</summary>
    public static Variation Between(string path, double min, double max) => new(path, VariationKind.Range) { Range = (min, max) };

    /// <summary>One of some values, each written as in a scene file.</summary>
    /// <exception cref="InputException">A value is no YAML.</exception>
    public static Variation OneOf(string path, params IEnumerable<string> values) => OneOf(
        path,
        [.. values.Select(value => value.StartsWith('#') ? TextForm.Text(value) : YamlReader.Read(value, path, hasLines: false))]);

    /// <summary>Each number in the phrases under the path, from half to twice what is written.</summary>
    public static Variation Numbers(string path) => new(path, VariationKind.Numbers);

    /// <summary>Rules that may be added, dropped, rewired and crossed.</summary>
    public static Variation Free(string path) => new(path, VariationKind.Free);

    internal static Variation OneOf(string path, Node[] choices) => new(path, VariationKind.OneOf) { Choices = choices };
}

internal enum VariationKind
{
    Range,
    OneOf,
    Numbers,
    Free,
}
