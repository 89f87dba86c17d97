namespace Swarmwright;

/// <summary>The terms that a series or a sweep has a value of in each row. Any thread may use it.</summary>
internal sealed class TermColumns
{
    /// <summary>Places that the standard columns have in every table.</summary>
    public const int Agents = 0, Neighborhood = 1, Dormant = 2;

    /// <summary>Scripts rely on this order.</summary>
    private static readonly Term[] OfEveryTable =
    [
        SwarmTerms.Agents, SwarmTerms.Neighborhood, SwarmTerms.Dormant, SwarmTerms.Elements, SwarmTerms.Polarization,
        SwarmTerms.Rotation, SwarmTerms.Spread, SwarmTerms.Flocks, SwarmTerms.LargestFlock, SwarmTerms.MedianFlock,
            SwarmTerms.Loners,
    ];

    private readonly TermSettings settings;
    private readonly string?[] failures;

    /// <param name="withGraph">Adds the terms of the graph, which cost a flock many times its flight.</param>
    /// <param name="added">
    /// Terms that follow the standard columns. One that has the name of such a column takes its place.
    /// </param>
    public TermColumns(bool withGraph, IReadOnlyList<Term> added, TermSettings settings)
    {
        Term[] standard = [.. OfEveryTable, .. withGraph || added.Any(GraphTerms.All.Contains) ? GraphTerms.All : []];
        Terms = [.. standard.Concat(added).GroupBy(term => term.Name, StringComparer.OrdinalIgnoreCase)
            .Select(named => named.Last())];
        (this.settings, failures) = (settings, new string?[Terms.Count]);
    }

    public IReadOnlyList<Term> Terms { get; }

    public int Count => Terms.Count;

    /// <summary>The places of all but the columns that every table has.</summary>
    public IEnumerable<int> Optional => Enumerable.Range(0, Count).Skip(OfEveryTable.Length);

    /// <summary>For each column that has had a gap, the cause of one.</summary>
    public IEnumerable<string> Failures => failures.OfType<string>();

    public static TermColumns Standard(bool withGraph = false) => new(withGraph, [], TermSettings.None);

    /// <summary>The place of a term, or -1.</summary>
    public int IndexOf(string name) =>
        Terms.ToList().FindIndex(term => term.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Probe Watch(Simulation simulation)
    {
        var probe = new Probe(simulation, settings);
        foreach (var term in Terms)
        {
            probe.Watch(term);
        }

        return probe;
    }

    /// <summary>Fills in a value for each column: NaN where a term fails.</summary>
    public void Read(Probe probe, Span<double> row)
    {
        for (var column = 0; column < Count; column++)
        {
            if (probe.TryRead(Terms[column], out row[column]) is { } failure)
            {
                failures[column] ??= failure;
            }
        }
    }
}
