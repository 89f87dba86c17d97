namespace Swarmwright;

/// <summary>The genotype of equation 8: six weights and a list of rules. Subclasses say how it is drawn and mutated.</summary>
internal abstract class CubeGenome(Experiment experiment) : IGenome
{
    public const double MaxWeight = 2;

    /// <summary>Table 1 and section 2. The paper gives no sight.</summary>
    private static readonly AgentType Builder = new()
    {
        Name = "Builder",
        Sight = 1,
        MaxSpeed = 0.5,
        MaxAcceleration = 0.3,
        Color = Rgb.Parse("#b5532f"),
        LateColor = Rgb.Parse("#f0cf8e"),
    };

    public IEnumerable<string> Terms => ["match", "covered", "excess", "cubes"];

    protected CubeGenomeSettings Settings { get; } = experiment.Cubes;

    protected CubeSettings World { get; } = experiment.Cubes.Empty;

    protected CubeTarget CubeTarget { get; } = CubeTarget.Of(experiment);

    public static CubeGenome Of(Experiment experiment) => experiment.Cubes.Operators == CubeOperators.Published
        ? new PublishedCubeGenome(experiment)
        : new LatticeCubeGenome(experiment);

    public Scene Random(RandomStream random) => Express(Draw(random), Blank(random.Seed()));

    public Scene Mutate(Scene parent, RandomStream random) => Express(Vary(Alleles.Of(parent), random), parent with { Seed = random.Seed() });

    /// <summary>
    /// Figure 2: the alleles between two cuts come from the second parent, and the child is as long as the shorter.
    /// </summary>
    public Scene Cross(Scene first, Scene second, RandomStream random)
    {
        var (own, other) = (Alleles.Of(first), Alleles.Of(second));
        var weights = own.Weights.Length;
        var length = weights + Math.Min(own.Rules.Count, other.Rules.Count);
        var (one, two) = (random.Below(length + 1), random.Below(length + 1));
        var child = new Alleles(
            [.. Enumerable.Range(0, weights).Select(index => Giver(index).Weights[index])],
            [.. Enumerable.Range(0, length - weights).Select(index => Giver(weights + index).Rules[index])]);
        return Express(child, first with { Seed = random.Seed() });

        Alleles Giver(int allele) => allele >= Math.Min(one, two) && allele < Math.Max(one, two) ? other : own;
    }

    /// <summary>A scene of another model gives only the weights of its first type.</summary>
    public Scene Adopt(Scene scene) => Express(Alleles.Of(scene), scene.Cubes is null ? Blank(scene.Seed) : scene);

    /// <summary>Section 3.4: a change of focus, a new cube and a removal are equally likely.</summary>
    protected static CubeAction DrawAction(RandomStream random, CubePlace place)
    {
        var verb = random.Pick<CubeVerb[]>(
            [[CubeVerb.Build], [CubeVerb.RemoveTouched, CubeVerb.Remove], [CubeVerb.Lead, CubeVerb.Focus, CubeVerb.Release]]);
        var action = new CubeAction(random.Pick(verb));
        return action.HasPlace ? action with { Place = place } : action;
    }

    protected abstract Alleles Draw(RandomStream random);

    /// <param name="parent">A copy, free to be changed.</param>
    protected abstract Alleles Vary(Alleles parent, RandomStream random);

    private static Scene Blank(long? seed) =>
        new() { Seed = seed, Dt = 0.2, Agents = [Builder], Picture = new() { Elevation = 20 } };

    /// <param name="body">
    /// Gives what does not evolve and is not the experiment's to say: speeds, sight, colors and the picture.
    /// </param>
    private Scene Express(Alleles alleles, Scene body)
    {
        var weights = Array.ConvertAll(alleles.Weights, weight => Math.Round(Math.Clamp(weight, 0, MaxWeight), 3));
        var type = body.Agents[0] with
        {
            Centering = weights[0],
            Separation = weights[1],
            Alignment = weights[2],
            Cohesion = weights[3],
            Random = weights[5],
        };
        var nests = Math.Min(World.First.Count, Settings.Agents);
        return body with
        {
            Steps = experiment.Steps,
            Agents = [type],
            Start =
            [
                .. World.First.Take(nests).Select((cube, index) => new StartGroup
                {
                    Agent = type.Name,
                    Count = (Settings.Agents + nests - 1 - index) / nests,
                    At = World.Bounds.Clamp(cube with { Y = MathF.Max(cube.Y, 0.5f) }),
                    Spread = 0.5,
                }),
            ],
            Site = CubeTarget.Ghost,
            Picture = body.Picture with { Site = true },
            Cubes = World with { Ground = weights[4], Rules = [.. alleles.Rules.Take(Settings.Rules)] },
            Limits = experiment.Budget.Limits with { Agents = Math.Max(experiment.Budget.Agents, Settings.Agents) },
        };
    }

    /// <param name="Weights">In the paper's order: center, separation, alignment, cohesion, ground, random.</param>
    protected sealed record Alleles(double[] Weights, List<CubeRule> Rules)
    {
        public static Alleles Of(Scene scene)
        {
            var type = scene.Agents is [var first, ..] ? first : Builder;
            return new Alleles(
                [type.Centering, type.Separation, type.Alignment, type.Cohesion, scene.Cubes?.Ground ?? 0, type.Random],
                [.. scene.Cubes?.Rules ?? []]);
        }
    }
}
