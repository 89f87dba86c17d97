namespace Swarmwright.Studio;

/// <summary>
/// What the eye takes from a tile: where the mass lies, how stout the parts are, and their color. A tile fits its structure to
/// the frame, so place and size do not count. Hashes cannot tell duplicates: a change that nobody sees gives another.
/// </summary>
internal sealed class Look
{
    private const int Cells = 6;

    private readonly double[] shares = new double[Cells * Cells * Cells];
    private readonly Vector3 color;

    public Look(Structure structure)
    {
        var (bounds, total, count) = (structure.Bounds, 0.0, 0);
        var side = Math.Max(bounds.LongestSide, 1e-6f);
        var parts = structure.Nodes.Select(node => (node.Position, Girth: 2 * node.Radius, node.Type, node.Step))
            .Concat(structure.Elements.Select(element => (element.Position, Girth: GirthOf(element), element.Type, element.Step)));
        foreach (var (position, girth, type, step) in parts)
        {
            var cell = Vector3.Clamp(((position - bounds.Center) / side + new Vector3(0.5f)) * Cells, default, new(Cells - 1));
            var paint = structure.ColorOf(type, step);
            shares[((int)cell.X * Cells + (int)cell.Y) * Cells + (int)cell.Z] += girth;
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

    /// <summary>Over how many of the 216 cells the mass is spread, in effect. A lump with one stray thread has about 1.</summary>
    public double Spread { get; }

    /// <summary>The share of the mass that lies elsewhere in the other, from 0 to 1.</summary>
    public double ShapeGap(Look other) => shares.Zip(other.shares, (own, its) => Math.Abs(own - its)).Sum() / 2;

    /// <summary>Below 1, the two are hard to tell apart.</summary>
    public double Gap(Look other) => Math.Max(
        Math.Max(ShapeGap(other) / 0.12, Math.Abs(Stoutness - other.Stoutness) / (0.1 * (Stoutness + other.Stoutness) + 1e-12)),
        Portable.Length(color - other.color) / 24);

    private static float GirthOf(Element element) => (element.Size.X + element.Size.Y + element.Size.Z) / 3;
}
