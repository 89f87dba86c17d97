namespace Swarmwright;

/// <summary>
/// The urges that are worked out agent by agent, for every integrator to add to its own: the attractors and the catalog's.
/// Safe to use from many threads.
/// </summary>
internal sealed class Pulls(Scene scene)
{
    private readonly List<(Attractor[] Attractors, float Attraction, (Urge Urge, float Weight)[] Urges)> ofType = [];

    /// <summary>Whether any type has such an urge.</summary>
    public bool Exist { get; private set; }

    /// <summary>A garden's attractors pull every plant, and those of a plant pull only its own types.</summary>
    public void Add(Scene grammar)
    {
        Attractor[] attractors = [.. scene.Garden is null ? [] : scene.Attractors, .. grammar.Attractors];
        foreach (var type in grammar.Agents)
        {
            (Urge, float)[] urges =
                [.. type.UrgesInOrder.Select(urge => (scene.Catalog.Find<Urge>(urge.Key)!, (float)urge.Value))];
            ofType.Add((attractors, (float)type.Attraction, urges));
            Exist |= attractors.Length + urges.Length > 0;
        }
    }

    public Vector3 On(in Agent agent, Vector3 position, Swarm swarm)
    {
        var (attractors, attraction, urges) = ofType[agent.Type];
        var pull = Vector3.Zero;
        foreach (var attractor in attractors)
        {
            pull += PullOf(attractor, position);
        }

        pull *= attraction;
        foreach (var (urge, weight) in urges)
        {
            pull += urge.DirectionFor(agent, swarm) * weight;
        }

        return pull;
    }

    private static Vector3 PullOf(Attractor attractor, Vector3 position)
    {
        Vector3 offset = attractor.Point - position ?? default, along = default;
        var least = float.PositiveInfinity;
        for (var i = 1; i < attractor.Curve.Count; i++)
        {
            var (start, piece) = (attractor.Curve[i - 1] - position, attractor.Curve[i] - attractor.Curve[i - 1]);
            var share = Portable.LengthSquared(piece) is var squared and > 0
                ? Math.Clamp(-Portable.Dot(start, piece) / squared, 0, 1) : 0;
            var nearest = share == 1 ? attractor.Curve[i] - position : start + piece * share;

            // At a corner the later piece wins, so that the flow leads on.
            if (Portable.LengthSquared(nearest) <= least)
            {
                (least, offset, along) = (Portable.LengthSquared(nearest), nearest, piece);
            }
        }

        var strength = attractor.Reach is { } reach ? (float)Math.Max(1 - Portable.Length(offset) / reach, 0) : 1;
        return (Portable.Unit(offset) * (float)attractor.Pull + Portable.Unit(along) * (float)attractor.Flow) * strength;
    }
}
