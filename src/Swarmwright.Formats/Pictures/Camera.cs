namespace Swarmwright.Formats;

/// <summary>
/// A perspective view of a <see cref="PictureSpace"/>. It always looks at the origin from the same distance. Framing only scales
/// and shifts the image, so a tight frame needs no search and nothing ever lies behind the camera.
/// </summary>
internal sealed record Camera
{
    private const float Distance = 4.6f;

    /// <summary>The share of the picture left free on each side.</summary>
    private const float Margin = 0.065f;

    private Camera(double azimuth, double elevation)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(azimuth));
        var (rise, level) = Math.SinCos(double.DegreesToRadians(elevation));
        Right = new Vector3((float)cosine, 0, (float)-sine);
        Back = new Vector3((float)(sine * level), (float)rise, (float)(cosine * level));
        Up = Vector3.Cross(Back, Right);
    }

    public Vector3 Right { get; }

    public Vector3 Up { get; }

    public Vector3 Back { get; }

    public Vector3 Eye => Back * Distance;

    /// <summary>The width of a pixel at the origin.</summary>
    public float Pixel => Distance / Scale;

    private float Scale { get; init; } = 1;

    private Vector2 Shift { get; init; }

    /// <summary>Frames the space from its settings' view, or, for a turntable, so that it fits from every side.</summary>
    public static Camera Frame(PictureSpace space, bool fromAllSides)
    {
        var settings = space.Settings;
        var camera = new Camera(settings.Azimuth, settings.Elevation);
        var seen = Bounds.Empty;
        var floor = space.GroundHides ? space.Ground!.Value : float.MinValue;
        var footing = space.Ground > space.Bounds.Min.Y - 0.5f ? space.Ground : null;
        if (fromAllSides)
        {
            Sweep(space).ForEach(Include);
        }
        else
        {
            space.ForEachPoint(Include);
        }

        var picture = new Vector2(settings.Width, settings.Height);
        var fit = picture * (1 - 2 * Margin) / Vector2.Max(new Vector2(seen.Size.X, seen.Size.Y), new Vector2(1e-4f));
        var scale = Math.Min(fit.X, fit.Y) * (float)settings.Zoom;
        return camera with { Scale = scale, Shift = picture / 2 - new Vector2(seen.Center.X, seen.Center.Y) * scale };

        void Include(Vector3 point)
        {
            seen = seen.Include(camera.Project(point with { Y = Math.Max(point.Y, floor) }));
            if (footing is { } ground)
            {
                // The ground under the middle belongs in the picture: its shadow tells where the structure stands.
                seen = seen.Include(camera.Project(point * 0.5f + Vector3.UnitY * (ground - point.Y * 0.5f)));
            }
        }
    }

    /// <summary>The same framing from another side.</summary>
    public Camera At(double azimuth, double elevation) => new(azimuth, elevation) { Scale = Scale, Shift = Shift };

    /// <summary>Pixels across, pixels down, and nearness: 1 / depth, which is linear across a triangle's image.</summary>
    public Vector3 Project(Vector3 point)
    {
        var nearness = 1 / (Distance - Vector3.Dot(point, Back));
        var scale = Scale * nearness;
        return new Vector3(Shift.X + Vector3.Dot(point, Right) * scale, Shift.Y - Vector3.Dot(point, Up) * scale, nearness);
    }

    /// <summary>From the eye through a point of the picture, to a depth of 1.</summary>
    public Vector3 Ray(float x, float y) => Right * ((x - Shift.X) / Scale) + Up * ((Shift.Y - y) / Scale) - Back;

    /// <summary>The nearness of level ground in a row of the picture. Above the horizon it is not positive.</summary>
    public float NearnessOfGround(float height, float y) => Eye.Y > height ? Ray(0, y).Y / (height - Eye.Y) : 0;

    /// <summary>Points on the outline of what the space sweeps through in a full turn.</summary>
    private static List<Vector3> Sweep(PictureSpace space)
    {
        const int Levels = 256, Sides = 48;
        var reach = new float[Levels + 1];
        space.ForEachPoint(point =>
        {
            var level = Math.Clamp((int)MathF.Round((point.Y + 1) / 2 * Levels), 0, Levels);
            reach[level] = Math.Max(reach[level], new Vector2(point.X, point.Z).Length() + 1e-6f);
        });
        return
        [
            .. from level in Enumerable.Range(0, Levels + 1)
               where reach[level] > 0
               from side in Enumerable.Range(0, Sides)
               let turn = float.SinCosPi(2f * side / Sides)
               select new Vector3(turn.SinPi * reach[level], 2f * level / Levels - 1, turn.CosPi * reach[level]),
        ];
    }
}
