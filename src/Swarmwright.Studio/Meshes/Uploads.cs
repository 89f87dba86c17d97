using Microsoft.AspNetCore.Http.Features;

namespace Swarmwright.Studio;

/// <param name="Name">The one that scenes find it by.</param>
internal sealed record UploadResult(string Name, IEnumerable<string> Notes);

/// <param name="Draft">Null for a file that holds no scene and no experiment.</param>
/// <param name="Meshes">The names of those that an export held. Any others that its scene names did not come with it.</param>
internal sealed record ImportResult(Draft? Draft, bool IsExperiment, IReadOnlyList<string> Meshes);

/// <summary>
/// The files that the user has dropped into the studio. A scene from the browser can name these and the examples' meshes, and
/// nothing else: no name ever reaches the file system.
/// </summary>
internal sealed class Uploads(StudioStore store)
{
    public const int MaxBytes = 100 << 20;

    private static readonly TriangleMesh StandIn = new BoxShape(Vector3.Zero, Vector3.One).Mesh;

    /// <summary>Every edit reads its scene again, and must not read a large mesh again.</summary>
    private readonly RecentCache<string, TriangleMesh> recent = new(capacity: 8);

    private readonly RecentCache<string, Weather> recentWeather = new(capacity: 4);

    public Source SourceOf(string scene) => new("design", "scene", scene, ReadMesh, ReadFile)
    {
        ReadWeather = name => recentWeather.GetOrAdd(name, () => EpwFile.Read(ReadFile(name), name)),
    };

    /// <summary>For a scene that is only looked at: every mesh is a box, and none is read.</summary>
    public static Source WithoutMeshes(Source source) => source with { ReadMesh = _ => StandIn };

    public static string FileNameOf(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <returns>The name that scenes find it by.</returns>
    public string Keep(string name, byte[] bytes) => store.AddUpload(FileNameOf(name), bytes);

    /// <summary>Has <paramref name="remove"/> take a mesh out of the store, unless a saved scene names it.</summary>
    public void Remove(string name, Action remove)
    {
        new StoredMeshes(store).CheckUnused(name);
        remove();
        recent.Clear();
        recentWeather.Clear();
    }

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/uploads", new StoredMeshes(store).List);
        api.MapGet("/uploads/file", (string name) => Results.Bytes(store.FindUpload(name) ?? throw Requests.NotInStore("mesh")));
        api.MapPost("/uploads", async (string name, HttpContext context) =>
        {
            var bytes = await ReadBodyAsync(context, name);
            var notes = CurveTable.IsNamedLikeOne(name) || IsNamedLikeText(name) ? []
                : Weather.IsNamedLikeOne(name) ? EpwFile.Read(bytes, name).Note is { } note ? [note] : []
                : MeshFile.Import(bytes, name).Notes;
            return new UploadResult(Keep(name, bytes), notes);
        });
        api.MapPost("/imports", async (string name, HttpContext context) => Import(name, await ReadBodyAsync(context, name)));
    }

    private static async Task<byte[]> ReadBodyAsync(HttpContext context, string name)
    {
        if (name.Length > Requests.MaxNameLength || name.Any(char.IsControl))
        {
            throw new InputException(
                Wording.Quote(name), $"a file's name is one line of at most {Requests.MaxNameLength} characters");
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBytes;
        try
        {
            using var bytes = new MemoryStream();
            await context.Request.Body.CopyToAsync(bytes, context.RequestAborted);
            return bytes.ToArray();
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw new BadHttpRequestException(
                $"{name}: the studio takes files of at most {MaxBytes >> 20} MB", error.StatusCode, error);
        }
    }

    private static bool IsNamedLikeText(string name) =>
        Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON";

    /// <summary>A text that is no YAML counts as a scene: Edit shows where its mistake is.</summary>
    private static bool IsExperiment(Source source)
    {
        try
        {
            return source.IsExperiment;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private ImportResult Import(string name, byte[] bytes)
    {
        if (IsNamedLikeText(name))
        {
            var text = bytes.Length <= YamlReader.MaxBytes
                ? InputFile.Decode(bytes)
                : throw new InputException(name, $"a scene may have at most {YamlReader.MaxBytes >> 20} MB");
            return new ImportResult(new Draft(Path.GetFileNameWithoutExtension(name), text), IsExperiment(SourceOf(text)), []);
        }

        return StructureFormat.Find(name)?.ReadEnvelope?.Invoke(new MemoryStream(bytes), name) is null
            ? new ImportResult(Draft: null, IsExperiment: false, [])
            : Reopen(Source.OfExport(bytes, name));
    }

    /// <summary>The meshes in the export become uploads.</summary>
    private ImportResult Reopen(Source export)
    {
        var (scene, kept) = (WithoutMeshes(export).ReadScene(), new List<string>());
        return new ImportResult(new Draft(export.Name, scene.WithFileNames(Adopt).ToYaml()), IsExperiment: false, kept);

        string Adopt(string name)
        {
            byte[] bytes;
            try
            {
                bytes = export.ReadFile(name);
            }
            catch (InputException)
            {
                return name;
            }

            kept.Add(Keep(name, bytes));
            return kept[^1];
        }
    }

    /// <summary>A scene that was written for the command line has folders in its names. An upload has none.</summary>
    private byte[] ReadFile(string name) => Examples.Has(name)
        ? Examples.Bytes(name)
        : store.FindUpload(FileNameOf(name))
            ?? throw new InputException(name, "the studio has no such file; drop it into the window");

    private TriangleMesh ReadMesh(string name) => recent.GetOrAdd(name, () => MeshFile.Import(ReadFile(name), name).Mesh);
}
