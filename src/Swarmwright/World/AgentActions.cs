namespace Swarmwright;

/// <summary>Energy, traces, elements, templates and births: what rules of any model make an agent do, where it is now.</summary>
internal sealed class AgentActions(RuledSwarm swarm)
{
    /// <summary>Ids of agents and templates are 32-bit, and some room is kept below the end.</summary>
    private const int MaxEverMade = 2_000_000_000;

    /// <summary>How much the radius of a revived trace may gain along a unit of its length.</summary>
    private const float SwellingSlope = 0.07f;

    private readonly World world = swarm.World;
    private bool[] tracing = [];

    /// <summary>
    /// Notes that a type has a rule that extends its trace. Such a trace is also extended at a fork and at its end.
    /// </summary>
    public void NoteTracing(int type)
    {
        AgentArrays.Reserve(ref tracing, type + 1);
        tracing[type] = true;
    }

    public bool BuildsTrace(int type) => type < tracing.Length && tracing[type];

    /// <summary>An agent whose energy runs out ends its trace in a point, and is dormant.</summary>
    public void Spend(ref Agent agent, double energy)
    {
        if (energy == 0 || !agent.IsActive)
        {
            return;
        }

        // A thousand losses of 0.1 must empty 100, whatever rounding has left.
        agent.Energy -= energy;
        if (agent.Energy < agent.FullEnergy * 1e-9)
        {
            agent.Energy = 0;
            CloseTrace(ref agent);
            swarm.NoteDormant();
        }
    }

    public void ExtendTrace(ref Agent agent)
    {
        if (AddNode(ref agent))
        {
            Spend(ref agent, world.Types[agent.Type].BuildCost);
        }
    }

    /// <summary>Builds a straight piece from where it is. Its own trace is brought up to here, and goes on from here.</summary>
    public void Connect(ref Agent agent, Vector3 end)
    {
        CloseTrace(ref agent);
        if (!HasRoomToBuild())
        {
            return;
        }

        var (construction, place, radius) = (world.Construction, swarm.PositionOf(agent), RadiusOf(agent));
        var start = agent.Tip;
        if (start < 0 || construction.Nodes[start].Position != place)
        {
            start = construction.AddNode(new TraceNode(-1, place, radius, agent.Type, agent.Id, world.Step));
        }

        construction.AddNode(new TraceNode(start, end, radius, agent.Type, agent.Id, world.Step));
        Spend(ref agent, world.Types[agent.Type].BuildCost);
    }

    public void Build(ref Agent agent, ElementKind kind, bool oriented, int rule) => Build(
        ref agent, kind, swarm.PositionOf(agent), oriented ? Facing(swarm.VelocityOf(agent)) : Quaternion.Identity,
        world.Types[agent.Type].SizeOf(kind), rule);

    public void Build(ref Agent agent, ElementKind kind, Vector3 middle, Quaternion rotation, Vector3 size, int rule)
    {
        if (HasRoomToBuild())
        {
            world.Construction.Add(new Element(kind, middle, rotation, size, agent.Type, agent.Id, rule, world.Step));
            Spend(ref agent, world.Types[agent.Type].BuildCost);
        }
    }

    public void PlaceTemplate(in Agent agent, string? name)
    {
        if (HasRoomToBuild())
        {
            world.Templates.Place(swarm.PositionOf(agent), name, (long)world.Step + world.Types[agent.Type].TemplateLife);
        }
    }

