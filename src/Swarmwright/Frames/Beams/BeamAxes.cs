using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A beam's own axes: X along it, Y along its section's width and Z along the depth.</summary>
internal readonly record struct BeamAxes(Double3 X, Double3 Y, Double3 Z)
{
    private static readonly Double3 Up = new(0, 1, 0);

    /// <summary>
    /// The axes of all beams. Those of round beams are chosen to turn with the frame about the upright, so that iterations
    /// take the same course however it stands.
    /// </summary>
    public static BeamAxes[] Of(BeamModel model)
    {
        var level = model.Beams.Select(beam => Across(Along(beam), Up)).FirstOrDefault(side => side != default, new(1, 0, 0));
        return Array.ConvertAll(model.Beams, beam =>
        {
            var x = Along(beam);
            var z = beam.Section.Shape == SectionShape.Round ? default : Across(x, beam.Across.Unit);
            z = z != default ? z : Across(x, Up);
            z = z != default ? z : Across(x, level);
            return new BeamAxes(x, Double3.Cross(z, x), z);
        });

        Double3 Along(Beam beam) => (model.Joints[beam.To] - model.Joints[beam.From]).Unit;

        static Double3 Across(Double3 a, Double3 b) =>
            Double3.Cross(a, b) is { LengthSquared: > 1e-6 } side ? side.Unit : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Double3 ToLocal(in Double3 vector) => new(Double3.Dot(X, vector), Double3.Dot(Y, vector), Double3.Dot(Z, vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Double3 ToGlobal(in Double3 vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    public Displacement ToLocal(in Displacement global) => new(ToLocal(global.Move), ToLocal(global.Turn));

    public Wrench ToGlobal(in Wrench local) => new(ToGlobal(local.Force), ToGlobal(local.Moment));
}
