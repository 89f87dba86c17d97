namespace Swarmwright;

[CatalogEntries]
internal static class Swirl
{
    public static Urge Entry => new(
        "swirl",
        "Weight of the urge to circle the upright axis through `center`, counter-clockwise from above.",
        agent => Portable.Unit(Portable.Cross(Vector3.UnitY, agent.Position - agent.Type.Center)))
    {
        More = "circles more to the left",
        Less = "circles more to the right",
    };
}
