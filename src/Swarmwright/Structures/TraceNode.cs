namespace Swarmwright;

/// <summary>A point of a trace. The piece of trace that it ends runs from its parent to it, and has this node's type.</summary>
/// <param name="Parent">
/// The index of an earlier node, or -1 where a trace starts. Several nodes with one parent are a fork.
/// </param>
/// <param name="Radius">0 at a tip where the energy ran out.</param>
/// <param name="Type">The maker's index in <see cref="Structure.Types"/>.</param>
/// <param name="Agent">The maker's id.</param>
/// <param name="Step">The step that built it, counted from 1.</param>
public readonly record struct TraceNode(int Parent, Vector3 Position, float Radius, int Type, int Agent, int Step);
