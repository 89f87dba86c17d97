namespace Swarmwright.Tests;

/// <summary>Small gardens whose course can be told by hand.</summary>
internal static class Gardens
{
    /// <summary>
    /// A pole rises by 1 in a step and is dormant at a height of 20. A fork is a stem, then two agents that part and go dormant.
    /// A bush branches at random, a mason builds and removes by signals, and a weed explodes.
    /// </summary>
    public const string Varieties = """
        seed: 5
        dt: 1
        steps: 0
        garden:
          agents_per_plant: 300
          elements_per_plant: 6000
          varieties:
            pole: { dt: 1, steps: 100, agents: { A: { max_speed: 1, energy_loss: 5, trace_every: 2,
                    rewrite_every: 0, color: "#f00" } } }
            fork:
              dt: 1
              steps: 200
              defaults: { max_speed: 1, energy_loss: 2.5, trace_every: 2, rewrite_every: 0, radius: 1.5, color: "#3f7f86" }
              agents: { A: { rewrite_every: 15 }, Left: { drift: [-0.05, 0, 0] }, Right: { drift: [0.05, 0, 0] } }
              grammar: [A -> Left Right]
            bush:
              dt: 1
              steps: 90
              defaults: { max_speed: 0.4, random: 0.05, separation: 0.05, sight: 6, crowding: 3,
                          rewrite_every: 15, trace_every: 3, edges: 5 }
              agents: { A: { energy_loss: 0.7, color: "#00f" }, B: { toward: { A: { cohesion: 0.02 } },
                        radius: 0.2, color: "#0f0" } }
              grammar: [A -> A B, B -> A B (0.6)]
              attractors: [{ point: [0, 30, 0], pull: 0.02 }]
            mason:
              dt: 1
              steps: 120
              agents:
                M:
                  max_speed: 0.5
                  random: 0.2
                  centering: 0.1
                  rewrite_every: 0
                  rules:
                    - { when: [every 5], do: [place template] }
                    - { when: [sees template], do: [build body, focus agent M] }
                    - { when: [sees 4 bodies, chance 0.5], do: [remove body] }
              start: [{ agent: M, count: 6, spread: 2 }]
              templates: [[0, 2, 0]]
            weed: { dt: 1, agents: { A: { rewrite_every: 1, random: 1 } }, grammar: [A -> A A A A] }
        """;

    public static Scene Empty { get; } = Scene.Parse(Varieties);

    public static Gardener With(params string[] chores) => new Gardener(Empty, 1).Doing(chores);

    public static Gardener Doing(this Gardener gardener, params string[] chores)
    {
        gardener.Do([.. chores.Select(Chore.Parse)], Empty.Garden!.Varieties);
        return gardener;
    }

    public static Gardener After(this Gardener gardener, int steps)
    {
        gardener.Seek(gardener.Step + steps);
        return gardener;
    }

    public static PlantCounts TallyOf(this Gardener gardener, int plant) => gardener.Model.PlantBudgets[plant];

    public static Scene GenomeOf(this Gardener gardener, int plant) => gardener.Model.PlantRegistry.Plants[plant - 1].Genome;
}
