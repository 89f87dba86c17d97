using System.CommandLine;
using Swarmwright;
using Swarmwright.Cli;

var root = new RootCommand("Grows 3D structures with swarm grammars. Try: swarm grow tree")
{
    new GrowCommand(),
    new StudioCommand(),
    new EvolveCommand(),
    new RunsCommand(),
    new ExamplesCommand(),
    new NewCommand(),
    new CheckCommand(),
    new MeasureCommand(),
    new GraphCommand(),
    new InspectCommand(),
    new SchemaCommand(),
};

// No @file expansion: a file's name may begin with @.
var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    return parsed.Errors.Count > 0
        ? throw new InputException(
            $"swarm {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name)}".Trim(),
            $"{parsed.Errors[^1].Message} See --help.")
        : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception error)
{
    return Terminal.Fail(error);
}
