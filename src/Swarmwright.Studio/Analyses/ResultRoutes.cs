using System.ComponentModel.DataAnnotations;
using System.Text;
using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <param name="Seed">For a scene that has none.</param>
/// <param name="Color">A value of <c>picture.color</c>.</param>
/// <param name="Marks">Asks for supports and loads, and <paramref name="Joints"/> for a dot at each joint.</param>
/// <param name="Dark">The page is dark, unless the scene has a background of its own.</param>
internal sealed record ResultRequest(
    string Scene, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null, string Color = "none", bool Deflected = false,
    bool Marks = false, bool Joints = false, bool Dark = false);

/// <param name="Date">A value of <c>picture.date</c>.</param>
internal sealed record SunRequest(string Scene, string Date);

internal sealed record TableRequest(
    string Scene, [property: AllowedValues("members", "joints")] string Table,
    [property: JsonNumberHandling(Draft.AsString)] long? Seed = null);

/// <summary>
/// What the analysis of a grown scene gives: its painting, and its frame's figures and tables. The last few structures are kept
/// with their analyses, so another color costs no growth. All tabs together take one thread.
/// </summary>
internal sealed class ResultRoutes(Uploads uploads)
{
    private static readonly GrowthLimit Limit = GrowthLimit.Full with { Threads = 1 };

    private readonly RecentCache<(string Scene, long? Seed), Structure> kept = new(capacity: 4);
    private readonly TaskScheduler oneAtATime = new ConcurrentExclusiveSchedulerPair().ExclusiveScheduler;

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/results", (ResultRequest request, CancellationToken cancellation) =>
            Answer(request.Scene, request.Seed, grown => Paint(grown, request), cancellation));
        api.MapPost("/results/tables", (TableRequest request, HttpContext context) =>
            Answer(request.Scene, request.Seed, grown => Tabulate(grown, request.Table, context), context.RequestAborted));
        api.MapPost("/results/sun", (SunRequest request) => SunPathOf(uploads.SourceOf(request.Scene).ReadScene(), request.Date));
    }

    /// <summary>The direction of the sun at even steps from one midnight to the next.</summary>
    private static float[][] SunPathOf(Scene scene, string date)
    {
        const int Minutes = 5;
        var picture = new PictureSettings { Date = date, Time = "00:00" };
        var midnight = picture.FindFault(scene) is { } fault ? throw fault.ToException() : picture.MomentIn(scene);
        return
        [
            .. from step in Enumerable.Range(0, SunCalendar.MinutesPerDay / Minutes + 1)
               let toSun = scene.Place!.SunDirection(midnight.AddMinutes(step * Minutes))
               select new[] { toSun.X, toSun.Y, toSun.Z },
        ];
    }

    private static IResult Paint(Structure grown, ResultRequest request)
    {
        var own = grown.Scene.Picture;
        var settings = own with
        {
            Color = ColorTerms.Named(request.Color, "color"),
            Deflected = request.Deflected,
            Background = request.Dark && !OpeningPacket.HasOwnBackground(grown.Scene) ? default : own.Background,
        };
        if (settings.FindFault(grown.Scene) is { } fault)
        {
            throw fault.ToException();
        }

        var packet = ResultPacket.Pack(grown, Painting.Of(grown, settings, request.Marks, request.Joints));
        return Results.Bytes(packet.Bytes, "application/octet-stream");
    }

    private static IResult Tabulate(Structure grown, string table, HttpContext context)
    {
        var frame = grown.Frame ?? throw new InputException("scene", "it has no `frame`");
        var text = table switch
        {
            "members" => frame.MembersAsCsv(),
            "joints" => frame.JointsAsCsv(),
            _ => throw new InputException("table", "expected members or joints"),
        };
        return Responses.File(new MemoryStream(Encoding.UTF8.GetBytes(text)), "text/csv", [], context);
    }

    private Task<IResult> Answer(string scene, long? seed, Func<Structure, IResult> answer, CancellationToken cancellation) =>
        Task.Factory.StartNew(
            () => answer(kept.GetOrAdd((scene, seed), () => Grow(scene, seed, cancellation))),
            cancellation, TaskCreationOptions.None, oneAtATime);

    private Structure Grow(string text, long? seed, CancellationToken cancellation)
    {
        var source = uploads.SourceOf(text);
        var simulation = Limit.Start(source, source.ReadScene(), seed);
        Limit.Run(simulation, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return simulation.Structure;
    }
}
