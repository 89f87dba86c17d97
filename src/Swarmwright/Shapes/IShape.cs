namespace Swarmwright;

/// <summary>
/// A solid or a sheet in a scene. Queries are thread-safe, allocate nothing and give the same bits on every CPU.
/// </summary>
internal interface IShape
{
    Bounds Bounds { get; }

    /// <summary>Triangles to draw it with; null for the endless ground.</summary>
    TriangleMesh? Mesh { get; }

    bool Contains(Vector3 point);

    /// <summary>Where parts of a mesh overlap, the nearest point of one part may lie inside another.</summary>
    SurfacePoint Nearest(Vector3 point);

    /// <summary>Finds the first crossing of the surface, from either side. A segment that only touches it counts.</summary>
    bool Cast(Vector3 from, Vector3 to, out SurfaceHit hit);
}

/// <param name="Normal">Of unit length, pointing out of the solid, or to the front of a sheet.</param>
internal readonly record struct SurfacePoint(Vector3 Position, Vector3 Normal);

/// <param name="Share">How far along the segment, from 0 to 1.</param>
/// <param name="Normal">Of unit length, on the side that the segment comes from.</param>
internal readonly record struct SurfaceHit(float Share, Vector3 Normal);
