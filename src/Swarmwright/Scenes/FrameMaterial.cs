using System.Text.Json.Nodes;

namespace Swarmwright;

/// <summary>A linear elastic material. The named ones have characteristic values, with no safety factor.</summary>
public sealed record FrameMaterial
{
    /// <summary>Softwood C24 of EN 338: mean moduli and density, and the bending strength.</summary>
    public static FrameMaterial Timber { get; } = new() { Modulus = 11_000, ShearModulus = 690, Density = 420, Strength = 24 };

    /// <summary>S235 of EN 1993-1-1, with its yield strength.</summary>
    public static FrameMaterial Steel { get; } =
        new() { Modulus = 210_000, ShearModulus = 81_000, Density = 7850, Strength = 235 };

    /// <summary>Extruded EN AW-6061 T6 of EN 1999-1-1, with its 0.2% proof strength away from welds.</summary>
    public static FrameMaterial Aluminum { get; } =
        new() { Modulus = 70_000, ShearModulus = 27_000, Density = 2700, Strength = 240 };

    /// <summary>Printed solid, from the data sheet of Prusament PLA. The strength is that between layers.</summary>
    public static FrameMaterial Pla { get; } = new() { Modulus = 2300, ShearModulus = 850, Density = 1240, Strength = 17 };

    [Key("Young's modulus in MPa.", Min = 1e-3, Max = 1e7, Unit = "MPa", Required = true)]
    public double Modulus { get; init; }

    [Key("The shear modulus in MPa.", Min = 1e-3, Unit = "MPa", Required = true)]
    public double ShearModulus { get; init; }

    [Key("In kg/m³.", Min = 0, Max = 1e6, Unit = "kg/m³", Required = true)]
    public double Density { get; init; }

    [Key("The stress in MPa at which `utilization` is 1.", Min = 1e-6, Max = 1e6, Unit = "MPa", Required = true)]
    public double Strength { get; init; }

    /// <summary>Null for one of the user's own.</summary>
    internal string? Name => Named.FirstOrDefault(named => named.Material == this).Name;

    internal static IReadOnlyList<(string Name, FrameMaterial Material)> Named { get; } =
        [("timber", Timber), ("steel", Steel), ("aluminum", Aluminum), ("pla", Pla)];
}

/// <summary>A material's name, or its keys.</summary>
internal sealed class MaterialForm() : RecordForm(typeof(FrameMaterial))
{
    public override string Noun => Wording.Either([.. FrameMaterial.Named.Select(named => named.Name), "keys and values"]);

    public override object Read(Node node, Reading reading) => node is not Scalar { Text: var text }
        ? base.Read(node, reading)
        : FrameMaterial.Named.FirstOrDefault(named => named.Name.Equals(
                text.Trim().Replace("aluminium", "aluminum", StringComparison.OrdinalIgnoreCase),
                StringComparison.OrdinalIgnoreCase)).Material
            ?? throw Mismatch(node, reading);

    public override Node Write(object value) => ((FrameMaterial)value).Name is { } name ? TextForm.Text(name) : base.Write(value);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new()
    {
        ["anyOf"] = new JsonArray(
            new JsonObject { ["enum"] = new JsonArray([.. FrameMaterial.Named.Select(named => (JsonNode)named.Name)]) },
            base.Schema(key, definitions)),
    };
}
