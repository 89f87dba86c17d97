using Swarmwright.Formats;

namespace Swarmwright.Tests;

public sealed class SwarmMeasureTests
{
    [Fact]
    public void A_mill_has_rotation_and_a_parallel_flock_polarization_wherever_they_are()
    {
        var middle = new Vector3(500, -20, 7);
        Vector3[] spokes =
            [.. Enumerable.Range(0, 12).Select(hour => new Vector3(float.CosPi(hour / 6f), 0, float.SinPi(hour / 6f)))];
        var mill = SwarmMotion.Of(
            [.. spokes.Select(spoke => new AgentState(0, 0, middle + 3 * spoke, Vector3.Cross(Vector3.UnitY, spoke) * 5, 1))]);
        var parallel =
            SwarmMotion.Of(
                [.. spokes.Select((spoke, at) => new AgentState(0, 0, middle + 3 * spoke, new Vector3(1 + at, 0, 0), 1))]);

        new Vector3((float)mill.Polarization, (float)mill.Rotation, (float)mill.Spread).IsAt(0, 1, 3);
        new Vector3((float)parallel.Polarization, (float)parallel.Rotation, (float)parallel.Spread).IsAt(1, 0, 3);
        Assert.Equal(default, SwarmMotion.Of([]));
    }

    [Theory]
    [InlineData(40, 6)]
    [InlineData(129, 14)]
    [InlineData(1500, 3)]
    [InlineData(1500, 26)]
    [InlineData(1500, 90)]
    public void Flocks_are_those_that_testing_all_pairs_finds(int count, float edge)
    {
        var random = new Random(count);
        var scene = Scene.Parse("agents: { A: { sight: 1.2 }, B: { sight: 3 } }");
        var finder = new FlockFinder();
        foreach (var farSighted in (double[])[0, 0.1, 0])
        {
            List<AgentState> agents = [.. Enumerable.Range(0, count)
                .Select(id => new AgentState(id, random.NextDouble() < farSighted ? 1 : 0, Place(id), default, 1))];
            var sets = new DisjointSets(count);
            foreach (var (one, other) in agents.SelectMany(one => agents.Take(one.Id), (one, other) => (one, other)))
            {
                if (Vector3.Distance(one.Position, other.Position) <= scene.Agents[Math.Max(one.Type, other.Type)].Sight)
                {
                    sets.Join(one.Id, other.Id);
                }
            }

            Assert.Equal(agents.CountBy(agent => sets.Root(agent.Id)).Select(flock => flock.Value).OrderDescending(),
                finder.Sizes(agents, scene.Agents));
        }

        Vector3 Place(int id) =>
            new Vector3(random.NextSingle() + (id % 50 == 0 ? 1000 : 0), random.NextSingle(), random.NextSingle()) * edge;
    }

    [Fact]
    public void Dormant_agents_are_in_no_flock()
    {
        var probe = new Probe(Scenes.Plain("""
            agents: { A: {}, Tired: { energy: 1, energy_loss: 1 } }
            start:
              - { agent: A, count: 3, velocity: [0, 0, 0] }
              - { agent: Tired, at: [4, 0, 0], velocity: [0, 0, 0] }
              - { agent: A, at: [8, 0, 0], velocity: [0, 0, 0] }
            """));
        Assert.Equal([5], SwarmTerms.FlockSizes(probe));

        probe.Simulation.Step();
        Assert.Equal([2, 3, 1], ((string[])["flocks", "largest_flock", "loners"]).Select(probe.Read));
    }

    [Theory]
    [InlineData("stigmergy", "steps=60")]
    [InlineData("garden", "steps=150")]
    [InlineData("cube-tower", "steps=50")]
    [InlineData("graph-boids", "steps=20")]
    [InlineData("flock-line", "steps=40", "start.0.count=600", "start.0.spread=30")]
    public void Measuring_changes_no_hash(string example, params string[] changes)
    {
        var scene = Source.Open(example).ReadScene(changes);
        var ensemble = new Ensemble([new Simulation(scene)], threads: 2);
        Run(ensemble);

        Assert.Equal(scene.Grown().Structure.Hash, ensemble.Probes[0].Simulation.Structure.Hash);
    }

    [Fact]
    public void Several_seeds_give_the_mean_and_deviation_of_their_single_runs()
    {
        Scene[] scenes = [.. Ensemble.Reseed(Source.Open("flock-line").ReadScene("steps=70"), 3)];
        var series = Run(new Ensemble(scenes.Select(scene => new Simulation(scene)), threads: 2));
        double[] last = [.. scenes.Select(scene => scene.Grown().Neighborhood)];

        Assert.Equal(70, series.Count);
        Assert.Equal(last.Average(), series.Means(TermColumns.Neighborhood)[^1], 1e-12);
        Assert.Equal(Math.Sqrt(last.Sum(value => Math.Pow(value - last.Average(), 2)) / 2),
            series.Deviations(TermColumns.Neighborhood)[^1], 1e-12);
    }

