namespace Swarmwright;

/// <summary>
/// An element or a piece of trace as a turned box, so that contact and shadow need one test each. A piece of trace is a square
/// bar of the same girth, which has the same surface and, averaged over all directions, casts the same shadow.
/// </summary>
/// <param name="U">With <paramref name="V"/> and <paramref name="W"/>, the unit directions of its edges.</param>
/// <param name="Kind">Null for a piece of trace.</param>
/// <param name="Volume">For a piece of trace, that of the round, tapered piece.</param>
internal readonly record struct Part(
    Vector3 Center, Vector3 U, Vector3 V, Vector3 W, Vector3 Half, ElementKind? Kind, double Volume)
{
    public Bounds Bounds => Bounds.Around(Center, Vector3.Abs(U) * Half.X + Vector3.Abs(V) * Half.Y + Vector3.Abs(W) * Half.Z);

    /// <summary>The ends of a piece of trace are hidden in its neighbors.</summary>
    public double Surface => 8.0 * ((Half.X + Half.Y) * Half.Z + (Kind is null ? 0 : Half.X * Half.Y));

    public static IEnumerable<Part> AllOf(Structure structure) => structure.Elements.Select(Of)
        .Concat(structure.Nodes.Where(node => node.Parent >= 0).Select(node => Of(structure.Nodes[node.Parent], node)));

    /// <summary>Whether no axis parts the two by more than <paramref name="gap"/>.</summary>
    public bool Touches(in Part other, float gap)
    {
        ReadOnlySpan<Vector3> mine = [U, V, W], theirs = [other.U, other.V, other.W];
        for (var index = 0; index < 15; index++)
        {
            var axis = index < 3 ? mine[index]
                : index < 6 ? theirs[index - 3]
                : Portable.Cross(mine[index / 3 - 2], theirs[index % 3]);
            var apart = Math.Abs(Portable.Dot(other.Center - Center, axis)) - Reach(axis) - other.Reach(axis);

            // Parallel edges give no axis, only rounding.
            if (apart > 0 && Portable.Length(axis) is var length and > 1e-3f && apart > gap * length)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a point lies in the box that is larger by a margin.</summary>
    public bool Contains(Vector3 point, float margin) =>
        Vector3.LessThanOrEqualAll(Vector3.Abs(ToLocal(point - Center)), Half + new Vector3(margin));

    /// <summary>Whether it stands in the way of a ray.</summary>
    public bool Blocks(Vector3 from, Vector3 direction) =>
        Crossing(from, direction, 0) is var (enters, leaves) && Math.Max(enters, 0) < leaves;

    /// <summary>Where a line enters and leaves the box that is larger by a margin, in multiples of its direction.</summary>
    /// <returns>If it misses, it leaves before it enters.</returns>
    public (float Enters, float Leaves) Crossing(Vector3 from, Vector3 direction, float margin)
    {
        Vector3 start = ToLocal(from - Center), step = ToLocal(direction);
        var inverse = Vector3.One / Vector3.CopySign(Vector3.Max(Vector3.Abs(step), new Vector3(1e-20f)), step);
        var half = Half + new Vector3(margin);
        Vector3 low = (-half - start) * inverse, high = (half - start) * inverse;
        Vector3 near = Vector3.Min(low, high), far = Vector3.Max(low, high);
        return (Math.Max(Math.Max(near.X, near.Y), near.Z), Math.Min(Math.Min(far.X, far.Y), far.Z));
    }

    /// <summary>The area that it shows in a direction, times the length of the direction.</summary>
    public double AreaShownTo(Vector3 direction) =>
        4.0 * Portable.Dot(Vector3.Abs(ToLocal(direction)), new Vector3(Half.Y * Half.Z, Half.X * Half.Z, Half.X * Half.Y));

    /// <summary>How far it reaches from its middle along an axis, times the length of the axis.</summary>
    public float Reach(Vector3 axis) => Portable.Dot(Vector3.Abs(ToLocal(axis)), Half);

    public static Part Of(Element element) => new(
        element.Position,
        Portable.Rotate(Vector3.UnitX, element.Rotation),
        Portable.Rotate(Vector3.UnitY, element.Rotation),
        Portable.Rotate(Vector3.UnitZ, element.Rotation),
        element.Size * 0.5f,
        element.Kind,
        (double)element.Size.X * element.Size.Y * element.Size.Z);

    public static Part Of(TraceNode from, TraceNode to)
    {
        var length = Portable.Length(to.Position - from.Position);
        var along = length > 0 ? (to.Position - from.Position) / length : Vector3.UnitY;
        var across = Portable.Unit(Portable.Cross(Math.Abs(along.Y) < 0.9f ? Vector3.UnitY : Vector3.UnitX, along));
        var half = (from.Radius + to.Radius) * (MathF.PI / 8);
        var volume = Math.PI / 3 * length * (from.Radius * from.Radius + from.Radius * to.Radius + to.Radius * to.Radius);
        return new((from.Position + to.Position) * 0.5f, across, Portable.Cross(along, across), along,
            new(half, half, length / 2), null, volume);
    }

    public Vector3 ToLocal(Vector3 v) => new(Portable.Dot(v, U), Portable.Dot(v, V), Portable.Dot(v, W));
}
