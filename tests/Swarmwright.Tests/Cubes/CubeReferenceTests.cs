namespace Swarmwright.Tests;

/// <summary>The tuned code against the model written plainly, on random swarms.</summary>
public class CubeReferenceTests
{
    [Theory]
    [InlineData(25)]
    [InlineData(400)]
    public void Flight_follows_the_equations(int count)
    {
        var simulation = new Simulation(Scene.Parse($$"""
            seed: 4
            dt: 0.2
            defaults: { alignment: 0.3, cohesion: 0.5, separation: 0.06, centering: 0.02, max_speed: 0.5, max_acceleration: 0.3 }
            agents: { A: { sight: 1 }, B: { sight: 0.6, view_angle: 1, cohesion: -0.2 } }
            start:
              - { agent: A, count: {{count}}, at: [0, 1, 0], spread: {{(count > 100 ? "[4, 1, 4]" : "1")}}, random_speed: 0.5 }
              - { agent: B, count: {{count / 2}}, at: [0, 0.5, 0], spread: 0.5, random_speed: 0.3 }
            cubes: { first: [[1, 2, 3]], ground: 0.7 }
            """));
        for (var step = 0; step < 8; step++)
        {
            var before = simulation.Structure.Agents;
            Assert.All(simulation.After(1).Structure.Agents, agent =>
            {
                var (position, velocity) = Fly(before[agent.Id], before, simulation.Scene.Agents[agent.Type]);
                agent.Position.IsAt(position.X, position.Y, position.Z, 1e-5);
                agent.Velocity.IsAt(velocity.X, velocity.Y, velocity.Z, 1e-5);
            });
        }

        Assert.InRange(simulation.MeanNeighborhood, 0.01, 0.9);
    }

    [Fact]
    public void Rules_do_what_a_plain_list_of_cubes_does_and_cubes_never_overlap_or_leave_the_world()
    {
        var (built, removed) = (0, 0);
        for (var seed = 0; seed < 60; seed++)
        {
            var scene = RandomSwarm(seed);
            var (simulation, plain) = (new Simulation(scene), new PlainWall(scene.Cubes!));
            while (!simulation.IsFinished && simulation.ElementCount < 400)
            {
                plain.Touch(simulation.After(1).Structure.Agents);
            }

            var cubes = simulation.Structure.Elements;
            Assert.Equal(plain.Cubes.Select(cube => cube.Place / 10_000), cubes.Select(cube => cube.Position));
            var world = new Bounds(new Vector3(-1, 0, -0.6f), new Vector3(1, 1.5f, 0.6f));
            Assert.All(cubes, cube => Assert.True(Vector3.Distance(world.Clamp(cube.Bounds.Min), cube.Bounds.Min) < 1e-6
                && Vector3.Distance(world.Clamp(cube.Bounds.Max), cube.Bounds.Max) < 1e-6));
            Assert.DoesNotContain(cubes.Index(), one =>
                cubes.Take(one.Index).Any(other => Apart(one.Item.Position, other.Position) < 0.15099));
            Assert.All(simulation.Structure.Agents, agent => Assert.Equal(agent.Position, world.Clamp(agent.Position)));
            (built, removed) = (built + cubes.Count, removed + simulation.Structure.Removed.Count);
        }

        Assert.True(built > 3000 && removed > 300, $"{built} built, {removed} removed");
    }

    private static Scene RandomSwarm(int seed)
    {
        var dice = new RandomStream((ulong)seed);
        var genome = new PublishedCubeGenome(
            new Experiment { Steps = 150, Cubes = new() { World = new(2, 1.5f, 1.2f), Probes = 2, Agents = 8 } });
        var scene = Enumerable.Range(0, seed % 8).Aggregate(genome.Random(dice), (parent, _) => genome.Mutate(parent, dice));
        CubeRule[] growth =
        [
            .. CubePlace.Compass.Select(place => new CubeRule
            {
                When = dice.Chance(0.3) ? [new CubeProbe(dice.Pick(CubePlace.Compass), empty: true)] : [],
                Do = [new CubeAction(CubeVerb.Build, place)],
            }),
        ];
        return scene with
        {
            Cubes = scene.Cubes! with { Reach = seed % 3 * 0.075, Rules = [.. scene.Cubes.Rules.Take(seed % 9), .. growth] },
        };
    }

