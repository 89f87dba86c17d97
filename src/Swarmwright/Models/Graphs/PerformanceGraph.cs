namespace Swarmwright;

/// <summary>An edge of the performance graph, by node index. New nodes have the indices that they are about to get.</summary>
/// <param name="Performance">Its index in <see cref="PerformanceGraph.Performances"/>.</param>
internal readonly record struct Planned(int Source, int Target, int Performance);

/// <summary>One performance of one rule of one genotype.</summary>
/// <param name="Found">Its node's place in <see cref="StarRule.Found"/>, or -1; likewise <paramref name="Made"/>.</param>
internal sealed record Performance(int Type, int Rule, Clause Clause, int Found, int Made, EdgeAct Act)
{
    public Meaning Meaning { get; } = Clause.Relation.Meaning;
}

/// <summary>G_perf: the bodies of all rules whose heads match. Computing it changes no node.</summary>
internal sealed class PerformanceGraph
{
    private const int NodesPerChunk = 512;

    /// <summary>Nodes lie by birth, so a target is anywhere in memory. It is fetched this many edges early.</summary>
    private const int LookAhead = 12;

    private readonly GraphSwarm swarm;
    private readonly World world;
    private readonly PredicateGraph predicates;
    private readonly WorkerPool pool;
    private readonly (Matcher Head, int FirstPerformance, StarRule StarRule)[][] rules;

    /// <summary>A target below zero is the complement of a new node's number among those that the source makes.</summary>
    private readonly EdgeLists<(int Target, int Performance)> matched;
    private readonly Growable<Planned> edges = new();
    private readonly Growable<int> removed = new();
    private readonly Growable<Planned> waiting = new();

    /// <summary>By the first deed of each rule: how often it has matched in this graph, and in all that were executed.</summary>
    private readonly long[] matches, fired;

    public PerformanceGraph(GraphSwarm swarm)
    {
        (this.swarm, world, predicates, pool) = (swarm, swarm.World, swarm.Predicates, swarm.World.Pool);
        var performances = new List<Performance>();
        rules = [.. swarm.Program.Stars.Select(
            (stars, type) => stars.Select((star, rule) => Compile(type, rule, star)).ToArray())];
        Performances = [.. performances];
        (matches, fired) = (new long[performances.Count], new long[performances.Count]);
        matched = new EdgeLists<(int, int)>(pool.Threads, world.Scene.Limits.Edges);

        (Matcher, int, StarRule) Compile(int type, int rule, StarRule star)
        {
            performances.AddRange(star.Body.Select((clause, index) => new Performance(
                type,
                rule,
                clause,
                Array.IndexOf(star.Found, clause.Node),
                Array.IndexOf(star.Made, clause.Node),
                new ClauseCompiler(swarm, type).ActOf(star, index))));
            return (new Matcher(star, predicates.PredicateSets[type]), performances.Count - star.Body.Length, star);
        }
    }

    public Performance[] Performances { get; }

    public Span<Planned> Edges => edges.Span;

    /// <summary>How many new nodes it has.</summary>
    public int Births { get; private set; }

    /// <summary>Its new nodes, less those that it removes.</summary>
    public int Growth => Births - removed.SoFar.Distinct().Count();

    public long TimesFired(int type, int rule) => fired[rules[type][rule].FirstPerformance];

    public GraphEdge Describe(Planned edge) =>
        new(IdOf(edge.Source), IdOf(edge.Target),
            Performances[edge.Performance].Clause.Label, Performances[edge.Performance].Rule);

    /// <returns>The limit that forbids it, if one does. The graph is then empty.</returns>
    public Limit? Compute()
    {
        matched.Clear(swarm.Nodes.Count);
        pool.Run(MatchAll, swarm.Nodes.Count, NodesPerChunk);
        if (matched.IsOverLimit)
        {
            return Limit.Edges;
        }

        Array.Clear(matches);
        for (var node = 0; node < swarm.Nodes.Count; node++)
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
            keys[i] = (rank(Describe(edges[i]), world.Random, world.Step), i);
        }

        keys.AsSpan().Sort(edges.Span);
    }

    /// <summary>Whether its new nodes, less those that it removes, stay within the limit.</summary>
    public bool HasRoomForBirths() => Births <= int.MaxValue - world.Created
        && (long)world.Scene.Limits.Agents - world.AliveCount is var room && (Births <= room || Growth <= room);

    /// <summary>
    /// Performs the edges in their order, with two exceptions that no policy overrides: a node that is removed suffers nothing
    /// else, and what is done to a new node waits for its initializer.
    /// </summary>
    public void Execute()
    {
        for (var birth = 0; birth < Births; birth++)
        {
            swarm.List.Add(Agent.New(world.TakeId(), NodeState.Unborn, world.Step, default), default, default);
        }

        foreach (var node in removed.Span)
        {
            swarm.Remove(ref swarm.List.Agents[node]);
        }

        var firstNew = swarm.Nodes.Count - Births;
        var all = edges.Span;
        for (var at = 0; at < all.Length; at++)
        {
            var (edge, performance) = (all[at], Performances[all[at].Performance]);
            Prefetch.Of(ref swarm.Nodes[all[Math.Min(at + LookAhead, all.Length - 1)].Target]);
            if (edge.Target >= firstNew && performance.Meaning != Meaning.Initialize
                && swarm.Nodes[edge.Target].Type == NodeState.Unborn)
            {
                waiting.Add(edge);
            }
            else if (!swarm.HasRemoved || !swarm.List.Agents[edge.Target].IsGone)
            {
                performance.Act(edge.Source, edge.Target);
            }
        }

        foreach (var edge in waiting.Span)
        {
            Performances[edge.Performance].Act(edge.Source, edge.Target);
        }

        for (var performance = 0; performance < fired.Length; performance++)
        {
            fired[performance] += matches[performance];
        }
    }

    public void Clear()
    {
        Births = 0;
        edges.Truncate(0);
        removed.Truncate(0);
        waiting.Truncate(0);
    }

    private int IdOf(int node) => node < swarm.Nodes.Count ? swarm.Nodes[node].Id : world.Created + node - swarm.Nodes.Count;

    private void MatchAll(int worker, int from, int to)
    {
        using var writer = matched.WriterOf(worker);
        var limit = world.Scene.Limits.Edges;
        Span<int> bound = stackalloc int[GraphProgram.MaxFound];
        for (var node = from; node < to && !matched.IsOverLimit; node++)
        {
            var (start, made) = (writer.Edges.Count, 0);
            var links = predicates.LinksOf(node);
            foreach (var (head, firstPerformance, star)
                in swarm.List.Agents[node].Energy > 0 ? rules[swarm.Nodes[node].Type] : [])
            {
                if (head.Match(predicates.LoopsOf(node), links, bound))
                {
                    for (var at = firstPerformance;
                        at < firstPerformance + star.Body.Length && writer.Edges.Count - start <= limit; at++)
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
        var performance = Performances[at];
        if (performance.Found < 0 || bound[performance.Found] >= 0)
        {
            plan.Add((
                performance.Found >= 0 ? bound[performance.Found] : performance.Made >= 0 ? ~(made + performance.Made) : node, at));
            return;
        }

        foreach (ref readonly var link in links)
        {
            if (head.StandsFor(performance.Found, link, bound))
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
        var (firstChild, last) = (swarm.Nodes.Count + Births, -1);
        foreach (var (target, at) in matched[node])
        {
            edges.Add(new Planned(node, target >= 0 ? target : firstChild + ~target, at));
            var meaning = Performances[at].Meaning;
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
