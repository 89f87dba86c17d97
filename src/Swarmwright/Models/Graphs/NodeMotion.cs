using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The performances that move a node. Each caps its own acceleration, and changes the velocity at once.</summary>
internal sealed class NodeMotion(GraphSwarm swarm)
{
    private readonly float dt = (float)swarm.World.Scene.Dt;
    private readonly Weights[] weights = [.. swarm.Types.Select(type => new Weights(type))];

    public void Reposition(int self)
    {
        ref var node = ref swarm.Nodes[self];
        node.Velocity = Capped(node.Velocity, weights[node.Type].MaxSpeed);
        var to = node.Position + node.Velocity * dt;
        node.Position = swarm.World.ConfinesMoves
            ? swarm.World.Confine(ref swarm.List.Agents[self], node.Position, to, ref node.Velocity)
            : to;
    }

    /// <summary>Equations 7.1 to 7.4 of the thesis.</summary>
    public void Accelerate(int self, int other, int serial)
    {
        ref NodeState u = ref swarm.Nodes[self], v = ref swarm.Nodes[other];
        var own = weights[u.Type];
        var offset = v.Position - u.Position;
        var acceleration =
            (v.Velocity - u.Velocity) * own.Alignment + offset * own.Cohesion + Deflected(u.Velocity, offset) * own.Separation;
        if (own.Random != 0)
        {
            acceleration += Direction(swarm.RandomBits(self, other, serial)) * own.Random;
        }

        Apply(ref u, own, acceleration);
    }

    public void Steer(int self, int serial)
    {
        ref var node = ref swarm.Nodes[self];
        var (type, own) = (swarm.Types[node.Type], weights[node.Type]);
        ref var agent = ref swarm.List.Agents[self];
        if (agent.Focus >= 0 && Agent.IndexOf(swarm.Agents, agent.Focus) is var leader and >= 0)
        {
            agent.FocusPoint = swarm.Nodes[leader].Position;
        }

        var inward = (agent.Focus == Agent.OwnCenter ? type.Center : agent.FocusPoint) - node.Position;
        var centering = Portable.Length(inward) > type.CenterRadius
            ? Portable.Unit(inward) * (float)type.Centering
            : Vector3.Zero;
        var urge = centering + type.Drift + Direction(swarm.RandomBits(self, self, serial)) * own.Random;
        Apply(ref node, own, swarm.World.Pulls.Exist ? urge + swarm.World.Pulls.On(agent, node.Position, swarm) : urge);
    }

    public void Keep(int self, int other, float distance)
    {
        ref var node = ref swarm.Nodes[self];
        var (own, offset) = (weights[node.Type], swarm.Nodes[other].Position - node.Position);
        Apply(ref node, own, (offset - Portable.Unit(offset) * distance) * own.Cohesion);
    }

    /// <summary>
    /// The velocity turned away from the offset by the angle between them. That is the offset's direction mirrored in the line
    /// of flight, which needs no trigonometry. Where there is no angle, it is the velocity itself.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 Deflected(Vector3 velocity, Vector3 offset)
    {
        var speedSquared = Portable.LengthSquared(velocity);
        var lengths = MathF.Sqrt(speedSquared * Portable.LengthSquared(offset));
        return lengths is > 1e-18f and < 1e18f
            ? velocity * (2 * Portable.Dot(velocity, offset) / lengths) - offset * (speedSquared / lengths)
            : velocity;
    }

    /// <summary>Uniform on the unit sphere: the first point of a cube that falls in the ball.</summary>
    private static Vector3 Direction(ulong bits)
    {
        for (; ; bits = KeyedRandom.Mix(bits))
        {
            var point = new Vector3((short)bits, (short)(bits >> 16), (short)(bits >> 32)) + new Vector3(0.5f);
            if (Portable.LengthSquared(point) <= 32768f * 32768f)
            {
                return Portable.Unit(point);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 Capped(Vector3 vector, float most) =>
        Portable.LengthSquared(vector) is var squared && squared > most * most ? vector * (most / MathF.Sqrt(squared)) : vector;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(ref NodeState node, Weights own, Vector3 acceleration) =>
        node.Velocity = Capped(node.Velocity + Capped(acceleration, own.MaxAcceleration) * dt, own.MaxSpeed);

    private sealed class Weights(AgentType type)
    {
        public readonly float Alignment = (float)type.Alignment, Cohesion = (float)type.Cohesion;
        public readonly float Separation = (float)type.Separation, Random = (float)type.Random;
        public readonly float MaxSpeed = (float)type.MaxSpeed, MaxAcceleration = (float)type.MaxAcceleration;
    }
}
