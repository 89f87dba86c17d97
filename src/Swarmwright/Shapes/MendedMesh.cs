namespace Swarmwright;

/// <summary>A mesh as its maker meant it: welded, and with its faces turned outward. Holes stay open.</summary>
internal sealed class MendedMesh
{
    /// <summary>Gaps up to this share of the longest side are rounding noise: text formats often keep only six digits.</summary>
    private const double SeamShare = 1e-5;

    /// <summary>A sheet shows at least this share of its area to one direction. A hemisphere shows half.</summary>
    private const double SheetShare = 0.6;

    private readonly bool[] flipped;

    public MendedMesh(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners)
    {
        (Vertices, Corners) = Welding.JoinEqual(vertices, corners);
        Bounds = Vertices.Aggregate(Bounds.Empty, (bounds, vertex) => bounds.Include(vertex));
        if (CancelsItself())
        {
            Corners = Welding.DropTwins(Corners);
        }

        var edges = new EdgeTable(Vertices.Length, Corners);
        var joined = Welding.JoinSeams(Vertices, Corners, edges, Bounds.Min, Bounds.LongestSide * SeamShare);
        if (joined != Corners)
        {
            (Corners, edges) = (joined, new EdgeTable(Vertices.Length, joined));
        }

        OpenEdgeCount = edges.Opposite.AsSpan().Count(EdgeTable.Open);
        flipped = new bool[Corners.Length / 3];
        var (apex, order) = (MiddleOfHoles(edges), new int[flipped.Length]);
        var patches = OrientPatches(edges, order, apex);
        IsWatertight = edges.IsBalanced(Corners, flipped);
        Area = patches.Sum(patch => patch.Area);
        IsSheet = patches.Aggregate(default(Double3), (sum, patch) => sum + patch.AreaVector).Length > SheetShare * Area;

        var sign = !IsSheet && patches.Sum(patch => patch.Volume) < 0 ? -1 : 1;
        for (var triangle = 0; triangle < flipped.Length; triangle++)
        {
            if (flipped[triangle] != sign < 0)
            {
                Flip(triangle);
            }
        }

        var volume = sign * patches.Sum(patch => patch.Volume);
        foreach (var patch in WithoutCavities(patches.FindAll(patch => patch.IsClosed && sign * patch.Volume < 0), order))
        {
            Array.ForEach(order[patch.Members], Flip);
            volume += 2 * Math.Abs(patch.Volume);
        }

        IsLitter = OpenEdgeCount == Corners.Length && Math.Abs(volume) <= patches.Sum(patch => Math.Abs(patch.Volume)) / 2;
        Volume = IsLitter ? 0 : Math.Abs(volume);
    }

    public Vector3[] Vertices { get; }

    public int[] Corners { get; }

    public Bounds Bounds { get; }

    /// <summary>The edges that belong to just one triangle.</summary>
    public int OpenEdgeCount { get; }

    /// <summary>Whether the winding number is a whole number everywhere.</summary>
    public bool IsWatertight { get; }

    /// <summary>Whether it mostly faces one way, like terrain or a wall, and so keeps the front that the file gave it.</summary>
    public bool IsSheet { get; }

    /// <summary>Whether no two triangles share an edge and they face every way, so that they enclose nothing.</summary>
    public bool IsLitter { get; }

    public double Area { get; }

    public double Volume { get; }

    private Triangle this[int index] => Triangle.Of(Vertices, Corners, index);

    private void Flip(int triangle) => Corners.AsSpan(3 * triangle + 1, 2).Reverse();

    /// <summary>True of a two-sided export, which lists each face once for its front and once for its back.</summary>
    private bool CancelsItself()
    {
        var (sum, sumOfSizes, apex) = (0.0, 0.0, Bounds.Min - new Double3(0.31, 0.57, 0.83) * Bounds.LongestSide);
        for (var triangle = 0; triangle < Corners.Length / 3; triangle++)
        {
            var volume = this[triangle].VolumeFrom(apex);
            (sum, sumOfSizes) = (sum + volume, sumOfSizes + Math.Abs(volume));
        }

        return Math.Abs(sum) < 1e-10 * sumOfSizes;
    }

