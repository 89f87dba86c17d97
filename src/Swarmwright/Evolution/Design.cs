namespace Swarmwright;

/// <summary>A scene that a run has tried, and how it did.</summary>
public sealed class Design
{
    private readonly Lazy<Scene> scene;

    /// <param name="scene">Lazy, because a resumed run passes many stored designs and breeds from few.</param>
    internal Design(int id, int generation, string origin, IReadOnlyList<int> parents, Lazy<Scene> scene, Score score) =>
        (Id, Generation, Origin, Parents, this.scene, Score) = (id, generation, origin, parents, scene, score);

    /// <summary>Counted from 1 through its run.</summary>
    public int Id { get; }

    /// <summary>Counted from 1.</summary>
    public int Generation { get; }

    /// <summary>How it came about, such as "random", "mutation", "crossover" or "elite".</summary>
    public string Origin { get; }

    /// <summary>Ids of designs of the same run.</summary>
    public IReadOnlyList<int> Parents { get; }

    /// <summary>The genome. It grows the structure with the score's hash.</summary>
    public Scene Scene => scene.Value;

    public Score Score { get; }

    /// <summary>
    /// The fittest of those that meet the requirements first, then the nearest to them, and runaways last. Of equals the older is
    /// first. Listings use <see cref="Evolution.Rank"/>.
    /// </summary>
    internal static IOrderedEnumerable<Design> ByFitness(IEnumerable<Design> designs) =>
        designs.OrderByDescending(design => design.Score.Merit).ThenBy(design => design.Id);
}
