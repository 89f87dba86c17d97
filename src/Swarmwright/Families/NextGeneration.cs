namespace Swarmwright;

/// <param name="Rating">Above 0.</param>
internal sealed record RatedParent(int Place, Scene Scene, int Rating);

/// <summary>The next generation, as in thesis 4.1: a parent's chance is in proportion to its rating.</summary>
internal sealed class NextGeneration(BreedingSettings settings, CancellationToken cancellation)
{
    private const int MostKept = 2;
    private const double CrossoverShare = 0.5;

    private readonly Locks locks = new(settings.Locked, settings.LockedTypes);

    /// <summary>The best rated come first, unchanged, so that no generation loses what the last had.</summary>
    /// <exception cref="InputException">The parents cannot be bred, or have no children that differ from them.</exception>
    public List<BredDesign> Of(IReadOnlyList<RatedParent> chosen, RandomStream random)
    {
        var parents = GenerationFiller.Each(chosen.OrderByDescending(parent => parent.Rating), Grow, cancellation);
        if (parents.All(parent => locks.FreeIn(parent.Scene).Count == 0))
        {
            throw new InputException("Nothing can change", "everything is locked. Unlock something first.");
        }

        var kept = parents.Take(MostKept).Select(parent => new BredDesign(parent.Whole, "kept", parent.Place)).ToList();
        var (places, distinct) = (settings.Tiles - kept.Count, Math.Min(0.4 + 2 * settings.Strength, 1.2));
        var appearances = parents.Select(parent => parent.Fitting.Appearance);
        var children = GenerationFiller.Fill(places, appearances, distinct, Propose, random.Fork(0), cancellation);
        return children.Count > 0
            ? [.. kept, .. children]
            : throw new InputException(
                "No offspring", "all were empty, too large or like their parents. Unlock something, or change the strength.");

        // Stochastic universal sampling: with ten independent draws, a favorite would often get no child.
        BredDesign? Propose(int place, RandomStream own, double leniency)
        {
            var first = PickByRating(parents, leniency < 0.75 ? (place + random.Fork(1).Uniform()) / places : own.Uniform());
            var mates = parents.Where(parent => parent != first).ToList();
            var crosses = mates.Count > 0 && leniency < 0.2 && own.Chance(CrossoverShare);
            return MakeChild(first, crosses ? PickByRating(mates, own.Uniform()) : null, own, leniency);
        }
    }

    private static GrownParent PickByRating(List<GrownParent> wheel, double turn)
    {
        var left = turn * wheel.Sum(parent => parent.Rating);
        return wheel.Find(parent => (left -= parent.Rating) < 0) ?? wheel[^1];
    }

    /// <summary>A parent too large for a tile has children that stop sooner.</summary>
    private GrownParent Grow(RatedParent parent)
    {
        var whole = new TrialGrowth(parent.Scene, TrialGrowth.MostWork, cancellation);
        var fitting = whole.IsRunaway
            ? new TrialGrowth(parent.Scene with { Steps = whole.StepsWithRoom }, TrialGrowth.MostWork, cancellation)
            : whole;
        return new GrownParent(parent.Place, parent.Rating, whole, fitting);
    }

    private BredDesign? MakeChild(GrownParent first, GrownParent? second, RandomStream random, double leniency)
    {
        var scene = second is null ? Mutate(first.Scene, leniency, random) : Breeder.Cross(first.Scene, second.Scene, random, locks);
        var (own, other) = (first.Fitting, (second ?? first).Fitting);
        var trial = TryToGrow(
            scene, Math.Clamp(3 * Math.Max(own.Work, other.Work), FirstGeneration.Work / 10, TrialGrowth.MostWork));
        return trial is not { IsRunaway: false, Parts: > 0 } || !TakesAfter(trial, own, other, leniency) ? null
            : second is null ? new BredDesign(trial, "mutation", first.Place)
            : new BredDesign(trial, "crossover", first.Place, second.Place);
    }

    /// <summary>Whether a child's shape, size and thickness are near its parents'. A small change can ruin them.</summary>
    private bool TakesAfter(TrialGrowth child, TrialGrowth one, TrialGrowth other, double leniency)
    {
        var leeway = 1.5 + 3 * settings.Strength + 8 * leniency * leniency;
        return Math.Min(child.Appearance.ShapeGap(one.Appearance), child.Appearance.ShapeGap(other.Appearance)) <= 0.15 * leeway
            && IsNear(trial => trial.Parts, leeway, 1.5 * leeway)
            && IsNear(trial => trial.Appearance.Stoutness, 0.7 * leeway, leeway)
            && IsNear(trial => trial.Appearance.Spread, 0.7 * leeway, 2 * leeway);

        bool IsNear(Func<TrialGrowth, double> measure, double below, double above) =>
            measure(child) >= Math.Min(measure(one), measure(other)) / below
            && measure(child) <= Math.Max(measure(one), measure(other)) * above;
    }

    /// <returns>Null if it cannot start, as when its first agents have moved out of their container.</returns>
    private TrialGrowth? TryToGrow(Scene scene, long mostWork)
    {
        try
        {
            return new TrialGrowth(scene, mostWork, cancellation);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The colors of all free types turn together. One at a time, they would make a plant patchy.</summary>
    private Scene Mutate(Scene parent, double leniency, RandomStream random)
    {
        // Some designs, such as a lattice, break at nearly any change of flight or rules. They can still change their form.
        var spared = leniency >= 0.2 && random.Chance(0.6) ? Aspects.All & ~Aspects.Form : Aspects.Color;
        var strength = settings.Strength * (1 + leniency);
        var mutant = Breeder.Mutate(parent, random, strength, locks with { Aspects = locks.Aspects | spared });
        if (!ReferenceEquals(mutant, parent) && !random.Chance(0.3 + strength / 2))
        {
            return mutant;
        }

        var (free, structure, reach) = (locks.FreeIn(parent), new Structure(parent), 0.04 + 0.3 * settings.Strength);
        var (hue, saturation, value) =
            (random.Between(-reach, reach), random.Between(-reach, reach), random.Between(-reach, reach) / 2);
        return mutant with
        {
            Agents =
            [
                .. mutant.Agents.Select((type, index) => !free.Contains((Aspects.Color, index)) ? type : type with
                {
                    Color = Hues.Shift(structure.ColorOf(index, 0), hue / 2, saturation, value),
                    LateColor = type.LateColor is { } late ? Hues.Shift(late, hue, saturation, value) : null,
                }),
            ],
        };
    }

    private sealed record GrownParent(int Place, int Rating, TrialGrowth Whole, TrialGrowth Fitting)
    {
        public Scene Scene => Fitting.Scene;
    }
}
