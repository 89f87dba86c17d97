namespace Swarmwright.Studio;

/// <summary>What every request passes through. The studio has no login, so only its own pages may talk to it.</summary>
internal static class Guards
{
    /// <summary>The editor writes its styles into the page; scripts come from files only.</summary>
    private const string Policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; "
        + "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task RefuseStrangers(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-cache");
        return IsOwn(context.Request)
            ? next(context)
            : Refuse(
                context, StatusCodes.Status403Forbidden, "The studio answers only its own pages, at 127.0.0.1 or localhost.");
    }

    /// <summary>A failure reaches the page as one line of plain text. Only a defect of ours is also printed.</summary>
    public static async Task ExplainFailures(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to tell.
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            var status = error switch
            {
                InputException => StatusCodes.Status400BadRequest,
                BadHttpRequestException bad => bad.StatusCode,
                _ => StatusCodes.Status500InternalServerError,
            };
            await Refuse(context, status, Explain(error));
        }
    }

    public static string Explain(Exception error)
    {
        if (error is InputException or IOException)
        {
            return PageWording.Of(error.Message);
        }

        Console.Error.WriteLine($"error: {error}");
        return "Something went wrong inside the studio. Its terminal has the details.";
    }

    /// <summary>
    /// The host's name stops a foreign name that resolves to this machine. Its port is free, so that a tunnel works. Pictures
    /// and scripts that a foreign page loads carry no origin, but browsers say whose they are.
    /// </summary>
    private static bool IsOwn(HttpRequest request) =>
        request.Host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost" or "[::1]"
        && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}")
        && (request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin" || request.Path == "/");

    private static Task Refuse(HttpContext context, int status, string why) =>
        Results.Text(why, statusCode: status).ExecuteAsync(context);
}
