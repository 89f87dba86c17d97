using System.Diagnostics;

namespace Swarmwright.Studio;

/// <summary>A new garden: a copy of an example, the garden in a scene, or with neither an empty one.</summary>
/// <param name="Views">The page's named views, as JSON.</param>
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
        var scene = text is null ? Bare : ReadGarden(wanted.Name, text);
        var (id, yaml) =
            (Guid.NewGuid().ToString(), (scene with { Seed = scene.Seed ?? Random.Shared.Next(1, 1_000_000_000) }).ToYaml());
        var clock = new GardenClock(scene.Steps, scene.Steps, IsPlaying: true);
        store.Add(id, new SavedGarden(Requests.CheckedName(wanted.Name, "garden"), yaml, clock, wanted.Views), wanted.Example);
        return id;
    }

    /// <summary>Changes the stored garden, and brings the open one into line.</summary>
    /// <param name="newScene">The scene that <paramref name="write"/> stores, if any. The garden then regrows from it.</param>
    public ChangeResult Change(string id, string? newScene, Func<ChangeResult> write)
    {
        var scene = newScene is null ? null : ReadGarden("The garden", newScene);
        lock (open)
        {
            if (scene is not null)
            {
                Close(id);
            }

            var result = write();
            if (result.IsSaved && scene is not null)
            {
                store.SaveClock(id, new GardenClock(scene.Steps, scene.Steps, IsPlaying: true));
            }

            open.GetValueOrDefault(id)?.Relabel(new GardenLabel(result.State.Fields["name"], result.State.Fields["views"]));
            return result;
        }
    }

    /// <summary>Closes it, and keeps it closed while <paramref name="remove"/> takes it out of the store.</summary>
    public void Remove(string id, Action remove)
    {
        lock (open)
        {
            Close(id);
            remove();
        }
    }

    private Scene ReadGarden(string name, string text) => uploads.SourceOf(text).ReadScene() is { Garden: not null } scene
        ? scene
        : throw new InputException(name, "this scene is no garden; plant it in one");

    private void Close(string id)
    {
        open.Remove(id, out var session);
        session?.Dispose();
    }
}
