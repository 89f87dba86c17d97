namespace Swarmwright;

/// <summary>
/// Turns elements into boxes, with a bar or a small block wherever upright boxes meet only at an edge or a corner.
/// </summary>
internal static class ElementPieces
{
    /// <summary>Corners this close, as a share of the minimum thickness, are one point.</summary>
    private const float Snap = 1 / 16f;

    /// <summary>How far a joint reaches into each box, as a share of the minimum thickness.</summary>
    private const float JointReach = 0.85f;

    public static void AddTo(List<PrintPiece> pieces, Structure structure, Placement placement, PrintPalette palette)
    {
        foreach (var element in structure.Elements)
        {
            var rotation = element.Rotation;
            pieces.Add(Polyhedron.Box(
                placement.Point(element.Position),
                placement.Size(element.Size + HairlineFill(structure)),
                Placement.Upright(Portable.Rotate(Vector3.UnitX, rotation)),
                Placement.Upright(Portable.Rotate(Vector3.UnitY, rotation)),
                palette.IndexOf(element.Type, element.Step)));
        }
    }

    /// <summary>A contact along a line or at a point has no thickness and would fall apart on the printer.</summary>
    public static List<PrintPiece> Joints(Structure structure, Placement placement, PrintPalette palette)
    {
        // Each corner notes which of the eight octants around it are filled.
        var corners = new OrderedDictionary<(int, int, int), Corner>();
        foreach (var element in structure.Elements.Where(element => element.Rotation.IsIdentity))
        {
            var half = Vector3.Abs(Placement.Upright(element.Size + HairlineFill(structure))) * placement.Scale / 2;
            for (var octant = 0; octant < 8; octant++)
            {
                var point = placement.Point(element.Position) - half * Signs(octant);

                // The odd shift keeps the corners of a regular lattice away from the places where rounding turns.
                var key = Vector3.Round(point / (placement.MinThickness * Snap) + new Vector3(0.137f));
                var place = ((int)key.X, (int)key.Y, (int)key.Z);
                var met =
                    corners.GetValueOrDefault(place, new Corner(point, 2 * half, 0, palette.IndexOf(element.Type, element.Step)));
                corners[place] = met with { Shortest = Vector3.Min(met.Shortest, 2 * half), Octants = met.Octants | 1 << octant };
            }
        }

        return [.. corners.Values.Where(corner => !ShareFaces(corner.Octants))
            .Select(corner => Joint(corner, placement.MinThickness))];
    }

    /// <summary>
    /// Cube builders leave a hairline between cubes. Unfilled, it would slice a print wherever a sample fell into it.
    /// </summary>
    private static Vector3 HairlineFill(Structure structure) =>
        structure.Scene.Cubes is { } cubes && cubes.Gap <= cubes.Size / 10 ? new Vector3((float)cubes.Gap) : Vector3.Zero;

    /// <summary>Where all the boxes lie to one side of the corner they share an edge, and the joint runs along it.</summary>
    private static Polyhedron Joint(Corner corner, float thickness)
    {
        var sides = Enumerable.Range(0, 8).Where(octant => (corner.Octants >> octant & 1) != 0)
            .Aggregate(Bounds.Empty.Include(Vector3.Zero), (box, octant) => box.Include(Signs(octant)));
        var length = Vector3.Max(corner.Shortest, new Vector3(thickness));
        var reach = Vector3.Max(new Vector3(thickness * JointReach), length * Vector3.Abs(sides.Min + sides.Max));
        return Polyhedron.Box(new Bounds(corner.Point + sides.Min * reach, corner.Point + sides.Max * reach), corner.Color);
    }

    private static Vector3 Signs(int octant) => new((octant & 1) * 2 - 1, (octant & 2) - 1, (octant & 4) / 2 - 1);

    /// <summary>Whether every filled octant can be reached from every other through faces.</summary>
    private static bool ShareFaces(int octants)
    {
        var (reached, before) = (octants & -octants, 0);
        while (reached != before)
        {
            before = reached;
            reached |= octants & ((before & 0x55) << 1 | (before & 0xaa) >> 1 | (before & 0x33) << 2 | (before & 0xcc) >> 2
                | (before & 0x0f) << 4 | before >> 4);
        }

        return reached == octants;
    }

    /// <param name="Shortest">Along each axis, the shortest edge of the boxes that meet here.</param>
    private readonly record struct Corner(Vector3 Point, Vector3 Shortest, int Octants, byte Color);
}
