namespace Swarmwright.Formats;

/// <summary>An element, by its middle and the vectors from there to three of its faces.</summary>
internal sealed record Box(Double3 Middle, Double3 X, Double3 Y, Double3 Z) : Solid
{
    public override Region Region => Region.Around(Middle, Abs(X) + Abs(Y) + Abs(Z));

    public override Edge Axis => new(Middle - Z, Middle + Z);

    private Double3 this[int axis] => (axis % 3) switch { 0 => X, 1 => Y, _ => Z };

    public static Box Of(Vector3 middle, Vector3 size, Quaternion rotation) => new(
        middle,
        (Double3)Vector3.Transform(Vector3.UnitX, rotation) * (size.X / 2),
        (Double3)Vector3.Transform(Vector3.UnitY, rotation) * (size.Y / 2),
        (Double3)Vector3.Transform(Vector3.UnitZ, rotation) * (size.Z / 2));

    public override Solid In(Projection view) =>
        this with { Middle = view.Of(Middle), X = view.Of(X), Y = view.Of(Y), Z = view.Of(Z) };

    public override double ReachAlong(Double3 direction) =>
        Math.Abs(Double3.Dot(X, direction)) + Math.Abs(Double3.Dot(Y, direction)) + Math.Abs(Double3.Dot(Z, direction));

    public override void AddOccluders(List<Occluder> occluders, double cut)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            var (face, u, v) = (Middle + Front(axis), this[axis + 1], this[axis + 2]);
            if (Facet.Of([face - u - v, face + u - v, face + u + v, face - u + v], cut, this, showsJoints: true) is { } facet)
            {
                occluders.Add(facet);
            }
        }
    }

    public override void AddEdges(List<Edge> edges)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            for (var i = 0; i < 4; i++)
            {
                var (one, other) = (this[axis + 1] * ((i & 1) * 2 - 1), this[axis + 2] * ((i & 2) - 1));
                if (Math.Max(one.Unit.Z, other.Unit.Z) > 1e-5)
                {
                    edges.Add(new(Middle + one + other - this[axis], Middle + one + other + this[axis], one.Unit, other.Unit));
                }
            }
        }
    }

    public override List<Double3> Section(Double3 point, Double3 normal)
    {
        var distance = Double3.Dot(Middle - point, normal);
        if (Math.Abs(distance) > ReachAlong(normal) - Projection.Flush)
        {
            return [];
        }

        var ((u, v), foot, reach) = (Across(normal), Middle - normal * distance, X.Length + Y.Length + Z.Length);
        List<Double3> polygon = [foot - (u + v) * reach, foot + (u - v) * reach, foot + (u + v) * reach, foot - (u - v) * reach];
        for (var face = 0; face < 6; face++)
        {
            var outward = this[face] * (face < 3 ? 1 : -1);
            polygon = Facet.Clip(polygon, outward, Double3.Dot(Middle + outward, outward));
        }

        return polygon;
    }

    private static Double3 Abs(Double3 v) => Double3.Max(v, v * -1);

    private Double3 Front(int axis) => this[axis].Z < 0 ? this[axis] * -1 : this[axis];
}
