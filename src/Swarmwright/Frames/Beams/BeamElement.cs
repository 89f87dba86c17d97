using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Swarmwright;

/// <summary>A load at a distance from a beam's first joint, in the beam's own axes.</summary>
internal readonly record struct LoadAlong(double At, Wrench Load);

/// <summary>
/// One Timoshenko beam with its loads. Its equations are integrated exactly from one point load to the next, which gives both
/// the forces on fixed ends and the values between the joints. Everything is in the beam's own axes. A pair of values is for
/// the two planes of bending: along Y, then along Z.
/// </summary>
internal sealed class BeamElement
{
    public readonly BeamAxes Axes;
    private readonly BeamModel model;

    // What the point loads add at the far end, whatever the section, and the sums of their sizes.
    private readonly Wrench pointsAlone;
    private readonly Integrals pointIntegrals;
    private readonly double pointForces, pointMoments;

    // The strain from a unit force along each axis, and the curvature from a unit moment about it.
    private Double3 strain, curvature;
    private double loadStrain;

    // What the loads alone would do at the far end, if the near end had no force and stayed in place.
    private BeamState loadsAlone;

    /// <param name="points">In the order of their distance.</param>
    public BeamElement(BeamModel model, in Beam beam, in BeamAxes axes, LoadAlong[] points)
    {
        (this.model, From, To, Axes, Points) = (model, beam.From, beam.To, axes, points);
        Length = model.LengthOf(beam);
        foreach (ref readonly var point in points.AsSpan())
        {
            var jump = default(Wrench) - point.Load;
            pointsAlone += jump.After(Length - point.At, default);
            pointIntegrals += Integrals.Of(jump, Length - point.At, default);
            (pointForces, pointMoments) = (pointForces + jump.Force.Length, pointMoments + jump.Moment.Length);
        }
    }

    public int From { get; }

    public int To { get; }

    public double Length { get; }

    public LoadAlong[] Points { get; }

    public SectionProperties Properties { get; private set; } = null!;

    /// <summary>Weight and wind, per meter.</summary>
    public Double3 Load { get; private set; }

    /// <summary>EA / L.</summary>
    public double AxialStiffness { get; private set; }

    /// <summary>GJ / L.</summary>
    public double TorsionStiffness { get; private set; }

    /// <summary>EI / L.</summary>
    public Vector128<double> BendingStiffness { get; private set; }

    /// <summary>φ = 12 EI / (G As L²): how much shear adds to the sway of a beam whose ends cannot turn.</summary>
    public Vector128<double> ShearRatio { get; private set; }

    /// <summary>12 EI / (L³ (1 + φ)): the force for a unit of that sway.</summary>
    public Vector128<double> SwayStiffness { get; private set; }

    /// <summary>At the first joint, from the last solution.</summary>
    public BeamState Start { get; private set; }

    /// <summary>Of the second joint.</summary>
    public Displacement End { get; private set; }

    public void SetSection(SectionProperties properties)
    {
        if (ReferenceEquals(properties, Properties))
        {
            return;
        }

        Properties = properties;
        var (areas, inertias, e, g) = (properties.Areas, properties.Inertias, model.Modulus, model.ShearModulus);
        strain = new(properties.PerArea / e, 1 / (g * areas.Y), 1 / (g * areas.Z));
        curvature = Times(properties.PerInertia, new(1 / g, 1 / e, 1 / e));
        var perLength = 1 / Length;
        (AxialStiffness, TorsionStiffness) = (e * areas.X * perLength, g * inertias.X * perLength);
        BendingStiffness = Vector128.Create(inertias.Z, inertias.Y) * (e * perLength);
        ShearRatio = BendingStiffness * Vector128.Create(strain.Y, strain.Z) * (12 * perLength);
        SwayStiffness = BendingStiffness * (12 * perLength * perLength) / (Vector128<double>.One + ShearRatio);
        Load = UniformLoad(properties.Section);
        loadStrain = Times(strain, Load).Length;
        loadsAlone = new(
            pointsAlone + default(Wrench).After(Length, Load), Strained(pointIntegrals + Integrals.Of(default, Length, Load)));
    }

    /// <summary>The forces inside both ends, under the beam's loads, when the ends are displaced so.</summary>
    public (Wrench Start, Wrench End) EndForces(in Displacement start, in Displacement end)
    {
        var forces = UnloadedForces(start, end - loadsAlone.Displacement);
        return (forces, forces.After(Length, default) + loadsAlone.Forces);
    }

