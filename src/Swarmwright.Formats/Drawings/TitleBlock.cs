using SkiaSharp;

namespace Swarmwright.Formats;

/// <summary>The border of a sheet, and the strip at its foot: title, members by type, scale bar, north and scale.</summary>
internal sealed class TitleBlock(Subject subject, SheetLayout layout, string title)
{
    /// <summary>On A2, in millimeters. Heights in this class are all given for that.</summary>
    public const double Height = 28;

    private const int MostTypes = 8;

    /// <summary>Where its five fields begin and end, in shares of its width.</summary>
    private static readonly double[] Fields = [0, 0.3, 0.6, 0.82, 0.89, 1];

    private readonly double size = SheetLayout.LetteringOn(layout.Width);

    public static SKFont FontOf(Lettering text, float size) => new(text.IsBold ? Theme.Bold : Theme.Regular, size)
    {
        Subpixel = true,
        LinearMetrics = true,
        Hinting = SKFontHinting.None,
    };

    /// <summary>Made smaller if it is wider than this.</summary>
    public static Lettering Fitted(Lettering text, double width)
    {
        using var font = FontOf(text, 100);
        return text with { Size = Math.Min(text.Size, width * 100 / font.MeasureText(text.Text)) };
    }

    public static Stroke Circle(Pen pen, Double3 middle, double radius) => new(
        pen,
        [.. Enumerable.Range(0, 64)
            .Select(i => middle + new Double3(double.CosPi(i / 32.0), double.SinPi(i / 32.0), 0) * radius)],
        IsClosed: true);

    public IEnumerable<Mark> Draw()
    {
        var (near, right, top) = (SheetLayout.Margin, layout.Width - SheetLayout.Margin, layout.Height - SheetLayout.Margin);
        var (paper, seed) = (SheetLayout.NameOf(layout.Paper), Wording.Number(subject.Scene.Seed ?? 0));
        return
        [
            new Stroke(
                Pen.Sheet, [new(near, near, 0), new(right, near, 0), new(right, top, 0), new(near, top, 0)], IsClosed: true),
            new Stroke(Pen.Sheet, [At(0, 0, Height), At(5, 0, Height)]),
            .. Enumerable.Range(1, 4).Select(field => new Stroke(Pen.Sheet, [At(field, 0, 0), At(field, 0, Height)])),
            Write(0, title, 16.5, 8, bold: true),
            Write(0, Summary(), 10, 3.2),
            Write(0, $"Grown with Swarmwright from seed {seed}, hash {subject.Structure.Hash}", 5, 2.8),
            .. Types(),
            .. ScaleBar(),
            .. North(),
            Write(4, layout.Ratio?.ToString() ?? "No scale", 16.5, 8, bold: true),
            Write(4, layout.Ratio is null ? paper : $"when printed on {paper}", 10, 3.2),
            .. subject.Frame is null ? [] : new[] { Write(4, "Early design, not for construction", 5, 2.8) },
        ];
    }

    private Double3 At(int field, double x, double y) => new(
        SheetLayout.Margin + Fields[field] * (layout.Width - 2 * SheetLayout.Margin) + x * size,
        SheetLayout.Margin + y * size,
        0);

    /// <summary>The room inside a field, in the lengths of A2.</summary>
    private double RoomIn(int field) => (At(field + 1, 0, 0).X - At(field, 0, 0).X) / size - 10;

    private Lettering Write(
        int field, string text, double y, double height, bool bold = false, double x = 0, double? room = null) =>
        Fitted(new(Pen.Sheet, text, At(field, 5 + x, y), height * size) { IsBold = bold }, (room ?? RoomIn(field)) * size);

    private string Summary()
    {
        var (x, y, z) = subject.Design.Size;
        var extent = $"{subject.Spell(x)} × {subject.Spell(z)} × {subject.Spell(y)} {Unit}".TrimEnd();
        return subject.Frame is { } frame
            ? $"{extent}, {Wording.Count(frame.Members.Count, "member")}, {Wording.Count(frame.Joints.Count, "joint")}, "
                + $"{(frame.Mass < 100 ? Wording.Figure(frame.Mass) : Wording.Count((long)Math.Round(frame.Mass)))} kg"
            : extent;
    }

    private string? Unit => subject.Scene.Units?.ToString().ToLowerInvariant();

