namespace Swarmwright.Tests;

/// <summary>A symmetric matrix of 6 × 6 blocks as plain arrays, with the graphs that tests and benchmarks give it.</summary>
internal sealed class BlockMatrix(int blocks, (int From, int To)[] links)
{
    public int Count => blocks;

    public (int From, int To)[] Links => links;

    public double[][] Diagonal { get; } = [.. Enumerable.Range(0, blocks).Select(_ => new double[36])];

    public double[][] Couplings { get; } = [.. links.Select(_ => new double[36])];

    /// <summary>Random entries, under a diagonal that outweighs the rest of its row.</summary>
    public static BlockMatrix Random(int blocks, (int From, int To)[] links, RandomStream random)
    {
        var matrix = new BlockMatrix(blocks, links);
        for (var i = 0; i < 36; i++)
        {
            var (row, column) = Math.DivRem(i, 6);
            foreach (var block in matrix.Diagonal.Where(_ => row <= column))
            {
                block[6 * column + row] = block[i] += row == column ? 6 : random.Between(-1, 1);
            }

            for (var link = 0; link < links.Length; link++)
            {
                var size = Math.Abs(matrix.Couplings[link][i] = random.Between(-1, 1));
                matrix.Diagonal[links[link].From][7 * row] += size;
                matrix.Diagonal[links[link].To][7 * column] += size;
            }
        }

        return matrix;
    }

    /// <summary>The stiffness of round steel bars with nothing to hold them, in N and m.</summary>
    public static BlockMatrix OfBars(Double3[] joints, (int From, int To)[] links, Func<int, double> diameterOf)
    {
        var matrix = new BlockMatrix(joints.Length, links);
        for (var link = 0; link < links.Length; link++)
        {
            var ((from, to), diameter) = (links[link], diameterOf(link));
            var (axis, length) = ((joints[to] - joints[from]).Unit, (joints[to] - joints[from]).Length);
            var stretch = 210e9 * Math.PI * diameter * diameter / 4 / length;
            var bend = stretch * diameter * diameter / 16;
            Add(matrix.Diagonal[from], 1, 1, 1, 4);
            Add(matrix.Diagonal[to], 1, -1, -1, 4);
            Add(matrix.Couplings[link], -1, 1, -1, 2);

            void Add(double[] block, int sign, int forceSign, int momentSign, int turn)
            {
                for (var i = 0; i < 9; i++)
                {
                    var (row, column) = Math.DivRem(i, 3);
                    var along = axis[row] * axis[column];
                    var across = (row == column ? 1 : 0) - along;
                    var cross = row == column ? 0 : axis[3 - row - column] * ((row + 1) % 3 == column ? -1 : 1);
                    block[6 * row + column] += sign * (stretch * along + 12 * bend / length / length * across);
                    block[6 * row + column + 3] -= forceSign * 6 * bend / length * cross;
                    block[6 * row + column + 18] += momentSign * 6 * bend / length * cross;
                    block[6 * row + column + 21] += sign * bend / 1.3 * along + turn * bend * across;
                }
            }
        }

        return matrix;
    }

    /// <summary>Links between any two blocks, so some repeat and some blocks have none.</summary>
    public static (int From, int To)[] RandomLinks(int blocks, int count, RandomStream random) =>
        [.. Enumerable.Range(0, count).Select(_ => (From: random.Below(blocks), To: random.Below(blocks)))
            .Where(link => link.From != link.To)];

    /// <summary>A cube of blocks, each linked to the next along each axis.</summary>
    public static (int From, int To)[] LatticeLinks(int side) =>
        [.. from block in Enumerable.Range(0, side * side * side)
            from stride in new[] { 1, side, side * side }
            where block / stride % side < side - 1
            select (block, block + stride)];

    /// <summary>Holds the first unknowns of a block with springs far stiffer than any bar: 3 pin it and 6 fix it.</summary>
    public BlockMatrix Hold(int block, int unknowns)
    {
        for (var row = 0; row < unknowns; row++)
        {
            Diagonal[block][7 * row] += 1e30;
        }

        return this;
    }

    public void CopyTo(BlockCholesky solver)
    {
        solver.Clear();
        for (var block = 0; block < blocks; block++)
        {
            solver.AddToDiagonal(block, Diagonal[block]);
        }

        for (var link = 0; link < links.Length; link++)
        {
            solver.AddToLink(link, Couplings[link]);
        }
    }

    /// <summary>Both halves of the matrix. Entries in one place add up.</summary>
    public IEnumerable<(int Row, int Column, double Value)> Entries()
    {
        for (var i = 0; i < 36; i++)
        {
            for (var block = 0; block < blocks; block++)
            {
                yield return (6 * block + i / 6, 6 * block + i % 6, Diagonal[block][i]);
            }

            for (var link = 0; link < links.Length; link++)
            {
                var (row, column) = (6 * links[link].From + i / 6, 6 * links[link].To + i % 6);
                yield return (row, column, Couplings[link][i]);
                yield return (column, row, Couplings[link][i]);
            }
        }
    }
}
