using System.CommandLine;
using System.Text.Json.Nodes;
using Swarmwright.Formats;

namespace Swarmwright.Cli;

internal sealed class ExamplesCommand : Command
{
    public ExamplesCommand() : base("examples", "List the built-in examples.")
    {
        var json = Flags.Json();
        Add(json);
        SetAction(parsed =>
        {
            if (parsed.GetValue(json))
            {
                Terminal.Print(new JsonObject { ["examples"] = new JsonArray([.. Examples.All.Select(ToJson)]) });
                return;
            }

            var width = Examples.All.Max(example => example.Name.Length);
            foreach (var kind in Examples.All.GroupBy(example => example.Kind))
            {
                Console.WriteLine(kind.Key == ExampleKind.Scene
                    ? "Scenes (swarm grow NAME):" : "\nExperiments (swarm evolve NAME):");
                foreach (var example in kind)
                {
                    Console.WriteLine($"  {example.Name.PadRight(width)}  {example.Summary}");
                }
            }
        });
    }

    private static JsonObject ToJson(Example example) =>
        new() { ["name"] = example.Name, ["kind"] = Wording.SnakeCase(example.Kind.ToString()), ["summary"] = example.Summary };
}
