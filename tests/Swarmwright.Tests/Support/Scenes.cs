namespace Swarmwright.Tests;

internal static class Scenes
{
    /// <summary>
    /// Steps of one second, and agents that see all round and neither trace nor rewrite, so answers are easy by hand.
    /// </summary>
    public static Simulation Plain(string yaml, int seed = 1) => new(Scene.Parse($$"""
        seed: {{seed}}
        dt: 1
        defaults: { trace_every: 0, rewrite_every: 0, view_angle: 3.2, sight: 5, max_speed: 100, max_acceleration: 100 }
        {{yaml}}
        """));

    public static Simulation After(this Simulation simulation, int steps)
    {
        for (var step = 0; step < steps; step++)
        {
            simulation.Step();
        }

        return simulation;
    }

    public static Simulation Grown(this Scene scene, int threads = 0)
    {
        var simulation = new Simulation(scene, threads);
        simulation.Run();
        return simulation;
    }

    public static AgentState Agent(this Simulation simulation, int id) =>
        simulation.Structure.Agents.Single(agent => agent.Id == id);

    /// <summary>The types of the living agents, oldest first.</summary>
    public static string Word(this Simulation simulation) =>
        string.Concat(simulation.Structure.Agents.Select(agent => simulation.Scene.Agents[agent.Type].Name));

    public static void IsAt(this Vector3 actual, double x, double y, double z, double tolerance = 1e-3) =>
        Assert.True(Vector3.Distance(actual, new Vector3((float)x, (float)y, (float)z)) <= tolerance,
            $"{actual} is not ({x}, {y}, {z})");
}
