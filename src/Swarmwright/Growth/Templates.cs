namespace Swarmwright;

/// <summary>The signals that stand. What a step places or removes is seen after <see cref="Commit"/>.</summary>
internal sealed class Templates
{
    private readonly Dictionary<int, Template> standing = [];
    private readonly PriorityQueue<int, (long LastStep, int Id)> expiries = new();
    private readonly Growable<int> removing = new();

    /// <summary>One index for each name that a rule looks for. The empty name holds them all.</summary>
    private readonly Dictionary<string, PointIndex?> indices = [];
    private readonly int fromScene;
    private int nextId;
    private int committed;

    public Templates(Scene scene)
    {
        foreach (var percept in scene.Agents.SelectMany(type => type.Rules).SelectMany(rule => rule.Percepts).Distinct())
        {
            if (percept.Kind == PerceptKind.Template)
            {
                indices[percept.Name ?? ""] = Perception.IndexFor(scene, other => other == percept);
            }
        }

        foreach (var position in scene.Templates)
        {
            standing[nextId++] = new Template(position, null, false);
        }

        fromScene = nextId;
        Commit(0);
    }

    public int Count => standing.Count;

    /// <summary>By agents; the scene's own are not counted.</summary>
    public int Placed => nextId - fromScene;

    /// <summary>How many of those placed were the nearest one seen by a rule that fired.</summary>
    public int Triggering { get; private set; }

    public void Place(Vector3 position, string? name, long lastStep)
    {
        expiries.Enqueue(nextId, (lastStep, nextId));
        standing[nextId++] = new Template(position, name, false);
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

    public void Look(Percept percept, ref Search search) => indices[percept.Name ?? ""]!.Look(ref search);

    public void Commit(int step)
    {
        for (; committed < nextId; committed++)
        {
            var (position, name, _) = standing[committed];
            IndexOf("")?.Add(committed, position);
            IndexOf(name)?.Add(committed, position);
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
    }

    private PointIndex? IndexOf(string? name) => name is null ? null : indices.GetValueOrDefault(name);

    private readonly record struct Template(Vector3 Position, string? Name, bool HasTriggered);
}
