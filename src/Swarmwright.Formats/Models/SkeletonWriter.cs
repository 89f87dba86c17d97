using System.Globalization;
using System.Text;

namespace Swarmwright.Formats;

/// <summary>Writes CSV with a row for each point of a trace and then for each element, in the scene's coordinates.</summary>
internal static class SkeletonWriter
{
    public static void Write(Export export)
    {
        var (structure, invariant, row) = (export.Grown.AsBuilt, CultureInfo.InvariantCulture, new StringBuilder());
        var coordinates = structure.Scene.Coordinates;
        string[] types = [.. structure.Types.Select(type => CsvText.Of(type.Name))];
        string[] kinds = [.. Enum.GetNames<ElementKind>().Select(Wording.SnakeCase)];
        using var csv = new StreamWriter(export.Stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        csv.Write("id,parent,type,step,x,y,z,radius,kind,agent,size_x,size_y,size_z,qx,qy,qz,qw\n");

        // Cells that do not apply hold a neutral number, since importers take a column's type from its first rows.
        foreach (var (id, node) in structure.Nodes.Index())
        {
            Begin(id, node.Parent, node.Type, node.Step, node.Position);
            csv.Write(row.Append(invariant, $"{node.Radius},trace,{node.Agent},0,0,0,0,0,0,1\n"));
        }

        foreach (var (index, element) in structure.Elements.Index())
        {
            var (size, turn) = (coordinates.SizeToScene(element.Size), coordinates.RotationToScene(element.Rotation));
            Begin(structure.Nodes.Count + index, -1, element.Type, element.Step, element.Position);
            row.Append(invariant, $"0,{kinds[(int)element.Kind]},{element.Agent},{size.X},{size.Y},{size.Z},");
            csv.Write(row.Append(invariant, $"{turn.X},{turn.Y},{turn.Z},{turn.W}\n"));
        }

        void Begin(int id, int parent, int type, int step, Vector3 at)
        {
            export.Cancellation.ThrowIfCancellationRequested();
            row.Clear().Append(invariant, $"{id},{parent},{types[type]},{step},{coordinates.PositionText(at, ",")},");
        }
    }
}
