namespace Swarmwright;

/// <summary>The traces and elements so far. What a step builds or removes is seen after <see cref="Commit"/>.</summary>
internal sealed class Construction
{
    private readonly Growable<Element> elements = new();
    private readonly Growable<int> removedAt = new();
    private readonly Growable<int> removing = new();

    /// <summary>By kind; null where no rule looks for that kind.</summary>
    private readonly PointIndex?[] indices;
    private int committed;

    public Construction(Scene scene) => indices =
    [
        .. Enum.GetValues<ElementKind>().Select(kind => Perception.IndexFor(scene, percept => percept.IsElement && percept.Matches(kind))),
    ];

    public Growable<TraceNode> Nodes { get; } = new();

    public int TracePieces { get; private set; }

    /// <summary>Those since removed included.</summary>
    public int ElementsBuilt => elements.Count;

    public int ElementsRemoved { get; private set; }

    public int AddNode(in TraceNode node)
    {
        TracePieces += node.Parent >= 0 ? 1 : 0;
        return Nodes.Add(node);
    }

    public void Add(in Element element)
    {
        elements.Add(element);
        removedAt.Add(0);
    }

    /// <summary>Several agents may remove one element in the same step, since they all still see it.</summary>
    public void Remove(int element, int step)
    {
        if (removedAt[element] == 0)
        {
            removedAt[element] = step;
            removing.Add(element);
            ElementsRemoved++;
        }
    }

    public void Look(Percept percept, ref Search search)
    {
        for (var kind = 0; kind < indices.Length; kind++)
        {
            if (percept.Matches((ElementKind)kind))
            {
                indices[kind]!.Look(ref search);
            }
        }
    }

    public void Commit()
    {
        foreach (var element in removing.Span)
        {
            indices[(int)elements[element].Kind]!.Remove(element, elements[element].Position);
        }

        removing.Truncate(0);
        for (; committed < elements.Count; committed++)
        {
            indices[(int)elements[committed].Kind]?.Add(committed, elements[committed].Position);
        }
    }

    public IReadOnlyList<Element> Standing() =>
        ElementsRemoved == 0 ? elements.SoFar : elements.SoFar.Where((_, index) => removedAt[index] == 0).ToArray();

    public (Element Element, int RemovedAt)[] Removed() =>
        ElementsRemoved == 0 ? [] : [.. elements.SoFar.Zip(removedAt.SoFar).Where(entry => entry.Second > 0)];
}
