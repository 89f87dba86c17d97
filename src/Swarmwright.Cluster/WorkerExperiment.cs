namespace Swarmwright.Cluster;

/// <summary>An experiment as a worker has it. Names are looked up among the files that were sent, never on the disk.</summary>
internal sealed class WorkerExperiment
{
    private const string Place = "the coordinator's experiment";

    private readonly Source source;
    private readonly Evaluator evaluator;

    /// <exception cref="InputException">It is not valid, or names a file that did not come with it.</exception>
    public WorkerExperiment(string experiment, IReadOnlyDictionary<string, byte[]> files, MeshImporter importMesh)
    {
        source = Source.Of(Place, experiment, name => importMesh(Sent(name), name), Sent);
        evaluator = new Evolution(source.ReadExperiment()).Evaluator;

        byte[] Sent(string name) =>
            files.GetValueOrDefault(name) ?? throw new InputException(Wording.Quote(name), "the coordinator sent no such file");
    }

    public JobScore Score(Job job, CancellationToken cancellation) =>
        JobScore.Of(job.Id, evaluator.Score(SceneDocument.Kind.Read(job.Scene, "design", source.Files, []), cancellation));
}
