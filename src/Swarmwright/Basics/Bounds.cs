namespace Swarmwright;

/// <summary>A box aligned to the axes.</summary>
public readonly record struct Bounds(Vector3 Min, Vector3 Max)
{
    /// <summary>Holds nothing: including a point gives the box of that point.</summary>
    internal static Bounds Empty => new(new Vector3(float.PositiveInfinity), new Vector3(float.NegativeInfinity));

    public bool IsEmpty => Min.X > Max.X;

    public Vector3 Size => IsEmpty ? Vector3.Zero : Max - Min;

    public Vector3 Center => IsEmpty ? Vector3.Zero : (Min + Max) * 0.5f;

    internal float LongestSide => Math.Max(Size.X, Math.Max(Size.Y, Size.Z));

    internal Bounds Include(Vector3 point) => new(Vector3.Min(Min, point), Vector3.Max(Max, point));

    internal Bounds Include(Bounds other) => new(Vector3.Min(Min, other.Min), Vector3.Max(Max, other.Max));

    internal bool Overlaps(in Bounds other) =>
        Vector3.LessThanOrEqualAll(Min, other.Max) && Vector3.LessThanOrEqualAll(other.Min, Max);

    internal Bounds Widened(float margin) => new(Min - new Vector3(margin), Max + new Vector3(margin));

    internal static Bounds Around(Vector3 center, Vector3 reach) => new(center - reach, center + reach);

    /// <summary>The point of the box that is nearest to <paramref name="point"/>.</summary>
    internal Vector3 Clamp(Vector3 point) => Vector3.Min(Vector3.Max(point, Min), Max);
}
