using System.Globalization;
using System.Xml.Linq;
using Microsoft.VisualBasic.FileIO;
using SharpGLTF.Schema2;
using SkiaSharp;
using Swarmwright.Formats;
using static Swarmwright.Tests.Experiments;

namespace Swarmwright.Tests;

public sealed class ReportTests : IDisposable
{
    private const string OddName = "<b>Büro & \"Hof\", 2";

    private static readonly Design[] Designs = AllDesigns(new Evolution(
        Small("generations=3"),
        [new Proposal(Scene.Parse("agents: { A: { trace_every: 2, random: 1 } }"), OddName)],
        generationsDone: 0,
        evaluations: 0,
        threads: 1));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_csv_reader_gets_every_design_back_under_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        using var reader = new TextFieldParser(Save("csv", "run.csv")) { Delimiters = [","] };
        var heads = reader.ReadFields()!;

        foreach (var design in Designs)
        {
            var row = heads.Zip(reader.ReadFields()!).ToDictionary();
            Assert.Equal([$"{design.Id}", design.Origin, string.Join(' ', design.Parents)],
                [row["design"], row["origin"], row["parents"]]);
            Assert.Equal(design.Score.Fitness, double.Parse(row["fitness"], CultureInfo.InvariantCulture));
            Assert.All(
                design.Score.Terms, term => Assert.Equal(term.Value, double.Parse(row[term.Key], CultureInfo.InvariantCulture)));
        }

        Assert.True(reader.EndOfData);
    }

    [Fact]
    public void The_layout_is_valid_and_gives_every_design_a_place_of_its_own()
    {
        var file = Save("layout", "run.glb");

        var places = ModelRoot.Load(file).LogicalNodes
            .GroupBy(node => node.Name[..node.Name.LastIndexOf(' ')])
            .ToDictionary(nodes => nodes.Key, nodes => nodes.SelectMany(node => node.Mesh.Primitives)
                .SelectMany(primitive => primitive.GetVertexAccessor("POSITION").AsVector3Array())
                .Aggregate(Bounds.Empty, (all, point) => all.Include(point)));

        Assert.Equal(
            Designs.Where(design => !design.Score.IsRunaway)
                .Select(design => $"generation {design.Generation} design {design.Id}").Order(),
            places.Keys.Order());
        Assert.All(places.Values, a =>
            Assert.Single(places.Values, b => a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Z < b.Max.Z && b.Min.Z < a.Max.Z));
        Assert.Equal(0, Programs.Node("validate-glb.mjs", file).ExitCode);
    }

    [Fact]
    public void The_plot_has_its_title_as_text_and_both_curves()
    {
        var texts = XDocument.Load(Save("plot", "run.svg")).Descendants().Where(node => node.Name.LocalName == "text")
            .Select(node => node.Value.Trim());
        using var picture = SKBitmap.Decode(Save("plot", "run.PNG"));

        Assert.Contains($"{OddName}: 3 generations, 18 designs, seed 3", texts);
        Assert.All([Theme.Series[0], Theme.Series[1], Theme.Text],
            color => Assert.True(picture.Pixels.Count(pixel => pixel == color) > 500, $"{color}"));
    }

    [Fact]
    public void The_sheet_shows_each_design_in_its_place()
    {
        using var sheet = SKBitmap.Decode(Save("sheet", "sheet.png"));
        Scene[] scenes = [.. Designs[..3].Select(design => design.Scene)];
        using var second =
            DesignPictures.Draw(scenes, Small().TargetShapes, 360, TestContext.Current.CancellationToken).Bitmaps[1];

        Assert.All(Enumerable.Range(10, 340),
            i => Assert.Equal(second.GetPixel(i, i), sheet.GetPixel(Sheet.Margin + 380 + i, Sheet.Top + i)));
        Assert.True(
            Enumerable.Range(0, 400 * Sheet.Top).Count(i => sheet.GetPixel(i % 400, i / 400) == Theme.Text) > 200, "no title");
    }

    [Fact]
    public void The_archive_has_a_picture_in_each_filled_place_and_none_elsewhere()
    {
        var archive = new Archive(
            [new() { Name = "height", Bins = 2 }, new() { Name = "openness", Bins = 2 }],
            [new([0, 0], Designs[0]), new([1, 0], Designs[1]), new([1, 1], Designs[2])]);

        using var sheet = SKBitmap.Decode(Save("archive", "archive.png", archive));

        Assert.Equal([false, true, true, true], [IsFilled(0, 0), IsFilled(1, 0), IsFilled(0, 1), IsFilled(1, 1)]);

        bool IsFilled(int column, int row) =>
            sheet.GetPixel(Sheet.Margin + 160 + 182 * column, Sheet.Top + 90 + 182 * row) != Theme.Paper;
    }

    private string Save(string report, string name, Archive? archive = null)
    {
        var generations = Designs.Chunk(6).ToArray();
        var run = new RunRecord(
            OddName, Small(), [.. generations.Select(
                designs => GenerationSummary.Of(designs, 0, Design.ByFitness(designs).First(), Designs[0]))],
                    Designs[..3], archive, number => generations[number - 1]);
        Report.All.Single(kind => kind.Name == report).Save(run, folder[name]);
        return folder[name];
    }
}
