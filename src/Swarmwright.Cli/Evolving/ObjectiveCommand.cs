using System.CommandLine;
using System.Text.Json;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>The flags with which <c>evolve</c> has a user's program measure each design.</summary>
internal sealed class ObjectiveCommand
{
    private const int UsualSeconds = 60, MostSeconds = 1_000_000;

    private readonly Option<string> command = new("--objective-command")
    {
        HelpName = "command",
        Description = "Run this on a folder with each design's files. It prints the experiment's command_terms as JSON.",
    };

    private readonly Option<string[]> formats = new("--objective-format")
    {
        HelpName = "extension",
        Description = "Give that command the design in this format, beside design.yaml. Repeatable. Default: obj.",
    };

    private readonly Option<int?> timeout = new("--objective-timeout")
    {
        HelpName = "seconds",
        Description = $"Give up a design when that command takes longer. Default: {UsualSeconds}.",
        CustomParser = result => Flags.WholeNumber(result, least: 1, MostSeconds),
    };

    private int failures;

    public ObjectiveCommand(Command owner) => Array.ForEach<Option>([command, formats, timeout], owner.Add);

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(command) is not null;

    /// <summary>Refuses flags and an experiment that do not go together.</summary>
    public void Check(ParseResult parsed, Experiment experiment)
    {
        if (parsed.GetValue(command) is not { } given)
        {
            CommandTerm.Refuse(experiment);
            if (new Option[] { formats, timeout }.FirstOrDefault(flag => parsed.GetResult(flag) is not null) is { } idle)
            {
                throw new InputException(idle.Name, $"has no use without {command.Name}");
            }

            return;
        }

        if (string.IsNullOrWhiteSpace(given) || experiment.CommandTerms.Count == 0)
        {
            throw new InputException(command.Name, string.IsNullOrWhiteSpace(given)
                ? "the command is empty"
                : "the experiment takes no term from it; list the names that it prints, as in `command_terms: [heat_loss]`");
        }

        foreach (var name in FileNames(parsed).Where(name => !DesignFile.IsScene(name)))
        {
            StructureFormat.Of(name).Library?.Require(name);
        }
    }

    /// <summary>From now on, the run's steps call the command, if there is one.</summary>
    public void Attach(ParseResult parsed, StoredRun run, CancellationToken cancellation)
    {
        if (parsed.GetValue(command) is not { } given)
        {
            return;
        }

        var (files, limit) = (FileNames(parsed), TimeSpan.FromSeconds(parsed.GetValue(timeout) ?? UsualSeconds));
        run.Evolution.UseCommand(Measure);

        // Ctrl-C may reach the command first, and its failure must not be stored as the design's.
        run.Scorer = (scenes, sideWork, threads, stop) =>
        {
            var scores = run.Evolution.Evaluator.ScoreAll(scenes, sideWork, threads, stop);
            stop.ThrowIfCancellationRequested();
            return scores;
        };

        Dictionary<string, double> Measure(Structure structure)
        {
            try
            {
                using var job = new ShellJob();
                Array.ForEach(files, name => Save(structure, Path.Combine(job.Folder, name)));
                return ReadTerms(job.Run(given, limit, cancellation), run.Evolution.Experiment.CommandTerms);
            }
            catch (Exception error) when (error is InputException or IOException && !cancellation.IsCancellationRequested)
            {
                if (Interlocked.Increment(ref failures) == 1)
                {
                    Terminal.Warn(
                        $"a design is a runaway, and the run goes on: {(error as InputException)?.Cause ?? error.Message}");
                }

                throw;
            }
        }

        void Save(Structure structure, string path) => _ = DesignFile.IsScene(path)
            ? DesignFile.SaveScene(path, structure.Scene, structure.Hash, origin: "", run.Source.ReadFile)
            : structure.Save(path, threads: 1, cancellation);
    }

    /// <summary>
    /// The object begins on the last line that begins with a brace, so whatever a program says before does no harm.
    /// </summary>
    private Dictionary<string, double> ReadTerms(string output, IReadOnlyList<string> names)
    {
        var text = output.TrimStart('\uFEFF');
        text = text[(text.LastIndexOf("\n{", StringComparison.Ordinal) + 1)..].Trim();
        try
        {
            using var json = JsonDocument.Parse(text);
            return json.RootElement is { ValueKind: JsonValueKind.Object } all
                ? names.ToDictionary(name => name, name => NumberOf(all, name))
                : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException(
                command.Name, $"expected the command's output to end in JSON such as {{\"{names[0]}\": 1.5}}, "
                + $"found {(text.Length == 0 ? "nothing" : Wording.Quote(text.Split('\n')[^1]))}");
        }

        double NumberOf(JsonElement all, string name) => !all.TryGetProperty(name, out var value)
            ? throw new InputException(command.Name, $"the command printed no '{name}'")
            : value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) && double.IsFinite(number) ? number
            : throw new InputException(
                command.Name, $"expected a number for '{name}', but the command printed {Wording.Quote(value.GetRawText())}");
    }

    private string[] FileNames(ParseResult parsed) =>
    [
        .. (parsed.GetValue(formats) is [_, ..] asked ? asked : ["obj"]).Prepend("yaml")
            .Select(format => format.TrimStart('.') is var bare && bare.All(char.IsAsciiLetterOrDigit)
                ? $"design.{bare}"
                : throw new InputException(formats.Name, $"expected an extension such as glb, found {Wording.Quote(format)}"))
            .Distinct(),
    ];
}
