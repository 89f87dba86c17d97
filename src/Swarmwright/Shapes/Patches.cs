namespace Swarmwright;

/// <summary>
/// Divides a mesh into patches: triangles that are connected across edges where exactly two meet. Each patch faces the way
/// that most of its area does.
/// </summary>
internal sealed class Patches
{
    /// <summary>Two triangles count as folded onto each other when the cosine of the angle between them is above this.</summary>
    private const double FoldCosine = 0.5;

    private readonly Vector3[] vertices;
    private readonly int[] corners;

    /// <summary>The triangles, patch by patch.</summary>
    private readonly int[] order;

    /// <param name="apex">The point that volumes are measured from.</param>
    /// <param name="cutAtFolds">Whether to part triangles that lie back to back, as at the rim of a two-sided sheet.</param>
    public Patches(Vector3[] vertices, int[] corners, EdgeTable edges, Double3 apex, bool cutAtFolds = false)
    {
        (this.vertices, this.corners) = (vertices, corners);
        (order, IndexOf, Flipped) = (new int[corners.Length / 3], new int[corners.Length / 3], new bool[corners.Length / 3]);
        Array.Fill(IndexOf, -1);
        for (var seed = 0; seed < order.Length; seed++)
        {
            if (IndexOf[seed] < 0)
            {
                All.Add(Flood(seed, edges, apex, cutAtFolds));
            }
        }
    }

    /// <summary>In the order of their first triangles.</summary>
    public List<MeshPatch> All { get; } = [];

    /// <summary>For each triangle, its patch.</summary>
    public int[] IndexOf { get; }

    /// <summary>For each triangle, whether it must be flipped to agree with its patch.</summary>
    public bool[] Flipped { get; }

    /// <summary>A hash of a directed edge. That of the opposite direction is its negative.</summary>
    public static long HashOfEdge(int from, int to)
    {
        var bits = ((ulong)Math.Min(from, to) << 32 | (uint)Math.Max(from, to)) * 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return (long)(bits ^ bits >> 31) * (from < to ? 1 : -1);
    }

    public ArraySegment<int> TrianglesOf(MeshPatch patch) => new(order, patch.Start, patch.Count);

    /// <summary>-1 for a triangle that disagrees with its patch, else 1.</summary>
    public int SignOf(int triangle) => Flipped[triangle] ? -1 : 1;

    private MeshPatch Flood(int seed, EdgeTable edges, Double3 apex, bool cutAtFolds)
    {
        var start = All.Count == 0 ? 0 : All[^1].Start + All[^1].Count;
        var (end, rimSides, rimHash, bounds) = (start, 0, 0L, Bounds.Empty);
        var (area, vote, volume, areaVector) = (0.0, 0.0, 0.0, default(Double3));
        (order[end++], IndexOf[seed]) = (seed, All.Count);
        for (var i = start; i < end; i++)
        {
            var (triangle, sign) = (Triangle.Of(vertices, corners, order[i]), SignOf(order[i]));
            var own = triangle.AreaVector;
            (area, vote, bounds) = (area + own.Length, vote + sign * own.Length, bounds.Include(triangle.Bounds));
            (volume, areaVector) = (volume + sign * triangle.VolumeFrom(apex), areaVector + own * sign);
            for (var side = 3 * order[i]; side < 3 * order[i] + 3; side++)
            {
                var other = edges.Opposite[side];
                if (other < 0 || (cutAtFolds && IsFold(side, other)))
                {
                    rimSides++;
                    rimHash += sign * HashOfEdge(corners[side], corners[EdgeTable.Next(side)]);
                }
                else if (IndexOf[other / 3] < 0)
                {
                    (order[end++], IndexOf[other / 3]) = (other / 3, All.Count);
                    Flipped[other / 3] = Flipped[side / 3] != (corners[side] == corners[other]);
                }
            }
        }

        for (var i = start; vote < 0 && i < end; i++)
        {
            Flipped[order[i]] ^= true;
        }

        var facing = vote < 0 ? -1 : 1;
        return new(start, end - start, rimSides, facing * rimHash, bounds, area, areaVector * facing, facing * volume);
    }

    private bool IsFold(int side, int other) => Double3.Dot(
        EdgeTable.AcrossEdge(vertices, corners, side), EdgeTable.AcrossEdge(vertices, corners, other)) > FoldCosine;
}

/// <param name="RimSides">How many sides of its triangles lead to no other triangle of the patch.</param>
/// <param name="RimHash">
/// The sum of <see cref="Patches.HashOfEdge"/> over those sides. Patches with the same rim have the same sum, or its negative
/// if they face opposite ways. The sums of patches that close each other add up to 0.
/// </param>
internal readonly record struct MeshPatch(
    int Start, int Count, int RimSides, long RimHash, Bounds Bounds, double Area, Double3 AreaVector, double Volume)
{
    /// <summary>Whether it encloses a space by itself, though others may touch it at an edge.</summary>
    public bool IsClosed => RimHash == 0;
}
