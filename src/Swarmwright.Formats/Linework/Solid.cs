namespace Swarmwright.Formats;

/// <summary>A convex part of a structure or a site, in the engine's coordinates or in the space of a view.</summary>
internal abstract record Solid
{
    /// <summary>Its maker's index in <see cref="Structure.Types"/>.</summary>
    public int Type { get; init; }

    /// <summary>The id of the frame's member that it is, or -1.</summary>
    public int Member { get; init; } = -1;

    /// <summary>Whether it is a layer or a body.</summary>
    public bool IsPanel { get; init; }

    public abstract Region Region { get; }

    /// <summary>The middles of its two ends.</summary>
    public abstract Edge Axis { get; }

    /// <summary>The traces as round cones along the center lines that models have, and the elements as boxes.</summary>
    public static List<Solid> Of(Structure structure)
    {
        var frame = structure.Frame is { IsTooLarge: false } analyzed ? analyzed : null;
        var (solids, path) = (new List<Solid>(), new TubePath(structure, TubeDetail.Full));
        foreach (var (chain, isBranch) in TraceChains.Of(structure))
        {
            var member = frame?.Members[frame.MemberOfNode(chain[0])];
            foreach (var line in path.Lines(chain, isBranch))
            {
                for (var i = 0; i < Math.Max(line.Count - 1, 1); i++)
                {
                    var end = line[Math.Min(i + 1, line.Count - 1)];
                    solids.Add(new Cone(BallAt(line[i]), BallAt(end))
                    {
                        Type = end.Type,
                        Member = member?.Id ?? -1,
                        Before = i > 0 ? BallAt(line[i - 1]) : null,
                        IsLast = i >= line.Count - 2,
                        StartsFlat = line.Count > 1 && member is not null && frame!.Joints[member.From].MemberCount == 1,
                        EndsFlat = line.Count > 1 && member is not null && frame!.Joints[member.To].MemberCount == 1,
                    });
                }
            }
        }

        solids.AddRange(structure.Elements.Select((part, index) => Box.Of(part.Position, part.Size, part.Rotation) with
        {
            Type = part.Type,
            Member = frame?.MemberOfElement(index) ?? -1,
            IsPanel = part.Kind != ElementKind.Rod,
        }));
        return solids;

        static Ball BallAt(PathPoint point) => new(point.Position, point.Radius);
    }

    public abstract Solid In(Projection view);

    /// <summary>Half its thickness in this direction across its axis.</summary>
    public abstract double ReachAlong(Double3 direction);

    /// <summary>Adds what hides the things behind it, but for the face that a cut lays open.</summary>
    public abstract void AddOccluders(List<Occluder> occluders, double cut);

    /// <summary>Adds its outline and the creases that face the viewer.</summary>
    public abstract void AddEdges(List<Edge> edges);

    /// <summary>Where a plane cuts it: a convex polygon, counter-clockwise about the unit normal, or nothing.</summary>
    public abstract List<Double3> Section(Double3 point, Double3 normal);

    /// <summary>Two unit vectors that make a right-handed set with this one.</summary>
    protected static (Double3 U, Double3 V) Across(Double3 normal)
    {
        var u = (Math.Abs(normal.Z) < 0.999999 ? new Double3(-normal.Y, normal.X, 0) : new(normal.Z, 0, -normal.X)).Unit;
        return (u, Double3.Cross(normal, u));
    }
}
