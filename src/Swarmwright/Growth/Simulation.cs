namespace Swarmwright;

/// <summary>Grows a scene. The same scene and seed give the same bits on every machine. Use it from one thread at a time.</summary>
public sealed class Simulation
{
    private const int MaxThreads = 1024;

    private readonly World world;
    private readonly Rulebook rulebook;
    private Structure? structure;
    private double neighborhoodSum;
    private int stepsWithAgents;

    /// <param name="threads">The most threads to use; 0 for one on each core. Small swarms use one.</param>
    /// <exception cref="InputException">The scene is not valid.</exception>
    public Simulation(Scene scene, int threads = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threads);
        SceneDocument.Kind.Check(scene);
        Scene = scene with { Seed = scene.Seed ?? Random.Shared.Next(1, 1_000_000_000) };
        world = new World(Scene, Math.Min(threads > 0 ? threads : Environment.ProcessorCount, MaxThreads));
        rulebook = new Rulebook(world);
        Sowing.Sow(world);
    }

    /// <summary>The scene, with the seed that was drawn if it had none.</summary>
    public Scene Scene { get; }

    public int StepsDone => world.Step;

    /// <summary>The limit that stopped it, if one did. What was built until then is kept.</summary>
    public Limit? LimitReached => world.LimitReached;

    public bool IsFinished => StepsDone >= Scene.Steps || LimitReached is not null;

    /// <summary>Dormant agents included.</summary>
    public int AgentsAlive => world.Population.AliveCount;

    public int AgentsDormant => world.Population.DormantCount;

    /// <summary>Every agent that there has ever been, the first ones included.</summary>
    public int AgentsCreated => world.Population.Created;

    /// <summary>Pieces of trace and standing elements.</summary>
    public int ElementCount => world.Construction.TracePieces + world.Construction.ElementsBuilt - world.Construction.ElementsRemoved;

    /// <summary>n̄ in the last step: the mean number of agents that an active agent saw, divided by the number of active agents.</summary>
    public double Neighborhood { get; private set; }

    /// <summary>The mean of <see cref="Neighborhood"/> over the steps so far that had active agents.</summary>
    public double MeanNeighborhood => neighborhoodSum / Math.Max(stepsWithAgents, 1);

    public IReadOnlyList<RuleCount> RuleCounts => rulebook.Counts();

    /// <summary>What stands now. Later steps do not change the object returned.</summary>
    public Structure Structure => structure ??= new Structure(Scene with { Steps = StepsDone })
    {
        Nodes = world.Construction.Nodes.SoFar,
        Elements = world.Construction.Standing(),
        Removed = world.Construction.Removed(),
        Agents = world.Population.Snapshot(),
        Site = world.Site.Meshes(),
    };

    /// <summary>The active agents of every step so far, added up.</summary>
    internal long AgentSteps { get; private set; }

    /// <summary>The neighbors that they saw, added up.</summary>
    internal long NeighborsSeen { get; private set; }

    internal World World => world;

    /// <summary>Steps until the scene's last step or a limit. Cancelling returns early and keeps what has grown.</summary>
    public void Run(CancellationToken cancellation = default)
    {
        while (!IsFinished && !cancellation.IsCancellationRequested)
        {
            Step();
        }
    }

    /// <summary>Does one step, also past the scene's last. After a limit it does nothing.</summary>
    public void Step()
    {
        if (LimitReached is null && Fly())
        {
            world.Step++;
            rulebook.Apply();
            Commit();
        }
    }

    /// <summary>Every agent senses the same frozen state, steers and moves.</summary>
    private bool Fly()
    {
        structure = null;
        var active = world.Population.Active.Length;
        Neighborhood = 0;
        if (active == 0)
        {
            return true;
        }

        world.Flock.Freeze(StepsDone);
        world.Population.NoteSorted();
        world.Guidance.Aim();
        if (!world.Flock.Fly())
        {
            world.LimitReached = Limit.Work;
            return false;
        }

        world.Guidance.Confine();
        AgentSteps += active;
        NeighborsSeen += world.Flock.Seen;
        Neighborhood = world.Flock.Seen / ((double)active * active);
        neighborhoodSum += Neighborhood;
        stepsWithAgents++;
        return true;
    }

    /// <summary>Whatever was born, built or removed in this step is seen from the next.</summary>
    private void Commit()
    {
        world.Population.Commit();
        world.Construction.Commit();
        world.Templates.Commit(world.Step);
    }
}
