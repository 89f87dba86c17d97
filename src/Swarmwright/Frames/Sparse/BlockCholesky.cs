namespace Swarmwright;

/// <summary>
/// Solves equations whose matrix is sparse, symmetric and positive definite, and made of 6 × 6 blocks. Clear it, add the
/// blocks row by row, factor it once and solve any number of times. All that can be repeated, and allocates only at first.
/// </summary>
internal sealed class BlockCholesky
{
    private readonly (int From, int To)[] links;
    private readonly EliminationTree tree;
    private readonly double[] unknowns;

    /// <param name="links">The pairs of blocks that are coupled. A pair may repeat, in either direction.</param>
    public BlockCholesky(int blocks, ReadOnlySpan<(int From, int To)> links)
    {
        this.links = links.ToArray();
        var graph = new BlockGraph(blocks, links);
        tree = new EliminationTree(graph, MinimumFillOrder.Of(graph));
        unknowns = new double[6 * blocks];
        var work = 0.0;
        foreach (var height in tree.Heights)
        {
            // Products for each pair of rows and for the probes, a division of each block, and the diagonal block.
            work += 216 * (height - 1.0) * (height + 2) / 2 + 126.0 * height + 126;
        }

        Work = (long)work;
    }

    /// <summary>The multiplications of one <see cref="Factor"/>. It is known before the factor's memory is taken.</summary>
    public long Work { get; }

    private SupernodalFactor Matrix => field ??= new SupernodalFactor(new Supernodes(tree));

    public void Clear() => Matrix.Clear();

    public void AddToDiagonal(int block, ReadOnlySpan<double> values) =>
        Matrix.Add(tree.ColumnOf[block], tree.ColumnOf[block], values);

    /// <param name="values">Its rows are those of the link's From, and its columns those of its To.</param>
    public void AddToLink(int link, ReadOnlySpan<double> values) =>
        Matrix.Add(tree.ColumnOf[links[link].From], tree.ColumnOf[links[link].To], values);

    /// <summary>Replaces the matrix by its factor.</summary>
    /// <returns>
    /// -1, or the first unknown (6 × block + row) whose pivot is not positive or is lost in rounding error. That unknown
    /// moves in a mechanism, and nothing can be solved.
    /// </returns>
    public int Factor() => Matrix.Factor() is >= 0 and var unknown ? 6 * tree.BlockOf[unknown / 6] + unknown % 6 : -1;

    /// <summary>Replaces a right-hand side by its solution.</summary>
    public void Solve(Span<double> values)
    {
        for (var column = 0; column < tree.BlockOf.Length; column++)
        {
            values.Slice(6 * tree.BlockOf[column], 6).CopyTo(unknowns.AsSpan(6 * column));
        }

        Matrix.Solve(unknowns);
        for (var column = 0; column < tree.BlockOf.Length; column++)
        {
            unknowns.AsSpan(6 * column, 6).CopyTo(values[(6 * tree.BlockOf[column])..]);
        }
    }
}
