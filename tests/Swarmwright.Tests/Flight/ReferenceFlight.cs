namespace Swarmwright.Tests;

/// <summary>
/// One step of flight, written plainly: all pairs, one agent at a time, sums in 64-bit integers. It defines every bit that the
/// tuned path must give.
/// </summary>
internal sealed class ReferenceFlight(Scene scene)
{
    private const float Range = 1 << 20;
    private const float Rounder = 3 << 22;

    private readonly float velocityScale = new Traits(scene).VelocityScale;
    private readonly KeyedRandom draws = new(scene.Seed!.Value);

    public long Seen { get; private set; }

    public AgentState[] Step(IReadOnlyList<AgentState> agents, int stepsDone)
    {
        Seen = 0;
        return [.. agents.Select(agent => Move(agent, Steer(agent, agents, stepsDone)))];
    }

    /// <summary>The random unit vector of an agent, as a scalar.</summary>
    public static Vector3 Direction(int id, ulong stream)
    {
        var bits = Scramble(Scramble((uint)id ^ (uint)stream) + (uint)(stream >> 32));
        var height = (((int)bits >> 16) + 0.5f) / 32768;
        var angle = ((bits & 0x7FFF) - 16383.5f) * (MathF.PI / 32768);
        var sin = Series(1f / 362880, -1f / 5040, 1f / 120, -1f / 6, 1) * angle;
        var cos = Series(-1f / 3628800, 1f / 40320, -1f / 720, 1f / 24, -0.5f, 1);
        var ring = MathF.Sqrt(1 - height * height);
        return new Vector3((bits & 0x8000) == 0 ? ring * cos : -ring * cos, height, ring * sin);

        float Series(params float[] terms) => terms.Aggregate((sum, term) => MathF.FusedMultiplyAdd(sum, angle * angle, term));

        static uint Scramble(uint x)
        {
            x = (x ^ x >> 16) * 0x45D9F3B;
            x = (x ^ x >> 16) * 0x45D9F3B;
            return x ^ x >> 16;
        }
    }

    private static long Fixed(float value, float scale) => (long)(MathF.FusedMultiplyAdd(value, scale, Rounder) - Rounder);

    private static Vector3 Sum(IEnumerable<Vector3> vectors, float scale, Vector3 less = default)
    {
        return new Vector3(Axis(0), Axis(1), Axis(2));

        float Axis(int axis)
        {
            var total = vectors.Sum(vector => Fixed(vector[axis], scale) - Fixed(less[axis], scale));
            return MathF.FusedMultiplyAdd(total >> 16, 65536, total & 0xFFFF);
        }
    }

    private static Vector3 Term(AgentType type, Vector3 urge, double weight) => type.Steering == Steering.Linear
        ? urge * (float)weight
        : Portable.Length(urge) is var length and > 0 ? urge * ((float)weight / length) : Vector3.Zero;

    private Vector3 Steer(AgentState agent, IReadOnlyList<AgentState> all, int stepsDone)
    {
        var type = scene.Agents[agent.Type];
        var view = new View(agent.Position, agent.Velocity, (float)type.Sight, View.ConeOf(type.ViewAngle));
        var seen = all.Where(other => other.Id != agent.Id && view.Sees(other.Position, out _)).ToList();
        Seen += seen.Count;

        var parting = Direction(agent.Id, draws.Stream(stepsDone + 1, Purpose.Parting));
        var sum = Vector3.Zero;
        foreach (var otherType in scene.Agents)
        {
            if (type.Toward.SingleOrDefault(toward => toward.Name == otherType.Name) is { } weights)
            {
                Follow([.. seen.Where(other => scene.Agents[other.Type].Name == weights.Name)], weights);
            }
        }

        Follow([.. seen.Where(other => type.Toward.All(toward => toward.Name != scene.Agents[other.Type].Name))],
            new NeighborWeights());

        var angle = Math.Tau * (stepsDone * scene.Dt / type.OrbitPeriod % 1);
        var toCenter = new Vector3(
            (float)(type.Center.X + type.OrbitRadius * Portable.Cos(angle)),
            type.Center.Y,
            (float)(type.Center.Z - type.OrbitRadius * Portable.Sin(angle))) - agent.Position;
        if (Portable.LengthSquared(toCenter) > (float)type.CenterRadius * (float)type.CenterRadius)
        {
            sum += Term(type, toCenter, type.Centering);
        }

        return sum + Direction(agent.Id, draws.Stream(stepsDone + 1, Purpose.Wander)) * (float)type.Random + type.Drift;

        void Follow(List<AgentState> group, NeighborWeights weights)
        {
            var (sight, crowding) = ((float)type.Sight, (float)type.Crowding);
            var (offsetScale, crowdScale) = (Range / Math.Max(sight, 1e-9f), Range / Math.Max(Math.Min(crowding, sight), 1e-9f));
            var offsets = group.ConvertAll(other => other.Position - agent.Position);
            var crowded = offsets.FindAll(offset => Portable.LengthSquared(offset) < crowding * crowding);
            var twins = crowded.Count(offset => Portable.LengthSquared(offset) == 0);
            float count = Math.Max(group.Count, 1), crowd = Math.Max(crowded.Count, 1);

            var alignment =
                Sum(group.Select(other => other.Velocity), velocityScale, agent.Velocity) * (1 / (count * velocityScale));
            var cohesion = Sum(offsets, offsetScale) * (1 / (count * offsetScale));
            var separation = Sum(crowded, crowdScale) * (-1 / (crowd * crowdScale))
                + parting * (twins * Math.Min(crowding, sight) / crowd);
            sum += Term(type, alignment, weights.Alignment ?? type.Alignment);
            sum += Term(type, cohesion, weights.Cohesion ?? type.Cohesion);
            sum += Term(type, separation, weights.Separation ?? type.Separation);
        }
    }

    private AgentState Move(AgentState agent, Vector3 push)
    {
        var type = scene.Agents[agent.Type];
        float dt = (float)scene.Dt, strength = Portable.Length(push), speed = Portable.Length(agent.Velocity);
        if (strength > (type.Steering == Steering.Thrust ? 0 : (float)type.MaxAcceleration))
        {
            push *= (float)type.MaxAcceleration / strength;
        }

        var velocity = speed > (float)type.MaxSpeed ? agent.Velocity * ((float)type.MaxSpeed / speed) : agent.Velocity;
        return agent with { Position = agent.Position + (velocity * dt + push * (0.5f * dt * dt)), Velocity = velocity + push * dt };
    }
}
