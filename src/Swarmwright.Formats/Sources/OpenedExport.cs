namespace Swarmwright.Formats;

/// <summary>
/// The envelope of an export as a <see cref="Source"/>. The file is not trusted: its scene may name only the meshes that the
/// envelope lists, and those must be embedded or lie in the export's own folder.
/// </summary>
/// <param name="folder">Where the export lies. Without it, no file is opened.</param>
internal sealed class OpenedExport(Envelope envelope, string place, string? folder)
{
    /// <summary>A slanted needle passes the checks on a scene's meshes: it is closed, and it buries no place.</summary>
    private static readonly TriangleMesh StandIn = new(
        [new(0.11f, 0.37f, 0.53f), new(0.12f, 0.37f, 0.53f), new(0.11f, 0.38f, 0.53f), new(0.9f, 0.71f, 1.3f)],
        [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]);

    private readonly Dictionary<string, PackedMesh> listed = envelope.Meshes.ToDictionary(mesh => mesh.Name);

    public static Source Open(StructureFormat format, Stream file, string place, string? folder)
    {
        var extensions = Wording.Either(StructureFormat.All.Where(other => other.ReadEnvelope is not null)
            .Select(other => other.Extension));
        var readEnvelope = format.ReadEnvelope
            ?? throw new InputException(
                place, $"{format.Extension} files carry no scene; give a scene file, or an export as {extensions}");
        var bytes = readEnvelope(file, place) ?? throw new InputException(
            place, "this file carries no scene: it is no export of a grown structure, or another program has saved it since");
        return new OpenedExport(Envelope.Read(bytes, place), place, folder).ToSource();
    }

    private Source ToSource()
    {
        var source = Source.Of(place, envelope.Scene, Import, ReadFile) with { Hash = envelope.Hash };
        var onlyListed = new FileReaders(
            name => listed.ContainsKey(name) ? StandIn : throw Unlisted(name),
            name => name == envelope.Weather?.Name ? source.Files.Weather(name) : throw Unlisted(name));

        // From here on, a name that is not listed is the user's own, given with --set.
        SceneDocument.Kind.Read(envelope.Scene, place, onlyListed, []);
        return source;
    }

    private ImportedMesh Import(string name)
    {
        if (!listed.TryGetValue(name, out var mesh))
        {
            return MeshFile.Import(folder is null ? throw Unlisted(name) : name);
        }

        if (mesh.Ply is not null)
        {
            return MeshFile.Import(mesh.Ply, name);
        }

        var imported = MeshFile.Import(Beside(name));
        return PackedMesh.ChecksumOf(imported.Mesh) == mesh.Checksum
            ? imported
            : throw new InputException(
                name, "this mesh has changed since the export was made, or an earlier version misread it: its checksum differs");
    }

    private byte[] ReadFile(string name) => name == envelope.Weather?.Name ? envelope.Weather.Epw
        : listed.TryGetValue(name, out var mesh) ? mesh.Ply ?? Source.ReadMeshBytes(Beside(name))
        : Source.ReadMeshBytes(folder is null ? throw Unlisted(name) : name);

    private string Beside(string name)
    {
        const string Cause = "the export names this mesh without holding it";
        var file = new FileInfo(Path.Combine(
            folder ?? throw new InputException(name, $"{Cause}; put both in one folder, and open the export from there"), name));
        return file.LinkTarget is not null
            ? throw new InputException(name, "this is a link, which could lead out of the export's folder")
            : file.Exists ? Path.Combine(folder, name)
            : throw new InputException(name, $"missing: {Cause}; put it beside the export");
    }

    private static InputException Unlisted(string name) =>
        new(Wording.Quote(name),
            $"the export does not list this {(Weather.IsNamedLikeOne(name) ? "weather" : "mesh")}, and may name no other file");
}
