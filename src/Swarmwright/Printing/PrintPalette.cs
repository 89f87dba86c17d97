namespace Swarmwright;

/// <summary>The few colors of a print. Colors by age come in bands, since each border between colors costs triangles.</summary>
internal sealed class PrintPalette
{
    public const int MostColors = 64;
    private const int MostBands = 8;

    private readonly List<(string Name, Rgb Color)> colors = [];
    private readonly byte[][] bandsByType;
    private readonly Structure structure;

    /// <param name="colored">False gives everything the first color.</param>
    public PrintPalette(Structure structure, bool colored)
    {
        var types = structure.Types;
        this.structure = structure;
        bandsByType = new byte[types.Count][];
        var builders = structure.Nodes.Select(node => node.Type).Concat(structure.Elements.Select(element => element.Type))
            .ToHashSet();
        foreach (var type in builders.Order())
        {
            var bands = colored && types[type].LateColor is not null ? Math.Clamp(MostColors / builders.Count, 1, MostBands) : 1;
            var (from, steps) = structure.SeasonOf(type);
            bandsByType[type] = new byte[bands];
            for (var band = 0; band < bands; band++)
            {
                var name = bands == 1 ? types[type].Name : FormattableString.Invariant($"{types[type].Name} {band + 1}");
                bandsByType[type][band] =
                    Add(name, structure.ColorOf(type, from + (int)((band + 0.5) * steps / bands)), colored ? MostColors : 1);
            }
        }

        OfShapes = [.. SitePiece.ShapesOf(structure.Scene).Select(
            shape => Add(shape.Description.Name!, shape.Description.Color, colored ? MostColors : 1))];
    }

    /// <summary>Each is named after the agent type that builds in it, or after its shape of the site.</summary>
    public IReadOnlyList<(string Name, Rgb Color)> Colors => colors;

    /// <summary>The index for each of <see cref="SitePiece.ShapesOf"/>.</summary>
    public IReadOnlyList<byte> OfShapes { get; }

    public byte IndexOf(int type, int step)
    {
        var (bands, (from, steps)) = (bandsByType[type], structure.SeasonOf(type));
        return bands[Math.Clamp((long)(step - from) * bands.Length / steps, 0, bands.Length - 1)];
    }

    private byte Add(string name, Rgb color, int room)
    {
        if (colors.Count < room)
        {
            colors.Add((name, color));
            return (byte)(colors.Count - 1);
        }

        return (byte)colors.Index().MinBy(entry => Portable.LengthSquared(Channels(entry.Item.Color) - Channels(color))).Index;

        static Vector3 Channels(Rgb color) => new(color.R, color.G, color.B);
    }
}
