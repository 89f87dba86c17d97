namespace Swarmwright;

/// <summary>
/// What one agent can see. <see cref="Sensing{T, TMask}"/> makes the same test in the same operations, for many at once.
/// </summary>
internal readonly struct View(Vector3 position, Vector3 velocity, float sight, float cone)
{
    private readonly float coneTimesSpeedSquared = cone * Portable.LengthSquared(velocity);

    public Vector3 Position { get; } = position;

    public Vector3 Velocity { get; } = velocity;

    public float Sight { get; } = sight;

    /// <summary>
    /// cos·|cos| of the view angle, which lets the test go without square roots. All round is -2 and not -1, so that rounding
    /// never hides one who is exactly behind.
    /// </summary>
    public static float ConeOf(double viewAngle) =>
        viewAngle >= 3.14159 ? -2 : (float)(Portable.Cos(viewAngle) * Math.Abs(Portable.Cos(viewAngle)));

    /// <summary>At rest, or for a point at the very same place, both sides of the cone's test are zero and it passes.</summary>
    public bool Sees(Vector3 point, out float distanceSquared)
    {
        var offset = point - Position;
        distanceSquared = Portable.LengthSquared(offset);
        var ahead = Portable.Dot(offset, Velocity);
        return distanceSquared <= Sight * Sight && distanceSquared * coneTimesSpeedSquared <= ahead * Math.Abs(ahead);
    }

    /// <summary>True only if no point of the box lies in the view cone; a test with room to spare for rounding.</summary>
    public bool LooksAwayFrom(in Bounds box)
    {
        if (cone < -1)
        {
            return false;
        }

        var cos = MathF.CopySign(MathF.Sqrt(Math.Abs(cone)), cone);
        var (low, high) = (box.Min - Position, box.Max - Position);
        var middle = (low + high) * 0.5f;
        var (distance, radius) = (Portable.Length(middle), Portable.Length(high - middle));
        var speed = Portable.Length(Velocity);
        return speed > 1e-9f && distance > 1e-9f
            && Portable.Dot(middle, Velocity) / speed - cos * distance + radius * (1 + Math.Abs(cos)) < -1e-3f * distance;
    }
}
