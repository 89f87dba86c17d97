using System.CommandLine;

namespace Swarmwright.Cli;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand()
        : base("schema", "Print the JSON Schema of scenes or experiments, with which editors complete and check keys.")
    {
        var kind = new Argument<string>("kind") { DefaultValueFactory = _ => "scene" }.AcceptOnlyFromAmong("scene", "experiment");
        Add(kind);
        SetAction(parsed =>
            Console.Write(parsed.GetValue(kind) == "scene" ? SceneDocument.Kind.Schema() : ExperimentDocument.Kind.Schema()));
    }
}
