namespace Swarmwright;

/// <summary>
/// A summary of how a structure looks: where its mass lies, how thick its parts are, and their color. Position and size are
/// ignored. It finds designs that look alike, which a hash cannot, since an invisible change also changes the hash.
/// </summary>
internal sealed class Appearance
{
    private const int Cells = 8;

    private readonly double[] shares = new double[Cells * Cells * Cells];
    private readonly Vector3 color;

    public Appearance(Structure structure)
    {
        var (bounds, total, count) = (structure.Bounds, 0.0, 0);
        var side = Math.Max(bounds.LongestSide, 1e-6f);
        var parts = structure.Nodes.Select(node => (node.Position, Girth: 2 * node.Radius, node.Type, node.Step))
            .Concat(structure.Elements.Select(
                element => (element.Position, Girth: GirthOf(element), element.Type, element.Step)));
        foreach (var (position, girth, type, step) in parts)
        {
            Deposit(((position - bounds.Center) / side + new Vector3(0.5f)) * (Cells - 1), girth);
            var paint = structure.ColorOf(type, step);
            color += new Vector3(paint.R, paint.G, paint.B) * girth;
            (total, count) = (total + girth, count + 1);
        }

        total = Math.Max(total, 1e-12);
        shares = [.. shares.Select(mass => mass / total)];
        color /= (float)total;
        Stoutness = total / Math.Max(count, 1) / side;
        Spread = 1 / Math.Max(shares.Sum(share => share * share), 1.0 / shares.Length);
    }

    /// <summary>The mean girth of a part, as a share of the longest side.</summary>
    public double Stoutness { get; }

    /// <summary>Over how many of the 512 cells the mass is spread, in effect. A lump with one stray thread has under 8.</summary>
    public double Spread { get; }

    /// <summary>The share of the mass that lies elsewhere in the other, from 0 to 1.</summary>
    public double ShapeGap(Appearance other) => shares.Zip(other.shares, (own, its) => Math.Abs(own - its)).Sum() / 2;

    /// <summary>Below 1, the two are hard to tell apart.</summary>
    public double Gap(Appearance other) => Math.Max(
        Math.Max(ShapeGap(other) / 0.14, Math.Abs(Stoutness - other.Stoutness) / (0.12 * (Stoutness + other.Stoutness) + 1e-12)),
        Portable.Length(color - other.color) / 30);

    /// <summary>Shares the mass among eight cells, or a flat tree on a cell's face would flicker from side to side.</summary>
    private void Deposit(Vector3 at, float mass)
    {
        var low = Vector3.Clamp(Vector3.Truncate(at), default, new(Cells - 2));
        for (var corner = 0; corner < 8; corner++)
        {
            var cell = low + new Vector3(corner & 1, corner >> 1 & 1, corner >> 2);
            var near = Vector3.Max(Vector3.One - Vector3.Abs(at - cell), default);
            shares[((int)cell.X * Cells + (int)cell.Y) * Cells + (int)cell.Z] += mass * near.X * near.Y * near.Z;
        }
    }

    private static float GirthOf(Element element) => (element.Size.X + element.Size.Y + element.Size.Z) / 3;
}
