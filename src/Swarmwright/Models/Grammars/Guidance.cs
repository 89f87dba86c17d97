namespace Swarmwright;

/// <summary>What acts on each agent's flight from outside the flock: its focus, the world's pulls and the site.</summary>
internal sealed class Guidance
{
    private const int ChunkSize = 256;

    private readonly GrammarSwarm swarm;
    private readonly World world;
    private readonly Flock flock;
    private readonly WorkerPool.Work aim;
    private readonly WorkerPool.Work confine;

    public Guidance(GrammarSwarm swarm, Flock flock)
    {
        (this.swarm, world, this.flock) = (swarm, swarm.World, flock);
        (aim, confine) = (Aim, Confine);
    }

    /// <summary>Gives the flock the columns that this grammar needs. A flock that only flies has none.</summary>
    public void Add(Scene grammar)
    {
        flock.Centers ??= grammar.Agents.Any(type => type.Rules.Any(rule => rule.Has(Effects.SetsFocus))) ? new Columns() : null;
        flock.Pulls ??= world.Pulls.Exist ? new Columns() : null;
    }

    /// <summary>Before flight: gives the flock each agent's center and pull.</summary>
    public void Aim() => RunIf(flock.Centers is not null || flock.Pulls is not null, aim);

    /// <summary>After flight: corrects the moves that met the site or lean too far.</summary>
    public void Confine() => RunIf(world.ConfinesMoves, confine);

    private void RunIf(bool needed, WorkerPool.Work work)
    {
        if (needed)
        {
            world.Pool.Run(work, swarm.Agents.Length, ChunkSize);
        }
    }

    private void Aim(int worker, int from, int to)
    {
        var all = swarm.Population.Active;
        foreach (ref var agent in all[from..to])
        {
            if (agent.Focus >= 0 && Agent.IndexOf(all, agent.Focus) is var leader and >= 0)
            {
                agent.FocusPoint = flock.Frozen.Position[all[leader].Slot];
            }

            flock.Centers?[agent.Slot] = agent.Focus == Agent.OwnCenter ? flock.Traits.CenterOf(agent.Type) : agent.FocusPoint;
            flock.Pulls?[agent.Slot] = world.Pulls.On(agent, flock.Frozen.Position[agent.Slot], swarm);
        }
    }

    private void Confine(int worker, int from, int to)
    {
        var moved = flock.Agents;
        foreach (ref var agent in swarm.Population.Active[from..to])
        {
            var (slot, velocity) = (agent.Slot, moved.Velocity[agent.Slot]);
            moved.Position[slot] = world.Confine(ref agent, flock.Frozen.Position[slot], moved.Position[slot], ref velocity);
            moved.Velocity[slot] = velocity;
        }
    }
}
