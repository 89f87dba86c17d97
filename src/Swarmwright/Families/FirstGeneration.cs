namespace Swarmwright;

/// <summary>Makes the first generation of a family, from random genomes or from a scene.</summary>
internal static class FirstGeneration
{
    /// <summary>The most <see cref="TrialGrowth.Work"/> for a random genome. It is low, so that a generation is quick.</summary>
    public const long Work = 30_000_000;

    private const int DrawsPerRound = 16;

    private static readonly Lazy<IGenome> Architecture = new(() => new Experiment().CreateGenome());

    /// <summary>A tower, a hall with a passage, a globe, a block with a court and one with a corner scooped out.</summary>
    private static readonly Lazy<IGenome[]> BuildingShapes = new(() =>
    [
        Filling(new() { Box = new(7, 19, 7) }),
        Filling(new() { Box = new(17, 9, 8) }, new SiteShape { Sphere = 6 }),
        Filling(new() { Sphere = 6.5 }),
        Filling(new() { Box = new(14, 6, 14) }, new SiteShape { Box = new(6, 20, 6) }),
        Filling(new() { Box = new(10, 12, 10) }, new SiteShape { Sphere = 7.5, At = new(4, 12, 4) }),
    ]);

    /// <param name="start">
    /// "plants" for the genome of thesis 4.1, "sculptures" for that of thesis 5.1, or "buildings" for swarms that fill a shape.
    /// </param>
    public static List<BredDesign> Random(
        string start, int tiles, RandomStream random, CancellationToken cancellation, Action<BredDesign>? found = null)
    {
        var first = random.Below(1000);
        Func<int, RandomStream, Scene?> draw = start switch
        {
            "plants" => (turn, own) =>
                PlantPresets.Draw(turn, own) is var scene && GrowthEstimate.Of(scene).Branches is > 120 and < 900 ? scene : null,
            "buildings" => (turn, own) => BuildingShapes.Value[turn % BuildingShapes.Value.Length].Random(own),
            "sculptures" => (turn, own) => PlantPresets.Paint(KeptInTheAir(Architecture.Value.Random(own)), turn, own),
            _ => throw new InputException("start", "expected plants, buildings, towers, sculptures, or scene with a scene"),
        };

        // What flocks pay to see elements is not counted as work.
        var work = start == "sculptures" ? Work / 60 : Work;
        return GenerationFiller.Fill(tiles, [], distinct: 1.5, Propose, random, found, cancellation);

        BredDesign? Propose(int place, RandomStream own, double leniency) => Enumerable.Range(0, DrawsPerRound)
            .Select(_ => draw(first + place, own)).OfType<Scene>().Select(scene => new TrialGrowth(scene, work, cancellation))
            .Where(trial => !trial.IsRunaway && trial.Parts >= 300 - 250 * leniency)
            .Where(trial => trial.Appearance.Spread >= 20 * (1 - leniency))
            .Where(trial => trial.Appearance.Stoutness >= 0.009 * (1 - leniency))
            .Select(trial => new BredDesign(trial, "random")).FirstOrDefault();
    }

    /// <summary>A design that shows what a random start is like: a tree, a tower, loops.</summary>
    public static Scene SampleOf(string start, CancellationToken cancellation) =>
        Random(start, start == "plants" ? 1 : 4, new RandomStream(1), cancellation)[^1].Trial.Scene;

    /// <summary>The scene itself, and its mutants.</summary>
    /// <exception cref="InputException">It is of a kind that cannot be bred.</exception>
    public static List<BredDesign> Of(
        Scene scene, BreedingSettings settings, RandomStream random, CancellationToken cancellation,
        Action<BredDesign>? found = null)
    {
        var trial = scene.Garden is null ? new TrialGrowth(scene, TrialGrowth.MostWork, cancellation) : null;
        if (WhyNotBreedable(trial) is { } cause)
        {
            throw new InputException("This scene cannot be bred", cause);
        }

        var designs = new NextGeneration(settings, cancellation).Of([new RatedParent(0, scene, 1, trial)], random, found);
        return [designs[0] with { Origin = "original" }, .. designs.Skip(1)];
    }

    /// <param name="trial">Null for a garden.</param>
    private static string? WhyNotBreedable(TrialGrowth? trial) =>
        trial switch
        {
            null => "it is a garden of many genomes. Breed the scene of one plant.",
            { IsRunaway: true, StepsWithRoom: 0 } or { IsRunaway: true, Parts: 0 } =>
                $"it outgrows a tile before it has built anything. "
                + $"A tile holds {Wording.Count(GrowthLimit.Tile.Agents, "agent")}.",
            { Parts: 0 } => "it builds nothing to choose by. Give an agent a trace, or a rule that builds.",
            _ => null,
        };

    /// <summary>
    /// As the thesis draws them, most flocks explode, die out or build a heap on the ground. These circle a center
    /// in the air, build slender elements, and seldom spawn or die.
    /// </summary>
    private static Scene KeptInTheAir(Scene scene) => scene with
    {
        Start = [.. scene.Start.Select(group => group with { Count = 3, Velocity = new(0, 3, 0), RandomSpeed = 8 })],
        Agents =
        [
            .. scene.Agents.Select(type => type with
            {
                Center = new Vector3(0, 9, 0),
                Centering = Similarity.Tidy(0.7 + type.Centering, 3),
                MaxSpeed = Similarity.Tidy(4 + type.MaxSpeed / 2, 3),
                MaxAcceleration = Similarity.Tidy(5 + type.MaxAcceleration / 3, 3),
                Rules = [.. type.Rules.Select(SpawningSeldom)],
                RodSize = new Vector3(0.1f, 0.1f, 2.2f),
                BodySize = new Vector3(0.4f),
                LayerSize = new Vector3(1.1f, 0.05f, 1.1f),
            }),
        ],
    };

    private static Rule SpawningSeldom(Rule rule) =>
        rule.Do.Any(action => action is SpawnAction or DieAction or BecomeAction)
            ? rule with { When = [.. rule.When.Where(other => other is not ChanceCondition), new ChanceCondition(0.01)] }
            : rule;

    private static IGenome Filling(Target target, params SiteShape[] clear) =>
        new Experiment { Genome = GenomeKind.Filling, Target = target, KeepClear = clear }.CreateGenome();
}
