namespace Swarmwright.Formats;

/// <summary>The surfaces that GLB, OBJ, PLY and 3DM files show.</summary>
internal static class ModelSurfaces
{
    /// <summary>Each pass over the result meshes the structure anew, and ends when the export is cancelled.</summary>
    public static IEnumerable<Surface> Of(Export export)
    {
        var detail = TubeDetail.For(export.Structure);
        if (export.Structure.Types.Any(type => type.Edges > detail.MaxSides))
        {
            export.Note(FormattableString.Invariant($"tubes have at most {detail.MaxSides} sides, because there are so many"));
        }

        var parted = CoplanarFaces.Part(export.Structure);
        return StructureSurfaces.Of(parted, detail).Concat(export.Painting?.GhostSurfaces() ?? []).Select(surface =>
        {
            export.Cancellation.ThrowIfCancellationRequested();
            return surface;
        });
    }

    /// <summary>What a model calls the object that holds all surfaces of one kind and name.</summary>
    public static string Label(this Surface surface) => surface.Kind switch
    {
        SurfaceKind.Traces => $"{surface.Name} traces",
        SurfaceKind.Elements => $"{surface.Name} elements",
        SurfaceKind.Agents => $"{surface.Name} agents",
        SurfaceKind.Ghosts => surface.Name,
        _ => $"site {surface.Name}",
    };
}
