namespace Swarmwright.Formats;

/// <summary>What a structure must contain to be saved in a format.</summary>
internal enum RequiredContent
{
    /// <summary>An empty scene makes a valid file.</summary>
    None,

    /// <summary>Where nothing was built, the agents are shown.</summary>
    Agents,
    Building,

    /// <summary>A building, which is fused at the scene's <c>print.size</c>.</summary>
    Print,
}

/// <summary>How a format shows <c>picture.color</c>.</summary>
internal enum PaintStyle
{
    /// <summary>It keeps the structure's own colors, if it has any.</summary>
    None,

    /// <summary>With a legend, supports and loads, and deflected if that is asked for.</summary>
    Picture,

    /// <summary>At rest, with layers and bodies translucent.</summary>
    Model,

    /// <summary>At rest, and without layers and bodies, since it holds nothing translucent.</summary>
    OpaqueModel,
}

/// <summary>A kind of file that a structure can be saved as.</summary>
/// <param name="Extension">In lower case, with its dot.</param>
internal sealed record StructureFormat(
    string Extension, string MediaType, Action<Export> Writer, RequiredContent Needs = RequiredContent.None)
{
    public static IReadOnlyList<StructureFormat> All { get; } =
    [
        new(".glb", "model/gltf-binary", GlbWriter.Write) { ReadEnvelope = EnvelopeReaders.FromGlb, Paints = PaintStyle.Model },
        new(".stl", "model/stl", StlWriter.Write, RequiredContent.Print) { CheckSettings = PrintResolution.Check },
        new(".3mf", "model/3mf", ThreeMfWriter.Write, RequiredContent.Print)
        {
            ReadEnvelope = EnvelopeReaders.FromThreeMf,
            CheckSettings = PrintResolution.Check,
        },
        new(".3dm", "model/vnd.3dm", RhinoWriter.Write, RequiredContent.Building)
        {
            ReadEnvelope = EnvelopeReaders.FromRhino,
            CheckSettings = SitePlacement.Check,
            TakesSize = scene => !SitePlacement.Applies(scene),
            Library = NativeDependency.Rhino,
            Paints = PaintStyle.OpaqueModel,
        },
        new(".obj", "model/obj", ObjWriter.Write, RequiredContent.Agents)
        {
            CompanionPath = ObjWriter.MaterialPath,
            Paints = PaintStyle.Model,
        },
        new(".ply", "application/octet-stream", PlyWriter.Write, RequiredContent.Agents) { Paints = PaintStyle.OpaqueModel },
        new(".ifc", "application/x-step", IfcWriter.Write, RequiredContent.Building) { NeedsFrame = true },
        new(".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", CutListWriter.WriteWorkbook,
            RequiredContent.Building) { NeedsFrame = true },
        new(".cuts.csv", "text/csv", WriteCuts, RequiredContent.Building),
        new(".csv", "text/csv", SkeletonWriter.Write, RequiredContent.Building),
        Drawing(".pdf", "application/pdf", PdfWriter.Write),
        Drawing(".svg", "image/svg+xml", SvgWriter.Write),
        Drawing(".dxf", "image/vnd.dxf", DxfWriter.Write),
        new(".png", "image/png", PngWriter.Write) { ReadEnvelope = EnvelopeReaders.FromPng, Paints = PaintStyle.Picture },
        new(".html", "text/html", PageWriter.Write) { ReadEnvelope = EnvelopeReaders.FromPage, Paints = PaintStyle.Model },
        new(".webp", "image/webp", WebpWriter.Write) { Library = NativeDependency.Skia },
        new(".mp4", "video/mp4", FfmpegWriter.WriteMp4) { Library = NativeDependency.Ffmpeg },
        new(".gif", "image/gif", FfmpegWriter.WriteGif) { Library = NativeDependency.Ffmpeg },
        new(".zip", "application/zip", NumberedFrames.WriteZip),
    ];

    public static string PaintedFormats =>
        $"a {Wording.Either(All.Where(format => format.Paints != PaintStyle.None).Select(format => format.Extension))} can be";

    /// <summary>Null where the format carries no scene.</summary>
    public EnvelopeReader? ReadEnvelope { get; private init; }

    public PaintStyle Paints { get; private init; }

    public bool NeedsFrame { get; private init; }

    /// <summary>The studio offers it only for a scene with a frame.</summary>
    public bool IsForFrames => NeedsFrame || Writer == WriteCuts;

    /// <summary>Null where the writer is all managed code.</summary>
    public NativeDependency? Library { get; private init; }

    /// <summary>Refuses settings that its writer could not meet, whatever grows.</summary>
    public Action<Scene> CheckSettings { get; private init; } = _ => { };

    /// <summary>Whether the file is sized by <c>print.size</c> or <c>print.scale</c>.</summary>
    public Func<Scene, bool> TakesSize { get; private init; } = _ => Needs == RequiredContent.Print;

    /// <summary>Names a second file after the first. Written to one stream, the format does without it.</summary>
    public Func<string, string>? CompanionPath { get; private init; }

    /// <summary>The format that a file name's extension stands for, in any letter case.</summary>
    public static StructureFormat? Find(string path) =>
        All.FirstOrDefault(format => path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase));

    /// <inheritdoc cref="Find"/>
    /// <exception cref="InputException">There is none.</exception>
    public static StructureFormat Of(string path)
    {
        var extension = Path.GetExtension(path);
        var cause = extension.Length == 0 ? "no extension to tell the format by" : $"cannot write '{extension}' files";
        var hint = extension.ToUpperInvariant() is ".MOV" or ".AVI" ? " (films are .webp, .mp4 or .gif)" : "";
        return Find(path)
            ?? throw new InputException(
                path, $"{cause}; use one of {string.Join(", ", All.Select(format => format.Extension))}{hint}");
    }

    /// <summary>Refuses a scene that is sure to give nothing that this format can hold.</summary>
    public void Check(Scene scene, string name)
    {
        CheckSettings(scene);
        CheckFrame(scene, name);

        // Cube builders and graph grammars build without such rules.
        var grammars = scene.Garden?.Varieties.Select(variety => variety.ToScene()) ?? [scene];
        if (Needs >= RequiredContent.Building && grammars.All(grammar => grammar is { Cubes: null, Graph: null }
            && (scene.Steps == 0 || !grammar.Agents.Any(type => type.Has(Effects.AddsToStructure)))))
        {
            var cause = scene.Steps == 0 ? "it has 0 steps" : "no type has a trace_every above 0 or a rule that builds";
            throw new InputException(name, $"this scene builds nothing, since {cause}; a .glb or a .png shows its agents");
        }
    }

    /// <summary>Returns notes for the user. <paramref name="name"/> is what errors call the file.</summary>
    public IReadOnlyList<string> Write(
        Structure structure, Stream stream, string name, CancellationToken cancellation = default) =>
        Write(new Export(structure, stream, name, cancellation));

    /// <returns>Notes for the user.</returns>
    public IReadOnlyList<string> Write(Export export)
    {
        CheckFrame(export.Grown.Scene, export.Name);
        if (NeedsFrame && export.Grown.Frame is { IsTooLarge: true, Failure: var failure })
        {
            throw new InputException(export.Name, $"the frame cannot be written, since {failure}");
        }

        Paint(export);
        if (Needs != RequiredContent.None && export.Structure.IsEmpty
            && (Needs >= RequiredContent.Building || export.Structure.Agents.Count == 0))
        {
            var cause = export.Grown.IsEmpty ? "nothing was built" : "the frame has no members";
            throw new InputException(
                export.Name, $"{cause}, so there is nothing to {(Needs == RequiredContent.Print ? "print" : "write")}");
        }

        Library?.Require(export.Name);
        Writer(export);
        return export.Notes;
    }

    /// <summary>A scene with no frame gets what any name that ends in .csv gives.</summary>
    private static void WriteCuts(Export export)
    {
        if (export.Grown.Scene.Frame is not null)
        {
            CutListWriter.WriteCsv(export);
            return;
        }

        export.Note("the scene has no `frame`, so this is a table of its parts and no cut list");
        SkeletonWriter.Write(export);
    }

    private void CheckFrame(Scene scene, string name)
    {
        if (NeedsFrame && scene.Frame is null)
        {
            throw new InputException(
                name, "it holds a frame, and the scene has none; give that `units` and `frame: { material: timber }`");
        }
    }

    private static StructureFormat Drawing(string extension, string mediaType, Action<Export> writer) =>
        new(extension, mediaType, writer, RequiredContent.Building)
        {
            Library = NativeDependency.Skia,
            TakesSize = scene => scene.Print.Scale is not null,
        };

    private void Paint(Export export)
    {
        var settings = export.Grown.Scene.Picture;
        if (Paints == PaintStyle.Picture && (settings.Color != ColorTerm.None || settings.Deflected))
        {
            export.Painting = Painting.Of(export.Grown, settings, marks: true);
        }
        else if (settings.Color != ColorTerm.None && Paints == PaintStyle.None)
        {
            export.Note($"it is not painted by {settings.Color.Name()}; {PaintedFormats}");
        }
        else if (settings.Color != ColorTerm.None)
        {
            export.Painting = Painting.Of(export.Grown, settings with { Deflected = false }, marks: false);
            export.Note(export.Painting.Legend.ToString());
            if (Paints == PaintStyle.OpaqueModel && export.Painting.Ghosts.Count > 0)
            {
                export.Note(settings.Color.IsMap()
                    ? "the structure is left out, because it would hide the map; a .glb shows it translucent"
                    : "layers and bodies are left out, because they would hide the members; a .glb shows them translucent");
            }
        }
    }
}