    private static float Apart(Vector3 a, Vector3 b) =>
        Math.Max(Math.Abs(a.X - b.X), Math.Max(Math.Abs(a.Y - b.Y), Math.Abs(a.Z - b.Z)));

    private static (Double3 Position, Double3 Velocity) Fly(AgentState self, IReadOnlyList<AgentState> all, AgentType type)
    {
        Double3 place = self.Position, velocity = self.Velocity, away = default, places = default, velocities = default;
        var (seen, weights) = (0, 0.0);
        foreach (var other in all.Where(other => other.Id != self.Id))
        {
            var offset = other.Position - place;
            if (offset.Length <= type.Sight && Math.Acos(Double3.Dot(offset.Unit, velocity.Unit)) < type.ViewAngle)
            {
                var weight = 1 / offset.LengthSquared;
                (seen, weights, away) = (seen + 1, weights + weight, away - offset * weight);
                (places, velocities) = (places + (Double3)other.Position * weight, velocities + (Double3)other.Velocity * weight);
            }
        }

        var urge = (new Double3(1, 2, 3) - place) * type.Centering - new Double3(0, 0.5 * place.Y / 10, 0) * 0.7;
        urge += seen == 0 ? default : away * (type.Separation / seen) + (velocities * (1 / weights) - velocity) * type.Alignment
            + (places * (1 / weights) - place) * type.Cohesion;
        velocity = Cut(velocity + Cut(urge, 0.3) * 0.2, 0.5);
        place += velocity * 0.2;
        return place.Y < 0 ? (place with { Y = -place.Y }, velocity with { Y = -velocity.Y }) : (place, velocity);

        static Double3 Cut(Double3 vector, double length) => vector.Length > length ? vector.Unit * length : vector;
    }

    /// <summary>In ten-thousandths, with no index and no memory of rules.</summary>
    private sealed class PlainWall(CubeSettings settings)
    {
        private readonly Dictionary<int, Cube?> touching = [];

        public List<Cube> Cubes { get; } = [new(new Vector3(0, 750, 0))];

        public void Touch(IEnumerable<AgentState> agents)
        {
            foreach (var agent in agents)
            {
                var nearest = Cubes.OrderBy(Gap)
                    .ThenBy(cube => (CellOf(cube.Place.Z + 6000), CellOf(cube.Place.Y), CellOf(cube.Place.X + 10_000)))
                    .FirstOrDefault(cube => Gap(cube) <= settings.Reach * 10_000);
                if (nearest is not null && nearest != touching.GetValueOrDefault(agent.Id))
                {
                    Apply(nearest);
                }

                touching[agent.Id] = nearest;

                float Gap(Cube cube) =>
                    Vector3.Max(Vector3.Abs(agent.Position * 10_000 - cube.Place) - new Vector3(750), default).Length();
            }

            static int CellOf(float ticks) => (int)ticks / 1510;
        }

        private void Apply(Cube touched)
        {
            var holding = settings.Rules.Where(rule => rule.When.All(probe => At(Reach(probe.Place)) is null == probe.Empty));
            foreach (var action in holding.SelectMany(rule => rule.Do))
            {
                var place = Reach(action.Place);
                if (action.Verb == CubeVerb.Build && Cubes.All(cube => Apart(cube.Place, place) >= 1510)
                    && Math.Abs(place.X) <= 9250 && place.Y is >= 750 and <= 14_250 && Math.Abs(place.Z) <= 5250)
                {
                    Cubes.Add(new Cube(place));
                }
                else if (action.Verb is CubeVerb.Remove or CubeVerb.RemoveTouched)
                {
                    Cubes.Remove(action.Verb == CubeVerb.Remove ? At(place)! : touched);
                }
            }

            Vector3 Reach(CubePlace place) => touched.Place + Vector3.Round(place.Offset * (place.InCubes ? 1510 : 10_000));

            Cube? At(Vector3 place) => Cubes.Find(cube => Apart(cube.Place, place) <= 750);
        }
    }

    private sealed class Cube(Vector3 place)
    {
        public Vector3 Place => place;
    }
}