    /// <summary>The forces inside the first end that displacing the ends gives by itself.</summary>
    public Wrench UnloadedForces(in Displacement start, in Displacement end)
    {
        var (move, turn) = (end.Move - start.Move, end.Turn - start.Turn);
        var sway = move + Wrench.Turned(start.Turn + end.Turn) * (Length / 2);
        var force = new Double3(AxialStiffness * move.X, SwayStiffness[0] * sway.Y, SwayStiffness[1] * sway.Z);
        var middle = new Double3(TorsionStiffness * turn.X, BendingStiffness[1] * turn.Y, BendingStiffness[0] * turn.Z);
        return new(force, middle + Wrench.Turned(force) * (Length / 2));
    }

    /// <summary>Takes the solution from the joints' displacements, which are in the frame's axes.</summary>
    public void Displace(in Displacement from, in Displacement to)
    {
        var start = Axes.ToLocal(from);
        End = Axes.ToLocal(to);
        Start = new(UnloadedForces(start, End - loadsAlone.Displacement), start);
    }

    public BeamState StateAt(double distance)
    {
        var (state, reached) = (Start, 0.0);
        foreach (ref readonly var point in Points.AsSpan())
        {
            if (point.At > distance)
            {
                break;
            }

            state = Advance(state, point.At - reached);
            (state, reached) = (state with { Forces = state.Forces - point.Load }, point.At);
        }

        return Advance(state, distance - reached);
    }

    /// <summary>The state further along, where no point load lies between.</summary>
    public BeamState Advance(in BeamState state, double distance) => Advance(state, distance, Load);

    /// <param name="load">A uniform load in place of the beam's own.</param>
    public BeamState Advance(in BeamState state, double distance, in Double3 load)
    {
        var (move, turn) = state.Displacement;
        var strained = Strained(Integrals.Of(state.Forces, distance, load));
        return new(
            state.Forces.After(distance, load), new(move - Wrench.Turned(turn) * distance + strained.Move, turn + strained.Turn));
    }

    /// <summary>A bound on how far the movement of any point is from the straight line between those of the ends.</summary>
    public double MostBulge()
    {
        var end = Start.Forces.After(Length, default) + loadsAlone.Forces;
        var bent = MostCurvature(Start.Forces, end, Length)
            + (pointForces * Length / 4 + pointMoments) * (curvature.Y + curvature.Z);
        return bent * Length * Length / 8 + pointForces * Length / 4 * (strain.X + strain.Y + strain.Z);
    }

    /// <summary>A bound on the second derivative of the movement, over a stretch with no point load.</summary>
    public double MostCurvature(in Wrench start, in Wrench end, double distance)
    {
        var sag = distance * distance / 8;
        var aboutY = Math.Max(Math.Abs(start.Moment.Y), Math.Abs(end.Moment.Y)) + Math.Abs(Load.Z) * sag;
        var aboutZ = Math.Max(Math.Abs(start.Moment.Z), Math.Abs(end.Moment.Z)) + Math.Abs(Load.Y) * sag;
        return aboutY * curvature.Y + aboutZ * curvature.Z + loadStrain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Double3 Times(in Double3 a, in Double3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    /// <summary>The displacement at the end of a stretch whose start stays in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Displacement Strained(in Integrals sums) =>
        new(Times(strain, sums.Force) - Wrench.Turned(Times(curvature, sums.MomentTwice)), Times(curvature, sums.Moment));

    private Double3 UniformLoad(in Section section)
    {
        var load = Axes.ToLocal(new Double3(0, -model.UnitWeight * section.Area, 0));
        foreach (var wind in model.Winds)
        {
            var pressure = Axes.ToLocal(wind);
            var (_, y, z) = pressure.Unit;
            load += pressure * (section.Shape == SectionShape.Round
                ? section.Width * Math.Sqrt(y * y + z * z)
                : section.Width * Math.Abs(z) + section.Depth * Math.Abs(y));
        }

        return load;
    }

    /// <summary>Over a stretch: the force integrated once, and the moment once and twice.</summary>
    private readonly record struct Integrals(Double3 Force, Double3 Moment, Double3 MomentTwice)
    {
        public static Integrals operator +(in Integrals a, in Integrals b) =>
            new(a.Force + b.Force, a.Moment + b.Moment, a.MomentTwice + b.MomentTwice);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Integrals Of(in Wrench start, double h, in Double3 load) => new(
            (start.Force - load * (h / 2)) * h,
            start.Moment * h - Wrench.Turned(start.Force - load * (h * (1.0 / 3))) * (h * h / 2),
            start.Moment * (h * h / 2) - Wrench.Turned(start.Force - load * (h / 4)) * (h * h * h * (1.0 / 6)));
    }
}
