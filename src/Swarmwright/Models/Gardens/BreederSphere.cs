namespace Swarmwright;

/// <param name="Standing">What it does to each agent that enters, if anything.</param>
/// <param name="Since">The length of the journal when it was left standing, which tells one such time from another.</param>
/// <param name="LastPlant">The number of the plant whose agent last passed while it stood to cross, or 0.</param>
internal sealed record BreederSphere(
    int Number, Vector3 At, float Radius, Chore.Treat? Standing = null, int Since = 0, int LastPlant = 0)
{
    public string Name => $"Sphere {Wording.Number(Number)}";

    public ushort Bit => (ushort)(1 << (Number - 1));

    public bool Encloses(Vector3 point) => Portable.LengthSquared(point - At) <= Radius * Radius;
}
