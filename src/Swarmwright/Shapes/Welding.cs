using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>Joins triangles that a file lists apart. Those that collapse to a line in doing so are dropped.</summary>
internal static class Welding
{
    /// <summary>Makes one vertex of all at the same place, and leaves out those that no triangle uses.</summary>
    public static (Vector3[] Vertices, int[] Corners) JoinEqual(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> corners)
    {
        var indexAt = new Dictionary<Vector3, int>(Math.Min(vertices.Length, corners.Length / 5));
        var (joined, renamed) = (new List<Vector3>(), new int[vertices.Length]);
        Array.Fill(renamed, -1);
        foreach (var corner in corners)
        {
            if (renamed[corner] < 0)
            {
                ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(indexAt, vertices[corner], out var known);
                if (!known)
                {
                    index = joined.Count;
                    joined.Add(vertices[corner]);
                }

                renamed[corner] = index;
            }
        }

        return ([.. joined], Rename(corners, renamed));
    }

    /// <summary>
    /// Joins the vertices of open edges that lie within <paramref name="tolerance"/> on every axis. Sound parts stay as they
    /// are, however fine. Returns the same array if nothing was joined.
    /// </summary>
    public static int[] JoinSeams(Vector3[] vertices, int[] corners, EdgeTable edges, Vector3 origin, double tolerance)
    {
        var onSeam = new bool[vertices.Length];
        for (var side = 0; side < corners.Length; side++)
        {
            if (edges.Opposite[side] == EdgeTable.Open)
            {
                onSeam[corners[side]] = onSeam[corners[EdgeTable.Next(side)]] = true;
            }
        }

        // Cells are several tolerances wide, so most vertices look into just one or two. Each chains its kept vertices.
        var lastIn = new Dictionary<(int, int, int), int>();
        var (renamed, earlier, changed) = (new int[vertices.Length], new int[vertices.Length], false);
        for (var vertex = 0; vertex < vertices.Length; vertex++)
        {
            renamed[vertex] = onSeam[vertex] ? Match(vertex) : vertex;
            changed |= renamed[vertex] != vertex;
        }

        return changed ? Rename(corners, renamed) : corners;

        int Match(int vertex)
        {
            var (low, high) = (Cell(vertex, -1), Cell(vertex, 1));
            for (var corner = 0; corner < 8; corner++)
            {
                var (x, y, z) = (low.X + (corner & 1), low.Y + (corner >> 1 & 1), low.Z + (corner >> 2));
                var other = x <= high.X && y <= high.Y && z <= high.Z ? lastIn.GetValueOrDefault((x, y, z), -1) : -1;
                for (; other >= 0; other = earlier[other])
                {
                    var gap = Vector3.Abs(vertices[other] - vertices[vertex]);
                    if (gap.X <= tolerance && gap.Y <= tolerance && gap.Z <= tolerance)
                    {
                        return other;
                    }
                }
            }

            earlier[vertex] = lastIn.GetValueOrDefault(Cell(vertex, 0), -1);
            return lastIn[Cell(vertex, 0)] = vertex;
        }

        (int X, int Y, int Z) Cell(int vertex, int tolerances)
        {
            var cell = (((Double3)vertices[vertex] - origin) * (1 / tolerance) + new Double3(1, 1, 1) * (tolerances + 4)) * 0.125;
            return ((int)cell.X, (int)cell.Y, (int)cell.Z);
        }
    }

    private static int[] Rename(ReadOnlySpan<int> corners, int[] renamed)
    {
        var (kept, count) = (new int[corners.Length], 0);
        for (var i = 0; i < corners.Length; i += 3)
        {
            var (a, b, c) = (renamed[corners[i]], renamed[corners[i + 1]], renamed[corners[i + 2]]);
            (kept[count], kept[count + 1], kept[count + 2]) = (a, b, c);
            count += a != b && b != c && c != a ? 3 : 0;
        }

        Array.Resize(ref kept, count);
        return kept;
    }
}
