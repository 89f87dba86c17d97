namespace Swarmwright;

/// <summary>A square of a way: a landing, or a flight that rises by one level.</summary>
/// <param name="Level">That of its floor, or of a flight's foot. The ground is 0.</param>
/// <param name="Ascent">The index in <see cref="WayGrid.Headings"/> in which a flight rises; -1 for a landing.</param>
internal readonly record struct WaySquare(int X, int Z, int Level, int Ascent = -1)
{
    public bool IsFlight => Ascent >= 0;

    public int TopLevel => Level + (IsFlight ? 1 : 0);
}

/// <summary>
/// The squares and levels on which people lay out the ways that they make. One square is centered on the origin.
/// </summary>
internal sealed class WayGrid
{
    private const int MostSteps = 16;

    private readonly Gait gait;
    private readonly float ground;

    public WayGrid(Scene scene)
    {
        (gait, ground) = (Gait.Of(scene), Shape.GroundOf(scene));
        Side = (float)(scene.People!.Way ?? 2.5 * gait.Width);
        Rise = Side * Math.Clamp(gait.Gradient, 0.01f, 0.5f);
    }

    public static (int X, int Z)[] Headings { get; } = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    public float Side { get; }

    /// <summary>From one level to the next.</summary>
    public float Rise { get; }

    /// <summary>More than a person's height, since on stairs their head reaches over the next square.</summary>
    public float Headroom => gait.Height + gait.Knee;

    /// <summary>A floor this near to a level is on it.</summary>
    public float Tolerance => gait.Step / 4 + gait.Slack;

    /// <summary>Paving lies a little above its level, so that it shows on a floor that is there.</summary>
    private float Lift => gait.Step / 10;

    public float HeightOf(int level) => ground + level * Rise;

    public Vector3 MiddleOf(WaySquare square) =>
        new(square.X * Side, HeightOf(square.Level) + (square.IsFlight ? Rise / 2 : 0), square.Z * Side);

    public WaySquare SquareAt(Vector3 point) =>
        new(Nearest(point.X / Side), Nearest(point.Z / Side), Math.Max(Nearest((point.Y - ground) / Rise), 0));

    /// <summary>What must be free for people to pass.</summary>
    public Bounds RoomOf(WaySquare square) => RoomOf(square, Side, Headroom);

    public Bounds RoomOf(WaySquare square, float width, float height)
    {
        var (middle, half) = (Plan.Of(MiddleOf(square)), new Vector2(width / 2 - gait.Slack));
        return new(Plan.At(middle - half, HeightOf(square.Level) + Tolerance),
            Plan.At(middle + half, HeightOf(square.TopLevel) + height - gait.Slack));
    }

    /// <summary>Whether the one would take the other's headroom or floor.</summary>
    public bool Clash(WaySquare one, WaySquare other) => one != other && (one.X, one.Z) == (other.X, other.Z)
        && Math.Max(one.Level - other.TopLevel, other.Level - one.TopLevel) * Rise < Headroom + Rise;

    /// <summary>The boxes of a floor, a flight of steps or a ramp. Those who take no steps get a ramp in any case.</summary>
    public IEnumerable<(Vector3 Middle, Quaternion Rotation, Vector3 Size)> Paving(WaySquare square, float thickness, bool asRamp)
    {
        var top = MiddleOf(square) + new Vector3(0, Lift, 0);
        if (!square.IsFlight)
        {
            return [(top - new Vector3(0, thickness / 2, 0), Quaternion.Identity, new(Side, thickness, Side))];
        }

        var ahead = new Vector3(Headings[square.Ascent].X, 0, Headings[square.Ascent].Z);
        var steps = MathF.Ceiling(Rise / (0.65f * gait.Step));
        if (asRamp || steps > MostSteps)
        {
            var along = ahead * Side + new Vector3(0, Rise, 0);
            var tilt = AgentActions.Facing(along);
            return [(top - Portable.Rotate(Vector3.UnitY, tilt) * (thickness / 2), tilt,
                new(Side, thickness, Portable.Length(along)))];
        }

        return
            from step in Enumerable.Range(1, (int)steps)
            let height = Rise * step / steps + thickness
            select (top + ahead * (Side * ((step - 0.5f) / steps - 0.5f)) + new Vector3(0, (height - Rise) / 2 - thickness, 0),
                Quaternion.Identity, new Vector3(ahead.X == 0 ? Side : Side / steps, height, ahead.X == 0 ? Side / steps : Side));
    }

    private static int Nearest(float value) => (int)Math.Clamp(MathF.Floor(value + 0.5f), -1e8f, 1e8f);
}
