namespace Swarmwright;

/// <summary>The direct sun of a year on a level plot. North is -z and east is +x.</summary>
internal sealed class Sunlight
{
    /// <summary>Points along each side of the plot. A prime, so that they do not keep step with a regular structure.</summary>
    private const int Samples = 31;

    private const double Tilt = 23.44;

    private readonly Bounds plot;

    /// <param name="plot">Its base is the ground that is looked at.</param>
    /// <param name="latitude">In degrees; south of the equator it is negative.</param>
    public Sunlight(Bounds plot, double latitude)
    {
        this.plot = plot;
        Suns =
        [
            .. from season in new[] { (Declination: -Tilt, Count: 1), (Declination: 0, Count: 2), (Declination: Tilt, Count: 1) }
               from hour in Enumerable.Range(0, 12)
               let toSun = Direction(latitude, season.Declination, hour * 2 + 1)
               where toSun.Y > 0.02f
               select (toSun, (double)toSun.Y * season.Count),
        ];
    }

    /// <summary>
    /// Every second hour of the solstices and equinoxes, each weighted by the light that it brings to level ground.
    /// </summary>
    public IReadOnlyList<(Vector3 Direction, double Weight)> Suns { get; }

    /// <summary>Where the sun stands, as a unit vector. Angles are in degrees, and the hour is solar time.</summary>
    public static Vector3 Direction(double latitude, double declination, double hour)
    {
        var (north, season, turn) =
            (double.DegreesToRadians(latitude), double.DegreesToRadians(declination), (hour - 12) * Math.PI / 12);
        var (axial, noonward) = (Portable.Sin(season), Portable.Cos(season) * Portable.Cos(turn));
        return (Vector3)new Double3(
            -Portable.Cos(season) * Portable.Sin(turn),
            Portable.Sin(north) * axial + Portable.Cos(north) * noonward,
            Portable.Sin(north) * noonward - Portable.Cos(north) * axial);
    }

    /// <summary>The share of that light which the structure keeps off the plot.</summary>
    public double ShadeOf(Structure structure)
    {
        Part[] parts = [.. Part.AllOf(structure)];
        return Suns.Sum(sun => sun.Weight * ShadeOf(parts, sun.Direction)) / Suns.Sum(sun => sun.Weight);
    }

    /// <summary>The share of the plot that lies in shadow at one moment.</summary>
    public double ShadeOf(ReadOnlySpan<Part> parts, Vector3 toSun)
    {
        Span<bool> shaded = stackalloc bool[Samples * Samples];
        var spacing = plot.Size / Samples;

        // The shadow of a point is its product with these, along x and along z.
        Vector3 alongX = new(1, -toSun.X / toSun.Y, 0), alongZ = new(0, -toSun.Z / toSun.Y, 1);
        foreach (ref readonly var part in parts)
        {
            var (firstX, lastX) = Stretch(part, alongX, spacing.X);
            var (firstZ, lastZ) = Stretch(part, alongZ, spacing.Z);
            for (var z = firstZ; z <= lastZ; z++)
            {
                for (var x = firstX; x <= lastX; x++)
                {
                    ref var point = ref shaded[x + Samples * z];
                    point = point || part.Blocks(plot.Min + new Vector3(x + 0.5f, 0, z + 0.5f) * spacing, toSun);
                }
            }
        }

        return shaded.Count(true) / (double)shaded.Length;
    }

    private (int First, int Last) Stretch(in Part part, Vector3 axis, float spacing)
    {
        var (middle, reach) = (Portable.Dot(part.Center - plot.Min, axis) / spacing - 0.5f, part.Reach(axis) / spacing);
        return ((int)Math.Clamp(MathF.Ceiling(middle - reach), 0, Samples),
            (int)Math.Clamp(MathF.Floor(middle + reach), -1, Samples - 1));
    }
}
