using System.CommandLine;
using System.Text.Json.Nodes;

namespace Swarmwright.Cli;

internal sealed class InspectCommand : Command
{
    public InspectCommand() : base("inspect", "Show the triangles, bounds and volume of a mesh file, in its own axes and units.")
    {
        var file = new Argument<string>("mesh") { Description = "An STL, OBJ, PLY, glTF, GLB, 3MF or 3DM file." };
        var json = Flags.Json();
        Add(file);
        Add(json);
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var (mesh, notes) = MeshFile.Import(path);
            Terminal.Warn(notes.Select(note => $"{path}: {note}"));
            if (parsed.GetValue(json))
            {
                Terminal.Print(new JsonObject
                {
                    ["triangles"] = mesh.TriangleCount,
                    ["bounds"] = Terminal.ToJson(mesh.Bounds),
                    ["closed"] = mesh.IsClosed,
                    ["volume"] = mesh.Volume,
                    ["open_edges"] = mesh.Mended.OpenEdgeCount,
                    ["notes"] = Terminal.ToJson(notes),
                });
            }
            else
            {
                Describe(mesh);
            }
        });
    }

    private static void Describe(TriangleMesh mesh)
    {
        var (min, max, size) = (mesh.Bounds.Min, mesh.Bounds.Max, mesh.Mended.Bounds.Size);
        var holes = $"no, {Wording.Count(mesh.Mended.OpenEdgeCount, "open edge")}";
        Console.WriteLine(FormattableString.Invariant($"""
            triangles  {mesh.TriangleCount:N0}
            bounds     [{min.X}, {min.Y}, {min.Z}] to [{max.X}, {max.Y}, {max.Z}]
            size       {size.X:G6} x {size.Y:G6} x {size.Z:G6}
            closed     {(mesh.IsClosed ? "yes" : holes)}
            volume     {mesh.Volume:G7}{(mesh.IsClosed ? "" : " (an estimate, with the holes capped)")}
            """));
    }
}
