using Swarmwright.Formats;
using Swarmwright.Storage;

namespace Swarmwright.Cli;

/// <summary>What <c>evolve --from</c> names.</summary>
internal static class Founders
{
    /// <summary>Tries <paramref name="origin"/> as a run's name, then as <c>RUN:ID</c>, then as a scene.</summary>
    /// <remarks>It warns of what the experiment's genome will change.</remarks>
    public static IReadOnlyList<Proposal> Find(Store store, string origin, Experiment experiment)
    {
        if (FindStored(store, origin) is { } stored)
        {
            Warn(Adoption.NotesOnBred(experiment, stored.Select(founder => founder.Scene)));
            return stored;
        }

        var source = Path.Exists(origin) || Examples.Find(origin) is not null
            ? Source.Open(origin)
            : throw new InputException($"--from {Wording.Quote(origin)}", "no run, scene file or example has this name");
        var scene = source.ReadScene();
        Terminal.Warn(source.MeshNotes);
        Warn(Adoption.Of(experiment, scene).Notes);
        return [new Proposal(scene, $"from {source.Name}")];

        void Warn(IEnumerable<string> notes) =>
            Terminal.Warn(notes.Select(note => $"--from {Wording.Quote(origin)}: {note}"));
    }

    private static IReadOnlyList<Proposal>? FindStored(Store store, string origin)
    {
        if (store.FindRun(origin) is null)
        {
            return SceneArgument.FindDesign(store, origin) is var (owner, design) ? owner.AsFounders([design]) : null;
        }

        var run = StoredRun.Open(store, origin);
        return run.AsFounders(run.Evolution.Designs.DefaultIfEmpty(run.GetDesign(null)));
    }
}
