namespace Swarmwright;

/// <summary>A genome that has been grown on trial, as a tile would grow it.</summary>
internal sealed class TrialGrowth
{
    /// <summary>Some seconds on one core. Work is counted and not timed, so results do not depend on the load.</summary>
    public const long MostWork = 1_500_000_000;

    /// <summary>An agent's step costs about as much as seeing so many neighbors.</summary>
    private const int WorkOfStep = 60;

    private Appearance? appearance;

    public TrialGrowth(Scene scene, long mostWork, CancellationToken cancellation)
    {
        Scene = scene;
        Simulation = new Simulation(GrowthLimit.Bounded(scene), GrowthLimit.Tile.Threads);
        while (GrowthLimit.Tile.LetsGrow(Simulation) && Work <= mostWork)
        {
            cancellation.ThrowIfCancellationRequested();
            Simulation.Step();
            var hasRoom = Simulation.AgentsAlive <= GrowthLimit.Tile.Agents / 2 && Parts <= GrowthLimit.Tile.Parts / 2;
            if (hasRoom && Work <= mostWork / 4 && Simulation.LimitReached is null)
            {
                StepsWithRoom = Simulation.StepsDone;
            }
        }
    }

    public Scene Scene { get; }

    public Simulation Simulation { get; }

    public bool IsRunaway => Simulation.StepsDone < Scene.Steps || Simulation.LimitReached is not null;

    /// <summary>The last step at which there was room to spare for a more vigorous child.</summary>
    public int StepsWithRoom { get; }

    public int Parts => Simulation.ElementCount;

    /// <summary>A step with no agents counts too, so that no number of steps is free.</summary>
    public long Work =>
        (Simulation.AgentSteps + Simulation.StepsDone) * WorkOfStep + Simulation.NeighborsSeen + Simulation.SolvingWork
        + Simulation.LightWork;

    public Appearance Appearance => appearance ??= new Appearance(Simulation.Structure);
}
