namespace Swarmwright;

/// <summary>A level rectangle that faces up.</summary>
/// <param name="U">With <paramref name="V"/>, from its middle to the middles of two sides, counter-clockwise from above.</param>
internal readonly record struct Floor(Vector3 Middle, Vector3 U, Vector3 V, Vector3 Normal)
{
    /// <summary>The cosine of 5°, up to which a face is level.</summary>
    private const float Level = 0.996f;

    public static Floor Of(SunSurface rectangle) =>
        new(rectangle.At, new((float)rectangle.Size[0] / 2, 0, 0), new(0, 0, (float)rectangle.Size[1] / -2), Vector3.UnitY);

    /// <summary>The upper face of a level layer or body. Null for any other part.</summary>
    public static Floor? Of(in Part part)
    {
        ReadOnlySpan<Vector3> axes = [part.U, part.V, part.W];
        for (var axis = 0; axis < 3 && part.Kind is ElementKind.Layer or ElementKind.Body; axis++)
        {
            if (Math.Abs(axes[axis].Y) >= Level)
            {
                var (sign, u, v) = (Math.Sign(axes[axis].Y), (axis + 1) % 3, (axis + 2) % 3);
                var (normal, half) = (axes[axis] * sign, part.Half);
                return new(part.Center + normal * half[axis], axes[u] * (half[u] * sign), axes[v] * half[v], normal);
            }
        }

        return null;
    }

    /// <summary>How far a ray goes until it meets the upper side. Infinite if it never does.</summary>
    public float DistanceAlong(Vector3 from, Vector3 direction)
    {
        var (height, fall) = (Portable.Dot(from - Middle, Normal), -Portable.Dot(direction, Normal));
        var spot = from - Middle + direction * (height / fall);
        return height > 0 && fall > 0
            && Math.Abs(Portable.Dot(spot, U)) <= Portable.LengthSquared(U)
            && Math.Abs(Portable.Dot(spot, V)) <= Portable.LengthSquared(V)
                ? height / fall
                : float.PositiveInfinity;
    }
}
