using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Swarmwright;

/// <summary>
/// One beam's part of K − shift · G, where K is the elastic stiffness and G what compression takes from it. The slope of the
/// buckled beam is a sum of the Legendre polynomials P0 to P5. The joints decide a part of the first three terms. The rest is
/// the bowing of a beam with fixed ends, in bending and in shear: five inner unknowns that are eliminated here, so that one
/// element finds a member's own buckling. A pair holds the two planes of bending.
/// </summary>
internal sealed class BucklingElement
{
    public const int Terms = 6;
    private const int Inner = Terms - 1, Unknowns = Inner + 3;

    private readonly BeamElement beam;

    // ∫ compression · Pi · Pj dx, and the part of it that comes from point loads, which no change of section alters.
    private readonly double[]? fromPoints;
    private Square geometric;

    // The columns of L in L · D · Lᵀ for the inner unknowns, with 1 / D on the diagonal.
    private Columns factor;
    private Pair bentShare;

    public BucklingElement(BeamElement beam)
    {
        this.beam = beam;
        foreach (var point in beam.Points)
        {
            AddStep(fromPoints ??= new double[Terms * Terms], point.At / beam.Length, point.Load.Force.X * beam.Length);
        }
    }

    /// <summary>Takes the axial force and the section from the solved beam.</summary>
    public void Update()
    {
        var rise = beam.Load.X * beam.Length / 2;
        var mean = rise - beam.Start.Forces.Force.X;
        fromPoints?.CopyTo(geometric);
        for (var i = 0; i < Terms; i++)
        {
            var (at, share) = (i * (Terms + 1), beam.Length / (2 * i + 1));
            geometric[at] = (fromPoints?[at] ?? 0) + mean * share;
            if (i + 1 < Terms)
            {
                geometric[at + 1] = geometric[at + Terms] = (fromPoints?[at + 1] ?? 0) + rise * share * (i + 1) / (2 * i + 3);
            }
        }

        bentShare = Pair.One / (Pair.One + beam.ShearRatio);
    }

    /// <returns>False if the beam buckles at this factor even between fixed ends.</returns>
    [SkipLocalsInit]
    public bool Condense(double shift, out PlaneStiffness stiffness)
    {
        // The lower triangle by columns. The unknowns are the inner terms 1 to 5, and then the joints' terms 0 to 2.
        ReadOnlySpan<int> termOf = [1, 2, 3, 4, 5, 0, 1, 2];
        Span<Pair> h = stackalloc Pair[Unknowns * Unknowns];
        for (var column = 0; column < Unknowns; column++)
        {
            for (var row = column; row < Unknowns; row++)
            {
                h[column * Unknowns + row] = Vector128.Create(-shift * geometric[termOf[column] * Terms + termOf[row]]);
            }
        }

        AddElastic(h);
        for (var column = 0; column < Inner; column++)
        {
            var pivots = h.Slice(column * Unknowns, Unknowns);
            if (!Vector128.GreaterThanAll(pivots[column], Pair.Zero))
            {
                stiffness = default;
                return false;
            }

            var inverse = factor[column * Unknowns + column] = Pair.One / pivots[column];
            for (var other = column + 1; other < Unknowns; other++)
            {
                var ratio = factor[column * Unknowns + other] = pivots[other] * inverse;
                for (var row = other; row < Unknowns; row++)
                {
                    h[other * Unknowns + row] -= pivots[row] * ratio;
                }
            }
        }

        var (a, b, c) = (ToEnds(h[45], h[46], h[47]), ToEnds(h[46], h[54], h[55]), ToEnds(h[47], h[55], h[63]));
        var (sway, from, to) = (ToEnds(a.Sway, b.Sway, c.Sway), ToEnds(a.From, b.From, c.From), ToEnds(a.To, b.To, c.To));
        stiffness = new(sway.Sway, sway.From, sway.To, from.From, from.To, to.To);
        return true;
    }

    /// <summary>The loads on the terms that compression gives a beam with these slopes.</summary>
    public void Push(ReadOnlySpan<Pair> slopes, Span<Pair> loads, double scale)
    {
        var (s0, s1, s2, s3, s4, s5) = (slopes[0], slopes[1], slopes[2], slopes[3], slopes[4], slopes[5]);
        for (var i = 0; i < Terms; i++)
        {
            var g = geometric[(i * Terms)..][..Terms];
            loads[i] = (s0 * g[0] + s1 * g[1] + s2 * g[2] + (s3 * g[3] + s4 * g[4] + s5 * g[5])) * scale;
        }
    }

