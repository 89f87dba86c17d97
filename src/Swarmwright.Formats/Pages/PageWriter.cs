using System.Text;
using System.Text.Json;

namespace Swarmwright.Formats;

/// <summary>
/// Writes one HTML file that shows the growth and needs no network. The viewer is the resources in <c>viewer</c>, as they are, so
/// no build step lies between them and the page. A user's text stands only in JSON, where every angle bracket is escaped.
/// </summary>
internal static class PageWriter
{
    /// <summary>They become one module, without their imports, so each uses only those before it.</summary>
    private static readonly string[] Scripts = ["vectors.js", "model.js", "shaders.js", "renderer.js", "controls.js"];

    public static void Write(Export export)
    {
        var model = new PageModel(export);
        var (scene, picture) = (export.Grown.Scene, export.Grown.Scene.Picture);
        var legend = export.Painting?.Legend;
        var data = new
        {
            model.LastStep,
            model.EndsAsBuilt,
            model.Ground,
            model.Lines,
            model.Meshes,
            model.Columns,
            picture.Azimuth,
            picture.Elevation,
            picture.Zoom,
            picture.Orthographic,
            Eye = model.Place(picture.Eye),
            Target = model.Place(picture.Target),
            Sun = legend is null && scene.Place?.SunDirection(picture.MomentIn(scene)) is { Y: > 0 } sun
                ? new[] { sun.X, sun.Y, sun.Z }
                : null,
            Background = picture.Background.ToString(),
            Legend = legend is null ? null : new
            {
                Title = string.Join(": ", new[] { legend.Title, legend.Failure ?? legend.Finding }.OfType<string>()),
                Keys = Enumerable.Range(0, legend.Scale?.Bands ?? 0)
                    .Select(band => new[] { legend.Scale!.ColorOf(band).ToString(), legend.Scale.NameOf(band) })
                    .Concat(legend.Keys.Select(key => new[] { key.Color.ToString(), key.Label })),
            },
        };

        using var page = new StreamWriter(export.Stream, new UTF8Encoding(false), leaveOpen: true);
        page.Write($"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
            <title>Grown with Swarmwright</title>
            {EnvelopeReaders.PagePrefix}{Convert.ToBase64String(Envelope.For(export))}">
            <style>
            {Resource("page.css")}</style>
            {Resource("body.html")}<script type="application/json" id="data">
            {JsonSerializer.Serialize(data, JsonSerializerOptions.Web)}
            </script>
            <script type="module">
            {string.Join('\n', Scripts.SelectMany(name => Resource(name).Split('\n')).Where(IsNoImport))}</script>
            </html>

            """);
    }

    private static bool IsNoImport(string line) => !line.StartsWith("import ", StringComparison.Ordinal);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PageWriter).Assembly.GetManifestResourceStream($"viewer/{name}")!);
        return reader.ReadToEnd();
    }
}
