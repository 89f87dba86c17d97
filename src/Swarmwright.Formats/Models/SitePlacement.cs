namespace Swarmwright.Formats;

/// <summary>
/// Lands a model on the user's own: in the scene's real coordinates or, for <c>print.on_site</c>, where the site's first mesh
/// is in its own file.
/// </summary>
/// <param name="Center">A point of the engine near the model.</param>
/// <param name="Origin">Where that goes, in the engine's axes. At survey coordinates a float could not hold it.</param>
/// <param name="Turn">About the upright, in degrees.</param>
internal sealed record SitePlacement(Double3 Center, double Scale, Double3 Origin, double Turn = 0)
{
    private readonly UprightTurn turn = UprightTurn.Of(Turn);

    /// <summary>If not, the model is sized like a print.</summary>
    public static bool Applies(Scene scene) => scene.Print.OnSite || scene.Units is not null || scene.Coordinates.HasOrigin;

    /// <summary>Refuses a scene that asks for this and has no mesh.</summary>
    public static void Check(Scene scene)
    {
        if (scene.Print.OnSite && !scene.Meshes.Any())
        {
            throw new InputException("print.on_site", "it needs a mesh in the site");
        }
    }

    /// <returns>Null unless the scene asks for it.</returns>
    public static SitePlacement? For(Export export)
    {
        var scene = export.Structure.Scene;
        Check(scene);
        if (Applies(scene) && !scene.Print.OnSite)
        {
            return new(default, Scale: 1, scene.Coordinates.EngineOrigin);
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

        var (scale, inFile) = Shape.InFileOf(shape, scene.Coordinates, placed.Bounds.Center);
        return new(placed.Bounds.Center, 1 / scale, inFile, -shape.Turn);
    }

    public Double3 Apply(Double3 point) => Turned(point - Center) * Scale + Origin;

    public Double3 Turned(Double3 direction) => Turn == 0 ? direction : turn.Apply(direction);
}
