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
                    ["bounds"] = new JsonObject { ["min"] = Corner(mesh, isMax: false), ["max"] = Corner(mesh, isMax: true) },
                    ["closed"] = mesh.IsClosed,
                    ["volume"] = mesh.Volume,
                    ["open_edges"] = mesh.Mended.OpenEdgeCount,
                    ["notes"] = Terminal.ToJson(notes),
                    ["millimeters_per_unit"] = mesh.MillimetersPerUnit,
                });
            }
            else
            {
                Describe(mesh);
            }
        });
    }

    /// <summary>Far from the origin, a corner has as many decimals as the size of the mesh does.</summary>
    private static JsonArray Corner(TriangleMesh mesh, bool isMax)
    {
        var corner = isMax ? mesh.Mended.Bounds.Max : mesh.Mended.Bounds.Min;
        if (mesh.Anchor == default)
        {
            return [corner.X, corner.Y, corner.Z];
        }

        var decimals = (int)Math.Clamp(6 - Math.Floor(Math.Log10(mesh.Mended.Bounds.LongestSide)), 0, 15);
        var exact = mesh.Anchor + corner;
        return [Math.Round(exact.X, decimals), Math.Round(exact.Y, decimals), Math.Round(exact.Z, decimals)];
    }

    private static void Describe(TriangleMesh mesh)
    {
        var (min, max, size) = (Corner(mesh, isMax: false), Corner(mesh, isMax: true), mesh.Mended.Bounds.Size);
        var holes = $"no, {Wording.Count(mesh.Mended.OpenEdgeCount, "open edge")}";
        Console.WriteLine(FormattableString.Invariant($"""
            triangles  {mesh.TriangleCount:N0}
            bounds     [{string.Join(", ", min)}] to [{string.Join(", ", max)}]
            size       {size.X:G6} x {size.Y:G6} x {size.Z:G6}
            unit       {(mesh.MillimetersPerUnit is { } millimeters ? $"{Wording.Number(millimeters)} mm" : "not stated")}
            closed     {(mesh.IsClosed ? "yes" : holes)}
            volume     {mesh.Volume:G7}{(mesh.IsClosed ? "" : " (an estimate, with the holes capped)")}
            """));
    }
}
