namespace Swarmwright.Formats;

/// <summary>A part of a straight line, in shares of the way from its start to its end.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public static Stretch Whole => new(0, 1);

    public bool IsEmpty => !(From < To);

    /// <summary>The part where a linear function with these values at 0 and 1 is not negative.</summary>
    public Stretch Where(double atStart, double atEnd) =>
        atStart >= 0 && atEnd >= 0 ? this
        : atStart < 0 && atEnd < 0 ? default
        : atStart < 0 ? new(Math.Max(From, atStart / (atStart - atEnd)), To)
        : new(From, Math.Min(To, atStart / (atStart - atEnd)));

    /// <summary>The part where a·t² + 2b·t + c is negative. The caller knows that this is in one piece.</summary>
    public Stretch WhereNegative(double a, double b, double c)
    {
        if (IsEmpty || Math.Abs(a) < 1e-14)
        {
            return Where(-c, -c - 2 * b);
        }

        var discriminant = b * b - a * c;
        if (discriminant <= 0)
        {
            return a > 0 ? default : this;
        }

        var q = -b - Math.CopySign(Math.Sqrt(discriminant), b);
        var (low, high) = (Math.Min(q / a, c / q), Math.Max(q / a, c / q));
        return a > 0
            ? new(Math.Max(From, low), Math.Min(To, high))
            : new Stretch(From, Math.Min(To, low)).Spanning(new(Math.Max(From, high), To));
    }

    /// <summary>Both, and what lies between them.</summary>
    public Stretch Spanning(Stretch other) =>
        IsEmpty ? other : other.IsEmpty ? this : new(Math.Min(From, other.From), Math.Max(To, other.To));
}
