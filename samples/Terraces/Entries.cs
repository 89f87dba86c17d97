using System.Numerics;
using Swarmwright;

namespace Terraces;

[CatalogEntries]
public static class Entries
{
    private const float Storey = 3;

    public static Urge Level => new(
        "level",
        "Weight of the urge toward the nearest floor level.",
        agent => new Vector3(0, NearestLevel(agent.Position.Y) - agent.Position.Y, 0))
    {
        UsualRange = (0, 3),
    };

    public static ActionEntry Pave => new(
        "pave within DISTANCE",
        "pave within 0.2",
        "Builds a layer if it is at most this far from a floor level.",
        (agent, numbers) =>
        {
            if (Math.Abs(NearestLevel(agent.Position.Y) - agent.Position.Y) <= numbers[0])
            {
                agent.Build(ElementKind.Layer);
            }
        });

    public static Term Floors => new(
        "floors",
        "How many floor levels have at least ten layers.",
        probe => probe.Simulation.Structure.Elements.Where(element => element.Kind == ElementKind.Layer)
            .CountBy(layer => NearestLevel(layer.Position.Y)).Count(level => level.Value >= 10))
    {
        Min = 0,
    };

    public static SearchEntry Comma => new(
        "comma",
        "Mutates the best of the last generation, and forgets all before it.",
        (experiment, genome) => new CommaSearch(experiment.Population, genome));

    private static float NearestLevel(float height) => MathF.Round(height / Storey) * Storey;
}
