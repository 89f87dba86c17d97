namespace Swarmwright.Studio;

/// <param name="Seed">What to plant. Null: random genomes, each another.</param>
/// <param name="Count">More than 1 is a bed.</param>
/// <param name="At">x and z on the ground. Null: wherever there is room.</param>
internal sealed record Planting(Draft? Seed = null, int Count = 1, float[]? At = null);

/// <summary>A scene made ready for a garden.</summary>
/// <param name="Lift">How far above the ground it starts, because it grows downward.</param>
internal sealed record PreparedPlant(Variety Variety, double Size, float Lift, bool LostItsSite);

/// <summary>
/// Turns any scene into a plant of the garden's usual size, finds it a place, and turns plants back into scenes.
/// </summary>
internal static class Plantings
{
    public const int LargestBed = 100;

    private const float UsualSize = 42, Spacing = 36;
    private const int LongestName = 40;

    /// <summary>Grows each alone first, to learn its size. That may take a moment, and needs no garden.</summary>
    public static List<PreparedPlant> Prepare(Planting planting, Uploads uploads, CancellationToken cancellation)
    {
        if (planting.Count is < 1 or > LargestBed || planting.At is { Length: not 2 })
        {
            throw new InputException("planting", $"a bed has 1 to {LargestBed} plants, and a place has an x and a z");
        }

        var dice = new RandomStream((ulong)Random.Shared.NextInt64());
        return planting.Seed is { } seed
            ? [.. Enumerable.Repeat(Prepare(seed.Name, uploads.SourceOf(seed.Scene).ReadScene(), cancellation), planting.Count)]
            : [.. Enumerable.Range(0, planting.Count).Select(_ => Prepare(MadeUpName(dice), Breeder.Random(dice), cancellation))];
    }

    public static void Plant(Gardener gardener, List<PreparedPlant> plants, float[]? at)
    {
        var (varieties, chores) = (gardener.Model.Garden.Varieties.ToList(), new List<Chore>());
        var places = (at is null ? FreePlaces(gardener, Vector3.Zero) : Spiral(gardener, new Vector3(at[0], 0, at[1])))
            .Take(plants.Count);
        foreach (var (plant, place) in plants.Zip(places))
        {
            // A variety that the garden already has is used again, and another of the same name gets a number.
            var (variety, genes) = (plant.Variety, GenesOf(plant.Variety));
            for (var number = 2; varieties.Exists(known => known.Name == variety.Name && GenesOf(known) != genes); number++)
            {
                variety = variety with { Name = $"{plant.Variety.Name}-{Wording.Number(number)}" };
            }

            varieties.Add(variety);
            chores.Add(new Chore.Sow(variety.Name, place + new Vector3(0, plant.Lift, 0), plant.Size));
        }

        gardener.Do(chores, varieties);

        static string GenesOf(Variety variety) => variety.ToScene().ToYaml();
    }

    /// <summary>Places on the ground with no plant near, the nearest first.</summary>
    public static IEnumerable<Vector3> FreePlaces(Gardener gardener, Vector3 around) => Spiral(gardener, around)
        .Where(place =>
            gardener.Model.PlantRegistry.Plants.All(
                plant => Vector3.Distance(plant.At with { Y = place.Y }, place) > 0.8f * Spacing));

    /// <summary>The genome alone, on the garden's ground, as a scene for every command and page.</summary>
    public static Scene SceneOf(Plant plant) => plant.Genome with
    {
        Seed = 1,
        Site = [.. plant.Genome.Site.Where(shape => shape.Ground is not null)
            .Select(shape => shape with { Ground = Math.Min((shape.Ground!.Value - plant.At.Y) / plant.Size, 0) })],
        Frame = plant.Genome.Frame is { } frame
            ? frame with { Supports = [], Loads = [.. frame.Loads.Where(load => load.At is null)] }
            : null,
    };

    public static (Seed Seed, string Scene) SeedOf(Plant plant, string garden) => (
        new Seed(OpeningPacket.Digest((plant.Genome with { Site = [] }).ToYaml()), plant.Name, plant.Origin, garden),
        SceneOf(plant).ToYaml());

