namespace Swarmwright.Formats;

/// <summary>
/// Makes the surface of the union of pieces. Each block is meshed and reduced on its own; then ever larger cubes of blocks are
/// welded and reduced along their seams. The unreduced surface never exists as a whole, and since each patch depends only on
/// its own cube, the thread count cannot change the result.
/// </summary>
internal static class Fusion
{
    private const int CubesPerSide = 4;

    /// <returns>Closed shells in millimeters: parts, and the walls of voids within them.</returns>
    public static SolidMesh Fuse(SampleGrid grid, ParallelOptions parallel)
    {
        var patches = new Patch[grid.Blocks.Count];
        Parallel.For(0, patches.Length, parallel, () => new BlockMesher(grid), (index, _, mesher) =>
        {
            patches[index] = PatchSimplifier.Reduce(mesher.Mesh(grid.Blocks[index]));
            return mesher;
        }, _ => { });

        while (patches.Length > 1)
        {
            var side = patches[0].Side * CubesPerSide;
            var groups = patches.GroupBy(patch => Vector3.Truncate(patch.Corner / side) * side)
                .Select(group => (group.Key, Parts: group.ToList())).ToArray();
            patches = new Patch[groups.Length];
            Parallel.For(0, groups.Length, parallel, index =>
            {
                var whole = Patch.Weld(groups[index].Parts, groups[index].Key, side);
                groups[index].Parts.Clear();
                patches[index] = PatchSimplifier.Reduce(whole);
            });
        }

        return new SolidMesh(
            [.. patches[0].Points.Select(point => (Vector3)grid.ToMillimeters(point))], patches[0].Corners, patches[0].Colors);
    }
}
