namespace Swarmwright;

public enum GenomeKind
{
    Architecture,
    Filling,
    Cubes,
    Flock,
}

/// <summary>One row for each kind of genome.</summary>
internal static class Genomes
{
    private static readonly Dictionary<GenomeKind, Func<Experiment, IGenome>> Rows = new()
    {
        [GenomeKind.Architecture] = experiment => new ArchitectureGenome(experiment),
        [GenomeKind.Filling] = experiment => new FillingGenome(experiment),
        [GenomeKind.Cubes] = CubeGenome.Of,
        [GenomeKind.Flock] = experiment => new FlockGenome(experiment),
    };

    public static IGenome Of(Experiment experiment) => Rows[experiment.Genome](experiment);
}
