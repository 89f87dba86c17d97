using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Studio;

/// <param name="Do">Actions as a scene file has them. They are done together, and undone together.</param>
internal sealed record GardenActionsRequest(string[] Do);

/// <summary>What is null stays as it is.</summary>
internal sealed record GardenTimeChange(int? Step = null, bool? IsPlaying = null, int? Speed = null);

/// <inheritdoc cref="GardenTimeChange"/>
internal sealed record GardenLabelChange(string? Name = null, string? Views = null);

/// <param name="Format">An extension of <see cref="StructureFormat.All"/>, or ".yaml".</param>
/// <param name="Plant">Null for the whole garden.</param>
/// <param name="Name">As in <see cref="Download"/>. The step is added if the garden has more to come.</param>
internal sealed record GardenDownload(
    string Format,
    int? Plant = null,
    double Azimuth = 30,
    double Elevation = 15,
    string? Name = null,
    [property: AllowedValues("join", "drop")] string? LooseParts = null);

internal sealed record CreatedGarden(string Id);

/// <param name="Note">Why it was not done, or a remark on it.</param>
/// <param name="Edits">See <see cref="GardenSession.Edits"/>.</param>
internal sealed record GardenAnswer(bool IsDone, string? Note, int Edits);

/// <summary>What the Garden page can ask for.</summary>
internal static class GardenRoutes
{
    public const int FastestSpeed = 100_000;

    public static void Map(
        IEndpointRouteBuilder api, OpenGardens gardens, StudioStore studioStore, Uploads uploads, Thumbnails thumbnails,
        CancellationToken stopping)
    {
        var (store, items) = (new GardenStore(studioStore), new SavedItems(studioStore));
        MapSeeds(api, store, thumbnails, uploads);
        api.MapGet("/gardens", store.List);
        api.MapPost("/gardens", (NewGarden wanted) => new CreatedGarden(gardens.Create(wanted)));

        var garden = api.MapGroup("/gardens/{id}");
        garden.MapGet("", (string id) => store.Find(id) is { } saved
            ? new NewGarden(saved.Name, Scene: saved.Scene, Views: saved.Views)
            : throw Requests.NotInStore("garden"));
        garden.MapGet("/watch", (string id, HttpContext context) => GardenSocket.ServeAsync(context, gardens.Open(id), stopping));
        garden.MapPost("/actions", (string id, GardenActionsRequest request) =>
            ChangeAsync(id, session => Act(session.Gardener, request)));
        garden.MapPost("/plantings", async (string id, Planting planting, CancellationToken cancellation) =>
        {
            var plants = Plantings.Prepare(planting, uploads, cancellation);
            var note = plants[0].LostItsSite ? "Its site stays behind, so it may grow differently here." : null;
            return await ChangeAsync(id, session =>
            {
                Plantings.Plant(session.Gardener, plants, planting.At);
                return note;
            });
        });

        // Playing on would at once carry the garden away from the moment that the gardener wants back.
        garden.MapPost("/undo", (string id) => ChangeAsync(id, session =>
        {
            var (gardener, isRecent) = (session.Gardener, session.Gardener.HasRecentAction);
            var undone = gardener.Undo();
            session.IsPlaying &= gardener.IsAtRest;
            return isRecent || undone is null
                ? null
                : $"Took back what was done at step {Wording.Count(undone.Step)}: {string.Join(", ", undone.Do.Take(4))}"
                    + (undone.Do.Count > 4 ? " and more." : ".");
        }));
        garden.MapPost("/redo", (string id) => ChangeAsync(id, session =>
        {
            session.Gardener.Redo();
            return null;
        }));
        garden.MapPost("/label", (string id, GardenLabelChange label) =>
        {
            var session = gardens.Open(id);
            var fields = new Dictionary<string, string?>
            {
                ["name"] = Requests.CheckedName(label.Name ?? session.Label.Name, "garden"),
                ["views"] = label.Views ?? session.Label.Views,
            };
            gardens.Change(id, newScene: null, () => items.Overwrite(new ItemKey(ItemKey.Garden, id), fields));
            return new GardenAnswer(IsDone: true, Note: null, session.Edits);
        });
        garden.MapPost("/time", (string id, GardenTimeChange timing) => SetTimeAsync(gardens.Open(id), timing));
        garden.MapGet("/plants/{number:int}", (string id, int number) =>
            ReadAsync(id, gardener => DraftOf(PlantOf(gardener, number))));
        garden.MapPost("/downloads", async (string id, GardenDownload download, HttpContext context) =>
        {
            var (structure, name) =
                await ReadAsync(id, gardener => (StructureToDownload(gardener, download), NameOfDownload(gardener, download)));
            return download.Format == ".yaml"
                ? Downloads.OfScene(
                    uploads.SourceOf($"# It grows the hash {structure.Hash}.\n{structure.Scene.ToYaml()}"), name, context)
                : Downloads.OfStructure(structure, StructureFormat.Of($"garden{download.Format}"), name, context);
        });

        Task<T> ReadAsync<T>(string id, Func<Gardener, T> read)
        {
            var session = gardens.Open(id);
            return session.ReadRegrownAsync(() => read(session.Gardener));
        }

        // A refusal is an ordinary answer: an empty sphere is no failure of the request. A change gives its remark, if any.
        async Task<GardenAnswer> ChangeAsync(string id, Func<GardenSession, string?> change)
        {
            var (session, note) = (gardens.Open(id), (string?)null);
            try
            {
                await session.ChangeAsync(() => note = change(session));
                return new GardenAnswer(IsDone: true, note, session.Edits);
            }
            catch (RefusalException refusal)
            {
                return new GardenAnswer(IsDone: false, PageWording.Of(refusal.Message), session.Edits);
            }
            catch (FormatException error)
            {
                throw new InputException("action", error.Message, error);
            }
        }
    }

