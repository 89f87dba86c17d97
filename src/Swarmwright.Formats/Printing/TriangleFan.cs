using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Swarmwright.Formats;

/// <summary>
/// The triangles that would stand around the merged vertex of a collapse, and whether they would cut the rest of the surface.
/// This is the innermost loop of fusing. Its vectors are <see cref="Vector4"/> with W = 0, which load and store in one piece.
/// </summary>
internal sealed class TriangleFan(Vector4[] points)
{
    /// <summary>The cosine of the largest turn that a triangle may make in one collapse.</summary>
    private const float LeastAgreement = 0.1f;

    /// <summary>In cells. Well above single precision at the far end of the largest grid.</summary>
    private const float LeastHeight = 0.02f;

    /// <summary>The cosine between the normals of two neighbors from which they count as folded onto each other.</summary>
    private const float Folded = -0.97f;

    /// <summary>A corner within this many cells of a plane lies in it.</summary>
    private const float InPlane = 1e-4f;

    /// <summary>
    /// Eight triangles are tested at once, from rows of eight: x, y and z of their normals, then of B, then of C.
    /// </summary>
    private const int Lanes = 8, Rows = 9;

    private Vector256<float>[] rows = new Vector256<float>[2 * Rows];
    private FanTriangle[] triangles = new FanTriangle[16];
    private int count;
    private int hub;
    private Vector4 apex;

    public ReadOnlySpan<FanTriangle> Triangles => triangles.AsSpan(0, count);

    /// <summary>Not the built-in dot product, whose instruction is slow on many processors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(Vector4 a, Vector4 b)
    {
        var product = (a * b).AsVector128();
        return product[0] + product[1] + product[2];
    }

    public void Start(int vertex, Vector4 point) => (hub, apex, count) = (vertex, point, 0);

    /// <summary>
    /// Adds the triangle from the hub to b and c, unless it is a sliver or turned over from its earlier normal.
    /// </summary>
    public bool TryAdd(int corner, int b, int c, Vector4 before)
    {
        Vector4 toB = points[b] - apex, toC = points[c] - apex, rim = toC - toB;
        var normal = Vector4.Cross(toB, toC);
        var doubleArea = MathF.Sqrt(Dot(normal, normal));
        var longestSquared = float.MaxNative(Dot(rim, rim), float.MaxNative(Dot(toB, toB), Dot(toC, toC)));
        if (Dot(normal, before) <= LeastAgreement * doubleArea
            || doubleArea * doubleArea < LeastHeight * LeastHeight * longestSquared)
        {
            return false;
        }

        if (count == triangles.Length)
        {
            Array.Resize(ref triangles, 2 * count);
        }

        ref var facet = ref triangles[count++];
        (facet.Corner, facet.B, facet.C) = (corner, b, c);
        facet.Normal = normal / doubleArea;
        facet.Low = Vector4.MinNative(apex, Vector4.MinNative(points[b], points[c]));
        facet.High = Vector4.MaxNative(apex, Vector4.MaxNative(points[b], points[c]));
        return true;
    }

    /// <summary>Readies the finished fan for the tests below.</summary>
    /// <returns>The box around it.</returns>
    public (Vector4 Low, Vector4 High) Close()
    {
        if (rows.Length * Lanes < triangles.Length * Rows)
        {
            rows = new Vector256<float>[triangles.Length / Lanes * Rows];
        }

        Vector4 low = apex, high = apex;
        for (var i = 0; i < count; i++)
        {
            ref var facet = ref triangles[i];
            low = Vector4.MinNative(low, facet.Low);
            high = Vector4.MaxNative(high, facet.High);
            var lane = MemoryMarshal.Cast<Vector256<float>, float>(rows.AsSpan())
                .Slice((i >> 3) * Rows * Lanes + (i & 7), 8 * Lanes + 1);
            Vector4 b = points[facet.B] - apex, c = points[facet.C] - apex;
            (lane[0], lane[Lanes], lane[2 * Lanes]) = (facet.Normal.X, facet.Normal.Y, facet.Normal.Z);
            (lane[3 * Lanes], lane[4 * Lanes], lane[5 * Lanes]) = (b.X, b.Y, b.Z);
            (lane[6 * Lanes], lane[7 * Lanes], lane[8 * Lanes]) = (c.X, c.Y, c.Z);
        }

        return (low, high);
    }

