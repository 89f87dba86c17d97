using System.Reflection;

namespace Swarmwright.Cluster;

/// <summary>All that a worker can ask of a coordinator. A ticket is good only with the process that gave it.</summary>
[Alias("dispatcher")]
internal interface IDispatcher : IGrainWithIntegerKey
{
    /// <summary>This call and its answer must keep their form, so that any two releases can tell that they differ.</summary>
    [Alias("join")]
    Task<JoinReply> Join(string engine, string name, int threads);

    /// <returns>Null for an unknown ticket.</returns>
    [Alias("describe")]
    Task<Manifest?> Describe(Guid ticket);

    /// <returns>The next piece of a mesh file; null for an unknown ticket.</returns>
    [Alias("read")]
    Task<byte[]?> Read(Guid ticket, string file, int offset);

    /// <summary>Hands in scores and leases the next batch, in one round trip.</summary>
    /// <returns>Nothing if no work came up for a while; null for an unknown ticket, and once the run has ended.</returns>
    [Alias("exchange")]
    Task<Job[]?> Exchange(Guid ticket, JobScore[] scores, int wanted);
}

/// <param name="Engine">The coordinator's version.</param>
/// <param name="Ticket">Null if the worker's version is another.</param>
[GenerateSerializer, Immutable, Alias("admission")]
internal sealed record JoinReply(string Engine, Guid? Ticket)
{
    /// <summary>The release and, if it was built in a checkout, the commit.</summary>
    public static string ThisEngine =>
        typeof(Simulation).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}

/// <param name="Experiment">As YAML, with the points of its curve.</param>
[GenerateSerializer, Immutable, Alias("briefing")]
internal sealed record Manifest(string Experiment, ManifestFile[] Files);

[GenerateSerializer, Immutable, Alias("file")]
internal sealed record ManifestFile(string Name, int Length, string Sha256);

/// <param name="Scene">As YAML, which gives every number back to the bit.</param>
[GenerateSerializer, Immutable, Alias("job")]
internal sealed record Job(int Id, string Scene);

[GenerateSerializer, Immutable, Alias("score")]
internal sealed record JobScore(
    int Id, double Fitness, string Hash, KeyValuePair<string, double>[] Terms, bool IsRunaway, int? StoppedAfter,
    string? RunawayReason = null)
{
    public static JobScore Of(int id, Score score) =>
        new(id, score.Fitness, score.Hash, [.. score.Terms], score.IsRunaway, score.StoppedAfter, score.RunawayReason);

    public Score ToScore() => new(Fitness, Hash, new OrderedDictionary<string, double>(Terms))
    {
        IsRunaway = IsRunaway,
        RunawayReason = RunawayReason,
        StoppedAfter = StoppedAfter,
    };
}
