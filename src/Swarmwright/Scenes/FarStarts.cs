namespace Swarmwright;

/// <summary>
/// Finds agents that start so far from the origin that rounding changes their flight. Positions have single precision, so the
/// gap between two that differ grows with the distance.
/// </summary>
internal static class FarStarts
{
    /// <summary>With fewer in one step, the crown of the example `tree` is visibly narrower.</summary>
    private const double LeastGapsInStep = 500;

    /// <summary>Nearer than this, moving the scene would gain little.</summary>
    private const float LeastDistance = 100;

    /// <returns>At most one warning, since all have the same remedy.</returns>
    public static IEnumerable<string> FindWarnings(Scene scene) => (
        from start in Starts(scene)
        let distance = Math.Max(Math.Abs(start.At.X), Math.Max(Math.Abs(start.At.Y), Math.Abs(start.At.Z)))
        let gap = MathF.BitIncrement(distance) - distance
        where distance >= LeastDistance && start.Step > 0 && start.Step < LeastGapsInStep * gap
        select FormattableString.Invariant(
            $"{start.Name} lies {distance:N0} from the origin, where positions are rounded to {gap:0.#####} ")
            + FormattableString.Invariant($"and agents move up to {start.Step:0.#####} in a step, ")
            + $"so it will not grow as it would there; give the scene `origin: [{Rounded(scene, start.At)}]`").Take(1);

    private static string Rounded(Scene scene, Vector3 position)
    {
        var (x, y, z) = scene.Coordinates.PositionToScene(position);
        return string.Join(", ", new[] { x, y, z }.Select(number => Wording.Number((long)Math.Round(number))));
    }

    private static IEnumerable<(string Name, Vector3 At, double Step)> Starts(Scene scene) => scene.Garden is { } garden
        ? from sow in garden.Actions.SelectMany(action => action.Do).OfType<Chore.Sow>()
          let types = garden.Varieties.First(variety => variety.Name == sow.Variety).Agents
          select ($"the plant {Wording.Quote(sow.Variety)}", sow.At, types.Max(type => type.MaxSpeed) * sow.Size * scene.Dt)
        : from entry in scene.Start.Index()
          join type in scene.Agents on entry.Item.Agent equals type.Name
          where entry.Item.Count > 0
          select ($"start.{Wording.Number(entry.Index)}", entry.Item.At, type.MaxSpeed * scene.Dt);
}
