namespace Swarmwright.Formats;

/// <summary>Undoes the placing of the site's first mesh, so that a model lands where that mesh is in its own file.</summary>
internal static class SitePlacement
{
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
        Check(export.Structure.Scene);
        var (shape, placed) = export.Structure.Site.FirstOrDefault(entry => entry.Shape.Mesh is not null);
        if (!export.Structure.Scene.Print.OnSite)
        {
            if (shape is not null)
            {
                export.Note("it is sized by print.size; to land it on the site's mesh, set print.on_site to true "
                    + "in its scene, or give this file to `swarm grow` with --set print.on_site=true");
            }

            return null;
        }

        var (path, own) = (shape.Mesh!.Path, shape.Mesh.Triangles);
        var middle = own.Anchor + ((Double3)own.Mended.Bounds.Min + own.Mended.Bounds.Max) * 0.5;
        return (
            new Placement(placed.Bounds.Center, own.Mended.Bounds.LongestSide / placed.Bounds.LongestSide, MinThickness: 0),
            (shape.Up ?? Shape.UsualUp(path)) == UpAxis.Z ? new Double3(middle.X, middle.Z, -middle.Y) : middle);
    }
}
