using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

/// <summary>A few consecutive triangles of a surface, and the box of pixels that they lie in.</summary>
/// <param name="Image">The surface's positions, as <see cref="Camera.Project"/> gives them.</param>
/// <param name="First">The index of its first corner.</param>
internal readonly record struct TriangleRun(Surface Surface, Vector3[] Image, int First, Bounds Bounds)
{
    public const int MaxCorners = 3 * 24;

    public ReadOnlySpan<int> Corners =>
        CollectionsMarshal.AsSpan(Surface.Corners).Slice(First, Math.Min(LengthIn(Surface), Surface.Corners.Count - First));

    /// <summary>Translucent shapes come last, since they are blended over what is behind them.</summary>
    public static TriangleRun[] Project(List<Surface> surfaces, Camera camera) =>
        [.. surfaces.OrderBy(surface => surface.Kind.IsTranslucent())
            .SelectMany(surface => Project(camera.Sides is [_, ..] sides ? Clipping.Within(surface, sides) : surface, camera))];

    /// <summary>Each box or pyramid is its own run: the next may be anywhere, and a run is tried in all its tiles.</summary>
    private static int LengthIn(Surface surface) => surface.Kind switch
    {
        SurfaceKind.Elements or SurfaceKind.Ghosts => 3 * 12,
        SurfaceKind.Agents => 3 * 6,
        _ => MaxCorners,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<TriangleRun> Project(Surface surface, Camera camera)
    {
        var image = new Vector3[surface.Positions.Count];
        for (var i = 0; i < image.Length; i++)
        {
            image[i] = camera.Project(surface.Positions[i]);
        }

        var runs = new List<TriangleRun>();
        for (var first = 0; first < surface.Corners.Count; first += LengthIn(surface))
        {
            var run = new TriangleRun(surface, image, first, Bounds.Empty);
            var (min, max) = run.Bounds;
            foreach (var corner in run.Corners)
            {
                (min, max) = (Vector3.MinNative(min, image[corner]), Vector3.MaxNative(max, image[corner]));
            }

            runs.Add(run with { Bounds = new Bounds(min, max) });
        }

        return runs;
    }
}
