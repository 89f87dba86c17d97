namespace Swarmwright;

/// <param name="Elements">Those since removed included.</param>
internal readonly record struct Built(
    ArraySegment<TraceNode> Nodes, ArraySegment<Element> Elements, ArraySegment<(int Element, int Step)> Removals,
    ArraySegment<(int Node, int Step)> PieceRemovals)
{
    /// <inheritdoc cref="Structure.History"/>
    public TraceHistory? History => PieceRemovals.Count == 0 ? null : new(Nodes, PieceRemovals);

    /// <summary>
    /// In the order of building. The list is made when it is first read, since measures mostly want only agents.
    /// </summary>
    public IReadOnlyList<Element> Standing()
    {
        var (all, removals) = (Elements, Removals);
        return removals.Count == 0 ? all : new LazyList<Element>(all.Count - removals.Count, () =>
        {
            var gone = removals.Select(removal => removal.Element).ToHashSet();
            return [.. all.Where((_, index) => !gone.Contains(index))];
        });
    }

    /// <inheritdoc cref="Standing"/>
    public IReadOnlyList<(Element Element, int RemovedAt)> Removed()
    {
        var (all, removals) = (Elements, Removals);
        return removals.Count == 0 ? [] : new LazyList<(Element, int)>(
            removals.Count, () => [.. removals.Order().Select(removal => (all[removal.Element], removal.Step))]);
    }
}

/// <summary>The traces and elements so far. What a step builds or removes is seen after <see cref="Commit"/>.</summary>
internal sealed class Construction
{
    private readonly Growable<Element> elements = new();
    private readonly Growable<int> removedAt = new();
    private readonly Growable<(int Element, int Step)> removals = new();
    private readonly Growable<(int Node, int Step)> pieceRemovals = new();
    private readonly HashSet<int> removedPieces = [];

    /// <summary>By kind; null where no rule looks for that kind.</summary>
    private readonly PointIndex?[] indices = new PointIndex?[Enum.GetValues<ElementKind>().Length];
    private int committed;
    private int removalsCommitted;

    public IEnumerable<PointIndex> Indices => indices.OfType<PointIndex>();

    /// <summary>How many elements have been put into an index, counted again each time that one was made anew.</summary>
    public long ElementsIndexed { get; private set; }

    public Growable<TraceNode> Nodes { get; } = new();

    /// <summary>Those since removed included.</summary>
    public int TracePieces { get; private set; }

    public int PiecesRemoved => pieceRemovals.Count;

    /// <summary>Those since removed included.</summary>
    public int ElementsBuilt => elements.Count;

    public int ElementsRemoved => removals.Count;

    /// <summary>All that has happened so far. It costs nothing to take, and later steps do not change it.</summary>
    public Built SoFar => new(Nodes.SoFar, elements.SoFar, removals.SoFar, pieceRemovals.SoFar);

    /// <param name="index">Among all that were ever built.</param>
    public ref readonly Element ElementAt(int index) => ref elements[index];

    /// <summary>Makes elements of a kind visible to agents with up to this sight. Only between steps.</summary>
    public void Index(ElementKind kind, float sight)
    {
        if (indices[(int)kind]?.WidestSight != sight)
        {
            indices[(int)kind] = new PointIndex(sight);
            for (var element = 0; element < committed; element++)
            {
                if (elements[element].Kind == kind)
                {
                    Show(element);
                }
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

        foreach (var (node, step) in built.PieceRemovals)
        {
            RemovePiece(node, step);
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

    public bool IsRemoved(int element) => removedAt[element] != 0;

    /// <summary>Removes the piece of trace that a node ends. The node stays for the pieces that start from it.</summary>
    public void RemovePiece(int node, int step)
    {
        if (removedPieces.Add(node))
        {
            pieceRemovals.Add((node, step));
        }
    }

    public bool IsPieceRemoved(int node) => removedPieces.Contains(node);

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
            if (element < committed)
            {
                indices[(int)elements[element].Kind]?.Remove(element, elements[element].Position);
            }
        }

        removalsCommitted = removals.Count;
        for (; committed < elements.Count; committed++)
        {
            Show(committed);
        }
    }

    private void Show(int element)
    {
        if (removedAt[element] == 0 && indices[(int)elements[element].Kind] is { } index)
        {
            index.Add(element, elements[element].Position);
            ElementsIndexed++;
        }
    }
}
