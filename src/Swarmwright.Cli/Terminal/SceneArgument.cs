using System.Globalization;
using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>What a user types where a command takes a scene: a file, an example, or a stored design as <c>RUN:ID</c>.</summary>
internal static class SceneArgument
{
    /// <param name="storePlace">Null for the default store. It is opened only for <c>RUN:ID</c>.</param>
    /// <returns>For a stored design, also the experiment that it was scored under.</returns>
    public static (Source Source, Experiment? Experiment) Open(string given, string? storePlace)
    {
        if (!NamesDesign(given, out _, out _))
        {
            return (Source.Open(given), null);
        }

        using var store = Store.Open(storePlace, MeshFile.Import, create: false);
        var (run, design) = FindDesign(store, given)!.Value;
        return (run.SourceOf(design), run.ExperimentOf(design));
    }

    /// <returns>Null if the text is not of the form <c>RUN:ID</c>, or a file has that name.</returns>
    /// <exception cref="InputException">There is no such run or design.</exception>
    public static (StoredRun Run, Design Design)? FindDesign(Store store, string given)
    {
        if (!NamesDesign(given, out var name, out var id))
        {
            return null;
        }

        try
        {
            store.GetRun(name);
        }
        catch (InputException error)
        {
            throw new InputException(Wording.Quote(given), $"no such file, and as for {error.Place}, {error.Cause}", error);
        }

        var run = StoredRun.Open(store, name);
        return (run, run.GetDesign(id));
    }

    /// <summary>
    /// A file comes first, as it does before an example. A path such as <c>C:\scenes\5</c> has no id after its colon.
    /// </summary>
    /// <param name="id">Null for <c>RUN:best</c>.</param>
    private static bool NamesDesign(string given, out string run, out int? id)
    {
        var colon = given.LastIndexOf(':');
        (run, var rest) = (given[..Math.Max(colon, 0)], given[(colon + 1)..]);
        id = int.TryParse(rest, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
        return colon > 0 && (id is not null || rest.Equals("best", StringComparison.OrdinalIgnoreCase))
            && !File.Exists(given) && !File.Exists($"{given}.yaml");
    }
}
