namespace Swarmwright.Formats;

/// <summary>A structure colored by a term, with the legend that explains it.</summary>
/// <param name="Structure">See <see cref="PaintedParts"/>.</param>
/// <param name="Ghosts">Elements of the structure's types that are shown pale, and never in front of it.</param>
internal sealed record Painting(Structure Structure, IReadOnlyList<Element> Ghosts, Legend Legend)
{
    /// <param name="marks">Adds supports and loads.</param>
    /// <param name="joints">Adds a dot at each joint.</param>
    public static Painting Of(Structure grown, PictureSettings settings, bool marks, bool joints = false)
    {
        var parts = new PaintedParts();
        var legend = settings.Color switch
        {
            ColorTerm.Utilization => Members().PaintUtilization(),
            ColorTerm.Deflection => Members().PaintDeflection(),
            ColorTerm.Visits => new MapPainter(grown, parts).PaintVisits(),
            var term when term.IsOfSun() => new MapPainter(grown, parts).PaintSun(term),
            _ => grown.Frame is null ? AsItGrew() : Members().PaintPlain(),
        };

        var scene = grown.Scene with { Picture = settings with { Agents = false, Trail = 0 } };
        var painted =
            new Structure(scene) { Types = parts.Types, Nodes = parts.Nodes, Elements = parts.Elements, Site = grown.Site };
        return new Painting(painted, parts.Ghosts, legend);

        FramePainter Members() => new(grown, settings, parts) { ShowsMarks = marks, ShowsJoints = joints };

        Legend AsItGrew()
        {
            parts.AddAll(grown, (type, step) => parts.TypeOf(grown, type, step));
            return new Legend("", Finding: null, Scale: null, Keys: [], Remarks: [], Failure: null);
        }
    }

    /// <summary>The ghosts as translucent triangles.</summary>
    public IEnumerable<Surface> GhostSurfaces() =>
        StructureSurfaces.Elements(new Structure(Structure) { Elements = Ghosts }, SurfaceKind.Ghosts);
}
