namespace Swarmwright;

/// <summary>What is wrong with a scene of cube builders, and what in it has no effect.</summary>
internal static class CubeChecks
{
    public const int MaxAgents = 10_000;
    public const int MaxPhrases = 26;

    /// <summary>A cube remembers something of each rule in one bit of a word.</summary>
    public const int MaxRules = 64;

    /// <summary>The keys of a type that have an effect.</summary>
    public static readonly string[] KeysInUse =
    [
        "sight", "view_angle", "max_speed", "max_acceleration", "alignment", "cohesion", "separation", "centering", "random",
        "attraction", "color", "late_color", "color_by", "finish",
    ];

    public static Fault? FindFault(Scene scene)
    {
        if (scene.Cubes is not { } cubes)
        {
            return null;
        }

        var foreign = scene.Grammar.Count > 0 ? "grammar" : scene.Templates.Count > 0 ? "templates" : null;
        return foreign is not null ? new Fault("does not apply to cube builders, which act only when they touch a cube", foreign)
            : scene.Start.Sum(group => (long)group.Count) > MaxAgents
                ? new Fault($"cube builders are at most {Wording.Count(MaxAgents)} agents", "start")
            : cubes.First.Count > scene.Limits.Elements ? new Fault("these are more cubes than limits.elements", "cubes", "first")
            : FindFault(cubes, scene.Coordinates)?.Under("cubes")
                ?? SceneChecks.First(scene.Agents, CheckType, type => type.Name)?.Under("agents")
                ?? SceneChecks.First(scene.Start, CheckGroup)?.Under("start");

        static Fault? CheckType(AgentType type) =>
            type.Rules.Count > 0 ? new Fault("the rules of cube builders go under 'cubes'", "rules") : null;

        Fault? CheckGroup(StartGroup group) =>
            cubes.Bounds.Clamp(group.At) == group.At ? null
                : new Fault($"lies outside the world, {Describe(cubes.Bounds, scene.Coordinates)}", "at");
    }

    public static Fault? FindFault(CubeSettings cubes, SceneCoordinates coordinates)
    {
        var across = (Double3)cubes.World * (1 / cubes.Pitch);
        if (Math.Ceiling(across.X) * Math.Ceiling(across.Y) * Math.Ceiling(across.Z) > CubeGrid.MaxCells)
        {
            return new Fault(
                $"has room for more than {Wording.Count(CubeGrid.MaxCells)} cubes; make it smaller or them larger", "world");
        }

        var (grid, onGround) = (cubes.EmptyGrid(), coordinates.PositionText(new Vector3(0, (float)cubes.Size / 2, 0), ", "));
        return cubes.First.Count == 0
                ? new Fault("agents act only when they touch a cube, so they need a first one: give its middle, as in "
                    + $"'first: [[{onGround}]]'", "first")
            : cubes.Reach > cubes.Size ? new Fault("must be at most the size of a cube", "reach")
            : cubes.Rules.Count > MaxRules ? new Fault($"there may be at most {MaxRules} rules", "rules")
            : SceneChecks.First(cubes.Rules, CheckRule)?.Under("rules") ?? SceneChecks.First(cubes.First, Place)?.Under("first");

        static Fault? CheckRule(CubeRule rule) => Math.Max(rule.When.Count, rule.Do.Count) > MaxPhrases
            ? new Fault($"a rule may have at most {MaxPhrases} probes and {MaxPhrases} actions")
            : null;

        Fault? Place(Vector3 position)
        {
            var place = grid.PlaceOf(position);
            if (!grid.HasRoomAt(place))
            {
                return new Fault(grid.IsInWorld(place)
                    ? $"this cube is too near an earlier one: their middles must be {PitchOf(cubes)} apart along an axis"
                    : $"this cube is not wholly in the world, {Describe(cubes.Bounds, coordinates)}; the middle of one on the "
                        + $"ground is {Wording.Number(cubes.Size / 2)} high");
            }

            grid.Add(place, 0);
            return null;
        }
    }

    public static string Describe(Bounds world, SceneCoordinates coordinates)
    {
        var (min, max) = coordinates.BoundsToScene(world);
        return FormattableString.Invariant($"which reaches from [{min.X}, {min.Y}, {min.Z}] to [{max.X}, {max.Y}, {max.Z}]");
    }

    public static IEnumerable<string> FindWarnings(Scene scene, CubeSettings cubes)
    {
        foreach (var type in scene.Agents)
        {
            var name = Wording.Quote(type.Name);
            foreach (var key in type.KeysSetBeyond(KeysInUse))
            {
                yield return $"'{key}' of {name} has no effect on cube builders";
            }

            if (!scene.FirstAgents.Any(group => group.Agent == type.Name && group.Count > 0))
            {
                yield return $"no agent of the type {name} ever appears: it is not in 'start'";
            }
            else if (type.MaxSpeed * scene.Dt > cubes.Size + 2 * cubes.Reach)
            {
                yield return $"{name} can pass through a cube between two steps without touching it; lower 'max_speed' or 'dt'";
            }
        }

        var grid = cubes.EmptyGrid();
        foreach (var (index, rule) in cubes.Rules.Index())
        {
            var label = $"rule {index + 1} of the cubes ({rule.TextIn(scene)})";
            if (scene.Agents.All(type => type.Centering == 0)
                && rule.Do.Any(action => action.Verb is CubeVerb.Focus or CubeVerb.Lead))
            {
                yield return $"{label} sets a focus, which has no effect while 'centering' is 0";
            }
            else if (rule.Do.Any(IsBlocked) && !cubes.Rules.Take(index + 1).SelectMany(earlier => earlier.Do).Any(Removes))
            {
                yield return $"{label} builds where the touched cube is in the way: go {PitchOf(cubes)} along an axis";
            }
        }

        static bool Removes(CubeAction action) => action.Verb is CubeVerb.Remove or CubeVerb.RemoveTouched;

        bool IsBlocked(CubeAction action) => action.Verb == CubeVerb.Build
            && Vector3.LessThanAll(Vector3.Abs(action.Place.TicksIn(grid)), new Vector3(CubeGrid.Ticks(cubes.Pitch)));
    }

    private static string PitchOf(CubeSettings cubes) => Wording.Number((float)cubes.Pitch);
}
