using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// The user's own scene as a genome. Every design is that scene as it is written, but for what <c>vary</c> names.
/// </summary>
[CatalogEntries]
internal sealed class SceneGenome(Experiment experiment) : INumericGenome
{
    public const string Name = "scene";

    private const int MostTries = 8;

    /// <summary>The deviations of a mutation's steps, as shares of a range. Each mutation picks one.</summary>
    private static readonly double[] StepSizes = [0.015, 0.05, 0.15];

    // Searches read a parent's genes for every child.
    private static readonly ConditionalWeakTable<Scene, Node> Trees = [];

    private readonly VariedParts parts = experiment.VariedParts;
    private readonly IRuleOperators[] free = [.. experiment.VariedParts.Free.SelectMany(part => part.Operators)];

    public static GenomeEntry Entry { get; } = new(
        Name, "The experiment's own `scene`, changed only where `vary` says.", experiment => new SceneGenome(experiment))
    {
        IsNumeric = true,
        IsBreedable = true,
        Check = experiment => experiment.Scene is null ? "needs the key 'scene'" : null,
        FindFault = experiment => experiment.VariedParts.Fault?.Under("vary"),
    };

    /// <summary>The scene as it is written, with each gene brought into its range.</summary>
    public Scene Original => Adopt(experiment.Scene!);

    public bool HasDetails => free.Length > 0;

    /// <summary>Each gene by its path, as a number or as text, and then each list of free rules as text.</summary>
    public static OrderedDictionary<string, object> GenesOf(Scene design, VariedParts parts) => new(
    [
        .. parts.Genes.Select(gene => KeyValuePair.Create(gene.Name, gene.ValueOf(gene.Path.ValueIn(TreeOf(design))))),
        .. parts.Free.Select(part => KeyValuePair.Create<string, object>(
            part.Path.Name, string.Join("; ", part.Operators.SelectMany(rules => rules.Describe(design))))),
    ]);

    public double[] NumbersOf(Scene scene) => [.. parts.Genes.Select(gene => gene.ShareOf(gene.Path.ValueIn(TreeOf(scene))))];

    /// <summary>
    /// Numbers that make no valid scene together, such as probabilities above 1 in all, fall back toward the scene's.
    /// </summary>
    public Scene With(Scene scene, double[] numbers)
    {
        for (var tries = 0; tries < MostTries; tries++)
        {
            if (TryBuild(numbers, scene) is { } design)
            {
                return design;
            }

            numbers = [.. numbers.Zip(NumbersOf(scene), (wanted, own) => (wanted + own) / 2)];
        }

        return TryBuild(NumbersOf(scene), scene) ?? Seeded(experiment.Scene!);
    }

    /// <summary>Takes from a founder what is varied, and nothing else.</summary>
    public Scene Adopt(Scene scene) => TryBuild(NumbersOf(scene), scene) ?? With(experiment.Scene!, NumbersOf(scene));

    /// <summary>Free rules have no range to draw from, so they are those of the scene after several changes.</summary>
    public Scene Random(RandomStream random) => With(
        Enumerable.Range(0, free.Length == 0 ? 0 : 1 + random.Below(6))
            .Aggregate(experiment.Scene!, (scene, _) => ChangeRules(scene, random)),
        [.. parts.Genes.Select(_ => random.Uniform())]);

    public Scene Mutate(Scene parent, RandomStream random) => free.Length > 0 && (parts.Genes.Count == 0 || random.Chance(0.5))
        ? Refine(parent, random)
        : With(parent, Nudged(NumbersOf(parent), random.Pick(StepSizes), random));

    public Scene Refine(Scene scene, RandomStream random) => free.Length > 0
        ? With(ChangeRules(scene, random), NumbersOf(scene))
        : With(scene, Nudged(NumbersOf(scene), StepSizes[0], random));

    /// <summary>Each gene comes from one parent, and each free list is crossed with even chances.</summary>
    public Scene Cross(Scene first, Scene second, RandomStream random) => With(
        free.Where(_ => free.Length == 1 || random.Chance(0.5))
            .Aggregate(first, (child, rules) => rules.Cross(child, second, random)),
        [.. NumbersOf(first).Zip(NumbersOf(second), (one, other) => random.Chance(0.5) ? one : other)]);

    private static Node TreeOf(Scene scene) => Trees.GetValue(scene, SceneDocument.Kind.ToTree);

    private Scene ChangeRules(Scene scene, RandomStream random) => random.Pick(free).Mutate(scene, random.Uniform(), random);

    /// <summary>Moves one gene for certain, and a few or all of the others.</summary>
    private double[] Nudged(double[] shares, double step, RandomStream random)
    {
        var (certain, rate) = (random.Below(shares.Length), random.Pick([1.0 / shares.Length, 0.3, 1]));
        return [.. shares.Select((share, at) =>
            at == certain || random.Chance(rate) ? Move(parts.Genes[at], share, at == certain) : share)];

        double Move(SceneGene gene, double share, bool mustChange)
        {
            if (gene is ChoiceGene { Count: { } choices })
            {
                return mustChange || random.Chance(step) ? (share + (1 + random.Below((int)choices - 1)) / choices) % 1 : share;
            }

            var change = step * random.Normal();
            var least = mustChange ? 1 / gene.Count ?? 0 : 0;
            change = Math.CopySign(Math.Max(Math.Abs(change), least), change);

            // The best value is often an end of the range, so a number that is not whole stops there.
            return Math.Clamp(least > 0 && share + change is < 0 or > 1 ? share - change : share + change, 0, 1);
        }
    }

    private Scene? TryBuild(double[] shares, Scene rulesFrom)
    {
        try
        {
            return Seeded(parts.Build(shares, TreeOf(rulesFrom)));
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>
    /// All designs of a scene that has no seed share the experiment's, so that they differ by their genes alone.
    /// </summary>
    private Scene Seeded(Scene scene) => scene.Seed is null ? scene with { Seed = experiment.Seed } : scene;
}
