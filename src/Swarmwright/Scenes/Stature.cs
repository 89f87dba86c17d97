namespace Swarmwright;

/// <summary>How tall a person is shown.</summary>
internal static class Stature
{
    private const double Meters = 1.75, Headroom = 2.1;

    /// <summary>In the scene's units. People who need another headroom are taller or shorter in proportion.</summary>
    public static float Of(Scene scene) =>
        (float)(scene.People?.Height * (Meters / Headroom) ?? Meters / scene.Coordinates.MetersPerUnit);
}
