namespace Swarmwright;

/// <summary>Finds where one <c>connect</c> of a rule lands.</summary>
/// <param name="onlyJoints">It never lands between the ends of a member.</param>
internal sealed class Connector(RuledSwarm swarm, PieceFilter filter, bool onlyJoints, float reach)
{
    /// <summary>A joint that is up to so many times as far is taken before a point along a member.</summary>
    private const float JointPreference = 1.25f;

    /// <summary>The cosine of 10°. A member at a smaller angle to one that starts here would only double it.</summary>
    private const float Doubling = 0.9848f;

    private readonly World world = swarm.World;

    /// <summary>Points that are this close are one.</summary>
    private readonly float tolerance = reach / 1000;

    private readonly List<PieceAxis> others = [];

    /// <summary>The far ends of the members that meet where the agent is.</summary>
    private readonly List<Vector3> joined = [];
    private Vector3 start;
    private OverhangLimit overhang;
    private (float Cost, Vector3 Point)? best;

    public Vector3? FindEnd(in Agent agent)
    {
        (start, best) = (swarm.PositionOf(agent), null);
        overhang = new OverhangLimit(world.Types[agent.Type].MaxOverhang);
        var own = new RecentTrace(
            world.Construction, agent, start, reach, swarm.Actions.BuildsTrace(agent.Type),
            stackalloc Vector3[RecentTrace.MostPoints]);
        Survey(own);
        if (filter.What.Kind == PerceptKind.Site)
        {
            foreach (var point in world.Site.NearestPoints(filter.What.Name, start))
            {
                Offer(point, 1, own);
            }
        }
        else
        {
            foreach (var piece in others)
            {
                Offer(piece, own);
            }
        }

        return best?.Point;
    }

    /// <summary>
    /// What was built in this very step is no target yet, but it counts as joined, so two agents never build one member twice.
    /// </summary>
    private void Survey(scoped in RecentTrace own)
    {
        others.Clear();
        joined.Clear();
        foreach (var point in own.Points)
        {
            if (joined.Count == 0)
            {
                NoteJoined(point);
            }
        }

        world.Pieces.AddNew();
        var near = world.Pieces.Near(start, Math.Max(reach, tolerance), out var examined);
        foreach (var id in near)
        {
            var piece = PieceAxis.Of(world.Construction, id);
            var distance = Portable.Length(piece.NearestTo(start) - start);
            if (distance <= tolerance)
            {
                NoteJoined(piece.From);
                NoteJoined(piece.To);
            }
            else if (distance <= reach && filter.Admits(id))
            {
                others.Add(piece);
            }
        }

        world.Perception.Charge(examined + (long)others.Count * joined.Count / 8);
    }

    private void NoteJoined(Vector3 point)
    {
        if (!IsSame(point, start))
        {
            joined.Add(point);
        }
    }

    /// <summary>Of a member that starts at a joint to which the agent is joined, only the other end is left.</summary>
    private void Offer(in PieceAxis piece, scoped in RecentTrace own)
    {
        var nearest = piece.NearestTo(start);
        if (Portable.Length(nearest - start) > best?.Cost)
        {
            return;
        }

        var isFree = !onlyJoints && !IsSame(nearest, piece.From) && !IsSame(nearest, piece.To);
        foreach (var point in joined)
        {
            if (IsSame(piece.NearestTo(point), point))
            {
                if (!IsSame(point, piece.From) && !IsSame(point, piece.To))
                {
                    return;
                }

                isFree = false;
            }
        }

        Offer(piece.From, 1, own);
        Offer(piece.To, 1, own);
        if (isFree && !own.Touches(piece.From, tolerance) && !own.Touches(piece.To, tolerance))
        {
            Offer(nearest, JointPreference, own);
        }
    }

    /// <summary>Among equals the lowest coordinates win, so the order of the offers does not matter.</summary>
    private void Offer(Vector3 point, float penalty, scoped in RecentTrace own)
    {
        var distance = Portable.Length(point - start);
        var cost = distance * penalty;
        var isBetter = best is not var (least, other)
            || (cost, point.X, point.Y, point.Z).CompareTo((least, other.X, other.Y, other.Z)) < 0;
        if (isBetter && distance > tolerance && distance <= reach && !Doubles(point) && !own.Touches(point, tolerance)
            && overhang.AllowsPiece(start, point) && world.Site.IsClear(start, point))
        {
            best = (cost, point);
        }
    }

    private bool Doubles(Vector3 end)
    {
        var direction = Portable.Unit(end - start);
        foreach (var point in joined)
        {
            if (Portable.Dot(direction, Portable.Unit(point - start)) > Doubling)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsSame(Vector3 one, Vector3 other) => Portable.Length(one - other) <= tolerance;
}
