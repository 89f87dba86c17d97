namespace Swarmwright;

/// <summary>The options that make a frame easier to build. None removes a joint that has a support or a force.</summary>
internal static class FrameTidying
{
    /// <summary>
    /// Removes each run of bars from a free end to the next fork, if it is shorter than this and bears nothing.
    /// </summary>
    public static void Prune(Skeleton skeleton, double length)
    {
        var (byJoint, isStub, run) = (skeleton.BarsByJoint(), new bool[skeleton.Bars.Count], new List<int>());
        for (var tip = 0; tip < byJoint.Length; tip++)
        {
            if (byJoint[tip].Count != 1 || skeleton.IsInUse(tip))
            {
                continue;
            }

            run.Clear();
            var (joint, next, total) = (tip, byJoint[tip][0], 0.0);
            while (next >= 0 && skeleton.Bars[next] is { Bearings: [] } bar && total < length)
            {
                run.Add(next);
                (joint, total) = (bar.OtherEnd(joint), total + skeleton.LengthOf(bar));
                next = NextInRun(skeleton, byJoint, joint, next);
            }

            run.ForEach(index => isStub[index] |= total < length);
        }

        skeleton.Bars = [.. skeleton.Bars.Where((_, index) => !isStub[index])];
    }

    /// <summary>
    /// A bar takes in the next one while that is within the angle of the straight line so far. So a long, gentle curve becomes a
    /// polygon, and not its chord. The result has the thickest section of those that it replaces.
    /// </summary>
    public static void Merge(Skeleton skeleton, double degrees)
    {
        var (byJoint, isTaken, merged) = (skeleton.BarsByJoint(), new bool[skeleton.Bars.Count], new List<SkeletonBar>());
        var (leastCosine, run) = (Portable.Cos(degrees * Math.PI / 180), new List<SkeletonBar>());
        for (var index = 0; index < isTaken.Length; index++)
        {
            if (isTaken[index])
            {
                continue;
            }

            var bar = skeleton.Bars[index];
            run.Clear();
            run.Add(bar);
            isTaken[index] = true;
            var to = Extend(bar.From, bar.To, index);
            var from = Extend(to, bar.From, index);
            merged.Add(run.Count == 1 ? bar : run.MaxBy(piece => piece.Section.Area)! with
            {
                From = from,
                To = to,
                Step = run.Max(piece => piece.Step),
                Pieces = [.. run.SelectMany(piece => piece.Pieces).Distinct()],
                Bearings = [.. run.SelectMany(piece => piece.Bearings)],
            });
        }

        skeleton.Bars = merged;

        int Extend(int start, int end, int last)
        {
            while ((last = NextInRun(skeleton, byJoint, end, last)) >= 0 && !isTaken[last] && skeleton.Bars[last] is var next
                && next.Type == run[0].Type && next.Section.Shape == run[0].Section.Shape
                && Double3.Dot(Direction(start, end), Direction(end, next.OtherEnd(end))) >= leastCosine)
            {
                run.Add(next);
                (isTaken[last], end) = (true, next.OtherEnd(end));
            }

            return end;
        }

        Double3 Direction(int from, int to) => (skeleton.Joints[to] - skeleton.Joints[from]).Unit;
    }

    /// <returns>False, with nothing changed, if that would make more than <paramref name="mostBars"/>.</returns>
    public static bool Split(Skeleton skeleton, double longest, int mostBars)
    {
        if (skeleton.Bars.Sum(PartsOf) > mostBars)
        {
            return false;
        }

        var bars = new List<SkeletonBar>(skeleton.Bars.Count);
        foreach (var bar in skeleton.Bars)
        {
            var (parts, from) = ((int)PartsOf(bar), bar.From);
            for (var part = 0; part < parts; part++)
            {
                bars.Add(parts == 1 ? bar : bar with
                {
                    From = from,
                    To = from = part == parts - 1 ? bar.To : skeleton.Add(skeleton.PointOn(bar, (part + 1.0) / parts)),
                    Bearings = Array.FindAll(bar.Bearings, bearing =>
                        Math.Min((int)(skeleton.ShareNearest(bar, bearing.Point) * parts), parts - 1) == part),
                });
            }
        }

        skeleton.Bars = bars;
        return true;

        // A length that passes by no more than rounding is not cut.
        double PartsOf(SkeletonBar bar) => Math.Max(Math.Ceiling(skeleton.LengthOf(bar) / longest - 1e-8), 1);
    }

    /// <returns>The other bar at a joint where only two meet and nothing else acts; otherwise -1.</returns>
    private static int NextInRun(Skeleton skeleton, ArraySegment<int>[] byJoint, int joint, int bar) =>
        byJoint[joint] is [var one, var other] && !skeleton.IsInUse(joint) ? one + other - bar : -1;
}
