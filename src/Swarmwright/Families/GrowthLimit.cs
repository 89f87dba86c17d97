namespace Swarmwright;

/// <summary>
/// How much the studio grows of one scene, which is about what a browser can show. It is checked between steps, so a scene
/// within it grows the same bits as anywhere else.
/// </summary>
/// <param name="Parts">Pieces of trace and elements.</param>
internal sealed record GrowthLimit(int Agents, int Parts, int Threads)
{
    public static GrowthLimit Full { get; } = new(200_000, 2_000_000, Threads: 0);

    /// <summary>For one tile of a generation, which grows beside the others.</summary>
    public static GrowthLimit Tile { get; } = new(4_000, 100_000, Threads: 1);

    /// <summary>Limits above the engine's defaults are lowered to them: they bound what a single step can take.</summary>
    public static Scene Bounded(Scene scene)
    {
        var (own, usual) = (scene.Limits, new Limits());
        var limits = own with
        {
            Agents = Math.Min(own.Agents, usual.Agents),
            Elements = Math.Min(own.Elements, usual.Elements),
            Work = Math.Min(own.Work, usual.Work),
            Edges = Math.Min(own.Edges, usual.Edges),
        };
        return scene with { Limits = limits };
    }

    public bool LetsGrow(Simulation simulation) =>
        !simulation.IsFinished && simulation.AgentsAlive <= Agents && simulation.ElementCount <= Parts;

    public void Run(Simulation simulation, CancellationToken cancellation)
    {
        while (LetsGrow(simulation) && !cancellation.IsCancellationRequested)
        {
            simulation.Step();
        }
    }
}
