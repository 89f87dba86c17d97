using System.Runtime.CompilerServices;

namespace Swarmwright.Formats;

/// <summary>A weighted sum of squared distances to planes (Garland and Heckbert): pᵀAp + 2 bᵀp + c.</summary>
internal struct Quadric
{
    /// <summary>A weak pull toward the starting point. It picks one solution where the planes allow many.</summary>
    private const double PullToStart = 0.004;

    private double xx, xy, xz, yy, yz, zz, bx, by, bz, c;

    /// <summary>The largest weight of any of its planes.</summary>
    public float Stiffness { get; private set; }

    public static Quadric OfPlane(Double3 point, Double3 normal, double weight)
    {
        var (n, w, d) = (normal, normal * weight, -Double3.Dot(normal, point));
        var plane = new Quadric { Stiffness = (float)weight };
        (plane.xx, plane.xy, plane.xz, plane.yy, plane.yz, plane.zz) =
            (w.X * n.X, w.X * n.Y, w.X * n.Z, w.Y * n.Y, w.Y * n.Z, w.Z * n.Z);
        (plane.bx, plane.by, plane.bz, plane.c) = (w.X * d, w.Y * d, w.Z * d, weight * d * d);
        return plane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Quadric q)
    {
        (xx, xy, xz, yy, yz, zz) = (xx + q.xx, xy + q.xy, xz + q.xz, yy + q.yy, yz + q.yz, zz + q.zz);
        (bx, by, bz, c) = (bx + q.bx, by + q.by, bz + q.bz, c + q.c);
        Stiffness = float.MaxNative(Stiffness, q.Stiffness);
    }

    public readonly float Error(Double3 p) => (float)(
        p.X * (xx * p.X + 2 * (xy * p.Y + xz * p.Z + bx)) + p.Y * (yy * p.Y + 2 * (yz * p.Z + by))
        + p.Z * (zz * p.Z + 2 * bz) + c);

    /// <summary>
    /// The best point near <paramref name="start"/>, its error, and by how much that is less than at the start.
    /// </summary>
    public readonly (Vector3 Point, float Error, float Gain) Minimize(Vector3 start)
    {
        double x = start.X, y = start.Y, z = start.Z;
        double gx = xx * x + xy * y + xz * z + bx, gy = xy * x + yy * y + yz * z + by, gz = xz * x + yz * y + zz * z + bz;
        var before = (gx + bx) * x + (gy + by) * y + (gz + bz) * z + c;

        // Solves (A + PullToStart) d = -g by cofactors.
        double p = xx + PullToStart, q = yy + PullToStart, r = zz + PullToStart;
        double cxx = q * r - yz * yz, cxy = xz * yz - xy * r, cxz = xy * yz - xz * q;
        double cyy = p * r - xz * xz, cyz = xy * xz - p * yz, czz = p * q - xy * xy;
        var scale = -1 / (p * cxx + xy * cxy + xz * cxz);
        var dx = (cxx * gx + cxy * gy + cxz * gz) * scale;
        var dy = (cxy * gx + cyy * gy + cyz * gz) * scale;
        var dz = (cxz * gx + cyz * gy + czz * gz) * scale;
        var gain = PullToStart * (dx * dx + dy * dy + dz * dz) - (gx * dx + gy * dy + gz * dz);
        return (new Vector3((float)(x + dx), (float)(y + dy), (float)(z + dz)), (float)Math.Abs(before - gain), (float)gain);
    }
}