    private static void MapSeeds(IEndpointRouteBuilder api, GardenStore store, Thumbnails thumbnails, Uploads uploads)
    {
        api.MapGet("/seeds", store.ListSeeds);
        api.MapGet("/seeds/{id}", Find);
        api.MapGet("/seeds/{id}/picture", (string id, CancellationToken cancellation) =>
            thumbnails.Of($"seed {id}", uploads.SourceOf(Find(id).Scene), null, cancellation));

        Draft Find(string id) => store.FindSeed(id) ?? throw Requests.NotFound("This seed is not in the bank.");
    }

    /// <returns>A warning if it has changed a sphere that later actions count on.</returns>
    private static string? Act(Gardener gardener, GardenActionsRequest request)
    {
        List<Chore> chores = [.. request.Do.Select(text => Placed(Chore.Parse(text ?? ""), gardener))];
        gardener.Do(chores);
        var touched = chores.Select(chore => chore.SphereNumber).OfType<int>();
        return gardener.SpheresAhead.Intersect(touched).ToList() is [var number, ..]
            ? $"Later actions use sphere {Wording.Number(number)} too, and will find it as you leave it."
            : null;
    }

    /// <summary>A child for which the gardener names no place gets a free one near the sphere.</summary>
    private static Chore Placed(Chore chore, Gardener gardener) =>
        chore is Chore.Treat { How: Treatment.Crosses, Always: false, At: null } cross
        && gardener.Model.Spheres.FirstOrDefault(sphere => sphere.Number == cross.Sphere) is { } sphere
            ? cross with { At = Plantings.FreePlaces(gardener, sphere.At).First() }
            : chore;

    private static Task SetTimeAsync(GardenSession session, GardenTimeChange timing) => session.ChangeAsync(
        () =>
        {
            (session.IsPlaying, session.Speed) =
                (timing.IsPlaying ?? session.IsPlaying, Math.Clamp(timing.Speed ?? session.Speed, 1, FastestSpeed));
            if (timing.Step is { } step)
            {
                session.Gardener.Seek(Math.Clamp(step, 0, session.Gardener.Reached + (session.Stopped is null ? 1 : 0)));
            }
        },
        isOfTimeOnly: true);

    private static Plant PlantOf(Gardener gardener, int number) =>
        gardener.Model.PlantRegistry.Plants.ElementAtOrDefault(number - 1)
        ?? throw Requests.NotFound($"The garden has no plant {number} at this step.");

    private static Draft DraftOf(Plant plant) => new(plant.Name, Plantings.SceneOf(plant).ToYaml());

    private static string? NameOfDownload(Gardener gardener, GardenDownload download) =>
        download.Name is null || gardener.IsAtRest ? download.Name : $"{download.Name}-step-{Wording.Number(gardener.Step)}";

    private static Structure StructureToDownload(Gardener gardener, GardenDownload download)
    {
        var present = Downloads.WithLooseParts(gardener.Present, download.LooseParts);
        return gardener.Model.Snapshot(present with
        {
            Garden = present.Garden! with { Only = download.Plant is { } number ? PlantOf(gardener, number).Number : null },
            Picture = present.Picture with
            {
                Azimuth = Math.Clamp(download.Azimuth, -360, 360),
                Elevation = Math.Clamp(download.Elevation, -90, 90),
            },
        });
    }
}
