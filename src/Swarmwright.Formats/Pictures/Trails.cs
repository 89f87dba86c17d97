namespace Swarmwright.Formats;

/// <summary>
/// Motion trails, as traces that only pictures know of. A structure keeps no earlier places of its agents, but its scene regrows
/// it exactly, so they are flown again here and no simulation pays for them.
/// </summary>
internal static class Trails
{
    /// <summary>Beyond this many points, trails get fewer of them and keep their length.</summary>
    private const int MaxPoints = 1_000_000;

    /// <summary>
    /// The structure's traces, then the trails. Their steps are stretched over the run, for its colors and for films.
    /// </summary>
    public static IReadOnlyList<TraceNode> After(Structure structure, int trail, CancellationToken cancellation = default)
    {
        var scene = structure.Scene;
        var length = Math.Min(trail, scene.Steps);
        if (length == 0 || structure.Agents.Count == 0)
        {
            return structure.Nodes;
        }

        List<TraceNode> nodes = [.. structure.Nodes];
        var tips = structure.Agents.Where(agent => !agent.IsDormant).ToDictionary(agent => agent.Id, _ => -1);
        var stride = (int)Math.Min(1 + (long)length * tips.Count / MaxPoints, length);
        var (simulation, bounds) = (new Simulation(scene), structure.Bounds);
        for (var left = scene.Steps - 1; left >= 0; left--)
        {
            cancellation.ThrowIfCancellationRequested();
            simulation.Step();
            if (left >= length || left % stride != 0)
            {
                continue;
            }

            var share = 1 - left / (float)length;
            foreach (var agent in simulation.Structure.Agents.Where(agent => tips.ContainsKey(agent.Id)))
            {
                bounds = bounds.Include(agent.Position);
                nodes.Add(new TraceNode(tips[agent.Id], agent.Position, share, agent.Type, -1, (int)(share * scene.Steps)));
                tips[agent.Id] = nodes.Count - 1;
            }
        }

        // Agents have no size, so a trail is as thick as it needs to be seen, and thinner in a crowd.
        var thickest = bounds.LongestSide * Math.Min(0.006f, 0.03f / MathF.Sqrt(tips.Count));
        return [.. nodes.Select(
            (node, index) => index < structure.Nodes.Count ? node : node with { Radius = node.Radius * thickest })];
    }
}
