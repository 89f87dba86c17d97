namespace Swarmwright;

/// <summary>The performances that only graph grammars have, but for those that move a node.</summary>
internal sealed class NodeChanges(GraphSwarm swarm)
{
    private readonly World world = swarm.World;
    private readonly Growable<Agent> agents = swarm.List.Agents;

    /// <summary>Where both build traces, the child's goes on from the parent's.</summary>
    public void Initialize(int parent, int child, int type, float behind)
    {
        var (from, maker) = (swarm.Nodes[parent], agents[parent]);
        ref var agent = ref agents[child];
        (agent.Parent, agent.Energy, agent.FullEnergy, agent.Surface) = (from.Id, maker.Energy, maker.FullEnergy, maker.Surface);
        (agent.RestsAt, agent.LinkedTo, agent.InsideOf) = (maker.RestsAt, maker.LinkedTo, maker.InsideOf);
        agent.IsRevived = maker.IsRevived;
        SetType(child, type);

        var (place, velocity) = (from.Position - Portable.Unit(from.Velocity) * behind, from.Velocity);
        agent.Birthplace = behind > 0 && world.Site.HasBarriers
            ? world.Confine(ref agent, from.Position, place, ref velocity)
            : place;
        (swarm.Nodes[child].Position, swarm.Nodes[child].Velocity) = (agent.Birthplace, from.Velocity);
        PutUp(child);
        if (!agent.IsActive)
        {
            swarm.NoteDormant();
        }

        if (swarm.Actions.BuildsTrace(maker.Type) && swarm.Actions.BuildsTrace(agent.Type))
        {
            swarm.Actions.ExtendTrace(ref agents[parent]);
            agent.Tip = agents[parent].Tip;
        }
    }

    public void Become(int node, int type)
    {
        TakeDown(ref agents[node]);
        SetType(node, type);
        PutUp(node);
    }

    public void Bond(int self, int other)
    {
        var bonds = swarm.List.Bonds;
        if (bonds.Count < world.Scene.Limits.Edges || bonds.AreBonded(self, other))
        {
            bonds.Bond(self, other);
        }
        else
        {
            world.LimitReached ??= Limit.Edges;
        }
    }

    public void BuildStrut(int self, int other)
    {
        var (from, to) = (swarm.Nodes[self].Position, swarm.Nodes[other].Position);
        var overhang = new OverhangLimit(world.Types[agents[self].Type].MaxOverhang);
        if (from != to && overhang.AllowsPiece(from, to) && swarm.Actions.HasRoomToBuild())
        {
            AddEnd(AddEnd(-1, self), other);
        }

        int AddEnd(int parent, int at) => world.Construction.AddNode(new TraceNode(
            parent, swarm.Nodes[at].Position, swarm.Actions.RadiusOf(agents[at]) / 2,
            agents[self].Type, agents[self].Id, world.Step));
    }

    /// <summary>Builds the element that a node stands as, if it has one.</summary>
    public void PutUp(int node)
    {
        var state = swarm.Nodes[node];
        if (swarm.Program.Genotypes[state.Type].StandsAs is { } kind && swarm.Actions.HasRoomToBuild())
        {
            var (facing, size) = (AgentActions.Facing(state.Velocity), swarm.Types[state.Type].SizeOf(kind));
            agents[node].Element = world.Construction.ElementsBuilt;
            world.Construction.Add(
                new Element(kind, state.Position, facing, size, agents[node].Type, state.Id, -1, Math.Max(world.Step, 1)));
        }
    }

    public void TakeDown(ref Agent agent)
    {
        if (agent.Element >= 0)
        {
            world.Construction.Remove(agent.Element, world.Step);
            agent.Element = -1;
        }
    }

    private void SetType(int node, int type)
    {
        ref var agent = ref agents[node];
        var earlier = agent.Type;
        (swarm.Nodes[node].Type, agent.Type, agent.Born) = (type, swarm.Grammar.FirstType + type, world.Step);
        world.Values.Start(ref agent, earlier);
    }
}
