namespace Swarmwright;

/// <summary>
/// With rigid joints, a connected part of a frame can only move freely as a whole. So mechanisms are found from where the
/// supports are, which is exact and gives a reason, and not from small pivots.
/// </summary>
internal sealed class Mechanisms
{
    /// <summary>Points are in line if they are this near to it, as a share of the distance between the outer pins.</summary>
    private const double InLine = 1e-4;

    public Mechanisms(BeamModel model)
    {
        if (!model.Restraints.Contains(Restraint.Pinned))
        {
            return;
        }

        var parts = new DisjointSets(model.Joints.Length);
        foreach (var beam in model.Beams)
        {
            parts.Join(beam.From, beam.To);
        }

        var loads = model.PointLoads.ToLookup(load => parts.Root(model.Beams[load.Beam].From));
        foreach (var part in Enumerable.Range(0, model.Joints.Length).GroupBy(parts.Root))
        {
            if (Found is null && part.All(joint => model.Restraints[joint] != Restraint.Fixed))
            {
                Found = Check(model, [.. part], loads[part.Key]);
            }
        }
    }

    public (string Reason, int Joint)? Found { get; }

    /// <summary>A pin of each straight beam that could spin about its own axis, where no load makes it do so.</summary>
    public List<(int Joint, Double3 Axis)> Spins { get; } = [];

    private (string, int)? Check(BeamModel model, int[] joints, IEnumerable<PointLoad> loads)
    {
        var pins = Array.FindAll(joints, joint => model.Restraints[joint] == Restraint.Pinned);
        if (pins.Length == 0)
        {
            return ("a part of the frame has no support", joints[0]);
        }

        var first = FarthestFrom(pins[0]);
        var line = model.Joints[FarthestFrom(first)] - model.Joints[first];
        var axis = line.Unit;
        if (axis == default)
        {
            return ("a part of the frame can swing about its only support, a pin; fix it, or add supports", first);
        }

        if (!pins.All(IsInLine))
        {
            return null;
        }

        if (!joints.All(IsInLine))
        {
            return ("a part of the frame can tip over, since its supports are pins in one line; fix one, or add one beside them",
                first);
        }

        var torque = loads.Sum(load => Double3.Dot(load.Moment, axis));
        if (Math.Abs(torque) > 1e-6 * loads.Sum(load => load.Moment.Length + load.Force.Length * line.Length))
        {
            return ("a straight beam on pins spins, since its loads twist it; fix one of its supports", first);
        }

        Spins.Add((first, axis));
        return null;

        int FarthestFrom(int pin) => pins.MaxBy(other => (model.Joints[other] - model.Joints[pin]).LengthSquared);

        bool IsInLine(int joint) => Double3.Cross(model.Joints[joint] - model.Joints[first], axis).Length <= InLine * line.Length;
    }
}
