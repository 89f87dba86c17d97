namespace Swarmwright;

/// <summary>The start of section 3.4, and the mutation of Algorithm 1 with the settings of Table 3.</summary>
internal sealed class PublishedCubeGenome(Experiment experiment) : CubeGenome(experiment)
{
    private const double Rate = 0.2, ActionRate = 0.1, WeightDistance = 0.05, PlaceDistance = 0.2;

    protected override Alleles Draw(RandomStream random) => new(
        [.. Enumerable.Range(0, WeightCount).Select(_ => random.Between(0, MaxWeight))],
        [
            .. Enumerable.Range(0, 1 + random.Below(Settings.Rules)).Select(_ => new CubeRule
            {
                When = [.. Enumerable.Range(0, random.Below(Settings.Probes + 1))
                    .Select(_ => new CubeProbe(random.Pick(CubePlace.Compass)))],
                Do = [DrawAction(random, random.Pick(CubePlace.Compass))],
            }),
        ]);

    /// <summary>As printed, Algorithm 1 mutates where t > mr, which would make a rate of 0.2 mean four times in five.</summary>
    protected override Alleles Vary(Alleles parent, RandomStream random)
    {
        return new Alleles(
            [.. parent.Weights.Select(weight => weight + Shift(WeightDistance))],
            [
                .. parent.Rules.Select(rule => new CubeRule
                {
                    When = [.. rule.When.Select(probe => probe with { Place = Move(probe.Place) })],
                    Do = [.. rule.Do.Select(Change)],
                }),
            ]);

        double Shift(double distance) => random.Chance(Rate) ? random.Between(-distance, distance) : 0;

        CubeAction Change(CubeAction action)
        {
            var place = Move(action.HasPlace ? action.Place : random.Pick(CubePlace.Compass));
            return random.Chance(ActionRate) ? DrawAction(random, place)
                : action.HasPlace ? action with { Place = place }
                : action;
        }

        CubePlace Move(CubePlace place)
        {
            var shift = new Double3(Shift(PlaceDistance), Shift(PlaceDistance), Shift(PlaceDistance));
            var moved = shift + place.Lengths(World.Pitch);
            return shift == default ? place : new CubePlace(new Vector3(Trim(0), Trim(1), Trim(2)));

            float Trim(int axis) => (float)Math.Round(Math.Clamp(moved[axis], -World.World[axis], World.World[axis]), 3);
        }
    }
}
