namespace Swarmwright.Formats;

/// <summary>
/// The agents of a film of flight, and where its camera looks. The scene is flown twice more: once to plan the camera's path,
/// and once while the frames are drawn, so that only the steps of a trail are held at a time.
/// </summary>
internal sealed class FilmedFlight
{
    /// <summary>Beyond this many points, trails get fewer of them and keep their length.</summary>
    private const int MaxTrailPoints = 200_000;

    private readonly Structure grown;
    private readonly Simulation replay;
    private readonly CancellationToken cancellation;
    private readonly Queue<(int Step, AgentState[] Agents)> recent = [];
    private readonly (Vector3 Center, float Reach)[] shots;
    private readonly float agentLength;
    private readonly int lastStep, stride;
    private AgentState[] before, after;

    public FilmedFlight(Structure grown, CancellationToken cancellation)
    {
        (this.grown, this.cancellation, replay) = (grown, cancellation, new Simulation(grown.Scene));
        before = after = Active(replay);
        var (survey, flocks, most) = (new Simulation(grown.Scene), new List<(Vector3 Center, float Reach)>(), 0);
        Bounds = Bounds.Empty;
        for (var step = 0; step <= grown.Scene.Steps; step++, survey.Step())
        {
            cancellation.ThrowIfCancellationRequested();
            var agents = Active(survey);
            flocks.Add(agents.Length > 0 ? Around(agents) : flocks.LastOrDefault());
            (lastStep, most) =
                (agents.Length > 0 ? Math.Min(step + 1, grown.Scene.Steps) : lastStep, Math.Max(most, agents.Length));
            Bounds = agents.Aggregate(Bounds, (box, agent) => box.Include(agent.Position));
        }

        // The camera glides, and stands back by as much as it strays from the flock. It never closes in on a lone agent.
        var seen = Enumerable.Range(0, grown.Scene.Film.Frames).Select(frame => flocks[(int)MathF.Round(StepOf(frame))]).ToList();
        var side = Bounds.Include(grown.Bounds).LongestSide;
        var (wide, widest) = (side > 0 ? side / 5 : 1, seen.Max(flock => flock.Reach));
        var least = widest > 0 ? Math.Clamp(widest / 2, wide / 50, wide) : wide;
        var centers = Smooth([.. seen.Select(flock => flock.Center)]);
        var reaches = Smooth([.. seen.Zip(centers, (flock, center) =>
            new Vector3(Math.Max(1.15f * (flock.Reach + Vector3.Distance(flock.Center, center)), least)))]);
        shots = [.. centers.Zip(reaches, (center, reach) => (center, reach.X))];
        MeanReach = shots.Average(shot => shot.Reach);
        agentLength = MeanReach * Math.Min(0.09f, 0.5f / MathF.Cbrt(most + 1));
        Bounds = Bounds.Around(
            Bounds.IsEmpty ? default : Bounds.Center, Bounds.Size / 2 + new Vector3(grown.IsEmpty ? agentLength : 0));
        stride = (int)(1 + (long)grown.Scene.Picture.Trail * most / MaxTrailPoints);
    }

    /// <summary>Of everywhere that an agent flew.</summary>
    public Bounds Bounds { get; }

    public float MeanReach { get; }

    public float StepOf(int frame) => lastStep * (frame + 1f) / grown.Scene.Film.Frames;

    /// <summary>The sphere that the camera keeps in view.</summary>
    public (Vector3 Center, float Reach) ShotOf(int frame) => shots[frame];

    /// <summary>The active agents, between two steps, and their trails. Frames must be asked for in their order.</summary>
    public IEnumerable<Surface> SurfacesOf(int frame, TubeDetail detail)
    {
        var (step, trail) = (StepOf(frame), grown.Scene.Picture.Trail);
        for (var left = (int)MathF.Ceiling(step) - replay.StepsDone; left > 0; left--)
        {
            cancellation.ThrowIfCancellationRequested();
            if (replay.StepsDone % stride == 0)
            {
                recent.Enqueue((replay.StepsDone, after));
            }

            replay.Step();
            (before, after) = (after, Active(replay));
            while (recent.TryPeek(out var oldest) && oldest.Step < replay.StepsDone - trail)
            {
                recent.Dequeue();
            }
        }

        var earlier = before.ToDictionary(agent => agent.Id, agent => agent.Position);
        AgentState[] agents = [.. after.Select(agent => agent with
        {
            Position =
                Vector3.Lerp(agent.Position, earlier.GetValueOrDefault(agent.Id, agent.Position), MathF.Ceiling(step) - step),
        })];
        var moment = new Structure(grown) { Agents = agents, Nodes = trail > 0 ? TrailsOf(agents, step, trail) : [] };
        return StructureSurfaces.Agents(moment, agentLength, replay.StepsDone).Concat(Tubes.Of(moment, detail));
    }

    private static AgentState[] Active(Simulation simulation) =>
        [.. simulation.Model.World.Swarms.SelectMany(swarm => swarm.Snapshot()).Where(agent => !agent.IsDormant)];

    /// <summary>A few strays are let go.</summary>
    private static (Vector3 Center, float Reach) Around(AgentState[] agents)
    {
        var center = agents.Aggregate(Vector3.Zero, (sum, agent) => sum + agent.Position / agents.Length);
        var squares = Array.ConvertAll(agents, agent => Vector3.DistanceSquared(agent.Position, center));
        return (center, MathF.Sqrt(Math.Min(squares.Max(), 4 * squares.Average())));
    }

    /// <summary>A mean over a fifth of the film. It narrows toward the ends, or it would lag behind there.</summary>
    private static Vector3[] Smooth(Vector3[] values) => [.. values.Select((_, at) =>
    {
        var half = Math.Min(values.Length / 10, Math.Min(at, values.Length - 1 - at));
        return Enumerable.Range(-half, 2 * half + 1)
            .Aggregate(Vector3.Zero, (sum, i) => sum + values[at + i] * (half + 1 - Math.Abs(i)))
            / ((half + 1) * (half + 1));
    })];

    /// <summary>As in <see cref="Trails"/>, they taper toward the past and run through the colors of the whole run.</summary>
    private List<TraceNode> TrailsOf(AgentState[] agents, float now, int trail)
    {
        var (nodes, tips) = (new List<TraceNode>(), agents.ToDictionary(agent => agent.Id, _ => -1));
        foreach (var (step, states) in recent.Select(past => ((float)past.Step, past.Agents)).Append((now, agents)))
        {
            var share = Math.Max(1 - (now - step) / trail, 0);
            var (radius, coloredAs) = (0.08f * agentLength * share, (int)(share * grown.Scene.Steps));
            foreach (var agent in states.Where(agent => tips.ContainsKey(agent.Id)))
            {
                nodes.Add(new TraceNode(tips[agent.Id], agent.Position, radius, agent.Type, -1, coloredAs));
                tips[agent.Id] = nodes.Count - 1;
            }
        }

        return nodes;
    }
}
