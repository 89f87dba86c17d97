namespace Swarmwright;

/// <summary>The layers and bodies of a frame. They are weight and loaded area, and bear on the members that they touch.</summary>
internal sealed class Panels(Structure structure)
{
    /// <summary>A panel that lies along a whole member bears on it at so many points.</summary>
    private const int PointsPerMember = 8;

    private const int OnSite = -1, InAir = -2;

    /// <summary>For each panel, the one through which it bears on members, which is mostly itself.</summary>
    private int[] carriers = [];

    public Part[] Parts { get; } = [.. structure.Elements.Where(element => element.Kind != ElementKind.Rod).Select(Part.Of)];

    /// <summary>Those that nothing holds up.</summary>
    public IEnumerable<Part> Loose => Parts.Where((_, panel) => carriers.Length == 0 || carriers[panel] == InAir);

    /// <summary>
    /// Gives the supported bars their bearings. A panel that touches none lies on a solid, or hangs on a panel that it touches.
    /// </summary>
    /// <returns>False if that takes too long.</returns>
    public bool Rest(Skeleton skeleton, bool[] isSupported, List<IShape> solids)
    {
        var weld = (float)skeleton.Weld;
        var boxes = Array.ConvertAll(Parts, part => part.Bounds.Widened(weld));
        var (tree, near, bearings) = (new ShrinkingBoxTree(boxes, Enumerable.Range(0, Parts.Length)), new List<int>(), 0L);
        carriers = Array.ConvertAll(Parts, _ => InAir);
        for (var index = 0; index < skeleton.Bars.Count && Parts.Length > 0; index++)
        {
            if (skeleton.Bars[index] is var bar && isSupported[bar.From])
            {
                tree.Find(skeleton.BoundsOf(bar).Widened((float)bar.Radius), near);
                skeleton.Bars[index] = bar = near.Count == 0 ? bar : bar with { Bearings = BearingsOn(skeleton, bar, near) };
                if (tree.BoxesTested + 50 * (bearings += bar.Bearings.Length) > FrameWelding.MostBoxTests)
                {
                    return false;
                }
            }
        }

        foreach (var panel in Enumerable.Range(0, Parts.Length).Where(panel => carriers[panel] == InAir))
        {
            carriers[panel] = solids.Exists(solid => LiesOn(Parts[panel], solid, weld)) ? OnSite : InAir;
        }

        var waiting = new Queue<int>(Enumerable.Range(0, Parts.Length).Where(panel => carriers[panel] != InAir));
        var loose = new ShrinkingBoxTree(boxes, Enumerable.Range(0, Parts.Length).Where(panel => carriers[panel] == InAir));
        while (waiting.TryDequeue(out var held) && loose.BoxesTested < FrameWelding.MostBoxTests)
        {
            loose.RemoveWhere(boxes[held], other =>
            {
                if (Parts[held].Touches(Parts[other], weld))
                {
                    carriers[other] = carriers[held];
                    waiting.Enqueue(other);
                }

                return carriers[other] != InAir;
            });
        }

        return loose.BoxesTested < FrameWelding.MostBoxTests;
    }

    /// <summary>What the panels put on the bars, in N and m. Each load's beam is an index into <paramref name="bars"/>.</summary>
    public PointLoad[] LoadsOn(IReadOnlyList<SkeletonBar> bars, Skeleton skeleton, FrameSettings settings)
    {
        var meters = structure.Scene.Coordinates.MetersPerUnit;
        var groups = new BearingGroup?[Parts.Length];
        foreach (var (beam, bar) in bars.Index())
        {
            foreach (var (panel, point, length) in bar.Bearings)
            {
                var share = skeleton.ShareNearest(bar, point);
                (groups[panel] ??= new()).Add(beam, share, skeleton.PointOn(bar, share) * meters, length, bar.Radius * meters);
            }
        }

        for (var panel = 0; panel < Parts.Length; panel++)
        {
            if (carriers[panel] >= 0)
            {
                groups[carriers[panel]]!.Carry(ForceOn(Parts[panel], settings, meters), (Double3)Parts[panel].Center * meters);
            }
        }

        return [.. groups.OfType<BearingGroup>().SelectMany(group => group.Share())];
    }

    private static Double3 ForceOn(Part part, FrameSettings settings, double meters)
    {
        var weight = settings.SelfWeight ? part.Volume * meters * meters * meters * settings.Material.Density * 9.81 : 0;
        var (force, newtons) = (new Double3(0, -weight, 0), 1000 * meters * meters);
        foreach (var load in settings.Loads)
        {
            if (load.Wind is { } wind)
            {
                force += ((Double3)wind).Unit * (part.AreaShownTo(wind) * newtons);
            }
            else if (load.Pressure is { } pressure && (part.Kind == ElementKind.Layer) == (load.On == LoadedParts.Layers))
            {
                force -= new Double3(0, pressure * part.AreaShownTo(Vector3.UnitY) * newtons, 0);
            }
        }

        return force;
    }

    private static bool LiesOn(Part part, IShape solid, float weld) => solid.Contains(part.Center)
        || Enumerable.Range(0, 8).Select(corner => part.Center + part.U * part.Half.X * ((corner & 1) * 2 - 1)
                + part.V * part.Half.Y * ((corner & 2) - 1) + part.W * part.Half.Z * ((corner & 4) / 2 - 1))
            .Any(corner => solid.Contains(corner) || Portable.Length(solid.Nearest(corner).Position - corner) <= weld);

    private Bearing[] BearingsOn(Skeleton skeleton, SkeletonBar bar, List<int> panels)
    {
        var (from, to, bearings) = ((Vector3)skeleton.Joints[bar.From], (Vector3)skeleton.Joints[bar.To], new List<Bearing>());
        panels.Sort();
        foreach (var panel in panels)
        {
            var (enters, leaves) = Parts[panel].Crossing(from, to - from, (float)(bar.Radius + skeleton.Weld));
            double start = Math.Max(enters, 0), width = Math.Min(leaves, 1) - start;
            for (int point = 0, points = width > 0 ? (int)Math.Ceiling(width * PointsPerMember) : 0; point < points; point++)
            {
                carriers[panel] = panel;
                var share = start + width * (point + 0.5) / points;
                bearings.Add(new(panel, skeleton.PointOn(bar, share), skeleton.LengthOf(bar) * width / points));
            }
        }

        return [.. bearings];
    }
}
