using System.CommandLine;
using Swarmwright;
using Swarmwright.Cli;

var root = new RootCommand("Grows 3D structures with swarm grammars. Try: swarm grow tree")
{
    new GrowCommand(),
    new StudioCommand(),
    new EvolveCommand(),
    new RunsCommand(),
    new WorkerCommand(),
    new KeysCommand(),
    new ExamplesCommand(),
    new NewCommand(),
    new CheckCommand(),
    new ScoreCommand(),
    new MeasureCommand(),
    new GraphCommand(),
    new InspectCommand(),
    new SchemaCommand(),
    ExtensionFlag.Option,
};

// No @file expansion: a file's name may begin with @.
var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
ProcessEnd.WatchSignals();
return ProcessEnd.Finish(Terminal.Run(Invoke));

int Invoke()
{
    if (parsed.Errors.Count > 0)
    {
        var cause = parsed.UnmatchedTokens is [var first, ..]
            ? $"{Wording.Quote(first)} is not known here." : parsed.Errors[^1].Message;
        throw new InputException(NameOf(parsed.CommandResult.Command), $"{cause} See --help.");
    }

    ExtensionFlag.Load(parsed);
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}

static string NameOf(Symbol command) =>
    command.Parents.FirstOrDefault() is { } parent ? $"{NameOf(parent)} {command.Name}" : "swarm";
