namespace Swarmwright.Formats;

/// <summary>Undoes the placing of the site's first mesh, so that a model lands where that mesh is in its own file.</summary>
internal static class SitePlacement
{
    /// <returns>Null unless the scene asks for it.</returns>
    public static Placement? For(Export export)
    {
        var (shape, placed) = export.Structure.Site.FirstOrDefault(entry => entry.Shape.Mesh is not null);
        if (!export.Structure.Scene.Print.OnSite)
        {
            if (shape is not null)
            {
                export.Note("it is sized by --size; with --set print.on_site=true it lands on the site's mesh");
            }

            return null;
        }

        var up = shape?.Up ?? Shape.UsualUp(shape?.Mesh!.Path ?? "");
        if (shape is null || shape.Turn != 0 || up == UpAxis.X || placed.Bounds.LongestSide == 0)
        {
            throw new InputException("print.on_site", "it needs a mesh in the site that is not turned, with y or z up");
        }

        var own = shape.Mesh!.Triangles.Bounds;
        var scale = own.LongestSide / placed.Bounds.LongestSide;
        var middle = up == UpAxis.Z ? new Vector3(own.Center.X, own.Center.Z, -own.Center.Y) : own.Center;
        return new Placement(placed.Bounds.Center - middle / scale, scale, MinThickness: 0);
    }
}
