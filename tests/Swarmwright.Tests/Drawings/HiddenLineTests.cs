using Swarmwright.Formats;
using Body = Swarmwright.Formats.Solid;

namespace Swarmwright.Tests;

/// <summary>The lines and cuts of one view, against rays and distances that are worked out the plain way.</summary>
public sealed class HiddenLineTests
{
    private static readonly Projection Front = Projection.From(0, 0, 1), Above = Projection.From(0, 90, 1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_edge_is_drawn_just_where_a_ray_from_it_reaches_the_viewer(bool isCut)
    {
        var (shown, hidden) = (0, 0);
        for (var seed = 0; seed < 16; seed++)
        {
            var random = new Random(seed);
            var (solids, view) = (Scatter(random), Projection.From(random.Next(360), random.Next(-60, 90), 1));
            var cut = isCut ? random.Next(-8, 12) : double.PositiveInfinity;
            var (lines, placed) = (Draw(solids, view, cut), solids.ConvertAll(solid => solid.In(view)));
            var drawn = EdgesOf(lines);
            var onPaper = drawn.Concat(lines.Marks.OfType<Fill>().SelectMany(fill => fill.Loops).SelectMany(Edge.Around))
                .Select(line => new Edge(line.From with { Z = 0 }, line.To with { Z = 0 })).ToList();
            foreach (var solid in placed)
            {
                var edges = new List<Edge>();
                solid.AddEdges(edges);
                foreach (var edge in edges.Where(edge => random.NextDouble() < (edge.To - edge.From).Length / 3))
                {
                    var point = edge.At(random.NextDouble());
                    Assert.InRange(Distance(solid, point), -0.006, 0.001);
                    var own = NearestOnRay(solid, point, cut);
                    var others = placed.Where(other => other != solid).Min(other => NearestOnRay(other, point, cut));
                    var isHidden = point.Z > cut + 0.05 || Math.Min(own, others) < -0.05;
                    if (isHidden || (point.Z < cut - 0.05 && others > 0.05 && own > -0.006))
                    {
                        // Another line may cross a hidden point on the paper, or stand in for one that shows.
                        var (among, sought) = isHidden ? (drawn, point) : (onPaper, point with { Z = 0 });
                        Assert.True(isHidden != among.Exists(line => Distance(line, sought) < 0.02), $"seed {seed}, {point}");
                        (shown, hidden) = isHidden ? (shown, hidden + 1) : (shown + 1, hidden);
                    }
                }
            }

            // The lines where solids pass through faces are held to the same rays.
            Assert.All(drawn.Select(line => line.At(0.5)), point =>
                Assert.InRange(placed.Min(solid => NearestOnRay(solid, point, cut)), -0.03, 0.003));
        }

        Assert.True(Math.Min(shown, hidden) > 500, $"{shown} shown, {hidden} hidden");
    }

    [Fact]
    public void A_cut_is_filled_just_where_its_plane_is_in_a_solid()
    {
        var inside = 0;
        for (var seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            var solids = Scatter(random);
            var loops =
                Draw(solids, Front, cut: 1).Marks.OfType<Fill>().SelectMany(fill => fill.Loops).SelectMany(Edge.Around).ToList();
            for (var i = 0; i < 600; i++)
            {
                var point = Within(random, 20) with { Z = 1 };
                var distance = solids.Min(solid => Distance(solid, point));
                var crossings = loops.Count(side => side.From.Y > point.Y != side.To.Y > point.Y
                    && side.At((point.Y - side.From.Y) / (side.To.Y - side.From.Y)).X > point.X);
                Assert.True(Math.Abs(distance) < 0.02 || distance < 0 == (crossings % 2 == 1), $"seed {seed}, {point}");
                inside += crossings % 2;
            }
        }

        Assert.True(inside > 300, $"{inside} inside");
    }

    [Fact]
    public void Panels_that_overlap_in_one_plane_have_one_outline()
    {
        Body[] panels = [Block(new(0, 0, 0), new(10, 1, 10)), Block(new(5, 0, 5), new(10, 1, 10))];

        Assert.Equal(60, EdgesOf(Draw(panels, Above)).Sum(LengthOnPaper), 0.1);
    }

    [Fact]
    public void A_round_post_through_a_slab_is_two_lines_and_a_circle_where_it_enters()
    {
        var post = new Cone(new(new(0, -9, 0), 2), new(new(0, 20, 0), 2)) { StartsFlat = true, EndsFlat = true };
        var lines = EdgesOf(Draw([post, Block(default, new(80, 2, 80))], Projection.From(0, 30, 1)));

        Assert.Equal(2, lines.Count(line => LengthOnPaper(line) is > 5 and < 30));
        var onSlab = lines.Where(line => Math.Abs(line.From.Y) < 3 && Math.Abs(line.To.Y) < 3 && Math.Abs(line.From.X) < 3);
        Assert.InRange(onSlab.Sum(line => (line.To - line.From).Length), 2 * Math.PI - 0.1, 2 * Math.PI + 0.6);
    }

    private static Linework Draw(IEnumerable<Body> solids, Projection view, double cut = double.PositiveInfinity)
    {
        var lines = new Linework(view, cut, Region.Around(default, new(99, 99, 99)), TestContext.Current.CancellationToken);
        lines.DrawDesign(solids, _ => Pen.Members, ground: null);
        return lines;
    }

    private static List<Edge> EdgesOf(Linework lines) =>
        [.. lines.Marks.OfType<Stroke>().Where(stroke => stroke.Pen == Pen.Members)
        .SelectMany(stroke => stroke.Points.Zip(stroke.Points.Skip(1), (from, to) => new Edge(from, to)))];

    private static double LengthOnPaper(Edge line) => ((line.To - line.From) with { Z = 0 }).Length;

    private static Box Block(Vector3 middle, Vector3 size) => Box.Of(middle, size, Quaternion.Identity);

    private static Double3 Within(Random random, double reach) =>
        new Double3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * (2 * reach);

    private static List<Body> Scatter(Random random) => [.. Enumerable.Range(0, 15).Select(Body (i) =>
    {
        var (from, radius) = (Within(random, 12), 0.5 + 3 * random.NextDouble());
        var turn = Quaternion.Normalize(new Quaternion((Vector3)Within(random, 1), random.NextSingle()));
        return (i % 3) switch
        {
            0 => Box.Of((Vector3)from, (Vector3)Within(random, 8) + new Vector3(8.5f), turn),
            1 => new Cone(new(from, radius), new(from + Within(random, 15), 4 * random.NextDouble())),
            _ => new Cone(new(from, radius), new(from + Within(random, 15), radius)) { StartsFlat = true, EndsFlat = true },
        };
    })];

    /// <summary>The least distance from the solid on the way to the viewer. It is negative if the ray passes through.</summary>
    private static double NearestOnRay(Body solid, Double3 point, double cut) =>
        solid.Region.Widened(1).Crop(Stretch.Whole, point, point).IsEmpty
            ? 1
            : Least(share => Distance(solid, point with { Z = double.Lerp(point.Z, Math.Min(cut, 60), share) }));

    /// <summary>From the surface, and negative inside.</summary>
    private static double Distance(Body solid, Double3 point)
    {
        if (solid is Box box)
        {
            return new[] { box.X, box.Y, box.Z }.Max(half => Math.Abs(Double3.Dot(point - box.Middle, half.Unit)) - half.Length);
        }

        var (cone, axis) = ((Cone)solid, solid.Axis.To - solid.Axis.From);
        var (offset, along) = (point - cone.Start.Middle, Double3.Dot(point - cone.Start.Middle, axis.Unit));
        return cone.StartsFlat
            ? Math.Max((offset - axis.Unit * along).Length - cone.Start.Radius, Math.Max(-along, along - axis.Length))
            : Least(share => (offset - axis * share).Length - double.Lerp(cone.Start.Radius, cone.End.Radius, share));
    }

    private static double Distance(Edge line, Double3 point) => (point - line.At(
        Math.Clamp(Double3.Dot(point - line.From, line.To - line.From) / (line.To - line.From).LengthSquared, 0, 1))).Length;

    /// <summary>Of a convex function, between 0 and 1.</summary>
    private static double Least(Func<double, double> function)
    {
        var (low, high) = (0.0, 1.0);
        while (high - low > 1e-5)
        {
            var middle = (low + high) / 2;
            (low, high) = function(middle) < function(middle + 1e-7) ? (low, middle + 1e-7) : (middle, high);
        }

        return function(low);
    }
}
