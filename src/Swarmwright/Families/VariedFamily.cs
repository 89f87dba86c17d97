namespace Swarmwright;

/// <summary>
/// Breeds by eye within an experiment on a scene: designs differ only where it says <c>vary</c>, and all meet its
/// <c>require</c>. Free mutation would ruin a scene whose rules depend on one another, as those of a building do.
/// </summary>
internal sealed class VariedFamily(Experiment experiment)
{
    /// <summary>The designs of one scene have much in common, so less <see cref="Appearance.Gap"/> is asked of them.</summary>
    private const double Distinct = 0.4;

    private const int MostKept = 2, DrawsPerRound = 16;

    private readonly IGenome genome = experiment.CreateGenome();
    private readonly Evaluator evaluator = new(experiment, []);

    public Scene Original => experiment.Scene!;

    /// <summary>Whether it differs from the experiment's scene only where that may vary.</summary>
    public bool Has(Scene scene) =>
        scene.Agents.Select(type => type.Name).SequenceEqual(Original.Agents.Select(type => type.Name))
        && genome.Adopt(scene).ToYaml() == scene.ToYaml();

    public List<BredDesign> Random(
        int tiles, RandomStream random, CancellationToken cancellation, Action<BredDesign>? found = null) =>
        GenerationFiller.Fill(
            tiles, [], Distinct, (_, own, _) => IfFeasible(genome.Random(own), "random", [], cancellation), random, found,
            cancellation);

    /// <summary>The scene itself, and its mutants.</summary>
    public List<BredDesign> From(
        Scene scene, BreedingSettings settings, RandomStream random, CancellationToken cancellation,
        Action<BredDesign>? found = null)
    {
        var designs = Next([new RatedParent(0, scene, 1)], settings, random, cancellation, found);
        return [designs[0] with { Origin = "original" }, .. designs.Skip(1)];
    }

    /// <summary>As in <see cref="NextGeneration"/>: the best rated parents, then crosses, then ever bolder mutants.</summary>
    /// <exception cref="InputException">No child differs from its parents and meets the requirements.</exception>
    public List<BredDesign> Next(
        IReadOnlyList<RatedParent> chosen, BreedingSettings settings, RandomStream random, CancellationToken cancellation,
        Action<BredDesign>? found = null)
    {
        var parents = chosen.OrderByDescending(parent => parent.Rating).ToList();
        var grown = parents.ConvertAll(parent => new BredDesign(Grow(parent.Scene, cancellation), "kept", parent.Place));
        var kept = grown.Take(MostKept).ToList();
        kept.ForEach(design => found?.Invoke(design));

        var places = settings.Tiles - kept.Count;
        var children = GenerationFiller.Fill(
            places, grown.Select(design => design.Trial.Appearance), Distinct, Propose, random, found, cancellation);
        return children.Count > 0
            ? [.. kept, .. children]
            : throw new InputException("No offspring", "these designs vary only in their rules and values. Unlock those.");

        BredDesign? Propose(int place, RandomStream own, double leniency)
        {
            var first = Pick(parents, own);
            var second = parents.Count > 1 && place < places / 2 && leniency < 0.3 ? Pick(parents.Except([first]), own) : null;
            var changes = 1 + (int)(settings.Strength * (2 + 6.0 * place / places) + 2 * leniency);
            var scene = Enumerable.Range(0, DrawsPerRound)
                .Select(_ => second is not null
                    ? genome.Cross(first.Scene, second.Scene, own)
                    : Enumerable.Range(0, changes).Aggregate(first.Scene, (parent, _) => genome.Mutate(parent, own)))
                .FirstOrDefault(child => Differences.Between(first.Scene, child) is [_, ..] all && !all.Exists(IsLocked));
            return scene is null ? null
                : second is null ? IfFeasible(scene, "mutation", [first.Place], cancellation)
                : IfFeasible(scene, "crossover", [first.Place, second.Place], cancellation);
        }

        bool IsLocked(Difference change) =>
            settings.Locked.HasFlag(change.Aspect) || settings.LockedTypes?.Contains(change.Type) == true;
    }

    private static RatedParent Pick(IEnumerable<RatedParent> parents, RandomStream random) =>
        random.Pick(parents.SelectMany(parent => Enumerable.Repeat(parent, parent.Rating)).ToArray());

    private static TrialGrowth Grow(Scene scene, CancellationToken cancellation) =>
        new(scene, TrialGrowth.MostWork, cancellation);

    private BredDesign? IfFeasible(Scene scene, string origin, int[] parents, CancellationToken cancellation) =>
        evaluator.Score(scene, cancellation).Under(experiment.Require).IsFeasible
            ? new BredDesign(Grow(scene, cancellation), origin, parents)
            : null;
}
