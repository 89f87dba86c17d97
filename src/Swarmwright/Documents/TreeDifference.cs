namespace Swarmwright;

/// <summary>Compares documents key by key. A list counts as one value.</summary>
internal static class TreeDifference
{
    /// <summary>The paths, as <c>--set</c> takes them, whose values differ or that only one side has.</summary>
    public static IEnumerable<string> Paths(Node? one, Node? other, string path = "") =>
        one is Mapping first && other is Mapping second
            ? first.Entries.Concat(second.Entries).Select(entry => entry.Key.Text).Distinct()
                .SelectMany(key => Paths(ValueOf(first, key), ValueOf(second, key), Join(path, key)))
            : AreEqual(one, other) ? [] : [path];

    /// <summary>The paths of all values that have no keys of their own.</summary>
    public static IEnumerable<string> Leaves(Node node, string path = "") => node is Mapping mapping
        ? mapping.Entries.SelectMany(entry => Leaves(entry.Value, Join(path, entry.Key.Text)))
        : [path];

    private static string Join(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    private static Node? ValueOf(Mapping mapping, string key) =>
        mapping.Entries.FirstOrDefault(entry => entry.Key.Text == key)?.Value;

    private static bool AreEqual(Node? one, Node? other) => (one, other) switch
    {
        (Scalar first, Scalar second) => first.Text == second.Text,
        (Sequence first, Sequence second) =>
            first.Items.Count == second.Items.Count && first.Items.Zip(second.Items, AreEqual).All(same => same),
        (Mapping, Mapping) => !Paths(one, other).Any(),
        _ => one is null && other is null,
    };
}
