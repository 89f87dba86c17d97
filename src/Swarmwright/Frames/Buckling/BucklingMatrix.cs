using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Pair = System.Runtime.Intrinsics.Vector128<double>;

namespace Swarmwright;

/// <summary>
/// K − shift · G of a solved frame. A shape is the slope terms of all beams, and a load is what does work on those. It is
/// factored in the memory of the frame's own matrix, which has to be factored again before it serves for statics.
/// </summary>
internal sealed class BucklingMatrix(Statics statics)
{
    private const int Terms = BucklingElement.Terms;

    private readonly BucklingElement[] elements = Array.ConvertAll(statics.Beams, beam => new BucklingElement(beam));
    private readonly Wrench[] joints = new Wrench[statics.Model.Joints.Length];
    private readonly double[] compressions = new double[statics.Beams.Length];
    private int factoredSolution;

    /// <summary>Whether it is positive definite at its shift, and factored for the last solution.</summary>
    public bool IsFactored => factoredSolution == statics.Solutions;

    /// <summary>The length of a shape or a load.</summary>
    public int Size => Terms * elements.Length;

    /// <summary>That of the last <see cref="Factor"/>.</summary>
    public double Shift { get; private set; }

    /// <summary>The lowest factor at which a beam would buckle between fixed ends under its greatest compression.</summary>
    public double MemberFactor { get; private set; }

    /// <summary>Takes the forces from the last solution.</summary>
    /// <returns>False if there is no compression beyond what rounding leaves.</returns>
    public bool Update()
    {
        var (largestForce, largestCompression) = (0.0, 0.0);
        MemberFactor = double.PositiveInfinity;
        for (var index = 0; index < elements.Length; index++)
        {
            var beam = statics.Beams[index];
            elements[index].Update();
            var (least, most, shear, _) = BeamPeaks.Forces(beam);
            largestForce = Math.Max(largestForce, Math.Abs(most) + shear + beam.Start.Forces.Moment.Length / beam.Length);
            largestCompression = Math.Max(largestCompression, compressions[index] = least < 0 ? -least : 0);
            var stiffness = Math.Min(beam.BendingStiffness[0], beam.BendingStiffness[1]);
            MemberFactor = Math.Min(MemberFactor, 4 * Math.PI * Math.PI * stiffness / (beam.Length * compressions[index]));
        }

        return largestCompression > 1e-7 * largestForce;
    }

    /// <returns>Whether it is positive definite, which proves that no positive buckling factor is below the shift.</returns>
    public bool Factor(double shift)
    {
        (Shift, factoredSolution) = (shift, 0);
        statics.Matrix.Clear();
        for (var index = 0; index < elements.Length; index++)
        {
            if (!elements[index].Condense(shift, out var stiffness))
            {
                return false;
            }

            statics.Matrix.Add(index, statics.Beams[index], stiffness);
        }

        factoredSolution = statics.Matrix.Factor() < 0 ? statics.Solutions : 0;
        return IsFactored;
    }

    /// <summary>A load that has a part of every mode: random, in each beam's own axes, wherever there is compression.</summary>
    public void Disturb(Span<Pair> load, int seed)
    {
        load.Clear();
        for (var index = 0; index < elements.Length; index++)
        {
            var size = Math.Sqrt(compressions[index] * statics.Beams[index].Length);
            for (var at = Terms * index; at < Terms * index + 3; at++)
            {
                var bits = KeyedRandom.Mix(((ulong)seed << 32) + (ulong)at + 1);
                load[at] = Vector128.Create((double)(int)bits, (int)(bits >> 32)) * size;
            }
        }
    }

    /// <summary>G · shape · scale.</summary>
    public void Push(ReadOnlySpan<Pair> shape, Span<Pair> load, double scale)
    {
        for (var index = 0; index < elements.Length; index++)
        {
            elements[index].Push(shape.Slice(Terms * index, Terms), load.Slice(Terms * index, Terms), scale);
        }
    }

    public void Solve(ReadOnlySpan<Pair> load, Span<Pair> shape)
    {
        Array.Clear(joints);
        for (var index = 0; index < elements.Length; index++)
        {
            elements[index].Scatter(load.Slice(Terms * index, Terms), shape.Slice(Terms * index, Terms), joints);
        }

        var displacements = statics.Matrix.Solve(joints);
        for (var index = 0; index < elements.Length; index++)
        {
            elements[index].Gather(displacements, shape.Slice(Terms * index, Terms));
        }
    }

    /// <summary>Each beam's part of the elastic energy of the shape that was last solved for.</summary>
    public void Energies(ReadOnlySpan<Pair> shape, Span<BeamWork> energies)
    {
        var displacements = MemoryMarshal.Cast<Wrench, Displacement>(joints);
        for (var index = 0; index < elements.Length; index++)
        {
            energies[index] = elements[index].EnergyOf(displacements, shape.Slice(Terms * index, Terms));
        }
    }
}
