namespace Swarmwright;

/// <summary>Opens the files that a document names.</summary>
internal sealed record FileReaders(Func<string, TriangleMesh> Mesh, Func<string, Weather> Weather)
{
    /// <summary>For a text that lies in no folder.</summary>
    public static FileReaders Of(Func<string, TriangleMesh>? readMesh) => new(
        readMesh ?? (path => throw new InputException(
            path, "to read meshes, pass MeshFile.Read of the package Swarmwright.Formats as readMesh")),
        path => throw new InputException(path, "a text opens no weather file; use Load, or give the place its Weather in code"));

    /// <summary>Opens them from the folder of a document, each only once.</summary>
    public static FileReaders Beside(string path, Func<string, TriangleMesh>? readMesh) => new(
        Once(name => Of(readMesh).Mesh(InputFile.Beside(path, name))),
        Once(name => Swarmwright.Weather.Read(InputFile.Beside(path, name))));

    /// <summary>Reads each name once, however often and on whichever threads it is asked for.</summary>
    public static Func<string, T> Once<T>(Func<string, T> read) where T : class
    {
        var known = new Dictionary<string, T>();
        return name =>
        {
            lock (known)
            {
                return known.GetValueOrDefault(name) ?? (known[name] = read(name));
            }
        };
    }
}
