namespace Swarmwright;

/// <summary>A mesh, and the path under which a scene file names it.</summary>
public sealed record MeshSource(string Path, TriangleMesh Triangles);
