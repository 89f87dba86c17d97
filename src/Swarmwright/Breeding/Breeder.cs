namespace Swarmwright;

/// <summary>
/// The genetic operators of thesis 4.1, for any scene. Each is a pure function of its dice and gives a valid scene. A child keeps
/// its first parent's seed, steps, site and picture, so that what it shows differently is due to its genes. Saved gardens replay
/// these operators, so what they give for the same dice must not change.
/// </summary>
internal static class Breeder
{
    public const double UsualStrength = Chore.UsualStrength;

    private const int MaxTries = 24;

    public static Scene Random(RandomStream random) => RandomPlants.Draw(random);

    /// <param name="strength">From 0, one small change, to 1, several large ones.</param>
    /// <returns>The parent itself only if the locks leave nothing to change.</returns>
    public static Scene Mutate(Scene parent, RandomStream random, double strength = UsualStrength, Locks? locks = null)
    {
        strength = Math.Clamp(strength, 0, 1);
        var mutation = new Mutation(Garden.Refuse(parent), strength, random);

        // Flight has the most genes, so it is picked the most.
        var branches = (locks ?? Locks.None).FreeIn(parent)
            .SelectMany(branch =>
                Enumerable.Repeat(branch, branch.Aspect == Aspects.Flight ? 3 : branch.Aspect == Aspects.Grammar ? 2 : 1))
            .ToList();
        var edits = branches.Count == 0 ? 0 : 1 + (int)(strength * (5 + Math.Min(parent.Agents.Count, 8)));
        return FirstViable(parent, parent, () => Enumerable.Range(0, edits).Select(_ => random.Pick(branches))
            .Aggregate(parent, (scene, branch) => mutation.Apply(scene, branch.Aspect, branch.Type)));
    }

    /// <summary>Where the parents differ in two or more free branches, the child has at least one of each parent.</summary>
    /// <param name="locks">What stays as <paramref name="first"/> has it.</param>
    public static Scene Cross(Scene first, Scene second, RandomStream random, Locks? locks = null)
    {
        var crossing = new Crossing(Garden.Refuse(first), Garden.Refuse(second));
        var branches = (locks ?? Locks.None).FreeIn(first)
            .Where(branch => Differences.Between(first, crossing.Apply(first, branch.Aspect, branch.Type)).Count > 0).ToList();
        return branches.Count == 0 ? first : FirstViable(first, second, () =>
        {
            var taken = random.Below(branches.Count);
            var kept = branches.Count > 1 ? (taken + 1 + random.Below(branches.Count - 1)) % branches.Count : -1;
            return branches.Where((_, index) => index == taken || (index != kept && random.Chance(0.5)))
                .Aggregate(first, (scene, branch) => crossing.Apply(scene, branch.Aspect, branch.Type));
        });
    }

    /// <summary>Prefers a child that neither withers nor explodes beside its parents, and settles for a valid one.</summary>
    private static Scene FirstViable(Scene first, Scene second, Func<Scene> breed)
    {
        var (one, other) = (GrowthEstimate.Of(first).Branches, GrowthEstimate.Of(second).Branches);
        var (least, most) = (Math.Min(Math.Min(one, other) / 4, 100), Math.Max(2 * Math.Max(one, other), 3000));
        var mostRules = BasicGene.AllHoldIn(first) ? Math.Max(RandomPlants.MaxRules, first.Grammar.Count) : int.MaxValue;
        Scene? fallback = null;
        for (var tries = 0; tries < MaxTries; tries++)
        {
            var child = breed();
            if (child.Grammar.Count <= mostRules
                && SceneDocument.Kind.FindFault(child) is null && Differences.Between(first, child).Count > 0)
            {
                if (GrowthEstimate.Of(child).Branches is var branches && branches >= least && branches <= most)
                {
                    return child;
                }

                fallback ??= child;
            }
        }

        return fallback ?? first;
    }
}
