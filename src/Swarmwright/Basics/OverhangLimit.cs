namespace Swarmwright;

/// <summary>The cone of directions that lean no more than so many degrees from straight up.</summary>
internal readonly struct OverhangLimit(double degrees)
{
    public const double None = 180;

    private readonly float sine = (float)Portable.Sin(degrees * Math.PI / 180);
    private readonly float cosine = (float)Portable.Cos(degrees * Math.PI / 180);

    public bool Allows(Vector3 move) => move.Y >= Portable.Length(move) * (cosine - 1e-6f);

    /// <summary>A straight piece prints the same from whichever end it was built.</summary>
    public bool AllowsPiece(Vector3 from, Vector3 to) => Allows(to - from) || Allows(from - to);

    /// <summary>Tilts a move up into the cone, and keeps its length and bearing. One straight down is reversed.</summary>
    public Vector3 Apply(Vector3 move)
    {
        if (Allows(move))
        {
            return move;
        }

        var bearing = Portable.Unit(move with { Y = 0 });
        return (bearing == Vector3.Zero ? Vector3.UnitY : (bearing * sine) with { Y = cosine }) * Portable.Length(move);
    }
}
