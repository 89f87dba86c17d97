namespace Swarmwright.Tests;

public class BlockCholeskyTests
{
    [Fact]
    public void Random_graphs_give_the_solution_of_dense_elimination()
    {
        for (var seed = 0ul; seed < 150; seed++)
        {
            var random = new RandomStream(seed);
            var blocks = random.Below(30);
            var links = BlockMatrix.RandomLinks(blocks, random.Below(1 + blocks * random.Pick([1, 2, 4, 30])), random);
            var matrix = BlockMatrix.Random(blocks, links, random);
            var loads = Loads(blocks, random);

            Assert.Equal(SolveDense(matrix, loads), Solve(matrix, loads), (a, b) => Math.Abs(a - b) < 1e-13);
        }
    }

    private static double[] Loads(int blocks, RandomStream random) =>
        [.. Enumerable.Range(0, 6 * blocks).Select(_ => random.Between(-1, 1))];

    private static double[] Solve(BlockMatrix matrix, double[] loads)
    {
        var solver = new BlockCholesky(matrix.Count, matrix.Links);
        matrix.CopyTo(solver);
        Assert.Equal(-1, solver.Factor());
        var solution = loads.ToArray();
        solver.Solve(solution);
        return solution;
    }

    private static double[] SolveDense(BlockMatrix matrix, double[] loads)
    {
        var count = loads.Length;
        var rows = loads.Select(load => (double[])[.. new double[count], load]).ToArray();
        foreach (var (row, column, value) in matrix.Entries())
        {
            rows[row][column] += value;
        }

        for (var pivot = 0; pivot < count; pivot++)
        {
            foreach (var row in rows.Where(row => row != rows[pivot] && row[pivot] != 0))
            {
                var factor = row[pivot] / rows[pivot][pivot];
                for (var column = pivot; column <= count; column++)
                {
                    row[column] -= factor * rows[pivot][column];
                }
            }
        }

        return [.. rows.Select((row, index) => row[count] / row[index])];
    }
}
