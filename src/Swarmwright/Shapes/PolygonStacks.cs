namespace Swarmwright;

/// <summary>
/// Finds flat polygons that a mesh lists three times or more. Their splits may share some diagonals and not others, so that
/// no two patches of them have the same rim.
/// </summary>
internal sealed class PolygonStacks(Vector3[] vertices, int[] corners)
{
    /// <summary>The cosine of the angle up to which two triangles lie in one plane.</summary>
    private const double FlatCosine = 1 - 1e-6;

    /// <summary>Keeps the work linear where a great many triangles meet at one edge.</summary>
    private const int MaxCompared = 16;

    /// <returns>For each polygon, all its triangles, and a choice of them that covers it once.</returns>
    public IEnumerable<(int[] All, HashSet<int> Layer)> Find()
    {
        var (stacks, isTripled) = (new DisjointSets(corners.Length / 3), new bool[corners.Length / 3]);
        foreach (var sides in new EdgeTable(vertices.Length, corners).AllEdges())
        {
            var across = Array.ConvertAll(sides, Across);

            // The rim of such a polygon has three triangles on its inner side. These edges are diagonals of one copy, or of two.
            if (sides.Length == 2 || (sides.Length == 4 && across.Count(way => Double3.Dot(way, across[0]) < -FlatCosine) == 2
                && across.Count(way => Double3.Dot(way, across[0]) > FlatCosine) == 2))
            {
                Array.ForEach(sides, side => stacks.Join(sides[0] / 3, side / 3));
            }

            for (var i = 1; i < sides.Length; i++)
            {
                var below = 0;
                for (var j = Math.Max(0, i - MaxCompared); j < i; j++)
                {
                    if (Double3.Dot(across[i], across[j]) > FlatCosine)
                    {
                        stacks.Join(sides[i] / 3, sides[j] / 3);
                        isTripled[sides[i] / 3] |= ++below > 1;
                    }
                }
            }
        }

        var triangles = Enumerable.Range(0, isTripled.Length);
        var roots = triangles.Where(triangle => isTripled[triangle]).Select(stacks.Root).ToHashSet();
        return triangles.Where(triangle => roots.Contains(stacks.Root(triangle))).GroupBy(stacks.Root)
            .Select(stack => stack.ToArray()).Where(IsFlat).Select(stack => (All: stack, Layer: OneLayerOf(stack)))
            .Where(stack => AreaOf(stack.All) / AreaOf(stack.Layer) is var layers and > 2.5
                && layers < stack.All.Length + 1 && Math.Abs(layers - Math.Round(layers)) < 1e-5);
    }

    private Double3 Across(int side) => EdgeTable.AcrossEdge(vertices, corners, side);

    private Double3 AreaVectorOf(int triangle) => Triangle.Of(vertices, corners, triangle).AreaVector;

    private double AreaOf(IEnumerable<int> triangles) => triangles.Sum(triangle => AreaVectorOf(triangle).Length);

    private bool IsFlat(int[] stack) => Array.TrueForAll(
        stack, triangle => Math.Abs(Double3.Dot(AreaVectorOf(triangle).Unit, AreaVectorOf(stack[0]).Unit)) > FlatCosine);

    /// <summary>A diagonal cuts a polygon in two, so any triangle beyond it will do, whichever copy it comes from.</summary>
    private HashSet<int> OneLayerOf(int[] stack)
    {
        var sidesAt = stack.SelectMany(triangle => Enumerable.Range(3 * triangle, 3)).ToLookup(EdgeOf);
        var (layer, crossed, pending) = (new HashSet<int> { stack[0] }, new HashSet<(int, int)>(), new Queue<int>([stack[0]]));
        while (pending.TryDequeue(out var triangle))
        {
            foreach (var side in Enumerable.Range(3 * triangle, 3).Where(side => crossed.Add(EdgeOf(side))))
            {
                var beyond = sidesAt[EdgeOf(side)].FirstOrDefault(other => Double3.Dot(Across(side), Across(other)) < 0, -1);
                if (beyond >= 0 && layer.Add(beyond / 3))
                {
                    pending.Enqueue(beyond / 3);
                }
            }
        }

        return layer;

        (int, int) EdgeOf(int side) =>
            (Math.Min(corners[side], corners[EdgeTable.Next(side)]), Math.Max(corners[side], corners[EdgeTable.Next(side)]));
    }
}
