namespace Swarmwright.Formats;

/// <summary>A sheet of drawings as marks on paper, which the three writers share.</summary>
/// <param name="Marks">Measured from the paper's lower left corner.</param>
/// <param name="Zero">Where the engine's zero is in the first plan, or with no plan in the first view.</param>
internal sealed record DrawingSheet(string Title, SheetLayout Layout, List<Mark> Marks, Double3 Zero, bool HasPlan)
{
    /// <summary>The marks by pen, with the lighter pens first so that they cover no darker one.</summary>
    public IEnumerable<IGrouping<Pen, Mark>> Layers => Marks.GroupBy(mark => mark.Pen).OrderByDescending(layer => layer.Key.Gray);

    /// <exception cref="InputException">The structure is too large, or does not fit the paper at the scale.</exception>
    public static DrawingSheet Of(Export export)
    {
        var subject = new Subject(export.Structure, export.Name);
        var letter = 'A';
        var views = subject.ChooseViews()
            .Select(view => new SheetView(subject, view, view.Kind == ViewKind.Section ? letter++ : ' ')).ToList();
        var layout = SheetLayout.Of(subject.Scene, subject.Settings, [.. views.Select(view => view.Window.Size)]);
        var zeros = views.Select((view, i) => layout.Corners[i] - view.Window.Min * layout.Scale).ToList();
        var title = subject.Settings.Title ?? export.Title ?? "Design";
        List<Mark> marks =
        [
            .. views.SelectMany((view, i) => view.Draw(layout.Scale, layout.Ratio?.ToString(), views, export.Cancellation)
                .Select(mark => mark.Moved(zeros[i]))),
            .. new TitleBlock(subject, layout, title).Draw(),
        ];

        export.Note(layout.Ratio is null
            ? "it is not to scale, since the scene has no `units`"
            : $"drawn at {layout.Ratio} on {SheetLayout.NameOf(layout.Paper)}{LeftOut(subject, views)}");
        views.FindAll(view => view.CutMisses)
            .ForEach(view => export.Note($"the cut of {Wording.Quote(view.Name)} misses the design"));
        var plan = views.FindIndex(view => view.IsPlan);
        return new(title, layout, marks, zeros[Math.Max(plan, 0)], plan >= 0);
    }

    private static string LeftOut(Subject subject, List<SheetView> views) =>
        subject is { Settings.Ids: true, Frame.Members.Count: var count }
        && views.SelectMany(view => view.Labeled).Distinct().Count() is var labeled && labeled < count
            ? $", with the ids of {Wording.Count(labeled)} of {Wording.Count(count, "member")}; the rest have no room"
            : "";
}
