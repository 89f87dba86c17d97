namespace Swarmwright.Formats;

/// <summary>A parallel view. In its space, x runs right, y up and z toward the viewer, all in millimeters of paper.</summary>
/// <param name="Scale">Millimeters for one unit of the scene.</param>
internal sealed record Projection(Double3 Right, Double3 Up, Double3 Toward, double Scale)
{
    /// <summary>Faces that are closer than this, in millimeters of paper, lie in one plane.</summary>
    public const double Flush = 0.002;

    /// <summary>How far the chords of a curve may stray from it, in millimeters of paper.</summary>
    public const double Sag = 0.005;

    /// <summary>From angles in degrees, as a picture has them.</summary>
    public static Projection From(double azimuth, double elevation, double scale)
    {
        var ((sin, cos), (rise, run)) = (double.SinCosPi(azimuth / 180), double.SinCosPi(elevation / 180));
        var (right, toward) = (new Double3(cos, 0, -sin), new Double3(sin * run, rise, cos * run));
        return new(right, Double3.Cross(toward, right), toward, scale);
    }

    public Double3 Of(Double3 v) => new Double3(Double3.Dot(v, Right), Double3.Dot(v, Up), Double3.Dot(v, Toward)) * Scale;
}

/// <summary>A box along the axes, in doubles.</summary>
internal readonly record struct Region(Double3 Min, Double3 Max)
{
    public static Region Empty { get; } = new(new Double3(1, 1, 1) * double.MaxValue, new Double3(1, 1, 1) * double.MinValue);

    public Double3 Size => Max - Min;

    public Double3 Middle => (Min + Max) * 0.5;

    public IEnumerable<Double3> Corners
    {
        get
        {
            var (min, max) = this;
            return Enumerable.Range(0, 8)
                .Select(i => new Double3((i & 1) == 0 ? min.X : max.X, (i & 2) == 0 ? min.Y : max.Y, i < 4 ? min.Z : max.Z));
        }
    }

    public static Region Around(Double3 middle, Double3 reach) => new(middle - reach, middle + reach);

    public static Region Of(IEnumerable<Double3> points) => points.Aggregate(Empty, (all, point) => all.With(new(point, point)));

    public Region With(Region other) => new(Double3.Min(Min, other.Min), Double3.Max(Max, other.Max));

    public Region Within(Region other) => new(Double3.Max(Min, other.Min), Double3.Min(Max, other.Max));

    public Region Widened(double margin) => Around(Middle, Size * 0.5 + new Double3(margin, margin, margin));

    public bool Overlaps(in Region other) => Min.X <= other.Max.X && other.Min.X <= Max.X
        && Min.Y <= other.Max.Y && other.Min.Y <= Max.Y && Min.Z <= other.Max.Z && other.Min.Z <= Max.Z;

    /// <summary>The part of a line that is inside on the paper, at whatever depth.</summary>
    public Stretch Crop(Stretch part, in Double3 from, in Double3 to) => part
        .Where(from.X - Min.X, to.X - Min.X).Where(Max.X - from.X, Max.X - to.X)
        .Where(from.Y - Min.Y, to.Y - Min.Y).Where(Max.Y - from.Y, Max.Y - to.Y);
}
