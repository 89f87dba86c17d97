using System.Runtime.ExceptionServices;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

/// <summary>Where the rows and plots of <c>swarm measure</c> go.</summary>
internal sealed class MeasureOutputs
{
    private readonly string[] tables, plots;
    private readonly bool json;
    private readonly Dictionary<string, IOException> failedTables = [];

    /// <summary>Throws now what would otherwise waste a long run.</summary>
    public MeasureOutputs(string[] paths, bool json, TermColumns columns, IEnumerable<Term> shown)
    {
        (this.json, Columns) = (json, columns);
        tables = [.. paths.Distinct().Where(path => Has(path, ".csv") || Has(path, ".json"))];
        plots = [.. paths.Distinct().Where(path => PlotStyle.Extensions.Any(extension => Has(path, extension)))];
        if (paths.Except(tables).Except(plots).FirstOrDefault() is { } other)
        {
            throw new InputException(other, "measure writes .csv, .json, .png and .svg files");
        }

        Array.ForEach(paths, OutputFile.Check);
        Shown = [.. shown.Select(term => columns.IndexOf(term.Name)).Distinct()];
        if (Shown.Count > 0 && plots.Length == 0)
        {
            throw new InputException("--show", "it picks what a plot shows; add -o with a .png or .svg file");
        }

        Outputs.CheckLibraries(paths.Select(path => (path, plots.Contains(path) ? NativeDependency.Skia : null)));
    }

    public TermColumns Columns { get; }

    /// <summary>The places of the columns that plots are to show.</summary>
    public IReadOnlyList<int> Shown { get; }

    /// <summary>The rows are the result on stdout, so nothing else may go there.</summary>
    public bool PrintsRows => tables.Length + plots.Length == 0 && !json;

    /// <summary>Keeps every table open while <paramref name="fill"/> writes rows to them and returns what sums them up.</summary>
    public JsonObject WriteTables(string[] leading, bool hasDeviations, Func<TableWriter[], JsonObject> fill)
    {
        using var screen = PrintsRows ? Console.OpenStandardOutput() : null;
        JsonObject summary = [];
        Open(tables, screen is null ? [] : [new TableWriter(screen, isJson: false, leading, hasDeviations, Columns)]);
        return summary;

        void Open(string[] left, TableWriter[] open)
        {
            if (left is not [var path, .. var rest])
            {
                summary = fill(open);
                Array.ForEach(open, table => table.Finish(summary));
                return;
            }

            // A table that fails is reported at the end, and the others are filled all the same.
            FailSafeStream? stream = null;
            try
            {
                OutputFile.Write(path, file =>
                {
                    stream = new FailSafeStream(file);
                    Open(rest, [.. open, new TableWriter(stream, Has(path, ".json"), leading, hasDeviations, Columns)]);
                    if (stream.Failure is { } failure)
                    {
                        ExceptionDispatchInfo.Throw(failure);
                    }
                });
            }
            catch (IOException error)
            {
                failedTables[path] = error;
                if (stream is null)
                {
                    Open(rest, open);
                }
            }
        }
    }

    /// <summary>Writes the plots, and prints the result as JSON or in words.</summary>
    /// <returns>The exit code.</returns>
    public int Finish(Action<Stream, string> plot, JsonObject result, Action describe, int exitCode)
    {
        foreach (var failure in Columns.Failures)
        {
            Terminal.Warn($"{failure}; its column has gaps");
        }

        string[] written = [.. tables.Except(failedTables.Keys)];
        foreach (var failure in failedTables.Values)
        {
            exitCode = Terminal.Fail(failure);
        }

        if (!json && !PrintsRows)
        {
            describe();
            Array.ForEach(written, table => Console.WriteLine($"wrote {table}"));
        }

        var drawn = Outputs.SaveAll(plots.Select(path => new Output(path, _ => Save(path))), quiet: json, ref exitCode);
        if (json)
        {
            result["outputs"] = Terminal.ToJson(written.Concat(drawn));
            Terminal.Print(result);
        }

        return exitCode;

        string[] Save(string path)
        {
            NativeDependency.Skia.Require(path);
            OutputFile.Write(path, file => plot(file, path));
            return [];
        }
    }

    private static bool Has(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
