namespace Swarmwright;

/// <summary>
/// A node for each floor over each square of a grid, and the links between neighbors. A node that is too near a wall moves away
/// from it, so a door is found wherever it lies. Nodes and links are worked out when a search first comes to them.
/// </summary>
internal sealed class FloorGrid
{
    public const int Directions = 8;

    /// <summary>Bounds the work on large parts that overlap.</summary>
    private const long MostSquaresTried = 100_000_000;

    private static readonly int[] AlongX = [1, 1, 0, -1, -1, -1, 0, 1], AlongZ = [0, 1, 1, 1, 0, -1, -1, -1];

    private readonly Walker walker;
    private readonly Gait gait;
    private readonly Vector2 corner;
    private readonly int columns, rows;

    /// <summary>By square. Its nodes follow one another, from the lowest up.</summary>
    private readonly int[] firstNode = [0];
    private readonly Node[] nodes = [];
    private readonly int[] links = [];

    public FloorGrid(Walker walker)
    {
        (this.walker, gait) = (walker, walker.Gait);
        var region = walker.Surroundings.Region;

        // Squares stay where they are while a structure grows or changes.
        corner = new Vector2(MathF.Floor(region.Min.X / gait.Radius), MathF.Floor(region.Min.Z / gait.Radius)) * gait.Radius;
        var size = (Plan.Of(region.Max) - corner) / gait.Radius + Vector2.One;
        if (!((double)size.X * size.Y <= Gait.MostSquares))
        {
            IsTooLarge = true;
            return;
        }

        (columns, rows) = ((int)size.X, (int)size.Y);
        var (tops, last) = (new Growable<Top>(), new int[columns * rows]);
        if (!SampleTops(tops, last))
        {
            (IsTooLarge, columns, rows) = (true, 0, 0);
            return;
        }

        firstNode = new int[last.Length + 1];
        nodes = MakeNodes(tops, last);
        IsTooLarge = Count > Gait.MostSquares;
        links = IsTooLarge ? [] : GC.AllocateUninitializedArray<int>(Count * Directions);
    }

    private enum Room : byte
    {
        Unknown,
        None,
        Tight,
        Open,
    }

    /// <summary>If so, nothing else may be asked.</summary>
    public bool IsTooLarge { get; }

    public int Count => firstNode[^1];

    /// <summary>It is final once <see cref="HasRoom"/> was asked.</summary>
    public ref readonly Foothold this[int node] => ref nodes[node].Foot;

    public bool HasRoom(int node)
    {
        ref var own = ref nodes[node];
        if (own.Room == Room.Unknown)
        {
            own.Room = walker.IsOpen(own.Foot, gait.Radius / 2) ? Room.Open : walker.Settle(ref own.Foot) ? Room.Tight
                : Room.None;
        }

        return own.Room != Room.None;
    }

    /// <summary>The neighbor in each direction, or -1. Even directions follow the axes. The node must have room.</summary>
    public ReadOnlySpan<int> LinksOf(int node)
    {
        var own = links.AsSpan(node * Directions, Directions);
        if (!nodes[node].IsLinked)
        {
            var (row, column) = Math.DivRem(nodes[node].Square, columns);
            for (var direction = 0; direction < Directions; direction++)
            {
                own[direction] = FindLink(node, column + AlongX[direction], row + AlongZ[direction], direction);
            }

            nodes[node].IsLinked = true;
        }

        return own;
    }

    /// <summary>The nodes at about the height of a point, in its square and the eight around it.</summary>
    public IEnumerable<int> Around(Vector3 point)
    {
        var (column, row) = SquareAt(Plan.Of(point));
        for (var index = 0; index < 9; index++)
        {
            for (var (node, end) = NodesIn(column + index % 3 - 1, row + index / 3 - 1, point.Y); node < end; node++)
            {
                yield return node;
            }
        }
    }

    /// <summary>
    /// The built floor that can be reached from some nodes, with the strips along walls that are too near to stand on.
    /// </summary>
    public double BuiltAreaFrom(IEnumerable<int> starts)
    {
        var (waiting, isFound, squares) = (new Stack<int>(starts), new bool[Count], 0);
        foreach (var node in waiting)
        {
            isFound[node] = true;
        }

        while (waiting.TryPop(out var node))
        {
            squares += nodes[node].IsBuilt ? 1 : 0;
            foreach (var next in LinksOf(node))
            {
                if (next >= 0 && !isFound[next])
                {
                    isFound[next] = true;
                    waiting.Push(next);
                }
            }

            foreach (var next in LinksOf(node).Contains(-1) ? Around(this[node].At) : [])
            {
                if (nodes[next].IsBuilt && !isFound[next] && !HasRoom(next)
                    && walker.GoesStraight(this[node], this[next], girth: 0))
                {
                    (isFound[next], squares) = (true, squares + 1);
                }
            }
        }

        return (double)squares * gait.Radius * gait.Radius;
    }

