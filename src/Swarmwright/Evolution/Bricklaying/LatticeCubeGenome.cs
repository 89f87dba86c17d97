namespace Swarmwright;

/// <summary>
/// The same genotype with places on whole cubes. Cubes at free offsets block each other and leave wide gaps, and
/// a mutation of every number at once undoes what a swarm has learned. So a mutant here differs by an edit or two, and its cubes
/// pack without gaps. A rule that builds far away copies what the swarm touches to there, which is how it reaches a whole target.
/// </summary>
internal sealed class LatticeCubeGenome(Experiment experiment) : CubeGenome(experiment)
{
    protected override Alleles Draw(Dice dice) => new(
        [
            dice.Between(0.3, MaxWeight),
            .. Enumerable.Range(0, 5).Select(_ => MaxWeight * dice.Uniform() * dice.Uniform() * dice.Uniform()),
        ],
        [
            .. CubePlace.Compass.SkipLast(1).Where(_ => dice.Chance(0.7)).Select(Building),
            .. Enumerable.Range(0, dice.Below(5)).Select(_ => Building(Aim(dice))),
        ]);

    protected override Alleles Vary(Alleles parent, Dice dice)
    {
        do
        {
            Edit(parent, dice);
        }
        while (dice.Chance(0.4));
        return parent;
    }

    private static CubeRule Building(CubePlace place) => new() { Do = [new CubeAction(CubeVerb.Build, place)] };

    private void Edit(Alleles alleles, Dice dice)
    {
        var (rules, at) = (alleles.Rules, dice.Below(alleles.Rules.Count));
        switch (dice.Below(100))
        {
            case < 28:
                var urge = dice.Below(alleles.Weights.Length);
                alleles.Weights[urge] += dice.Normal() * (0.03 + 0.35 * alleles.Weights[urge]);
                break;
            case var roll when roll < 42 || rules.Count == 0:
                Insert(Building(dice.Chance(0.7) ? Aim(dice) : Near(dice)));
                break;
            case < 46:
                Insert(new CubeRule { Do = [DrawAction(dice, dice.Chance(0.5) ? Aim(dice) : Near(dice))] });
                break;
            case < 54:
                Insert(Shifted(rules[at], dice));
                break;
            case < 76:
                rules[at] = Shifted(rules[at], dice);
                break;
            case < 86:
                rules.RemoveAt(at);
                break;
            default:
                rules[at] = rules[at] with { When = Reprobed([.. rules[at].When], dice) };
                break;
        }

        void Insert(CubeRule rule)
        {
            if (rules.Count >= Settings.Rules)
            {
                rules.RemoveAt(dice.Below(rules.Count));
            }

            rules.Insert(dice.Below(rules.Count + 1), rule);
        }
    }

    /// <summary>Gains, loses or moves one probe.</summary>
    private List<CubeProbe> Reprobed(List<CubeProbe> probes, Dice dice)
    {
        var at = dice.Below(probes.Count);
        if (probes.Count < Settings.Probes && (probes.Count == 0 || dice.Chance(0.3)))
        {
            probes.Add(new CubeProbe(Shifted(Near(dice), dice)));
        }
        else if (probes.Count > 0 && dice.Chance(0.6))
        {
            probes[at] = probes[at] with { Place = Shifted(probes[at].Place, dice) };
        }
        else if (probes.Count > 0)
        {
            probes.RemoveAt(at);
        }

        return probes;
    }

    private CubeRule Shifted(CubeRule rule, Dice dice) => rule with
    {
        Do = [.. rule.Do.Select(action => action.HasPlace ? action with { Place = Shifted(action.Place, dice) } : action)],
    };

    /// <summary>Mostly by one cube along one axis.</summary>
    private CubePlace Shifted(CubePlace place, Dice dice) =>
        OnLattice(place.Lengths(World.Pitch) + Near(dice).Lengths(World.Pitch) * (dice.Chance(0.7) ? 1 : 2 + dice.Below(3)));

    private static CubePlace Near(Dice dice) => CubePlace.Compass[dice.Below(6)];

    /// <summary>From a first cube to somewhere in the target.</summary>
    private CubePlace Aim(Dice dice) => OnLattice(Blueprint.DrawPoint(dice) - dice.Pick(World.First));

    private CubePlace OnLattice(Vector3 lengths) =>
        new(Vector3.Round(Vector3.Clamp(lengths, -World.World, World.World) / (float)World.Pitch), InCubes: true);
}
