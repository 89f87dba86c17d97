using System.Text.Json;

namespace Swarmwright.Studio;

/// <param name="Start">"scene", or a start of <see cref="FirstGeneration.Random"/>.</param>
/// <param name="Dice">Fixes what is drawn, for tests. Left out, it is new each time.</param>
internal sealed record NewFamily(
    string Name, string Start, Draft? Scene = null, BreedingSettings? Wishes = null, ulong? Dice = null);

/// <param name="Parent">The number of the generation to breed from; null for another first generation.</param>
internal sealed record NewGeneration(int? Parent, ulong? Dice = null);

internal sealed record FamilyDetails(Guid Id, string Name, BreedingSettings Wishes, IReadOnlyList<Generation> Generations);

internal sealed record FamilyChange(string Name, BreedingSettings Wishes);

/// <summary>The routes of the Breed page. All their state is in the store.</summary>
internal sealed class FamilyRoutes(
    FamilyStore families, SavedItems items, Uploads uploads, SimulationHost simulations, Thumbnails thumbnails)
{
    private const int MaxCoverBytes = 200_000;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/families", families.List);
        api.MapPost("/families", Create);
        api.MapGet("/starts/{start}/picture", (string start, CancellationToken cancellation) =>
            thumbnails.Of(
                $"start {start}", uploads.SourceOf(FirstGeneration.SampleOf(start, cancellation).ToYaml()), null, cancellation));
        var family = api.MapGroup("/families/{id:guid}");
        family.MapGet("", (Guid id) => Describe(id));
        family.MapPut("", (Guid id, FamilyChange change) =>
            Overwrite(id, new() { ["name"] = Checked(change.Name), ["wishes"] = Text(change.Wishes) }));
        family.MapPost("/model", Export);
        family.MapPost("/generations", Breed);
        var generation = family.MapGroup("/generations/{number:int}");
        generation.MapGet("", TilesOf);
        generation.MapPut("/ratings", Rate);
        generation.MapGet("/cover", (Guid id, int number) =>
            families.FindCover(id, number) is { } png ? Results.Bytes(png, "image/png") : Results.NoContent());
        generation.MapPut("/cover", (Guid id, int number, [Microsoft.AspNetCore.Mvc.FromBody] byte[] png) =>
            families.SaveCover(id, number, png.Length <= MaxCoverBytes ? png : throw new InputException("cover", "too large")));
    }

    private static string Checked(string name) => Requests.CheckedName(name, "family");

    private static string Text(BreedingSettings settings) => JsonSerializer.Serialize(settings.Checked(), Responses.Json);

    private static BreedingSettings SettingsOf(Family family) =>
        JsonSerializer.Deserialize<BreedingSettings>(family.Wishes, Responses.Json)!.Checked();

    private static RandomStream DiceOf(ulong? key) => new(key ?? (ulong)Random.Shared.NextInt64());

    private Family FamilyOf(Guid id) => families.Find(id) ?? throw Requests.NotInStore("family");

    private List<FamilyTile> TilesOf(Guid id, int number) =>
        families.ReadTiles(id, number) is { Count: > 0 } tiles ? tiles : throw Requests.NotInStore("generation");

    private Scene Read(string scene) => uploads.SourceOf(scene).ReadScene();

    private FamilyDetails Describe(Guid id)
    {
        var family = FamilyOf(id);
        return new FamilyDetails(id, family.Name, SettingsOf(family), families.ListGenerations(id));
    }

    private FamilyDetails Create(NewFamily request, CancellationToken cancellation)
    {
        var (id, dice) = (Guid.NewGuid(), DiceOf(request.Dice));
        var scene = request.Scene is { } draft && Read(draft.Scene) is var read
            ? (read with { Seed = read.Seed ?? draft.Seed ?? dice.Seed() }).ToYaml()
            : null;
        var family = new Family(Checked(request.Name), request.Start, scene, Text(request.Wishes ?? new BreedingSettings()));
        families.Add(id, family, BreedFirst(family, dice, cancellation));
        return Describe(id);
    }

    private List<FamilyTile> BreedFirst(Family family, RandomStream dice, CancellationToken cancellation)
    {
        var settings = SettingsOf(family);
        var designs = family is { Start: "scene", Scene: { } scene }
            ? FirstGeneration.Of(Read(scene), settings, dice, cancellation)
            : FirstGeneration.Random(family.Start, settings.Tiles, dice, cancellation);
        return ToTiles(designs, _ => designs[0].Trial.Scene);
    }

    private Generation Breed(Guid id, NewGeneration request, CancellationToken cancellation)
    {
        var (family, dice) = (FamilyOf(id), DiceOf(request.Dice));
        if (request.Parent is not { } number)
        {
            return families.AddGeneration(id, null, BreedFirst(family, dice, cancellation));
        }

        var parents = TilesOf(id, number).Index().Where(tile => tile.Item.Rating > 0)
            .Select(tile => new RatedParent(tile.Index, Read(tile.Item.Scene), tile.Item.Rating)).ToList();
        var designs = parents.Count > 0
            ? new NextGeneration(SettingsOf(family), cancellation).Of(parents, dice)
            : throw new InputException("No parents", "choose at least one favorite first.");
        return families.AddGeneration(id, number, ToTiles(designs, place => parents.First(one => one.Place == place).Scene));
    }

    /// <summary>Also hands the grown simulations to the host, because the page asks for these scenes next.</summary>
    private List<FamilyTile> ToTiles(List<BredDesign> designs, Func<int, Scene> parentAt)
    {
        var tiles = designs.ConvertAll(child =>
            new FamilyTile(child.Trial.Scene.ToYaml(), child.Origin, child.Parents, [.. ChangesOf(child)], Rating: 0));
        simulations.Hold(tiles.Zip(designs, (tile, child) => (tile.Scene, child.Trial.Simulation)));
        return tiles;

        IEnumerable<string> ChangesOf(BredDesign child)
        {
            if (child.Parents is not [var first, ..])
            {
                return [];
            }

            var (parent, scene) = (parentAt(first), child.Trial.Scene);
            var changes = Differences.Between(parent, scene).OrderBy(change => change.Aspect == Aspects.Color)
                .Select(change => change.Aspect == Aspects.Color ? "It has other colors" : change.Text).Distinct();
            return scene.Steps == parent.Steps
                ? changes
                : changes.Prepend(
                    FormattableString.Invariant($"It stops sooner, to fit a tile: steps {parent.Steps} → {scene.Steps}"));
        }
    }

    private void Rate(Guid id, int number, int[] ratings)
    {
        if (ratings.Length != TilesOf(id, number).Count || ratings.Any(rating => rating is < 0 or > FamilyTile.BestRating))
        {
            throw new InputException("ratings", $"expected one from 0 to {FamilyTile.BestRating} for each tile");
        }

        Overwrite(id, ratings.Index().ToDictionary(
            tile => $"rating {Wording.Number(number)} {Wording.Number(tile.Index)}",
            tile => tile.Item > 0 ? Wording.Number(tile.Item) : null));
    }

    private void Overwrite(Guid id, Dictionary<string, string?> fields)
    {
        _ = FamilyOf(id);
        items.Overwrite(new ItemKey(ItemKey.Family, $"{id}"), fields);
    }

    /// <summary>A row for each generation in the order of breeding, with the best rated on the left.</summary>
    private IResult Export(Guid id, HttpContext context)
    {
        var generations = families.ListGenerations(id);
        List<GridDesign[]> rows =
        [
            .. from generation in generations
               let tiles = TilesOf(id, generation.Number).Index().OrderByDescending(tile => tile.Item.Rating)
               select tiles.Select(tile => new GridDesign(
                   $"generation {generation.Label} design {Wording.Number(tile.Index + 1)}", () => Grow(tile.Item))).ToArray(),
        ];
        var first = rows.FirstOrDefault() ?? throw Requests.NotInStore("family");
        var plot = 1.2f * Math.Max(first[0].Grow().Bounds.LongestSide, 1e-3f);
        var file = new MemoryStream();
        var shown = DesignGridWriter.Write(rows, plot, file, "GLB", context.RequestAborted);
        string[] notes = shown < rows.Sum(row => row.Length)
            ? [$"to keep it small enough to open, it has the {Wording.Count(shown)} best rated designs"]
            : [];
        return Responses.File(file, StructureFormat.Of(".glb").MediaType, notes, context);

        Structure Grow(FamilyTile tile) =>
            new TrialGrowth(Read(tile.Scene), TrialGrowth.MostWork, context.RequestAborted).Simulation.Structure;
    }
}
