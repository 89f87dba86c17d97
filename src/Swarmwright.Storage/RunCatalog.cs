using System.Globalization;
using Dapper;

namespace Swarmwright.Storage;

/// <summary>A row in the list of runs.</summary>
/// <param name="Best">The fitness of its best design since its experiment last changed; null before a generation is done.</param>
/// <param name="Search">The name of its search, which is found without reading its experiment.</param>
internal sealed record RunEntry(
    long Id, string Name, DateTimeOffset Started, int Generations, int Evaluations, double? Best, string? Search);

/// <summary>Lists, names and deletes the runs of a store.</summary>
internal static class RunCatalog
{
    /// <summary>The oldest first. Those in the studio's trash are left out.</summary>
    public static IReadOnlyList<RunEntry> ListRuns(this Store store) => store.Read(sql => sql
        .Query<(long Id, string Name, string Started, int Generations, int Evaluations, double? Best, string? Search)>(
            $"""
            SELECT id, name, started, count(number), coalesce(sum(designs), 0),
                (SELECT best_so_far FROM generations
                    WHERE run = runs.id AND stage = (SELECT max(id) FROM stages WHERE run = runs.id) ORDER BY number DESC LIMIT 1),
                (SELECT substr(experiment, instr(experiment, char(10) || 'search: ') + 9, 100) FROM stages
                    WHERE run = runs.id ORDER BY id DESC LIMIT 1)
            FROM runs LEFT JOIN generations ON run = id WHERE {Trash.Lacks(ItemKey.Run, "id")} GROUP BY id ORDER BY id
            """)
        .Select(row => new RunEntry(
            row.Id, row.Name, DateTimeOffset.Parse(row.Started, CultureInfo.InvariantCulture),
            row.Generations, row.Evaluations, row.Best, row.Search?.Split('\n')[0].Trim()))
        .ToList());

    /// <summary>Names match in any letter case.</summary>
    public static RunEntry? FindRun(this Store store, string name) =>
        store.ListRuns().FirstOrDefault(run => run.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="InputException">There is no such run.</exception>
    public static RunEntry GetRun(this Store store, string name) => store.FindRun(name) ?? throw new InputException(
        Wording.Quote(name),
        store.ListRuns() is { Count: > 0 } runs
            ? $"no run has this name; {Wording.Suggest(name, runs.Select(run => run.Name))}"
            : $"no run has this name; there are none in {store.Place}");

    /// <summary>Runs that were started from them are not touched.</summary>
    public static void DeleteRuns(this Store store, IReadOnlyList<RunEntry> runs) => store.Write(sql =>
        sql.Execute("DELETE FROM runs WHERE id = @Id", runs) + DeleteUnusedFiles(sql));

    public static int DeleteUnusedFiles(System.Data.IDbConnection sql) =>
        sql.Execute("DELETE FROM files WHERE sha256 NOT IN (SELECT sha256 FROM stage_files)");

    /// <summary>Within a transaction, adds a run that has no stage yet.</summary>
    /// <param name="name">Null for <paramref name="stem"/> with the first free number.</param>
    public static (long Id, string Name) AddRun(System.Data.IDbConnection sql, string? name, string stem)
    {
        var taken = sql.Query<string>("SELECT name FROM runs").ToHashSet(StringComparer.OrdinalIgnoreCase);
        var groups = taken.Select(RunGroups.GroupOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        stem = string.Concat(stem.Where(letter => !char.IsControl(letter)).Take(80));
        name ??= Enumerable.Range(1, 2 * taken.Count + 1).Select(number => $"{stem}-{Wording.Number(number)}")
            .First(free => !taken.Contains(free) && !groups.Contains(free));
        if (string.IsNullOrWhiteSpace(name) || name.Length > 100 || name.Any(char.IsControl))
        {
            throw new InputException(Wording.Quote(name), "a run's name is one line of 1 to 100 characters");
        }

        var started = DateTimeOffset.UtcNow.ToString("u", CultureInfo.InvariantCulture);
        return taken.Contains(name)
            ? throw new InputException(
                Wording.Quote(name), "a run has this name already; choose another, or go on with it by --resume")
            : (sql.ExecuteScalar<long>(
                "INSERT INTO runs (name, started) VALUES (@name, @started) RETURNING id", new { name, started }), name);
    }
}
