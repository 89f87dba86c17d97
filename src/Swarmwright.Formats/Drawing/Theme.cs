using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>The colors and the built-in font of plots and sheets. No system font is needed.</summary>
internal static class Theme
{
    public const string FontFamily = "Open Sans";

    public static SKColor Paper { get; } = new(0xfd, 0xfc, 0xfa);

    /// <summary>The background of a picture on the paper.</summary>
    public static Rgb Card { get; } = new PictureSettings().Background;

    public static SKColor Text { get; } = new(0x2e, 0x2a, 0x26);

    public static SKColor Faint { get; } = new(0x7d, 0x75, 0x6a);

    public static SKColor Line { get; } = new(0xe6, 0xe1, 0xd8);

    /// <summary>For data, in order of importance.</summary>
    public static IReadOnlyList<SKColor> Series { get; } =
        [new(0xc8, 0x64, 0x3c), new(0x3f, 0x7f, 0x86), new(0xe0, 0xa8, 0x38), new(0x8a, 0x5a, 0x83), new(0x6b, 0x8f, 0x4e)];

    public static SKTypeface Regular => field ??= Load("Regular");

    public static SKTypeface Bold => field ??= Load("Semibold");

    private static SKTypeface Load(string weight)
    {
        using var file = typeof(Theme).Assembly.GetManifestResourceStream($"fonts/OpenSans-{weight}.ttf")!;
        using var data = SKData.Create(file);
        return SKTypeface.FromData(data);
    }
}
