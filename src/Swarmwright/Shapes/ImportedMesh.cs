namespace Swarmwright;

/// <summary>Reads the bytes of a mesh file. The readers are in another project, so whoever needs one is given it.</summary>
/// <param name="name">Its extension picks the format, and errors begin with it.</param>
internal delegate ImportedMesh MeshImporter(byte[] bytes, string name);

/// <param name="Notes">What was skipped or guessed, one line for each kind, without the name of the file.</param>
internal sealed record ImportedMesh(TriangleMesh Mesh, IReadOnlyList<string> Notes)
{
    public const int MaxFileBytes = 2000 << 20;
}
