namespace Swarmwright;

/// <summary>Draws the scenes of children with <see cref="Breeder"/>, within the user's strength and locks.</summary>
internal sealed class ChildScenes(BreedingSettings settings)
{
    /// <summary>What a cautious cross takes from its second parent.</summary>
    private static readonly Aspects[] Traits =
        [Aspects.Form, Aspects.Form, Aspects.Flight, Aspects.Flight | Aspects.Form, Aspects.Grammar | Aspects.Form];

    public bool CanChange(Scene parent) => LocksOf(parent).FreeIn(parent).Count > 0;

    /// <param name="boldness">From 0, the user's strength, to 1, a far greater one.</param>
    /// <param name="leniency">Rises from 0 to 1 while children are rejected.</param>
    public Scene Mutate(Scene parent, double boldness, double leniency, RandomStream random)
    {
        // Some designs, such as a lattice, break at nearly any change of flight or rules. They can still change their form.
        // Cube builders have no genes of form, and it is their rules that break.
        var safest = parent.Cubes is null ? Aspects.Form : Aspects.Flight;
        var spared = leniency >= 0.2 + 0.4 * boldness && random.Chance(0.6) ? Aspects.All & ~safest : Aspects.Color;
        var strength = settings.Strength + 0.6 * boldness * (1 - settings.Strength);
        var mutant =
            KeepingLockedStart(parent, Breeder.Mutate(parent, random, strength * (1 + leniency), LocksOf(parent, spared)));
        return ReferenceEquals(mutant, parent) || random.Chance(0.3 + strength / 2) ? Recolor(mutant, strength, random) : mutant;
    }

    /// <summary>
    /// The flight, rules and start of unlike parents seldom work together, and the crosses of like ones look like them. So with
    /// <paramref name="caution"/>, from 0 to 1, a cross takes fewer kinds of trait from the second, and may be mutated a little.
    /// </summary>
    /// <returns>Null if it got nothing from the second parent, or only colors where more was free.</returns>
    public Scene? Cross(Scene first, Scene second, double caution, RandomStream random)
    {
        var isCautious = random.Chance(0.2 + 1.5 * caution);
        var trades = isCautious && first.Agents.Concat(second.Agents).Any(BuildGenes.Builds) && random.Chance(0.6);
        var taken = trades ? Aspects.Color : isCautious ? random.Pick(Traits) | Aspects.Color : Aspects.All;
        var child = KeepingLockedStart(first, Breeder.Cross(first, second, random, LocksOf(first, Aspects.All & ~taken)));
        child = trades ? BuildingLike(second, child, random) : child;
        var onlyColorIsFree = LocksOf(first).FreeIn(first).TrueForAll(branch => branch.Aspect == Aspects.Color);
        return !Differences.Between(first, child).Exists(change => onlyColorIsFree || change.Aspect != Aspects.Color) ? null
            : random.Chance(caution) ? Breeder.Mutate(child, random, settings.Strength / 2, LocksOf(first, Aspects.Start))
            : child;
    }

    /// <summary>It flies as before, and builds what one of the donor's types builds: its elements or its trace.</summary>
    private Scene BuildingLike(Scene donor, Scene scene, RandomStream random)
    {
        var (free, genes) = (LocksOf(scene).FreeIn(scene), new BuildGenes(ExperimentDocument.NewestFormat));
        var builders = donor.Agents.Where(type => type.TraceEvery > 0 || BuildGenes.Builds(type)).ToList();
        if (builders.Count == 0)
        {
            return scene;
        }

        var lender = random.Pick(builders);
        var types = scene.Agents.Select((type, index) =>
            type.Has(Effects.AddsToStructure) && free.Contains((Aspects.Grammar, index)) && free.Contains((Aspects.Form, index))
                ? genes.Borrow(type, lender) with { TraceEvery = lender.TraceEvery, Edges = lender.Edges }
                : type);
        var traded = scene with { Agents = [.. types] };
        return SceneDocument.Kind.FindFault(traded) is null ? traded : scene;
    }

    private bool IsLocked(StartGroup group) => settings.LockedTypes?.Contains(group.Agent) == true;

    private Locks LocksOf(Scene parent, Aspects spared = Aspects.None) =>
        new(settings.Locked | spared | (parent.FirstAgents.All(IsLocked) ? Aspects.Start : Aspects.None), settings.LockedTypes);

    /// <summary>A locked type keeps its first agents, and gains none.</summary>
    private Scene KeepingLockedStart(Scene parent, Scene child) =>
        child.FirstAgents.Where(IsLocked).SequenceEqual(parent.FirstAgents.Where(IsLocked))
            ? child
            : child with { Start = parent.Start };

    /// <summary>The colors of all free types turn together. One at a time, they would make a plant patchy.</summary>
    private Scene Recolor(Scene scene, double strength, RandomStream random)
    {
        var (free, structure, reach) = (LocksOf(scene).FreeIn(scene), new Structure(scene), 0.04 + 0.3 * strength);
        var (hue, saturation, value) =
            (random.Between(-reach, reach), random.Between(-reach, reach), random.Between(-reach, reach) / 2);
        return scene with
        {
            Agents =
            [
                .. scene.Agents.Select((type, index) => !free.Contains((Aspects.Color, index)) ? type : type with
                {
                    Color = Hues.Shift(structure.ColorOf(index, 0), hue / 2, saturation, value),
                    LateColor = type.LateColor is { } late ? Hues.Shift(late, hue, saturation, value) : null,
                }),
            ],
        };
    }
}
