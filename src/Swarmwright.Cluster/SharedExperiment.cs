using System.Security.Cryptography;

namespace Swarmwright.Cluster;

/// <summary>An experiment with the bytes of its meshes, as a coordinator sends it to workers.</summary>
internal sealed class SharedExperiment(string experiment, IReadOnlyDictionary<string, byte[]> files)
{
    public IReadOnlyDictionary<string, byte[]> Files => files;

    public Manifest Manifest { get; } = new(
        experiment,
        [.. files.Select(file => new ManifestFile(file.Key, file.Value.Length, HashOf(file.Value)))]);

    private static string HashOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));
}