    /// <summary>Easier to tell apart in a list than numbers.</summary>
    private static string MadeUpName(RandomStream dice) =>
        dice.Pick(["al", "bel", "cor", "dru", "fen", "gal", "hel", "ir", "lun", "mar", "ner", "or", "pal", "ros", "sil", "ver"])
        + dice.Pick(["an", "ast", "ed", "ell", "id", "im", "ol", "on", "ud", "ul"]) + dice.Pick(["a", "ia", "is", "um", "us"]);

    /// <summary>The pattern of a sunflower's seeds: even, and with no rows.</summary>
    private static IEnumerable<Vector3> Spiral(Gardener gardener, Vector3 around)
    {
        var ground = (float)(gardener.Model.World.Scene.Site.Max(shape => shape.Ground) ?? 0);
        for (var index = 0; ; index++)
        {
            var (reach, (sin, cos)) = (index == 0 ? 0 : 0.6f * Spacing * MathF.Sqrt(index + 1), MathF.SinCos(index * 2.3999632f));
            yield return new Vector3(MathF.Round(around.X + reach * cos, 1), ground, MathF.Round(around.Z + reach * sin, 1));
        }
    }

    /// <summary>A survey origin may be anywhere on the site, or at sea level. A plant must stand where it is planted.</summary>
    private static Scene AroundItsRoots(Scene scene)
    {
        var starts = scene.FirstAgents.Aggregate(Bounds.Empty, (box, group) => box.Include(group.At));
        var foot = starts.Center with { Y = (float)(scene.Site.Max(shape => shape.Ground) ?? starts.Min.Y) };
        return Similarity.Moved(scene, -foot) with
        {
            Site = [.. scene.Site.Select(shape => shape with { Ground = shape.Ground - foot.Y })],
        };
    }

    /// <summary>The export of one plant holds its whole garden. A bred genome is found only by growing that again.</summary>
    private static Plant FindOnlyPlant(string name, Scene garden, int number, CancellationToken cancellation)
    {
        var simulation = new Simulation(GrowthLimit.Bounded(garden) with { Seed = garden.Seed ?? 1 }, GrowthLimit.Full.Threads);
        GrowthLimit.Full.Run(simulation, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return ((GardenModel)simulation.Model).PlantRegistry.Plants.ElementAtOrDefault(number - 1)
            ?? throw new InputException(name, $"its garden has no plant {Wording.Number(number)}");
    }

    private static PreparedPlant Prepare(string name, Scene scene, CancellationToken cancellation)
    {
        if (scene.Garden?.Only is { } only)
        {
            var plant = FindOnlyPlant(name, scene, only, cancellation);
            (name, scene) = (plant.Name, SceneOf(plant));
        }

        if (scene.Cubes is not null)
        {
            throw new InputException(name, "cube builders have a walled world of their own, and cannot be planted");
        }

        scene = Garden.Refuse(scene).Coordinates.HasOrigin ? AroundItsRoots(scene) : scene;
        var ground = scene.WithoutAnalyses() with { Site = [.. scene.Site.Where(shape => shape.Ground is not null)] };
        var types = TypeTransfer.TypesOf(scene, onto: ground with { Site = [], Place = null });
        var alone = ground with { Seed = scene.Seed ?? 1, Steps = Math.Max(scene.Steps, 1), Agents = types };
        alone = alone with { Graph = TypeTransfer.GraphWithoutSite(scene) };
        var trial = new Simulation(GrowthLimit.Bounded(alone), threads: 1);

        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(TimeSpan.FromSeconds(10));
        GrowthLimit.Tile.Run(trial, patience.Token);
        cancellation.ThrowIfCancellationRequested();
        var bounds = trial.Structure.Agents.Aggregate(trial.Structure.Bounds, (box, agent) => box.Include(agent.Position));
        var size = bounds.LongestSide > 0 ? Math.Clamp(Similarity.Tidy(UsualSize / bounds.LongestSide, 2), 1e-3, 1e3) : 1;
        var lift = bounds.Min.Y < -0.2 * bounds.Size.Y && bounds.LongestSide > 0
            ? MathF.Ceiling((float)size * -bounds.Min.Y) + 1
            : 0;
        var word = string.Join('-', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        word = string.Concat(word.EnumerateRunes().Where(letter => !System.Text.Rune.IsControl(letter)).Take(LongestName));
        return new PreparedPlant(
            Variety.Of(word == "" ? "plant" : word, alone), size, lift, ground.Site.Count < scene.Site.Count);
    }
}
