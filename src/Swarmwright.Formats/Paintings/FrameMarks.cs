using System.Globalization;

namespace Swarmwright.Formats;

/// <summary>Adds to a painting what holds a frame and what pushes it: cubes, balls and arrows.</summary>
/// <param name="placeOf">Where a joint is shown.</param>
internal sealed class FrameMarks(Structure built, Frame frame, PaintedParts parts, Rgb background, Func<Joint, Vector3> placeOf)
{
    private const int MaxPressureArrows = 16;

    private readonly float side = Math.Max(built.Bounds.LongestSide, 1e-6f);
    private readonly Rgb ink = background.ToLinear().Y < 0.15f ? new(0xeb, 0xe8, 0xe1) : new(0x2e, 0x2a, 0x26);

    /// <summary>By joint, half the width of the thickest member there.</summary>
    private readonly float[] reach = ReachOf(frame, 1000 / built.Scene.Coordinates.MillimetersPerUnit!.Value);

    public void AddJoints()
    {
        foreach (var joint in frame.Joints)
        {
            parts.AddBall(placeOf(joint), Math.Max(1.25f * reach[joint.Id], side / 250), parts.TypeOf("joints", ink));
        }
    }

    public List<LegendKey> AddSupportsAndLoads()
    {
        var (keys, settings) = (new List<LegendKey>(), built.Scene.Frame!);
        foreach (var held in frame.Joints.Where(joint => joint.Restraint != Restraint.None).GroupBy(joint => joint.Restraint))
        {
            var (isFixed, type) = (held.Key == Restraint.Fixed, parts.TypeOf("supports", ink));
            foreach (var joint in held)
            {
                var radius = Math.Max(1.5f * reach[joint.Id], side / 90);
                if (isFixed)
                {
                    parts.Elements.Add(PaintedParts.Box(joint.Position, Quaternion.Identity, new Vector3(2 * radius), type));
                }
                else
                {
                    parts.AddBall(joint.Position, 1.2f * radius, type);
                }
            }

            var label = Wording.Count(held.Count(), isFixed ? "fixed support" : "pinned support");
            keys.Add(new LegendKey(isFixed ? KeyShape.Square : KeyShape.Ball, ink, label));
        }

        string[] weight = settings.SelfWeight ? ["its own weight"] : [];
        string[] loads = [.. AddPointLoads(), .. Enum.GetValues<LoadedParts>().SelectMany(AddPressure), .. AddWind(), .. weight];
        if (loads.Length > 0)
        {
            keys.Add(new LegendKey(KeyShape.Arrow, ink, string.Join(", ", loads)));
        }

        return keys;
    }

    private static float[] ReachOf(Frame frame, double unitsPerMeter)
    {
        var reach = new float[frame.Joints.Count];
        foreach (var member in frame.Members)
        {
            var own = (float)(Math.Max(member.Section.Width, member.Section.Depth) / 2 * unitsPerMeter);
            (reach[member.From], reach[member.To]) = (Math.Max(reach[member.From], own), Math.Max(reach[member.To], own));
        }

        return reach;
    }

    private string[] AddPointLoads()
    {
        if (frame.Joints.Where(joint => joint.Load != default).ToList() is not [_, ..] loaded)
        {
            var hasForces = frame.Settings.Loads.Any(load => load.Force is not null);
            return hasForces && frame.Failure is not null ? ["forces that reach no joint"] : [];
        }

        var (least, most) = (loaded.Min(joint => joint.Load.Length), loaded.Max(joint => joint.Load.Length));
        foreach (var joint in loaded)
        {
            var heading = (Vector3)joint.Load.Unit;
            AddArrow(placeOf(joint) - heading * reach[joint.Id], heading, 0.06f + 0.07f * (float)(joint.Load.Length / most));
        }

        var size = least == most ? Figure(most) : $"{Figure(least)} to {Figure(most)}";
        return [$"{size} kN at {Wording.Count(loaded.Count, "joint")}"];
    }

    /// <summary>A few arrows stand for it, each on the part that is farthest from those that have one.</summary>
    private string[] AddPressure(LoadedParts on)
    {
        var pressure = built.Scene.Frame!.Loads.Where(load => load.On == on).Sum(load => load.Pressure ?? 0);
        var kind = on == LoadedParts.Layers ? ElementKind.Layer : ElementKind.Body;
        var tops = built.Elements.Where(element => element.Kind == kind)
            .Select(part => on == LoadedParts.Layers ? part.Position : part.Position with { Y = part.Bounds.Max.Y }).ToList();
        var label = $"{Figure(pressure)} kN/m² on {Wording.SnakeCase(on.ToString())}";
        if (pressure == 0 || tops.Count == 0)
        {
            return pressure == 0 ? [] : [$"{label} (there are none)"];
        }

        var gaps = tops.ConvertAll(_ => float.MaxValue);
        for (var (count, next) = (0, 0); count < MaxPressureArrows && gaps[next] > side / 8; count++)
        {
            AddArrow(tops[next], Vector3.UnitY * -Math.Sign(pressure), 0.055f);
            var placed = tops[next];
            gaps = [.. gaps.Zip(tops, (gap, top) => Math.Min(gap, Vector3.Distance(top, placed)))];
            next = gaps.IndexOf(gaps.Max());
        }

        return [label];
    }

    private List<string> AddWind()
    {
        var (labels, bounds) = (new List<string>(), built.Bounds);
        foreach (var wind in built.Scene.Frame!.Loads.Select(load => load.Wind).OfType<Vector3>().Where(wind => wind != default))
        {
            var heading = Vector3.Normalize(wind);
            var across = Vector3.UnitY.Across(heading).Or(Vector3.UnitX);
            var windward = bounds.Center - heading * (Vector3.Dot(Vector3.Abs(heading), bounds.Size) / 2 + side / 40);
            var gap = Math.Max(Vector3.Dot(Vector3.Abs(across), bounds.Size) / 4, side / 30);
            for (var i = -1; i <= 1; i++)
            {
                AddArrow(windward + across * (i * gap), heading, 0.08f);
            }

            labels.Add($"wind of {Figure(wind.Length())} kN/m²");
        }

        return labels;
    }

    /// <param name="length">As a share of the frame's size.</param>
    private void AddArrow(Vector3 tip, Vector3 heading, float length)
    {
        var (type, shaft) = (parts.TypeOf("loads", ink), side * (0.0005f + 0.02f * length));
        var (tail, neck) = (tip - heading * (side * length), tip - heading * (9 * shaft));
        parts.AddTrace([(tail, shaft, type), (neck, shaft, type)]);
        parts.AddTrace([(neck, 3.2f * shaft, type), (tip, 0, type)]);
    }

    /// <summary>To three digits, and as the user would write it: 0.5, not 0.500.</summary>
    private static string Figure(double value) =>
        ColorScale.Text(double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
}
