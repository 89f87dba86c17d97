using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Swarmwright;

/// <summary>
/// Terms whose values come from a user's program. An experiment holds only their names, so that no file, store or coordinator
/// can make a machine run anything.
/// </summary>
internal static partial class CommandTerm
{
    private const string Refusal = "only `swarm evolve --objective-command COMMAND` measures";

    public static Term Named(string name) =>
        new(name, "A number that the objective command prints.", probe => probe.Shared(Measure)[name]);

    public static Fault? FindFault(IReadOnlyList<string> names) =>
        names.FirstOrDefault(name => name is null || !PlainName().IsMatch(name)) is { } odd
            ? new Fault($"expected names of small letters, digits and _, such as heat_loss, found {Wording.Quote(odd)}")
            : names.Distinct().Count() < names.Count ? new Fault("a name is repeated") : null;

    /// <summary>For those who have no command to give.</summary>
    /// <exception cref="InputException">The experiment has such terms.</exception>
    public static void Refuse(Experiment experiment)
    {
        if (experiment.CommandTerms.Count > 0)
        {
            throw new InputException("command_terms", $"{Refusal} {string.Join(", ", experiment.CommandTerms)}. "
                + "A command is never stored, so give it on the command line each time, also with --resume");
        }
    }

    /// <summary>Makes editors refuse an unknown objective, unless the experiment has command terms.</summary>
    public static void RestrictObjectives(JsonObject schema)
    {
        JsonArray names = [.. Catalog.Default.All<Term>().Select(term => (JsonNode)term.Name)];
        var objectives = new JsonObject { ["type"] = "object", ["propertyNames"] = new JsonObject { ["enum"] = names } };
        schema["if"] = new JsonObject { ["required"] = new JsonArray("command_terms") };
        schema["else"] = new JsonObject { ["properties"] = new JsonObject { ["objectives"] = objectives } };
    }

    private static IReadOnlyDictionary<string, double> Measure(Probe probe) =>
        probe.Settings.Command?.Invoke(probe.Simulation.Structure) ?? throw new InputException("command_terms", $"{Refusal} it");

    [GeneratedRegex(@"^[a-z][a-z0-9_]{0,63}\z")]
    private static partial Regex PlainName();
}
