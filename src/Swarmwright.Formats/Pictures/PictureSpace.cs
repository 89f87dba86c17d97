using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>
/// The space that a structure is shown in. It is measured once, so that all frames of a film share camera, ground and lights.
/// Its coordinates have the middle of the structure at the origin and all of it within a distance of 1.
/// </summary>
internal sealed class PictureSpace
{
    private readonly TubeDetail detail;
    private readonly Structure? figures;
    private readonly Vector3 center;
    private readonly float radius, closeUp;

    /// <summary>With a frame, these stand in for the points of the surfaces.</summary>
    private readonly List<Vector3>? corners;

    public PictureSpace(
        Structure structure, PictureSettings settings, DrawingCost load, PictureFrame? frame = null, Painting? painting = null)
    {
        (Settings, IsPainted) = (settings, painting is not null);
        (corners, closeUp) =
            frame is null ? (null, settings.Eye is null ? 1 : 2) : (PictureFrame.CornersOf(frame.Held), frame.CloseUp);
        var pixel = Math.Max(frame?.Side ?? StructureSurfaces.BoundsOf(structure).LongestSide, 1e-6f) / Resolution;
        detail = TubeDetail.For(structure) with { Pixel = pixel };
        figures = ScaleFigures.For(structure, settings);
        Surfaces = [.. Mesh(structure), .. painting?.GhostSurfaces() ?? []];
        DrawingCost = load with
        {
            Parts = load.Parts + Surfaces.Where(surface => surface.Kind == SurfaceKind.Site).Sum(site => site.Corners.Count / 3L),
        };

        var bounds = Bounds.Empty;
        ForEachPoint(point => bounds = bounds.Include(point));
        center = bounds.Center;
        var reach = 0f;
        ForEachPoint(point => reach = Math.Max(reach, Vector3.Distance(point, center)));
        radius = reach > 0 ? reach : 1;
        Bounds = Bounds.Around(Vector3.Zero, bounds.Size / 2 / radius);
        Surfaces.ForEach(Place);
        corners = frame is null ? null : PictureFrame.CornersOf(frame.Shown).ConvertAll(Place);
        Sun = IsPainted ? null : structure.Scene.Place?.SunDirection(settings.MomentIn(structure.Scene));
        if (Sun is not null && (!settings.Site || settings.Hide.Count > 0))
        {
            UnseenSite.AddRange(SiteSurfaces.Of(structure)
                .Where(surface => surface.Kind == SurfaceKind.Site && (!settings.Site || settings.Hide.Contains(surface.Name))));
            UnseenSite.ForEach(Place);
        }

        if (settings.Ground && (settings.Elevation >= 0 || settings.Eye is not null) && !bounds.IsEmpty)
        {
            var ground = structure.Scene.Site.Where(shape => shape.Ground is not null && !settings.Hide.Contains(shape.Name))
                .MaxBy(shape => shape.Ground);
            var height = ground is null ? Bounds.Min.Y : ((float)ground.Ground!.Value - center.Y) / radius;

            // A ground that most of the structure lies under would leave nothing to look at.
            GroundHides = ground is { As: not SiteRole.Landmark } && height < Bounds.Min.Y / 2;
            Ground = GroundHides ? height : Math.Min(height, Bounds.Min.Y);
        }
    }

    public PictureSettings Settings { get; }

    /// <summary>Its colors stand for values, so light changes them little, and nothing translucent covers them.</summary>
    public bool IsPainted { get; }

    /// <summary>Of the structure that the space was measured for.</summary>
    public List<Surface> Surfaces { get; }

    /// <summary>Toward the sun of the scene's place. A painting has none, since its shadows would pass for values.</summary>
    public Vector3? Sun { get; }

    /// <summary>The solids of a site that is not shown. They still hide the sun.</summary>
    public List<Surface> UnseenSite { get; } = [];

    public DrawingCost DrawingCost { get; }

    public Bounds Bounds { get; }

    /// <summary>The height of the ground, where there is one to see.</summary>
    public float? Ground { get; }

    /// <summary>The ground is the site's, and hides what has sunk into it.</summary>
    public bool GroundHides { get; }

    /// <summary>About how many pixels the structure spans.</summary>
    public float Resolution => (float)(MathF.Sqrt((float)Settings.Width * Settings.Height) * Settings.Zoom) * closeUp;

    /// <summary>The surfaces of an earlier state of the structure.</summary>
    /// <param name="more">Meshes what else is shown then.</param>
    public List<Surface> SurfacesOf(Structure earlier, Func<TubeDetail, IEnumerable<Surface>>? more = null)
    {
        List<Surface> surfaces = [.. Mesh(earlier), .. more?.Invoke(detail) ?? []];
        surfaces.ForEach(Place);
        return surfaces;
    }

    /// <summary>Visits what has to be in the picture.</summary>
    public void ForEachPoint(Action<Vector3> visit)
    {
        foreach (var points in corners is null ? Surfaces.Select(surface => surface.Positions) : [corners])
        {
            points.ForEach(visit);
        }
    }

    /// <summary>From the engine's coordinates.</summary>
    public Vector3 Place(Vector3 position) => (position - center) / radius;

    /// <inheritdoc cref="Place(Vector3)"/>
    public float Scale(float length) => length / radius;

    /// <summary>From an eye, what is see-through in the site would veil everything.</summary>
    private List<Surface> Mesh(Structure structure) =>
    [
        .. StructureSurfaces.Of(structure, detail).Where(surface =>
            surface.Kind != SurfaceKind.Ground && (surface.Kind != SurfaceKind.TranslucentSite || Settings.Eye is null)),
        .. figures is null ? [] : Tubes.Of(figures, TubeDetail.For(figures) with { Pixel = detail.Pixel }),
    ];

    private void Place(Surface surface)
    {
        foreach (ref var position in CollectionsMarshal.AsSpan(surface.Positions))
        {
            position = Place(position);
        }

        foreach (ref var core in CollectionsMarshal.AsSpan(surface.Cores))
        {
            core = ((core.From - center) / radius, core.FromRadius / radius, (core.To - center) / radius, core.ToRadius / radius);
        }
    }
}
