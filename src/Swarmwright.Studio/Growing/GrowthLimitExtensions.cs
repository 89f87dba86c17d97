namespace Swarmwright.Studio;

internal static class GrowthLimitExtensions
{
    /// <param name="seed">Used if the scene has none.</param>
    public static Simulation Start(this GrowthLimit limit, Source source, Scene scene, long? seed) =>
        source.Start(GrowthLimit.Bounded(scene) with { Seed = scene.Seed ?? seed }, limit.Threads);

    /// <summary>Why a simulation that grows no more is short of its last step; null if it is not.</summary>
    public static string? StopCause(this GrowthLimit limit, Simulation simulation) => simulation switch
    {
        { LimitReached: { } reached } => $"it reached its limit on {Wording.SnakeCase(reached.ToString())}",
        { IsFinished: true } => null,
        _ when simulation.AgentsAlive > limit.Agents =>
            $"it has more than {Wording.Count(limit.Agents, "agent")}, the most that the studio grows",
        _ => $"it has more than {Wording.Count(limit.Parts, "part")}, the most that the studio shows",
    };
}