    /// <summary>Volume that is measured from here takes a single flat hole as capped.</summary>
    private Double3 MiddleOfHoles(EdgeTable edges)
    {
        var sum = default(Double3);
        for (var side = 0; side < Corners.Length; side++)
        {
            sum += edges.Opposite[side] == EdgeTable.Open
                ? (Double3)Vertices[Corners[side]] + Vertices[Corners[EdgeTable.Next(side)]]
                : default;
        }

        return OpenEdgeCount > 0 ? sum * (0.5 / OpenEdgeCount) : Bounds.Center;
    }

    /// <summary>Marks as flipped the triangles that disagree with most of the area of their patch.</summary>
    /// <param name="order">Receives the triangles, patch by patch.</param>
    private List<Patch> OrientPatches(EdgeTable edges, int[] order, Double3 apex)
    {
        var (patches, reached, end) = (new List<Patch>(), new bool[flipped.Length], 0);
        for (var seed = 0; seed < flipped.Length; seed++)
        {
            if (reached[seed])
            {
                continue;
            }

            var (start, isClosed, area, vote, volume, areaVector) = (end, true, 0.0, 0.0, 0.0, default(Double3));
            (order[end++], reached[seed]) = (seed, true);
            for (var i = start; i < end; i++)
            {
                var (triangle, sign) = (this[order[i]], flipped[order[i]] ? -1 : 1);
                var own = triangle.AreaVector;
                (area, vote) = (area + own.Length, vote + sign * own.Length);
                (volume, areaVector) = (volume + sign * triangle.VolumeFrom(apex), areaVector + own * sign);
                for (var side = 3 * order[i]; side < 3 * order[i] + 3; side++)
                {
                    var other = edges.Opposite[side];
                    isClosed &= other >= 0;
                    if (other >= 0 && !reached[other / 3])
                    {
                        (order[end++], reached[other / 3]) = (other / 3, true);
                        flipped[other / 3] = flipped[side / 3] != (Corners[side] == Corners[other]);
                    }
                }
            }

            for (var i = start; vote < 0 && i < end; i++)
            {
                flipped[order[i]] ^= true;
            }

            patches.Add(new(start..end, isClosed, area, areaVector * (vote < 0 ? -1 : 1), vote < 0 ? -volume : volume));
        }

        return patches;
    }

    /// <summary>Of closed patches that face inward, one that other parts enclose is a cavity. The rest are inside out.</summary>
    private List<Patch> WithoutCavities(List<Patch> inward, int[] order)
    {
        if (inward.Count == 0)
        {
            return inward;
        }

        var winding = new WindingField(new TriangleTree(Vertices, Corners, Bounds), IsWatertight);
        return inward.FindAll(patch =>
            Enumerable.Range(0, 6).Any(way => winding.At(JustBeyond(patch, way / 2, way % 2 * 2 - 1)) < 0.5));

        Vector3 JustBeyond(Patch patch, int axis, int sign)
        {
            var farthest = this[order[patch.Members.Start]].A;
            foreach (var triangle in order.AsSpan(patch.Members))
            {
                foreach (var corner in Corners.AsSpan(3 * triangle, 3))
                {
                    farthest = sign * Vertices[corner][axis] > sign * farthest[axis] ? Vertices[corner] : farthest;
                }
            }

            farthest[axis] += sign * (float)(Bounds.LongestSide * SeamShare + Math.Abs(farthest[axis]) * 2e-7);
            return farthest;
        }
    }

    /// <summary>Triangles that hang together across edges where just two meet.</summary>
    private readonly record struct Patch(Range Members, bool IsClosed, double Area, Double3 AreaVector, double Volume);
}
