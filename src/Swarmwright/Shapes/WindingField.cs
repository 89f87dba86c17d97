namespace Swarmwright;

/// <summary>
/// How often a mesh wraps around a point: 1 inside, 0 outside, 2 where parts overlap, and fading through ½ across a hole
/// (the generalized winding number of Jacobson, Kavan and Sorkine-Hornung). A watertight mesh needs only one ray's
/// crossings. For any other, distant parts of the tree act as dipoles (Barill et al.), which errs by a few hundredths.
/// </summary>
internal sealed class WindingField
{
    /// <summary>A node acts as a dipole beyond this many of its radii.</summary>
    private const double FarRadii = 2.5;

    private readonly TriangleTree tree;
    private readonly Dipole[]? dipoles;

    public WindingField(TriangleTree tree, bool isWatertight)
    {
        this.tree = tree;
        if (!isWatertight)
        {
            dipoles = new Dipole[tree.Nodes.Length];
            Gather(0);
        }
    }

    public double At(Vector3 point) => dipoles is null ? Crossings(0, point) : SolidAngle(0, point) / (4 * Math.PI);

    private int Crossings(int index, Vector3 point)
    {
        ref readonly var node = ref tree.Nodes[index];
        if (point.X < node.Min.X || point.X > node.Max.X || point.Y < node.Min.Y || point.Y > node.Max.Y || point.Z > node.Max.Z)
        {
            return 0;
        }

        if (node.Count == 0)
        {
            return Crossings(index + 1, point) + Crossings(node.Index, point);
        }

        var sum = 0;
        foreach (ref readonly var triangle in tree.TrianglesOf(node))
        {
            sum += triangle.CrossingFrom(point);
        }

        return sum;
    }

    private double SolidAngle(int index, in Double3 point)
    {
        ref readonly var dipole = ref dipoles![index];
        var offset = dipole.Center - point;
        var squared = offset.LengthSquared;
        if (squared > dipole.FarSquared)
        {
            return Double3.Dot(offset, dipole.AreaVector) / (squared * Math.Sqrt(squared));
        }

        ref readonly var node = ref tree.Nodes[index];
        if (node.Count == 0)
        {
            return SolidAngle(index + 1, point) + SolidAngle(node.Index, point);
        }

        var sum = 0.0;
        foreach (ref readonly var triangle in tree.TrianglesOf(node))
        {
            sum += triangle.SolidAngleFrom(point);
        }

        return sum;
    }

    /// <summary>Fills in the dipoles of a node and all below it, and returns its area and its first moment of area.</summary>
    private (double Area, Double3 Moment) Gather(int index)
    {
        var node = tree.Nodes[index];
        var (area, moment, areaVector) = (0.0, default(Double3), default(Double3));
        if (node.Count == 0)
        {
            var (first, second) = (Gather(index + 1), Gather(node.Index));
            (area, moment) = (first.Area + second.Area, first.Moment + second.Moment);
            areaVector = dipoles![index + 1].AreaVector + dipoles[node.Index].AreaVector;
        }
        else
        {
            foreach (var triangle in tree.TrianglesOf(node))
            {
                var own = triangle.AreaVector;
                (area, moment, areaVector) = (area + own.Length, moment + triangle.Center * own.Length, areaVector + own);
            }
        }

        var center = area > 0 ? moment * (1 / area) : node.Min;
        var (below, above) = (center - node.Min, node.Max - center);
        var reach = new Double3(Math.Max(below.X, above.X), Math.Max(below.Y, above.Y), Math.Max(below.Z, above.Z));
        dipoles![index] = new(center, areaVector, reach.LengthSquared * FarRadii * FarRadii);
        return (area, moment);
    }

    private readonly record struct Dipole(Double3 Center, Double3 AreaVector, double FarSquared);
}
