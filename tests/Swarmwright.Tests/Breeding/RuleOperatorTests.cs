using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class RuleOperatorTests
{
    public static TheoryData<string> Examples => ["graph-bonds", "graph-infection", "cube-tower", "stigmergy", "willow"];

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_walk_of_mutations_and_crossovers_gives_scenes_that_run_and_lists_that_grow_and_shrink(string example)
    {
        var start = Source.Open(example).ReadScene() with { Limits = new() { Agents = 600, Elements = 5000 } };
        IRuleOperators rules = (IRuleOperators?)RuleListOperators.OfModel(start, start.Agents[0].Name)
            ?? (start.Grammar.Count > 0 ? new ProductionOperators(start) : new EventRuleOperators(start.Agents[0].Name));
        var (random, scenes) = (new RandomStream(7), new List<Scene> { start });
        while (scenes.Count < 120)
        {
            scenes.Add(scenes.Count % 4 == 0 ? rules.Cross(scenes[^1], random.Pick(scenes), random) : rules.Mutate(scenes[^1], 0.5, random));
        }

        var growth = scenes.Zip(scenes.Skip(1), (parent, child) => rules.Describe(child).Count() - rules.Describe(parent).Count())
            .ToList();
        Assert.True(growth.Max() > 0 && growth.Min() < 0);
        Assert.True(scenes.DistinctBy(scene => scene.ToYaml()).Count() > 80);
        Assert.All(scenes, scene => Assert.Equal(
            new Simulation(scene, 1).After(8).Structure.Hash, new Simulation(Scene.Parse(scene.ToYaml()), 1).After(8).Structure.Hash));
    }

    [Fact]
    public void Mutation_adds_and_rewires_the_edges_of_a_genotype()
    {
        var scene =
            Scene.Parse(GraphScenes.Text("A: { rules: [{ when: [sees B_0], do: [bond to B_0] }] }", GraphScenes.Row("A0")));
        var (rules, random) = (new GenotypeOperators("A"), new RandomStream(1));

        var found = Enumerable.Range(0, 400).SelectMany(_ => rules.Describe(rules.Mutate(scene, 0.5, random))).ToList();

        Assert.Contains("A: when sees C_0: bond to C_0", found);
        Assert.Contains(found, rule => rule.Contains("accelerate by B_0") || rule.Contains("from B_0"));
        Assert.Contains(found, rule => rule.Contains("initialize"));
    }

    [Theory]
    [InlineData("graph-bonds", "graph-tree", "seed=1")]
    [InlineData("cube-tower", "cube-tower", "cubes.rules=[{ do: build 2 north }]")]
    public void Breeding_changes_and_crosses_the_rules_of_the_other_models_and_says_so(string one, string other, string change)
    {
        var (first, second) = (Source.Open(one).ReadScene(), Source.Open(other).ReadScene(change));
        var onlyRules = new Locks(Aspects.All & ~Aspects.Grammar);

        var mutant = Breeder.Mutate(first, new RandomStream(1), locks: onlyRules);
        var hybrid = Breeder.Cross(first, second, new RandomStream(1), onlyRules);

        Assert.All([mutant, hybrid], child =>
        {
            Assert.NotEmpty(Differences.Between(first, child));
            Assert.All(Differences.Between(first, child), change => Assert.Matches("^(New|Lost|Changed) rule: ", change.Text));
        });
        Assert.Same(first, Breeder.Cross(first, Source.Open("tree").ReadScene(), new RandomStream(1), onlyRules));
    }
}
