using System.Diagnostics;

namespace Swarmwright.Studio;

/// <summary>A new garden: a copy of an example, the garden in a scene, or with neither an empty one.</summary>
/// <param name="Views">The named views of a deleted garden that is being brought back.</param>
internal sealed record NewGarden(string Name, string? Example = null, string? Scene = null, string Views = "[]");

/// <summary>
/// The gardens of the store, and those of them that are open. All tabs that show a garden share one <see cref="GardenSession"/>.
/// </summary>
internal sealed class OpenGardens(GardenStore store, Uploads uploads)
{
    private static readonly TimeSpan KeptOpen = TimeSpan.FromMinutes(2);

    private static readonly Scene Bare =
        new() { Steps = 0, Site = [new SiteShape { Ground = 0 }], Garden = new(), Picture = new() { Elevation = 18 } };

    private readonly Dictionary<string, GardenSession> open = [];

    public GardenSession Open(string id)
    {
        lock (open)
        {
            open.Where(entry =>
                entry.Key != id && !entry.Value.IsWatched && Stopwatch.GetElapsedTime(entry.Value.LastUsed) > KeptOpen)
                .Select(entry => entry.Key).ToList().ForEach(Close);
            if (!open.TryGetValue(id, out var session))
            {
                var saved = store.Find(id) ?? throw Requests.NotInStore("garden");
                open[id] = session = new GardenSession(id, saved, uploads.SourceOf(saved.Scene).ReadScene(), store);
            }

            return session;
        }
    }

    /// <returns>Its id.</returns>
    public string Create(NewGarden wanted)
    {
        if (wanted.Example is not null && store.FindUntouched(wanted.Example) is { } untouched)
        {
            return untouched;
        }

        var text = wanted.Example is null ? wanted.Scene : ExampleScene.TextOf(wanted.Example);
        var scene = text is null ? Bare : uploads.SourceOf(text).ReadScene();
        if (scene.Garden is null)
        {
            throw new InputException(wanted.Name, "this scene is no garden; plant it in one");
        }

        var (id, yaml) =
            (Guid.NewGuid().ToString(), (scene with { Seed = scene.Seed ?? Random.Shared.Next(1, 1_000_000_000) }).ToYaml());
        var clock = new GardenClock(scene.Steps, scene.Steps, IsPlaying: true);
        store.Save(id, new SavedGarden(Requests.CheckedName(wanted.Name, "garden"), yaml, clock, wanted.Views), wanted.Example);
        return id;
    }

    public void Delete(string id)
    {
        lock (open)
        {
            Close(id);
            store.Delete(id);
        }
    }

    private void Close(string id)
    {
        open.Remove(id, out var session);
        session?.Dispose();
    }
}
