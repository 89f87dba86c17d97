namespace Swarmwright;

/// <summary>
/// A level cut through meshes, and the convex line around it. A place is told by how many sides lie between it and a corner, and
/// by its inset, so it can be found again in a cut that is turned, moved or of another size. Plans have x and -z as their axes.
/// </summary>
internal sealed class Outline
{
    /// <summary>A bend is no corner if it stands out by less than this share of its chord, as in a twisted face.</summary>
    private const float Flat = 0.02f;

    /// <summary>Edges must agree so much on two directions at a right angle for the outline to count as turned.</summary>
    private const double Squareness = 0.25;

    private readonly List<(Vector2 From, Vector2 To)> walls;

    /// <summary>In its own axes, each divided by its edge's distance from the middle.</summary>
    private readonly Vector2[] normals;
    private readonly Vector2 middle, axis, least, most, half;
    private readonly double turn;

    private Outline(List<(Vector2 From, Vector2 To)> walls, List<Vector2> hull)
    {
        var edges = hull.Select((from, index) => (From: from, To: hull[(index + 1) % hull.Count])).ToList();
        var (area, moment, sin, cos, perimeter) = (0f, Vector2.Zero, 0.0, 0.0, 0.0);
        foreach (var (from, to) in edges)
        {
            var (part, edge) = (Cross(from - hull[0], to - hull[0]), to - from);
            var (length, angle) = (Math.Sqrt(Dot(edge, edge)), 4 * Portable.Atan2(edge.Y, edge.X));
            (area, moment) = (area + part, moment + (from + to - 2 * hull[0]) * (part / 3));
            (sin, cos, perimeter) = (sin + length * Portable.Sin(angle), cos + length * Portable.Cos(angle), perimeter + length);
        }

        turn = Math.Sqrt(sin * sin + cos * cos) > Squareness * perimeter ? Portable.Atan2(sin, cos) / 4 : 0;
        (this.walls, middle, axis) = (walls, hull[0] + moment / area, new((float)Portable.Cos(turn), (float)Portable.Sin(turn)));
        (least, most) = (hull.Select(ToOwn).Aggregate(Vector2.Min), hull.Select(ToOwn).Aggregate(Vector2.Max));
        half = (most - least) / 2;
        normals = [.. edges.Select(edge => Normal(ToOwn(edge.From), ToOwn(edge.To)))];

        static Vector2 Normal(Vector2 from, Vector2 to) => new Vector2(to.Y - from.Y, from.X - to.X) / Cross(from, to);
    }

    public int WallCount => walls.Count;

    /// <summary>The direction of its own second axis.</summary>
    public Vector3 Across => new(-axis.Y, 0, -axis.X);

    /// <summary>An inset ends just short of the middle.</summary>
    private float Deepest => 0.999f * Math.Min(half.X, half.Y);

    /// <returns>Null if the cut has no area.</returns>
    public static Outline? Of(IEnumerable<TriangleMesh> meshes, float height)
    {
        List<(Vector2 From, Vector2 To)> walls = [];
        foreach (var mesh in meshes)
        {
            Cut(mesh, height, walls);
        }

        var hull = HullOf([.. walls.SelectMany(wall => new[] { wall.From, wall.To }).OrderBy(end => (end.X, end.Y))]);
        return hull.Count >= 3 ? new Outline(walls, hull) : null;
    }

    /// <summary>Whether a point lies over or under the cut itself, which may have courts and be in several parts.</summary>
    public bool Covers(Vector3 point)
    {
        var (plan, winding) = (PlanOf(point), 0);
        foreach (var (from, to) in walls)
        {
            var isUpward = from.Y <= plan.Y;
            if (isUpward != to.Y <= plan.Y && isUpward == Cross(to - from, plan - from) > 0)
            {
                winding += isUpward ? 1 : -1;
            }
        }

        return winding != 0;
    }

    /// <summary>Sides count counter-clockwise from above, and are whole at the four corners.</summary>
    public (double Sides, float Inset) PlaceOf(Vector3 point)
    {
        var own = ToOwn(PlanOf(point));
        var (outer, inner) = (-2 * Reach(own) * (half.X + half.Y), Deepest);
        for (var halving = 0; halving < 40; halving++)
        {
            var between = (outer + inner) / 2;
            (outer, inner) = Surrounds(own, between) ? (between, inner) : (outer, between);
        }

        var ray = own / (half - new Vector2(outer));
        var sides = ray == Vector2.Zero ? 0
            : Math.Abs(ray.X) >= Math.Abs(ray.Y) ? (ray.X > 0 ? 0.5 : 2.5) + ray.Y / ray.X / 2.0
            : (ray.Y > 0 ? 1.5 : 3.5) - ray.X / ray.Y / 2.0;
        return (sides, outer);
    }

