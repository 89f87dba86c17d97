namespace Swarmwright;

/// <summary>
/// What an experiment's genome makes of a founder. It is found by trying the genome's operators, so it holds for a genome of
/// your own too.
/// </summary>
public sealed class Adoption
{
    /// <summary>With this many, a key that one mutation in 50 changes is missed once in 20,000 times.</summary>
    private const int Trials = 500;

    /// <summary>Trials build on one another this far, since some genes move only after others have.</summary>
    private const int TrialsInALine = 5;

    /// <summary>Keys that nobody expects to evolve.</summary>
    private static readonly string[] NotOfTheForm =
        ["format", "extensions", "seed", "limits", "picture", "film", "print", "drawing"];

    private readonly Experiment experiment;
    private readonly IGenome genome;

    private Adoption(Experiment experiment, IGenome genome, Scene founder)
    {
        SceneDocument.Kind.Check(founder);
        founder = Garden.Refuse(founder) with { Seed = founder.Seed ?? experiment.Seed };
        (this.experiment, this.genome, Scene) = (experiment, genome, genome.Adopt(experiment.AsFounder(founder)));
        Replaced = [.. TreeDifference.Paths(TreeOf(founder), TreeOf(Scene))];
    }

    /// <summary>The founder as the run gets it.</summary>
    public Scene Scene { get; }

    /// <summary>The keys that the genome has changed, added or dropped, as paths such as <c>agents.A.center</c>.</summary>
    public IReadOnlyList<string> Replaced { get; }

    /// <summary>
    /// The other keys that the founder sets, and that none of 500 trial mutations changes. A whole list is one key.
    /// </summary>
    public IReadOnlyList<string> Fixed => field ??= FindFixed();

    /// <summary>Both lists in plain words, a line each. A list that is empty has no line.</summary>
    public IReadOnlyList<string> Notes =>
        [.. new[] { NoteOn("replaces", Replaced), NoteOn("never mutates", Fixed) }.OfType<string>()];

    /// <exception cref="InputException">The experiment or the founder is not valid.</exception>
    public static Adoption Of(Experiment experiment, Scene founder) => Of(experiment, [founder])[0];

    /// <summary>Makes the genome only once.</summary>
    internal static Adoption[] Of(Experiment experiment, IEnumerable<Scene> founders)
    {
        ArgumentNullException.ThrowIfNull(experiment);
        experiment = new Evolution(experiment with { Seed = experiment.Seed ?? 1 }).Experiment;
        var genome = experiment.CreateGenome();
        return [.. founders.Select(founder => new Adoption(experiment, genome, founder))];
    }

    /// <summary>What is replaced in any of a run's designs. What never mutates in them was not written by the user.</summary>
    internal static string[] NotesOnBred(Experiment experiment, IEnumerable<Scene> founders) =>
        Of(experiment, founders) is [var first, ..] all
        && first.NoteOn("replaces", all.SelectMany(adoption => adoption.Replaced).Distinct()) is { } note ? [note] : [];

    /// <summary>"the genome 'filling' replaces site, agents.A.{sight, size}".</summary>
    private string? NoteOn(string verb, IEnumerable<string> paths)
    {
        var groups = paths.GroupBy(path => path[..(path.LastIndexOf('.') + 1)], path => path[(path.LastIndexOf('.') + 1)..])
            .Select(keys => keys.Key.Length > 0 && keys.Count() > 1
                ? $"{keys.Key}{{{string.Join(", ", keys)}}}"
                : keys.Key + string.Join(", ", keys))
            .ToList();
        return groups.Count == 0 ? null : $"the genome {Wording.Quote(experiment.GenomeName)} {verb} {string.Join(", ", groups)}";
    }

    private static Node TreeOf(Scene scene) => SceneDocument.Kind.Form.Write(scene);

    private static bool Covers(string path, string leaf) => leaf == path || leaf.StartsWith($"{path}.", StringComparison.Ordinal);

    private List<string> FindFixed()
    {
        var (tree, mutant, random) = (TreeOf(Scene), Scene, new RandomStream(1));
        var left = TreeDifference.Leaves(tree)
            .Where(leaf => !Replaced.Concat(NotOfTheForm).Any(path => Covers(path, leaf))).ToList();
        for (var trial = 0; trial < Trials && left.Count > 0; trial++)
        {
            mutant = genome.Mutate(trial % TrialsInALine == 0 ? Scene : mutant, random.Fork(trial));
            foreach (var path in TreeDifference.Paths(tree, TreeOf(mutant)))
            {
                left.RemoveAll(leaf => Covers(path, leaf));
            }
        }

        return left;
    }
}
