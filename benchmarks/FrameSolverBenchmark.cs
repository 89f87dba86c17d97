using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Swarmwright.Tests;

namespace Swarmwright.Benchmarks;

/// <summary>Orders, factors and solves the stiffness matrices of frames on one thread, against CHOLMOD.</summary>
internal sealed class FrameSolverBenchmark : IBenchmark
{
    public string Name => "frame-solver";

    public void Run()
    {
        using var peers = new PeerPrograms();
        var cholmod = peers.Build(
            Checkout.PathOf("benchmarks/peers/cholmod_solve.cpp"), "g++, libsuitesparse-dev and libopenblas-dev", "-lcholmod");
        Console.WriteLine("| Frame | Members | Loops | Ours, ms | Again, ms | CHOLMOD, ms | Ratio | Its best way | Difference |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|---|--:|");
        foreach (var (name, matrix) in Frames())
        {
            var random = new RandomStream(1);
            double[] loads = [.. Enumerable.Range(0, 6 * matrix.Count).Select(_ => random.Between(-1, 1))];
            var (solver, solution) = (new BlockCholesky(matrix.Count, matrix.Links), new double[loads.Length]);
            var again = CpuTime.MedianSeconds(() => Solve(solver));
            var ours = CpuTime.MedianSeconds(() => Solve(new BlockCholesky(matrix.Count, matrix.Links)));
            var peer = cholmod is null ? null : RunCholmod(cholmod, peers.Folder, matrix, loads);
            var difference = peer?.Solution.Zip(solution, (a, b) => Math.Abs(a - b)).Max() / solution.Max(Math.Abs);
            if (difference is > 1e-4 or double.NaN)
            {
                throw new InvalidOperationException($"The solutions for {name} differ by {difference} of the largest movement.");
            }

            Console.WriteLine($"| {name} | {matrix.Links.Length:N0} | {Loops(matrix):N0} | {ours * 1e3:F2} | {again * 1e3:F2} "
                + $"| {peer?.Seconds * 1e3:F2} | {peer?.Seconds / ours:F1} | {peer?.Way} | {difference:0e0} |");

            void Solve(BlockCholesky cholesky)
            {
                matrix.CopyTo(cholesky);
                if (cholesky.Factor() >= 0)
                {
                    throw new InvalidOperationException($"{name} is a mechanism.");
                }

                loads.CopyTo(solution, 0);
                cholesky.Solve(solution);
            }
        }
    }

    private static IEnumerable<(string Name, BlockMatrix Matrix)> Frames()
    {
        foreach (var (name, joining) in new[] { ("free trees", 0), ("trees with some ties", 0.1), ("knit trees", 1) })
        {
            foreach (var members in new[] { 500, 3000, 20_000 })
            {
                yield return (name, StiffnessOf(Thicket(members, joining)));
            }
        }

        foreach (var side in new[] { 10, 20 })
        {
            yield return ($"lattice of {side}³ joints", Lattice(side));
        }
    }

    /// <summary>Trees that fork into one crown, grown until they have about so many members.</summary>
    /// <param name="joining">The chance that a tip connects to another branch at each point of its trace.</param>
    private static Frame Thicket(int members, double joining)
    {
        var simulation = new Simulation(Scene.Parse(FormattableString.Invariant($$"""
            seed: 1
            units: m
            agents:
              Tip:
                { max_speed: 1, separation: 1, crowding: 1, sight: 1, view_angle: 3.2, random: 1.5, drift: [0, 0.3, 0],
                  rewrite_every: 30, trace_every: 6, radius: 0.03,
                  rules: [{ when: [every 6, chance {{joining}}], do: connect to joint within 1.5 }] }
            grammar: [Tip -> Tip Tip (0.5)]
            site: [{ ground: 0 }]
            start: [{ agent: Tip, at: [0, 0, 0] }, { agent: Tip, at: [3, 0, 0] }, { agent: Tip, at: [0, 0, 3] }]
            """)));
        while (simulation.Structure.Nodes.Count < members)
        {
            simulation.Step();
        }

        return Frame.Of(simulation.Structure, new FrameSettings());
    }

    private static BlockMatrix StiffnessOf(Frame frame)
    {
        if (frame.Failure is not null || frame.Unsupported > 0)
        {
            throw new InvalidOperationException(string.Join('\n', frame.Problems));
        }

        var matrix = BlockMatrix.OfBars(
            [.. frame.Joints.Select(joint => (Double3)joint.Position)],
            [.. frame.Members.Select(member => (member.From, member.To))],
            member => frame.Members[member].Section.Width);
        foreach (var support in frame.Joints.Where(joint => joint.Restraint != Restraint.None))
        {
            matrix.Hold(support.Id, 6);
        }

        return matrix;
    }

    private static BlockMatrix Lattice(int side)
    {
        var joints = Enumerable.Range(0, side * side * side).Select(i => new Double3(i % side, i / side / side, i / side % side));
        var matrix = BlockMatrix.OfBars([.. joints], BlockMatrix.LatticeLinks(side), _ => 0.05);
        for (var joint = 0; joint < side * side; joint++)
        {
            matrix.Hold(joint, 6);
        }

        return matrix;
    }

    private static int Loops(BlockMatrix matrix)
    {
        var parts = new DisjointSets(matrix.Count);
        return matrix.Links.Count(link => !parts.Join(link.From, link.To));
    }

    private static PeerResult? RunCholmod(string program, string folder, BlockMatrix matrix, double[] loads)
    {
        var (problem, solution) = (Path.Combine(folder, "problem"), Path.Combine(folder, "solution"));
        using (var writer = new BinaryWriter(File.Create(problem)))
        {
            var entries = matrix.Entries().Where(entry => entry.Row <= entry.Column).ToList();
            writer.Write(loads.Length);
            writer.Write(entries.Count);
            foreach (var (row, column, value) in entries)
            {
                writer.Write(row);
                writer.Write(column);
                writer.Write(value);
            }

            writer.Write(MemoryMarshal.AsBytes(loads.AsSpan()));
        }

        // OpenBLAS falls back on its slowest kernels on a processor that is newer than itself.
        string[] kernels = Avx512F.IsSupported ? ["OPENBLAS_CORETYPE=SkylakeX"]
            : Avx2.IsSupported ? ["OPENBLAS_CORETYPE=Haswell"] : [];
        string[] arguments = [.. kernels, "OPENBLAS_NUM_THREADS=1", "OMP_THREAD_LIMIT=1", program, problem, solution];
        return PeerPrograms.Output("env", arguments)?.Split(' ', 2) is [var seconds, var way]
            ? new PeerResult(double.Parse(seconds, CultureInfo.InvariantCulture), way,
                MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(solution)).ToArray())
            : null;
    }

    private sealed record PeerResult(double Seconds, string Way, double[] Solution);
}
