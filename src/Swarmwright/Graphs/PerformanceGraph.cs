namespace Swarmwright;

/// <summary>An edge of the performance graph, by node index. New nodes have the indices that they are about to get.</summary>
/// <param name="Deed">Its index in <see cref="PerformanceGraph.Deeds"/>.</param>
internal readonly record struct Planned(int Source, int Target, int Deed);

/// <summary>One performance of one rule of one genotype.</summary>
/// <param name="Found">Its node's place in <see cref="Star.Found"/>, or -1; likewise <paramref name="Made"/>.</param>
internal sealed record Deed(int Type, int Rule, Clause Clause, int Found, int Made, EdgeAct Act)
{
    public Meaning Meaning { get; } = Clause.Relation.Meaning;
}

/// <summary>G_perf: the bodies of all rules whose heads match. Computing it changes no node.</summary>
internal sealed class PerformanceGraph
{
    private const int NodesPerChunk = 512;

    /// <summary>Nodes lie by birth, so a target is anywhere in memory. It is fetched this many edges early.</summary>
    private const int LookAhead = 12;

    private readonly GraphWorld world;
    private readonly PredicateGraph predicates;
    private readonly Gang gang;
    private readonly (Matcher Head, int FirstDeed, Star Star)[][] rules;

    /// <summary>A target below zero is the complement of a new node's number among those that the source makes.</summary>
    private readonly EdgeLists<(int Target, int Deed)> matched;
    private readonly Growable<Planned> edges = new();
    private readonly Growable<int> removed = new();
    private readonly Growable<Planned> waiting = new();

    /// <summary>By the first deed of each rule: how often it has matched in this graph, and in all that were executed.</summary>
    private readonly long[] matches, fired;

    public PerformanceGraph(GraphWorld world, PredicateGraph predicates, Gang gang)
    {
        (this.world, this.predicates, this.gang) = (world, predicates, gang);
        var deeds = new List<Deed>();
        rules = [.. world.Program.Stars.Select(
            (stars, type) => stars.Select((star, rule) => Compile(type, rule, star)).ToArray())];
        Deeds = [.. deeds];
        (matches, fired) = (new long[deeds.Count], new long[deeds.Count]);
        matched = new EdgeLists<(int, int)>(gang.Threads, world.Scene.Limits.Edges);

        (Matcher, int, Star) Compile(int type, int rule, Star star)
        {
            deeds.AddRange(star.Body.Select(clause => new Deed(
                type,
                rule,
                clause,
                Array.IndexOf(star.Found, clause.Node),
                Array.IndexOf(star.Made, clause.Node),
                ClauseCompiler.ActOf(clause, world))));
            return (new Matcher(star, predicates.Questions[type]), deeds.Count - star.Body.Length, star);
        }
    }

    public Deed[] Deeds { get; }

    public Span<Planned> Edges => edges.Span;

    /// <summary>How many new nodes it has.</summary>
    public int Births { get; private set; }

    public long TimesFired(int type, int rule) => fired[rules[type][rule].FirstDeed];

    public GraphEdge Describe(Planned edge) =>
        new(IdOf(edge.Source), IdOf(edge.Target), Deeds[edge.Deed].Clause.Label, Deeds[edge.Deed].Rule);

    /// <returns>The limit that forbids it, if one does. The graph is then empty.</returns>
    public Limit? Compute()
    {
        matched.Clear(world.Nodes.Count);
        gang.Run(MatchAll, world.Nodes.Count, NodesPerChunk);
        if (matched.IsOverLimit)
        {
            return Limit.Edges;
        }

        Array.Clear(matches);
        for (var node = 0; node < world.Nodes.Count; node++)
        {
            Gather(node);
        }

        return null;
    }

    public void Order(OrderPolicy policy)
    {
        if (policy.Rank is not { } rank)
        {
            return;
        }

        var keys = new (double Rank, int Place)[edges.Count];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = (rank(Describe(edges[i]), world.Draws, world.Step), i);
        }