    private IEnumerable<Mark> Types()
    {
        var types = subject.Solids.GroupBy(solid => solid.Type).OrderBy(type => type.Key).ToList();
        var listed = types.Count > MostTypes ? MostTypes - 1 : types.Count;
        var column = RoomIn(1) / (types.Count > MostTypes / 2 ? 2 : 1);
        for (var i = 0; i < Math.Min(types.Count, MostTypes); i++)
        {
            var (x, y, indent) = (i / 4 * column, 20.5 - i % 4 * 5.15, Math.Min(column * 0.24, 24));
            var name = i < listed ? subject.Structure.Types[types[i].Key].Name : "and";
            var what = i < listed ? Describe(types[i]) : Wording.Count(types.Count - listed, "more type");
            yield return Write(1, name, y, 2.8, bold: i < listed, x, indent - 1.5);
            yield return Write(1, what, y, 2.8, bold: false, x + indent, column - indent - 2);
        }
    }

    /// <summary>"12 members, Ø 60 to 90 mm, 4 panels".</summary>
    private string Describe(IEnumerable<Solid> solids)
    {
        var members = solids.Where(solid => solid.Member >= 0).Select(solid => subject.Frame!.Members[solid.Member].Section)
            .OrderBy(section => section.Area).ToList();
        var (panels, rods) =
            (solids.Count(solid => solid.IsPanel), solids.Count(solid => solid is Box { IsPanel: false, Member: < 0 }));
        string?[] parts =
        [
            members.Count == 0 ? null : $"{Wording.Count(members.Count, "member")}, "
                + $"{string.Join(" to ", new[] { Spell(members[0]), Spell(members[^1]) }.Distinct())} mm",
            solids.Any(solid => solid is Cone { Member: < 0 }) ? "traces" : null,
            rods > 0 ? Wording.Count(rods, "rod") : null,
            panels > 0 ? Wording.Count(panels, "panel") : null,
        ];
        return string.Join(", ", parts.OfType<string>());

        static string Spell(Section section) => section.Shape == SectionShape.Round
            ? $"Ø{Millimeters(section.Width)}"
            : $"{Millimeters(section.Width)} × {Millimeters(section.Depth)}";

        static string Millimeters(double meters) => Wording.Number(Math.Round(meters * 1000, meters < 0.01 ? 2 : 0));
    }

    private IEnumerable<Mark> ScaleBar()
    {
        if (layout.Ratio is null)
        {
            yield return Write(2, "Not to scale: the scene has no units.", 12.5, 3.2);
            yield break;
        }

        // Five steps of 1, 2 or 5 times a power of ten.
        var most = (RoomIn(2) - 8) * size / layout.Scale / 5;
        var power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        var step = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        var length = step * layout.Scale / size;
        for (var i = 0; i <= 5; i++)
        {
            var (x, number) = (6 + i * length, Wording.Number(Math.Round(i * step, 9)));
            var label = i < 5 ? number : $"{number} {Unit}";
            yield return new Lettering(Pen.Sheet, label, At(2, x, 18.5), 2.8 * size) { IsCentered = true };
            List<Double3> block = [At(2, x, 14.5), At(2, x + length, 14.5), At(2, x + length, 16.5), At(2, x, 16.5)];
            if (i < 5)
            {
                yield return new Stroke(Pen.Sheet, block, IsClosed: true);
            }

            if (i % 2 == 0)
            {
                yield return new Fill(Pen.Sheet, [block]);
            }
        }

        var ids = subject.Frame is not null && subject.Settings.Ids ? " Numbers along members are their ids." : "";
        yield return Write(2, $"Dimensions and levels in {Unit}.{ids}", 5, 2.8);
    }

    private IEnumerable<Mark> North()
    {
        var (middle, radius) = (At(3, 5 + RoomIn(3) / 2, Height / 2), 7 * size);
        var (sin, cos) = double.SinCosPi((subject.Scene.Place?.North ?? 0) / 180);
        var (north, east) = (new Double3(-sin, cos, 0) * radius, new Double3(cos, sin, 0) * radius);
        var (tip, notch, tail) = (middle + north, middle - north * 0.4, middle - north * 0.8);
        yield return Circle(Pen.Sheet, middle, radius);
        yield return new Stroke(Pen.Sheet, [tip, tail + east * 0.42, notch, tail - east * 0.42], IsClosed: true);
        yield return new Fill(Pen.Sheet, [[tip, notch, tail - east * 0.42]]);
        var letter = middle + north * 1.4 - new Double3(0, 1.2 * size, 0);
        yield return new Lettering(Pen.Sheet, "N", letter, 3.4 * size) { IsCentered = true, IsBold = true };
    }
}
