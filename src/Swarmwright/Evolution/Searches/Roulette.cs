namespace Swarmwright;

/// <summary>Picks parents, each with a chance in proportion to its share of the wheel.</summary>
internal sealed class Roulette
{
    private readonly (Design Design, double Share)[] slots;

    private Roulette(IEnumerable<(Design, double)> slots) => this.slots = [.. slots];

    public int Count => slots.Length;

    /// <summary>The designs with a share, in the order in which they were given.</summary>
    public Design this[int index] => slots[index].Design;

    /// <summary>
    /// A design's share is its fitness, and none if that is 0 or less. Where the experiment
    /// <see cref="Experiment.SelectsByRank"/>, it is the number of designs that are no better. A runaway has no share either way.
    /// </summary>
    public static Roulette Of(IEnumerable<Design> designs, Experiment experiment)
    {
        Design[] scored = [.. designs.Where(design => !design.Score.IsRunaway)];
        return new Roulette(
            from design in scored
            let share = experiment.SelectsByRank ? scored.Count(other => !other.Score.Beats(design.Score)) : design.Score.Fitness
            where share > 0
            select (design, share));
    }

    public Roulette Without(Design design) => new(slots.Where(slot => slot.Design != design));

    public Design Pick(RandomStream random)
    {
        var left = random.Uniform() * slots.Aggregate(0.0, (sum, slot) => sum + slot.Share);
        return Array.Find(slots, slot => (left -= slot.Share) < 0).Design ?? slots[^1].Design;
    }
}
