using System.Runtime.InteropServices;
using System.Security.Cryptography;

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

    [Fact]
    public void Large_graphs_leave_no_residual()
    {
        var random = new RandomStream(1);
        (int, int)[] wheels =
            [.. Enumerable.Range(3, 990).SelectMany(block => new[] { (block % 3, block), (block, block + 1) }), (0, 1)];
        foreach (var links in new[] { BlockMatrix.LatticeLinks(10), BlockMatrix.RandomLinks(1000, 1500, random), wheels })
        {
            var (matrix, residual) = (BlockMatrix.Random(1000, links, random), Loads(1000, random));
            var solution = Solve(matrix, residual);
            foreach (var (row, column, value) in matrix.Entries())
            {
                residual[row] -= value * solution[column];
            }

            Assert.InRange(residual.Max(Math.Abs), 0, 1e-12);
        }
    }

    [Fact]
    public void A_tree_gets_no_fill()
    {
        var random = new RandomStream(2);
        (int, int)[] chain = [.. Enumerable.Range(1, 4999).Select(block => (block - 1, block))];
        (int, int)[] tree = [.. Enumerable.Range(1, 4999).Select(block => (random.Below(block), block))];
        (int, int)[] star = [.. Enumerable.Range(1, 4999).Select(block => (0, block))];

        Assert.All([chain, tree, star], links => Assert.InRange(new BlockCholesky(5000, links).Work, 5000 * 216, 5000 * 810));
    }

    [Fact]
    public void The_heights_of_columns_are_those_of_plain_elimination()
    {
        for (var seed = 0ul; seed < 100; seed++)
        {
            var random = new RandomStream(seed);
            var graph = new BlockGraph(80, BlockMatrix.RandomLinks(80, random.Below(400), random));
            var tree = new EliminationTree(graph, MinimumFillOrder.Of(graph));
            var neighbors = Enumerable.Range(0, 80).Select(i => new HashSet<int>([i, .. graph.NeighborsOf(i)])).ToList();

            Assert.Equal(Enumerable.Range(0, 80), tree.BlockOf.Order());
            foreach (var (block, height) in tree.BlockOf.Zip(tree.Heights))
            {
                Assert.Equal(neighbors[block].Count, height);
                foreach (var other in neighbors[block].Where(other => other != block))
                {
                    neighbors[other].UnionWith(neighbors[block]);
                    neighbors[other].Remove(block);
                }
            }
        }
    }

    [Fact]
    public void The_work_of_a_factor_too_large_to_store_is_known()
    {
        var links = BlockMatrix.RandomLinks(20_000, 60_000, new RandomStream(3));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.InRange(new BlockCholesky(20_000, links).Work, 1e12, 1e14);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50e6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_pivot_is_named_and_the_solver_can_be_used_again(double entry)
    {
        var matrix = BlockMatrix.Random(64, BlockMatrix.LatticeLinks(4), new RandomStream(4));
        var solver = new BlockCholesky(64, matrix.Links);
        for (var unknown = 0; unknown < 6 * 64; unknown += 7)
        {
            ref var diagonal = ref matrix.Diagonal[unknown / 6][unknown % 6 * 7];
            (var sound, diagonal) = (diagonal, entry);
            matrix.CopyTo(solver);
            Assert.Equal(unknown, solver.Factor());

            diagonal = sound;
            matrix.CopyTo(solver);
            Assert.Equal(-1, solver.Factor());
        }
    }

    [Fact]
    public void A_frame_on_fewer_than_three_pins_is_a_mechanism_at_any_scale()
    {
        for (var seed = 0ul; seed < 200; seed++)
        {
            var random = new RandomStream(seed);
            var (count, scale) = (random.Pick([3, 10, 40, 200]), random.Pick([1e-3, 1, 1e3]));
            var (joints, links) = (new Double3[count], BlockMatrix.RandomLinks(count, random.Below(count / 4), random).ToList());
            for (var joint = 1; joint < count; joint++)
            {
                var parent = random.Chance(0.8) ? joint - 1 : random.Below(joint);
                var step = new Double3(random.Between(-1, 1), random.Uniform(), random.Between(-1, 1));
                joints[joint] = joints[parent] + step * scale;
                links.Add((parent, joint));
            }

            var matrix = BlockMatrix.OfBars(joints, [.. links], _ => scale * random.Between(0.02, 0.1));
            var solver = new BlockCholesky(count, matrix.Links);
            foreach (var pin in new[] { 0, count / 2, count - 1 })
            {
                matrix.CopyTo(solver);
                Assert.True(solver.Factor() >= 0, $"Seed {seed} stands without a pin at joint {pin}.");
                matrix.Hold(pin, 3);
            }

            matrix.CopyTo(solver);
            Assert.True(solver.Factor() < 0, $"Seed {seed} does not stand on three pins.");
        }
    }

    /// <summary>The first bar is 10 mm thick. Bars of 3 m are 8 × 10⁹ times as stiff in bending.</summary>
    [Theory]
    [InlineData(400, 0.01)]
    [InlineData(2, 3)]
    [InlineData(10, 1)]
    public void A_slender_cantilever_is_sound_from_either_end(int bars, double diameter)
    {
        var (axis, load) = (new Double3(2, 3, 6).Unit, new Double3(3, -2, 0).Unit);
        var expected = Enumerable.Range(0, bars).Sum(bar => (Math.Pow(bars - bar, 3) - Math.Pow(bars - bar - 1, 3))
            / (3 * 210e9 * Math.PI / 64 * Math.Pow(bar == 0 ? 0.01 : diameter, 4)));
        foreach (var (root, tip) in new[] { (0, bars), (bars, 0) })
        {
            var matrix = BlockMatrix.OfBars(
                [.. Enumerable.Range(0, bars + 1).Select(joint => axis * joint)],
                [.. Enumerable.Range(0, bars).Select(bar => (Math.Abs(root - bar), Math.Abs(root - bar - 1)))],
                bar => bar == 0 ? 0.01 : diameter);
            var loads = new double[6 * (bars + 1)];
            (loads[6 * tip], loads[6 * tip + 1]) = (load.X, load.Y);

            Assert.Equal(1, Solve(matrix.Hold(root, 6), loads)[6 * tip] / load.X / expected, 0.01);
        }
    }

    /// <summary>No single pivot of this wire has vanished, but its tip would come out 6% wrong.</summary>
    [Fact]
    public void A_cantilever_too_slender_for_doubles_is_refused()
    {
        var matrix = BlockMatrix.OfBars(
            [.. Enumerable.Range(0, 1001).Select(joint => new Double3(2, 3, 6).Unit * joint)],
            [.. Enumerable.Range(0, 1000).Select(bar => (bar, bar + 1))], _ => 0.01);
        var solver = new BlockCholesky(1001, matrix.Links);
        matrix.Hold(0, 6).CopyTo(solver);

        Assert.NotEqual(-1, solver.Factor());
    }

    [Fact]
    public void Solving_again_allocates_nothing_and_gives_the_same_bits()
    {
        var random = new RandomStream(5);
        var matrix = BlockMatrix.Random(125, BlockMatrix.LatticeLinks(5), random);
        var (solver, first) = (new BlockCholesky(125, matrix.Links), Loads(125, random));
        var second = first.ToArray();
        AllocatedBySolving(first);

        Assert.Equal(0, AllocatedBySolving(second));
        Assert.Equal(first, second);

        long AllocatedBySolving(double[] values)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            matrix.CopyTo(solver);
            solver.Factor();
            solver.Solve(values);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void A_solution_keeps_its_bits()
    {
        var random = new RandomStream(6);
        (int, int)[] links = [.. BlockMatrix.LatticeLinks(5), .. BlockMatrix.RandomLinks(200, 150, random)];
        var solution = Solve(BlockMatrix.Random(200, links, random), Loads(200, random));

        Assert.Equal("2CF354B9B6CD8745", Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(solution.AsSpan())), 0, 8));
    }

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    public void The_bits_hold_on_other_instruction_sets(string variable)
    {
        string[] arguments = [typeof(BlockCholeskyTests).Assembly.Location, "-method", $"*{nameof(A_solution_keeps_its_bits)}"];

        var outcome = Programs.Finish(Programs.Start("dotnet", Checkout.Root, arguments, [(variable, "0")]));

        Assert.True(outcome.ExitCode == 0 && outcome.Output.Contains("Total: 1,", StringComparison.Ordinal), outcome.Output);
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
