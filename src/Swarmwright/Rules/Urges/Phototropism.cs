namespace Swarmwright;

[CatalogEntries]
internal static class Phototropism
{
    public static Urge Entry => new(
        "light",
        "Weight of the urge toward the open sky and, in a scene with a `place`, the sun. A negative one flees them. See sun.md.",
        agent => agent.World.Light.DirectionAt(agent.Position))
    {
        More = "seeks the light more",
        Less = "seeks the shade more",
    };
}
