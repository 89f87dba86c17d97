namespace Swarmwright.Formats;

/// <summary>
/// A view of a <see cref="PictureSpace"/>. Unless the picture has an <c>eye</c>, it looks at the origin from afar.
/// Framing then only scales and shifts the image, so a tight frame needs no search and nothing lies behind the camera.
/// </summary>
internal sealed record Camera
{
    /// <summary>The focal length at an <c>eye</c>, as a share of the picture's longer side: a lens of 24 mm.</summary>
    private const float WideLens = 2f / 3;

    /// <summary>What is nearer to an <c>eye</c> is cut away.</summary>
    private const float Nearest = 5e-4f;

    /// <summary>The share of the picture left free on each side.</summary>
    private const float Margin = 0.065f;

    private readonly double azimuth, elevation;

    private Camera(double azimuth, double elevation)
    {
        (this.azimuth, this.elevation) = (azimuth, elevation);
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(azimuth));
        var (rise, level) = Math.SinCos(double.DegreesToRadians(elevation));
        Right = new Vector3((float)cosine, 0, (float)-sine);
        Back = new Vector3((float)(sine * level), (float)rise, (float)(cosine * level));
        Up = Vector3.Cross(Back, Right);
    }

    public Vector3 Right { get; }

    public Vector3 Up { get; }

    public Vector3 Back { get; }

    public Vector3 Eye => Target + Back * Distance;

    /// <summary>The width of a pixel at the target.</summary>
    public float Pixel => Distance / Scale;

    /// <summary>The sides of what it sees, a little beyond the picture. None if all lies well in front of it.</summary>
    public Plane[] Sides => !IsWithin ? [] :
    [
        new(-Back, Vector3.Dot(Back, Eye) - Nearest),
        .. from side in new[] { Right, -Right, Up, -Up }
           let normal = side - Back * (1.1f * Math.Max(Shift.X, Shift.Y) / Scale)
           select new Plane(normal, -Vector3.Dot(normal, Eye)),
    ];

    /// <summary>It has no perspective, and nearness falls evenly with depth.</summary>
    public bool IsOrthographic { get; private init; }

    private bool IsWithin { get; init; }

    private Vector3 Target { get; init; }

    private float Distance { get; init; } = 4.6f;

    private float Scale { get; init; } = 1;

    private Vector2 Shift { get; init; }

    /// <summary>Frames the space from its settings' view, or, for a turntable, so that it fits from every side.</summary>
    public static Camera Frame(PictureSpace space, bool fromAllSides)
    {
        var settings = space.Settings;
        if (settings.Eye is { } eye)
        {
            return Between(space.Place(eye), settings.Target is { } target ? space.Place(target) : Vector3.Zero, settings);
        }

        var camera = new Camera(settings.Azimuth, settings.Elevation) { IsOrthographic = settings.Orthographic };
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

    /// <summary>Keeps a sphere of the space in the middle of the picture: from the settings' side, or from their eye.</summary>
    public static Camera Following(PictureSpace space, Vector3 center, float reach)
    {
        var settings = space.Settings;
        var camera = new Camera(settings.Azimuth, settings.Elevation) { IsOrthographic = settings.Orthographic, Target = center };
        return settings.Eye is { } eye ? Between(space.Place(eye), center, settings) : camera with
        {
            Scale = Math.Min(settings.Width, settings.Height) / 2f * camera.Distance / reach * (float)settings.Zoom,
            Shift = new Vector2(settings.Width, settings.Height) / 2,
        };
    }

    /// <summary>The same framing from another side.</summary>
    public Camera Turned(double degrees) => new(azimuth + degrees, elevation)
    {
        Scale = Scale,
        Shift = Shift,
        Target = Target,
        Distance = Distance,
        IsWithin = IsWithin,
        IsOrthographic = IsOrthographic,
    };

    /// <summary>Pixels across, pixels down, and nearness: 1 / depth, which is linear across a triangle's image.</summary>
    public Vector3 Project(Vector3 point)
    {
        point -= Target;
        var nearness = IsOrthographic ? NearnessAt(Vector3.Dot(point, Back)) : 1 / (Distance - Vector3.Dot(point, Back));
        var scale = Scale * (IsOrthographic ? 1 / Distance : nearness);
        return new Vector3(Shift.X + Vector3.Dot(point, Right) * scale, Shift.Y - Vector3.Dot(point, Up) * scale, nearness);
    }

    /// <summary>The reverse of <see cref="Project"/>.</summary>
    public Vector3 PointAt(float x, float y, float nearness) => IsOrthographic
        ? Eye + Ray(x, y) * Distance + Back * ((nearness * Distance - 1) * Distance)
        : Eye + Ray(x, y) / nearness;

    /// <summary>From a point to the camera.</summary>
    public Vector3 Toward(Vector3 point) => IsOrthographic ? Back : Vector3.Normalize(Eye - point);

    /// <summary>The nearness of level ground in a row of the picture. Above the horizon it is not positive.</summary>
    public float NearnessOfGround(float height, float y) =>
        IsOrthographic ? NearnessAt((height - Target.Y - Up.Y * (Shift.Y - y) * Pixel) / Math.Max(Back.Y, 1e-5f))
        : Eye.Y > height ? Ray(0, y).Y / (height - Eye.Y) : 0;

    /// <summary>Without perspective, for what is so far in front of the target.</summary>
    private float NearnessAt(float ahead) => (1 + ahead / Distance) / Distance;

    /// <summary>From the eye through a point of the picture, to a depth of 1.</summary>
    private Vector3 Ray(float x, float y) => Right * ((x - Shift.X) / Scale) + Up * ((Shift.Y - y) / Scale) - Back;

    private static Camera Between(Vector3 eye, Vector3 target, PictureSettings settings)
    {
        var back = (eye - target).Or(Vector3.UnitZ);
        var (azimuth, elevation) = (Math.Atan2(back.X, back.Z), Math.Asin(Math.Clamp(back.Y, -1, 1)));
        return new Camera(double.RadiansToDegrees(azimuth), double.RadiansToDegrees(elevation))
        {
            IsWithin = true,
            Target = target,
            Distance = Math.Max(Vector3.Distance(eye, target), Nearest),
            Scale = WideLens * Math.Max(settings.Width, settings.Height) * (float)settings.Zoom,
            Shift = new Vector2(settings.Width, settings.Height) / 2,
        };
    }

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
