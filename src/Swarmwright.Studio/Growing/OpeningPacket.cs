using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Swarmwright.Studio;

/// <summary>The first packet of a growth: what the page needs to know about the scene, and the triangles of its site.</summary>
internal static class OpeningPacket
{
    public static Packet Pack(GrowthRequest request, Scene scene, Structure structure)
    {
        var picture = scene.Picture;

        // An upload never changes under its name, so the text of the site stands for its triangles.
        var siteKey = scene.Site.Count == 0 ? "" : Digest(new Scene { Site = scene.Site }.In(scene.Coordinates).ToYaml());
        var surfaces = siteKey == request.KnownSite
            ? null
            : SiteSurfaces.Of(structure).Where(site => site.Kind != SurfaceKind.Ground).ToList();
        var summary = new SceneSummary(
            Wording.Number(scene.Seed!.Value),
            scene.Steps,
            TypesOf(structure),
            new SceneView(
                picture.Azimuth, picture.Elevation, picture.Agents, picture.Site, picture.Ground, picture.Color.Name(),
                picture.Deflected, ColorTerms.Of(scene).Select(ColorTerms.Name), scene.Frame is not null, SunOf(scene),
                WalkerOf(scene)),
            HasOwnBackground(scene) ? picture.Background.ToString() : null,
            scene.Site.Max(shape => shape.Ground),
            scene.FindWarnings(),
            siteKey,
            from placed in structure.Site
            where placed.Shape.Mesh is not null
            let box = placed.Mesh.Bounds
            select new PlacedMesh(placed.Shape.Mesh!.Path, box.LongestSide, [box.Center.X, box.Min.Y, box.Center.Z]),
            SceneUses.Of(scene));
        var batches = surfaces?.Select(surface => new SiteBatch(
            surface.Kind == SurfaceKind.TranslucentSite, surface.Colors[0].ToString(),
            surface.Positions.Count, surface.Corners.Count));
        var packet = new Packet(new OpenedHeader(request.Id, summary, batches));
        foreach (var surface in surfaces ?? [])
        {
            surface.Positions.ForEach(packet.Add);
            surface.Normals.ForEach(packet.Add);
            surface.Corners.ForEach(corner => packet.Add(corner));
        }

        return packet;
    }

    /// <summary>Other scenes stand on the page's own light or dark.</summary>
    public static bool HasOwnBackground(Scene scene) => scene.Picture.Background != new PictureSettings().Background;

    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 12);

    public static IEnumerable<TypeSummary> TypesOf(Structure structure, int from = 0) =>
        structure.Types.Skip(from).Select((type, index) => Describe(structure, type, from + index));

    private static SunMoment? SunOf(Scene scene) => scene.Place is not null && scene.Picture.MomentIn(scene) is var moment
        ? new SunMoment(moment.ToString("MM-dd", CultureInfo.InvariantCulture), (int)moment.TimeOfDay.TotalMinutes)
        : null;

    private static WalkerSummary? WalkerOf(Scene scene)
    {
        if (scene.Units is null)
        {
            return null;
        }

        var gait = Gait.Of(scene with { People = scene.People ?? new() });
        var start = scene.People?.Places.Select(place => place.At).FirstOrDefault(at => at is not null);
        return new WalkerSummary(
            Stature.Of(scene), gait.Width, gait.Step, Shape.GroundOf(scene), start is { } at ? [at.X, at.Y, at.Z] : null);
    }

    private static TypeSummary Describe(Structure structure, AgentType type, int index) => new(
        type.Name,
        Season: structure.Seasons?[index],
        Color: structure.ColorOf(index, 0).ToString(),
        LateColor: structure.ColorOf(index, int.MaxValue).ToString(),
        Finish: (int)type.Finish,
        type.Edges,
        type.Sight,
        type.ViewAngle,
        Rules: structure.Scene.Cubes?.Rules.Select(rule => rule.TextIn(structure.Scene))
            ?? type.Rules.Select(rule => rule.ToString()),
        TraceRules: type.AllRules.Where(entry => entry.Rule.Has(Effects.ExtendsTrace))
            .Select(entry => entry.Index < 0 ? $"trace_every: {Wording.Number(type.TraceEvery)}" : entry.Rule.ToString()));
}
