using System.Globalization;

namespace Swarmwright.Storage;

/// <summary>
/// Runs of one experiment with several seeds. They are ordinary runs, which only their names join: GROUP-seed-N.
/// </summary>
internal static class RunGroups
{
    private const string Joint = "-seed-";

    public static string NameOf(string group, long seed) => $"{group}{Joint}{Wording.Number(seed)}";

    /// <summary>The oldest first. Empty if there is no such group.</summary>
    public static IReadOnlyList<RunEntry> ListGroup(this Store store, string group) =>
        [.. store.ListRuns().Where(run => group.Equals(GroupOf(run.Name), StringComparison.OrdinalIgnoreCase))];

    /// <summary>The run of this name, or else the runs of the group.</summary>
    /// <exception cref="InputException">There is neither.</exception>
    public static IReadOnlyList<RunEntry> GetRuns(this Store store, string name) =>
        store.FindRun(name) is null && store.ListGroup(name) is [_, ..] group ? group : [store.GetRun(name)];

    /// <param name="name">Null for <paramref name="stem"/> with the first free number.</param>
    /// <exception cref="InputException">A run or a group has the name.</exception>
    public static string ClaimGroupName(this Store store, string? name, string stem)
    {
        var taken = store.ListRuns().SelectMany(run => new[] { run.Name, GroupOf(run.Name) }).OfType<string>()
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        stem = string.Concat(stem.Where(letter => !char.IsControl(letter)).Take(60));
        name ??= Enumerable.Range(1, taken.Count + 1).Select(number => $"{stem}-{Wording.Number(number)}")
            .First(free => !taken.Contains(free));
        return taken.Contains(name) || string.IsNullOrWhiteSpace(name)
            ? throw new InputException(Wording.Quote(name), taken.Contains(name)
                ? "a run or a group has this name already; choose another, or go on with it by --resume"
                : "a group needs a name")
            : name;
    }

    public static string? GroupOf(string run) => run.LastIndexOf(Joint, StringComparison.OrdinalIgnoreCase) is > 0 and var joint
        && long.TryParse(run.AsSpan(joint + Joint.Length), NumberStyles.None, CultureInfo.InvariantCulture, out _)
        ? run[..joint]
        : null;
}
