namespace Swarmwright;

/// <param name="Elements">Those since removed included.</param>
internal readonly record struct Built(
    ArraySegment<TraceNode> Nodes, ArraySegment<Element> Elements, ArraySegment<(int Element, int Step)> Removals);

/// <summary>The traces and elements so far. What a step builds or removes is seen after <see cref="Commit"/>.</summary>
internal sealed class Construction
{
    private readonly Growable<Element> elements = new();
    private readonly Growable<int> removedAt = new();
    private readonly Growable<(int Element, int Step)> removals = new();

    /// <summary>By kind; null where no rule looks for that kind.</summary>
    private PointIndex?[] indices = [];
    private int committed;
    private int removalsCommitted;

    public Construction(Scene scene) => Index(scene);

    public Growable<TraceNode> Nodes { get; } = new();

    public int TracePieces { get; private set; }

    /// <summary>Those since removed included.</summary>
    public int ElementsBuilt => elements.Count;

    public int ElementsRemoved => removals.Count;

    /// <summary>All that has happened so far. It costs nothing to take, and later steps do not change it.</summary>
    public Built SoFar => new(Nodes.SoFar, elements.SoFar, removals.SoFar);

    /// <summary>Makes what stands visible to the rules of this scene. Only between steps.</summary>
    public void Index(Scene scene)
    {
        indices =
        [
            .. Enum.GetValues<ElementKind>()
                .Select(kind => Perception.IndexFor(scene, percept => percept.IsElement && percept.Matches(kind))),
        ];
        for (var element = 0; element < committed; element++)
        {
            if (removedAt[element] == 0)
            {
                indices[(int)elements[element].Kind]?.Add(element, elements[element].Position);
            }
        }
    }

    /// <summary>Fills an empty construction, which is yet to be indexed.</summary>
    public void Restore(Built built)
    {
        Nodes.AddRange(built.Nodes);
        TracePieces = built.Nodes.Count(node => node.Parent >= 0);
        elements.AddRange(built.Elements);
        removedAt.AddRange(new int[elements.Count]);
        foreach (var (element, step) in built.Removals)
        {
            Remove(element, step);
        }

        (committed, removalsCommitted) = (elements.Count, removals.Count);
    }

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
            removals.Add((element, step));
        }
    }

    public void Look(Percept percept, ref SightQuery query)
    {
        for (var kind = 0; kind < indices.Length; kind++)
        {
            if (percept.Matches((ElementKind)kind))
            {
                indices[kind]!.Look(ref query);
            }
        }
    }

    public void Commit()
    {
        foreach (var (element, _) in removals.Span[removalsCommitted..])
        {
            indices[(int)elements[element].Kind]?.Remove(element, elements[element].Position);
        }

        removalsCommitted = removals.Count;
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