    /// <summary>The first half of a solution: passes loads to the joints, and leaves the rest in the slopes.</summary>
    public void Scatter(ReadOnlySpan<Pair> loads, Span<Pair> slopes, Span<Wrench> joints)
    {
        ref var f = ref factor;
        var d0 = loads[1];
        var d1 = loads[2] - f[1] * d0;
        var d2 = loads[3] - f[2] * d0 - f[10] * d1;
        var d3 = loads[4] - f[3] * d0 - f[11] * d1 - f[19] * d2;
        var d4 = loads[5] - f[4] * d0 - f[12] * d1 - f[20] * d2 - f[28] * d3;
        var (sway, from, to) = ToEnds(
            loads[0] - f[5] * d0 - f[13] * d1 - f[21] * d2 - f[29] * d3 - f[37] * d4,
            loads[1] - f[6] * d0 - f[14] * d1 - f[22] * d2 - f[30] * d3 - f[38] * d4,
            loads[2] - f[7] * d0 - f[15] * d1 - f[23] * d2 - f[31] * d3 - f[39] * d4);
        (slopes[1], slopes[2], slopes[3], slopes[4], slopes[5]) = (d0 * f[0], d1 * f[9], d2 * f[18], d3 * f[27], d4 * f[36]);
        ref readonly var axes = ref beam.Axes;
        var force = axes.Y * sway[0] + axes.Z * sway[1];
        joints[beam.From] += new Wrench(force * -1, axes.Z * from[0] - axes.Y * from[1]);
        joints[beam.To] += new Wrench(force, axes.Z * to[0] - axes.Y * to[1]);
    }

    /// <summary>The second half: completes the slopes from the joints' displacements.</summary>
    public void Gather(ReadOnlySpan<Displacement> joints, Span<Pair> slopes)
    {
        ref var f = ref factor;
        var (e0, e1, e2) = TermsOf(joints);
        var d4 = slopes[5] - f[37] * e0 - f[38] * e1 - f[39] * e2;
        var d3 = slopes[4] - f[29] * e0 - f[30] * e1 - f[31] * e2 - f[28] * d4;
        var d2 = slopes[3] - f[21] * e0 - f[22] * e1 - f[23] * e2 - f[20] * d4 - f[19] * d3;
        var d1 = slopes[2] - f[13] * e0 - f[14] * e1 - f[15] * e2 - f[12] * d4 - f[11] * d3 - f[10] * d2;
        var d0 = slopes[1] - f[5] * e0 - f[6] * e1 - f[7] * e2 - f[4] * d4 - f[3] * d3 - f[2] * d2 - f[1] * d1;
        (slopes[0], slopes[1], slopes[2], slopes[3], slopes[4], slopes[5]) = (e0, e1 + d0, e2 + d1, d2, d3, d4);
    }

    /// <summary>Twice the elastic energy of a buckled shape in this beam.</summary>
    public BeamWork EnergyOf(ReadOnlySpan<Displacement> joints, ReadOnlySpan<Pair> slopes)
    {
        var (_, e1, e2) = TermsOf(joints);
        var (d0, d1, d2, d3, d4) = (slopes[1] - e1, slopes[2] - e2, slopes[3], slopes[4], slopes[5]);
        var k = new InnerStiffness(beam);
        var bending = beam.BendingStiffness * (e1 * e1 * 4 + e2 * e2 * 12 * (Pair.One + beam.ShearRatio))
            + d0 * (k.K11 * d0 + (k.K13 * d2 + k.K15 * d4) * 2) + d2 * (k.K33 * d2 + k.K35 * d4 * 2) + k.K55 * d4 * d4
            + d1 * (k.K22 * d1 + k.K24 * d3 * 2) + k.K44 * d3 * d3;
        var change = joints[beam.To] - joints[beam.From];
        var (stretch, twist) = (Double3.Dot(change.Move, beam.Axes.X), Double3.Dot(change.Turn, beam.Axes.X));
        return new(beam.AxialStiffness * stretch * stretch, new(beam.TorsionStiffness * twist * twist, bending[1], bending[0]));
    }

