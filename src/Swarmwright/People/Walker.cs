namespace Swarmwright;

/// <summary>Where a person stands.</summary>
/// <param name="Rise">How much the floor rises there along X and along Z.</param>
/// <param name="Solid">What the floor is the top of; -1 for the ground.</param>
internal readonly record struct Foothold(Vector3 At, Vector2 Rise, int Solid)
{
    public Vector2 InPlan => Plan.Of(At);
}

/// <summary>
/// Tries moves against the true geometry, with no grid. A person is an upright cylinder from the knee to the head, on one leg
/// of a third of that width, which clears a step.
/// </summary>
internal sealed class Walker(Surroundings surroundings, Gait gait)
{
    /// <summary>
    /// Shares of the radius. Footholds keep a little more room than moves need, so that short chords round a corner.
    /// </summary>
    private const float RoomToMove = 0.97f, RoomToStand = 0.985f;

    private const int MostBends = 4, MostPushes = 6;
    private const long MostWork = 2_000_000_000;

    /// <summary>What testing one solid exactly costs, if looking at its bounds costs 1.</summary>
    private const int CostOfTest = 50;

    private readonly Solid[] solids = surroundings.Solids;
    private readonly Bounds[] boxes = surroundings.Boxes;
    private readonly Dictionary<(int, int, int), int[]> blocks = [];
    private readonly Growable<int> near = new();
    private readonly float stride = 0.75f * gait.Width, climb = 3 * gait.Step + gait.Width * gait.Gradient + gait.Slack;
    private ((int, int, int) Key, int[]? Solids) lastBlock;
    private long work;

    public Surroundings Surroundings => surroundings;

    public Gait Gait => gait;

    /// <summary>A foot bridges a crack of twice this width.</summary>
    public float Toe => gait.Width / 8;

    /// <summary>Once it is, no move succeeds.</summary>
    public bool IsExhausted => work > MostWork;

    /// <summary>So far, in about the units of <see cref="Limits.Work"/>.</summary>
    public long Work => work;

    public void Charge(long amount) => work += amount;

    /// <summary>Finds the highest floor that is within a knee's height of a point.</summary>
    public bool FindFloorAt(Vector3 point, out Foothold floor)
    {
        Gather(point, Plan.Of(point), gait.Radius);
        return FindFloor(new Foothold(point, default, -1), Plan.Of(point), gait.Knee, out floor);
    }

