namespace Swarmwright;

/// <summary>Makes loose bars one frame: ends become joints, and a bar is cut where a joint lies on it.</summary>
internal static class FrameWelding
{
    /// <summary>About a second's work. Long bars that all overlap could otherwise take hours.</summary>
    public const long MostBoxTests = 100_000_000;

    /// <returns>False if it would take more than <paramref name="mostBars"/>, or too long.</returns>
    public static bool Weld(Skeleton skeleton, Structure structure, int mostBars)
    {
        JoinEnds(skeleton, structure);
        DropDoubles(skeleton);
        if (!CutAtJoints(skeleton, mostBars))
        {
            return false;
        }

        DropDoubles(skeleton);
        return true;
    }

    /// <summary>
    /// Each end that is not yet taken becomes a joint, and takes all ends within the weld. So a trace of very short pieces keeps
    /// its shape, where passing the weld on from end to end would draw it into one point. Roots, tips and forks go first, and
    /// stay where they grew.
    /// </summary>
    private static void JoinEnds(Skeleton skeleton, Structure structure)
    {
        var (points, pieceCounts) = (skeleton.Joints, new int[structure.Nodes.Count]);
        foreach (var (index, node) in structure.Nodes.Index().Where(node => node.Item.Parent >= 0))
        {
            (pieceCounts[index], pieceCounts[node.Parent]) = (pieceCounts[index] + 1, pieceCounts[node.Parent] + 1);
        }

        var isInner = new bool[points.Count];
        foreach (var bar in skeleton.Bars.Where(bar => !bar.Pieces[0].IsRod))
        {
            var node = bar.Pieces[0].Index;
            (isInner[bar.From], isInner[bar.To]) = (pieceCounts[structure.Nodes[node].Parent] == 2, pieceCounts[node] == 2);
        }

        Bounds[] boxes = [.. points.Select(point => new Bounds((Vector3)point, (Vector3)point))];
        var (ends, jointOf) = (Enumerable.Range(0, points.Count), new int[points.Count]);
        var (waiting, current) = (new ShrinkingBoxTree(boxes, ends), 0);
        Array.Fill(jointOf, -1);
        Func<int, bool> take = Take;
        foreach (var end in ends.Where(end => !isInner[end]).Concat(ends).Where(end => jointOf[end] < 0))
        {
            current = end;
            waiting.RemoveWhere(boxes[end].Widened((float)skeleton.Weld), take);
        }

        skeleton.Bars = skeleton.Bars.ConvertAll(bar => bar with { From = jointOf[bar.From], To = jointOf[bar.To] });

        bool Take(int other) => (points[other] - points[current]).Length <= skeleton.Weld && (jointOf[other] = current) >= 0;
    }

    /// <summary>Drops bars of no length. Of those between the same two joints, the thickest stays.</summary>
    private static void DropDoubles(Skeleton skeleton)
    {
        var (kept, places) = (new List<SkeletonBar>(skeleton.Bars.Count), new Dictionary<(int, int), int>(skeleton.Bars.Count));
        var morePieces = new List<(int Place, PieceId Piece)>();
        foreach (var bar in skeleton.Bars.Where(bar => bar.From != bar.To))
        {
            var joints = (Math.Min(bar.From, bar.To), Math.Max(bar.From, bar.To));
            if (places.TryAdd(joints, kept.Count))
            {
                kept.Add(bar);
                continue;
            }

            var place = places[joints];
            (kept[place], var dropped) = bar.Section.Area > kept[place].Section.Area ? (bar, kept[place]) : (kept[place], bar);
            morePieces.AddRange(dropped.Pieces.Select(piece => (place, piece)));
        }

        foreach (var more in morePieces.GroupBy(more => more.Place, more => more.Piece))
        {
            kept[more.Key] = kept[more.Key] with { Pieces = [.. kept[more.Key].Pieces, .. more] };
        }

        skeleton.Bars = kept;
    }

    /// <summary>A free end moves onto the bar that it meets, so that the bar stays straight.</summary>
    private static bool CutAtJoints(Skeleton skeleton, int mostBars)
    {
        var (points, byJoint) = (skeleton.Joints, skeleton.BarsByJoint());
        var joints = new ShrinkingBoxTree(
            [.. points.Select(point => new Bounds((Vector3)point, (Vector3)point))],
            Enumerable.Range(0, points.Count).Where(joint => byJoint[joint].Count > 0));
        var (bars, near) = (new List<SkeletonBar>(skeleton.Bars.Count), new List<int>());
        var (cuts, moves) = (new List<(double Share, int Joint)>(), new List<(int Joint, Double3 To)>());
        foreach (var bar in skeleton.Bars)
        {
            joints.Find(skeleton.BoundsOf(bar).Widened((float)skeleton.Weld), near);
            cuts.Clear();
            foreach (var joint in near)
            {
                if (joint != bar.From && joint != bar.To && skeleton.ShareNearest(bar, points[joint]) is > 0 and < 1 and var share
                    && (skeleton.PointOn(bar, share) - points[joint]).Length <= skeleton.Weld)
                {
                    cuts.Add((share, joint));
                }
            }

            cuts.Sort();
            var (from, room) = (bar.From, skeleton.Weld / 2 / skeleton.LengthOf(bar));
            foreach (var (share, joint) in cuts)
            {
                bars.Add(bar with { From = from, To = from = joint });

                // Two that came to one place would leave a bar of no length between them.
                if (byJoint[joint].Count == 1 && share > room && share < 1 - room
                    && !cuts.Exists(other => other.Joint != joint && Math.Abs(other.Share - share) < room))
                {
                    moves.Add((joint, skeleton.PointOn(bar, share)));
                }
            }

            bars.Add(cuts.Count == 0 ? bar : bar with { From = from });
            if (bars.Count > mostBars || joints.BoxesTested > MostBoxTests)
            {
                return false;
            }
        }

        moves.ForEach(move => points[move.Joint] = move.To);
        skeleton.Bars = bars;
        return true;
    }
}