    /// <summary>
    /// Makes children. The parent's trace is first brought up to here, so that theirs fork from where they are born.
    /// </summary>
    public void Beget(ref Agent parent, int[] types, bool replacesParent)
    {
        if (world.MayBeget?.Invoke(parent.Type, types.Length - (replacesParent ? 1 : 0)) == false)
        {
            return;
        }

        if ((long)world.AliveCount + types.Length - (replacesParent ? 1 : 0) > world.Scene.Limits.Agents
            || world.Created > MaxEverMade - types.Length)
        {
            world.LimitReached ??= Limit.Agents;
            return;
        }

        CloseTrace(ref parent);
        Spend(ref parent, types.Length > 0 ? world.Types[parent.Type].RewriteCost : 0);
        if (!parent.IsActive)
        {
            return;
        }

        var velocity = swarm.VelocityOf(parent);
        foreach (var type in types)
        {
            var child = parent.Copy() with
            {
                Id = world.TakeId(),
                Parent = parent.Id,
                Element = -1,
                Type = type,
                Born = world.Step,
                Due = 0,
                Tip = BuildsTrace(parent.Type) ? parent.Tip : -1,
                Birthplace = swarm.PositionOf(parent),
                Focus = replacesParent && type == parent.Type ? parent.Focus : Agent.OwnCenter,
            };
            world.Values.Start(ref child, parent.Type);
            swarm.AddChild(child, world.Types[type].BornHeading == BornHeading.Up
                ? new Vector3(0, Portable.Length(velocity), 0) : velocity);
        }

        if (replacesParent)
        {
            swarm.Remove(ref parent);
        }
    }

    /// <summary>Of its trace, here and now.</summary>
    public float RadiusOf(in Agent agent)
    {
        var type = world.Types[agent.Type];
        var swelling = type.Pulse > 0
            ? 1 + type.Pulse * Portable.Sin(Math.Tau * (world.Step % type.PulseEvery) / type.PulseEvery) : 1;
        return agent.Energy > 0 ? (float)(type.Radius * (agent.Energy / agent.FullEnergy) * swelling) : 0;
    }

    /// <summary>Where there is none, the world has reached its limit.</summary>
    public bool HasRoomToBuild()
    {
        var used = (long)world.Construction.TracePieces + world.Construction.ElementsBuilt + world.Templates.Count;
        var hasRoom = used < world.Scene.Limits.Elements && world.Templates.Placed < MaxEverMade;
        world.LimitReached ??= hasRoom ? null : Limit.Elements;
        return hasRoom;
    }

    /// <summary>Turns +z onto the velocity and keeps +x level: a turn about the upright axis after a tilt.</summary>
    public static Quaternion Facing(Vector3 velocity)
    {
        double x = velocity.X, y = velocity.Y, z = velocity.Z;
        var level = Math.Sqrt(x * x + z * z);
        var (turnSin, turnCos) = HalfAngle(x, z);
        var (tiltSin, tiltCos) = HalfAngle(-y, level);
        return new Quaternion((float)(turnCos * tiltSin), (float)(turnSin * tiltCos), (float)(-turnSin * tiltSin),
            (float)(turnCos * tiltCos));

        static (double Sin, double Cos) HalfAngle(double opposite, double adjacent)
        {
            var length = Math.Sqrt(opposite * opposite + adjacent * adjacent);
            var cos = length > 0 ? Math.Clamp(adjacent / length, -1, 1) : 1;
            return (Math.CopySign(Math.Sqrt((1 - cos) / 2), opposite), Math.Sqrt((1 + cos) / 2));
        }
    }

    private void CloseTrace(ref Agent agent)
    {
        if (BuildsTrace(agent.Type))
        {
            AddNode(ref agent);
        }
    }

    /// <returns>False if the agent has not moved since its last node, or there is no room.</returns>
    private bool AddNode(ref Agent agent)
    {
        var (construction, place) = (world.Construction, swarm.PositionOf(agent));
        if (place == (agent.Tip < 0 ? agent.Birthplace : construction.Nodes[agent.Tip].Position) || !HasRoomToBuild())
        {
            return false;
        }

        var type = world.Types[agent.Type];
        var radius = RadiusOf(agent);
        if (agent.IsRevived && agent.Tip >= 0)
        {
            var tip = construction.Nodes[agent.Tip];
            radius = Math.Min(radius, tip.Radius + SwellingSlope * Portable.Length(place - tip.Position));
        }

        if (agent.Tip < 0)
        {
            // A trace that ends before its first timer still has a thick end.
            var rootRadius = (agent.Born == 0 && swarm.StartsTracesAtFullRadius) || radius == 0 ? (float)type.Radius : radius;
            agent.Tip = construction.AddNode(new TraceNode(-1, agent.Birthplace, rootRadius, agent.Type, agent.Id, world.Step));
        }

        agent.Tip = construction.AddNode(new TraceNode(agent.Tip, place, radius, agent.Type, agent.Id, world.Step));
        return true;
    }
}
