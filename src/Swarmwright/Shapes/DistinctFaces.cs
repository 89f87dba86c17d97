using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>
/// The first copy of each face of a mesh. A later copy may face either way, and may be split into other triangles.
/// </summary>
internal sealed class DistinctFaces
{
    /// <summary>The balance of a face whose copies cover it unevenly. No sound mesh has it.</summary>
    private const int Uneven = 1000;

    /// <summary>A warped polygon shows at least this share of its area to one direction, however it is split.</summary>
    private const double PolygonShare = 0.85;

    private const int MaxSamples = 16;

    /// <summary>Keeps the work linear where many different patches have one rim.</summary>
    private const int MaxComparisons = 8;

    private readonly Vector3[] vertices;
    private readonly double tolerance;

    /// <param name="tolerance">How far apart two surfaces may be and still be the same.</param>
    public DistinctFaces(Vector3[] vertices, int[] corners, double tolerance)
    {
        (this.vertices, this.tolerance, Corners) = (vertices, tolerance, corners);
        Faces = [.. Enumerable.Range(0, corners.Length / 3).Select(triangle => new Face(triangle, Balance: 1, IsDoubled: false))];
        KeptFor = [.. Enumerable.Range(0, Faces.Length)];
        MergeStacks();
        RemoveMerged();
        MergeEqualTriangles();
        RemoveMerged();
        MergeEqualPatches();
        RemoveMerged();
    }

    public int[] Corners { get; private set; }

    /// <summary>One for each triangle of <see cref="Corners"/>.</summary>
    public Face[] Faces { get; private set; }

    /// <summary>For each triangle of the mesh, the index in <see cref="Faces"/> of it or of a face that stands for it.</summary>
    public int[] KeptFor { get; }

    private void MergeStacks()
    {
        foreach (var (all, layer) in new PolygonStacks(vertices, Corners).Find())
        {
            var sum = all.Aggregate(default(Double3), (before, triangle) => before + TriangleAt(triangle).AreaVector);
            var area = all.Where(layer.Contains).Sum(triangle => TriangleAt(triangle).AreaVector.Length);
            foreach (var triangle in all)
            {
                var balance = (int)Math.Round(Double3.Dot(sum, TriangleAt(triangle).AreaVector.Unit) / area);
                Faces[triangle] = new(triangle, balance, IsDoubled: true, layer.Contains(triangle) ? null : all[0]);
            }
        }
    }

    private void MergeEqualTriangles()
    {
        var firstWith = new Dictionary<(int, int, int), int>(Faces.Length);
        for (var triangle = 0; triangle < Faces.Length; triangle++)
        {
            var (a, b, c) = (Corners[3 * triangle], Corners[3 * triangle + 1], Corners[3 * triangle + 2]);
            var (low, high) = (Math.Min(a, Math.Min(b, c)), Math.Max(a, Math.Max(b, c)));
            var key = (low, a ^ b ^ c ^ low ^ high, high);
            if (!firstWith.TryAdd(key, triangle))
            {
                var first = firstWith[key];
                AddCopy(first, Faces[triangle].Balance * (Ascends(first) == Ascends(triangle) ? 1 : -1));
                Faces[triangle].MergedInto = first;
            }
        }

        bool Ascends(int t) =>
            Corners[3 * t] < Corners[3 * t + 1] ^ Corners[3 * t + 1] < Corners[3 * t + 2] ^ Corners[3 * t + 2] < Corners[3 * t];
    }

    private void MergeEqualPatches()
    {
        var edges = new EdgeTable(vertices.Length, Corners);
        var patches = new Patches(vertices, Corners, edges, vertices[Corners[0]], cutAtFolds: true);
        var earlier = new Dictionary<(long Rim, Bounds Bounds), List<int>>();
        foreach (var (index, patch) in patches.All.Index())
        {
            var key = patch.IsClosed ? (0, patch.Bounds) : (Math.Max(patch.RimHash, -patch.RimHash), default(Bounds));
            var candidates = CollectionsMarshal.GetValueRefOrAddDefault(earlier, key, out _) ??= [];
            var match = candidates.Select(first => patches.All[first])
                .FirstOrDefault(first => IsSamePolygon(first, patch) || IsSameSurface(first, patch));
            if (match.Count > 0)
            {
                Merge(match, patch);
            }
            else if (candidates.Count < MaxComparisons)
            {
                candidates.Add(index);
            }
        }

        // Two splits of a warped polygon do not coincide. Where they meet nothing else, they are a thin solid of their own.
        bool IsSamePolygon(MeshPatch first, MeshPatch second) => IsPolygon(first) && IsPolygon(second)
            && patches.TrianglesOf(second).Any(triangle => edges.Opposite.AsSpan(3 * triangle, 3).Contains(EdgeTable.Shared));

        bool IsSameSurface(MeshPatch first, MeshPatch second) => Math.Abs(first.Area - second.Area) <= 1e-3 * first.Area
            && patches.TrianglesOf(second).Where((_, index) => index % (1 + second.Count / MaxSamples) == 0).All(sample =>
                patches.TrianglesOf(first).Any(
                    triangle => TriangleAt(triangle).OffsetFrom(TriangleAt(sample).Center, out _).Length <= tolerance));

        void Merge(MeshPatch first, MeshPatch copy)
        {
            var agrees = first.IsClosed ? first.Volume < 0 == copy.Volume < 0 : first.RimHash == copy.RimHash;
            var balances = patches.TrianglesOf(copy).Select(triangle => Faces[triangle].Balance * patches.SignOf(triangle));
            var balance = balances.Distinct().ToArray() is [var even] ? agrees ? even : -even : Uneven;
            foreach (var triangle in patches.TrianglesOf(first))
            {
                AddCopy(triangle, balance * patches.SignOf(triangle));
            }

            foreach (var triangle in patches.TrianglesOf(copy))
            {
                Faces[triangle].MergedInto = patches.TrianglesOf(first)[0];
            }
        }

        static bool IsPolygon(MeshPatch patch) =>
            patch.Count == patch.RimSides - 2 && patch.AreaVector.Length > PolygonShare * patch.Area;
    }

    private Triangle TriangleAt(int index) => Triangle.Of(vertices, Corners, index);

    private void AddCopy(int triangle, int balance) =>
        Faces[triangle] = Faces[triangle] with { Balance = Faces[triangle].Balance + balance, IsDoubled = true };

    private void RemoveMerged()
    {
        var count = Faces.Count(face => face.MergedInto is null);
        if (count == Faces.Length)
        {
            return;
        }

        var (newIndex, faces, corners) = (new int[Faces.Length], new List<Face>(count), new List<int>(3 * count));
        for (var triangle = 0; triangle < Faces.Length; triangle++)
        {
            if (Faces[triangle].MergedInto is null)
            {
                newIndex[triangle] = faces.Count;
                faces.Add(Faces[triangle]);
                corners.AddRange(Corners.AsSpan(3 * triangle, 3));
            }
        }

        foreach (ref var kept in KeptFor.AsSpan())
        {
            kept = newIndex[Faces[kept].MergedInto ?? kept];
        }

        (Faces, Corners) = ([.. faces], [.. corners]);
    }

    /// <param name="Triangle">Its index in the mesh.</param>
    /// <param name="Balance">The copies that face as it does, itself included, less those that face the other way.</param>
    internal record struct Face(int Triangle, int Balance, bool IsDoubled, int? MergedInto = null);
}
