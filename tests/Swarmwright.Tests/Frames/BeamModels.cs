namespace Swarmwright.Tests;

/// <summary>Models for the tests of beams, in steel.</summary>
internal static class BeamModels
{
    public const double E = 210e9, G = 81e9, Density = 7850, Strength = 235e6;

    public static readonly Double3 X = new(1, 0, 0), Y = new(0, 1, 0), Z = new(0, 0, 1);

    public static BeamModel Steel { get; } = new() { Modulus = E, ShearModulus = G, Density = Density, Strength = Strength };

    public static BeamAnalysis Solve(this BeamModel model, SizingSettings? sizing = null)
    {
        var analysis = BeamAnalysis.Of(model, sizing, 1);
        Assert.Null(analysis.Failure);
        return analysis;
    }

    /// <summary>Beams from each point to the next, with their width along Z.</summary>
    public static BeamModel Chain(Section section, Restraint first, Restraint last, params Double3[] points) => Steel with
    {
        Joints = points,
        Restraints = [first, .. new Restraint[points.Length - 2], last],
        Beams = [.. Enumerable.Range(0, points.Length - 1).Select(index => new Beam(index, index + 1, Z, section))],
    };

    public static BeamModel Straight(Section section, Restraint first, Restraint last, Double3 end, int pieces = 1) =>
        Chain(section, first, last, [.. Enumerable.Range(0, pieces + 1).Select(index => end * ((double)index / pieces))]);

    public static BeamModel Pushed(this BeamModel model, Index joint, Double3 force)
    {
        var forces = model.JointForces.Length > 0 ? [.. model.JointForces] : new Double3[model.Joints.Length];
        forces[joint] += force;
        return model with { JointForces = forces };
    }

    public static BeamModel With(this BeamModel model, IEnumerable<Section> sections) =>
        model with { Beams = [.. model.Beams.Zip(sections, (beam, section) => beam with { Section = section })] };

    /// <summary>The same frame with each beam in equal pieces.</summary>
    public static BeamModel Cut(this BeamModel model, int pieces)
    {
        var (joints, beams) = (model.Joints.ToList(), new List<Beam>());
        foreach (var beam in model.Beams)
        {
            for (var piece = 1; piece <= pieces; piece++)
            {
                var from = piece == 1 ? beam.From : beams[^1].To;
                beams.Add(beam with { From = from, To = piece == pieces ? beam.To : joints.Count });
                if (piece < pieces)
                {
                    joints.Add(joints[beam.From] + (joints[beam.To] - joints[beam.From]) * ((double)piece / pieces));
                }
            }
        }

        return model with
        {
            Joints = [.. joints],
            Restraints = [.. model.Restraints, .. new Restraint[joints.Count - model.Joints.Length]],
            Beams = [.. beams],
            PointLoads =
            [
                .. model.PointLoads.Select(load =>
                    load with { Beam = load.Beam * pieces + (int)(load.Share * pieces), Share = load.Share * pieces % 1 }),
            ],
        };
    }

    public static double MassOf(this BeamModel model, IEnumerable<Section> sections) =>
        model.Beams.Zip(sections, (beam, section) => model.LengthOf(beam) * section.Area * model.Density).Sum();

    /// <summary>A tree with some more beams that close loops, of every kind of section, under every kind of load.</summary>
    public static BeamModel Random(int seed, int joints = 10)
    {
        var random = new RandomStream((ulong)seed);
        var points = new List<Double3> { default, new(4, 0, 1), new(1, 0, 4) };
        var links = new List<(int From, int To)>();
        while (points.Count < joints)
        {
            links.Add((points.Count < 6 ? points.Count - 3 : 3 + random.Below(points.Count - 3), points.Count));
            points.Add(points[links[^1].From] + Vector(1.5) with { Y = random.Between(0.8, 2.5) });
        }

        links.AddRange([(3, 4), (4, 5)]);
        for (var tries = 0; tries < joints / 2; tries++)
        {
            var (from, to) = (random.Below(joints), 3 + random.Below(joints - 3));
            if (from != to && !links.Contains((from, to)) && !links.Contains((to, from)))
            {
                links.Add((from, to));
            }
        }

        return Steel with
        {
            Joints = [.. points],
            Restraints = [.. points.Select((_, at) => at > 2 ? default : random.Pick([Restraint.Fixed, Restraint.Pinned]))],
            Beams = [.. links.Select(link => new Beam(link.From, link.To, Vector(1), AnySection()))],
            JointForces = [.. points.Select(_ => Vector(500) - Y * 1500)],
            PointLoads =
            [
                .. Enumerable.Range(0, joints / 2).Select(_ =>
                    new PointLoad(random.Below(links.Count), (1 + random.Below(7)) / 8.0, Vector(1500), Vector(300))),
            ],
            SelfWeight = true,
            Winds = [Vector(800)],
        };

        Double3 Vector(double size) => new(random.Between(-size, size), random.Between(-size, size), random.Between(-size, size));

        Section AnySection()
        {
            var (size, wall) = (random.Between(0.05, 0.12), random.Chance(0.5) ? random.Between(0.003, 0.008) : 0);
            return random.Chance(0.5) ? Section.Round(size, wall) : Section.Rectangle(size, random.Between(0.04, 0.14), wall);
        }
    }

    public static void AssertNear(double expected, double actual, double share) =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected), $"expected {expected}, found {actual}");

    public static void AssertNear(Double3 expected, Double3 actual, double distance) =>
        Assert.True((actual - expected).Length <= distance, $"expected {expected}, found {actual}");
}
