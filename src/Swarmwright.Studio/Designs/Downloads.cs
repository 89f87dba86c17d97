using System.Text.Json.Serialization;

namespace Swarmwright.Studio;

/// <param name="Format">An extension of <see cref="StructureFormat.All"/>.</param>
/// <param name="Set">
/// Changes to the scene, each <c>KEY.PATH=VALUE</c>: the step on the timeline, the side that is looked at.
/// </param>
internal sealed record Download(
    string Scene, string Format, [property: JsonNumberHandling(Draft.AsString)] long? Seed = null, string[]? Set = null);

/// <summary>Files for the page. The scene is grown again, which gives the same bits, so the server keeps no structure.</summary>
internal static class Downloads
{
    public static void Map(IEndpointRouteBuilder api, Uploads uploads) =>
        api.MapPost("/downloads", (Download download, HttpContext context) => Make(download, uploads, context));

    private static IResult Make(Download download, Uploads uploads, HttpContext context)
    {
        var (format, source) = (StructureFormat.Of($"design{download.Format}"), uploads.SourceOf(download.Scene));
        var simulation = GrowthLimit.Full.Start(source, source.ReadScene(download.Set ?? []), download.Seed);
        GrowthLimit.Full.Run(simulation, context.RequestAborted);
        context.RequestAborted.ThrowIfCancellationRequested();
        return Answer(simulation.Structure, format, context);
    }

    /// <summary>The file is written whole before the answer starts, so that a failure is a message and not half a file.</summary>
    public static IResult Answer(Structure structure, StructureFormat format, HttpContext context)
    {
        var file = new MemoryStream();
        var notes = format.Write(structure, file, format.Extension[1..].ToUpperInvariant(), context.RequestAborted);
        return Responses.File(file, format.MediaType, notes, context);
    }
}
