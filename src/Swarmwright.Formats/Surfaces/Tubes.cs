namespace Swarmwright.Formats;

/// <summary>Meshes traces as closed tubes.</summary>
internal static class Tubes
{
    private const int MaxFlatSides = 6;

    /// <summary>For each number of sides, the directions of the corners and, between them, of the sides' middles.</summary>
    private static readonly Vector2[][] Circles = [.. Enumerable.Range(0, 65).Select(sides => Enumerable.Range(0, 2 * sides)
        .Select(i => new Vector2(float.CosPi(i / (float)sides), float.SinPi(i / (float)sides))).ToArray())];

    /// <summary>A tube whose type changes goes on in another surface, from a copy of the same ring.</summary>
    public static IEnumerable<Surface> Of(Structure structure, TubeDetail detail)
    {
        var types = structure.Types;
        var open = new Surface?[types.Count];
        var path = new TubePath(structure, detail);
        var rings = new List<TubeRing>();
        var joints = JointsOf(structure);
        foreach (var (chain, isBranch) in TraceChains.Of(structure))
        {
            var isRoot = !isBranch && joints?.Contains(structure.Nodes[chain[0]].Position) != true;
            var endsFlat = joints?.Contains(structure.Nodes[chain[^1]].Position) == false;
            foreach (var line in path.Lines(chain, isBranch))
            {
                var section = SectionOf(line, types[line[^1].Type].Edges, detail);
                var capRings = Math.Min(detail.CapRings + (section.Sides > 20 ? 3 : 0), section.IsFlat ? 2 : section.Sides / 3);
                TubeRings.Place(line, isRoot, capRings, rings, endsFlat);
                isRoot = false;
                var (current, start) = (default(Surface), 0);
                for (var i = 1; i < rings.Count; i++)
                {
                    var (from, to) = (rings[i - 1], rings[i]);
                    if (from.Point.Radius <= 0 && to.Point.Radius <= 0)
                    {
                        current = null;
                        continue;
                    }

                    var type = to.Point.Type;
                    if (open[type] is { } full && full.Positions.Count + 4 * section.Sides > Surface.MaxVertices)
                    {
                        yield return full;
                        open[type] = full.Successor();
                    }

                    var surface = open[type] ??=
                        new Surface(SurfaceKind.Traces, types[type].Name) { Finish = types[type].Finish };

                    // A straight piece has rings of its own, so that its shading does not bend toward its neighbors.
                    var isStraight = types[type].Straight && !from.IsCap && !to.IsCap;
                    var axis = isStraight ? (to.Point.Position - from.Point.Position).Or(to.Tangent) : (Vector3?)null;
                    start = surface == current && !isStraight ? start : AddRing(surface, from, section, axis);
                    var end = AddRing(surface, to, section, axis);
                    Join(surface, from, start, to, end, section);
                    if (detail.Pixel > 0 && !to.IsCap && (!from.IsCap || line.Count == 1))
                    {
                        var inside = Circles[section.Sides][1].X;
                        var first = from.IsCap ? to.Point : from.Point;
                        surface.Cores.Add((first.Position, first.Radius * inside, to.Point.Position, to.Point.Radius * inside));
                    }

                    (current, start) = (surface, end);
                }
            }
        }

        foreach (var surface in open.OfType<Surface>())
        {
            yield return surface;
        }
    }

    /// <summary>
    /// Where the round members of a frame meet. Each is a trace of its own, which ends in a ball there, so that a joint has no
    /// notch, and is nearly flat at any other end. Null for what is no frame.
    /// </summary>
    public static HashSet<Vector3>? JointsOf(Structure structure) =>
        structure.Scene.Frame is null || !structure.Types.All(type => type.Straight)
            ? null
            : [.. structure.Nodes.CountBy(node => node.Position).Where(place => place.Value > 1).Select(place => place.Key)];

    private static Section SectionOf(List<PathPoint> line, int edges, TubeDetail detail)
    {
        if (edges <= MaxFlatSides || detail.Pixel <= 0)
        {
            return new Section(Math.Min(edges, detail.MaxSides), edges <= MaxFlatSides && detail.MaxSides >= MaxFlatSides);
        }

        // A tube that is shaded round should have a round outline too: its sides stay within a fifth of a pixel of the circle.
        var sides = 5 * MathF.Sqrt(line.Max(point => point.Radius) / detail.Pixel);
        return new Section((int)Math.Min(Math.Max(sides + 1, 5), detail.MaxSides), IsFlat: false);
    }

    /// <param name="axis">Of the straight piece whose normals the ring takes. Null: they lie in the ring's own plane.</param>
    private static int AddRing(Surface surface, in TubeRing ring, Section section, Vector3? axis)
    {
        var (start, point, circle) = (surface.Positions.Count, ring.Point, Circles[section.Sides]);
        if (point.Radius <= 0 && !section.IsFlat)
        {
            surface.AddVertex(point.Position, ring.Lean < 0 ? -ring.Tangent : ring.Tangent, point.Color);
            surface.Steps.Add(point.Step);
            return start;
        }

        var (side, other, miter) = (ring.Side, Vector3.Cross(ring.Tangent, ring.Side), ring.Miter);
        var (along, outward) = ((axis ?? ring.Tangent) * ring.Lean, MathF.Sqrt(Math.Max(1 - ring.Lean * ring.Lean, 0)));
        for (var i = 0; i < circle.Length; i += 2)
        {
            var position = point.Position + Mitered(i) * point.Radius;
            if (section.IsFlat)
            {
                // Each corner is there twice: the edges are sharp, and each side is still smooth along the tube.
                surface.AddVertex(position, Normal((i == 0 ? circle.Length : i) - 1), point.Color);
            }

            surface.AddVertex(position, Normal(section.IsFlat ? i + 1 : i), point.Color);
        }

        surface.Steps.AddRange(Enumerable.Repeat(point.Step, surface.Positions.Count - start));
        return start;

        Vector3 Radial(int i) => side * circle[i].X + other * circle[i].Y;

        Vector3 Mitered(int i) => Radial(i) + miter * Vector3.Dot(miter, Radial(i));

        Vector3 Normal(int i) => (axis is { } straight ? Mitered(i).Across(straight).Or(Radial(i)) : Radial(i)) * outward + along;
    }

    private static void Join(Surface surface, in TubeRing from, int start, in TubeRing to, int end, Section section)
    {
        var stride = section.IsFlat ? 2 : 1;
        var (opens, closes) = (from.Point.Radius <= 0, to.Point.Radius <= 0);
        for (var side = 0; side < section.Sides; side++)
        {
            var (left, right) = (side * stride + stride - 1, side + 1 < section.Sides ? (side + 1) * stride : 0);
            if (!opens)
            {
                surface.AddTriangle(start + left, start + right, closes && !section.IsFlat ? end : end + right);
            }

            if (!closes)
            {
                surface.AddTriangle(opens && !section.IsFlat ? start : start + left, end + right, end + left);
            }
        }
    }

    private readonly record struct Section(int Sides, bool IsFlat);
}
