namespace Swarmwright;

/// <summary>What acts on each agent's flight from outside the flock: its focus, the attractors and the site.</summary>
internal sealed class Guidance
{
    private const int ChunkSize = 256;

    private readonly Scene scene;
    private readonly Flock flock;
    private readonly Population population;
    private readonly Site site;
    private readonly WorkerPool pool;
    private readonly WorkerPool.Work aim;
    private readonly WorkerPool.Work confine;
    private readonly IReadOnlyList<Attractor[]> attractors;

    /// <param name="attractors">For each type, those that pull it.</param>
    public Guidance(Scene scene, IReadOnlyList<Attractor[]> attractors, Flock flock, Population population, Site site, WorkerPool pool)
    {
        (this.scene, this.flock, this.population, this.site, this.pool) = (scene, flock, population, site, pool);
        this.attractors = attractors;
        var focuses = scene.Agents.Any(type => type.Rules.Any(rule => rule.Do.Any(action => action is RuleAction.Focus)));
        flock.Centers = focuses ? new Columns() : null;
        flock.Pulls = attractors.Any(own => own.Length > 0) ? new Columns() : null;
        (aim, confine) = (Aim, Confine);
    }

    /// <summary>Before flight: gives the flock each agent's center and pull.</summary>
    public void Aim() => RunIf(flock.Centers is not null || flock.Pulls is not null, aim);

    /// <summary>After flight: corrects the moves that met the site.</summary>
    public void Confine() => RunIf(site.HasBarriers, confine);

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

    private void RunIf(bool needed, WorkerPool.Work work)
    {
        if (needed)
        {
            population.Locate();
            pool.Run(work, population.Active.Length, ChunkSize);
        }
    }

    private void Aim(int worker, int from, int to)
    {
        var all = population.Active;
        foreach (ref var agent in all[from..to])
        {
            if (agent.Focus >= 0 && population.IndexOf(agent.Focus) is var leader and >= 0)
            {
                agent.FocusPoint = flock.Frozen.Position[all[leader].Slot];
            }

            flock.Centers?[agent.Slot] = agent.Focus == Agent.OwnCenter ? flock.Traits.CenterOf(agent.Type) : agent.FocusPoint;

            var pull = Vector3.Zero;
            foreach (var attractor in attractors[agent.Type])
            {
                pull += PullOf(attractor, flock.Frozen.Position[agent.Slot]);
            }

            flock.Pulls?[agent.Slot] = pull * (float)scene.Agents[agent.Type].Attraction;
        }
    }

    private void Confine(int worker, int from, int to)
    {
        var moved = flock.Agents;
        foreach (ref var agent in population.Active[from..to])
        {
            var (slot, velocity) = (agent.Slot, moved.Velocity[agent.Slot]);
            var standoff = (float)scene.Agents[agent.Type].Radius / 2;
            moved.Position[slot] =
                site.Move(flock.Frozen.Position[slot], moved.Position[slot], ref velocity, ref agent.Surface, standoff);
            moved.Velocity[slot] = velocity;
        }
    }
}
