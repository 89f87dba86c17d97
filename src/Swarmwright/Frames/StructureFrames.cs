namespace Swarmwright;

/// <summary>The frame that a structure's own scene asks for.</summary>
public static class StructureFrames
{
    /// <summary>A trace is analyzed as round, whatever its `edges`, and so it is built with at least this many.</summary>
    private const int RoundEdges = 12;

    extension(Structure structure)
    {
        /// <summary>
        /// Its frame under the scene's <c>frame</c>, worked out when it is first read. Null if the scene has none.
        /// </summary>
        public Frame? Frame =>
            structure.Scene.Frame is null ? null : structure.Grown.Derived(grown => Frame.Of(grown, grown.Scene.Frame!));

        /// <summary>
        /// What would be built: the straight, sized members of its frame, and its layers and bodies. A round member is a trace of
        /// two nodes, and a rectangular one is a rod. It keeps the scene and the hash. With no frame, it is the structure itself.
        /// </summary>
        public Structure AsBuilt => structure.Frame is { IsTooLarge: false } ? structure.Grown.Derived(Build) : structure;
    }

    private static Structure Build(Structure grown)
    {
        var (frame, meters) = (grown.Frame!, grown.Scene.Coordinates.MetersPerUnit);
        var nodes = new List<TraceNode>();
        foreach (var member in frame.RoundMembers.Select(id => frame.Members[id]))
        {
            var (radius, agent) =
                ((float)(member.Section.Width / 2 / meters), grown.Nodes[member.Pieces.First(IsTrace).Index].Agent);
            nodes.Add(new TraceNode(-1, frame.Joints[member.From].Position, radius, member.Type, agent, member.Step));
            nodes.Add(nodes[^1] with { Parent = nodes.Count - 1, Position = frame.Joints[member.To].Position });
        }

        return new Structure(grown)
        {
            Grown = grown,
            Types = [.. grown.Types.Select(type => type with { Straight = true, Edges = Math.Max(type.Edges, RoundEdges) })],
            Nodes = nodes,
            Elements =
            [
                .. frame.RectangularMembers.Select(id => RodOf(frame.Members[id])),
                .. grown.Elements.Where(element => element.Kind != ElementKind.Rod),
            ],
            Agents = grown.Agents,
            Site = grown.Site,
        };

        static bool IsTrace(PieceId piece) => !piece.IsRod;

        Element RodOf(Member member)
        {
            var (from, to) = (frame.Joints[member.From].Position, frame.Joints[member.To].Position);
            return grown.Elements[member.Pieces.First(piece => piece.IsRod).Index] with
            {
                Position = (from + to) / 2,
                Rotation = RotationOf(to - from, member.Across),
                Size = new Vector3((float)member.Section.Width, (float)member.Section.Depth, (float)member.Length)
                    / (float)meters,
                Type = member.Type,
                Step = member.Step,
            };
        }
    }

    /// <summary>Turns +z onto one direction, and +x as near to another as it can be.</summary>
    private static Quaternion RotationOf(Double3 along, Double3 across)
    {
        var z = along.Unit;
        var y = Double3.Cross(z, across) is { LengthSquared: > 1e-12 } up ? up.Unit : Double3.Cross(z, new(z.Y, z.Z, -z.X)).Unit;
        var x = Double3.Cross(y, z);

        // Each row is the quaternion times four times one of its components. The row of the largest is the most exact.
        double[][] rows =
        [
            [1 + x.X - y.Y - z.Z, x.Y + y.X, x.Z + z.X, y.Z - z.Y],
            [x.Y + y.X, 1 - x.X + y.Y - z.Z, y.Z + z.Y, z.X - x.Z],
            [x.Z + z.X, y.Z + z.Y, 1 - x.X - y.Y + z.Z, x.Y - y.X],
            [y.Z - z.Y, z.X - x.Z, x.Y - y.X, 1 + x.X + y.Y + z.Z],
        ];
        var (own, row) = rows.Index().MaxBy(candidate => candidate.Item[candidate.Index]);
        var length = 2 * Math.Sqrt(row[own]);
        return new((float)(row[0] / length), (float)(row[1] / length), (float)(row[2] / length), (float)(row[3] / length));
    }
}
