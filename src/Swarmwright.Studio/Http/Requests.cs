using System.Net.WebSockets;

namespace Swarmwright.Studio;

/// <summary>Checks on requests. They throw, and <see cref="Guards"/> turns the exception into the answer.</summary>
internal static class Requests
{
    /// <summary>A scene at its limit, with room for the escapes of JSON.</summary>
    public const int MaxBytes = 3 * YamlReader.MaxBytes;

    /// <summary>As in web/src/shell/controls.tsx.</summary>
    public const int MaxNameLength = StudioStore.MaxNameLength;

    /// <param name="what">"design", "garden" and so on.</param>
    public static string CheckedName(string name, string what) => string.IsNullOrWhiteSpace(name) || name.Length > MaxNameLength
        ? throw new InputException("name", $"a {what}'s name has 1 to {MaxNameLength} characters")
        : name;

    public static BadHttpRequestException NotFound(string why) => new(why, StatusCodes.Status404NotFound);

    public static BadHttpRequestException NotInStore(string what) =>
        NotFound($"This {what} is not in the store. It may be in the trash.");

    public static void RefuseIf(bool isRefused, string why)
    {
        if (isRefused)
        {
            throw new BadHttpRequestException(why, StatusCodes.Status409Conflict);
        }
    }

    public static Task<WebSocket> AcceptSocketAsync(HttpContext context) => context.WebSockets.IsWebSocketRequest
        ? context.WebSockets.AcceptWebSocketAsync()
        : throw new BadHttpRequestException("This address takes a WebSocket.");
}