    private int FindLink(int node, int column, int row, int direction)
    {
        ref var own = ref nodes[node];
        for (var (next, end) = NodesIn(column, row, own.Height); next < end; next++)
        {
            ref var other = ref nodes[next];

            // A pair is always tried from the same end, so that the order of asking changes nothing.
            if (other.IsLinked ? links[next * Directions + (direction + 4) % Directions] == node
                : HasRoom(next) && ((own.Room == Room.Open && other.Room == Room.Open && own.Foot.Solid == other.Foot.Solid)
                    || walker.Joins(this[Math.Min(node, next)], this[Math.Max(node, next)])))
            {
                return next;
            }
        }

        return -1;
    }

    private (int First, int End) NodesIn(int column, int row, float height)
    {
        if ((uint)column >= columns || (uint)row >= rows)
        {
            return default;
        }

        var (first, end) = (firstNode[row * columns + column], firstNode[row * columns + column + 1]);
        var reach = gait.Step + 1.5f * gait.Knee;
        for (var beyond = end; first < beyond;)
        {
            var middle = (first + beyond) / 2;
            (first, beyond) = nodes[middle].Height < height - reach ? (middle + 1, beyond) : (first, middle);
        }

        var last = first;
        while (last < end && nodes[last].Height <= height + reach)
        {
            last++;
        }

        return (first, last);
    }

    private (int Column, int Row) SquareAt(Vector2 point) => (
        (int)Math.Clamp(MathF.Floor((point.X - corner.X) / gait.Radius), -2, columns + 1),
        (int)Math.Clamp(MathF.Floor((point.Y - corner.Y) / gait.Radius), -2, rows + 1));

    private Vector2 MiddleOf(int column, int row) => corner + new Vector2(column + 0.5f, row + 0.5f) * gait.Radius;

    /// <param name="last">By square: 1 + the index of its last top.</param>
    /// <returns>False if there are too many.</returns>
    private bool SampleTops(Growable<Top> tops, int[] last)
    {
        var (solids, lowest, tried) = (walker.Surroundings.Solids, walker.Surroundings.Ground - gait.Slack, 0L);
        for (var index = 0; index < solids.Length; index++)
        {
            ref var solid = ref solids[index];
            if (!solid.MayBeFloor(gait))
            {
                continue;
            }

            var bounds = solid.Bounds.Widened(walker.Toe);
            var (low, high) = (SquareAt(Plan.Of(bounds.Min)), SquareAt(Plan.Of(bounds.Max)));
            for (var row = Math.Max(low.Row, 0); row <= Math.Min(high.Row, rows - 1); row++)
            {
                for (var column = Math.Max(low.Column, 0); column <= Math.Min(high.Column, columns - 1); column++, tried++)
                {
                    if (solid.FindTop(MiddleOf(column, row), walker.Toe, out var height, out var rise, out var isBeside)
                        && height >= lowest && Solid.IsWalkable(rise, gait))
                    {
                        ref var latest = ref last[row * columns + column];
                        latest = 1 + tops.Add(new Top(height, rise, index, isBeside, latest));
                    }
                }
            }

            if (tried > MostSquaresTried || tops.Count > 3 * Gait.MostSquares)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Leaves out tops that have another in their headroom, and toeholds beside a real floor.</summary>
    private Node[] MakeNodes(Growable<Top> tops, int[] last)
    {
        var made = new Node[Math.Min(last.Length + tops.Count, Gait.MostSquares + 1)];
        var (stack, count) = (new Growable<Top>(), 0);
        for (var square = 0; square < last.Length; firstNode[++square] = count)
        {
            stack.Truncate(0);
            stack.Add(new Top(walker.Surroundings.Ground, default, -1, false, 0));
            for (var top = last[square]; top > 0; top = tops[top - 1].Previous)
            {
                stack.Add(tops[top - 1]);
            }

            stack.Span.Sort();
            var (ceiling, point) = (float.PositiveInfinity, MiddleOf(square % columns, square / columns));
            for (var index = stack.Count - 1; index >= 0 && count < made.Length; index--)
            {
                var top = stack[index];
                var above = count > firstNode[square] ? made[count - 1].Height - top.Height : float.PositiveInfinity;
                if (ceiling - top.Height >= gait.Height - gait.Slack && !(top.IsBeside && above <= gait.Step + gait.Slack))
                {
                    count -= above <= gait.Step + gait.Slack ? 1 : 0;
                    var isBuilt = top is { IsBeside: false, Solid: >= 0 } && walker.Surroundings.Solids[top.Solid].IsBuilt;
                    made[count++] = new Node(new Foothold(Plan.At(point, top.Height), top.Rise, top.Solid), square, isBuilt);
                }

                ceiling = top.IsBeside ? ceiling : top.Height;
            }

            made.AsSpan(firstNode[square]..count).Reverse();
        }

        return made;
    }

    private readonly record struct Top(float Height, Vector2 Rise, int Solid, bool IsBeside, int Previous) : IComparable<Top>
    {
        public int CompareTo(Top other) => Height != other.Height ? Height.CompareTo(other.Height) : Solid.CompareTo(other.Solid);
    }

    private struct Node(Foothold foot, int square, bool isBuilt)
    {
        /// <summary>At the middle of its square.</summary>
        public readonly float Height = foot.At.Y;
        public readonly int Square = square;
        public readonly bool IsBuilt = isBuilt;
        public Foothold Foot = foot;
        public Room Room;
        public bool IsLinked;
    }
}
