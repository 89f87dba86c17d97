using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>A force and a moment. Inside a beam, they are what the part beyond a section exerts on the part before it.</summary>
internal readonly record struct Wrench(Double3 Force, Double3 Moment)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench operator +(in Wrench a, in Wrench b) => new(a.Force + b.Force, a.Moment + b.Moment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wrench operator -(in Wrench a, in Wrench b) => new(a.Force - b.Force, a.Moment - b.Moment);

    /// <summary>In a beam's own axes, the same further along it, under a uniform load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Wrench After(double distance, in Double3 load) => new(
        Force - load * distance,
        new(Moment.X, Moment.Y + (Force.Z - load.Z * (distance / 2)) * distance,
            Moment.Z - (Force.Y - load.Y * (distance / 2)) * distance));

    /// <summary>The cross product of X, a beam's own axis, with a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double3 Turned(in Double3 vector) => new(0, -vector.Z, vector.Y);
}

/// <summary>How far a joint or a section has moved, and how far it has turned, in radians about each axis.</summary>
internal readonly record struct Displacement(Double3 Move, Double3 Turn)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Displacement operator -(in Displacement a, in Displacement b) => new(a.Move - b.Move, a.Turn - b.Turn);
}

/// <summary>The forces and the displacement at one section of a beam, in the beam's own axes.</summary>
internal readonly record struct BeamState(Wrench Forces, Displacement Displacement);