    public bool CutsItself()
    {
        for (var i = 1; i < count; i++)
        {
            if (Meets(i, hub, triangles[i].B, triangles[i].C, triangles[i].Normal))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a triangle crosses one of the fan, or lies folded onto one with which it shares an edge.</summary>
    public bool Meets(int a, int b, int c, Vector4 normal) => Meets(count, a, b, c, normal);

    /// <summary>A bit for each corner of one triangle that is no corner of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FreeCorners(int a, int b, int c, int d, int e, int f) =>
        (a != d & a != e & a != f ? 1 : 0) | (b != d & b != e & b != f ? 2 : 0) | (c != d & c != e & c != f ? 4 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Dots(ReadOnlySpan<Vector256<float>> xyz, Vector4 v) =>
        xyz[0] * v.X + xyz[1] * v.Y + xyz[2] * v.Z;

    /// <summary>The lanes in which a triangle has corners on both sides of a plane, given their heights above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Straddles(Vector256<float> a, Vector256<float> b, Vector256<float> c) =>
        Vector256.GreaterThan(Vector256.MaxNative(a, Vector256.MaxNative(b, c)), Vector256.Create(InPlane))
        & Vector256.LessThan(Vector256.MinNative(a, Vector256.MinNative(b, c)), Vector256.Create(-InPlane));

    /// <summary>Whether an edge of one triangle, between free corners, passes through the other, which has this normal.</summary>
    private static bool Pierces(in Corners own, int free, in Corners other, Vector4 normal)
    {
        float a = Dot(own.A - other.A, normal), b = Dot(own.B - other.A, normal), c = Dot(own.C - other.A, normal);
        return ((free & 3) == 3 & a * b < 0 && other.Hold(own.A + (own.B - own.A) * (a / (a - b)), normal))
            || ((free & 6) == 6 & b * c < 0 && other.Hold(own.B + (own.C - own.B) * (b / (b - c)), normal))
            || ((free & 5) == 5 & c * a < 0 && other.Hold(own.C + (own.A - own.C) * (c / (c - a)), normal));
    }

    /// <summary>Two triangles can cross only if each straddles the plane of the other, which is rare and quick to see.</summary>
    private bool Meets(int triangleCount, int a, int b, int c, Vector4 normal)
    {
        Vector4 first = a == hub ? default : points[a] - apex, second = points[b] - apex, third = points[c] - apex;
        var apexHeight = Vector256.Create(-Dot(second, normal));
        for (var start = 0; start < triangleCount; start += Lanes)
        {
            ReadOnlySpan<Vector256<float>> group = rows.AsSpan((start >> 3) * Rows, Rows);
            var suspects = (Straddles(Dots(group, first), Dots(group, second), Dots(group, third))
                & Straddles(apexHeight, apexHeight + Dots(group[3..], normal), apexHeight + Dots(group[6..], normal)))
                | Vector256.LessThan(Dots(group, normal), Vector256.Create(Folded));
            var inUse = (1u << Math.Min(Lanes, triangleCount - start)) - 1;
            for (var lanes = suspects.ExtractMostSignificantBits() & inUse; lanes != 0; lanes &= lanes - 1)
            {
                if (Crosses(triangles[start + BitOperations.TrailingZeroCount(lanes)], a, b, c, normal))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Crosses(in FanTriangle facet, int a, int b, int c, Vector4 normal)
    {
        var free = FreeCorners(a, b, c, hub, facet.B, facet.C);
        if (BitOperations.IsPow2(free))
        {
            return Dot(facet.Normal, normal) < Folded;
        }

        var own = new Corners(default, points[facet.B] - apex, points[facet.C] - apex);
        var other = new Corners(a == hub ? default : points[a] - apex, points[b] - apex, points[c] - apex);
        return Vector4.LessThanOrEqualAll(Vector4.MinNative(other.A, Vector4.MinNative(other.B, other.C)), facet.High - apex)
            && Vector4.GreaterThanOrEqualAll(Vector4.MaxNative(other.A, Vector4.MaxNative(other.B, other.C)), facet.Low - apex)
            && (Pierces(own, FreeCorners(hub, facet.B, facet.C, a, b, c), other, normal)
                || Pierces(other, free, own, facet.Normal));
    }

    private readonly record struct Corners(Vector4 A, Vector4 B, Vector4 C)
    {
        /// <summary>Whether a point of the triangle's plane lies within it.</summary>
        public bool Hold(Vector4 point, Vector4 normal) =>
            Dot(Vector4.Cross(B - A, point - A), normal) >= 0 & Dot(Vector4.Cross(C - B, point - B), normal) >= 0
            & Dot(Vector4.Cross(A - C, point - C), normal) >= 0;
    }

    /// <summary>A triangle as it will be: from the hub, which takes the place of Corner, to B and C.</summary>
    internal struct FanTriangle
    {
        public Vector4 Normal, Low, High;
        public int Corner, B, C;
    }
}
