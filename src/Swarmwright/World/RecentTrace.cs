namespace Swarmwright;

/// <summary>
/// The way that an agent came, along its own trace and its forebears', back to where that first leaves its reach. It is always
/// the nearest, so agents look past it.
/// </summary>
internal readonly ref struct RecentTrace
{
    /// <summary>An agent that circles on one spot comes to see its earlier rounds.</summary>
    public const int MostPoints = 64;

    private readonly int agent;

    /// <param name="room">For <see cref="MostPoints"/>.</param>
    /// <param name="isOnTrace">Whether its trace goes on to where it is.</param>
    public RecentTrace(Construction construction, in Agent of, Vector3 place, float reach, bool isOnTrace, Span<Vector3> room)
    {
        var count = 0;
        room[count++] = place;
        if (isOnTrace && of.Tip < 0)
        {
            room[count++] = of.Birthplace;
        }

        var node = of.Tip >= 0 && (isOnTrace || construction.Nodes[of.Tip].Position == place) ? of.Tip : -1;
        while (node >= 0 && count < MostPoints && Portable.Length(room[count - 1] - place) <= reach)
        {
            (room[count++], node) = (construction.Nodes[node].Position, construction.Nodes[node].Parent);
        }

        Points = room[..count];
        agent = of.Id;
    }

    /// <summary>From where the agent is, backward.</summary>
    public ReadOnlySpan<Vector3> Points { get; }

    /// <summary>Whether it is one of its pieces, or one that the agent has connected from it.</summary>
    public bool Has(in PieceAxis piece) =>
        Points.Length > 1 && Points.Contains(piece.From) && (piece.Agent == agent || Points.Contains(piece.To));

    public bool Touches(Vector3 point, float tolerance)
    {
        for (var i = 0; i < Points.Length; i++)
        {
            if (Portable.Length(PieceAxis.Nearest(Points[i], Points[Math.Max(i - 1, 0)], point) - point) <= tolerance)
            {
                return true;
            }
        }

        return false;
    }
}
