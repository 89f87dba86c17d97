using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>
/// A beam's symmetric stiffness in each plane of bending, against the sideways move of its second end beyond the first, and
/// against the turn of each end. A turn is positive where it tilts the beam toward that move.
/// </summary>
internal readonly record struct PlaneStiffness(
    Vector128<double> Sway, Vector128<double> SwayFrom, Vector128<double> SwayTo,
    Vector128<double> From, Vector128<double> FromTo, Vector128<double> To)
{
    public static PlaneStiffness Of(BeamElement beam)
    {
        var lever = beam.SwayStiffness * (-beam.Length / 2);
        var shared = lever * (-beam.Length / 2);
        var end = shared + beam.BendingStiffness;
        return new(beam.SwayStiffness, lever, lever, end, shared - beam.BendingStiffness, end);
    }
}

/// <summary>The equations of a frame's joints. A held freedom keeps its place in them, as the equation 1 · x = 0.</summary>
internal sealed class StiffnessMatrix
{
    private readonly BlockCholesky matrix;
    private readonly Restraint[] restraints;
    private readonly int[] supports, linkOfBeam;
    private readonly Dictionary<int, Double3> spins;

    public StiffnessMatrix(BeamModel model, IEnumerable<(int Joint, Double3 Axis)> spins)
    {
        (restraints, this.spins) = (model.Restraints, spins.ToDictionary());
        supports = [.. Enumerable.Range(0, restraints.Length).Where(joint => restraints[joint] != Restraint.None)];
        var links = new List<(int, int)>(model.Beams.Length);
        linkOfBeam = Array.ConvertAll(model.Beams, beam =>
        {
            if (restraints[beam.From] == Restraint.Fixed || restraints[beam.To] == Restraint.Fixed)
            {
                return -1;
            }

            links.Add((beam.From, beam.To));
            return links.Count - 1;
        });
        matrix = new BlockCholesky(restraints.Length, CollectionsMarshal.AsSpan(links));
    }

    public long Work => matrix.Work;

    public void Clear()
    {
        matrix.Clear();
        Span<double> block = stackalloc double[36];
        foreach (var joint in supports)
        {
            block.Clear();
            for (var row = 0; row < HeldAt(joint); row++)
            {
                block[7 * row] = 1;
            }

            matrix.AddToDiagonal(joint, block);
        }
    }

    public void Add(int index, BeamElement beam, in PlaneStiffness planes)
    {
        Span<double> blocks = stackalloc double[3 * 36];
        Span<double> from = blocks[..36], link = blocks[36..72], to = blocks[72..];
        var axes = MemoryMarshal.Cast<BeamAxes, double>(new ReadOnlySpan<BeamAxes>(in beam.Axes));
        for (var i = 0; i < 3; i++)
        {
            for (var j = 0; j < 3; j++)
            {
                var (xx, yy, zz) = (axes[i] * axes[j], axes[3 + i] * axes[3 + j], axes[6 + i] * axes[6 + j]);
                var (yz, zy) = (axes[3 + i] * axes[6 + j], axes[6 + i] * axes[3 + j]);
                var (at, mirrored) = (6 * i + j, 6 * j + i);
                var move = beam.AxialStiffness * xx + planes.Sway[0] * yy + planes.Sway[1] * zz;
                (from[at], link[at], to[at]) = (move, -move, move);

                var first = planes.SwayFrom[0] * yz - planes.SwayFrom[1] * zy;
                var second = planes.SwayTo[0] * yz - planes.SwayTo[1] * zy;
                (from[at + 3], link[at + 3], to[at + 3]) = (-first, -second, second);
                (from[mirrored + 18], link[mirrored + 18], to[mirrored + 18]) = (-first, first, second);

                var twist = beam.TorsionStiffness * xx;
                from[at + 21] = planes.From[0] * zz + planes.From[1] * yy + twist;
                link[at + 21] = planes.FromTo[0] * zz + planes.FromTo[1] * yy - twist;
                to[at + 21] = planes.To[0] * zz + planes.To[1] * yy + twist;
            }
        }

        AddAtJoint(beam.From, from, beam);
        AddAtJoint(beam.To, to, beam);
        if (linkOfBeam[index] >= 0)
        {
            Hold(link, HeldAt(beam.From), HeldAt(beam.To));
            matrix.AddToLink(linkOfBeam[index], link);
        }
    }

    /// <returns>-1, or a joint at which the matrix turned out not to be positive definite.</returns>
    public int Factor() => matrix.Factor() is >= 0 and var unknown ? unknown / 6 : -1;

    /// <summary>Turns the loads on the joints into their displacements, in the same memory.</summary>
    public Span<Displacement> Solve(Span<Wrench> loads)
    {
        var values = MemoryMarshal.Cast<Wrench, double>(loads);
        foreach (var joint in supports)
        {
            values.Slice(6 * joint, HeldAt(joint)).Clear();
        }

        matrix.Solve(values);
        return MemoryMarshal.Cast<Wrench, Displacement>(loads);
    }

    private static void Hold(Span<double> block, int rows, int columns)
    {
        for (var at = 0; rows + columns > 0 && at < 36; at++)
        {
            block[at] = at / 6 < rows || at % 6 < columns ? 0 : block[at];
        }
    }

    private int HeldAt(int joint) => 3 * (int)restraints[joint];

    private void AddAtJoint(int joint, Span<double> block, BeamElement beam)
    {
        var held = HeldAt(joint);
        Hold(block, held, held);

        // No load works on a spin, so a spring of any stiffness stops it and changes nothing else.
        if (held > 0 && spins.TryGetValue(joint, out var axis))
        {
            for (var at = 0; at < 9; at++)
            {
                block[21 + 6 * (at / 3) + at % 3] += beam.TorsionStiffness * (axis[at / 3] * axis[at % 3]);
            }
        }

        matrix.AddToDiagonal(joint, block);
    }
}
