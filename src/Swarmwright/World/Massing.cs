namespace Swarmwright;

/// <summary>Fills the site's shapes that have a <c>fill</c> with bodies, before the first step.</summary>
internal static class Massing
{
    private const int MostPlaces = 10_000_000;

    /// <exception cref="InputException">A shape takes too many bodies, or none.</exception>
    public static void Fill(Scene scene, Construction construction)
    {
        foreach (var (index, description) in scene.Site.Index().Where(entry => entry.Item.Fill is not null))
        {
            var (shape, type) = (Shape.InSite(description, scene.Coordinates), scene.IndexTypes()[description.Fill!]);
            var (size, before) = (scene.Agents[type].BodySize, construction.ElementsBuilt);

            // One body stands on the ground at the origin, and the others are in line with it.
            var first = new Vector3(0, Shape.GroundOf(scene) + size.Y / 2, 0);
            var low = Vector3.Round((shape.Bounds.Min - first) / size, MidpointRounding.ToPositiveInfinity);
            var counts =
                Vector3.Round((shape.Bounds.Max - first) / size, MidpointRounding.ToNegativeInfinity) - low + Vector3.One;
            var places = (double)counts.X * counts.Y * counts.Z;
            for (var place = 0; place < places && places <= MostPlaces; place++)
            {
                var (row, x) = Math.DivRem(place, (int)counts.X);
                var (y, z) = Math.DivRem(row, (int)counts.Z);
                if (first + (low + new Vector3(x, y, z)) * size is var at && shape.Contains(at))
                {
                    construction.Add(new Element(ElementKind.Body, at, Quaternion.Identity, size, type, -1, -1, 0));
                }
            }

            var cause = places > MostPlaces
                ? $"its bounds hold more than {Wording.Count(MostPlaces)} bodies; make `body_size` larger"
                : construction.ElementsBuilt > scene.Limits.Elements ? "it takes more bodies than limits.elements allows"
                : construction.ElementsBuilt == before ? "no body has its middle inside the shape; make `body_size` smaller"
                : null;
            if (cause is not null)
            {
                throw new InputException($"site.{index}.fill", cause);
            }
        }
    }
}
