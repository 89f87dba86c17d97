using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Swarmwright.Formats;

/// <summary>Adds a frame's members to a 3DM: an axis and a solid for each, both with its id and results as user text.</summary>
/// <param name="place">Takes a point of the engine to the file.</param>
internal sealed class RhinoMembers(File3dm file, Frame frame, Func<Double3, Point3d> place)
{
    private const int Sides = 16;

    public void Add(Prism prism, ObjectAttributes ofAxis, ObjectAttributes ofSolid)
    {
        foreach (var attributes in (ObjectAttributes[])[ofAxis, ofSolid])
        {
            attributes.Name = prism.Name;
            attributes.SetUserString("section", $"{prism.Member!.Section}");
            foreach (var (column, cell) in FrameTables.MemberColumns.Zip(FrameTables.CellsOf(frame, prism.Member)))
            {
                attributes.SetUserString(column.Name, Table.TextOf(cell));
            }
        }

        var (start, end) = (place(prism.Start), place(prism.End));
        using var axis = new LineCurve(start, end);
        file.Objects.AddCurve(axis, ofAxis);

        // One unit across, as long as it is in the file.
        var x = place(prism.Start + prism.Across) - start;
        var y = Vector3d.CrossProduct(end - start, x) / (end - start).Length;
        var (width, depth, wall) = (prism.Width * x.Length, prism.Depth * x.Length, prism.Wall * x.Length);
        using var solid = new Extrusion();
        using var outer = Profile(prism, width, depth);
        using var inner = wall > 0 ? Profile(prism, width - 2 * wall, depth - 2 * wall) : null;
        solid.SetPathAndUp(start, end, y / y.Length);
        solid.SetOuterProfile(outer, cap: true);
        _ = inner is not null && solid.AddInnerProfile(inner);
        using var mesh = MeshOf(prism, start, end, x * (prism.Width / 2), y * (prism.Depth / 2));
        solid.SetMesh(mesh, MeshType.Render);
        file.Objects.AddExtrusion(solid, ofSolid);
    }

    private static Curve Profile(Prism prism, double width, double depth) => prism.IsRound
        ? new ArcCurve(new Circle(width / 2))
        : new PolylineCurve(Corners(prism).Append(Corners(prism)[0])
            .Select(at => new Point3d(at.X * width / 2, at.Y * depth / 2, 0)));

    private static (double X, double Y)[] Corners(Prism prism) => prism.IsRound
        ? [.. Enumerable.Range(0, Sides)
            .Select(side => (Portable.Cos(Math.Tau * side / Sides), Portable.Sin(Math.Tau * side / Sides)))]
        : [(1, 1), (-1, 1), (-1, -1), (1, -1)];

    /// <summary>Rhino meshes a solid itself, but other readers show only this.</summary>
    private static Mesh MeshOf(Prism prism, Point3d start, Point3d end, Vector3d x, Vector3d y)
    {
        var (mesh, corners) = (new Mesh(), Corners(prism));
        mesh.Vertices.UseDoublePrecisionVertices = true;
        foreach (var (index, (u, v)) in corners.Index())
        {
            var (here, next) = (2 * index, 2 * ((index + 1) % corners.Length));
            mesh.Vertices.Add(start + x * u + y * v);
            mesh.Vertices.Add(end + x * u + y * v);
            mesh.Faces.AddFace(here, next, next + 1, here + 1);
            if (here > 0 && next > 0)
            {
                mesh.Faces.AddFace(0, next, here);
                mesh.Faces.AddFace(1, here + 1, next + 1);
            }
        }

        return mesh;
    }
}
