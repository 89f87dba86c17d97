namespace Swarmwright.Formats;

/// <summary>The haze around what glows: its image on a coarse grid, blurred. It also shows over what is in front.</summary>
internal sealed class Halo
{
    /// <summary>Along the longer side of the picture.</summary>
    private const int Cells = 160;

    private readonly float cell;
    private readonly int columns, rows;

    /// <summary>Colors times the share of the cell that they cover, and in W that share.</summary>
    private Vector4[] light;

    private Halo(IEnumerable<TriangleRun> glowing, int width, int height)
    {
        cell = Math.Max(width, height) / (float)Cells;
        (columns, rows) = ((int)(width / cell) + 2, (int)(height / cell) + 2);
        light = new Vector4[columns * rows];
        foreach (var run in glowing)
        {
            for (var i = 0; i < run.Corners.Length; i += 3)
            {
                var corners = run.Corners[i..];
                Add(run.Image[corners[0]] / cell, run.Image[corners[1]] / cell, run.Image[corners[2]] / cell,
                    run.Surface.Colors[corners[0]].ToVector());
            }
        }

        light = Array.ConvertAll(light, sum => sum / Math.Max(sum.W, 1));
        for (var pass = 0; pass < 24; pass++)
        {
            Blur(pass % 2 == 0 ? 1 : 0, pass % 2);
        }
    }

    /// <summary>Null where nothing glows.</summary>
    public static Halo? Of(TriangleRun[] runs, int width, int height) =>
        runs.Where(run => run.Surface.Finish == Finish.Glowing) is var glowing && glowing.Any()
            ? new Halo(glowing, width, height)
            : null;

    /// <summary>Screens the haze over a pixel, whose color is multiplied by its opacity.</summary>
    public Vector4 Over(Vector4 color, int x, int y)
    {
        var (across, down) = ((x + 0.5f) / cell, (y + 0.5f) / cell);
        var (i, right) = ((int)down * columns + (int)across, across % 1);
        var haze = Vector4.Lerp(
            Vector4.Lerp(light[i], light[i + 1], right),
            Vector4.Lerp(light[i + columns], light[i + columns + 1], right),
            down % 1);
        return color + haze * (0.85f / (haze.W + 0.5f)) * (Vector4.One - color);
    }

    /// <summary>Spreads a triangle that faces the camera over the cells, as evenly scattered points.</summary>
    private void Add(Vector3 a, Vector3 b, Vector3 c, Vector3 color)
    {
        var area = Vector3.Cross(c - a, b - a).Z / 2;
        var points = area > 0 ? (int)Math.Min(1 + 2 * area + Vector3.Distance(a, b) + Vector3.Distance(a, c), 50_000) : 0;
        for (var i = 0; i < points; i++)
        {
            var at = Vector3.Lerp(a, Vector3.Lerp(b, c, (0.5f + i * 0.618034f) % 1), MathF.Sqrt((i + 0.5f) / points));
            if (at is { X: >= 0, Y: >= 0 } && at.X < columns - 1 && at.Y < rows - 1)
            {
                light[(int)(at.Y + 0.5f) * columns + (int)(at.X + 0.5f)] += new Vector4(color, 1) * (area / points);
            }
        }
    }

    private void Blur(int across, int down) => light = [.. light.Select((own, i) =>
        (own + At(i % columns - across, i / columns - down) + At(i % columns + across, i / columns + down)) / 3)];

    private Vector4 At(int column, int row) => light[Math.Clamp(row, 0, rows - 1) * columns + Math.Clamp(column, 0, columns - 1)];
}
