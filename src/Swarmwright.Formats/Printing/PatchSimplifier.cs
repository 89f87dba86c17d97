namespace Swarmwright.Formats;

/// <summary>
/// Removes the triangles that a patch does not need, by collapsing edges, cheapest first. Sweeps under a rising limit stand
/// in for a priority queue: they give nearly the same order and walk memory from front to back.
/// </summary>
internal sealed class PatchSimplifier
{
    /// <summary>
    /// The largest sum of squared distances, in cells, from a vertex to the planes of the samples merged into it.
    /// </summary>
    private const float Tolerance = 0.06f;

    /// <summary>How far, in cells, a vertex of stiffness 1 may move off the plane of one of its triangles.</summary>
    private const float Leeway = 0.3f;

    /// <summary>How far, in cells, a vertex may go to reach a crease.</summary>
    private const float CreaseReach = 2;

    /// <summary>Among equally good collapses short edges go first, which keeps triangles on flat faces well shaped.</summary>
    private const float LengthCost = 0.001f;
    private const float FirstLimit = 0.002f, LimitGrowth = 3;
    private const float Never = float.PositiveInfinity;

    private readonly Patch patch;
    private readonly CollapsibleMesh mesh;

    /// <summary>For each vertex, the limit from which it is worth another look.</summary>
    private readonly float[] due;
    private readonly bool[] onRim;
    private (float Cost, int Other, Vector3 Point)[] choices = new (float, int, Vector3)[16];

    private PatchSimplifier(Patch patch)
    {
        (this.patch, mesh) = (patch, new CollapsibleMesh(patch));
        (due, onRim) = (new float[patch.Points.Length], new bool[patch.Points.Length]);
        for (var vertex = 0; vertex < due.Length; vertex++)
        {
            onRim[vertex] = !patch.Encloses(patch.Points[vertex]);
            due[vertex] = patch.Unsettled[vertex] && !onRim[vertex] ? 0 : Never;
        }
    }

    /// <summary>Changes the patch, and returns a copy without the gaps.</summary>
    public static Patch Reduce(Patch patch)
    {
        new PatchSimplifier(patch).Run();
        return Patch.Weld([patch], patch.Corner, patch.Side);
    }

    private void Run()
    {
        for (var limit = FirstLimit; due.AsSpan().ContainsAnyExcept(Never); limit *= LimitGrowth)
        {
            for (var vertex = 0; vertex < due.Length; vertex++)
            {
                if (due[vertex] <= limit)
                {
                    Visit(vertex, limit);
                }
            }

            mesh.TightenBoxes();
        }

        onRim.CopyTo(patch.Unsettled, 0);
    }

    private void Visit(int vertex, float limit)
    {
        due[vertex] = Never;
        foreach (var (cost, other, point) in Choices(vertex))
        {
            if (cost > limit)
            {
                due[vertex] = cost;
                return;
            }

            var sum = patch.Quadrics[vertex];
            sum.Add(patch.Quadrics[other]);

            // On a flat face or a straight crease either end is as good as the middle, and may fold nothing over.
            if (TryAt(vertex, other, sum, point) || TryAtEnd(vertex, other, sum, other) || TryAtEnd(vertex, other, sum, vertex))
            {
                (patch.Quadrics[vertex], due[other], due[vertex]) = (sum, Never, limit * 1.01f);
                foreach (var neighbor in mesh.Neighbors(vertex))
                {
                    due[neighbor] = onRim[neighbor] || due[neighbor] != Never ? due[neighbor] : limit * 1.01f;
                }

                return;
            }
        }
    }

    private bool TryAtEnd(int vertex, int other, in Quadric sum, int end)
    {
        var (point, error, _) = sum.Minimize(patch.Points[end]);
        return error <= Tolerance && TryAt(vertex, other, sum, point);
    }

    /// <summary>
    /// Quadrics know nothing of a bevel that is still standing, and would let its corners slide off across the faces until
    /// it cut the whole edge away. So a vertex must keep near the planes of its triangles, unless it is stepping onto a crease.
    /// </summary>
    private bool TryAt(int vertex, int other, in Quadric sum, Vector3 point)
    {
        return mesh.TryCollapse(
            (vertex, LeewayOf(patch.Points[vertex], sum)), (other, LeewayOf(patch.Points[other], sum)), point);

        float LeewayOf(Vector3 from, in Quadric planes) =>
            Vector3.DistanceSquared(from, point) < CreaseReach * CreaseReach && planes.Error(from) > 2 * Tolerance
                ? CreaseReach
                : Leeway / MathF.Sqrt(planes.Stiffness);
    }

    /// <summary>The collapses of a vertex's edges that keep within the tolerance, cheapest first.</summary>
    private ReadOnlySpan<(float Cost, int Other, Vector3 Point)> Choices(int vertex)
    {
        var neighbors = mesh.Neighbors(vertex);
        if (neighbors.Length > choices.Length)
        {
            choices = new (float, int, Vector3)[2 * neighbors.Length];
        }

        var count = 0;
        foreach (var other in neighbors)
        {
            if (onRim[other])
            {
                continue;
            }

            var sum = patch.Quadrics[vertex];
            sum.Add(patch.Quadrics[other]);
            var (middle, lengthSquared) =
                ((patch.Points[vertex] + patch.Points[other]) / 2, (patch.Points[vertex] - patch.Points[other]).LengthSquared());
            var (point, error, gain) = sum.Minimize(middle);
            if (error <= Tolerance && (point - middle).LengthSquared() <= lengthSquared + 2)
            {
                // A large gain means that the edge cuts across a crease. Those go first, while the bevel is still narrow.
                var cost = error + LengthCost * lengthSquared / (1 + gain);
                var place = count++;
                for (; place > 0 && choices[place - 1].Cost > cost; place--)
                {
                    choices[place] = choices[place - 1];
                }

                choices[place] = (cost, other, point);
            }
        }

        return choices.AsSpan(0, count);
    }
}
