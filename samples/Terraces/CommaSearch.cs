using Swarmwright;

namespace Terraces;

internal sealed class CommaSearch(int population, IGenome genome) : ISearch
{
    private Design? parent;

    public IReadOnlyList<Proposal> Ask(RandomStream random) =>
    [
        .. Enumerable.Range(0, population).Select(_ => parent is null
            ? new Proposal(genome.Random(random), "random")
            : new Proposal(genome.Mutate(parent.Scene, random), "mutation", parent.Id)),
    ];

    public void Tell(IReadOnlyList<Design> generation) =>
        parent = generation.Where(design => !design.Score.IsRunaway).MaxBy(design => design.Score.Fitness);
}
