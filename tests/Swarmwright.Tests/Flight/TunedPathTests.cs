namespace Swarmwright.Tests;

public class TunedPathTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Equals_the_reference_on_a_random_scene(int seed) =>
        AssertEqualsReference(RandomFlock(seed), threads: 1 + seed % 3, steps: 3);

    [Theory]
    [InlineData("{ agent: A, count: 2600, spread: 0.3, random_speed: 2 }")]
    [InlineData("{ agent: A, count: 1300, velocity: [0, 0, 0] }")]
    [InlineData("{ agent: A, count: 2200, at: [1, 0, 0], velocity: [-2, 0, 0] }, { agent: B, count: 3, velocity: [2, 0, 0] }")]
    [InlineData("{ agent: A, count: 900, spread: 6 }, { agent: A, count: 300, spread: 1e9 }")]
    [InlineData("{ agent: A, count: 600, spread: 4, at: [1e6, -1e6, 1e6] }, { agent: A, count: 600, spread: 4 }")]
    [InlineData("{ agent: A, count: 1500, spread: [25, 0, 25], random_speed: 1 }")]
    [InlineData("{ agent: A, count: 1500, spread: [0, 400, 0], random_speed: 1 }")]
    [InlineData(
        "{ agent: A, count: 3000, spread: 12 }, { agent: Far, count: 200, spread: 12 }, { agent: Blind, count: 99, spread: 3 }")]
    public void Equals_the_reference_on_a_hard_scene(string start) => AssertEqualsReference(
        Scene.Parse($$"""
            seed: 3
            defaults: { sight: 1, crowding: 0.3, alignment: 1, cohesion: 2, separation: 3, trace_every: 0, steering: linear }
            agents: { A: {}, B: { crowding: 1e-4 }, Far: { sight: 3.5 }, Blind: { sight: 0 } }
            start: [{{start}}]
            """),
        threads: 7,
        steps: 2);

    [Theory]
    [InlineData(50, 1)]
    [InlineData(5000, 1)]
    [InlineData(5000, 3)]
    public void A_steady_step_allocates_nothing(int agents, int threads)
    {
        var scene = Scene.Parse($$"""
            seed: 1
            agents:
              A: { sight: 1, cohesion: 1, separation: 2, random: 1, centering: 0.01, trace_every: 0, rewrite_every: 0,
                   rules: [{ when: [sees template], do: [focus template] }] }
            templates: [[0, 0, 0]]
            site: [{ sphere: 12, as: container }]
            start: [{ agent: A, count: {{agents}}, spread: 6 }]
            """);
        var simulation = new Simulation(scene, threads).After(60);

        // The least of several spells, because the runtime itself may allocate on this thread now and then.
        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            simulation.After(10);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    [Fact]
    public void Random_directions_are_unit_vectors_that_cover_the_sphere_evenly()
    {
        var draws = new KeyedRandom(5);
        var directions = Enumerable.Range(0, 80_000)
            .Select(i => ReferenceFlight.Direction(i % 400, draws.Stream(i / 400, Purpose.Wander))).ToList();

        Assert.All(directions, direction => Assert.InRange(direction.Length(), 0.9999f, 1.0001f));
        for (var axis = 0; axis < 3; axis++)
        {
            // Archimedes: slices of equal thickness have equal area. 4 standard deviations are 340.
            var slices = directions.CountBy(direction => Math.Clamp((int)((direction[axis] + 1) * 5), 0, 9));
            Assert.All(slices, slice => Assert.InRange(slice.Value, 8000 - 340, 8000 + 340));
        }
    }

    [Fact]
    public void Portable_sine_and_cosine_match_the_system_s()
    {
        foreach (var angle in Enumerable.Range(-2000, 4000).Select(i => i * 0.0137))
        {
            Assert.Equal(Math.Sin(angle), Portable.Sin(angle), 1e-13);
            Assert.Equal(Math.Cos(angle), Portable.Cos(angle), 1e-13);
        }
    }

    private static void AssertEqualsReference(Scene scene, int threads, int steps)
    {
        var (simulation, reference) = (new Simulation(scene, threads), new ReferenceFlight(scene));
        for (var step = 0; step < steps; step++)
        {
            var expected = reference.Step(simulation.Structure.Agents, step);
            simulation.Step();
            Assert.Equal(expected, simulation.Structure.Agents);
            Assert.Equal(reference.Seen / ((double)expected.Length * expected.Length), simulation.Neighborhood);
        }
    }

    private static Scene RandomFlock(int seed)
    {
        var random = new Random(seed);
        var names = Enumerable.Range(0, random.Next(1, 6)).Select(index => $"T{index}").ToList();
        var largest = seed % 2 == 0 ? 20 : 350;
        return new Scene
        {
            Seed = seed,
            Dt = Pick(0.06, 0.2, 1),
            Agents =
            [
                .. names.Select(name => new AgentType
                {
                    Name = name,
                    Steering = (Steering)random.Next(3),
                    Sight = Pick(0.3, 1, 1.2, 3.5, 9, 150),
                    ViewAngle = Pick(0, 0.5, Math.PI / 2, 2, 3.1, 6.28),
                    MaxSpeed = Pick(0, 2, 13),
                    MaxAcceleration = Pick(0, 1, 40),
                    Crowding = Pick(0, 0.01, 0.5, 10),
                    Alignment = Weight(),
                    Cohesion = Weight(),
                    Separation = Weight(),
                    Centering = Weight(),
                    Random = Weight(),
                    Drift = Point((float)Pick(0, 1)),
                    Center = Point(10),
                    CenterRadius = Pick(0, 8),
                    OrbitRadius = Pick(0, 0, 5),
                    OrbitPeriod = Pick(-3, 20),
                    TraceEvery = 0,
                    Toward = [.. names.Where(_ => random.Next(4) == 0).Reverse()
                        .Select(other => new NeighborWeights { Name = other, Cohesion = Weight(), Separation = Weight() })],
                }),
            ],
            Start =
            [
                .. names.Select(name => new StartGroup
                {
                    Agent = name,
                    Count = random.Next(1, largest),
                    At = Point((float)Pick(0, 3, 3, 500)),
                    Spread = Pick(0, 1, 4, 4, 15),
                    Velocity = Point((float)Pick(0, 2, 30)),
                    RandomSpeed = Pick(0, 2),
                }),
            ],
        };

        double Pick(params double[] values) => values[random.Next(values.Length)];

        double Weight() => Pick(0, 1, 1) * (random.NextDouble() * 12 - 2);

        Vector3 Point(float reach) =>
            new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 2 * reach - new Vector3(reach);
    }
}
