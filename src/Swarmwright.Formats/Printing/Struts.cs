namespace Swarmwright.Formats;

/// <summary>Joins parts by short struts. Each round, every group reaches for its nearest neighbor (Borůvka).</summary>
internal sealed class Struts
{
    /// <summary>A group looks for its neighbor from about this many of its corners.</summary>
    private const int Lookouts = 200;

    private readonly SolidMesh mesh;
    private readonly BoxTree boxes;
    private readonly int[] partOf;
    private readonly DisjointSets groups;
    private readonly List<int> nearby = [];

    private Struts(SolidMesh mesh, List<Shell> parts)
    {
        (this.mesh, boxes, partOf, groups) =
            (mesh, new BoxTree(mesh.TriangleCount), new int[mesh.TriangleCount], new DisjointSets(parts.Count));
        foreach (var (index, part) in parts.Index())
        {
            foreach (var triangle in part.Triangles)
            {
                partOf[triangle] = index;
                var (low, high) = mesh.Triangle(triangle).Bounds;
                boxes.Move(triangle, low.AsVector4(), high.AsVector4());
            }
        }
    }

    /// <param name="parts">The main one first.</param>
    public static List<PrintPiece> Between(SolidMesh mesh, List<Shell> parts, float radius)
    {
        var (search, struts) = (new Struts(mesh, parts), new List<PrintPiece>());

        // A strut that bulged past the model would lift it off the bed.
        var all = mesh.Bounds;
        var room = Bounds.Around(all.Center, Vector3.Max(all.Size / 2 - new Vector3(radius), Vector3.Zero));
        while (struts.Count < parts.Count - 1)
        {
            var gaps = parts.Index().GroupBy(part => search.groups.Root(part.Index), part => part.Item)
                .Where(group => group.Key != 0)
                .Select(group => search.NarrowestGap(group.Key, [.. group.SelectMany(part => part.Triangles)], radius)).ToList();
            foreach (var gap in gaps.OrderBy(gap => gap.Width))
            {
                if (search.groups.Join(search.partOf[gap.Own], search.partOf[gap.Other]))
                {
                    struts.Add(
                        new RoundCone(room.Clamp(gap.From), radius, room.Clamp(gap.To), radius) { Color = mesh.Colors[gap.Own] });
                }
            }
        }

        return struts;
    }

    private Gap NarrowestGap(int group, int[] triangles, float firstReach)
    {
        var best = new Gap(float.MaxValue, 0, default, 0, default);
        for (var reach = firstReach; best.Width > reach / 2; reach *= 2)
        {
            for (var corner = 0; corner < 3 * triangles.Length; corner += 1 + 3 * triangles.Length / Lookouts)
            {
                var own = triangles[corner / 3];
                var from = mesh.Points[mesh.Corners[3 * own + corner % 3]];
                var around = new Vector4(Math.Min(reach, best.Width));
                boxes.Find(from.AsVector4() - around, from.AsVector4() + around, nearby);
                foreach (var other in nearby)
                {
                    if (groups.Root(partOf[other]) != group && Nearest(other, from) is var to
                        && Vector3.Distance(from, to) < best.Width)
                    {
                        best = new Gap(Vector3.Distance(from, to), own, from, other, to);
                    }
                }
            }
        }

        // The corners of a large face may be far from its nearest point.
        var back = Nearest(best.Own, best.To);
        return best with { From = back, To = Nearest(best.Other, back) };
    }

    private Vector3 Nearest(int triangle, Vector3 point) => point + (Vector3)mesh.Triangle(triangle).OffsetFrom(point, out _);

    /// <summary>From a point of one triangle to a point of another.</summary>
    private readonly record struct Gap(float Width, int Own, Vector3 From, int Other, Vector3 To);
}
