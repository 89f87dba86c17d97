using System.Text.Json;

namespace Swarmwright.Studio;

/// <param name="Start">"scene", or a start of <see cref="Founders.Random"/>.</param>
/// <param name="Dice">Fixes what is drawn, for tests. Left out, it is new each time.</param>
internal sealed record Founding(string Name, string Start, Draft? Scene = null, Wishes? Wishes = null, ulong? Dice = null);

/// <param name="Parent">The number of the generation to breed from; null for another first generation.</param>
internal sealed record Mating(int? Parent, ulong? Dice = null);

internal sealed record FamilyChange(string Name, Wishes Wishes);

/// <summary>The Breed page's side of the server. It keeps nothing between requests: the store has it all.</summary>
internal sealed class Families(Pedigrees pedigrees, Uploads uploads, Nursery nursery, Thumbnails thumbnails)
{
    private const int MaxCoverBytes = 200_000, BestRating = 10;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/families", pedigrees.List);
        api.MapPost("/families", Found);
        api.MapGet("/starts/{start}/picture", (string start, CancellationToken cancellation) =>
            thumbnails.Of(
                $"start {start}", uploads.SourceOf(Founders.SampleOf(start, cancellation).ToYaml()), null, cancellation));
        var family = api.MapGroup("/families/{id:guid}");
        family.MapGet("", (Guid id) => Describe(id));
        family.MapPut("", (Guid id, FamilyChange change) => pedigrees.Change(id, Checked(change.Name), Text(change.Wishes)));
        family.MapDelete("", (Guid id) => pedigrees.Delete(id));
        family.MapPost("/model", Export);
        family.MapPost("/generations", Breed);
        var generation = family.MapGroup("/generations/{number:int}");
        generation.MapGet("", TilesOf);
        generation.MapPut("/ratings", Rate);
        generation.MapGet("/cover", (Guid id, int number) =>
            pedigrees.FindCover(id, number) is { } png ? Results.Bytes(png, "image/png") : Results.NoContent());
        generation.MapPut("/cover", (Guid id, int number, [Microsoft.AspNetCore.Mvc.FromBody] byte[] png) =>
            pedigrees.SaveCover(id, number, png.Length <= MaxCoverBytes ? png : throw new InputException("cover", "too large")));
    }

    private static string Checked(string name) => Requests.CheckedName(name, "family");

    private static string Text(Wishes wishes) => JsonSerializer.Serialize(wishes.Checked(), StudioHost.Json);

    private static Wishes WishesOf(Family family) => JsonSerializer.Deserialize<Wishes>(family.Wishes, StudioHost.Json)!;

    private static Dice DiceOf(ulong? key) => new(key ?? (ulong)Random.Shared.NextInt64());

    private Family FamilyOf(Guid id) => pedigrees.Find(id) ?? throw Requests.NotInStore("family");

    private List<Specimen> TilesOf(Guid id, int number) =>
        pedigrees.ReadTiles(id, number) is { Count: > 0 } tiles ? tiles : throw Requests.NotInStore("generation");

    private Scene Read(string scene) => uploads.SourceOf(scene).ReadScene();

    private object Describe(Guid id)
    {
        var family = FamilyOf(id);
        return new { Id = id, family.Name, Wishes = WishesOf(family), Generations = pedigrees.ListGenerations(id) };
    }

    private object Found(Founding founding, CancellationToken cancellation)
    {
        var (id, dice) = (Guid.NewGuid(), DiceOf(founding.Dice));
        var scene = founding.Scene is { } draft && Read(draft.Scene) is var read
            ? (read with { Seed = read.Seed ?? draft.Seed ?? dice.Seed() }).ToYaml()
            : null;
        var family = new Family(Checked(founding.Name), founding.Start, scene, Text(founding.Wishes ?? new Wishes()));
        pedigrees.Add(id, family, FirstGeneration(family, dice, cancellation));
        return Describe(id);
    }

    private List<Specimen> FirstGeneration(Family family, Dice dice, CancellationToken cancellation)
    {
        var wishes = WishesOf(family);
        var brood = family is { Start: "scene", Scene: { } scene }
            ? Founders.Of(Read(scene), wishes, dice, cancellation)
            : Founders.Random(family.Start, wishes.Tiles, dice, cancellation);
        return Show(brood, _ => brood[0].Sprout.Scene);
    }

    private Generation Breed(Guid id, Mating mating, CancellationToken cancellation)
    {
        var (family, dice) = (FamilyOf(id), DiceOf(mating.Dice));
        if (mating.Parent is not { } number)
        {
            return pedigrees.AddGeneration(id, null, FirstGeneration(family, dice, cancellation));
        }

        var parents = TilesOf(id, number).Index().Where(tile => tile.Item.Rating > 0)
            .Select(tile => new Parent(tile.Index, Read(tile.Item.Scene), tile.Item.Rating)).ToList();
        var brood = parents.Count > 0
            ? new Offspring(WishesOf(family), cancellation).Of(parents, dice)
            : throw new InputException("No parents", "choose at least one favorite first.");
        return pedigrees.AddGeneration(id, number, Show(brood, place => parents.First(parent => parent.Place == place).Scene));
    }

    /// <summary>The page asks for these scenes next, and gets what has been grown on trial.</summary>
    private List<Specimen> Show(List<Child> brood, Func<int, Scene> parentAt)
    {
        var tiles = brood.ConvertAll(child =>
            new Specimen(child.Sprout.Scene.ToYaml(), child.Origin, child.Parents, [.. ChangesOf(child)], Rating: 0));
        nursery.Hold(tiles.Zip(brood, (tile, child) => (tile.Scene, child.Sprout.Simulation)));
        return tiles;

        IEnumerable<string> ChangesOf(Child child)
        {
            if (child.Parents is not [var first, ..])
            {
                return [];
            }

            var (parent, scene) = (parentAt(first), child.Sprout.Scene);
            var changes = Differences.Between(parent, scene).OrderBy(change => change.Aspect == Aspects.Color)
                .Select(change => change.Aspect == Aspects.Color ? "It has other colors" : change.Text).Distinct();
            return scene.Steps == parent.Steps
                ? changes
                : changes.Prepend(
                    FormattableString.Invariant($"It stops sooner, to fit a tile: steps {parent.Steps} → {scene.Steps}"));
        }
    }

    private void Rate(Guid id, int number, int[] ratings) => pedigrees.Rate(
        id,
        number,
        ratings.Length == TilesOf(id, number).Count && ratings.All(rating => rating is >= 0 and <= BestRating)
            ? ratings
            : throw new InputException("ratings", $"expected one from 0 to {BestRating} for each tile"));

    /// <summary>A row for each generation in the order of breeding, with the best rated on the left.</summary>
    private IResult Export(Guid id, HttpContext context)
    {
        var generations = pedigrees.ListGenerations(id);
        List<Exhibit[]> rows =
        [
            .. from generation in generations
               let tiles = TilesOf(id, generation.Number).Index().OrderByDescending(tile => tile.Item.Rating)
               select tiles.Select(tile => new Exhibit(
                   $"generation {generation.Label} design {Wording.Number(tile.Index + 1)}", () => Grow(tile.Item))).ToArray(),
        ];
        var first = rows.FirstOrDefault() ?? throw Requests.NotInStore("family");
        var plot = 1.2f * Math.Max(first[0].Grow().Bounds.LongestSide, 1e-3f);
        var file = new MemoryStream();
        var shown = Showcase.Write(rows, plot, file, "GLB", context.RequestAborted);
        string[] notes = shown < rows.Sum(row => row.Length)
            ? [$"to keep it small enough to open, it has the {Wording.Count(shown)} best rated designs"]
            : [];
        return Downloads.Send(file, StructureFormat.Of(".glb").MediaType, notes, context);

        Structure Grow(Specimen tile) =>
            new Sprout(Read(tile.Scene), Sprout.MostWork, context.RequestAborted).Simulation.Structure;
    }
}
