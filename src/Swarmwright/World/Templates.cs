namespace Swarmwright;

/// <summary>The signals that stand. What a step places or removes is seen after <see cref="Commit"/>.</summary>
internal sealed class Templates
{
    private readonly Dictionary<int, Template> standing = [];
    private readonly PriorityQueue<int, (long LastStep, int Id)> expiries = new();
    private readonly Growable<int> removing = new();

    /// <summary>One index for each name that a rule looks for. The empty name holds them all.</summary>
    private readonly Dictionary<string, PointIndex> indices = [];
    private readonly int fromScene;
    private int nextId;
    private int committed;

    /// <param name="lasting">Those that the scene places.</param>
    public Templates(IReadOnlyList<Vector3> lasting)
    {
        foreach (var position in lasting)
        {
            standing[nextId++] = new Template(position, null, long.MaxValue);
        }

        fromScene = nextId;
        Commit(0);
    }

    public int Count => standing.Count;

    /// <summary>How many wait for their last step, some that were removed before it included.</summary>
    public int Expiring => expiries.Count;

    public IEnumerable<PointIndex> Indices => indices.Values;

    /// <summary>By agents; the scene's own are not counted.</summary>
    public int Placed => nextId - fromScene;

    /// <summary>How many of those placed were the nearest one seen by a rule that fired.</summary>
    public int Triggering { get; private set; }

    /// <summary>
    /// Makes templates of a name, or all for null, visible to agents with up to this sight. Only between steps.
    /// </summary>
    public void Index(string? name, float sight)
    {
        if (IndexOf(name ?? "")?.WidestSight != sight)
        {
            var index = indices[name ?? ""] = new PointIndex(sight);
            foreach (var id in standing.Keys.Where(id => name is null || standing[id].Name == name).Order())
            {
                index.Add(id, standing[id].Position);
            }
        }
    }

    public Saved Save() => new([.. standing], nextId);

    /// <summary>Replaces templates that are yet to be indexed.</summary>
    public void Restore(Saved saved)
    {
        standing.Clear();
        foreach (var (id, template) in saved.Standing)
        {
            standing[id] = template;
        }

        QueueStanding();
        committed = nextId = saved.NextId;
    }

    public void Place(Vector3 position, string? name, long lastStep)
    {
        expiries.Enqueue(nextId, (lastStep, nextId));
        standing[nextId++] = new Template(position, name, lastStep);
    }

    public void Remove(int id) => removing.Add(id);

    public void NoteTriggered(int id)
    {
        if (id >= fromScene && standing[id] is { HasTriggered: false } template)
        {
            standing[id] = template with { HasTriggered = true };
            Triggering++;
        }
    }

    public void Look(Percept percept, ref SightQuery query) => indices[percept.Name ?? ""].Look(ref query);

    public void Commit(int step)
    {
        for (; committed < nextId; committed++)
        {
            Show(committed);
        }

        while (expiries.TryPeek(out _, out var expiry) && expiry.LastStep <= step)
        {
            removing.Add(expiries.Dequeue());
        }

        foreach (var id in removing.Span)
        {
            if (standing.Remove(id, out var template))
            {
                IndexOf("")?.Remove(id, template.Position);
                IndexOf(template.Name)?.Remove(id, template.Position);
            }
        }

        removing.Truncate(0);

        // A template that a rule has removed would otherwise stay in the queue for all of its life.
        if (expiries.Count > 2 * standing.Count + 1024)
        {
            QueueStanding();
        }
    }

    private void QueueStanding()
    {
        expiries.Clear();
        expiries.EnqueueRange(standing.Select(entry => (entry.Key, (entry.Value.LastStep, entry.Key))));
    }

    private void Show(int id)
    {
        var template = standing[id];
        IndexOf("")?.Add(id, template.Position);
        IndexOf(template.Name)?.Add(id, template.Position);
    }

    private PointIndex? IndexOf(string? name) => name is null ? null : indices.GetValueOrDefault(name);

    public sealed record Saved(KeyValuePair<int, Template>[] Standing, int NextId);

    public readonly record struct Template(Vector3 Position, string? Name, long LastStep, bool HasTriggered = false);
}
