namespace Swarmwright;

/// <summary>
/// Grows a scene. The same scene and seed give the same bits on every machine. Use it from one thread at a time.
/// </summary>
public sealed class Simulation
{
    private const int MaxThreads = 1024;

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
        Threads = Math.Min(threads > 0 ? threads : Environment.ProcessorCount, MaxThreads);
        Model = ModelOf(Scene, Threads);
    }

    /// <summary>The scene, with the seed that was drawn if it had none.</summary>
    public Scene Scene { get; }

    public int StepsDone => Model.StepsDone;

    /// <summary>The limit that stopped it, if one did. What was built until then is kept.</summary>
    public Limit? LimitReached => Model.LimitReached;

    public bool IsFinished => StepsDone >= Scene.Steps || LimitReached is not null;

    /// <summary>Dormant agents included.</summary>
    public int AgentsAlive => Model.Census.Alive;

    public int AgentsDormant => Model.Census.Dormant;

    /// <summary>Every agent that there has ever been, the first ones included.</summary>
    public int AgentsCreated => Model.Census.Created;

    /// <summary>Pieces of trace and standing elements.</summary>
    public int ElementCount => Model.Census.Elements;

    /// <summary>
    /// n̄ in the last step: the mean number of agents that an active agent saw, divided by the number of active agents.
    /// </summary>
    public double Neighborhood { get; private set; }

    /// <summary>The mean of <see cref="Neighborhood"/> over the steps so far that had active agents.</summary>
    public double MeanNeighborhood => neighborhoodSum / Math.Max(stepsWithAgents, 1);

    public IReadOnlyList<RuleCount> RuleCounts => Model.RuleCounts;

    /// <summary>What did not go as the scene says, such as a gardener's action that found no room. One line each.</summary>
    public IReadOnlyList<string> Notices => [.. Model.Notices];

    /// <summary>What stands now. Later steps do not change the object returned.</summary>
    public Structure Structure => structure ??= Model.Snapshot(Scene with { Steps = StepsDone });

    /// <summary>The active agents of every step so far, added up.</summary>
    internal long AgentSteps { get; private set; }

    /// <summary>The neighbors that they saw, added up.</summary>
    internal long NeighborsSeen { get; private set; }

    /// <summary>What solving the frame for agents that feel has cost, in the units of <see cref="Limits.Work"/>.</summary>
    internal long SolvingWork => Model.World.Feeling.Last.WorkSoFar;

    /// <summary>What sensing light has cost, in the same units.</summary>
    internal long LightWork => Model.World.Light.Work;

    internal int Threads { get; }

    internal Model Model { get; }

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
        if (LimitReached is not null)
        {
            return;
        }

        structure = null;
        var (agents, neighbors, pairs) = Model.Step();
        AgentSteps += agents;
        NeighborsSeen += neighbors;
        Neighborhood = agents > 0 ? neighbors / pairs : 0;
        neighborhoodSum += Neighborhood;
        stepsWithAgents += agents > 0 ? 1 : 0;
    }

    /// <summary>Who is related to whom now, and what the next step will perform. Looking never changes what grows.</summary>
    public GraphSnapshot Graphs() => GraphSnapshot.Of(this);

    private static Model ModelOf(Scene scene, int threads) =>
        scene.Garden is not null ? new GardenModel(scene, threads)
        : new Model(scene.Cubes is not null ? CubeSwarm.Start(scene)
            : scene.Graph is not null ? GraphSwarm.Start(scene, threads)
            : GrammarSwarm.Start(scene, threads));
}
