using System.Globalization;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>Reads the build of a 3MF, with the objects that slicers keep in model files of their own.</summary>
internal sealed class ThreeMfReader(MeshInput input, ThreeMfPackage package)
{
    private const string Production = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06";
    private const string Materials = "http://schemas.microsoft.com/3dmanufacturing/material/2015/02";

    private readonly SlicerSettings slicer = new(input, package);
    private readonly MeshPart build = new("the build");
    private readonly Dictionary<(string Model, int Id), ModelObject> objects = [];
    private readonly List<Reference> references = [];
    private readonly HashSet<string> seenExtensions = [Production, Materials];

    public static MeshBuilder Read(MeshInput input)
    {
        using var package = new ThreeMfPackage(input);
        return new ThreeMfReader(input, package).ReadBuild().Flatten(input);
    }

    private double? Millimeters(string? unit)
    {
        double? millimeters = unit switch
        {
            "micron" => 0.001,
            "millimeter" or null => 1,
            "centimeter" => 10,
            "inch" => 25.4,
            "foot" => 304.8,
            "meter" => 1000,
            _ => null,
        };
        if (millimeters is null)
        {
            input.Skip("units that 3MF does not have", unit);
        }

        return millimeters;
    }

    private MeshPart ReadBuild()
    {
        var root = RootModel();
        HashSet<string> read = [ThreeMfPackage.KeyOf(root)];
        ReadModel(root, isRoot: true);

        // Reading another model file adds to the references.
        for (var i = 0; i < references.Count; i++)
        {
            var (owner, model, id, transform, volume) = references[i];
            if (read.Add(ThreeMfPackage.KeyOf(model)))
            {
                ReadModel(model, isRoot: false);
            }

            var used = objects.GetValueOrDefault((ThreeMfPackage.KeyOf(model), id))
                ?? throw input.Error($"object {id} is used, but {Wording.Quote(model)} has no such object");
            if ((volume is null ? used.SkippedAs : volume.SkippedAs) is { } kind)
            {
                input.Skip(kind, volume?.Name ?? used.Name);
            }
            else
            {
                owner.Add(used.Part, transform);
            }
        }

        return objects.Count > 0 && !references.Exists(reference => reference.Owner == build)
            ? throw input.Error("its build is empty: none of its objects is placed on the plate") : build;
    }

    private string RootModel()
    {
        string? root = null;
        if (package.Has("_rels/.rels"))
        {
            package.Walk("_rels/.rels", xml =>
                root ??= xml.GetAttribute("Type")?.EndsWith("/3dmodel", StringComparison.Ordinal) == true
                    ? xml.GetAttribute("Target")
                    : null);
        }

        return root ?? "3D/3dmodel.model";
    }

