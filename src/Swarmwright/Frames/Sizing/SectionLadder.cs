namespace Swarmwright;

/// <summary>The sections that a beam can be given, lightest first. A section's place among them is its rung.</summary>
internal sealed class SectionLadder
{
    private readonly SectionProperties?[] known;
    private readonly Func<int, Section> sectionAt;

    private SectionLadder(int count, Func<int, Section> sectionAt, bool isRange) =>
        (known, this.sectionAt, IsRange) = (new SectionProperties[count], sectionAt, isRange);

    /// <summary>Each rung is stronger and stiffer in every way than the one below. That is not so in a stock list.</summary>
    public bool IsRange { get; }

    public int Top => known.Length - 1;

    public SectionProperties this[int rung] => known[rung] ??= SectionProperties.Of(sectionAt(rung));

    /// <summary>A ladder for each beam. Beams that have the same choices share one.</summary>
    public static SectionLadder[] Of(BeamModel model, SizingSettings settings, double metersPerUnit)
    {
        var sizes = settings.Stock.Count > 0 ? [] : SizesOf(model, settings, metersPerUnit);
        var bySection = new Dictionary<Section, SectionLadder>();
        var byKind = new Dictionary<(SectionShape, bool, double), SectionLadder>();
        return Array.ConvertAll(model.Beams, beam => Shared(bySection, beam.Section, () =>
        {
            var (shape, width, depth) = (beam.Section.Shape, beam.Section.Width, beam.Section.Depth);
            var isFlat = width > depth * (1 + 1e-6);
            if (settings.Stock.Count == 0)
            {
                var ratio = TwoDigits(isFlat ? depth / width : width / depth);
                return Shared(byKind, (shape, isFlat, ratio), () =>
                    new(sizes.Count, rung => Make(shape, isFlat, sizes[rung], Shorter(sizes[rung] * ratio), model.Wall), true));
            }

            return settings.Stock.Any(item => ShapeOf(item) == shape)
                ? Shared(byKind, (shape, isFlat, 0), () => Listing(
                    from item in settings.Stock
                    where ShapeOf(item) == shape
                    select Make(shape, isFlat, Meters(item.Diameter ?? item.Width), Meters(item.Depth), Meters(item.Wall))))
                : Listing([beam.Section]);
        }));

        double Meters(double? length) => (length ?? 0) * metersPerUnit;

        double Shorter(double side) => Meters(settings.Step) is > 0 and var step ? Math.Ceiling(side / step - 1e-6) * step : side;
    }

    /// <summary>The lightest rung that has this area, or else the top.</summary>
    public int RungOf(double area)
    {
        var (low, high) = (0, Top);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = this[middle].Areas.X >= area * (1 - 1e-5) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The rung that is stiffest about its weaker axis.</summary>
    public int FindStiffest() => IsRange ? Top : Enumerable.Range(0, Top + 1).MaxBy(rung => this[rung].LeastInertia);

    private static SectionLadder Listing(IEnumerable<Section> sections)
    {
        Section[] sorted = [.. sections.OrderBy(section => section.Area)];
        return new(sorted.Length, rung => sorted[rung], false);
    }

    private static SectionShape ShapeOf(StockSection item) => item.Diameter is null ? SectionShape.Rectangle : SectionShape.Round;

    private static Section Make(SectionShape shape, bool isFlat, double side, double other, double wall) =>
        shape == SectionShape.Round ? Section.Round(side, wall)
        : isFlat == side > other ? Section.Rectangle(side, other, wall)
        : Section.Rectangle(other, side, wall);

    /// <summary>The diameters or longer sides of a range. The ends that the user gave are among them.</summary>
    private static List<double> SizesOf(BeamModel model, SizingSettings settings, double metersPerUnit)
    {
        var (min, max, step) = (settings.Min * metersPerUnit, settings.Max * metersPerUnit, settings.Step * metersPerUnit);
        var grown = Array.ConvertAll(model.Beams, beam => Math.Max(beam.Section.Width, beam.Section.Depth)).DefaultIfEmpty(1);
        var first = min ?? Math.Min(RoundUp(Math.Max(grown.Min() / 4, 1e-9), step), max ?? double.MaxValue);
        var last = max ?? Math.Max(RoundUp(grown.Max() * 10, step), first);
        var sizes = new List<double>();
        for (var size = first; size < last * (1 - 1e-6); size = RoundUp(size * 1.001, step))
        {
            sizes.Add(size);
        }

        sizes.Add(last);
        return sizes;
    }

    /// <summary>With no step, the digits go 100, 102, ... 200, 205, ... 500, 510, ... 1000.</summary>
    private static double RoundUp(double size, double? step)
    {
        size *= 1 - 1e-6;
        var unit = step ?? 1e-12;
        while (step is null && size >= 1000 * unit)
        {
            unit *= 10;
        }

        unit *= step is not null ? 1 : size < 200 * unit ? 2 : size < 500 * unit ? 5 : 10;
        return Math.Round(Math.Ceiling(size / unit) * unit, 15);
    }

    private static double TwoDigits(double ratio) =>
        ratio is > 0 and < 0.1 ? TwoDigits(ratio * 10) / 10 : Math.Round(ratio + 1e-6, 2);

    private static SectionLadder Shared<TKey>(Dictionary<TKey, SectionLadder> made, TKey key, Func<SectionLadder> make)
        where TKey : notnull => made.TryGetValue(key, out var ladder) ? ladder : made[key] = make();
}
