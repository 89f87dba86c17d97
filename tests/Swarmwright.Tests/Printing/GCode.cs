using System.Globalization;

namespace Swarmwright.Tests;

/// <summary>The lines of plastic that PrusaSlicer plans for a file, by layer.</summary>
internal sealed class GCode
{
    private GCode(string path)
    {
        var (at, kind) = (Vector2.Zero, "");
        foreach (var line in File.ReadLines(path))
        {
            if (line == ";LAYER_CHANGE")
            {
                Layers.Add([]);
            }
            else if (line.StartsWith(";TYPE:", StringComparison.Ordinal))
            {
                kind = line[6..];
            }
            else if (line.StartsWith("G1 ", StringComparison.Ordinal))
            {
                var words = line.Split(';')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .ToDictionary(word => word[0], word => float.Parse(word[1..], CultureInfo.InvariantCulture));
                var to = new Vector2(words.GetValueOrDefault('X', at.X), words.GetValueOrDefault('Y', at.Y));
                if (words.GetValueOrDefault('E') > 0 && to != at)
                {
                    Layers[^1].Add((kind, at, to));
                }

                at = to;
            }
        }
    }

    public List<List<(string Kind, Vector2 From, Vector2 To)>> Layers { get; } = [];

    public bool HasSupports =>
        Layers.SelectMany(layer => layer).Any(line => line.Kind.StartsWith("Support", StringComparison.Ordinal));

    /// <summary>In layers of 0.3 mm, with supports where it leans past 45°. Skips the test without PrusaSlicer.</summary>
    public static GCode Of(string model)
    {
        var outcome = Programs.Run(
            "prusa-slicer", "--export-gcode", "--layer-height=0.3", "--first-layer-height=0.3", "--skirts=0", "--center=100,100",
            "--support-material", "--support-material-threshold=45", "--use-relative-e-distances", "--layer-gcode=G92 E0",
            "--output", model + ".gcode", model);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return new GCode(model + ".gcode");
    }
}
