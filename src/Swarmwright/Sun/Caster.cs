using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Swarmwright;

/// <summary>Eight points or directions. They use only the four operators, so every processor gives the same bits.</summary>
internal readonly record struct Vectors8(Floats X, Floats Y, Floats Z)
{
    public const int Count = 8;

    public Vector3 this[int index] => new(X[index], Y[index], Z[index]);

    /// <summary>Of up to eight. The rest are zero.</summary>
    public static Vectors8 Of(ReadOnlySpan<Vector3> vectors)
    {
        Span<float> all = stackalloc float[3 * Count];
        for (var index = 0; index < vectors.Length; index++)
        {
            (all[index], all[Count + index], all[2 * Count + index]) = (vectors[index].X, vectors[index].Y, vectors[index].Z);
        }

        return new(
            Vector256.Create<float>(all), Vector256.Create<float>(all[Count..]), Vector256.Create<float>(all[(2 * Count)..]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vectors8 All(Vector3 v) => new(Vector256.Create(v.X), Vector256.Create(v.Y), Vector256.Create(v.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Dot(Vector3 v) => X * v.X + Y * v.Y + Z * v.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vectors8 From(Vector3 origin) =>
        new(X - Vector256.Create(origin.X), Y - Vector256.Create(origin.Y), Z - Vector256.Create(origin.Z));
}

/// <summary>A box, a round piece of trace with its taper and its flat ends, or a ball, as it casts a shadow.</summary>
internal readonly struct Caster
{
    private readonly Outline outline;

    /// <summary>A round piece's radius at its middle, and its gain for each unit of length.</summary>
    private readonly float radius, taper;

    private Caster(Outline outline, Part box, float radius = 0, float taper = 0) =>
        (this.outline, Box, this.radius, this.taper) = (outline, box, radius, taper);

    private enum Outline
    {
        Box,
        Round,
        Ball,
    }

    /// <summary>It lies within this.</summary>
    public readonly Part Box;

    public static Caster Of(Element element) => new(Outline.Box, Part.Of(element));

    public static Caster Of(TraceNode from, TraceNode to)
    {
        var (part, widest) = (Part.Of(from, to), Math.Max(from.Radius, to.Radius));
        var taper = part.Half.Z > 0 ? (to.Radius - from.Radius) / (2 * part.Half.Z) : 0;
        return new(Outline.Round, part with { Half = new(widest, widest, part.Half.Z) }, (from.Radius + to.Radius) / 2, taper);
    }

    /// <summary>For a box or a sphere of the site.</summary>
    public static Caster Of(SiteShape shape)
    {
        var turn = UprightTurn.Of(shape.Turn);
        var (u, w) = ((Vector3)turn.Apply(Vector3.UnitX), (Vector3)turn.Apply(Vector3.UnitZ));
        var half = shape.Box / 2 ?? new Vector3((float)shape.Sphere!);
        var box = new Part(shape.At, u, Vector3.UnitY, w, half, Kind: null, Volume: 0);
        return shape.Box is null ? new(Outline.Ball, box, radius: half.X) : new(Outline.Box, box);
    }

    public static IEnumerable<Caster> AllOf(Structure structure) => structure.Elements.Select(Of)
        .Concat(structure.Nodes.Where(node => node.Parent >= 0).Select(node => Of(structure.Nodes[node.Parent], node)));

    /// <summary>All bits are set for each ray that meets it or starts in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats Blocks(in Vectors8 from, in Vectors8 directions)
    {
        var offset = from.From(Box.Center);
        var (x, y, z) = (offset.Dot(Box.U), offset.Dot(Box.V), offset.Dot(Box.W));
        var (dx, dy, dz) = (directions.Dot(Box.U), directions.Dot(Box.V), directions.Dot(Box.W));
        var (enters, leaves) = (Floats.Zero, Vector256.Create(1e15f));
        if (outline == Outline.Ball)
        {
            var nearest = Larger(-(x * dx + y * dy + z * dz), Floats.Zero);
            (x, y, z) = (x + dx * nearest, y + dy * nearest, z + dz * nearest);
            return Vector256.LessThan(x * x + y * y + z * z, Vector256.Create(radius * radius));
        }

        Clip(z, dz, Box.Half.Z, ref enters, ref leaves);
        if (outline == Outline.Box)
        {
            Clip(x, dx, Box.Half.X, ref enters, ref leaves);
            Clip(y, dy, Box.Half.Y, ref enters, ref leaves);
            return Vector256.LessThan(enters, leaves);
        }

        // Along the ray, distance² - radius² is a parabola. Between the two ends, its lowest point decides.
        var (r, dr) = (Vector256.Create(radius) + z * taper, dz * taper);
        var (bend, slope) = (dx * dx + dy * dy - dr * dr, x * dx + y * dy - r * dr);
        var lowest = Vector256.ConditionalSelect(
            Vector256.GreaterThan(bend, Floats.Zero),
            Smaller(Larger(-slope / bend, enters), leaves),
            Vector256.ConditionalSelect(Vector256.LessThan(bend * (enters + leaves) + slope * 2, Floats.Zero), leaves, enters));
        (x, y, r) = (x + dx * lowest, y + dy * lowest, r + dr * lowest);
        return Vector256.LessThan(enters, leaves) & Vector256.LessThan(x * x + y * y, r * r);
    }

    /// <summary>Shortens rays to where they are within <paramref name="half"/> of a plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clip(Floats start, Floats step, float half, ref Floats enters, ref Floats leaves)
    {
        var inverse = Floats.One / (Larger(Vector256.Abs(step), Vector256.Create(1e-12f)) | (step & Vector256.Create(-0f)));
        var (middle, reach) = (-start * inverse, Vector256.Abs(inverse) * half);
        (enters, leaves) = (Larger(enters, middle - reach), Smaller(leaves, middle + reach));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Larger(Floats a, Floats b) => Vector256.ConditionalSelect(Vector256.GreaterThan(a, b), a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Smaller(Floats a, Floats b) => Vector256.ConditionalSelect(Vector256.LessThan(a, b), a, b);
}
