namespace Swarmwright.Tests;

/// <summary>Cost follows the work. Each test counts what is done or kept at two sizes, a factor of ten apart.</summary>
public class CostTests
{
    [Theory]
    [InlineData("{ do: [remove template, place template] }")]
    [InlineData("{ when: [sees no template mark], do: [place template mark] }, { do: [remove template mark] }")]
    public void Templates_that_were_removed_are_not_kept_for_their_life(string rules)
    {
        var simulation = Scenes.Plain($$"""
            agents: { A: { sight: 0.01, template_life: 900000000, rules: [{{rules}}] } }
            start: [{ agent: A, count: 200, spread: 50 }]
            """);
        var templates = simulation.Model.World.Templates;

        Assert.All([40, 400], steps => Assert.InRange(simulation.After(steps).Model.World.Templates.Expiring, 0, 1700));
        Assert.True(templates.Placed > 40_000);
    }

    [Theory]
    [InlineData("")]
    [InlineData("graph: { genotypes: { Eater: {} } }")]
    public void Looking_at_the_agents_after_a_removal_does_not_copy_the_elements(string model)
    {
        Assert.InRange(BytesOfALook(20_000), 0, BytesOfALook(2000) + 1000);

        long BytesOfALook(int elements)
        {
            var simulation = Scenes.Plain($$"""
                agents:
                  Mason: { sight: 0, rules: [{ do: [build body, die] }] }
                  Eater: { sight: 50, rules: [{ when: [at 2], do: [remove body] }] }
                start: [{ agent: Mason, count: {{elements}}, spread: 40 }, { agent: Eater, velocity: [0, 0, 0] }]
                {{model}}
                """).After(3);
            var before = GC.GetAllocatedBytesForCurrentThread();
            var structure = simulation.Structure;
            var bytes = GC.GetAllocatedBytesForCurrentThread() - before;

            Assert.Equal((1, elements - 1), (structure.Agents.Count, structure.Elements.Distinct().Count()));
            return bytes;
        }
    }

    [Theory]
    [InlineData("sees body")]
    [InlineData("sees fewer than 2 elements")]
    public void Mutants_do_not_have_the_elements_indexed_again(string condition) => Assert.All([15, 150], steps =>
    {
        var garden = (GardenModel)Scene.Parse($$"""
            seed: 3
            steps: {{steps}}
            garden:
              agents_per_plant: 20
              varieties:
                floor:
                  steps: 50
                  agents: { F: { trace_every: 0, rewrite_every: 0, rules: [{ when: [until 5], do: [build body] }] } }
                  start: [{ agent: F, count: 20, spread: 9 }]
                eye:
                  agents: { E: { trace_every: 0, rewrite_every: 1, rules: [{ when: [{{condition}}], do: [focus center] }] } }
                  start: [{ agent: E, count: 10, spread: 3 }]
              actions:
                - { step: 0, do: [plant floor at 90 0 0] }
                - { step: 6, do: [plant eye at 0 0 0, evolve mutation 1 crossover 0] }
            """).Grown().Model;
        var built = garden.World.Construction;

        Assert.True(garden.PlantRegistry.Plants.Count > steps / 3);
        Assert.InRange(built.ElementsIndexed, 100, 5 * built.ElementsBuilt);
    });

    [Theory]
    [InlineData("evolve mutation 0.9 crossover 0", "", 10_000)]
    [InlineData("put sphere 1 at 0 0 0 radius 0.3, sphere 1 always mutates, evolve mutation 0.9 crossover 0", "agents_per_family: 700", 700)]
    public void Mutants_share_a_limit_with_the_plant_that_they_came_from(string chores, string key, int limit)
    {
        var simulation = Scene.Parse($$"""
            seed: 1
            steps: 60
            garden:
              agents_per_plant: 600
              {{key}}
              varieties: { weed: { agents: { W: { sight: 0, trace_every: 0, rewrite_every: 1 } }, grammar: [W -> W W W] } }
              actions: [{ step: 0, do: [plant weed at 0 0 0, {{chores}}] }]
            """).Grown();

        Assert.InRange(simulation.AgentsAlive, limit - 2, limit);
        Assert.Contains(simulation.Notices, notice => notice.Contains("garden.agents_per_family"));
    }
}
