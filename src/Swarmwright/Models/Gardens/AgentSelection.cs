namespace Swarmwright;

/// <summary>The agents that a sphere is about to treat, while the population is being edited.</summary>
/// <param name="held">Indices into <paramref name="records"/>.</param>
internal sealed class AgentSelection(World world, PlantRegistry registry, Growable<AgentRecord> records, List<int> held)
{
    /// <summary>How far twins turn from their heading, as a share of their speed.</summary>
    private const float Parting = 0.5f;

    public int Count => held.Count;

    public int Dormant => held.Count(index => !records[index].Agent.IsActive);

    /// <summary>Each plant with its agents here, the one with the most first.</summary>
    public List<(Plant Plant, AgentSelection Agents)> ByPlant() =>
    [
        .. held.GroupBy(index => registry.NumberOf(records[index].Agent.Type))
            .OrderByDescending(group => group.Count()).ThenBy(group => group.Key)
            .Select(group => (registry.Plants[group.Key - 1], new AgentSelection(world, registry, records, [.. group]))),
    ];

    public Vector3 OffsetTo(Vector3 place) =>
        place - held.Aggregate(Bounds.Empty, (box, index) => box.Include(records[index].Position)).Center;

    public void GiveEnergy(double share) => held.ForEach(index => GiveEnergy(ref records[index].Agent, share));

    public void Prune() => held.ForEach(index => records[index].Agent.IsGone = true);

    public void Convert(Plant from, Plant to) => held.ForEach(index => PlantRegistry.Convert(ref records[index].Agent, from, to));

    public void Move(Vector3 offset) => held.ForEach(index => Move(ref records[index], offset));

    /// <summary>
    /// The twins turn opposite ways. Without separation or a random urge they would otherwise build one trace twice.
    /// </summary>
    public void Replicate()
    {
        foreach (var index in held)
        {
            ref var original = ref records[index];
            Revive(ref original.Agent);
            var twin = Twin(original);
            var aside = Portable.Unit(Portable.Cross(original.Velocity, world.Random.Direction(twin.Agent.Id, Purpose.Parting)));
            var turn = aside * (Portable.Length(original.Velocity) * Parting);
            (original.Velocity, twin.Velocity) = (Turned(original.Velocity, turn), Turned(twin.Velocity, -turn));
            records.Add(twin);
        }

        static Vector3 Turned(Vector3 velocity, Vector3 turn) => Portable.Unit(velocity + turn) * Portable.Length(velocity);
    }

    /// <summary>The sphere lets go of the originals, and holds the copies.</summary>
    public void Copy(Plant from, Plant to, Vector3 offset, BreederSphere sphere)
    {
        foreach (var index in held)
        {
            var copy = Twin(records[index]);
            Revive(ref copy.Agent);
            PlantRegistry.Convert(ref copy.Agent, from, to);
            Move(ref copy, offset);
            (copy.Agent.LinkedTo, copy.Agent.InsideOf) = (sphere.Bit, 0);
            records[index].Agent.LinkedTo &= (ushort)~sphere.Bit;
            records.Add(copy);
        }
    }

    private AgentRecord Twin(AgentRecord original)
    {
        (original.Agent.Id, original.Agent.Element) = (world.TakeId(), -1);
        return original;
    }

    private void Revive(ref Agent agent)
    {
        if (!agent.IsActive)
        {
            GiveEnergy(ref agent, Chore.UsualEnergy);
        }
    }

    private void GiveEnergy(ref Agent agent, double share)
    {
        var (nodes, season) = (world.Construction.Nodes, registry.PlantOf(agent.Type).Genome.Steps);
        var left = agent.IsActive ? Math.Max(agent.RestsAt - world.Step, 0) : 0;

        // A trace that ended in a point goes on from the node before, or the new branch would hang by nothing.
        if (agent.Tip >= 0 && nodes[agent.Tip] is { Radius: 0, Parent: >= 0 } point)
        {
            agent.Tip = point.Parent;
        }

        agent.FullEnergy = agent.FullEnergy > 0 ? agent.FullEnergy : 1;
        agent.Energy = Math.Min(agent.Energy + share * agent.FullEnergy, agent.FullEnergy);
        (agent.RestsAt, agent.Due, agent.IsRevived) = (registry.StepAfter(Math.Min(left + share * season, season)), 0, true);
    }

    /// <summary>Its trace starts anew. Where the site has no room, it stays.</summary>
    private void Move(ref AgentRecord record, Vector3 offset)
    {
        record.Position = record.Agent.Birthplace = world.Site.Admit(record.Position + offset) ?? record.Position;
        (record.Agent.Tip, record.Agent.Surface, record.Agent.Focus) = (-1, -1, Agent.OwnCenter);
    }
}
