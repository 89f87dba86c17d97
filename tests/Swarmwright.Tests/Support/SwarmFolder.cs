using System.Text.Json.Nodes;
using Swarmwright.Storage;

namespace Swarmwright.Tests;

/// <summary>A folder in which <c>swarm</c> runs, with a store and temporary files of its own.</summary>
internal static class SwarmFolder
{
    extension(TempFolder folder)
    {
        public Outcome Swarm(params string[] arguments) => Programs.Finish(Programs.StartSwarm(
            folder.Root, arguments, (Store.PlaceVariable, folder["store.db"]), ("TMPDIR", folder.Root)));

        /// <summary>Runs a command that must succeed, with <c>--json</c>.</summary>
        public JsonNode Json(params string[] arguments)
        {
            var outcome = folder.Swarm([.. arguments, "--json"]);
            Assert.True(outcome.ExitCode == 0, outcome.Error);
            return JsonNode.Parse(outcome.Output)!;
        }
    }
}