        keys.AsSpan().Sort(edges.Span);
    }

    /// <summary>Whether its new nodes, less those that it removes, stay within the limit.</summary>
    public bool HasRoomForBirths() => Births <= int.MaxValue - world.Created
        && (long)world.Nodes.Count + Births - world.Scene.Limits.Agents is var excess
        && (excess <= 0 || excess <= removed.SoFar.Distinct().Count());

    /// <summary>
    /// Performs the edges in their order, with two exceptions that no policy overrides: a node that is removed suffers nothing
    /// else, and what is done to a new node waits for its initializer.
    /// </summary>
    public void Execute()
    {
        for (var birth = 0; birth < Births; birth++)
        {
            world.AddUnborn();
        }

        foreach (var node in removed.Span)
        {
            world.Remove(node);
        }

        var (firstNew, anyRemoved) = (world.Nodes.Count - Births, removed.Count > 0);
        var all = edges.Span;
        for (var at = 0; at < all.Length; at++)
        {
            var (edge, deed) = (all[at], Deeds[all[at].Deed]);
            Prefetch.Of(ref world.Nodes[all[Math.Min(at + LookAhead, all.Length - 1)].Target]);
            if (edge.Target >= firstNew && deed.Meaning != Meaning.Initialize
                && world.Nodes[edge.Target].Type == GraphWorld.Unborn)
            {
                waiting.Add(edge);
            }
            else if (!anyRemoved || !world.Lives[edge.Target].IsRemoved)
            {
                deed.Act(edge.Source, edge.Target);
            }
        }

        foreach (var edge in waiting.Span)
        {
            Deeds[edge.Deed].Act(edge.Source, edge.Target);
        }

        for (var deed = 0; deed < fired.Length; deed++)
        {
            fired[deed] += matches[deed];
        }

        Births = 0;
        edges.Truncate(0);
        removed.Truncate(0);
        waiting.Truncate(0);
    }

    private int IdOf(int node) => node < world.Nodes.Count ? world.Nodes[node].Id : world.Created + node - world.Nodes.Count;

    private void MatchAll(int worker, int from, int to)
    {
        using var writer = matched.WriterOf(worker);
        var limit = world.Scene.Limits.Edges;
        Span<int> bound = stackalloc int[GraphProgram.MaxFound];
        for (var node = from; node < to && !matched.IsOverLimit; node++)
        {
            var (start, made) = (writer.Edges.Count, 0);
            var links = predicates.LinksOf(node);
            foreach (var (head, firstDeed, star) in world.Lives[node].Energy > 0 ? rules[world.Nodes[node].Type] : [])
            {
                if (head.Match(predicates.LoopsOf(node), links, bound))
                {
                    for (var at = firstDeed; at < firstDeed + star.Body.Length && writer.Edges.Count - start <= limit; at++)
                    {
                        Plan(at, node, made, head, links, bound, writer.Edges);
                    }

                    made += star.Made.Length;
                }
            }

            writer.Close(node, start, writer.Edges.Count - start);
        }
    }

    private void Plan(
        int at, int node, int made, Matcher head, ReadOnlySpan<Link> links, ReadOnlySpan<int> bound, Growable<(int, int)> plan)
    {
        var deed = Deeds[at];
        if (deed.Found < 0 || bound[deed.Found] >= 0)
        {
            plan.Add((deed.Found >= 0 ? bound[deed.Found] : deed.Made >= 0 ? ~(made + deed.Made) : node, at));
            return;
        }

        foreach (ref readonly var link in links)
        {
            if (head.StandsFor(deed.Found, link, bound))
            {
                plan.Add((link.Target, at));
            }
        }
    }

    /// <summary>
    /// New nodes are numbered here, by their makers' birth, so that neither threads nor the policy decide an id.
    /// </summary>
    private void Gather(int node)
    {
        var (firstChild, last) = (world.Nodes.Count + Births, -1);
        foreach (var (target, at) in matched[node])
        {
            edges.Add(new Planned(node, target >= 0 ? target : firstChild + ~target, at));
            var meaning = Deeds[at].Meaning;
            Births += meaning == Meaning.Initialize ? 1 : 0;
            if (meaning == Meaning.Remove)
            {
                removed.Add(target);
            }

            if (at != last)
            {
                matches[last = at]++;
            }
        }
    }
}
