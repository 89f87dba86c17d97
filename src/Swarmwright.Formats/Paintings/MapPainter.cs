using static Swarmwright.Formats.PaintedParts;

namespace Swarmwright.Formats;

/// <summary>Paints a map of the sun or of visits as flat tiles, and writes the legend. What was built is pale.</summary>
internal sealed class MapPainter(Structure grown, PaintedParts parts)
{
    private const int MaxProblems = 3;

    private static readonly Rgb Gray = new(0xa8, 0xa6, 0xa2);

    private readonly float meter = (float)(1 / grown.Scene.Coordinates.MetersPerUnit);

    public Legend PaintSun(ColorTerm term)
    {
        var study = grown.SunStudy!;
        var (title, unit, mean, valueOf) = term switch
        {
            ColorTerm.SunHours => ("Hours of direct sun", "h", study.SunHours, sample => sample.SunHours),
            ColorTerm.Shaded => ("Share of daylight hours in shadow", null, study.Shaded, sample => sample.Shaded),
            ColorTerm.SkyView => ("Share of the sky that is seen", null, study.SkyView, sample => sample.SkyView),
            _ => ("Radiation (kWh/m²)", (string?)"kWh/m²", study.Radiation ?? 0,
                (Func<SunSample, double>)(sample => sample.Radiation ?? 0)),
        };
        var scale = ColorScale.Holding(
            term.Name(), unit, unit is null ? 1 : study.Samples.Select(valueOf).DefaultIfEmpty().Max());
        var column = ColumnWidth(study.Samples);
        foreach (var sample in study.Samples)
        {
            var (area, side) = ((float)sample.Area, MathF.Sqrt((float)sample.Area));
            var width = IsLevel(sample) && column > side / 2 && column < side * 2 ? column : side;
            AddTile(sample.Position, sample.Normal, new Vector2(width, area / width), scale, valueOf(sample));
        }

        AddBuilt();
        string[] daylight = term == ColorTerm.SkyView ? []
            : [$"The sun is up for {Wording.Figure(study.HoursOfDaylight)} h of the times that are measured."];
        return new Legend(
            title, $"mean {Wording.Figure(mean)} {unit}".TrimEnd(), study.Samples.Count > 0 ? scale : null, Keys: [], daylight,
            study.Problem is { } problem ? Sentence(problem) : null);
    }

    public Legend PaintVisits()
    {
        var walks = grown.Walks!;
        var most = walks.Visits.Select(visit => visit.Count).DefaultIfEmpty().Max();
        var scale = ColorScale.Holding("visits", null, most) is { Step: >= 1 } round
            ? round
            : new ColorScale("visits", null, Step: 1, Math.Max(most, 1), EndsAtLimit: false);
        foreach (var visit in walks.Visits)
        {
            AddTile(visit.Position, Vector3.UnitY, new Vector2(visit.Size), scale, visit.Count);
        }

        var failed = walks.Trips.Where(trip => !trip.IsWalked).DistinctBy(trip => (trip.From, trip.To)).ToList();
        failed.ForEach(AddBlockage);
        AddBuilt();
        LegendKey[] keys =
            failed.Count == 0 ? [] : [new(KeyShape.Bar, ColorScale.OverLimit, "a failed trip, with a pin where it is blocked")];
        var more = walks.Problems.Count - MaxProblems;
        return new Legend(
            "Visits (times that someone crosses)", $"reach {Wording.Figure(walks.Reach)}", most > 0 ? scale : null, keys,
            [.. walks.Problems.Take(MaxProblems).Select(Sentence), .. more > 0 ? [$"{more} more fail."] : Array.Empty<string>()],
            most > 0 ? null : "No trip is walked.");
    }

    private static string Sentence(string words) => $"{char.ToUpperInvariant(words[0])}{words[1..]}.";

    private static bool IsLevel(SunSample sample) => Math.Abs(sample.Normal.Y) > 0.99f;

    /// <summary>Level samples lie on a grid whose cells are not quite square. Tiles of their true width leave no gaps.</summary>
    private static float ColumnWidth(IEnumerable<SunSample> samples)
    {
        var level = samples.Where(IsLevel).OrderBy(sample => sample.Position.X).ToList();
        return level.Zip(level.Skip(1), (left, right) => (Gap: right.Position.X - left.Position.X, left.Area))
            .Where(pair => pair.Gap > Math.Sqrt(pair.Area) / 20).Select(pair => pair.Gap).DefaultIfEmpty().Min();
    }

    private void AddTile(Vector3 at, Vector3 normal, Vector2 size, ColorScale scale, double value)
    {
        var (thickness, side) = (size.X / 25, Vector3.Cross(normal, Vector3.UnitZ));
        var x = Math.Abs(normal.Y) > 0.7f ? Vector3.Normalize(side) : Vector3.Normalize(Vector3.Cross(Vector3.UnitY, normal));
        var turn = Quaternion.CreateFromRotationMatrix(
            Matrix4x4.Create(new Vector4(x, 0), new Vector4(normal, 0), new Vector4(Vector3.Cross(x, normal), 0), Vector4.UnitW));
        parts.Elements.Add(Box(
            at + normal * thickness, turn, new Vector3(size.X, thickness, size.Y), parts.TypeOf(scale, scale.BandOf(value))));
    }

    private void AddBlockage(Trip trip)
    {
        var (type, size) = (parts.TypeOf("blocked", ColorScale.OverLimit), Gait.Of(grown.Scene).Height);
        parts.AddTrace(trip.Path.Select(point => (point + Vector3.UnitY * (size / 30), size / 50, type)));
        var (foot, head) = (trip.BlockedAt!.Value, trip.BlockedAt.Value + Vector3.UnitY * (size * 0.7f));
        parts.AddTrace([(foot, size / 100, type), (head, size / 30, type)]);
        parts.AddBall(head, size / 9, type);
    }

    /// <summary>Posts at the foot of the map stay solid, since they tell where the pale rest stands.</summary>
    private void AddBuilt()
    {
        var built = grown.AsDrawn();
        if (parts.Elements.Count + parts.Nodes.Count == 0)
        {
            parts.AddAll(built, (_, _) => parts.TypeOf("structure", Gray));
            return;
        }

        var foot = parts.Elements.Select(tile => tile.Position.Y).DefaultIfEmpty(float.MinValue).Min() + 0.1f * meter;
        var (pale, solid) = (parts.TypeOf("structure", Gray), parts.TypeOf("posts", Gray));
        foreach (var node in built.Nodes.Where(node => node.Parent >= 0))
        {
            var (from, to) = (built.Nodes[node.Parent].Position, node.Position);
            if (from.Y < foot != to.Y < foot)
            {
                parts.AddTrace([(from, node.Radius, solid), (to, node.Radius, solid)]);
            }
            else
            {
                parts.Ghosts.Add(Bar(from, to, node.Radius, pale));
            }
        }

        parts.Ghosts.AddRange(built.Elements.Select(element => Retyped(element, pale)));
    }
}