    /// <summary>Whether nothing but its own floor comes near a person who is up to so far from here along X and Z.</summary>
    public bool IsOpen(in Foothold foot, float distance)
    {
        Gather(foot.At, foot.InPlan, gait.Radius + distance);
        var tilt = (Math.Abs(foot.Rise.X) + Math.Abs(foot.Rise.Y)) * distance;
        var (low, high) = (foot.At.Y + gait.Step - tilt + gait.Slack, foot.At.Y + gait.Height + tilt - gait.Slack);
        foreach (var index in near.Span)
        {
            if (index == foot.Solid ? IsNarrow(index) : boxes[index].Max.Y > low && boxes[index].Min.Y < high)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Moves a person away from what is too close, by at most 0.8 of their radius.</summary>
    /// <returns>Whether they have room then.</returns>
    public bool Settle(ref Foothold foot)
    {
        var start = foot;
        Gather(start.At, start.InPlan, 1.8f * gait.Radius);
        for (var push = 0; push < MostPushes && !IsExhausted; push++)
        {
            var (least, nearest, here) = (RoomToStand * gait.Radius, (Vector2?)null, foot.InPlan);
            foreach (var index in near.Span)
            {
                if (index != foot.Solid && Reaches(index, here, here, least)
                    && solids[index].Distance(foot.At.Y + gait.Knee, foot.At.Y + gait.Height - gait.Slack, here, here,
                        out var point)
                        is var distance && distance < least)
                {
                    (least, nearest) = (distance, point);
                }
            }

            if (nearest is not { } wall)
            {
                return IsBorne(foot) && FindObstacle(foot, foot, RoomToMove * gait.Radius) is null;
            }

            var pushed = wall + (here - wall) * (gait.Radius / least);
            if (least <= gait.Slack || Plan.Length(pushed - start.InPlan) > 0.8f * gait.Radius
                || !FindFloor(start, pushed, gait.Step, out foot))
            {
                break;
            }
        }

        foot = start;
        return false;
    }

    /// <summary>Walks straight towards a point, as far as it can.</summary>
    /// <param name="trail">Gets the end of each stride.</param>
    /// <param name="girth">The share of their width that needs room.</param>
    /// <returns>What stopped them; null if they arrived.</returns>
    public Hindrance? Go(ref Foothold foot, Vector2 to, List<Foothold>? trail = null, float girth = 1)
    {
        var from = foot.InPlan;
        var strides = Math.Max(MathF.Ceiling(Plan.Length(to - from) / stride), 1);
        for (var done = 1; done <= strides; done++)
        {
            if (Stride(ref foot, done == strides ? to : from + (to - from) * (done / strides), girth) is { } hindrance)
            {
                return hindrance;
            }

            trail?.Add(foot);
        }

        return null;
    }

    /// <summary>Whether a straight walk from one foothold ends on the other.</summary>
    public bool GoesStraight(Foothold from, in Foothold to, List<Foothold>? trail = null, float girth = 1) =>
        Go(ref from, to.InPlan, trail, girth) is null && Math.Abs(from.At.Y - to.At.Y) <= gait.Step + gait.Slack;

    /// <summary>
    /// Whether one gets from a foothold to another close by, bending around a corner or into a door if need be.
    /// </summary>
    /// <param name="bends">Gets the footholds in between.</param>
    public bool Joins(in Foothold from, in Foothold to, List<Foothold>? bends = null, int depth = 0)
    {
        var foot = from;
        if (Go(ref foot, to.InPlan) is not { } hindrance)
        {
            return Math.Abs(foot.At.Y - to.At.Y) <= gait.Step + gait.Slack;
        }

        foot = from;
        if (hindrance != Hindrance.Wall || depth == MostBends || Go(ref foot, (from.InPlan + to.InPlan) / 2, girth: 0) is not null
            || !Settle(ref foot) || !Joins(from, foot, bends, depth + 1))
        {
            return false;
        }

        bends?.Add(foot);
        return Joins(foot, to, bends, depth + 1);
    }

    private Hindrance? Stride(ref Foothold foot, Vector2 to, float girth)
    {
        var from = foot.InPlan;
        Gather(foot.At, to, gait.Radius);
        var paces = near.Count == 0 ? 1 : Math.Max(MathF.Ceiling(Plan.Length(to - from) / (gait.Width / 4) - 0.01f), 1);
        for (var done = 1; done <= paces; done++)
        {
            var point = done == paces ? to : from + (to - from) * (done / paces);
            if (IsExhausted || !FindFloor(foot, point, gait.Step, out var next) || !IsBorne(next))
            {
                return Hindrance.NoFloor;
            }

            if (FindObstacle(foot, next, girth * RoomToMove * gait.Radius) is { } hindrance)
            {
                return hindrance;
            }

            if (foot.Solid != next.Solid && Math.Abs(foot.At.Y - next.At.Y) > gait.Slack
                && !(foot.At.Y < next.At.Y ? HasTread(foot, next.Solid, girth) : HasTread(next, foot.Solid, girth)))
            {
                return Hindrance.HighStep;
            }

            foot = next;
        }

        return null;
    }

    /// <summary>Whether a step is deep enough for a foot: nothing that is higher than one step comes close behind it.</summary>
    /// <param name="tread">The solid that is stepped up to.</param>
    private bool HasTread(in Foothold below, int tread, float girth)
    {
        var (here, depth) = (below.InPlan, girth * RoomToMove * gait.Width / 3);
        foreach (var index in near.Span)
        {
            var low = below.At.Y + gait.Step + gait.Slack + depth * SteepnessBeside(below, index);
            if (index != tread && index != below.Solid && boxes[index].Max.Y > low && Reaches(index, here, here, depth)
                && solids[index].Distance(low, below.At.Y + gait.Height / 2, here, here, out _) < depth)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A slope may rise beside a foot, and is no step.</summary>
    private float SteepnessBeside(in Foothold foot, int solid) =>
        Math.Max(solids[solid].MayBeFloor(gait) ? solids[solid].Steepness : 0, Plan.Length(foot.Rise));

    private Hindrance? FindObstacle(in Foothold from, in Foothold to, float radius)
    {
        var (a, b, floor) = (from.InPlan, to.InPlan, Math.Max(from.At.Y, to.At.Y));
        var ridge = Math.Max(Math.Min(Plan.Dot(from.Rise, b - a), Plan.Dot(to.Rise, a - b)), 0);
        var (ankle, knee, head) = (floor + ridge + gait.Step + gait.Slack, floor + gait.Knee, floor + gait.Height - gait.Slack);
        radius = Math.Max(radius, gait.Slack / 10);
        var (leg, found) = (radius / 3, (Hindrance?)null);
        foreach (var index in near.Span)
        {
            if (boxes[index].Max.Y <= ankle || boxes[index].Min.Y >= head || (index == from.Solid && index == to.Solid)
                || !Reaches(index, a, b, radius))
            {
                continue;
            }

            if (solids[index].Distance(knee, head, a, b, out _) < radius)
            {
                return Hindrance.Wall;
            }

            var rise = leg * SteepnessBeside(to, index);
            found = Reaches(index, a, b, leg) && solids[index].Distance(ankle + rise, knee, a, b, out _) < leg
                ? Hindrance.HighStep
                : found;
        }

        return found;
    }

    /// <summary>Whether a solid's bounds come so near to those of a segment. If so, an exact test is paid for.</summary>
    private bool Reaches(int index, Vector2 a, Vector2 b, float distance)
    {
        ref var box = ref boxes[index];
        var reaches = box.Min.X - distance <= Math.Max(a.X, b.X) && box.Max.X + distance >= Math.Min(a.X, b.X)
            && box.Min.Z - distance <= Math.Max(a.Y, b.Y) && box.Max.Z + distance >= Math.Min(a.Y, b.Y);
        work += reaches ? CostOfTest : 1;
        return reaches;
    }

    /// <summary>
    /// The highest floor at a point that one gets onto from a foothold. One that is really there beats a toehold.
    /// </summary>
    private bool FindFloor(in Foothold from, Vector2 point, float step, out Foothold floor)
    {
        var (start, run, limit) = (from, point - from.InPlan, step + gait.Slack);
        floor = new Foothold(Plan.At(point, surroundings.Ground), default, -1);
        var rank = IsWithinStep(surroundings.Ground, default) ? 2 : 0;
        work += 4 * near.Count;
        foreach (var index in near.Span)
        {
            if (solids[index].FindTop(point, Toe, out var height, out var rise, out var isBeside) && IsWithinStep(height, rise)
                && Solid.IsWalkable(rise, gait) && height >= surroundings.Ground - gait.Slack && (isBeside ? 1 : 2) is var own
                && (own > rank || (own == rank && height >= floor.At.Y)))
            {
                (floor, rank) = (new Foothold(Plan.At(point, height), rise, index), own);
            }
        }

        return rank == 2 || (rank == 1 && !HasFloorJustBelow(floor));

        // The two floors may meet anywhere on the way.
        bool IsWithinStep(float height, Vector2 rise)
        {
            var (early, late) = (height - start.At.Y - Plan.Dot(rise, run), height - start.At.Y - Plan.Dot(start.Rise, run));
            return Math.Min(early, late) <= limit && Math.Max(early, late) >= -limit;
        }
    }

    /// <summary>A toehold over a real floor would make a tread out of any thin ledge.</summary>
    private bool HasFloorJustBelow(in Foothold toehold)
    {
        var lowest = toehold.At.Y - gait.Step - gait.Slack;
        foreach (var index in near.Span)
        {
            if (solids[index].FindTop(toehold.InPlan, Toe, out var height, out var rise, out var isBeside) && !isBeside
                && height >= lowest && height <= toehold.At.Y && Solid.IsWalkable(rise, gait))
            {
                return true;
            }
        }

        return surroundings.Ground >= lowest;
    }

    private bool IsNarrow(int solid) => solid >= 0 && solids[solid].Breadth < gait.Width / 3 - gait.Slack;

    /// <summary>Nobody walks a tightrope: a narrow top is a floor only with another beside it.</summary>
    private bool IsBorne(in Foothold foot) => !IsNarrow(foot.Solid)
        || FindFloor(foot, Plan.Of(solids[foot.Solid].Beside(foot.At, 1.5f * Toe)), gait.Step, out _)
        || FindFloor(foot, Plan.Of(solids[foot.Solid].Beside(foot.At, -1.5f * Toe)), gait.Step, out _);

    /// <summary>Lists the solids that can matter within a stride. The tree is asked only once for each block of space.</summary>
    private void Gather(Vector3 from, Vector2 to, float margin)
    {
        var size = 3 * gait.Width;
        var corner = new Vector3(MathF.Floor(from.X / size), MathF.Floor(from.Y / size), MathF.Floor(from.Z / size));
        var key = ((int)corner.X, (int)corner.Y, (int)corner.Z);
        if (lastBlock.Solids is null || lastBlock.Key != key)
        {
            if (!blocks.TryGetValue(key, out var block))
            {
                block = blocks[key] =
                    surroundings.Find(Around(corner * size, (corner + Vector3.One) * size, stride + gait.Radius));
                work += CostOfTest * block.Length;
            }

            lastBlock = (key, block);
        }

        var region = Around(Vector3.Min(from, Plan.At(to, from.Y)), Vector3.Max(from, Plan.At(to, from.Y)), margin);
        near.Truncate(0);
        work += 10 + lastBlock.Solids.Length;
        foreach (var index in IsExhausted ? [] : lastBlock.Solids)
        {
            if (boxes[index].Overlaps(region))
            {
                near.Add(index);
            }
        }
    }

    private Bounds Around(Vector3 low, Vector3 high, float margin) =>
        new(low - new Vector3(margin, climb, margin), high + new Vector3(margin, climb + gait.Height, margin));
}
