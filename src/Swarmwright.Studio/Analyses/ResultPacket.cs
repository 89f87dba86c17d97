using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Studio;

/// <summary>
/// The nodes, elements and ghosts of a painting follow it, and then the positions of each track. In the parts of a member, the
/// agent is the member's id.
/// </summary>
/// <param name="Hash">Of the structure that was analyzed.</param>
internal sealed record ResultHeader(
    string Hash, IEnumerable<TypeSummary> Types, int Nodes, int Elements, int Ghosts, LegendSummary Legend,
    IEnumerable<ResultFigure> Figures, IEnumerable<string> Problems, IEnumerable<MemberSummary> Members,
    IEnumerable<JointSummary> Joints, IEnumerable<TrackSummary> Tracks) : IPacketHeader
{
    [AllowedValues("result")]
    public string Kind => "result";
}

/// <param name="Ticks">One more than there are bands.</param>
internal sealed record LegendSummary(
    string Title, IEnumerable<string> Bands, IEnumerable<string> Ticks, IEnumerable<KeySummary> Keys, IEnumerable<string> Remarks,
    string? Failure);

/// <param name="Start">In seconds, as is the <paramref name="Interval"/> from one position to the next.</param>
internal sealed record TrackSummary(int Routine, double Start, double Interval, int Positions);

internal sealed record KeySummary(string Shape, string Color, string Label);

internal sealed record ResultFigure(string Name, string Text, bool IsOverLimit);

/// <summary>In the units of <see cref="Member"/>.</summary>
/// <param name="Forces">Null for one that was not analyzed.</param>
internal sealed record MemberSummary(int From, int To, float Length, string Section, float Mass, MemberForces? Forces);

internal sealed record MemberForces(float Axial, float Shear, float Moment, float Torsion, float Utilization, float Deflection);

/// <param name="Position">In the view's coordinates, and <paramref name="At"/> in those of the scene's text.</param>
internal sealed record JointSummary(
    [property: Length(3, 3)] float[] Position, [property: Length(3, 3)] double[] At, bool IsHeld);

internal static class ResultPacket
{
    public static Packet Pack(Structure grown, Painting painting)
    {
        var (frame, shown, legend) = (grown.Frame, painting.Structure, painting.Legend);
        var welded = frame is { IsTooLarge: false } ? frame : null;
        var tracks = grown.Walks?.Tracks ?? [];
        string?[] problems = [.. frame?.Problems ?? [], grown.SunStudy?.Problem, .. grown.Walks?.Problems ?? []];
        var packet = new Packet(new ResultHeader(
            grown.Hash, OpeningPacket.TypesOf(shown), shown.Nodes.Count, shown.Elements.Count, painting.Ghosts.Count,
            new LegendSummary(
                legend.Title,
                Enumerable.Range(0, legend.Scale?.Bands ?? 0).Select(band => legend.Scale!.ColorOf(band).ToString()),
                legend.Scale?.Ticks ?? [],
                legend.Keys.Select(key =>
                    new KeySummary(Wording.SnakeCase(key.Shape.ToString()), key.Color.ToString(), key.Label)),
                legend.Remarks,
                legend.Failure),
            FiguresOf(grown, shown.Scene.Picture.Color),
            problems.OfType<string>().Select(PageWording.Of),
            welded?.Members.Select(member => Describe(member, welded.Failure is null && member.IsSupported)) ?? [],
            welded?.Joints.Select(joint => Describe(joint, grown.Scene.Coordinates)) ?? [],
            tracks.Select(track => new TrackSummary(track.Routine, track.Start, Track.Interval, track.Positions.Count))));
        foreach (var node in shown.Nodes)
        {
            packet.Add(node);
        }

        foreach (var element in shown.Elements.Concat(painting.Ghosts))
        {
            packet.Add(element);
        }

        foreach (var position in tracks.SelectMany(track => track.Positions))
        {
            packet.Add(position);
        }

        return packet;
    }

    /// <summary>Those of the section that it is painted by. Unpainted, those of the first that it has.</summary>
    private static IEnumerable<ResultFigure> FiguresOf(Structure grown, ColorTerm color) =>
        !color.IsMap() && grown.Frame is { } frame ? FiguresOf(frame)
        : color != ColorTerm.Visits && grown.SunStudy is { } sun ? FiguresOf(sun)
        : grown.Walks is { } walks ? FiguresOf(walks)
        : [];

    private static IEnumerable<ResultFigure> FiguresOf(SunStudy sun)
    {
        yield return new("Sun", $"{Wording.Figure(sun.SunHours)} h", IsOverLimit: false);
        yield return new("Shaded", Wording.Figure(sun.Shaded), IsOverLimit: false);
        yield return new("Sky view", Wording.Figure(sun.SkyView), IsOverLimit: false);
        if (sun.Radiation is { } radiation)
        {
            yield return new("Radiation", $"{Wording.Figure(radiation)} kWh/m²", IsOverLimit: false);
        }
    }

    private static IEnumerable<ResultFigure> FiguresOf(Walks walks) =>
    [
        new("Reach", Wording.Figure(walks.Reach), walks.Reach < 1),
        new("Detour", double.IsFinite(walks.Detour) ? Wording.Figure(walks.Detour) : "none", IsOverLimit: false),
        new("Floor area", $"{Wording.Figure(walks.FloorArea)} m²", IsOverLimit: false),
        new("Shelter", Wording.Figure(walks.Shelter), IsOverLimit: false),
        new("Crowding", Wording.Figure(walks.Crowding), IsOverLimit: false),
    ];

    private static IEnumerable<ResultFigure> FiguresOf(Frame frame)
    {
        yield return new("Mass", $"{Wording.Figure(frame.Mass)} kg", IsOverLimit: false);
        if (frame.Failure is null)
        {
            var limits = frame.Settings.Sizing;
            yield return new("Deflection", $"{Wording.Figure(frame.Deflection)} mm", frame.Deflection > limits?.Deflection);
            yield return new("Utilization", Wording.Figure(frame.Utilization), frame.Utilization > (limits?.Utilization ?? 1));
            yield return new(
                "Buckles at", double.IsFinite(frame.Buckling) ? $"{Wording.Figure(frame.Buckling)} × load" : "no load",
                frame.Buckling < Math.Max(limits?.Buckling ?? 0, 1));
        }
    }

    private static MemberSummary Describe(Member member, bool isAnalyzed) => new(
        member.From, member.To, (float)member.Length, member.Section.ToString(), (float)member.Mass,
        isAnalyzed
            ? new MemberForces(
                (float)member.Axial, (float)member.Shear, (float)member.Moment, (float)member.Torsion, (float)member.Utilization,
                (float)member.Deflection)
            : null);

    /// <summary>Rounded to a tenth of a millimeter or finer, since it will be written into the text.</summary>
    private static JointSummary Describe(Joint joint, SceneCoordinates coordinates)
    {
        var position = joint.Position;
        var (x, y, z) = coordinates.PositionToScene(position);
        var digits = (int)Math.Ceiling(Math.Log10(coordinates.MillimetersPerUnit!.Value)) + 1;
        return new JointSummary(
            [position.X, position.Y, position.Z], [.. new[] { x, y, z }.Select(at => Math.Round(at, digits) + 0.0)],
            IsHeld: joint.Restraint != Restraint.None);
    }
}
