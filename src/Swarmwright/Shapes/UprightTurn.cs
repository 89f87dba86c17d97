namespace Swarmwright;

/// <summary>A rotation about the upright axis, counter-clockwise from above.</summary>
internal readonly record struct UprightTurn(double Cos, double Sin)
{
    /// <summary>Quarter turns are exact, so that walls stay on their axes.</summary>
    public static UprightTurn Of(double degrees)
    {
        var (cos, sin) = (Portable.Cos(degrees * Math.PI / 180), Portable.Sin(degrees * Math.PI / 180));
        return degrees % 90 == 0 ? new(Math.Round(cos), Math.Round(sin)) : new(cos, sin);
    }

    public Double3 Apply(Double3 v) => new(v.X * Cos + v.Z * Sin, v.Y, v.Z * Cos - v.X * Sin);

    public Double3 Undo(Double3 v) => new(v.X * Cos - v.Z * Sin, v.Y, v.Z * Cos + v.X * Sin);
}
