namespace Swarmwright.Formats;

/// <summary>Persons who stand in a picture to give it a scale.</summary>
internal static class ScaleFigures
{
    private static readonly Rgb Color = new(0x4a, 0x55, 0x68);

    /// <summary>One side of a body of height 1. Each point is how far out, how high and how thick.</summary>
    private static readonly Vector3[][] Limbs =
    [
        [new(0.055f, 0.004f, 0.022f), new(0.052f, 0.28f, 0.033f), new(0.045f, 0.52f, 0.05f)],
        [new(0.036f, 0.52f, 0.056f), new(0.032f, 0.64f, 0.054f), new(0.044f, 0.775f, 0.06f)],
        [new(0.1f, 0.795f, 0.03f), new(0.13f, 0.63f, 0.025f), new(0.138f, 0.47f, 0.018f)],
        [new(0, 0.8f, 0.028f), new(0, 0.9f, 0.026f)],
        [new(0, 0.925f, 0.054f), new(0, 0.944f, 0.056f)],
    ];

    /// <summary>Null if the settings ask for none. They face the camera.</summary>
    public static Structure? For(Structure structure, PictureSettings settings)
    {
        var scene = structure.Scene;
        if (scene.Units is null || !(settings.Figure ?? (scene.People is not null || scene.Sun is not null)))
        {
            return null;
        }

        var (parts, height) = (new PaintedParts(), Stature.Of(scene));
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(settings.Azimuth));
        var (right, type) = (new Vector3((float)cosine, 0, (float)-sine), parts.TypeOf("figure", Color));
        var places = scene.People?.Places.Select(place => place.At).OfType<Vector3>().Distinct().ToList();
        foreach (var foot in places is [_, ..] ? places : [Beside(structure, right, height)])
        {
            var toEye = settings.Eye - foot;
            if (toEye?.Length() < 1.5f * height)
            {
                continue;
            }

            var across = toEye is { } view ? Vector3.Cross(Vector3.UnitY, view).Or(right) : right;
            foreach (var (limb, side) in Limbs.SelectMany(limb => new[] { (limb, across), (limb, -across) }))
            {
                parts.AddTrace(limb.Select(at => (foot + (side * at.X + Vector3.UnitY * at.Y) * height, at.Z * height, type)));
            }
        }

        return new Structure(scene) { Types = parts.Types, Nodes = parts.Nodes };
    }

    /// <summary>On the ground to the right of the structure, or on another side if the site is in the way.</summary>
    private static Vector3 Beside(Structure structure, Vector3 right, float height)
    {
        var (scene, bounds) = (structure.Scene, structure.IsEmpty ? new Bounds(default, default) : structure.Bounds);
        var ground = (float?)scene.Site.Max(shape => shape.Ground) ?? bounds.Min.Y;
        var solids = scene.Site.Where(shape => shape.Ground is null && PeopleChecks.IsSolid(shape))
            .Select(shape => Shape.InSite(shape, scene.Coordinates)).ToList();
        var spots = new[] { right, -right, Vector3.Cross(right, Vector3.UnitY) }.Select(way =>
        {
            var edge = Math.Min(bounds.Size.X / (Math.Abs(way.X) + 1e-6f), bounds.Size.Z / (Math.Abs(way.Z) + 1e-6f)) / 2;
            return (bounds.Center + way * (edge + height / 3)) with { Y = ground };
        }).ToList();
        return spots.FirstOrDefault(
            spot => !solids.Exists(solid => solid.Contains(spot + Vector3.UnitY * (height / 2))), spots[0]);
    }
}
