using System.Text.Json;

namespace Swarmwright.Studio;

/// <param name="Start">"scene", "towers", or a start of <see cref="FirstGeneration.Random"/>.</param>
/// <param name="Dice">Fixes what is drawn, for tests. Left out, it is new each time.</param>
/// <param name="Ticket">Under this, <c>GET arrivals</c> lists the designs that are ready while the request is under way.</param>
internal sealed record NewFamily(
    string Name, string Start, Draft? Scene = null, BreedingSettings? Wishes = null, ulong? Dice = null, Guid? Ticket = null);

/// <param name="Parent">The number of the generation to breed from; null for another first generation.</param>
/// <param name="Again">One that was bred from it. Its parents are taken, whatever the ratings are now.</param>
/// <param name="Ticket">As in <see cref="NewFamily"/>.</param>
internal sealed record NewGeneration(int? Parent, ulong? Dice = null, int? Again = null, Guid? Ticket = null);

internal sealed record FamilyDetails(Guid Id, string Name, BreedingSettings Wishes, IReadOnlyList<Generation> Generations);

internal sealed record FamilyChange(string Name, BreedingSettings Wishes);

/// <summary>The routes of the Breed page. All their state is in the store.</summary>
internal sealed class FamilyRoutes(
    FamilyStore families, SavedItems items, Uploads uploads, SimulationHost simulations, Thumbnails thumbnails)
{
    private const int MaxCoverBytes = 200_000;

    private static readonly Lazy<VariedFamily> Towers =
        new(() => new VariedFamily(Source.Of(Examples.Find("tower-designs")!).ReadExperiment()));

    private readonly Arrivals arrivals = new(simulations);

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/families", families.List);
        api.MapPost("/families", Create);
        api.MapGet("/arrivals/{ticket:guid}", arrivals.Of);
        api.MapGet("/starts/{start}/picture", (string start, CancellationToken cancellation) =>
            thumbnails.Of($"start {start}", uploads.SourceOf(SampleOf(start, cancellation).ToYaml()), null, cancellation));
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

    private static Scene SampleOf(string start, CancellationToken cancellation) =>
        start == "towers" ? Towers.Value.Original : FirstGeneration.SampleOf(start, cancellation);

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
        families.Add(id, family, BreedFirst(family, dice, request.Ticket, cancellation));
        return Describe(id);
    }

    private List<FamilyTile> BreedFirst(Family family, RandomStream dice, Guid? ticket, CancellationToken cancellation)
    {
        var settings = SettingsOf(family);
        var designs = arrivals.Collect(ticket, found => family switch
        {
            { Start: "scene", Scene: { } text } when Read(text) is var scene => Towers.Value.Has(scene)
                ? Towers.Value.From(scene, settings, dice, cancellation, found)
                : FirstGeneration.Of(scene, settings, dice, cancellation, found),
            { Start: "towers" } => Towers.Value.Random(settings.Tiles, dice, cancellation, found),
            _ => FirstGeneration.Random(family.Start, settings.Tiles, dice, cancellation, found),
        });
        return ToTiles(designs, _ => designs[0].Trial.Scene);
    }

    private Generation Breed(Guid id, NewGeneration request, CancellationToken cancellation)
    {
        var (family, dice) = (FamilyOf(id), DiceOf(request.Dice));
        if (request.Parent is not { } number)
        {
            return families.AddGeneration(id, null, null, BreedFirst(family, dice, request.Ticket, cancellation));
        }

        var tiles = TilesOf(id, number);
        var ratings = request.Again is { } again ? RatingsBehind(id, again, number) : [.. tiles.Select(tile => tile.Rating)];
        var parents = ratings.Index().Where(rating => rating.Item > 0)
            .Select(rating => new RatedParent(rating.Index, Read(tiles[rating.Index].Scene), rating.Item)).ToList();
        var designs = parents.Count > 0
            ? arrivals.Collect(request.Ticket, found => parents.TrueForAll(parent => Towers.Value.Has(parent.Scene))
                ? Towers.Value.Next(parents, SettingsOf(family), dice, cancellation, found)
                : new NextGeneration(SettingsOf(family), cancellation).Of(parents, dice, found))
            : throw new InputException("No parents", "choose at least one favorite first.");
        return families.AddGeneration(
            id, number, ratings, ToTiles(designs, place => parents.First(one => one.Place == place).Scene));
    }

    /// <summary>Where they were not stored, each parent counts by how many of the generation's tiles descend from it.</summary>
    private int[] RatingsBehind(Guid id, int number, int parent)
    {
        if (families.ListGenerations(id).ElementAtOrDefault(number - 1)?.Parent != parent)
        {
            throw new InputException("again", "that generation was not bred from this parent");
        }

        var named = TilesOf(id, number).SelectMany(tile => tile.Parents).ToList();
        return families.FindParentRatings(id, number)
            ?? [.. TilesOf(id, parent).Select((_, place) => named.Count(other => other == place))];
    }

    private static List<FamilyTile> ToTiles(List<BredDesign> designs, Func<int, Scene> parentAt)
    {
        return designs.ConvertAll(child =>
            new FamilyTile(child.Trial.Scene.ToYaml(), child.Origin, child.Parents, [.. ChangesOf(child)], Rating: 0));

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
