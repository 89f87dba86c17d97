namespace Swarmwright.Studio;

/// <summary>
/// How much the studio grows of one scene, which is about what a browser can show. It is looked at between steps, so a scene
/// within it grows the same bits as anywhere else.
/// </summary>
/// <param name="Parts">Pieces of trace and elements.</param>
internal sealed record Allowance(int Agents, int Parts, int Threads)
{
    public static Allowance Full { get; } = new(200_000, 2_000_000, Threads: 0);

    /// <summary>For one of many that grow side by side.</summary>
    public static Allowance Tile { get; } = new(4_000, 100_000, Threads: 1);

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

    /// <param name="seed">Used if the scene has none.</param>
    public Simulation Start(Source source, Scene scene, long? seed) =>
        source.Start(Bounded(scene) with { Seed = scene.Seed ?? seed }, Threads);

    public bool LetsGrow(Simulation simulation) =>
        !simulation.IsFinished && simulation.AgentsAlive <= Agents && simulation.ElementCount <= Parts;

    public void Run(Simulation simulation, CancellationToken cancellation)
    {
        while (LetsGrow(simulation) && !cancellation.IsCancellationRequested)
        {
            simulation.Step();
        }
    }

    /// <summary>Why a simulation that grows no more is short of its last step; null if it is not.</summary>
    public string? StopCause(Simulation simulation) => simulation switch
    {
        { LimitReached: { } limit } => $"it reached limits.{Wording.SnakeCase(limit.ToString())}",
        { IsFinished: true } => null,
        _ when simulation.AgentsAlive > Agents =>
            $"it has more than {Wording.Count(Agents, "agent")}, the most that the studio grows",
        _ => $"it has more than {Wording.Count(Parts, "part")}, the most that the studio shows",
    };
}
