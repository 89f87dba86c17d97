using Rhino;

namespace Swarmwright.Formats;

/// <summary>Rhino's units of length and ours.</summary>
internal static class RhinoUnits
{
    /// <returns>Null for a file with no unit, or with one that the user has made up.</returns>
    public static double? Millimeters(UnitSystem unit) =>
        unit is UnitSystem.None or UnitSystem.Unset or UnitSystem.CustomUnits || !Enum.IsDefined(unit)
            ? null

            // Rounded to 15 digits, an inch is the 25.4 that it is in a scene.
            : (double)(decimal)RhinoMath.UnitScale(unit, UnitSystem.Millimeters);

    public static UnitSystem Of(LengthUnit? unit) => unit switch
    {
        LengthUnit.Mm => UnitSystem.Millimeters,
        LengthUnit.Cm => UnitSystem.Centimeters,
        LengthUnit.M => UnitSystem.Meters,
        LengthUnit.In => UnitSystem.Inches,
        LengthUnit.Ft => UnitSystem.Feet,
        _ => UnitSystem.None,
    };
}
