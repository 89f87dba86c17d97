namespace Swarmwright.Formats;

/// <summary>What several pictures are measured for in place of their own structures, so that they share one camera.</summary>
/// <param name="Held">Boxes that hold all of every structure.</param>
/// <param name="Shown">Those of them that have to be in the picture.</param>
internal sealed record PictureFrame(IReadOnlyList<Bounds> Held, IReadOnlyList<Bounds> Shown)
{
    /// <summary>Finer shadows than for this much of a close-up would take too long.</summary>
    private const float MaxCloseUp = 8;

    /// <summary>The longest side of all that is held.</summary>
    public float Side => SideOf(Held);

    /// <summary>How many times larger things appear than if all were shown.</summary>
    public float CloseUp => SideOf(Shown) > 0 ? Math.Min(Side / SideOf(Shown), MaxCloseUp) : 1;

    public static List<Vector3> CornersOf(IEnumerable<Bounds> boxes) =>
    [
        .. from box in boxes
           where !box.IsEmpty
           from bits in Enumerable.Range(0, 8)
           select box.Min + box.Size * new Vector3(bits & 1, bits >> 1 & 1, bits >> 2),
    ];

    private static float SideOf(IEnumerable<Bounds> boxes) =>
        boxes.Aggregate(Bounds.Empty, (all, box) => all.Include(box)).LongestSide;
}
