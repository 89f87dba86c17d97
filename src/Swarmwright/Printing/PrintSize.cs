using static System.FormattableString;

namespace Swarmwright;

/// <summary>How large a print is, and the settings that follow from that.</summary>
internal static class PrintSize
{
    /// <summary>Of all that is printed, in the scene.</summary>
    public static Bounds BoundsOf(Structure structure) =>
        SitePiece.ShapesOf(structure.Scene).Aggregate(structure.Bounds, (all, entry) => all.Include(entry.Shape.Bounds));

    /// <summary>The scene's settings. With a scale, their size is the longest side of the structure at that scale.</summary>
    public static PrintSettings SettingsOf(Structure structure)
    {
        var (settings, size) = (structure.Scene.Print, BoundsOf(structure).LongestSide * MillimetersPerUnit(structure.Scene));
        return size switch
        {
            null => settings,
            >= 1 and <= 1e6 => settings with { Size = size.Value },
            _ => throw new InputException("print.scale", Invariant(
                $"at {settings.Scale} the print would be {size:#,0.###} mm long, and it may be 1 mm to 1 km; ")
                + "check the scene's `units`"),
        };
    }

    /// <summary>How long one unit of the scene is in the print. Null unless it has a scale.</summary>
    public static double? MillimetersPerUnit(Scene scene) => scene.Print.Scale?.Factor * scene.Coordinates.MillimetersPerUnit;

    /// <summary>
    /// Shrinks the defaults that are too large for a small print. What the user has set stays as it is.
    /// </summary>
    public static (PrintSettings Settings, List<string> Notes) FitDefaults(PrintSettings settings)
    {
        var (usual, notes) = (new PrintSettings(), new List<string>());
        var fitted = settings with
        {
            MinThickness = Fit("print.min_thickness", settings.MinThickness, usual.MinThickness, settings.Size / 4),
            PlateMargin = settings.Plate > 0
                ? Fit("print.plate_margin", settings.PlateMargin, usual.PlateMargin, settings.Size / 8)
                : settings.PlateMargin,
        };
        return (fitted, notes);

        double Fit(string key, double value, double byDefault, double most)
        {
            if (value != byDefault || value <= most)
            {
                return value;
            }

            notes.Add(Invariant($"{key} is {most:0.###} mm, since its default of {value} mm is too much for this size"));
            return most;
        }
    }
}
