using Microsoft.AspNetCore.Http.Features;

namespace Swarmwright.Studio;

/// <param name="Name">The one that scenes find it by.</param>
internal sealed record UploadResult(string Name, IEnumerable<string> Notes);

/// <param name="Draft">Null for a file that holds no scene.</param>
internal sealed record ImportResult(Draft? Draft);

/// <summary>
/// The files that the user has dropped into the studio. A scene from the browser can name these and the examples' meshes, and
/// nothing else: no name ever reaches the file system.
/// </summary>
internal sealed class Uploads(StudioStore store)
{
    public const int MaxBytes = 100 << 20;

    private const int MeshesKept = 4;

    /// <summary>The latest last. Every edit reads its scene again, and must not read a large mesh again.</summary>
    private readonly OrderedDictionary<string, TriangleMesh> recent = [];

    public Source SourceOf(string scene) => new("design", "scene", scene, ReadMesh, ReadFile);

    /// <returns>The name that scenes find it by.</returns>
    public string Keep(string name, byte[] bytes) => store.AddUpload(FileNameOf(name), bytes);

    /// <summary>Has <paramref name="remove"/> take a mesh out of the store, unless a saved scene names it.</summary>
    public void Remove(string name, Action remove)
    {
        new StoredMeshes(store).CheckUnused(name);
        remove();
        lock (recent)
        {
            recent.Clear();
        }
    }

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/uploads", new StoredMeshes(store).List);
        api.MapGet("/uploads/file", (string name) => Results.Bytes(store.FindUpload(name) ?? throw Requests.NotInStore("mesh")));
        api.MapPost("/uploads", async (string name, HttpContext context) =>
        {
            var bytes = await ReadBodyAsync(context, name);
            var notes = MeshFile.Import(bytes, name).Notes;
            return new UploadResult(Keep(name, bytes), notes);
        });
        api.MapPost("/imports",
            async (string name, HttpContext context) => new ImportResult(Import(name, await ReadBodyAsync(context, name))));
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

    private static string FileNameOf(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <returns>Null for a file that holds no scene.</returns>
    private Draft? Import(string name, byte[] bytes)
    {
        if (Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML" or ".JSON")
        {
            return bytes.Length <= YamlReader.MaxBytes
                ? new Draft(Path.GetFileNameWithoutExtension(name), InputFile.Decode(bytes))
                : throw new InputException(name, $"a scene may have at most {YamlReader.MaxBytes >> 20} MB");
        }

        return StructureFormat.Find(name)?.ReadEnvelope?.Invoke(new MemoryStream(bytes), name) is null
            ? null
            : Reopen(Source.OfExport(bytes, name));
    }

    /// <summary>The meshes in the export become uploads. One that it only names is asked for when the scene grows.</summary>
    private Draft Reopen(Source export)
    {
        var standIn = new BoxShape(Vector3.Zero, Vector3.One).Mesh;
        var scene = (export with { ReadMesh = _ => standIn }).ReadScene();
        var site = scene.Site.Select(
            shape => shape.Mesh is { } mesh ? shape with { Mesh = mesh with { Path = Adopt(mesh.Path) } } : shape);
        return new Draft(export.Name, (scene with { Site = [.. site] }).ToYaml());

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

            return Keep(name, bytes);
        }
    }

    /// <summary>A scene that was written for the command line has folders in its names. An upload has none.</summary>
    private byte[] ReadFile(string name) => Examples.Has(name)
        ? Examples.Bytes(name)
        : store.FindUpload(FileNameOf(name))
            ?? throw new InputException(name, "the studio has no such file; drop it into the window");

    private TriangleMesh ReadMesh(string name)
    {
        lock (recent)
        {
            if (recent.Remove(name, out var known))
            {
                return recent[name] = known;
            }
        }

        var mesh = MeshFile.Import(ReadFile(name), name).Mesh;
        lock (recent)
        {
            recent[name] = mesh;
            if (recent.Count > MeshesKept)
            {
                recent.RemoveAt(0);
            }
        }

        return mesh;
    }
}
