namespace Swarmwright.Formats;

internal readonly record struct Ball(Double3 Middle, double Radius)
{
    public Ball In(Projection view) => new(view.Of(Middle), Radius * view.Scale);
}

/// <summary>A piece of trace or a round member: two balls and the cone that touches both. Its outline has no facets.</summary>
internal sealed record Cone(Ball Start, Ball End) : Solid
{
    /// <summary>The start of the piece before it, which covers part of the ball that they share.</summary>
    public Ball? Before { get; init; }

    /// <summary>Otherwise the next piece draws the ball at its end.</summary>
    public bool IsLast { get; init; } = true;

    /// <summary>Only a cylinder may have flat ends.</summary>
    public bool StartsFlat { get; init; }

    public bool EndsFlat { get; init; }

    public override Region Region => RegionOf(Start, StartsFlat).With(RegionOf(End, EndsFlat));

    public override Edge Axis => new(Start.Middle, End.Middle);

    private Double3 Direction => (End.Middle - Start.Middle).Unit;

    public override Solid In(Projection view) =>
        this with { Start = Start.In(view), End = End.In(view), Before = Before?.In(view) };

    public override double ReachAlong(Double3 direction) => Math.Max(Start.Radius, End.Radius);

    public override void AddOccluders(List<Occluder> occluders, double cut)
    {
        occluders.Add(new ConeOccluder(this, cut));
        foreach (var (end, isFlat) in (ReadOnlySpan<(Ball, bool)>)[(Start, StartsFlat), (End, EndsFlat)])
        {
            if (isFlat && Facet.Of(Rim(end), cut) is { } disc)
            {
                occluders.Add(disc);
            }
        }
    }

    public override void AddEdges(List<Edge> edges)
    {
        if (StartsFlat)
        {
            edges.AddRange(Edge.Around(Rim(Start)));
        }
        else
        {
            AddArcs(edges, Start, End, Before ?? End);
        }

        var along = (End.Middle - Start.Middle) with { Z = 0 };
        if (along.Length > Math.Abs(Start.Radius - End.Radius) + 1e-9)
        {
            var (ahead, sine) = (along.Unit, (Start.Radius - End.Radius) / along.Length);
            var aside = new Double3(-ahead.Y, ahead.X, 0) * Math.Sqrt(1 - sine * sine);
            foreach (var outward in (ReadOnlySpan<Double3>)[ahead * sine + aside, ahead * sine - aside])
            {
                edges.Add(new(Start.Middle + outward * Start.Radius, End.Middle + outward * End.Radius));
            }
        }

        if (EndsFlat)
        {
            edges.AddRange(Edge.Around(Rim(End)));
        }
        else if (IsLast)
        {
            AddArcs(edges, End, Start, Start);
        }
    }

    /// <summary>The plane cuts each of the balls between the ends in a circle, and the section is the hull of those.</summary>
    public override List<Double3> Section(Double3 point, Double3 normal)
    {
        var (first, last) = (Double3.Dot(Start.Middle - point, normal), Double3.Dot(End.Middle - point, normal));
        var met = Stretch.Whole.Where(Start.Radius - first, End.Radius - last).Where(Start.Radius + first, End.Radius + last);
        if (met.IsEmpty)
        {
            return [];
        }

        var ((u, v), polygon) = (Across(normal), new List<Double3>());
        Double3[] extremes = [Farthest(u), Farthest(v), Farthest(u * -1), Farthest(v * -1)];
        for (var i = 0; i < 4; i++)
        {
            Refine(extremes[i], extremes[(i + 1) % 4], depth: 10);
        }

        polygon = StartsFlat ? Facet.Clip(polygon, Direction * -1, -Double3.Dot(Start.Middle, Direction)) : polygon;
        return EndsFlat ? Facet.Clip(polygon, Direction, Double3.Dot(End.Middle, Direction)) : polygon;

        void Refine(Double3 from, Double3 to, int depth)
        {
            var outward = Double3.Cross(to - from, normal).Unit;
            if (depth > 0 && Farthest(outward) is var between && Double3.Dot(between - from, outward) > Projection.Sag)
            {
                Refine(from, between, depth - 1);
                Refine(between, to, depth - 1);
            }
            else
            {
                polygon.Add(from);
            }
        }

        // How far a circle reaches is concave along the axis, so bisection on its slope finds the farthest.
        Double3 Farthest(Double3 direction)
        {
            var (low, high, drift) = (met.From, met.To, Double3.Dot(End.Middle - Start.Middle, direction));
            for (var round = 0; ; round++)
            {
                var share = (low + high) / 2;
                var (radius, height) = (double.Lerp(Start.Radius, End.Radius, share), double.Lerp(first, last, share));
                var circle = Math.Sqrt(Math.Max(radius * radius - height * height, 0));
                if (round == 24)
                {
                    return Axis.At(share) - normal * height + direction * circle;
                }

                var grows = drift * circle + radius * (End.Radius - Start.Radius) - height * (last - first) > 0;
                (low, high) = grows ? (share, high) : (low, share);
            }
        }
    }

    /// <summary>The parts of a ball's outline that neither of the cones to its two neighbors covers.</summary>
    private static void AddArcs(List<Edge> edges, Ball ball, Ball one, Ball other)
    {
        var ((middle, half), (otherMiddle, otherHalf)) = (Uncovered(one), Uncovered(other));
        for (var turn = -1; turn <= 1; turn++)
        {
            var from = Math.Max(middle - half, otherMiddle - otherHalf + turn * Math.Tau);
            var angle = Math.Min(middle + half, otherMiddle + otherHalf + turn * Math.Tau) - from;
            var count = angle * ball.Radius > 1e-6 ? ChordsFor(angle, ball.Radius) : 0;
            for (var i = 0; i < count; i++)
            {
                edges.Add(new(At(from + angle * i / count), At(from + angle * (i + 1) / count)));
            }
        }

        Double3 At(double angle) => ball.Middle + new Double3(Math.Cos(angle), Math.Sin(angle), 0) * ball.Radius;

        (double Middle, double Half) Uncovered(Ball neighbor)
        {
            var (away, larger) = ((ball.Middle - neighbor.Middle) with { Z = 0 }, neighbor.Radius - ball.Radius);
            var cosine = away.Length > 1e-9 ? larger / away.Length : larger > 0 ? 1 : -1;
            return (Math.Atan2(away.Y, away.X), Math.Acos(Math.Clamp(cosine, -1, 1)));
        }
    }

    private static int ChordsFor(double angle, double radius) =>
        (int)Math.Ceiling(angle * Math.Max(Math.Sqrt(radius / (8 * Projection.Sag)), 1));

    private List<Double3> Rim(Ball end)
    {
        var ((u, v), count) = (Across(Direction), 4 * ChordsFor(Math.PI / 2, end.Radius));
        return [.. Enumerable.Range(0, count)
            .Select(i => end.Middle + (u * double.CosPi(2.0 * i / count) + v * double.SinPi(2.0 * i / count)) * end.Radius)];
    }

    private Region RegionOf(Ball end, bool isFlat)
    {
        var (x, y, z) = isFlat ? Direction : default;
        return Region.Around(end.Middle, new Double3(Sine(x), Sine(y), Sine(z)) * end.Radius);

        static double Sine(double cosine) => Math.Sqrt(Math.Max(1 - cosine * cosine, 0));
    }
}
