using System.Diagnostics;

namespace Swarmwright.Studio;

/// <summary>
/// An open garden. It grows while a page shows it, and never waits for a page. Reads and changes run under a lock, between two
/// steps. A change is stored before the lock is released, and so before any page hears of it.
/// </summary>
internal sealed class GardenSession : IDisposable
{
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(15), BetweenSaves = TimeSpan.FromSeconds(2);

    private readonly SemaphoreSlim turn = new(1);
    private readonly string id;
    private readonly GardenStore store;
    private readonly List<GardenFeed> feeds = [];
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private GardenClock savedClock;
    private bool isClosed;
    private int seedsSaved;
    private string? hash;

    /// <summary>A garden that was just opened regrows to this step as fast as it can. Afterwards it is 0.</summary>
    private int regrowsTo;

    public GardenSession(string id, SavedGarden saved, Scene scene, GardenStore store)
    {
        (this.id, this.store, savedClock) = (id, store, saved.Clock);
        (Label, IsPlaying, regrowsTo) = (new GardenLabel(saved.Name, saved.Views), saved.Clock.IsPlaying, saved.Clock.Step);
        Gardener = new Gardener(GrowthLimit.Bounded(scene) with { Steps = saved.Clock.Reached }, threads: 0);
    }

    public Gardener Gardener { get; }

    public GardenLabel Label { get; private set; }

    public bool IsPlaying { get; set; }

    /// <summary>Steps per second.</summary>
    public int Speed { get; set; } = 60;

    /// <summary>How often it was changed since it was opened. A page tells by it whether a packet shows its change.</summary>
    public int Edits { get; private set; }

    public bool IsRegrowing => Gardener.Step < regrowsTo && Stopped is null;

    public bool IsMoving => IsRegrowing || (IsPlaying && !Gardener.IsAtRest && Stopped is null);

    /// <summary>Why it cannot grow any further, if so.</summary>
    public string? Stopped => Gardener.Model switch
    {
        { LimitReached: { } limit } => $"The garden has reached its limit on {Wording.SnakeCase(limit.ToString())}.",
        { Census: var census } when census.Alive > GrowthLimit.Full.Agents || census.EverBuilt > GrowthLimit.Full.Parts =>
            "The garden is as large as the studio can show.",
        _ => Failure,
    };

    /// <summary>Null while it moves: hashing takes longer than a step.</summary>
    public string? Hash => IsMoving ? null : hash ??= Gardener.Structure.Hash;

    /// <summary>Ends at the next change.</summary>
    public Task Changed => changed.Task;

    public long LastUsed { get; private set; } = Stopwatch.GetTimestamp();

    /// <summary>From the first watcher until <see cref="GrowAsync"/> has seen the last one leave.</summary>
    public bool IsWatched { get; private set; }

    private string? Failure { get; set; }

    private GardenClock Clock => new(Math.Max(Gardener.Step, regrowsTo), Gardener.Reached, IsPlaying);

    public async Task<T> ReadAsync<T>(Func<T> read)
    {
        await turn.WaitAsync();
        try
        {
            LastUsed = Stopwatch.GetTimestamp();
            return isClosed ? throw Requests.NotInStore("garden") : read();
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Reads it at the step that it was left at, though it may still be on its way there.</summary>
    public Task<T> ReadRegrownAsync<T>(Func<T> read) => ReadAsync(() =>
    {
        while (IsRegrowing)
        {
            Gardener.Grow();
            hash = null;
        }

        regrowsTo = 0;
        return read();
    });

    /// <param name="isOfTimeOnly">It changes the step or the pace, and none of the actions.</param>
    public Task ChangeAsync(Action change, bool isOfTimeOnly = false) => ReadRegrownAsync(() =>
    {
        var model = Gardener.Model;
        try
        {
            change();
        }
        finally
        {
            (hash, Failure, Edits) = (null, null, Edits + 1);
            if (Gardener.Model != model)
            {
                feeds.ForEach(feed => feed.NoteRewind(Gardener.Model));
                seedsSaved = Math.Min(seedsSaved, Gardener.Model.PlantRegistry.Versions.Count);
            }

            Announce();
        }

        if (!isOfTimeOnly)
        {
            store.SaveScene(id, Gardener.Scene.ToYaml(), savedClock = Clock);
        }

        return SaveProgress();
    });

    public Task AttachAsync(GardenFeed feed) => ReadAsync(() =>
    {
        feeds.Add(feed);
        _ = IsWatched ? null : Task.Run(GrowAsync);
        return IsWatched = true;
    });

    public Task DetachAsync(GardenFeed feed) => ReadAsync(() =>
    {
        feeds.Remove(feed);
        Announce();
        return SaveProgress();
    });

    /// <summary>Tells the pages of a name and views that are already in the store.</summary>
    public void Relabel(GardenLabel label)
    {
        turn.Wait();
        Label = label;
        Announce();
        turn.Release();
    }

    /// <summary>After this, nothing is written, and whoever still holds it is told that it is gone.</summary>
    public void Dispose()
    {
        turn.Wait();
        isClosed = true;
        Announce();
        turn.Release();
    }

    private void Announce() =>
        Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <summary>Stores the step, and puts new genomes into the seed bank.</summary>
    private bool SaveProgress()
    {
        var versions = Gardener.Model.PlantRegistry.Versions;
        if (seedsSaved < versions.Count)
        {
            store.AddSeeds([.. versions.Skip(seedsSaved).Select(plant => Plantings.SeedOf(plant, Label.Name))]);
            seedsSaved = versions.Count;
        }

        if (Clock != savedClock)
        {
            store.SaveClock(id, savedClock = Clock);
        }

        return true;
    }

    private async Task GrowAsync()
    {
        var (last, lastSave, owed) = (Stopwatch.GetTimestamp(), Stopwatch.GetTimestamp(), 0.0);
        try
        {
            while (await ReadAsync(TakeTurn) is { } pause)
            {
                await pause;
            }
        }
        catch (BadHttpRequestException)
        {
            // It was closed.
        }

        // Gives what to wait for before the next turn, or null when the last watcher has left.
        Task? TakeTurn()
        {
            IsWatched = feeds.Count > 0;
            if (!IsWatched || !IsMoving)
            {
                (last, owed) = (0, 0);
                return IsWatched ? Changed : null;
            }

            var (start, before) = (Stopwatch.GetTimestamp(), Gardener.Step);
            owed = last == 0 ? 1 : Math.Min(owed + Stopwatch.GetElapsedTime(last, start).TotalSeconds * Speed, 1 + Speed / 4.0);
            last = start;
            try
            {
                for (; IsMoving && (owed >= 1 || IsRegrowing) && Stopwatch.GetElapsedTime(start) < LongestTurn;
                    owed = Math.Max(owed - 1, 0))
                {
                    Gardener.Grow();
                }

                if (!IsMoving || Stopwatch.GetElapsedTime(lastSave) > BetweenSaves)
                {
                    lastSave = start;
                    SaveProgress();
                }
            }
            catch (Exception error)
            {
                Failure = Guards.Explain(error);
            }

            if (Gardener.Step != before || !IsMoving)
            {
                hash = null;
                Announce();
            }

            return owed >= 1 || IsRegrowing ? Task.CompletedTask : Task.Delay(8);
        }
    }
}
