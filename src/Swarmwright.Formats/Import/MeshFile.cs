using Swarmwright.Formats;

namespace Swarmwright;

/// <summary>Reads STL, OBJ, PLY, glTF, GLB, 3MF and 3DM files. Coordinates keep the file's own axes and units.</summary>
public static class MeshFile
{
    internal const int MaxTriangles = 20_000_000;
    internal const int MaxBytes = ImportedMesh.MaxFileBytes;

    /// <exception cref="InputException">The file is missing, damaged, too large or without faces.</exception>
    public static TriangleMesh Read(string path) => Import(path).Mesh;

    internal static ImportedMesh Import(string path)
    {
        // A file of the wrong kind is refused unread.
        if (File.Exists(path))
        {
            _ = ReaderFor(path);
        }

        return Import(InputFile.Read(path, MaxBytes, "mesh"), path, Path.GetDirectoryName(Path.GetFullPath(path)));
    }

    /// <summary>A <see cref="MeshImporter"/>: it opens no file.</summary>
    internal static ImportedMesh Import(byte[] bytes, string name) => Import(bytes, name, folder: null);

    /// <param name="name">Its extension picks the format, and errors begin with it.</param>
    /// <param name="folder">Where the buffers of a glTF may lie. Without it, no file is opened.</param>
    internal static ImportedMesh Import(byte[] bytes, string name, string? folder)
    {
        var (read, input) = (ReaderFor(name), new MeshInput(bytes, name, folder));
        if (bytes.Length == 0 || bytes.AsSpan().StartsWith("version https://git-lfs"u8))
        {
            throw input.Error(bytes.Length == 0
                ? "the file is empty"
                : "this is a Git LFS pointer; get the mesh with `git lfs pull`");
        }

        var mesh = read(input).ToMesh();
        return new(mesh, [.. input.Notes, .. mesh.Mended.Notes]);
    }

    private static Func<MeshInput, MeshBuilder> ReaderFor(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".STL" => StlReader.Read,
        ".OBJ" => ObjReader.Read,
        ".PLY" => PlyReader.Read,
        ".GLTF" or ".GLB" => GltfReader.Read,
        ".3MF" => ThreeMfReader.Read,
        ".3DM" => RhinoReader.Read,
        _ => throw new InputException(name, "the name of a mesh file must end in .stl, .obj, .ply, .gltf, .glb, .3mf or .3dm"),
    };
}
