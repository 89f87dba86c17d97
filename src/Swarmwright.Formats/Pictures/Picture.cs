using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>
/// A lit view of a structure, whose rows can be painted in any order. No pixel depends on the number of threads.
/// </summary>
internal sealed class Picture
{
    /// <summary>The greatest density of what is translucent in a painting, however many layers overlap.</summary>
    private const float MaxVeil = 0.4f;

    private static readonly DrawingCost Budget = new(Parts: 1_500_000, Layers: 400);

    private readonly PictureSpace space;
    private readonly Camera camera;
    private readonly ParallelOptions threads;
    private readonly Lights lights;
    private readonly Shading shading;
    private readonly TriangleRun[] runs;
    private readonly Halo? halo;

    public Picture(PictureSpace space, Camera camera, List<Surface> surfaces, ParallelOptions threads)
    {
        (this.space, this.camera, this.threads) = (space, camera, threads);
        lights = new Lights(space, camera, surfaces, threads);
        shading = new Shading(
            space, camera, lights, space.Ground is { } ground ? new GroundShadow(space, ground, lights, threads) : null);
        runs = TriangleRun.Project(surfaces, camera);
        halo = Halo.Of(runs, Width, Height);
    }

    public int Width => space.Settings.Width;

    public int Height => space.Settings.Height;

    public bool IsAtNight => space.Sun is { Y: <= 0 };

    /// <summary>The structure was too much to draw, and parts that nearly coincide with others are left out.</summary>
    public bool IsThinned { get; private init; }

    /// <param name="settings">They stand in for those of the structure's scene, as for a thumbnail.</param>
    public static Picture Of(Structure structure, PictureSettings settings, ParallelOptions? threads = null) =>
        Of(Shown(structure, settings, threads?.CancellationToken ?? default), frame: null, threads ?? new());

    /// <param name="height">In place of the scene's, to leave room for the legend.</param>
    public static Picture Of(Painting painting, int height, ParallelOptions threads) => Of(
        Shown(painting.Structure, painting.Structure.Scene.Picture with { Height = height }, threads.CancellationToken),
        frame: null, threads, painting);

    /// <param name="structure">As from <see cref="Shown"/>.</param>
    /// <param name="frame">Null to fit the picture to the structure.</param>
    public static Picture Of(Structure structure, PictureFrame? frame, ParallelOptions threads, Painting? painting = null)
    {
        var (shown, load) = new Thinning(structure).To(Budget);
        var space = new PictureSpace(shown, structure.Scene.Picture, load, frame, painting);
        var camera = Camera.Frame(space, fromAllSides: false);
        return new Picture(space, camera, space.Surfaces, threads) { IsThinned = shown != structure };
    }

    /// <summary>The structure with these settings, and with the trails that they ask for.</summary>
    public static Structure Shown(Structure structure, PictureSettings settings, CancellationToken cancellation) =>
        new(structure, structure.Scene with { Picture = settings })
        {
            Nodes = Trails.After(structure, settings.Trail, cancellation),
            Elements = structure.Elements,
            Agents = structure.Agents,
            Site = structure.Site,
        };

    /// <summary>The whole picture in RGBA, not premultiplied.</summary>
    public SKBitmap ToBitmap()
    {
        var pixels = new byte[Width * Height * 4];
        Paint(0, Height, pixels);
        var bitmap = new SKBitmap(
            Width, Height, SKColorType.Rgba8888, space.Settings.Transparent ? SKAlphaType.Unpremul : SKAlphaType.Opaque);
        pixels.CopyTo(bitmap.GetPixelSpan());
        return bitmap;
    }

    /// <summary>Fills the start of <paramref name="pixels"/> with rows of RGBA, not premultiplied.</summary>
    public void Paint(int top, int rows, byte[] pixels) =>
        Parallel.For(0, (rows + Tile.Size - 1) / Tile.Size, threads, () => new Tile(space, camera, runs), (band, _, tile) =>
        {
            var first = band * Tile.Size;
            PaintBand(tile, top + first, Math.Min(Tile.Size, rows - first), pixels.AsSpan(first * Width * 4));
            return tile;
        }, _ => { });

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PaintBand(Tile tile, int top, int rows, Span<byte> pixels)
    {
        var candidates = new List<int>();
        for (var i = 0; i < runs.Length; i++)
        {
            if (runs[i].Bounds.Max.Y >= top && runs[i].Bounds.Min.Y <= top + rows)
            {
                candidates.Add(i);
            }
        }

        Span<Vector4> colors = stackalloc Vector4[Tile.Size * Tile.Size];
        for (var left = 0; left < Width; left += Tile.Size)
        {
            tile.Draw(left, top, candidates);
            lights.Illuminate(tile.Fragments);
            colors.Clear();
            for (var i = 0; i < tile.Fragments.Count; i++)
            {
                colors[tile.Fragments.Pixel[i]] += shading.Surface(tile.Fragments, i) * tile.Fragments.Coverage[i];
            }

            for (var y = 0; y < rows; y++)
            {
                for (var x = 0; x < Math.Min(Tile.Size, Width - left); x++)
                {
                    // Layers are blended in sRGB, as a browser blends a transparent picture with its page.
                    var (color, layer) = (colors[y * Tile.Size + x], tile.TranslucentLayers[y * Tile.Size + x]);
                    var backdrop = color.W < 1 ? shading.Backdrop(left + x, top + y) : Vector4.Zero;
                    color = space.IsPainted
                        ? color + Under(layer * (MaxVeil / Math.Max(layer.W, MaxVeil)), backdrop) * (1 - color.W)
                        : Under(layer, color + backdrop * (1 - color.W));
                    color = halo?.Over(color, left + x, top + y) ?? color;
                    Store(color, left + x, top + y, pixels.Slice((y * Width + left + x) * 4, 4));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Under(Vector4 layer, Vector4 color) =>
        layer.W > 0 ? Vector4.Lerp(layer / layer.W, color, MathF.Exp(-layer.W)) : color;

    /// <summary>Dithers by just under half a level: slow gradients do not band, and an exact color stays exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector4 color, int x, int y, Span<byte> pixel)
    {
        var dither = 0.03f + 0.94f / (1 << 16) * (((uint)x * 49472 + (uint)y * 37345) & 0xffff);
        var alpha = (byte)(color.W * 255 + dither);
        var levels = alpha == 0 ? Vector4.Zero : Vector4.MinNative(color / color.W, Vector4.One) * 255 + new Vector4(dither);
        (pixel[0], pixel[1], pixel[2], pixel[3]) = ((byte)levels.X, (byte)levels.Y, (byte)levels.Z, alpha);
    }
}
