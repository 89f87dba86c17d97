using System.Text;

namespace Swarmwright.Studio;

/// <param name="Do">Actions as a scene file has them. They are done together, and undone together.</param>
internal sealed record Tending(string[] Do);

/// <summary>What is null stays as it is.</summary>
internal sealed record Timing(int? Step = null, bool? IsPlaying = null, int? Speed = null);

/// <inheritdoc cref="Timing"/>
internal sealed record Labeling(string? Name = null, string? Views = null);

/// <param name="Format">An extension of <see cref="StructureFormat.All"/>, or ".yaml".</param>
/// <param name="Plant">Null for the whole garden.</param>
internal sealed record Harvest(string Format, int? Plant = null, double Azimuth = 30, double Elevation = 15);

/// <summary>What the Garden page can ask for.</summary>
internal static class GardenRoutes
{
    public const int FastestSpeed = 100_000;

    public static void Map(
        IEndpointRouteBuilder api, GardenShelf shelf, Uploads uploads, Thumbnails thumbnails, CancellationToken stopping)
    {
        var grounds = new Grounds(shelf, uploads);
        MapSeeds(api, shelf, thumbnails, uploads);
        api.MapGet("/gardens", shelf.List);
        api.MapPost("/gardens", (NewGarden wanted) => new { Id = grounds.Create(wanted) });

        var garden = api.MapGroup("/gardens/{id}");
        garden.MapGet("", (string id) => shelf.Find(id) is { } saved
            ? new NewGarden(saved.Name, Scene: saved.Scene, Views: saved.Views)
            : throw Requests.NotInStore("garden"));
        garden.MapDelete("", (string id) => grounds.Delete(id));
        garden.MapGet("/watch", (string id, HttpContext context) => GardenSocket.ServeAsync(context, grounds.Open(id), stopping));
        garden.MapPost("/actions", (string id, Tending tending) =>
            ChangeAsync(id, plot =>
                plot.Gardener.Do([.. tending.Do.Select(text => Placed(Chore.Parse(text ?? ""), plot.Gardener))])));
        garden.MapPost("/plantings", async (string id, Planting planting, CancellationToken cancellation) =>
        {
            var cuttings = Plantings.Prepare(planting, uploads, cancellation);
            var note = cuttings[0].LostItsSite ? "Its site stays behind, so it may grow differently here." : null;
            return await ChangeAsync(id, plot => Plantings.Plant(plot.Gardener, cuttings, planting.At), note);
        });

        // Playing on would at once carry the garden away from the moment that the gardener wants back.
        garden.MapPost("/undo", (string id) => ChangeAsync(id, plot =>
        {
            plot.Gardener.Undo();
            plot.IsPlaying &= plot.Gardener.IsAtRest;
        }));
        garden.MapPost("/redo", (string id) => ChangeAsync(id, plot => plot.Gardener.Redo()));
        garden.MapPost("/label", (string id, Labeling label) =>
            ChangeAsync(id, plot =>
                (plot.Name, plot.Views) = (Requests.CheckedName(label.Name ?? plot.Name, "garden"), label.Views ?? plot.Views)));
        garden.MapPost("/time", (string id, Timing timing) => SetTimeAsync(grounds.Open(id), timing));
        garden.MapGet("/plants/{number:int}", (string id, int number) =>
            ReadAsync(id, gardener => DraftOf(PlantOf(gardener, number))));
        garden.MapPost("/downloads", async (string id, Harvest harvest, HttpContext context) =>
        {
            var structure = await ReadAsync(id, gardener => Reap(gardener, harvest));
            return harvest.Format == ".yaml"
                ? Results.Text(
                    $"# It grows the hash {structure.Hash}.\n{structure.Scene.ToYaml()}", "application/yaml", Encoding.UTF8)
                : Downloads.Answer(structure, StructureFormat.Of($"garden{harvest.Format}"), context);
        });

        Task<T> ReadAsync<T>(string id, Func<Gardener, T> read)
        {
            var plot = grounds.Open(id);
            return plot.ReadRegrownAsync(() => read(plot.Gardener));
        }

        // A refusal is an ordinary answer: an empty sphere is no failure of the request.
        async Task<object> ChangeAsync(string id, Action<Plot> change, string? note = null)
        {
            var plot = grounds.Open(id);
            try
            {
                await plot.ChangeAsync(() => change(plot));
                return new { IsDone = true, Note = note, plot.Edits };
            }
            catch (RefusalException refusal)
            {
                return new { IsDone = false, Note = refusal.Message };
            }
            catch (FormatException error)
            {
                throw new InputException("action", error.Message, error);
            }
        }
    }

    private static void MapSeeds(IEndpointRouteBuilder api, GardenShelf shelf, Thumbnails thumbnails, Uploads uploads)
    {
        api.MapGet("/seeds", shelf.ListSeeds);
        api.MapGet("/seeds/{id}", Find);
        api.MapGet("/seeds/{id}/picture", (string id, CancellationToken cancellation) =>
            thumbnails.Of($"seed {id}", uploads.SourceOf(Find(id).Scene), null, cancellation));

        Draft Find(string id) => shelf.FindSeed(id) ?? throw Requests.NotFound("This seed is not in the bank.");
    }

    /// <summary>A child for which the gardener names no place gets a free one near the sphere.</summary>
    private static Chore Placed(Chore chore, Gardener gardener) =>
        chore is Chore.Treat { How: Treatment.Crosses, Always: false, At: null } cross
        && gardener.Model.Spheres.FirstOrDefault(sphere => sphere.Number == cross.Sphere) is { } sphere
            ? cross with { At = Plantings.FreePlaces(gardener, sphere.At).First() }
            : chore;

    private static Task SetTimeAsync(Plot plot, Timing timing) => plot.ChangeAsync(
        () =>
        {
            (plot.IsPlaying, plot.Speed) =
                (timing.IsPlaying ?? plot.IsPlaying, Math.Clamp(timing.Speed ?? plot.Speed, 1, FastestSpeed));
            if (timing.Step is { } step)
            {
                plot.Gardener.Seek(Math.Clamp(step, 0, plot.Gardener.Reached + (plot.Stopped is null ? 1 : 0)));
            }
        },
        isOfTimeOnly: true);

    private static Plant PlantOf(Gardener gardener, int number) => gardener.Model.Flora.Plants.ElementAtOrDefault(number - 1)
        ?? throw Requests.NotFound($"The garden has no plant {number} at this step.");

    private static Draft DraftOf(Plant plant) => new(plant.Name, Plantings.SceneOf(plant).ToYaml());

    private static Structure Reap(Gardener gardener, Harvest harvest)
    {
        var present = gardener.Present;
        return gardener.Model.Snapshot(present with
        {
            Garden = present.Garden! with { Only = harvest.Plant is { } number ? PlantOf(gardener, number).Number : null },
            Picture = present.Picture with
            {
                Azimuth = Math.Clamp(harvest.Azimuth, -360, 360),
                Elevation = Math.Clamp(harvest.Elevation, -90, 90),
            },
        });
    }
}