    [Fact]
    public void A_series_of_a_million_steps_stays_within_its_capacity_and_keeps_its_period()
    {
        var (series, readings) = (new Series(TermColumns.Standard(), 0.06), new Readings(TermColumns.Standard().Count));
        for (var step = 1; step <= 1_000_000; step++)
        {
            readings.Means[TermColumns.Neighborhood] = 0.5 + 0.25 * Math.Sin(Math.Tau * step * 0.06 / 20);
            series.Add(readings);
        }

        Assert.InRange(series.Count, Series.Capacity / 2, Series.Capacity);
        Assert.Equal(20, Assert.Single(series.FindPhases()).Period!.Value, 0.01);
    }

    [Fact]
    public void Table_6_2_climbs_and_then_settles_as_published_on_ten_seeds() => Assert.All(Courses("flock-switch"), series =>
    {
        var phases = series.FindPhases();

        Assert.Equal(PhaseKind.Rising, phases[0].Kind);
        Assert.InRange(Enumerable.Range(0, 195).Max(second => MeanOf(series, second, second + 5)), 0.7, 0.9);
        Assert.Contains(phases, phase => phase.Kind == PhaseKind.Falling);
        Assert.Equal(PhaseKind.Steady, phases[^1].Kind);
        Assert.InRange(phases[^1].Mean, 0.35, 0.45);
    });

    [Fact]
    public void Line_formation_i_rises_dips_and_rises_again_as_the_flock_tightens_on_ten_seeds() =>
        Assert.All(Courses("flock-line", "steps=1667"), series =>
    {
        var course = series.Means(TermColumns.Neighborhood);
        var (peak, dip) = (course.Take(17).Max(), Enumerable.Range(1, 12).Min(second => MeanOf(series, second, second + 2)));

        Assert.True(course[0] < 0.2 && peak > 0.6 && dip < peak - 0.2 && MeanOf(series, 60, 100) > dip + 0.15,
            $"{course[0]}, {peak}, {dip}");
        Assert.True(MeanOf(series, 60, 100, "spread") < MeanOf(series, 2, 7, "spread") * 0.6);
    });

    [Fact]
    public void A_swarm_that_flies_apart_ends_dispersed()
    {
        var scene =
            Scene.Parse(
                "seed: 1\nagents: { A: { trace_every: 0 } }\nstart: { agent: A, count: 40, random_speed: 0.6, spread: 1 }");

        Assert.Equal(PhaseKind.Dispersed, Run(new Ensemble([new Simulation(scene)], 1)).FindPhases()[^1].Kind);
    }

    [Fact]
    public void Trails_follow_the_last_steps_taper_and_change_no_flight()
    {
        var scene = Source.Open("flock-line").ReadScene("steps=30", "start.0.count=3", "picture.trail=10");
        var structure = scene.Grown().Structure;
        var nodes = Trails.After(structure, 10);

        // The last node is the tip of the last agent's trail.
        List<TraceNode> trail = [nodes[^1]];
        while (trail[0].Parent >= 0)
        {
            trail.Insert(0, nodes[trail[0].Parent]);
        }

        Assert.Equal(Enumerable.Range(21, 10).Select(steps => new Simulation(scene).After(steps).Agent(2).Position),
            trail.Select(node => node.Position));
        Assert.Equal(10, trail[^1].Radius / trail[0].Radius, 1e-3);
        Assert.True(structure.IsEmpty);
        Assert.Equal((scene with { Picture = new() }).Grown().Structure.Hash, structure.Hash);
    }

    private static IEnumerable<Series> Courses(string example, params string[] changes) =>
        Ensemble.Reseed(Source.Open(example).ReadScene(changes), 10)
            .Select(scene => Run(new Ensemble([new Simulation(scene)], 1)));

    private static double MeanOf(Series series, double from, double to, string measure = "neighborhood") =>
        series.Means(series.Columns.IndexOf(measure)).Take((int)(from / series.Interval)..(int)(to / series.Interval)).Average();

    private static Series Run(Ensemble ensemble)
    {
        var series = new Series(TermColumns.Standard(), ensemble.Probes[0].Simulation.Scene.Dt);
        while (!ensemble.IsFinished)
        {
            ensemble.Advance((_, readings) => series.Add(readings));
        }

        return series;
    }
}
