namespace Swarmwright.Formats;

/// <summary>
/// Marching cubes over one block. Each vertex takes along the true tangent plane of its piece. Marching cubes bevels every
/// sharp edge; the <see cref="PatchSimplifier"/> restores it by moving merged vertices to where their planes meet.
/// </summary>
internal sealed class BlockMesher(SampleGrid grid)
{
    /// <summary>Vertices keep this share of a cell from lattice points, so none coincide and no triangle is degenerate.</summary>
    private const float Clearance = 0.03f;

    /// <summary>A low weight, so a border between colors may move by about a cell.</summary>
    private const float ColorBorderStiffness = 0.01f;

    private readonly BlockSampler sampler = new(grid);
    private readonly List<long> cells = [];

    public Patch Mesh(SampleGrid.Block block)
    {
        if (sampler.Classify(block) > 0)
        {
            sampler.Locate(block);
        }

        var crossings = sampler.Crossings;
        var patch = new Patch(block.Corner, SampleGrid.BlockSide, crossings.Length, FindCells());
        var normals = new Vector3[crossings.Length];
        for (var i = 0; i < crossings.Length; i++)
        {
            var (piece, point) = (crossings[i].Piece!, crossings[i].Point(0));
            var normal = piece.Normal(grid.ToMillimeters(point));
            (patch.Points[i], normals[i]) = (crossings[i].Point(Clearance), (Vector3)normal);
            patch.Quadrics[i] = Quadric.OfPlane(point, normal, piece.Stiffness);
        }

        Array.Fill(patch.Unsettled, true);
        var corner = 0;
        foreach (var cell in cells)
        {
            var (x, y, z) = ((int)cell >> 8 & 31, (int)cell >> 13 & 31, (int)cell >> 18 & 31);
            foreach (var edge in CubeCases.Triangles[cell & 255])
            {
                patch.Corners[corner++] = sampler.CrossingAt(edge >> 3, x + (edge & 1), y + (edge >> 1 & 1), z + (edge >> 2 & 1));
            }
        }

        Paint(patch, normals);
        return patch;
    }

    /// <summary>
    /// Lists the cells that the surface passes through, in Z-order so that neighboring triangles stay together.
    /// </summary>
    /// <returns>The number of their triangles.</returns>
    private int FindCells()
    {
        cells.Clear();
        var triangles = 0;
        for (var z = 0; z < SampleGrid.BlockSide; z++)
        {
            for (var y = 0; y < SampleGrid.BlockSide; y++)
            {
                var (a, b, c, d) =
                    (sampler.Inside(y, z), sampler.Inside(y + 1, z), sampler.Inside(y, z + 1), sampler.Inside(y + 1, z + 1));
                var (any, all) = (a | b | c | d, a & b & c & d);
                for (var mixed = (uint)((any | any >> 1) & ~(all & all >> 1)); mixed != 0; mixed &= mixed - 1)
                {
                    var x = BitOperations.TrailingZeroCount(mixed);
                    var corners = (int)(a >> x & 3 | (b >> x & 3) << 2 | (c >> x & 3) << 4 | (d >> x & 3) << 6);
                    cells.Add((long)SampleGrid.ZOrder(x, y, z) << 32 | (uint)(z << 18 | y << 13 | x << 8 | corners));
                    triangles += CubeCases.Triangles[corners].Length / 3;
                }
            }
        }

        cells.Sort();
        return triangles;
    }

    /// <summary>Gives each triangle the color of most of its corners, and pins borders that no crease holds in place.</summary>
    private void Paint(Patch patch, Vector3[] normals)
    {
        var crossings = sampler.Crossings;
        for (var triangle = 0; triangle < patch.Colors.Length; triangle++)
        {
            var (a, b, odd) = patch.Triangle(triangle);
            for (var turn = 0; turn < 2 && crossings[a].Piece!.Color != crossings[b].Piece!.Color; turn++)
            {
                (a, b, odd) = (b, odd, a);
            }

            patch.Colors[triangle] = crossings[a].Piece!.Color;
            if (crossings[odd].Piece!.Color != patch.Colors[triangle] && Vector3.Dot(normals[a], normals[odd]) > 0.95f)
            {
                var across = Double3.Cross(patch.Points[b] - patch.Points[a], normals[a]).Unit;
                var border = Quadric.OfPlane((patch.Points[a] + patch.Points[odd]) / 2, across, ColorBorderStiffness);
                patch.Quadrics[a].Add(border);
                patch.Quadrics[b].Add(border);
                patch.Quadrics[odd].Add(border);
            }
        }
    }
}
