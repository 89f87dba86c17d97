namespace Swarmwright;

/// <summary>The tiles of one floor, on a grid that is turned with an outline. A tile belongs to it if its middle does.</summary>
internal sealed class FloorPlate
{
    /// <summary>On a larger floor the tiles are larger.</summary>
    private const int MostTilesAcross = 256;

    private readonly Outline outline;
    private readonly Vector2 corner, tile;
    private readonly float height, thickness;
    private readonly int columns, rows;
    private readonly bool[] isLaid;

    /// <param name="edge">A point of its outer edge.</param>
    /// <param name="depth">Null: to the middle.</param>
    public FloorPlate(Outline outline, Vector3 edge, Vector3 tileSize, float? depth)
    {
        var inset = outline.PlaceOf(edge).Inset;
        (corner, var most) = outline.ExtentAt(inset);
        (columns, rows) = (Count(most.X - corner.X, tileSize.X), Count(most.Y - corner.Y, tileSize.Z));
        (this.outline, tile, height, thickness) = (outline, (most - corner) / new Vector2(columns, rows), edge.Y, tileSize.Y);
        isLaid = new bool[columns * rows];
        for (var index = 0; index < isLaid.Length; index++)
        {
            var own = MiddleOf(index);
            isLaid[index] = outline.Surrounds(own, inset) && !(depth is { } deep && outline.Surrounds(own, inset + deep))
                && outline.Covers(outline.ToScene(own, height));
        }

        Work = (long)isLaid.Length * outline.WallCount / 8;

        static int Count(float length, float tile) => (int)Math.Clamp(MathF.Round(length / tile), 1, MostTilesAcross);
    }

    /// <summary>How many things were examined.</summary>
    public long Work { get; private set; }

    /// <summary>Drops the tiles over every lower layer that would have less than this clear above it.</summary>
    public void OpenOver(Construction construction, float headroom)
    {
        Work += construction.ElementsBuilt;
        for (var index = 0; index < construction.ElementsBuilt; index++)
        {
            ref readonly var layer = ref construction.ElementAt(index);
            var lowest = height - headroom - (thickness + layer.Size.Y) / 2;
            if (layer.Kind == ElementKind.Layer && !construction.IsRemoved(index)
                && layer.Bounds is var bounds && bounds.Max.Y > lowest && bounds.Min.Y < height)
            {
                OpenOver(layer, lowest);
            }
        }
    }

    /// <summary>Joins the tiles into rectangles, each as wide and then as long as it can be.</summary>
    public IEnumerable<(Vector3 Middle, Vector3 Size)> TakeRectangles()
    {
        for (var first = Array.IndexOf(isLaid, true); first >= 0; first = Array.IndexOf(isLaid, true, first))
        {
            var rest = columns - first % columns;
            var width = isLaid.AsSpan(first, rest).IndexOf(false) is var gap and >= 0 ? gap : rest;
            var length = 0;
            for (var row = first; row < isLaid.Length && !isLaid.AsSpan(row, width).Contains(false); row += columns, length++)
            {
                isLaid.AsSpan(row, width).Clear();
            }

            var size = tile * new Vector2(width, length);
            yield return (outline.ToScene(MiddleOf(first) + (size - tile) / 2, height), new Vector3(size.X, thickness, size.Y));
        }
    }

    private Vector2 MiddleOf(int index) => corner + tile * new Vector2(index % columns + 0.5f, index / columns + 0.5f);

    private void OpenOver(in Element layer, float lowest)
    {
        var (across, normal, along) = (
            Portable.Rotate(Vector3.UnitX, layer.Rotation), Portable.Rotate(Vector3.UnitY, layer.Rotation),
            Portable.Rotate(Vector3.UnitZ, layer.Rotation));
        Work += isLaid.Length / 8;
        for (var index = 0; index < isLaid.Length; index++)
        {
            var offset = outline.ToScene(MiddleOf(index), layer.Position.Y) - layer.Position;
            offset.Y = -Portable.Dot(offset, normal) / normal.Y;
            if (layer.Position.Y + offset.Y is var under && under > lowest && under < height - thickness / 4
                && Math.Abs(Portable.Dot(offset, across)) <= layer.Size.X / 2
                && Math.Abs(Portable.Dot(offset, along)) <= layer.Size.Z / 2)
            {
                isLaid[index] = false;
            }
        }
    }
}
