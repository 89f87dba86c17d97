using System.Globalization;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>Reads the build of a 3MF, with the objects that slicers keep in model files of their own.</summary>
internal sealed class ThreeMfReader(MeshInput input, ThreeMfPackage package)
{
    private const string Production = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06";

    private readonly MeshPart build = new("the build");
    private readonly Dictionary<(string Model, int Id), MeshPart> objects = [];
    private readonly List<Reference> references = [];

    public static MeshBuilder Read(MeshInput input)
    {
        using var package = new ThreeMfPackage(input);
        return new ThreeMfReader(input, package).ReadBuild().Flatten(input);
    }

    private MeshPart ReadBuild()
    {
        var root = RootModel();
        HashSet<string> read = [ThreeMfPackage.KeyOf(root)];
        ReadModel(root, isRoot: true);

        // Reading another model file adds to the references.
        for (var i = 0; i < references.Count; i++)
        {
            var (owner, model, id, transform) = references[i];
            if (read.Add(ThreeMfPackage.KeyOf(model)))
            {
                ReadModel(model, isRoot: false);
            }

            owner.Add(
                objects.GetValueOrDefault((ThreeMfPackage.KeyOf(model), id))
                    ?? throw input.Error($"object {id} is used, but {Wording.Quote(model)} has no such object"),
                transform);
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
        var (current, faces, core) = ((MeshPart?)null, (MeshBuilder?)null, "");
        var meshes = new List<(MeshPart Owner, MeshBuilder Faces)>();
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
                case "object":
                    var id = Index(xml, "id");
                    (current, faces) = (new MeshPart($"object {id}"), null);
                    if (!objects.TryAdd((ThreeMfPackage.KeyOf(path), id), current))
                    {
                        throw package.Error(path, xml, $"two objects have the id {id}");
                    }

                    break;
                case "mesh" when current is not null:
                    meshes.Add((current, faces = new MeshBuilder(input)));
                    break;
                case "component" when current is not null:
                    Refer(current, xml);
                    break;
                case "item" when isRoot:
                    Refer(build, xml);
                    break;
                case null when xml.LocalName is "beamlattice" or "slicestack" or "booleanshape"
                    or "displacementmesh" or "levelset":
                    input.Skip("shapes of 3MF extensions", xml.LocalName);
                    break;
            }
        });
        meshes.ForEach(mesh => mesh.Owner.Add(MeshPart.Of(mesh.Faces), Affine.Identity));

        void Refer(MeshPart owner, XmlReader xml) =>
            references.Add(new(owner, xml.GetAttribute("path", Production) ?? path, Index(xml, "objectid"), Transform(xml)));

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

    private static double Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private sealed record Reference(MeshPart Owner, string Model, int Id, Affine Transform);
}
