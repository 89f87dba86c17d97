namespace Swarmwright;

/// <summary>
/// The agents of a garden, whichever swarm moves them. All swarm grammars fly as one flock. Each version of a graph grammar is a
/// swarm of its own, so its nodes have relations only to one another.
/// </summary>
internal sealed class GardenAgents(World world)
{
    private readonly GrammarSwarm flock = new(world);
    private readonly List<GraphSwarm> graphs = [];
    private readonly List<RuledSwarm> swarmOfType = [];
    private int graphEdits;

    public IReadOnlyList<GraphSwarm> Graphs => graphs;

    /// <summary>The agents of the swarm grammars.</summary>
    public Population Population => flock.Population;

    /// <summary>
    /// Later steps and edits do not change it. Until <see cref="DormantEdits"/> changes, they only add to the list.
    /// </summary>
    public ArraySegment<AgentRecord> Dormant =>
        graphs.Count == 0 ? Population.Dormant : Nodes(active: false).Concat(Population.Dormant).ToArray();

    public int DormantEdits => Population.DormantEdits + graphEdits;

    /// <summary>Takes in the types and rules of a plant, between steps. It has no agents yet.</summary>
    public GrammarInstance Add(Scene genome)
    {
        var graph = genome.Graph is null ? null : new GraphSwarm(world, genome);
        graphs.AddRange(graph is null ? [] : [graph]);
        swarmOfType.AddRange(Enumerable.Repeat((RuledSwarm?)graph ?? flock, genome.Agents.Count));
        return graph?.Grammar ?? flock.Add(genome);
    }

    public RuledSwarm SwarmOf(int type) => swarmOfType[type];

    public Sensed Advance()
    {
        graphEdits += graphs.Exists(graph => graph.AliveCount > graph.DormantCount) ? 1 : 0;
        return world.Advance();
    }

    /// <inheritdoc cref="GrammarSwarm.Wake"/>
    public void Wake() => flock.Wake();

    public Growable<AgentRecord> CopyActive()
    {
        var records = Population.CopyActive();
        records.AddRange([.. Nodes(active: true)]);
        return records;
    }

    /// <summary>
    /// Between steps, lets agents be changed, added with <see cref="World.TakeId"/>, or dropped by marking them as gone.
    /// </summary>
    /// <param name="withDormant">Without it, the edit may still be given some dormant agents.</param>
    public void Edit(bool withDormant, Action<Growable<AgentRecord>> edit)
    {
        var records = CopyActive();
        records.AddRange([.. Nodes(active: false)]);
        records.AddRange(withDormant ? Population.Dormant : []);
        edit(records);
        if (withDormant)
        {
            Population.ClearDormant();
        }

        Replace(records.SoFar, [.. graphs.SelectMany(graph => graph.List.BondedIds)]);
    }

    public Saved Save()
    {
        var records = Population.CopyActive();
        records.AddRange([.. graphs.SelectMany(graph => graph.List.Records())]);
        return new Saved(records.SoFar, Population.Dormant, [.. graphs.SelectMany(graph => graph.List.BondedIds)]);
    }

    /// <summary>Fills a garden that has its plants and no agents yet.</summary>
    public void Restore(Saved saved)
    {
        Population.Replace(saved.DormantOfFlock);
        Replace(saved.Others, saved.Bonds);
    }

    private IEnumerable<AgentRecord> Nodes(bool active) =>
        graphs.SelectMany(graph => graph.List.Records()).Where(record => record.Agent.IsActive == active);

    private void Replace(ArraySegment<AgentRecord> records, (int, int)[] bonds)
    {
        if (graphs.Count == 0)
        {
            Population.Replace(records);
            return;
        }

        var bySwarm = records.ToLookup(record => SwarmOf(record.Agent.Type));
        Population.Replace([.. bySwarm[flock]]);
        graphs.ForEach(graph => graph.Replace(bySwarm[graph], bySwarm.Contains(graph) ? bonds : []));
        graphEdits++;
    }

    /// <param name="DormantOfFlock">Shared with the garden, not copied.</param>
    public sealed record Saved(ArraySegment<AgentRecord> Others, ArraySegment<AgentRecord> DormantOfFlock, (int, int)[] Bonds)
    {
        public long Count => (long)Others.Count + DormantOfFlock.Count;
    }
}
