using Swarmwright.Formats;

namespace Swarmwright.Tests;

public class GraphExampleTests
{
    [Fact]
    public void The_mean_degree_of_boids_rises_as_they_cluster_with_each_of_ten_seeds()
    {
        foreach (var seed in Enumerable.Range(1, 10))
        {
            var simulation = new Simulation(Example("graph-boids") with { Seed = seed });
            var before = Degree(simulation);
            simulation.Run(TestContext.Current.CancellationToken);

            Assert.True(Degree(simulation) > 1.5 * before, $"seed {seed}: {before} to {Degree(simulation)}");
        }

        static double Degree(Simulation simulation) => simulation.Graphs().Predicates.Count / (double)simulation.AgentsAlive;
    }

    [Fact]
    public void Each_tracing_boid_leaves_a_particle_in_every_fifth_step()
    {
        var scene = Example("graph-traces");

        Assert.Equal(scene.Start[0].Count * (scene.Steps / 5), scene.Grown().Structure.Elements.Count);
    }

    [Fact]
    public void Reproducing_boids_double_in_every_fiftieth_step()
    {
        var (simulation, particles) = (new Simulation(Example("graph-reproduction")), 0);
        for (var step = 1; step <= simulation.Scene.Steps; step++)
        {
            particles += step % 5 == 0 ? 1 << (step - 1) / 50 : 0;
            Assert.Equal(((1 << step / 50) + particles, particles), (simulation.After(1).AgentsAlive, simulation.ElementCount));
        }
    }

    [Fact]
    public void Every_particle_that_is_missing_was_seen_in_the_step_that_removed_it()
    {
        var (simulation, removed) = (new Simulation(Example("graph-removal")), 0);
        while (!simulation.IsFinished)
        {
            var graphs = simulation.Graphs();
            var gone = graphs.Nodes.Select(node => node.Id).Except(simulation.After(1).Structure.Agents.Select(agent => agent.Id))
                .ToHashSet();
            Assert.Subset(graphs.Predicates.Where(edge => edge.Relation == "sees").Select(edge => edge.Target).ToHashSet(), gone);
            removed += gone.Count;
        }

        Assert.True(removed > 100);
        Assert.Equal(simulation.RuleCounts[2].Fired - removed, simulation.ElementCount);
        Assert.Equal(Example("graph-removal").Grown().Structure.Hash, simulation.Structure.Hash);
    }

    [Fact]
    public void The_infection_spreads_by_contact_alone()
    {
        var apart = Source.Open("graph-infection").ReadScene("start.1.at=[-60, 0, 0]");

        Assert.True(Example("graph-infection").Grown().Word().Split("Immune").Length > 20);
        Assert.Equal(2, apart.Grown().Word().Split("Immune").Length);
    }

    [Fact]
    public void Each_child_is_bonded_to_its_own_parent_at_the_end()
    {
        var graphs = Example("graph-bonds").Grown().Graphs();

        Assert.Equal(
            graphs.Nodes.Where(node => node.Parent >= 0).Select(child => (child.Id, child.Parent)),
            graphs.Predicates.Where(edge => edge.Relation == "bonded").Select(edge => (edge.Source, edge.Target)));
        Assert.Equal(Example("graph-bonds").Start.Count, graphs.Nodes.Count(node => node.Parent >= 0));
    }

    private static Scene Example(string name) => Source.Open(name).ReadScene();
}
