namespace Swarmwright.Formats;

/// <summary>
/// Lands a model on the user's own: in the scene's real coordinates or, for <c>print.on_site</c>, where the site's first mesh
/// is in its own file.
/// </summary>
internal static class SitePlacement
{
    /// <summary>If not, the model is sized like a print.</summary>
    public static bool Applies(Scene scene) => scene.Print.OnSite || scene.Units is not null || scene.Coordinates.HasOrigin;

    /// <summary>Refuses a scene that asks for this and has no mesh that it works for.</summary>
    public static void Check(Scene scene)
    {
        if (scene.Print.OnSite
            && scene.Site.FirstOrDefault(shape => shape.Mesh is not null) is not { Turn: 0, Up: not UpAxis.X })
        {
            throw new InputException("print.on_site", "it needs a mesh in the site that is not turned, with y or z up");
        }
    }

    /// <returns>
    /// Null unless the scene asks for it. The origin is where the placement's center goes, in the scene's axes. It is kept apart,
    /// since at survey coordinates a float cannot tell decimeters apart.
    /// </returns>
    public static (Placement Placement, Double3 Origin)? For(Export export)
    {
        var scene = export.Structure.Scene;
        Check(scene);
        if (Applies(scene) && !scene.Print.OnSite)
        {
            return (new Placement(Vector3.Zero, Scale: 1, MinThickness: 0), scene.Coordinates.EngineOrigin);
        }

        var (shape, placed) = export.Structure.Site.FirstOrDefault(entry => entry.Shape.Mesh is not null);
        if (!scene.Print.OnSite)
        {
            if (shape is not null)
            {
                export.Note("it is sized by print.size; to land it on the site's mesh, set print.on_site to true "
                    + "in its scene, or give this file to `swarm grow` with --set print.on_site=true");
            }

            return null;
        }

        var own = shape.Mesh!.Triangles;
        var middle = own.Anchor + ((Double3)own.Mended.Bounds.Min + own.Mended.Bounds.Max) * 0.5;
        return (
            new Placement(placed.Bounds.Center, own.Mended.Bounds.LongestSide / placed.Bounds.LongestSide, MinThickness: 0),
            Shape.UpOf(shape, scene.Coordinates) == UpAxis.Z ? new Double3(middle.X, middle.Z, -middle.Y) : middle);
    }
}
