using System.Runtime.InteropServices;

namespace Swarmwright;

/// <summary>The linear solution of a model under its loads. It can be solved again after beams have changed section.</summary>
internal sealed class Statics
{
    private readonly Wrench[] joints;

    public Statics(BeamModel model, StiffnessMatrix matrix)
    {
        (Model, Matrix, joints) = (model, matrix, new Wrench[model.Joints.Length]);
        var axes = BeamAxes.Of(model);
        var points = LoadsAlong(model, axes);
        Beams = new BeamElement[axes.Length];
        SectionProperties? last = null;
        for (var index = 0; index < Beams.Length; index++)
        {
            var beam = model.Beams[index];
            Beams[index] = new BeamElement(model, beam, axes[index], points[index]);
            Beams[index].SetSection(last = last?.Section == beam.Section ? last : SectionProperties.Of(beam.Section));
        }
    }

    public BeamModel Model { get; }

    public StiffnessMatrix Matrix { get; }

    public BeamElement[] Beams { get; }

    public ReadOnlySpan<Displacement> Displacements => MemoryMarshal.Cast<Wrench, Displacement>(joints);

    /// <summary>-1, or a joint that was held too weakly for the last solution.</summary>
    public int FailedJoint { get; private set; }

    /// <summary>How often it was solved, so that what is derived from a solution can tell that it is out of date.</summary>
    public int Solutions { get; private set; }

    public void Solve() => (FailedJoint, Solutions) = (FactorAndSolve(), Solutions + 1);

    /// <summary>What the supports exert on each joint.</summary>
    public Wrench[] FindReactions()
    {
        var sums = new Wrench[joints.Length];
        AddLoads(sums, solved: true);
        for (var joint = 0; joint < sums.Length; joint++)
        {
            var (reaction, restraint) = (default(Wrench) - sums[joint], Model.Restraints[joint]);
            sums[joint] = restraint == Restraint.Fixed ? reaction
                : restraint == Restraint.Pinned ? reaction with { Moment = default }
                : default;
        }

        return sums;
    }

    /// <summary>For each beam, its point loads in the order of their distance.</summary>
    private static LoadAlong[][] LoadsAlong(BeamModel model, BeamAxes[] axes)
    {
        var counts = new int[axes.Length];
        foreach (ref readonly var load in model.PointLoads.AsSpan())
        {
            counts[load.Beam]++;
        }

        var keys = Array.ConvertAll(counts, count => count > 0 ? new (double Share, int Index)[count] : []);
        for (var index = 0; index < model.PointLoads.Length; index++)
        {
            ref readonly var load = ref model.PointLoads[index];
            keys[load.Beam][--counts[load.Beam]] = (Math.Clamp(load.Share, 0, 1), index);
        }

        return Array.ConvertAll(keys, order =>
        {
            Array.Sort(order);
            return Array.ConvertAll(order, key =>
            {
                var (beam, _, force, moment) = model.PointLoads[key.Index];
                return new LoadAlong(
                    key.Share * model.LengthOf(model.Beams[beam]), new(axes[beam].ToLocal(force), axes[beam].ToLocal(moment)));
            });
        });
    }

    private int FactorAndSolve()
    {
        Matrix.Clear();
        for (var index = 0; index < Beams.Length; index++)
        {
            Matrix.Add(index, Beams[index], PlaneStiffness.Of(Beams[index]));
        }

        if (Matrix.Factor() is >= 0 and var weak)
        {
            return weak;
        }

        Array.Clear(joints);
        AddLoads(joints, solved: false);
        var solution = Matrix.Solve(joints);
        for (var joint = 0; joint < solution.Length; joint++)
        {
            if (!double.IsFinite(solution[joint].Move.LengthSquared + solution[joint].Turn.LengthSquared))
            {
                return joint;
            }
        }

        foreach (var beam in Beams)
        {
            beam.Displace(solution[beam.From], solution[beam.To]);
        }

        return -1;
    }

    /// <summary>Adds what loads and beams exert on the joints, which are either displaced as solved or held in place.</summary>
    private void AddLoads(Wrench[] sums, bool solved)
    {
        for (var joint = 0; joint < Model.JointForces.Length; joint++)
        {
            sums[joint] += new Wrench(Model.JointForces[joint], default);
        }

        foreach (var beam in Beams)
        {
            var (start, end) = solved
                ? beam.EndForces(beam.Start.Displacement, beam.End)
                : beam.EndForces(default, default);
            sums[beam.From] += beam.Axes.ToGlobal(start);
            sums[beam.To] -= beam.Axes.ToGlobal(end);
        }
    }
}
