namespace Swarmwright;

/// <summary>
/// Points that come and go, for agents to look at. A hash table of cells twice the widest sight finds the few trees that matter,
/// however much stands elsewhere. Each tree halves its cell where points are dense, so short sights and piles stay cheap too.
/// </summary>
internal sealed class PointIndex(float widestSight)
{
    private const int LeafSize = 12;
    private const int MaxDepth = 45;
    private const int FitsInCache = 16_000;

    private readonly double edge = Math.Max(widestSight, 1e-3) * 2.01;
    private readonly Dictionary<long, int> roots = [];
    private readonly Growable<Branch> branches = new();
    private readonly Growable<Point> points = new();
    private int standing;

    /// <summary>How many points have been added since the last <see cref="Rebuild"/>.</summary>
    private int scattered;

    public float WidestSight { get; } = widestSight;

    public void Add(int id, Vector3 position)
    {
        var cell = CellOf(position, 0);
        if (!roots.TryGetValue(Key(cell), out var branch))
        {
            branch = roots[Key(cell)] = NewBranch();
        }

        standing++;
        scattered++;
        var size = new Vector3((float)edge);
        Insert(branch, new Vector3(cell.X, cell.Y, cell.Z) * size, size, 0,
            points.Add(new Point { Id = id, Position = position }));
    }

    public void Remove(int id, Vector3 position)
    {
        ref var branch = ref branches[roots[Key(CellOf(position, 0))]];
        for (branch.Count--; branch.Halves > 0; branch.Count--)
        {
            branch = ref branches[branch.HalfFor(position)];
        }

        // A leaf lists its oldest point first, and the oldest is the one that expires, or is nearest among equals.
        ref var link = ref branch.First;
        var before = -1;
        while (points[link].Id != id)
        {
            before = link;
            link = ref points[link].Next;
        }

        branch.Last = link == branch.Last ? before : branch.Last;
        points[link].Id = -1;
        link = points[link].Next;
        if (--standing * 2 + 1024 < points.Count)
        {
            Rebuild();
        }
    }

    /// <summary>Lays the points out anew if that is worth it. Until the next change, looking then changes nothing.</summary>
    public void Tidy()
    {
        if (scattered > FitsInCache && scattered > standing / 4)
        {
            Rebuild();
        }
    }

    /// <summary>Looks until the query has enough, or has been everywhere.</summary>
    public void Look(ref SightQuery query)
    {
        if (standing == 0)
        {
            return;
        }

        Tidy();

        var reach = query.View.Sight * 1.001;
        var (low, high) = (CellOf(query.View.Position, -reach), CellOf(query.View.Position, reach));
        for (var x = low.X; x <= high.X; x++)
        {
            for (var y = low.Y; y <= high.Y; y++)
            {
                for (var z = low.Z; z <= high.Z && !query.HasEnough; z++)
                {
                    if (roots.TryGetValue(Key((x, y, z)), out var root))
                    {
                        Look(root, ref query);
                    }
                }
            }
        }
    }

    /// <summary>
    /// Cells a million apart share a key and a tree, which costs time and never a wrong answer. The product spreads the bits.
    /// </summary>
    private static long Key((long X, long Y, long Z) cell) =>
        (cell.X + (cell.Y << 21) + (cell.Z << 42)) * unchecked((long)0x9E3779B97F4A7C15);

    private void Look(int index, ref SightQuery query)
    {
        ref var branch = ref branches[index];
        var eye = query.View.Position;
        if (branch.Count == 0 || query.HasEnough || Portable.LengthSquared(branch.Box.Clamp(eye) - eye) > query.ReachSquared
            || (branch.Count > LeafSize && query.View.LooksAwayFrom(branch.Box)))
        {
            return;
        }

        query.Examined++;
        if (branch.Halves > 0)
        {
            var nearer = branch.HalfFor(eye);
            Look(nearer, ref query);
            Look(2 * branch.Halves + 1 - nearer, ref query);
            return;
        }

        // In a pile on one spot, the oldest is the nearest.
        var firstDecides = query.WantsNearest && branch.Box.Min == branch.Box.Max;
        for (var point = branch.First; point >= 0 && !query.HasEnough; point = firstDecides ? -1 : points[point].Next)
        {
            query.Consider(points[point].Id, points[point].Position);
        }
    }

    private void Insert(int index, Vector3 corner, Vector3 size, int depth, int point)
    {
        var position = points[point].Position;
        for (; ; depth++)
        {
            ref var branch = ref branches[index];
            (branch.Box, branch.Count) = (branch.Box.Include(position), branch.Count + 1);
            if (branch.Halves == 0)
            {
                break;
            }

            index = branch.HalfFor(position);
            size[branch.Axis] *= 0.5f;
            corner[branch.Axis] = index == branch.Halves ? corner[branch.Axis] : branch.Middle;
        }

        ref var leaf = ref branches[index];
        points[point].Next = -1;
        (leaf.Last < 0 ? ref leaf.First : ref points[leaf.Last].Next) = point;
        leaf.Last = point;
        if (leaf.Count > LeafSize && depth < MaxDepth && leaf.Box.Min != leaf.Box.Max)
        {
            Split(index, corner, size, depth);
        }
    }

    private void Split(int index, Vector3 corner, Vector3 size, int depth)
    {
        var halves = NewBranch();
        NewBranch();
        var (axis, point) = (depth % 3, branches[index].First);
        branches[index] =
            new Branch { Box = Bounds.Empty, Halves = halves, Axis = axis, Middle = corner[axis] + size[axis] * 0.5f };
        while (point >= 0)
        {
            var next = points[point].Next;
            Insert(index, corner, size, depth, point);
            point = next;
        }
    }

    /// <summary>
    /// Frees what removed points have left behind, and lays each cell's tree out in one piece, which a look then reads with few
    /// cache misses. Within a cell the points keep their order.
    /// </summary>
    private void Rebuild()
    {
        var old = points.SoFar.Where(point => point.Id >= 0).ToArray();
        Array.Sort(Array.ConvertAll(old, point => (Key(CellOf(point.Position, 0)), point.Id)), old);
        roots.Clear();
        branches.Truncate(0);
        points.Truncate(standing = 0);
        foreach (var point in old)
        {
            Add(point.Id, point.Position);
        }

        scattered = 0;
    }

    private int NewBranch() => branches.Add(new Branch { Box = Bounds.Empty, First = -1, Last = -1 });

    private (long X, long Y, long Z) CellOf(Vector3 position, double shift)
    {
        return (Cell(position.X), Cell(position.Y), Cell(position.Z));

        long Cell(float coordinate) => (long)Math.Clamp(Math.Floor((coordinate + shift) / edge), -1e15, 1e15);
    }

    private struct Point
    {
        public Vector3 Position;
        public int Id;
        public int Next;
    }

    private struct Branch
    {
        /// <summary>Around every point that it has ever held.</summary>
        public Bounds Box;
        public int Count;

        /// <summary>The index of the lower half, with the upper one after it; 0 for a leaf.</summary>
        public int Halves;
        public int Axis;
        public float Middle;
        public int First;
        public int Last;

        public readonly int HalfFor(Vector3 position) => Halves + (position[Axis] < Middle ? 0 : 1);
    }
}
