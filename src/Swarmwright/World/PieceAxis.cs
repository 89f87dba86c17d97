namespace Swarmwright;

/// <summary>The axis of a piece of trace or of a rod: what agents see of it, and what they connect to.</summary>
/// <param name="Id">See <see cref="IdOf"/>.</param>
/// <param name="Type">The maker's.</param>
/// <param name="Agent">The maker's id.</param>
internal readonly record struct PieceAxis(int Id, Vector3 From, Vector3 To, int Type, int Agent)
{
    public Vector3 Middle => (From + To) * 0.5f;

    /// <param name="index">Of the rod among all elements ever built, or of the node that ends the piece of trace.</param>
    public static int IdOf(bool isRod, int index) => 2 * index + (isRod ? 1 : 0);

    public static bool IsRod(int id) => (id & 1) == 1;

    public static int IndexOf(int id) => id >> 1;

    /// <summary>A rod's axis is its longest edge, and its length where edges are equal.</summary>
    public static PieceAxis Of(Construction construction, int id)
    {
        if (!IsRod(id))
        {
            var node = construction.Nodes[IndexOf(id)];
            return new PieceAxis(id, construction.Nodes[node.Parent].Position, node.Position, node.Type, node.Agent);
        }

        var rod = construction.ElementAt(IndexOf(id));
        var half = Portable.Rotate(rod.Size * AxisOf(rod) * 0.5f, rod.Rotation);
        return new PieceAxis(id, rod.Position - half, rod.Position + half, rod.Type, rod.Agent);
    }

    /// <summary>The diameter of a piece of trace at its end, or the longer side of a rod's section.</summary>
    public static float ThicknessOf(Construction construction, int id)
    {
        if (!IsRod(id))
        {
            return 2 * construction.Nodes[IndexOf(id)].Radius;
        }

        var rod = construction.ElementAt(IndexOf(id));
        var sides = rod.Size * (Vector3.One - AxisOf(rod));
        return Math.Max(sides.X, Math.Max(sides.Y, sides.Z));
    }

    /// <summary>In the rod's own coordinates.</summary>
    public static Vector3 AxisOf(in Element rod) => rod.Size.Z >= Math.Max(rod.Size.X, rod.Size.Y) ? Vector3.UnitZ
        : rod.Size.Y >= rod.Size.X ? Vector3.UnitY
        : Vector3.UnitX;

    /// <summary>Beyond an end, it is exactly that end.</summary>
    public static Vector3 Nearest(Vector3 from, Vector3 to, Vector3 point)
    {
        var share = Portable.Dot(point - from, to - from) / Portable.LengthSquared(to - from);
        return share >= 1 ? to : share > 0 ? from + (to - from) * share : from;
    }

    public Vector3 NearestTo(Vector3 point) => Nearest(From, To, point);
}
