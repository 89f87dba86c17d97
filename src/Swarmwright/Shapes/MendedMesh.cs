namespace Swarmwright;

/// <summary>A mesh that is welded, has each face once, and faces outward. Holes stay open.</summary>
internal sealed class MendedMesh
{
    /// <summary>Gaps up to this share of the longest side are rounding noise: text formats often keep only six digits.</summary>
    private const double SeamShare = 1e-5;

    /// <summary>A sheet shows at least this share of its area to one direction. A hemisphere shows half.</summary>
    private const double SheetShare = 0.6;

    private int droppedCount;
    private int flippedCount;
    private int partitionCount;
    private bool isGuess;

    public MendedMesh(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners)
    {
        (Vertices, Corners) = Welding.JoinEqual(vertices, corners);
        Bounds = Vertices.Aggregate(Bounds.Empty, (bounds, vertex) => bounds.Include(vertex));
        var (edges, patches) = WeldSeams();

        // A doubled face hides the seams at its edges, and welding those may bring more doubled faces together.
        for (var pass = 0; pass < 2 && DoubledFaces.MayBeIn(edges, patches, Tolerance) && RepairDoubledFaces(); pass++)
        {
            (edges, patches) = WeldSeams();
        }

        OpenEdgeCount = edges.Opposite.AsSpan().Count(EdgeTable.Open);
        IsWatertight = edges.IsBalanced(Corners, patches.Flipped);
        Area = patches.All.Sum(patch => patch.Area);
        AreaVector = patches.All.Aggregate(default(Double3), (sum, patch) => sum + patch.AreaVector);
        IsSheet = AreaVector.Length > SheetShare * Area;

        var volume = Math.Abs(TurnOutward(edges, patches));
        IsScattered = OpenEdgeCount == Corners.Length && volume <= patches.All.Sum(patch => Math.Abs(patch.Volume)) / 2;
        Volume = IsScattered ? 0 : volume;
    }

    public Vector3[] Vertices { get; }

    public int[] Corners { get; private set; }

    public Bounds Bounds { get; }

    /// <summary>The edges that belong to just one triangle.</summary>
    public int OpenEdgeCount { get; }

    /// <summary>Whether the winding number is a whole number everywhere.</summary>
    public bool IsWatertight { get; }

    /// <summary>Whether it mostly faces one way, like terrain or a wall, and so keeps the front that the file gave it.</summary>
    public bool IsSheet { get; }

    /// <summary>Whether no two triangles share an edge and they face every way, so that they enclose nothing.</summary>
    public bool IsScattered { get; }

    public double Area { get; }

    /// <summary>For a sheet, the direction of its front.</summary>
    public Double3 AreaVector { get; }

    public double Volume { get; }

    /// <summary>What mending left out or guessed, a line each.</summary>
    public IEnumerable<string> Notes => new[]
    {
        droppedCount > 0 ? $"skipped triangles that repeat a face or are its back: {droppedCount}" : null,
        flippedCount > 0 && !IsScattered
            ? $"turned triangles that faced inward or against their neighbors: {flippedCount}" : null,
        partitionCount > 0 ? $"took triangles as inner walls, with solid on both sides: {partitionCount}" : null,
        isGuess ? "some faces overlap where three or more meet at an edge, so its inside and volume are a guess there" : null,
    }.OfType<string>();

    private double Tolerance => Bounds.LongestSide * SeamShare;

    private (EdgeTable Edges, Patches Patches) WeldSeams()
    {
        var edges = new EdgeTable(Vertices.Length, Corners);
        var joined = Welding.JoinSeams(Vertices, Corners, edges, Bounds.Min, Tolerance);
        if (joined != Corners)
        {
            (Corners, edges) = (joined, new EdgeTable(Vertices.Length, joined));
        }

        return (edges, new Patches(Vertices, Corners, edges, MiddleOfHoles(edges)));
    }

