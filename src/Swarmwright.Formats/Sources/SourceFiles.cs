namespace Swarmwright.Formats;

/// <summary>The ways to open a <see cref="Source"/> that need this project's mesh readers, exports and examples.</summary>
internal static class SourceFiles
{
    extension(Source)
    {
        /// <summary>Opens a scene, an experiment or an export or, if there is none of that name, an example.</summary>
        public static Source Open(string fileOrExample)
        {
            if (File.Exists(fileOrExample))
            {
                return OfFile(fileOrExample);
            }

            if (Examples.Find(fileOrExample) is { } example)
            {
                return Source.Of(example);
            }

            if (File.Exists($"{fileOrExample}.yaml"))
            {
                return OfFile($"{fileOrExample}.yaml");
            }

            var looksLikeFile = Path.HasExtension(fileOrExample) || Path.Exists(fileOrExample)
                || fileOrExample.AsSpan().ContainsAny('/', '\\');
            var hint = Wording.FindNear(fileOrExample, Examples.All.Select(example => example.Name)) is { } near
                ? $"the nearest example is '{near}'"
                : "`swarm examples` lists the examples";
            return looksLikeFile
                ? OfFile(fileOrExample)
                : throw new InputException(Wording.Quote(fileOrExample), $"no such file or example; {hint}");
        }

        /// <summary>
        /// A mesh that is not built in is looked for in the working folder, since only <c>--set</c> can have named it.
        /// </summary>
        public static Source Of(Example example) => Source.Of(
            example.Name,
            example.Text,
            name => Examples.Has(name) ? MeshFile.Import(Examples.Bytes(name), name) : MeshFile.Import(name),
            name => Examples.Has(name) ? Examples.Bytes(name) : Source.ReadMeshBytes(name));

        /// <summary>Opens an export that is not on the disk, such as an upload. No file is ever read for it.</summary>
        /// <param name="name">Its extension tells the format.</param>
        public static Source OfExport(byte[] bytes, string name) => OpenedExport.Open(
            StructureFormat.Find(name) ?? throw new InputException(name, "no export has this extension"),
            new MemoryStream(bytes),
            name,
            folder: null);
    }

    private static Source OfFile(string path)
    {
        if (!File.Exists(path) || StructureFormat.Find(path) is not { } format)
        {
            return Source.Of(
                path,
                SceneDocument.Kind.ReadText(path),
                name => MeshFile.Import(InputFile.Beside(path, name)),
                name => Source.ReadMeshBytes(InputFile.Beside(path, name)));
        }

        try
        {
            // An export may have gigabytes, of which only the envelope is read.
            using var file = File.OpenRead(path);
            return OpenedExport.Open(format, file, path, Path.GetDirectoryName(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new InputException(
                path, error is UnauthorizedAccessException ? "no permission to read it" : error.Message, error);
        }
    }
}
