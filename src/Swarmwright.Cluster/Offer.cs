using System.Security.Cryptography;

namespace Swarmwright.Cluster;

/// <summary>An experiment with the bytes of its meshes, as a coordinator holds it out to workers.</summary>
internal sealed class Offer(string experiment, IReadOnlyDictionary<string, byte[]> files)
{
    public IReadOnlyDictionary<string, byte[]> Files => files;

    public Briefing Briefing { get; } = new(
        experiment,
        [.. files.Select(file => new BriefingFile(file.Key, file.Value.Length, HashOf(file.Value)))]);

    private static string HashOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));
}
