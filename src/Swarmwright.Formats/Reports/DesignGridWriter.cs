namespace Swarmwright.Formats;

/// <param name="Grow">Called on any thread, and only if there is room for it.</param>
internal sealed record GridDesign(string Name, Func<Structure> Grow);

/// <summary>
/// Writes many designs as one GLB, in rows from front to back. Each stands on a plinth at its own scale, unless
/// it has to shrink to fit. One that built nothing shows its agents.
/// </summary>
internal static class DesignGridWriter
{
    /// <summary>About 100 MB, which viewers still open.</summary>
    private const long MaxVertices = 8_000_000;

    private static readonly Rgb PlinthColor = new(0xe4, 0xdf, 0xd5);

    /// <param name="plot">The side of a plinth.</param>
    /// <returns>How many are shown. Where all would be too large, the columns on the right are left out.</returns>
    public static int Write(
        IReadOnlyList<GridDesign[]> rows, float plot, Stream stream, string name, CancellationToken cancellation)
    {
        var (surfaces, shown, vertices) = (new List<Surface>(), 0, 0L);
        for (var column = 0; rows.Any(row => column < row.Length) && vertices < MaxVertices; column++)
        {
            var placed = rows.Index().Where(row => column < row.Item.Length)
                .Select(row => (GridDesign: row.Item[column], Middle: new Vector3(column, 0, -row.Index) * plot * 1.2f)).ToList()
                .AsParallel().AsOrdered().WithCancellation(cancellation)
                .Select(entry => Place(entry.GridDesign.Grow().AsDrawn(), entry.GridDesign.Name, entry.Middle, plot)).ToList();
            surfaces.AddRange(placed.SelectMany(own => own));
            (shown, vertices) = (shown + placed.Count, surfaces.Sum(surface => (long)surface.Positions.Count));
        }

        GlbWriter.Write(surfaces, stream, name, cancellation);
        return shown;
    }

    private static List<Surface> Place(Structure structure, string name, Vector3 middle, float plot)
    {
        var size = new Vector3(plot, plot / 40, plot);
        var plinth = new Element(ElementKind.Body, middle with { Y = -size.Y / 2 }, Quaternion.Identity, size, 0, 0, 0, 0);
        var table =
            new Structure(new Scene { Agents = [new AgentType { Name = name, Color = PlinthColor }] }) { Elements = [plinth] };
        var bounds = StructureSurfaces.BoundsOf(structure);
        var scale = Math.Min(1, 0.95f * plot / Math.Max(bounds.LongestSide, 1e-6f));
        var foot = bounds.Center with { Y = bounds.Min.Y };
        var built = Tubes.Of(structure, TubeDetail.For(structure) with { MaxSides = 6, MaxCuts = 1, CapRings = 0 })
            .Concat(StructureSurfaces.Elements(structure))
            .Concat(structure.IsEmpty ? StructureSurfaces.Agents(structure, StructureSurfaces.AgentLength(structure)) : []);
        return [.. StructureSurfaces.Elements(table), .. built.Select(Move)];

        Surface Move(Surface surface)
        {
            var moved = new Surface(surface.Kind, name);
            moved.Positions.AddRange(surface.Positions.Select(position => middle + (position - foot) * scale));
            moved.Normals.AddRange(surface.Normals);
            moved.Colors.AddRange(surface.Colors);
            moved.Corners.AddRange(surface.Corners);
            return moved;
        }
    }
}
