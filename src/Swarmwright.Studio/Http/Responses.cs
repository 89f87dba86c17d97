using System.Text.Json;

namespace Swarmwright.Studio;

internal static class Responses
{
    /// <summary>The JSON settings that the server and the page share.</summary>
    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    /// <param name="notes">The page shows them beside the download.</param>
    public static IResult File(MemoryStream file, string mediaType, IEnumerable<string> notes, HttpContext context)
    {
        context.Response.Headers["Swarm-Notes"] = JsonSerializer.Serialize(notes.Select(PageWording.Of));
        file.Position = 0;
        return Results.Stream(file, mediaType);
    }
}
