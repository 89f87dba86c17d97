namespace Swarmwright;

/// <summary>
/// Proposes designs from a <see cref="CmaDistribution"/> that starts at one design, and teaches it how they did. Its draws follow
/// from the seed and the generation of its start, so it can make them again when it is told. It therefore learns from the exact
/// samples, however a genome rounds them, and a resumed run reads no scene of theirs.
/// </summary>
internal sealed class CmaEmitter
{
    public const string Origin = "sample";

    /// <summary>With fewer, the better half is one sample, and no shape can be learned.</summary>
    public const int FewestSamples = 4;

    private readonly INumericGenome genome;
    private readonly CmaDistribution distribution;
    private readonly RandomStream random;
    private int rounds;

    /// <param name="start">It must have numbers.</param>
    /// <param name="random">Of this emitter alone, from <see cref="StreamOf"/>.</param>
    public CmaEmitter(INumericGenome genome, Design start, double step, int samples, RandomStream random)
    {
        (this.genome, this.random, Samples) = (genome, random, samples);
        distribution = new CmaDistribution(genome.NumbersOf(start.Scene), step, samples);
    }

    public int Samples { get; }

    public bool IsSpent => distribution.IsSpent;

    /// <summary>A run forks its seed by the generations, from 1 up, which leaves the negative numbers to emitters.</summary>
    /// <param name="generation">The one after which the emitter starts.</param>
    /// <param name="slot">Tells apart the emitters that start together.</param>
    public static RandomStream StreamOf(Experiment experiment, int generation, int slot) =>
        new RandomStream((ulong)experiment.Seed!.Value).Fork(-generation).Fork(slot);

    /// <param name="carrier">Gives the samples all that is not a number.</param>
    public IEnumerable<Proposal> Ask(Design carrier) => Enumerable.Range(0, Samples)
        .Select(index => new Proposal(genome.With(carrier.Scene, distribution.NumbersOf(Draw(index))), Origin, carrier.Id));

    /// <param name="merits">Of its samples, in the order in which it proposed them. Higher is better.</param>
    public void Tell(IEnumerable<(double, double)> merits)
    {
        distribution.Learn([.. merits.Index().OrderByDescending(sample => sample.Item).Select(sample => Draw(sample.Index))]);
        rounds++;
    }

    private double[] Draw(int index) => distribution.Draw(random.Fork(rounds).Fork(index));
}
