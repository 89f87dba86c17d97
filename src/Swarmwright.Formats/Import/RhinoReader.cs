using Rhino.FileIO;
using Rhino.Geometry;

namespace Swarmwright.Formats;

/// <summary>
/// Reads the meshes of a 3DM, and the render meshes that Rhino saves with surfaces. Only Rhino can make new ones.
/// </summary>
internal sealed class RhinoReader(MeshInput input, File3dm file)
{
    private const string Unmeshed = " saved without a render mesh (shade the view in Rhino and save again, without Save Small)";

    private readonly Dictionary<Guid, MeshPart> blocks = [];

    public static MeshBuilder Read(MeshInput input)
    {
        using var file = File3dm.FromByteArray(RhinoOutline.Checked(input))
            ?? throw input.Error("this Rhino file is damaged, or of too new a version");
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

        foreach (var item in file.Objects)
        {
            if (owners.TryGetValue(item.Attributes.ObjectId, out var owner) || !item.Attributes.IsInstanceDefinitionObject)
            {
                Add(owner ?? model, item.Geometry, item.Attributes.Name);
            }
        }

        return model;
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
            default:
                input.Skip(geometry switch
                {
                    Curve => "curves",
                    Rhino.Geometry.Point or PointCloud => "points and point clouds",
                    SubD or Rhino.Geometry.Surface => "SubD objects and bare surfaces (convert them with Rhino's Mesh command)",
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
                owner.Add(
                    MeshPart.Of(FacesOf(mesh, string.IsNullOrEmpty(name) ? "a mesh" : Wording.Quote(name))), Affine.Identity);
            }
        }
    }

    private MeshBuilder FacesOf(Mesh mesh, string name)
    {
        var faces = new MeshBuilder(input);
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
