namespace Swarmwright.Formats;

/// <summary>
/// Colors by an agent's own age, speed or depth in its lineage. A structure keeps none of these, but its scene regrows it
/// exactly, so it is flown once more here, and only a scene with a <c>color_by</c> pays for that.
/// </summary>
internal sealed class ColorRamps
{
    private readonly IReadOnlyList<AgentType> types;
    private readonly Dictionary<int, (int Born, int Depth, float Speed)> lives = [];

    /// <summary>For each agent and step that built something.</summary>
    private readonly Dictionary<(int Agent, int Step), float> values = [];

    /// <summary>For each type, over all of its agents while they were active.</summary>
    private readonly (float Min, float Max)[] ranges;

    private ColorRamps(Structure grown)
    {
        types = grown.Types;
        ranges = [.. types.Select(_ => (float.MaxValue, float.MinValue))];
        var builders = (grown.History?.Nodes ?? grown.Nodes).Select(node => (node.Step, node.Agent, node.Type))
            .Concat(grown.Elements.Concat(grown.Removed.Select(gone => gone.Element))
                .Select(box => (box.Step, box.Agent, box.Type)))
            .Where(part => types[part.Type].ColorBy != ColorBy.Step).ToLookup(part => part.Step);
        var simulation = new Simulation(grown.Scene);
        Watch(simulation);
        for (var step = 1; step <= grown.Scene.Steps; step++)
        {
            simulation.Step();
            Watch(simulation);
            foreach (var (_, agent, type) in builders[step].Where(part => lives.ContainsKey(part.Agent)))
            {
                values[(agent, step)] = ValueOf(type, lives[agent], step);
            }
        }

        // A lineage runs through many types, and they share its ramp.
        var lineage = Enumerable.Range(0, types.Count).Where(type => types[type].ColorBy == ColorBy.Lineage).ToList();
        lineage.ForEach(type => ranges[type] = (lineage.Min(one => ranges[one].Min), lineage.Max(one => ranges[one].Max)));
    }

    /// <summary>The color of what an agent built in a step. What no agent built is colored by its step.</summary>
    public static Rgb ColorOf(Structure structure, int type, int agent, int step) =>
        For(structure, type) is { } ramps && ramps.values.TryGetValue((agent, step), out var value)
            ? ramps.ColorOf(structure, type, value)
            : structure.ColorOf(type, step);

    /// <summary>The color of an agent as it was in a step.</summary>
    public static Rgb ColorOf(Structure structure, AgentState agent, int step) =>
        For(structure, agent.Type) is { } ramps && ramps.lives.TryGetValue(agent.Id, out var life)
            ? ramps.ColorOf(structure, agent.Type, ramps.ValueOf(agent.Type, life with { Speed = agent.Velocity.Length() }, step))
            : structure.ColorOf(agent.Type, step);

    private static ColorRamps? For(Structure structure, int type) =>
        structure.Types[type] is { ColorBy: not ColorBy.Step, LateColor: not null } ? structure.Origin.Derived(Fly) : null;

    private static ColorRamps Fly(Structure grown) => new(grown);

    private Rgb ColorOf(Structure structure, int type, float value) => structure.ColorOf(type, 0).Mix(
        types[type].LateColor!.Value, ranges[type] is var (min, max) && max > min ? (value - min) / (max - min) : 0);

    private float ValueOf(int type, (int Born, int Depth, float Speed) life, int step) => types[type].ColorBy switch
    {
        ColorBy.Age => step - life.Born,
        ColorBy.Speed => life.Speed,
        _ => life.Depth,
    };

    private void Watch(Simulation simulation)
    {
        foreach (var swarm in simulation.Model.World.Swarms)
        {
            foreach (ref var agent in swarm.Agents)
            {
                var depth = lives.TryGetValue(agent.Id, out var life) ? life.Depth
                    : lives.TryGetValue(agent.Parent, out var parent) ? parent.Depth + 1 : 0;
                lives[agent.Id] = (agent.Born, depth, life.Speed);
            }

            foreach (var agent in swarm.Snapshot().Where(agent => !agent.IsDormant && agent.Type < types.Count))
            {
                var life = lives[agent.Id] = lives.GetValueOrDefault(agent.Id) with { Speed = agent.Velocity.Length() };
                var value = ValueOf(agent.Type, life, simulation.StepsDone);
                ranges[agent.Type] = (Math.Min(ranges[agent.Type].Min, value), Math.Max(ranges[agent.Type].Max, value));
            }
        }
    }
}
