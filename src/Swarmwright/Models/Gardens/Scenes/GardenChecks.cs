namespace Swarmwright;

/// <summary>
/// The checks of a garden that involve more than one key. What depends on growth, such as an empty sphere, is a notice.
/// </summary>
internal static class GardenChecks
{
    public static Fault? FindFault(Scene scene)
    {
        var garden = scene.Garden!;
        var misplaced = scene.Agents.Count > 0
            ? "agents"
            : scene.Grammar.Count > 0 ? "grammar" : scene.Start.Count > 0 ? "start" : scene.Graph is not null ? "graph" : null;
        if (scene.Cubes is not null)
        {
            return new Fault("cube builders have a walled world of their own, and cannot be planted", "cubes");
        }

        // Its varieties share its frame, whose faults are not theirs.
        if (scene.Frame is { } frame && FrameChecks.FindFault(scene, frame) is { } fault)
        {
            return fault.Under("frame");
        }

        if (SunChecks.FindFault(scene) is { } ofSun)
        {
            return ofSun;
        }

        if (scene.People is { } people && PeopleChecks.FindFault(scene, people) is { } ofPeople)
        {
            return ofPeople.Under("people");
        }

        var (names, last) = (garden.Varieties.Select(variety => variety.Name).ToHashSet(), 0);
        return misplaced is not null
            ? new Fault("in a garden, each of 'garden.varieties' has its own", misplaced)
            : SceneChecks.First(garden.Varieties, CheckVariety, variety => variety.Name)?.Under("varieties").Under("garden")
                ?? SceneChecks.First(garden.Actions, CheckAction)?.Under("actions").Under("garden");

        Fault? CheckVariety(Variety variety) => variety.Name.Any(char.IsWhiteSpace)
            ? new Fault("the name of a variety has no spaces")
            : SceneChecks.FindFault(variety.ToSceneIn(scene) with { Limits = scene.Limits });

        Fault? CheckAction(GardenAction action)
        {
            (var before, last) = (last, action.Step);
            return action.Step < before
                ? new Fault(
                    $"actions stand in the order of their steps, and the one before is at {Wording.Count(before)}", "step")
                : SceneChecks.First(action.Do, CheckChore)?.Under("do");
        }

        Fault? CheckChore(Chore chore) => chore is Chore.Sow sow && !names.Contains(sow.Variety)
            ? new Fault($"{Wording.Quote(sow.Variety)} is not among 'garden.varieties'"
                + (Wording.FindNear(sow.Variety, garden.Varieties.Select(variety => variety.Name)) is { } nearest
                    ? $"; the nearest name there is {Wording.Quote(nearest)}"
                    : ""))
            : null;
    }

    public static IEnumerable<string> FindWarnings(Scene scene)
    {
        var garden = scene.Garden!;
        if (garden.Actions.Count(action => action.Step > scene.Steps) is var late and > 0)
        {
            yield return $"the garden ends at step {Wording.Count(scene.Steps)}, before {Wording.Count(late)} of its actions";
        }

        var planted = garden.Actions.SelectMany(action => action.Do).OfType<Chore.Sow>().Select(sow => sow.Variety).ToHashSet();
        foreach (var variety in garden.Varieties.Where(variety => !planted.Contains(variety.Name)))
        {
            yield return $"the variety {Wording.Quote(variety.Name)} is never planted";
        }
    }
}
