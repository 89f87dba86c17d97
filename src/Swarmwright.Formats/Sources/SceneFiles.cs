using Swarmwright.Formats;

namespace Swarmwright;

/// <summary>Opens scenes wherever they are kept.</summary>
public static class SceneFiles
{
    /// <summary>
    /// Opens a scene file, a GLB, PNG, 3MF or 3DM that was saved from a structure, or a built-in example, with its meshes. The
    /// scene of an export has its seed, and so grows the same structure again.
    /// </summary>
    /// <exception cref="InputException">The file or a mesh is missing or damaged, or it holds no valid scene.</exception>
    public static Scene Open(string path) => Source.Open(path).ReadScene();
}