    public Vector3 PointAt(double sides, float inset, float height)
    {
        var side = Math.Floor(sides);
        var along = (float)(2 * (sides - side) - 1);
        var ray = half * (side - 4 * Math.Floor(side / 4)) switch
        {
            0 => new Vector2(1, along),
            1 => new Vector2(-along, 1),
            2 => new Vector2(-1, -along),
            _ => new Vector2(along, -1),
        };
        return ToScene(ray / Reach(ray) * ScaleAt(inset), height);
    }

    /// <summary>What to add to the sides of a place on another outline, so that it turns by the least angle.</summary>
    public double SidesSince(Outline other) => Math.Round((other.turn - turn) / (Math.PI / 2));

    /// <summary>The rectangle around the line at an inset, in its own axes.</summary>
    public (Vector2 Least, Vector2 Most) ExtentAt(float inset) => (least * ScaleAt(inset), most * ScaleAt(inset));

    /// <summary>Whether the line at an inset goes around a point that is given in its own axes.</summary>
    public bool Surrounds(Vector2 own, float inset) => inset < Deepest && Reach(own / ScaleAt(inset)) <= 1;

    public Vector3 ToScene(Vector2 own, float height)
    {
        var plan = middle + axis * own.X + new Vector2(-axis.Y, axis.X) * own.Y;
        return new(plan.X, height, -plan.Y);
    }

    private static Vector2 PlanOf(Vector3 point) => new(point.X, -point.Z);

    private static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y;

    private static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;

    /// <summary>Both triangles at an edge get the same point for it, so the walls of a closed mesh are closed.</summary>
    private static void Cut(TriangleMesh mesh, float height, List<(Vector2 From, Vector2 To)> walls)
    {
        var vertices = mesh.Vertices.Span;
        var corners = mesh.Corners.Span;
        for (var first = 0; first < corners.Length; first += 3)
        {
            Vector2? from = null, to = null;
            for (var edge = 0; edge < 3; edge++)
            {
                var (one, other) = (vertices[corners[first + edge]], vertices[corners[first + (edge + 1) % 3]]);
                from = one.Y > height && other.Y <= height ? Crossing(other, one) : from;
                to = one.Y <= height && other.Y > height ? Crossing(one, other) : to;
            }

            if (from is { } start && to is { } end)
            {
                walls.Add((start, end));
            }
        }

        Vector2 Crossing(Vector3 low, Vector3 high) => PlanOf(low + (high - low) * ((height - low.Y) / (high.Y - low.Y)));
    }

    /// <summary>Andrew's monotone chain, counter-clockwise. Then the flattest bend goes, until only corners are left.</summary>
    private static List<Vector2> HullOf(Vector2[] sorted)
    {
        List<Vector2> hull = [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
        while (hull.Count >= 3 && Enumerable.Range(0, hull.Count).MinBy(Bend) is var flattest && Bend(flattest) < Flat
            && (hull.Count > 4 || !(Bend(flattest) > 0)))
        {
            hull.RemoveAt(flattest);
        }

        return hull;

        float Bend(int index)
        {
            var before = hull[(index + hull.Count - 1) % hull.Count];
            var chord = hull[(index + 1) % hull.Count] - before;
            return Dot(chord, chord) is var squared and > 0 ? Cross(hull[index] - before, chord) / squared : 0;
        }

        static IEnumerable<Vector2> Chain(IEnumerable<Vector2> points)
        {
            List<Vector2> chain = [];
            foreach (var point in points)
            {
                while (chain.Count >= 2 && Cross(chain[^1] - chain[^2], point - chain[^2]) <= 0)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(point);
            }

            return chain.SkipLast(1);
        }
    }

    private Vector2 ToOwn(Vector2 plan) => new(Dot(axis, plan - middle), Cross(axis, plan - middle));

    private Vector2 ScaleAt(float inset) => (half - new Vector2(Math.Min(inset, Deepest))) / half;

    /// <summary>1 on the line, and in proportion to the distance from the middle.</summary>
    private float Reach(Vector2 own)
    {
        var reach = 0f;
        foreach (var normal in normals)
        {
            reach = Math.Max(reach, Dot(normal, own));
        }

        return reach;
    }
}