    private void ReadModel(string path, bool isRoot)
    {
        var (current, faces, core) = ((ModelObject?)null, (MeshBuilder?)null, "");
        var meshes = new List<(ModelObject Owner, MeshBuilder Faces)>();
        package.Walk(path, xml =>
        {
            // Extensions have vertices and triangles of their own.
            core = xml.Depth == 0 ? xml.NamespaceURI : core;
            switch (xml.NamespaceURI == core ? xml.LocalName : null)
            {
                case "vertex" when faces is not null:
                    faces.AddVertex(new(Coordinate(xml, "x"), Coordinate(xml, "y"), Coordinate(xml, "z")));
                    break;
                case "triangle" when faces is not null:
                    faces.AddFace(Corner(xml, "v1"), Corner(xml, "v2"), Corner(xml, "v3"));
                    break;
                case "model":
                    NoteRequiredExtensions(xml);
                    input.MillimetersPerUnit = isRoot ? Millimeters(xml.GetAttribute("unit")) : input.MillimetersPerUnit;
                    break;
                case "object":
                    (current, faces) = (new(Index(xml, "id"), xml.GetAttribute("name"), xml.GetAttribute("type")), null);
                    if (!objects.TryAdd((ThreeMfPackage.KeyOf(path), current.Id), current))
                    {
                        throw package.Error(path, xml, $"two objects have the id {current.Id}");
                    }

                    break;
                case "metadata" when current is not null && SlicerSettings.IsCuraAid(xml.GetAttribute("name")):
                    if (!xml.IsEmptyElement && xml.Read() && xml.Value.Trim() is "True" or "true" or "1")
                    {
                        current.SkippedAs = SlicerSettings.Modifiers;
                    }

                    break;
                case "mesh" when current is not null:
                    meshes.Add((current, faces = new MeshBuilder(input)));
                    break;
                case "component" when current is not null:
                    Refer(current.Part, xml,
                        isRoot ? slicer.OfComponent(current.Id, current.ComponentCount++, Index(xml, "objectid")) : null);
                    break;
                case "build":
                    current = null;
                    break;
                case "item" when isRoot:
                    Refer(build, xml, null);
                    break;
                case null when xml.LocalName is "beamlattice" or "slicestack" or "booleanshape"
                    or "displacementmesh" or "levelset":
                    input.Skip("shapes of 3MF extensions", xml.LocalName);
                    break;
            }
        });
        foreach (var (owner, mesh) in meshes)
        {
            if (isRoot)
            {
                RemoveSlicerAids(owner, mesh);
            }

            owner.Part.Add(MeshPart.Of(mesh), Affine.Identity);
        }

        void Refer(MeshPart owner, XmlReader xml, SlicerSettings.Volume? volume) => references.Add(
            new(owner, xml.GetAttribute("path", Production) ?? path, Index(xml, "objectid"), Transform(xml), volume));

        Affine Transform(XmlReader xml) => xml.GetAttribute("transform") is not { } text ? Affine.Identity
            : Array.ConvertAll(
                text.Split((char[]?)null, 13, StringSplitOptions.RemoveEmptyEntries), Number) is { Length: 12 } numbers
                && Array.TrueForAll(numbers, MeshBuilder.IsCoordinate) ? Affine.Of(numbers, stride: 3)
            : throw Expected(xml, "transform", "12 finite numbers");

        double Coordinate(XmlReader xml, string name) =>
            Number(xml.GetAttribute(name)) is var value && MeshBuilder.IsCoordinate(value)
            ? value : throw Expected(xml, name, "a finite coordinate of at most 1e30");

        int Index(XmlReader xml, string name) =>
            int.TryParse(xml.GetAttribute(name), CultureInfo.InvariantCulture, out var value) && value >= 0
            ? value : throw Expected(xml, name, "a whole number from 0 to 2147483647");

        int Corner(XmlReader xml, string name) => Index(xml, name) is var index && index < faces!.VertexCount ? index
            : throw package.Error(
                path, xml, $"vertex {index} is out of range: the object has {faces.VertexCount} vertices, counted from 0");

        InputException Expected(XmlReader xml, string name, string what) =>
            package.Error(path, xml, $"expected {what} in '{name}', found {Wording.Quote(xml.GetAttribute(name) ?? "")}");
    }

    private void NoteRequiredExtensions(XmlReader model)
    {
        var prefixes = model.GetAttribute("requiredextensions")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        foreach (var name in prefixes.Select(prefix => model.LookupNamespace(prefix) ?? prefix).Where(seenExtensions.Add))
        {
            // A note cuts long names short, and these differ only at their ends.
            input.SkipRequiredExtension(name.Replace("http://schemas.microsoft.com/3dmanufacturing/", ""));
        }
    }

    private void RemoveSlicerAids(ModelObject owner, MeshBuilder mesh)
    {
        var aids = slicer.TakeSkippedRanges(owner.Id);
        aids.ForEach(aid => input.Skip(aid.SkippedAs!, aid.Name));

        // The ranges are sorted, and the triangles are asked about in order.
        var next = 0;
        mesh.RemoveTriangles(triangle =>
        {
            while (next < aids.Count && aids[next].Last < triangle)
            {
                next++;
            }

            return next < aids.Count && aids[next].First <= triangle;
        });
    }

    private static double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    /// <param name="Volume">What a slicer says of this component, which counts before the type of its object.</param>
    private sealed record Reference(MeshPart Owner, string Model, int Id, Affine Transform, SlicerSettings.Volume? Volume);

    private sealed class ModelObject(int id, string? name, string? type)
    {
        public int Id => id;

        public string? Name => name;

        public MeshPart Part { get; } = new($"object {id}");

        public int ComponentCount { get; set; }

        /// <summary>What a note calls it; null for a part of the model.</summary>
        public string? SkippedAs { get; set; } =
            type switch { "support" or "solidsupport" => "supports", "other" => SlicerSettings.Modifiers, _ => null };
    }
}