    /// <returns>Whether anything changed.</returns>
    private bool RepairDoubledFaces()
    {
        var (before, repair) = (Corners, new DoubledFaces(Vertices, Corners, Tolerance));
        (Corners, isGuess) = (repair.Corners, repair.IsGuess);
        (droppedCount, flippedCount) = (droppedCount + repair.DroppedCount, flippedCount + repair.FlippedCount);
        partitionCount += repair.PartitionCount;
        return Corners != before;
    }

    /// <summary>Volume that is measured from here takes a single flat hole as capped.</summary>
    private Double3 MiddleOfHoles(EdgeTable edges)
    {
        var (sum, count) = (default(Double3), 0);
        for (var side = 0; side < Corners.Length; side++)
        {
            if (edges.Opposite[side] == EdgeTable.Open)
            {
                sum += (Double3)Vertices[Corners[side]] + Vertices[Corners[EdgeTable.Next(side)]];
                count++;
            }
        }

        return count > 0 ? sum * (0.5 / count) : Bounds.Center;
    }

    /// <summary>Of closed bodies that face inward, one that others enclose is a cavity. The rest are inside out.</summary>
    /// <returns>The volume.</returns>
    private double TurnOutward(EdgeTable edges, Patches patches)
    {
        var sign = !IsSheet && patches.All.Sum(patch => patch.Volume) < 0 ? -1 : 1;
        for (var triangle = 0; triangle < Corners.Length / 3; triangle++)
        {
            if (patches.SignOf(triangle) != sign)
            {
                Flip(triangle);
                flippedCount++;
            }
        }

        var volume = sign * patches.All.Sum(patch => patch.Volume);
        var inward = ClosedBodies(edges, patches).Where(body => sign * body.Sum(patch => patch.Volume) < 0).ToList();
        var winding = inward.Count == 0 ? null : new WindingField(new TriangleTree(Vertices, Corners, Bounds), IsWatertight);
        foreach (var body in inward)
        {
            int[] triangles = [.. body.SelectMany(patch => patches.TrianglesOf(patch))];
            if (Enumerable.Range(0, 6).Any(way => winding!.At(JustBeyond(triangles, way / 2, way % 2 * 2 - 1)) < 0.5))
            {
                Array.ForEach(triangles, Flip);
                flippedCount += triangles.Sum(triangle => patches.SignOf(triangle) * sign);
                volume += 2 * Math.Abs(body.Sum(patch => patch.Volume));
            }
        }

        return volume;
    }

    /// <summary>Patches that are closed by themselves, and groups of other patches that meet and close each other.</summary>
    private static IEnumerable<IEnumerable<MeshPatch>> ClosedBodies(EdgeTable edges, Patches patches)
    {
        var bodies = new DisjointSets(patches.All.Count);
        foreach (var sides in edges.UnpairedEdges().Where(sides => sides.Length > 1))
        {
            int[] open = [.. sides.Select(side => patches.IndexOf[side / 3]).Where(patch => !patches.All[patch].IsClosed)];
            Array.ForEach(open, patch => bodies.Join(open[0], patch));
        }

        return Enumerable.Range(0, patches.All.Count).GroupBy(bodies.Root, patch => patches.All[patch])
            .Where(body => body.Aggregate(0L, (sum, patch) => sum + patch.RimHash) == 0);
    }

    private void Flip(int triangle) => Corners.AsSpan(3 * triangle + 1, 2).Reverse();

    /// <summary>A point a little past the corner of these triangles that lies farthest along an axis.</summary>
    private Vector3 JustBeyond(int[] triangles, int axis, int sign)
    {
        var farthest = Vertices[Corners[3 * triangles[0]]];
        foreach (var triangle in triangles)
        {
            foreach (var corner in Corners.AsSpan(3 * triangle, 3))
            {
                farthest = sign * Vertices[corner][axis] > sign * farthest[axis] ? Vertices[corner] : farthest;
            }
        }

        farthest[axis] += sign * (float)(Tolerance + Math.Abs(farthest[axis]) * 2e-7);
        return farthest;
    }
}