    /// <summary>Adds size · ∫ Pi · Pj from a share of the length to the end, by Gauss's rule, which is exact for them.</summary>
    private static void AddStep(double[] sums, double share, double size)
    {
        ReadOnlySpan<double> nodes = [0.2386191860831969, 0.6612093864662645, 0.9324695142031521];
        ReadOnlySpan<double> weights = [0.4679139345726910, 0.3607615730481386, 0.1713244923791704];
        for (var point = 0; point < 6; point++)
        {
            var x = share + (1 - share) * (point < 3 ? nodes[point] : -nodes[point - 3]);
            var (weight, xx) = (size * (1 - share) / 2 * weights[point % 3], x * x);
            ReadOnlySpan<double> p =
            [
                1, x, 1.5 * xx - 0.5, x * (2.5 * xx - 1.5), (4.375 * xx - 3.75) * xx + 0.375,
                x * ((7.875 * xx - 8.75) * xx + 1.875),
            ];
            for (var i = 0; i < Terms; i++)
            {
                var row = sums.AsSpan(i * Terms, Terms);
                var factor = weight * p[i];
                (Vector256.Create<double>(row) + Vector256.Create(p) * factor).CopyTo(row);
                (Vector128.Create<double>(row[4..]) + Vector128.Create(p[4..]) * factor).CopyTo(row[4..]);
            }
        }
    }

    private void AddElastic(Span<Pair> h)
    {
        var k = new InnerStiffness(beam);
        h[0] += k.K11;
        h[2] += k.K13;
        h[4] += k.K15;
        h[9] += k.K22;
        h[11] += k.K24;
        h[18] += k.K33;
        h[20] += k.K35;
        h[27] += k.K44;
        h[36] += k.K55;
        h[54] += beam.BendingStiffness * 4;
        h[63] += beam.BendingStiffness * 12 * (Pair.One + beam.ShearRatio);
    }

    /// <summary>The first three terms of the slope that the joints give a beam with no load on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Pair, Pair, Pair) TermsOf(ReadOnlySpan<Displacement> joints)
    {
        ref readonly var axes = ref beam.Axes;
        var (move, first, second) = (joints[beam.To].Move - joints[beam.From].Move, joints[beam.From].Turn, joints[beam.To].Turn);
        var chord = Vector128.Create(Double3.Dot(move, axes.Y), Double3.Dot(move, axes.Z)) / beam.Length;
        var from = Vector128.Create(Double3.Dot(first, axes.Z), -Double3.Dot(first, axes.Y));
        var to = Vector128.Create(Double3.Dot(second, axes.Z), -Double3.Dot(second, axes.Y));
        return (chord, (to - from) * 0.5, ((from + to) * 0.5 - chord) * bentShare);
    }

    /// <summary>The transpose of <see cref="TermsOf"/>: loads on those terms as a force and two moments at the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Pair Sway, Pair From, Pair To) ToEnds(Pair first, Pair second, Pair third)
    {
        var bent = third * bentShare;
        return ((first - bent) / beam.Length, (bent - second) * 0.5, (bent + second) * 0.5);
    }

    /// <summary>
    /// The stiffness between the inner terms, as the inverse of their flexibility. That is a sum over shapes that do no work
    /// on one another: curvatures P2 to P4, shear strains P1 to P5, and the curvature P1 with the shear that closes it.
    /// </summary>
    private readonly struct InnerStiffness
    {
        public readonly Pair K11, K13, K15, K33, K35, K55, K22, K24, K44;

        public InnerStiffness(BeamElement beam)
        {
            // With no shear at all, two of the five terms would be rigid.
            const double A = 1.0 / 20, B = 1.0 / 28, C = 1.0 / 36, LeastShear = 1e-7;
            var shear = (beam.ShearRatio + Vector128.Create(LeastShear)) * (1.0 / 12);
            var (c11, c33, c55) = (Sum(A, 3), Sum(A + C, 7), Sum(C, 11));
            var (c22, c44) = (Sum(B, 5) + shear / Sum(1, 12), Sum(B, 9));
            var minor = c33 * c55 - Vector128.Create(C * C);
            var odd = beam.BendingStiffness / (c11 * minor - c55 * (A * A));
            var even = beam.BendingStiffness / (c22 * c44 - Vector128.Create(B * B));
            (K11, K13, K15) = (minor * odd, c55 * A * odd, odd * (A * C));
            (K33, K35, K55) = (c11 * c55 * odd, c11 * C * odd, (c11 * c33 - Vector128.Create(A * A)) * odd);
            (K22, K24, K44) = (c44 * even, even * B, c22 * even);

            Pair Sum(double bending, double sheared) => Vector128.Create(bending) + shear * sheared;
        }
    }

    [InlineArray(Terms * Terms)]
    private struct Square
    {
        private double first;
    }

    [InlineArray(Inner * Unknowns)]
    private struct Columns
    {
        private Pair first;
    }
}
