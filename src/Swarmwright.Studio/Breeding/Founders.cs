namespace Swarmwright.Studio;

/// <summary>First generations.</summary>
internal static class Founders
{
    /// <summary>What a random genome may cost, so that a generation comes at once.</summary>
    public const long Work = 30_000_000;

    private const int DrawsPerRound = 12;

    private static readonly IGenome Architecture = Genomes.Of(new Experiment());

    /// <summary>Random genomes of thesis 4.1. Their hues are spread round the color wheel, to tell the lines apart later.</summary>
    public static List<Child> Basic(int tiles, Dice dice, CancellationToken cancellation) => Random(
        tiles,
        (place, own) =>
        {
            var (scene, hue) = (Breeder.Random(own), dice.Fork(-1).Uniform() + 0.382 * place);
            var shift = own.Between(-0.12, 0.12);
            return Vigor.Of(scene).Branches > 900
                ? null
                : scene with { Agents = [.. scene.Agents.Select(type => Hues.Paint(type, hue, shift, own))] };
        },
        dice,
        cancellation);

    /// <summary>Random genomes of thesis 5.1, with event rules.</summary>
    public static List<Child> Extended(int tiles, Dice dice, CancellationToken cancellation) =>
        Random(tiles, (_, own) => Palettes.Paint(Architecture.Random(own), own), dice, cancellation);

    /// <summary>The scene itself, and its mutants.</summary>
    /// <exception cref="InputException">It is of a kind that cannot be bred.</exception>
    public static List<Child> Of(Scene scene, Wishes wishes, Dice dice, CancellationToken cancellation)
    {
        if (WhyBarren(scene, cancellation) is { } cause)
        {
            throw new InputException("This scene cannot be bred", cause);
        }

        var brood = new Offspring(wishes, cancellation).Of([new Parent(0, scene, 1)], dice);
        return [brood[0] with { Origin = "original" }, .. brood.Skip(1)];
    }

    private static string? WhyBarren(Scene scene, CancellationToken cancellation) =>
        scene.Garden is not null ? "it is a garden of many genomes. Breed the scene of one plant."
        : new Sprout(scene, Sprout.MostWork, cancellation) switch
        {
            { Simulation.Model: not SwarmGrammar } =>
                "breeding changes the flight and the rules of a swarm grammar, and this is another kind of scene.",
            { IsRunaway: true, RoomySteps: 0 } or { IsRunaway: true, Parts: 0 } =>
                $"it outgrows a tile before it has built anything. A tile holds {Wording.Count(Allowance.Tile.Agents, "agent")}.",
            { Parts: 0 } => "it builds nothing to choose by. Give an agent a trace, or a rule that builds.",
            _ => null,
        };

    private static List<Child> Random(int tiles, Func<int, Dice, Scene?> draw, Dice dice, CancellationToken cancellation)
    {
        return Brood.Fill(tiles, [], Propose, dice, cancellation);

        Child? Propose(int place, Dice own, double haste) => Enumerable.Range(0, DrawsPerRound)
            .Select(_ => draw(place, own)).OfType<Scene>().Select(scene => new Sprout(scene, Work, cancellation))
            .Where(sprout => !sprout.IsRunaway && sprout.Parts >= 300 - 250 * haste && sprout.Look.Spread >= 10 - 8 * haste)
            .Select(sprout => new Child(sprout, "random")).FirstOrDefault();
    }
}
