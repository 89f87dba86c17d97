namespace Swarmwright;

/// <param name="Rating">Above 0.</param>
/// <param name="Grown">Its trial, if it has had one.</param>
internal sealed record RatedParent(int Place, Scene Scene, int Rating, TrialGrowth? Grown = null);

/// <summary>
/// The next generation, as in thesis 4.1: a parent's chance is in proportion to its rating. After the parents that are kept come
/// the crosses, and then the mutants, from the closest to the boldest.
/// </summary>
internal sealed class NextGeneration(BreedingSettings settings, CancellationToken cancellation)
{
    private const int MostKept = 2;

    /// <summary>From this leniency on, a place that no cross has filled goes to a mutant.</summary>
    private const double CrossesUntil = 0.6;

    private readonly ChildScenes scenes = new(settings);

    /// <summary>The best rated come first, unchanged, so that no generation loses what the last had.</summary>
    /// <param name="found">Gets each design as soon as it is certain, in any order.</param>
    /// <exception cref="InputException">The parents cannot be bred, or have no children that differ from them.</exception>
    public List<BredDesign> Of(IReadOnlyList<RatedParent> chosen, RandomStream random, Action<BredDesign>? found = null)
    {
        var parents = GenerationFiller.Each(chosen.OrderByDescending(parent => parent.Rating), Grow, cancellation).ToList();
        if (!parents.Exists(parent => scenes.CanChange(parent.Scene)))
        {
            throw new InputException("Nothing can change", "everything is locked. Unlock something first.");
        }

        var appearances = parents.ConvertAll(parent => parent.Fitting.Appearance);
        var kept = parents.Take(MostKept).Select(parent => new BredDesign(parent.Whole, "kept", parent.Place)).ToList();
        kept.ForEach(design => found?.Invoke(design));

        var (places, distinct) = (settings.Tiles - kept.Count, Math.Min(0.4 + 2 * settings.Strength, 1.2));
        var crosses = parents.Count > 1 ? places / 2 : 0;
        var turns = Turns(places, random.Fork(1));
        var children = GenerationFiller.Fill(places, appearances, distinct, Propose, random.Fork(0), found, cancellation);
        return children.Count > 0
            ? [.. kept, .. children]
            : throw new InputException(
                "No offspring", "all were empty, too large or like their parents. Unlock something, or change the strength.");

        BredDesign? Propose(int place, RandomStream own, double leniency)
        {
            var first = PickByRating(parents, leniency < 0.75 ? turns[place] : own.Uniform());
            return place < crosses && leniency < CrossesUntil
                ? Cross(first, PickByRating([.. parents.Where(parent => parent != first)], own.Uniform()), own, leniency)
                : Mutate(first, Math.Max(place - crosses, 0) / (places - crosses - 1.0), own, leniency);
        }
    }

    /// <summary>
    /// Stochastic universal sampling: with ten independent draws, a favorite would often get no child. The turns are shuffled, or
    /// the boldest children would all be those of the lowest rated parent.
    /// </summary>
    private static double[] Turns(int places, RandomStream random)
    {
        var offset = random.Uniform();
        return [.. Enumerable.Range(0, places).Select(place => (place + offset) / places).OrderBy(_ => random.Uniform())];
    }

    private static GrownParent PickByRating(List<GrownParent> wheel, double turn)
    {
        var left = turn * wheel.Sum(parent => parent.Rating);
        return wheel.Find(parent => (left -= parent.Rating) < 0) ?? wheel[^1];
    }

    /// <summary>Whether a child's size, thickness and spread are near its parents'. A small change can ruin them.</summary>
    private static bool IsSound(TrialGrowth child, TrialGrowth one, TrialGrowth other, double leeway)
    {
        return IsNear(trial => trial.Parts, leeway, 1.5 * leeway)
            && IsNear(trial => trial.Appearance.Stoutness, 0.7 * leeway, leeway)
            && IsNear(trial => trial.Appearance.Spread, 0.7 * leeway, 2 * leeway);

        bool IsNear(Func<TrialGrowth, double> measure, double below, double above) =>
            measure(child) >= Math.Min(measure(one), measure(other)) / below
            && measure(child) <= Math.Max(measure(one), measure(other)) * above;
    }

    /// <summary>A parent too large for a tile has children that stop sooner.</summary>
    private GrownParent Grow(RatedParent parent)
    {
        var whole = parent.Grown ?? new TrialGrowth(parent.Scene, TrialGrowth.MostWork, cancellation);
        var fitting = whole.IsRunaway
            ? new TrialGrowth(parent.Scene with { Steps = whole.StepsWithRoom }, TrialGrowth.MostWork, cancellation)
            : whole;
        return new GrownParent(parent.Place, parent.Rating, whole, fitting);
    }

    private double Leeway(double leniency) => 1.5 + 3 * settings.Strength + 8 * leniency * leniency;

    /// <summary>A cross may lie as far from its parents' shapes as they lie from each other.</summary>
    private BredDesign? Cross(GrownParent first, GrownParent second, RandomStream random, double leniency)
    {
        var (one, other) = (first.Fitting, second.Fitting);
        var farthest = Math.Max(0.15 * Leeway(leniency), one.Appearance.ShapeGap(other.Appearance));
        return scenes.Cross(first.Scene, second.Scene, leniency / CrossesUntil, random) is { } scene
            && TryToGrow(scene, Math.Max(one.Work, other.Work)) is { } child
            && IsSound(child, one, other, Leeway(leniency))
            && Math.Min(child.Appearance.ShapeGap(one.Appearance), child.Appearance.ShapeGap(other.Appearance)) <= farthest
                ? new BredDesign(child, "crossover", first.Place, second.Place)
                : null;
    }

    /// <param name="rank">From 0 for the closest mutant to 1 for the boldest. The first half have the user's strength.</param>
    private BredDesign? Mutate(GrownParent parent, double rank, RandomStream random, double leniency)
    {
        var (boldness, own) = (Math.Clamp(2.8 * (rank - 0.5), 0, 1), parent.Fitting);
        var nearest = boldness * (0.35 + 0.4 * settings.Strength) * Math.Clamp(1.6 - 2 * leniency, 0, 1);
        var farthest = 0.15 * Leeway(leniency) * (0.7 + 0.6 * rank) + 0.3 * boldness;
        return TryToGrow(scenes.Mutate(parent.Scene, boldness, leniency, random), own.Work) is { } child
            && IsSound(child, own, own, Leeway(leniency) + boldness)
            && child.Appearance.ShapeGap(own.Appearance) is var gap && gap >= nearest && gap <= farthest
                ? new BredDesign(child, "mutation", parent.Place)
                : null;
    }

    /// <returns>Null if it is empty or too large, or cannot start, as when its first agents have left their container.</returns>
    private TrialGrowth? TryToGrow(Scene scene, long workOfParent)
    {
        try
        {
            var trial = new TrialGrowth(
                scene, Math.Clamp(3 * workOfParent, FirstGeneration.Work / 10, TrialGrowth.MostWork), cancellation);
            return trial is { IsRunaway: false, Parts: > 0 } ? trial : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private sealed record GrownParent(int Place, int Rating, TrialGrowth Whole, TrialGrowth Fitting)
    {
        public Scene Scene => Fitting.Scene;
    }
}
