namespace Swarmwright;

/// <summary>
/// The same genotype with places on whole cubes. Cubes at free offsets block each other and leave wide gaps, and
/// a mutation of every number at once undoes what a swarm has learned. So a mutant here differs by an edit or two, and its cubes
/// pack without gaps. A rule that builds far away copies what the swarm touches to there, which is how it reaches a whole target.
/// </summary>
internal sealed class LatticeCubeGenome(Experiment experiment) : CubeGenome(experiment)
{
    protected override Alleles Draw(RandomStream random) => new(
        [
            random.Between(0.3, MaxWeight),
            .. Enumerable.Range(1, WeightCount - 1)
                .Select(_ => MaxWeight * random.Uniform() * random.Uniform() * random.Uniform()),
        ],
        [
            .. CubePlace.Compass.SkipLast(1).Where(_ => random.Chance(0.7)).Select(Building),
            .. Enumerable.Range(0, random.Below(5)).Select(_ => Building(Aim(random))),
        ]);

    protected override Alleles Vary(Alleles parent, RandomStream random)
    {
        do
        {
            Edit(parent, random);
        }
        while (random.Chance(0.4));
        return parent;
    }

    private static CubeRule Building(CubePlace place) => new() { Do = [new CubeAction(CubeVerb.Build, place)] };

    private void Edit(Alleles alleles, RandomStream random)
    {
        var (rules, at) = (alleles.Rules, random.Below(alleles.Rules.Count));
        switch (random.Below(100))
        {
            case < 28:
                var urge = random.Below(alleles.Weights.Length);
                alleles.Weights[urge] += random.Normal() * (0.03 + 0.35 * alleles.Weights[urge]);
                break;
            case var roll when roll < 42 || rules.Count == 0:
                Insert(Building(random.Chance(0.7) ? Aim(random) : Near(random)));
                break;
            case < 46:
                Insert(new CubeRule { Do = [DrawAction(random, random.Chance(0.5) ? Aim(random) : Near(random))] });
                break;
            case < 54:
                Insert(Shifted(rules[at], random));
                break;
            case < 76:
                rules[at] = Shifted(rules[at], random);
                break;
            case < 86:
                rules.RemoveAt(at);
                break;
            default:
                rules[at] = rules[at] with { When = MutateProbes([.. rules[at].When], random) };
                break;
        }

        void Insert(CubeRule rule)
        {
            if (rules.Count >= Settings.Rules)
            {
                rules.RemoveAt(random.Below(rules.Count));
            }

            rules.Insert(random.Below(rules.Count + 1), rule);
        }
    }

    /// <summary>Gains, loses or moves one probe.</summary>
    private List<CubeProbe> MutateProbes(List<CubeProbe> probes, RandomStream random)
    {
        var at = random.Below(probes.Count);
        if (probes.Count < Settings.Probes && (probes.Count == 0 || random.Chance(0.3)))
        {
            probes.Add(new CubeProbe(Shifted(Near(random), random)));
        }
        else if (probes.Count > 0 && random.Chance(0.6))
        {
            probes[at] = probes[at] with { Place = Shifted(probes[at].Place, random) };
        }
        else if (probes.Count > 0)
        {
            probes.RemoveAt(at);
        }

        return probes;
    }

    private CubeRule Shifted(CubeRule rule, RandomStream random) => rule with
    {
        Do = [.. rule.Do.Select(action => action.HasPlace ? action with { Place = Shifted(action.Place, random) } : action)],
    };

    /// <summary>Mostly by one cube along one axis.</summary>
    private CubePlace Shifted(CubePlace place, RandomStream random) =>
        OnLattice(place.Lengths(World.Pitch) + Near(random).Lengths(World.Pitch)
            * (random.Chance(0.7) ? 1 : 2 + random.Below(3)));

    private static CubePlace Near(RandomStream random) => CubePlace.Compass[random.Below(6)];

    /// <summary>From a first cube to somewhere in the target.</summary>
    private CubePlace Aim(RandomStream random) => OnLattice(CubeTarget.DrawPoint(random) - random.Pick(World.First));

    private CubePlace OnLattice(Vector3 lengths) =>
        new(Vector3.Round(Vector3.Clamp(lengths, -World.World, World.World) / (float)World.Pitch), InCubes: true);
}
