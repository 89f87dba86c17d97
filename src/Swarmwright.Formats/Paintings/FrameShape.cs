using static Swarmwright.Formats.PaintedParts;

namespace Swarmwright.Formats;

/// <summary>Adds the members, layers and bodies of a frame to a painting, at rest or deflected.</summary>
internal sealed class FrameShape(Structure grown, PictureSettings settings, PaintedParts parts)
{
    /// <summary>A member is cut into pieces to show how it bends: at most so many, and so many in the whole frame.</summary>
    private const int MaxCuts = 16, MaxPieces = 100_000;

    /// <summary>The largest movement is shown as up to this share of the frame's size.</summary>
    private const double ShownMovement = 0.08;

    private static readonly Rgb Gray = new(0xa8, 0xa6, 0xa2);

    private readonly Structure built = grown.AsDrawn();
    private readonly Frame frame = grown.Frame!;
    private readonly double millimeters = grown.Scene.Coordinates.MillimetersPerUnit!.Value;

    /// <summary>0 for the frame at rest.</summary>
    public double Exaggeration { get; } =
        settings.Deflected && grown.Frame!.Failure is null ? settings.Exaggeration ?? FittingExaggeration(grown) : 0;

    /// <summary>The type of a member that has no results.</summary>
    public int NotAnalyzed => parts.TypeOf("not analyzed", Gray);

    public Vector3 PlaceOf(Joint joint) => Moved(joint.Position, joint.Movement);

    /// <param name="typeOf">For the piece of a member between two shares of its length.</param>
    /// <param name="isCut">The type may change along a member.</param>
    public void Add(Func<Member, double, double, int> typeOf, bool isCut, bool layersArePale)
    {
        if (frame.IsTooLarge)
        {
            parts.AddAll(built, (_, _) => NotAnalyzed);
            return;
        }

        var cuts = isCut || Exaggeration > 0 ? Math.Clamp(MaxPieces / Math.Max(frame.Members.Count, 1), 1, MaxCuts) : 1;
        foreach (var (index, node) in built.Nodes.Index().Where(entry => entry.Item.Parent >= 0))
        {
            var member = frame.Members[frame.MemberOfNode(index)];
            AddRound(member, node.Radius, Cut(member, 2 * node.Radius, cuts, typeOf));
        }

        var loose = frame.LoosePanels.Select(panel => panel.Center).ToHashSet();
        foreach (var (index, element) in built.Elements.Index())
        {
            if (frame.MemberOfElement(index) is var id and >= 0)
            {
                AddRod(element, id, Cut(frame.Members[id], Math.Min(element.Size.X, element.Size.Y), cuts, typeOf));
            }
            else if (layersArePale)
            {
                parts.Ghosts.Add(Retyped(element, loose.Contains(element.Position)
                    ? parts.TypeOf("unsupported layers and bodies", ColorScale.NoValue)
                    : parts.TypeOf("layers and bodies", Gray)));
            }
            else
            {
                parts.Elements.Add(Retyped(element, parts.TypeOf(built, element.Type, element.Step)));
            }
        }
    }

    private static double FittingExaggeration(Structure grown)
    {
        var size = grown.AsBuilt.Bounds.LongestSide * grown.Scene.Coordinates.MillimetersPerUnit!.Value;
        return ShownMovement * size / grown.Frame!.Deflection is var fitting and > 0 and < 1e9
            ? ColorScale.RoundNumbers(fitting).Last(round => round <= fitting * 1.000001)
            : 1;
    }

    private Pieces Cut(Member member, float thickness, int cuts, Func<Member, double, double, int> typeOf)
    {
        var (from, to) = (frame.Joints[member.From].Position, frame.Joints[member.To].Position);
        var shortest = Math.Max(thickness, built.Bounds.LongestSide / 100);
        var count = (int)Math.Clamp(Vector3.Distance(from, to) / shortest, 1, member.IsSupported ? cuts : 1);
        var shares = Enumerable.Range(0, count + 1).Select(i => i / (double)count).ToList();
        return new Pieces(
            [.. shares.Select(share => Moved(from * (float)(1 - share) + to * (float)share, member.MovementAt(share)))],
            [.. shares.Zip(shares.Skip(1), (start, end) => typeOf(member, start, end))]);
    }

    private void AddRound(Member member, float radius, Pieces pieces)
    {
        // Its ends are exactly those of its neighbors, which is how tubes know of a joint.
        var (first, last) = (frame.Joints[member.From], frame.Joints[member.To]);
        (pieces.Points[0], pieces.Points[^1]) = (PlaceOf(first), PlaceOf(last));
        parts.AddTrace(pieces.Points.Select((point, i) => (point, radius, pieces.Types[Math.Max(i - 1, 0)])), member.Id);
        if (Exaggeration > 0)
        {
            parts.Ghosts.Add(Bar(first.Position, last.Position, radius, parts.TypeOf("at rest", Gray)));
        }
    }

    private void AddRod(Element rod, int member, Pieces pieces)
    {
        var (axis, (points, types)) = (Vector3.Transform(Vector3.UnitZ, rod.Rotation), pieces);
        var (from, to) = (frame.Joints[frame.Members[member].From].Position, frame.Joints[frame.Members[member].To].Position);

        // The rod runs on past its joints.
        points[0] += rod.Position - axis * (rod.Size.Z / 2) - from;
        points[^1] += rod.Position + axis * (rod.Size.Z / 2) - to;
        for (var i = 0; i < types.Length; i++)
        {
            var chord = points[i + 1] - points[i];
            parts.Elements.Add(Retyped(rod, types[i]) with
            {
                Position = points[i] + chord / 2,
                Rotation = Turn(axis, chord.Or(axis)) * rod.Rotation,
                Size = rod.Size with { Z = chord.Length() },
                Agent = member,
            });
        }

        if (Exaggeration > 0)
        {
            parts.Ghosts.Add(Retyped(rod, parts.TypeOf("at rest", Gray)));
        }
    }

    private Vector3 Moved(Vector3 point, Double3 movement) => point + (Vector3)(movement * (Exaggeration / millimeters));

    /// <param name="Types">Of the piece after each point but the last.</param>
    private sealed record Pieces(Vector3[] Points, int[] Types);
}
