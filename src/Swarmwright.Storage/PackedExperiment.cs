using System.Security.Cryptography;

namespace Swarmwright.Storage;

/// <summary>
/// An experiment with the bytes of its meshes and weather, so that it needs no other file. They go by their bare file names.
/// </summary>
internal sealed class PackedExperiment(string text, IReadOnlyDictionary<string, byte[]> files, MeshImporter importMesh)
{
    /// <summary>SQLite's limit on a row is 10⁹ bytes, and the row has a checksum too.</summary>
    public const int MaxFileBytes = 999_999_000;

    private const string Place = "the run's experiment";

    public string Text => Source.Text;

    public IReadOnlyDictionary<string, byte[]> Files { get; } = files;

    /// <summary>
    /// Always parsed from <see cref="Text"/> and <see cref="Files"/>, so new and resumed runs get the same values.
    /// </summary>
    public Experiment Experiment => field ??= Source.ReadExperiment();

    /// <summary>A mesh that it does not hold is looked for on disk, since only an override can have named it.</summary>
    public Source Source { get; } = Source.Of(
        Place,
        text,
        name => importMesh(files.GetValueOrDefault(name) ?? Source.ReadMeshBytes(name), name),
        name => files.GetValueOrDefault(name) ?? Source.ReadMeshBytes(name)) with
    { Name = "run" };

    /// <param name="readFile">Gives the bytes of a mesh that the experiment names.</param>
    public static PackedExperiment Of(Experiment experiment, Func<string, byte[]> readFile, MeshImporter importMesh)
    {
        var files = new Dictionary<string, byte[]>();
        var renamed = experiment.WithFileNames(path =>
        {
            var (name, bytes) = (Path.GetFileName(path.Replace('\\', '/')), readFile(path));
            if (bytes.Length > MaxFileBytes)
            {
                throw new InputException(path, $"a store cannot keep a mesh file of more than {Wording.Count(MaxFileBytes)} "
                    + $"bytes, and this has {Wording.Count(bytes.Length)}; save it as binary PLY, or with fewer triangles");
            }

            while (!files.TryAdd(name, bytes) && !files[name].AsSpan().SequenceEqual(bytes))
            {
                name = "other-" + name;
            }

            return name;
        });
        return new PackedExperiment(renamed.ToYaml(), files, importMesh);
    }

    public static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Whether only the number of generations differs, so a search can simply continue.</summary>
    public bool DiffersOnlyInLength(PackedExperiment other) =>
        (Experiment with { Generations = 1 }).ToYaml() == (other.Experiment with { Generations = 1 }).ToYaml()
        && Files.All(file => file.Value.AsSpan().SequenceEqual(other.Files[file.Key]));
}
