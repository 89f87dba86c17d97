namespace Swarmwright.Formats;

/// <summary>Finds the occluders in front of a line, nearest first, and stops as soon as the line is all hidden.</summary>
internal sealed class OccluderTree
{
    private const int LeafSize = 4;

    private readonly Occluder[] occluders;
    private readonly List<Node> nodes = [];

    public OccluderTree(List<Occluder> all)
    {
        occluders = [.. all];
        Build(Array.ConvertAll(occluders, occluder => occluder.Region), 0, occluders.Length, depth: 0);
    }

    /// <summary>How many boxes and occluders have been tested.</summary>
    public long Work { get; private set; }

    /// <summary>Takes what is hidden out of <paramref name="shown"/>, a list of stretches in their order.</summary>
    public void Hide(in Edge edge, Solid? owner, List<Stretch> shown) => Hide(0, edge, owner, shown);

    /// <summary>Adds the faces in a region that show joints, and stops once it has more than <paramref name="most"/>.</summary>
    public void FindOverlapping(in Region region, List<Facet> found, int most, int index = 0)
    {
        Work++;
        var node = nodes[index];
        if (found.Count > most || !node.Region.Overlaps(region))
        {
            return;
        }

        if (node.Second > 0)
        {
            FindOverlapping(region, found, most, index + 1);
            FindOverlapping(region, found, most, node.Second);
            return;
        }

        for (var i = node.From; i < node.To; i++)
        {
            if (occluders[i] is Facet { ShowsJoints: true } face && face.Region.Overlaps(region))
            {
                found.Add(face);
            }
        }
    }

    private static bool MayHide(in Region region, in Edge edge, List<Stretch> shown) =>
        shown.Count > 0
        && double.MaxNative(edge.From.X, edge.To.X) >= region.Min.X && double.MinNative(edge.From.X, edge.To.X) <= region.Max.X
        && double.MaxNative(edge.From.Y, edge.To.Y) >= region.Min.Y && double.MinNative(edge.From.Y, edge.To.Y) <= region.Max.Y
        && !region.Crop(new(shown[0].From, shown[^1].To), edge.From, edge.To)
            .Where(region.Max.Z - edge.From.Z, region.Max.Z - edge.To.Z).IsEmpty;

    private static void Remove(List<Stretch> shown, Stretch hidden)
    {
        for (var i = shown.Count - 1; i >= 0 && !hidden.IsEmpty && shown[i].To > hidden.From; i--)
        {
            var (before, after) = (shown[i] with { To = hidden.From }, shown[i] with { From = hidden.To });
            if (shown[i].From >= hidden.To)
            {
                continue;
            }

            shown.RemoveAt(i);
            foreach (var rest in (ReadOnlySpan<Stretch>)[after, before])
            {
                if (!rest.IsEmpty)
                {
                    shown.Insert(i, rest);
                }
            }
        }
    }

    private void Hide(int index, in Edge edge, Solid? owner, List<Stretch> shown)
    {
        Work++;
        var all = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(nodes);
        ref var node = ref all[index];
        if (!MayHide(node.Region, edge, shown))
        {
            return;
        }

        if (node.Second > 0)
        {
            var isNearer = all[node.Second].Region.Max.Z > all[index + 1].Region.Max.Z;
            Hide(isNearer ? node.Second : index + 1, edge, owner, shown);
            Hide(isNearer ? index + 1 : node.Second, edge, owner, shown);
            return;
        }

        Work += node.To - node.From;
        foreach (var occluder in occluders.AsSpan(node.From..node.To))
        {
            if ((owner is null || !ReferenceEquals(occluder.Owner, owner)) && MayHide(occluder.Region, edge, shown))
            {
                Remove(shown, occluder.Hide(edge));
            }
        }
    }

    /// <summary>Splits in the middle of the longest side. Depth counts for less, since a search runs through all of it.</summary>
    private void Build(Region[] regions, int from, int to, int depth)
    {
        var (index, whole, middles) = (nodes.Count, Region.Empty, Region.Empty);
        foreach (var region in regions.AsSpan(from..to))
        {
            (whole, middles) = (whole.With(region), middles.With(new(region.Middle, region.Middle)));
        }

        nodes.Add(new Node(whole, from, to, Second: 0));
        if (to - from <= LeafSize)
        {
            return;
        }

        var (axis, split) = ((middles.Size with { Z = middles.Size.Z / 4 }).MainAxis(), from);
        for (var i = from; i < to; i++)
        {
            if (regions[i].Middle[axis] < middles.Middle[axis])
            {
                (regions[i], regions[split], occluders[i], occluders[split]) =
                    (regions[split], regions[i], occluders[split], occluders[i]);
                split++;
            }
        }

        split = split == from || split == to || depth > 60 ? (from + to) / 2 : split;
        Build(regions, from, split, depth + 1);
        nodes[index] = nodes[index] with { Second = nodes.Count };
        Build(regions, split, to, depth + 1);
    }

    /// <param name="Second">Its second child, or 0 in a leaf. The first follows it.</param>
    private readonly record struct Node(Region Region, int From, int To, int Second);
}
