namespace Swarmwright.Studio;

/// <summary>A genome that has been grown on trial, as a tile would grow it.</summary>
internal sealed class Sprout
{
    /// <summary>Some seconds on one core. It is counted and not timed, so a busy machine breeds as an idle one does.</summary>
    public const long MostWork = 1_500_000_000;

    /// <summary>An agent's step costs about as much as seeing so many neighbors.</summary>
    private const int WorkOfStep = 60;

    private Look? look;

    public Sprout(Scene scene, long mostWork, CancellationToken cancellation)
    {
        Scene = scene;
        Simulation = new Simulation(Allowance.Bounded(scene), Allowance.Tile.Threads);
        while (Allowance.Tile.LetsGrow(Simulation) && Work <= mostWork)
        {
            cancellation.ThrowIfCancellationRequested();
            Simulation.Step();
            var hasRoom = Simulation.AgentsAlive <= Allowance.Tile.Agents / 2 && Parts <= Allowance.Tile.Parts / 2;
            RoomySteps = hasRoom && Work <= mostWork / 4 && Simulation.LimitReached is null ? Simulation.StepsDone : RoomySteps;
        }
    }

    public Scene Scene { get; }

    public Simulation Simulation { get; }

    public bool IsRunaway => Simulation.StepsDone < Scene.Steps || Simulation.LimitReached is not null;

    /// <summary>The last step at which there was room to spare for a more vigorous child.</summary>
    public int RoomySteps { get; }

    public int Parts => Simulation.ElementCount;

    /// <summary>A step with no agents counts too, so that no number of steps is free.</summary>
    public long Work => (Simulation.AgentSteps + Simulation.StepsDone) * WorkOfStep + Simulation.NeighborsSeen;

    public Look Look => look ??= new Look(Simulation.Structure);
}
