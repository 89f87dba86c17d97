namespace Swarmwright.Formats;

/// <summary>
/// Parts the faces of boxes that overlap in one plane. A path tracer finds each such face in the shadow of the other, and renders
/// both black. One of the boxes grows by a few millionths of the structure's size, and all other boxes stay exactly as they are.
/// </summary>
internal static class CoplanarFaces
{
    /// <summary>As a share of the largest coordinate: some dozens of a float's smallest steps.</summary>
    private const float Gap = 4e-6f;

    /// <summary>Bounds the work and the growth where thousands of boxes are piled on one spot.</summary>
    private const int MaxPile = 128;

    public static Structure Part(Structure structure)
    {
        if (structure.Elements.Count < 2)
        {
            return structure;
        }

        Element[] boxes = [.. structure.Elements];
        Bounds[] bounds = [.. boxes.Select(box => box.Bounds)];
        var farthest = Vector3.Max(Vector3.Abs(structure.Bounds.Min), Vector3.Abs(structure.Bounds.Max));
        var gap = Gap * Math.Max(farthest.X, Math.Max(farthest.Y, farthest.Z));

        // Each box is listed by its middle, in a grid whose cells are as large as it. The larger ones come first.
        var (latest, earlier) = (new Dictionary<(float Cell, Vector3 At), int>(), new int[boxes.Length]);
        var (cells, taken) = (new List<float>(), new HashSet<int>());
        foreach (var index in Enumerable.Range(0, boxes.Length).OrderByDescending(CellOf))
        {
            var cell = CellOf(index);
            if (cells.Count == 0 || cells[^1] != cell)
            {
                cells.Add(cell);
            }

            taken.Clear();
            cells.ForEach(grid => Search(index, grid));
            var gaps = Enumerable.Range(0, taken.Count + 1).First(count => !taken.Contains(count));
            boxes[index] = boxes[index] with { Size = boxes[index].Size + new Vector3(2 * gaps * gap) };
            var key = (cell, Floor(bounds[index].Center / cell));
            (earlier[index], latest[key]) = (latest.GetValueOrDefault(key, -1), index);
        }

        return new(structure) { Nodes = structure.Nodes, Elements = boxes, Agents = structure.Agents, Site = structure.Site };

        float CellOf(int index) => MathF.ScaleB(2, MathF.ILogB(Math.Max(bounds[index].LongestSide, Math.Max(gap, 1e-20f))));

        void Search(int index, float cell)
        {
            var (own, half) = (bounds[index], new Vector3(0.5f));
            var (first, last) = (Floor(own.Min / cell - half), Floor(own.Max / cell + half));
            var (across, up, deep) = ((int)(last.X - first.X) + 1, (int)(last.Y - first.Y) + 1, (int)(last.Z - first.Z) + 1);
            for (var i = 0; i < across * up * deep; i++)
            {
                var other =
                    latest.GetValueOrDefault((cell, first + new Vector3(i % across, i / across % up, i / across / up)), -1);
                for (var left = MaxPile; other >= 0 && left > 0; other = earlier[other], left--)
                {
                    var shared = Vector3.Min(own.Max, bounds[other].Max) - Vector3.Max(own.Min, bounds[other].Min);
                    if (Vector3.GreaterThanAll(shared, new Vector3(gap)))
                    {
                        AddClashes(boxes[index], boxes[other], gap, taken);
                    }
                }
            }
        }
    }

    private static Vector3 Floor(Vector3 point) => Vector3.Round(point, MidpointRounding.ToNegativeInfinity) + Vector3.Zero;

    /// <summary>Adds the numbers of gaps by which a box must not grow, since a face would then lie in one of the other.</summary>
    private static void AddClashes(Element box, Element other, float gap, HashSet<int> taken)
    {
        var turn = Matrix4x4.CreateFromQuaternion(Quaternion.Conjugate(box.Rotation) * other.Rotation);
        var offset = Vector3.Transform(other.Position - box.Position, Quaternion.Conjugate(box.Rotation));
        for (var i = 0; i < 9; i++)
        {
            var (own, theirs) = (i % 3, i / 3);
            if (Math.Abs(turn[theirs, (own + 1) % 3]) + Math.Abs(turn[theirs, (own + 2) % 3]) < 1e-3f)
            {
                var beyond = (other.Size[theirs] - box.Size[own]) / 2;
                taken.Add((int)MathF.Round((beyond + offset[own]) / gap));
                taken.Add((int)MathF.Round((beyond - offset[own]) / gap));
            }
        }
    }
}
