namespace Swarmwright;

/// <summary>How hard each piece of trace and each rod worked when the frame was last solved.</summary>
internal sealed class Feeling(World world)
{
    private bool isNeeded;

    /// <summary>It is replaced and never changed, so a saved state can share it.</summary>
    public Reading Last { get; set; } = new(0, [], []);

    /// <summary>Notes that a rule feels. Until one does, the frame is never solved.</summary>
    public void Prepare() => isNeeded = true;

    /// <summary>NaN for a piece that was built or changed since, and for all where the frame had no solution.</summary>
    /// <param name="id">That of a <see cref="PieceAxis"/>.</param>
    public float UtilizationOf(int id) =>
        (PieceAxis.IsRod(id) ? Last.OfElements : Last.OfNodes) is var all && PieceAxis.IndexOf(id) < all.Length
            ? all[PieceAxis.IndexOf(id)]
            : float.NaN;

    /// <summary>Solves the frame if that is due. Only between steps.</summary>
    public void Update()
    {
    }

    /// <param name="Step">After which it was solved.</param>
    /// <param name="OfNodes">By the node that ends a piece, among all that were ever built.</param>
    public sealed record Reading(int Step, float[] OfNodes, float[] OfElements);
}
