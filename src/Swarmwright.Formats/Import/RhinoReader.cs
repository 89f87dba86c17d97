using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Swarmwright.Formats;

/// <summary>
/// Reads what Rhino shows of a 3DM: meshes, SubD objects, and the render meshes that are saved with surfaces. Only Rhino
/// itself can mesh a surface.
/// </summary>
internal sealed class RhinoReader(MeshInput input, File3dm file)
{
    private const string Unmeshed = " saved without a render mesh (shade the view in Rhino and save again, without Save Small)";

    /// <summary>Each subdivision makes four faces of one. After three, the control net is close to the smooth surface.</summary>
    private const int MaxSubdivisions = 3;

    /// <summary>A SubD is not subdivided past this many faces.</summary>
    private const int MaxSubDFaces = 100_000;

    private readonly Dictionary<Guid, MeshPart> blocks = [];

    public static MeshBuilder Read(MeshInput input)
    {
        using var file = File3dm.FromByteArray(RhinoOutline.Checked(input))
            ?? throw input.Error("this Rhino file is damaged, or of too new a version");
        input.MillimetersPerUnit = RhinoUnits.Millimeters(file.Settings.ModelUnitSystem);
        return new RhinoReader(input, file).ReadModel().Flatten(input);
    }

    private MeshPart ReadModel()
    {
        var (model, owners) = (new MeshPart("the model"), new Dictionary<Guid, MeshPart>());
        foreach (var definition in file.AllInstanceDefinitions)
        {
            var block = blocks[definition.Id] = new MeshPart($"block {Wording.Quote(definition.Name ?? "")}");
            var members = definition.GetObjectIds();
            Array.ForEach(members, id => owners[id] = block);
            if (members.Length == 0)
            {
                input.Skip("blocks that are empty or linked to another file", definition.Name);
            }
        }

        var hiddenLayers = HiddenLayers();
        foreach (var item in file.Objects)
        {
            var attributes = item.Attributes;
            if (attributes.Space == ActiveSpace.PageSpace)
            {
                input.Skip("objects on layouts", attributes.Name);
            }
            else if (hiddenLayers.TryGetValue(attributes.LayerIndex, out var layer))
            {
                input.Skip("objects on layers that are off", layer);
            }
            else if (!attributes.Visible || attributes.Mode == ObjectMode.Hidden)
            {
                input.Skip("hidden objects", attributes.Name);
            }
            else if (owners.TryGetValue(attributes.ObjectId, out var owner) || !attributes.IsInstanceDefinitionObject)
            {
                Add(owner ?? model, item.Geometry, attributes.Name);
            }
        }

        return model;
    }

    /// <summary>By index, the names of the layers that are off, or lie below one that is.</summary>
    private Dictionary<int, string?> HiddenLayers()
    {
        var (hidden, below) = (new Dictionary<int, string?>(), file.AllLayers.ToLookup(layer => layer.ParentLayerId));
        var pending = new Queue<Layer>(file.AllLayers.Where(layer => !layer.IsVisible));
        while (pending.TryDequeue(out var layer))
        {
            if (hidden.TryAdd(layer.Index, layer.Name))
            {
                below[layer.Id].ToList().ForEach(pending.Enqueue);
            }
        }

        return hidden;
    }

    private void Add(MeshPart owner, GeometryBase? geometry, string? name)
    {
        switch (geometry)
        {
            case InstanceReferenceGeometry { Xform: var m } copy when blocks.TryGetValue(copy.ParentIdefId, out var block):
                owner.Add(block,
                    new(new(m.M00, m.M10, m.M20), new(m.M01, m.M11, m.M21), new(m.M02, m.M12, m.M22), new(m.M03, m.M13, m.M23)));
                break;
            case Mesh mesh:
                AddMeshes([mesh], "meshes");
                break;
            case Extrusion extrusion:
                AddMeshes([extrusion.GetMesh(MeshType.Any)], "extrusions");
                break;
            case Brep brep:
                AddMeshes([.. brep.Faces.Select(face => face.GetMesh(MeshType.Any))], "surfaces");
                break;
            case SubD subD:
                AddSubD(owner, subD, name);
                break;
            default:
                input.Skip(geometry switch
                {
                    Curve => "curves",
                    Rhino.Geometry.Point or PointCloud => "points and point clouds",
                    Rhino.Geometry.Surface => "bare surfaces (convert them with Rhino's Mesh command)",
                    _ => "annotations, lights and other objects without faces",
                }, name);
                break;
        }

        void AddMeshes(Mesh?[] meshes, string kind)
        {
            if (Array.Exists(meshes, mesh => mesh is null))
            {
                input.Skip(kind + Unmeshed, name);
            }

            foreach (var mesh in meshes.OfType<Mesh>())
            {
                owner.Add(MeshPart.Of(FacesOf(mesh, name)), Affine.Identity);
            }
        }
    }

    private void AddSubD(MeshPart owner, SubD subD, string? name)
    {
        // The first subdivision makes a quad at each corner of each face.
        var (quads, subdivisions) = (subD.Faces.Sum(face => (long)face.EdgeCount), 1);
        for (; subdivisions < MaxSubdivisions && 4 * quads <= MaxSubDFaces; subdivisions++)
        {
            quads *= 4;
        }

        input.Note("approximated SubD objects by subdividing them", name);
        owner.Add(MeshPart.Of(quads, 2 * quads, Subdivide), Affine.Identity);

        MeshBuilder Subdivide()
        {
            using var finer = (SubD)subD.Duplicate();
            using var mesh = finer.Subdivide(subdivisions) ? Mesh.CreateFromSubDControlNet(finer) : null;
            return FacesOf(mesh ?? throw input.Error("a SubD cannot be subdivided; convert it with Rhino's Mesh command"), name);
        }
    }

    private MeshBuilder FacesOf(Mesh mesh, string? objectName)
    {
        var (faces, name) = (new MeshBuilder(input), string.IsNullOrEmpty(objectName) ? "a mesh" : Wording.Quote(objectName));
        foreach (var point in mesh.Vertices.ToPoint3dArray())
        {
            var vertex = new Double3(point.X, point.Y, point.Z);
            faces.AddVertex(MeshBuilder.IsPosition(vertex)
                ? vertex
                : throw input.Error($"in {name}, {MeshBuilder.NoPosition(vertex)}"));
        }

        foreach (var face in mesh.Faces)
        {
            ReadOnlySpan<int> corners = [face.A, face.B, face.C, face.D];
            faces.AddFace(faces.VertexCount > 0 && !corners.ContainsAnyExceptInRange(0, faces.VertexCount - 1)
                ? corners[..(face.IsTriangle ? 3 : 4)]
                : throw input.Error($"in {name}, a corner is out of range: there are {faces.VertexCount} vertices"));
        }

        return faces;
    }
}
