namespace Swarmwright;

/// <summary>
/// The spaces that patches enclose together. Around each edge the triangles are sorted by angle, and the sides of two that
/// follow each other border the same space. Patches that are closed by themselves take no part.
/// </summary>
internal sealed class Rooms
{
    /// <summary>In radians. Triangles that leave an edge at less than this to each other overlap.</summary>
    private const double LeastAngle = 1e-4;

    private readonly Patches patches;

    /// <summary>The back of patch <c>p</c> is <c>2p</c>, and its front <c>2p + 1</c>.</summary>
    private readonly DisjointSets spaces;

    /// <summary>By space. The one around a group of patches has a negative volume.</summary>
    private readonly double[] volumes;

    /// <param name="tolerance">A space that is thinner than this is no room.</param>
    public Rooms(Vector3[] vertices, int[] corners, EdgeTable edges, Patches patches, double tolerance)
    {
        (this.patches, spaces, volumes) = (patches, new(2 * patches.All.Count), new double[2 * patches.All.Count]);
        foreach (var sides in edges.UnpairedEdges())
        {
            JoinAround(vertices, corners, Array.FindAll(sides, side => !patches.All[patches.IndexOf[side / 3]].IsClosed));
        }

        foreach (var (index, patch) in patches.All.Index())
        {
            if (!IsLoose(index))
            {
                volumes[spaces.Root(2 * index)] += patch.Volume - tolerance * patch.Area / 2;
                volumes[spaces.Root(2 * index + 1)] -= patch.Volume + tolerance * patch.Area / 2;
            }
        }
    }

    /// <summary>Patches that overlap another at an edge, so that their order around it is not known.</summary>
    public HashSet<int> Overlapping { get; } = [];

    /// <summary>Whether the same space lies on both sides of a patch, as around a fin.</summary>
    public bool IsLoose(int patch) => spaces.Root(2 * patch) == spaces.Root(2 * patch + 1);

    /// <summary>Whether it lies between two rooms.</summary>
    public bool IsPartition(int patch) => !IsLoose(patch) && IsRoom(2 * patch) && IsRoom(2 * patch + 1);

    /// <summary>1 for a patch between a room and the outside that faces outward, -1 if it faces inward, else 0.</summary>
    public int Outwardness(int patch) =>
        patches.All[patch].IsClosed ? 0 : (IsRoom(2 * patch) ? 1 : 0) - (IsRoom(2 * patch + 1) ? 1 : 0);

    private bool IsRoom(int patchSide) => volumes[spaces.Root(patchSide)] > 0;

    private void JoinAround(Vector3[] vertices, int[] corners, int[] sides)
    {
        if (sides.Length == 0)
        {
            return;
        }

        var (from, to) = (corners[sides[0]], corners[EdgeTable.Next(sides[0])]);
        var axis = ((Double3)vertices[to] - vertices[from]).Unit;
        var first = EdgeTable.AcrossEdge(vertices, corners, sides[0]);
        var fan = sides.Select(side =>
        {
            // A triangle that runs along the axis shows its front to the next one counter-clockwise.
            var (across, patch) = (EdgeTable.AcrossEdge(vertices, corners, side), patches.IndexOf[side / 3]);
            var angle = Portable.Atan2(Double3.Dot(Double3.Cross(first, across), axis), Double3.Dot(first, across));
            var ahead = 2 * patch + (corners[side] == from != patches.Flipped[side / 3] ? 1 : 0);
            return (Angle: angle, Patch: patch, Ahead: ahead, HasArea: across != default);
        }).OrderBy(blade => blade.Angle).ToArray();
        for (var i = 0; i < fan.Length; i++)
        {
            var next = fan[(i + 1) % fan.Length];
            spaces.Join(fan[i].Ahead, next.Ahead ^ 1);
            if (fan.Length > 2 && (!next.HasArea || next.Angle - fan[i].Angle + (i + 1 < fan.Length ? 0 : Math.Tau) < LeastAngle))
            {
                Overlapping.Add(next.Patch);
            }
        }
    }
}
