namespace Swarmwright;

/// <summary>Why a trip fails.</summary>
internal sealed record Blockage(Vector3 At, Hindrance By, string Words)
{
    /// <summary>
    /// If someone who is shorter, takes higher steps, climbs steeper slopes or is thinner gets there, the trip is blocked where
    /// their way leaves the floors that people reach. Otherwise it is blocked where people come nearest.
    /// </summary>
    public static Blockage Of(Goal from, Goal to, Route route, RouteFinder finder, Scene scene)
    {
        var (walker, gait) = (finder.Walker, finder.Walker.Gait);
        if (Array.Find([from, to], goal => goal.Flaw is not null) is { Flaw: { } flaw, Place: { At: { } point } place })
        {
            return new(point, flaw, $"the place {Wording.Quote(place.Name)} at {scene.Coordinates.Describe(point)} "
                + (flaw == Hindrance.NoFloor ? "is in mid-air: it has no floor" : "is inside a wall, or has no room to stand"));
        }

        if (Array.Find([from, to], goal => goal.Point is null && !finder.NodesOf(goal).Any()) is { } empty)
        {
            var at = empty.NearestTo(route.Path.Count > 0 ? route.Path[^1].At : default);
            return new(at, Hindrance.NoFloor, $"the place {Wording.Quote(empty.Place.Name)} has no floor with room to stand");
        }

        var (where, by) = FindBottleneck() ?? Probe();
        return new(where, by, $"the way from {Wording.Quote(from.Place.Name)} to {Wording.Quote(to.Place.Name)} is blocked at "
            + $"{scene.Coordinates.Describe(where)}: " + by switch
            {
                Hindrance.LowHeadroom => "a door or a ceiling is too low",
                Hindrance.NarrowGap => "a gap is too narrow",
                Hindrance.HighStep => "a step is too high",
                Hindrance.SteepSlope => "a slope is too steep",
                Hindrance.NoFloor => "no floor leads on",
                _ => "a wall is in the way",
            });

        (Vector3, Hindrance)? FindBottleneck()
        {
            (Gait, Hindrance)[] others =
            [
                (gait with { Height = Math.Max(0.4f * gait.Height, 1.5f * gait.Knee) }, Hindrance.LowHeadroom),
                (gait with { Step = gait.Height / 2 }, Hindrance.HighStep),
                (gait with { Gradient = 1.75f }, Hindrance.SteepSlope),
                (gait with { Width = 0.4f * gait.Width }, Hindrance.NarrowGap),
            ];
            foreach (var (other, hindrance) in others)
            {
                var trial = new RouteFinder(new Walker(walker.Surroundings, other));
                if (!trial.Grid.IsTooLarge && trial.Find(from, to) is { Arrives: true, Path: var path })
                {
                    finder.Search(from, to);
                    return (path[Math.Min(path.FindLastIndex(finder.HasPassed) + 1, path.Count - 1)].At, hindrance);
                }
            }

            return null;
        }

        (Vector3, Hindrance) Probe()
        {
            var foot = route.Path[^1];
            var stop = walker.Go(ref foot, Plan.Of(to.NearestTo(foot.At)));
            return (foot.At, stop ?? Hindrance.NoFloor);
        }
    }
}
