using System.CommandLine;

namespace Swarmwright.Cli;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand() : base("schema", "Print the JSON Schema of scenes, with which editors complete and check keys.") =>
        SetAction(_ => Console.Write(SceneDocument.Kind.Schema()));
}
