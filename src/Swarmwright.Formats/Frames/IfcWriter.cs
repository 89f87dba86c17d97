using System.Security.Cryptography;
using System.Text;
using static Swarmwright.Formats.StepFile;

namespace Swarmwright.Formats;

/// <summary>
/// Writes a frame as IFC4, with Z up and in the scene's units. The site stands at the scene's origin and all else is placed from
/// there, so that survey coordinates cost no precision.
/// </summary>
internal sealed class IfcWriter(Export export, StepFile file)
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private readonly Scene scene = export.Grown.Scene;
    private readonly Frame frame = export.Grown.Frame!;
    private int ids;

    /// <summary>A new id for each entity. They are the same in each export of one structure.</summary>
    private string NewId => SHA256.HashData(Encoding.UTF8.GetBytes($"{export.Grown.Hash} {Wording.Number(ids++)}")) is var bytes
        ? string.Concat(bytes[..22].Select((value, place) => Digits[value % (place == 0 ? 4 : 64)]))
        : "";

    private Token Zero => file.Share("IfcAxis2Placement3D", Point(default), null, null);

    public static void Write(Export export)
    {
        using var text = new StreamWriter(export.Stream, Encoding.ASCII, 1 << 16, leaveOpen: true);
        string[] nobody = [""];

        // The time is fixed, so that the same structure gives the same bytes.
        text.Write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');\n"
            + Spell("FILE_NAME", ["", "2000-01-01T00:00:00", nobody, nobody, "Swarmwright", "Swarmwright", ""])
            + ";\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n");
        new IfcWriter(export, new StepFile(text)).AddAll();
        text.Write("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    private static double[] Upright(Double3 v) => [v.X, -v.Z, v.Y];

    private void AddAll()
    {
        var turn = (scene.Place?.North ?? 0) * Math.PI / 180;
        double[] north = [Math.Round(-Portable.Sin(turn), 12), Math.Round(Portable.Cos(turn), 12)];
        var model = file.Add("IfcGeometricRepresentationContext", null, "Model", 3, 1e-6, Zero, file.Add("IfcDirection", north));
        var project = file.Add(
            "IfcProject", NewId, null, "Swarmwright", Frame.Caveat, null, null, null, new[] { model }, AddUnits());
        var onSite = Place(null, file.Add("IfcAxis2Placement3D", Point(scene.Coordinates.EngineOrigin), null, null));
        var inBuilding = Place(onSite, Zero);
        var inStorey = Place(inBuilding, Zero);
        var site = AddSpace("IfcSite", "Site", onSite, project, unused: 5);
        var building = AddSpace("IfcBuilding", $"Structure {export.Grown.Hash}", inBuilding, site, unused: 3);
        var storey = AddSpace("IfcBuildingStorey", "Ground", inStorey, building, unused: 1);
        var (body, axis) = (AddContext(model, "Body", "MODEL_VIEW"), AddContext(model, "Axis", "GRAPH_VIEW"));
        Token[] products = [.. Prism.AllOf(export.Grown).Select(prism => AddProduct(prism, inStorey, body, axis))];
        file.Add("IfcRelContainedInSpatialStructure", NewId, null, null, null, products, storey);
        file.Add("IfcRelAssociatesMaterial", NewId, null, null, null, products, AddMaterial());
    }

    private Token AddUnits()
    {
        var (length, meters) = (Choice("LENGTHUNIT"), scene.Coordinates.MetersPerUnit);
        var metric =
            Unit("LENGTHUNIT", scene.Units switch { LengthUnit.Mm => "MILLI", LengthUnit.Cm => "CENTI", _ => null }, "METRE");
        var own = scene.Units is not (LengthUnit.In or LengthUnit.Ft) ? metric : file.Add(
            "IfcConversionBasedUnit", file.Add("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0), length,
            scene.Units == LengthUnit.In ? "inch" : "foot",
            file.Add("IfcMeasureWithUnit", Typed("IfcLengthMeasure", Math.Round(meters, 6)), metric));
        Token[] units = [own, Unit("PLANEANGLEUNIT", null, "RADIAN"), Unit("MASSUNIT", "KILO", "GRAM")];
        return file.Add("IfcUnitAssignment", [units]);

        Token Unit(string kind, string? prefix, string name) =>
            file.Add("IfcSIUnit", Derived, Choice(kind), prefix is null ? null : Choice(prefix), Choice(name));
    }

    /// <param name="unused">How many further attributes the type has.</param>
    private Token AddSpace(string type, string name, Token placement, Token parent, int unused)
    {
        var space =
            file.Add(type, [NewId, null, name, null, null, placement, null, null, Choice("ELEMENT"), .. new object?[unused]]);
        file.Add("IfcRelAggregates", NewId, null, null, null, parent, new[] { space });
        return space;
    }

    private Token AddContext(Token model, string name, string view) => file.Add(
        "IfcGeometricRepresentationSubContext", name, "Model", Derived, Derived, Derived, Derived, model, null,
            Choice(view), null);

    private Token AddMaterial()
    {
        var own = frame.Settings.Material;
        var material = file.Add("IfcMaterial", own.Name ?? "material", null, own.Name == "timber" ? "wood" : own.Name);
        Token[] properties =
        [
            Property(new("modulus", "MPa"), own.Modulus), Property(new("shear_modulus", "MPa"), own.ShearModulus),
            Property(new("density", "kg/m³"), own.Density), Property(new("strength", "MPa"), own.Strength),
        ];
        file.Add("IfcMaterialProperties", "Swarmwright", null, properties, material);
        return material;
    }

    private Token AddProduct(Prism prism, Token storey, Token body, Token axis)
    {
        export.Cancellation.ThrowIfCancellationRequested();
        var (along, typeName) = (prism.End - prism.Start, frame.Types[prism.Type].Name);
        var placement = Place(
            storey, file.Add("IfcAxis2Placement3D", Point(prism.Start), Direction(along.Unit), Direction(prism.Across)));
        var solid = file.Add("IfcExtrudedAreaSolid", ProfileOf(prism), Zero, Direction(Vector3.UnitY), along.Length);
        var color = file.Share("IfcColourRgb", null, prism.Color.R / 255.0, prism.Color.G / 255.0, prism.Color.B / 255.0);
        var style =
            file.Share("IfcSurfaceStyle", null, Choice("BOTH"), new[] { file.Share("IfcSurfaceStyleShading", color, 0.0) });
        file.Add("IfcStyledItem", solid, new[] { style }, null);
        List<Token> shapes = [file.Add("IfcShapeRepresentation", body, "Body", "SweptSolid", new[] { solid })];
        if (prism.Member is not null)
        {
            var line = file.Add("IfcPolyline", [new[] { Point(default), Point(new(0, along.Length, 0)) }]);
            shapes.Add(file.Add("IfcShapeRepresentation", axis, "Axis", "Curve3D", new[] { line }));
        }

        var product = file.Add(
            prism.Kind switch { null => "IfcMember", ElementKind.Layer => "IfcSlab", _ => "IfcBuildingElementProxy" },
            NewId, null, prism.Name, null, Label(typeName), placement, file.Add("IfcProductDefinitionShape", null, null, shapes),
            Wording.Number(prism.Id), null);
        if (prism.Member is { } member)
        {
            Token[] properties =
            [
                .. FrameTables.MemberColumns.Zip(FrameTables.CellsOf(frame, member)).Where(fact => fact.Second is not null)
                    .Select(fact => Property(fact.First, fact.Second!)),
            ];
            var set = file.Add("IfcPropertySet", NewId, null, "Swarmwright", null, properties);
            file.Add("IfcRelDefinesByProperties", NewId, null, null, null, new[] { product }, set);
        }

        return product;
    }

    private Token ProfileOf(Prism prism)
    {
        var (width, depth, wall) = (Table.Figure(prism.Width), Table.Figure(prism.Depth), Table.Figure(prism.Wall));

        // The profile's place is optional, but some readers expect it.
        var centered = file.Share("IfcAxis2Placement2D", file.Share("IfcCartesianPoint", new double[2]), null);
        object?[] head = [Choice("AREA"), prism.Member?.Section.ToString(), centered];
        return (prism.IsRound, prism.Wall > 0) switch
        {
            (true, false) => file.Share("IfcCircleProfileDef", [.. head, Table.Figure(prism.Width / 2)]),
            (true, true) => file.Share("IfcCircleHollowProfileDef", [.. head, Table.Figure(prism.Width / 2), wall]),
            (false, false) => file.Share("IfcRectangleProfileDef", [.. head, width, depth]),
            (false, true) => file.Share("IfcRectangleHollowProfileDef", [.. head, width, depth, wall, null, null]),
        };
    }

    /// <summary>Its description is its unit, so that the figures are those of the tables whatever the file's unit is.</summary>
    private Token Property(Column column, object value) => file.Share(
        "IfcPropertySingleValue", column.Name, column.Unit,
        Typed(value switch { int => "IfcInteger", double => "IfcReal", bool => "IfcBoolean", _ => "IfcText" }, value), null);

    /// <summary>A label holds 255 letters. The property <c>type</c> has them all.</summary>
    private static string Label(string text) => string.Concat(text.EnumerateRunes().Take(255));

    private Token Place(Token? parent, Token axes) => file.Add("IfcLocalPlacement", parent, axes);

    private Token Point(Double3 at) => file.Share("IfcCartesianPoint", Upright(at));

    private Token Direction(Double3 toward) => file.Share("IfcDirection", Upright(toward));
}
