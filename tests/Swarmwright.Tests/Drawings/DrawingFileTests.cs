using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Swarmwright.Formats;

namespace Swarmwright.Tests;

/// <summary>Sheets as files, read back by other programs.</summary>
public sealed class DrawingFileTests : IDisposable
{
    private const string Post = """
        { units: m, seed: 1, steps: 1, dt: 1, agents: { Post: { radius: 0.05, max_speed: 1, trace_every: 1 } },
          frame: { material: steel }
        """;

    private readonly TempFolder folder = new();

    private static Structure Bridge => field ??= SceneFiles.Open("footbridge").Grown().Structure;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_member_of_1_m_measures_20_mm_on_a_pdf_at_1_to_50()
    {
        folder.Write("post.yaml", Post + ", drawing: { paper: a4, site: false, views: [{ kind: elevation }] } }");
        var outcome = Programs.Swarm(folder.Root, "grow", "post.yaml", "-o", "post.pdf", "--scale", "1:50");
        Assert.Equal("post.pdf: drawn at 1:50 on A4", outcome.Error.Trim());

        // Ten pixels to the millimeter, from inside the border to above the title block.
        Programs.Run("pdftoppm",
            [.. "-r 254 -gray -singlefile -x 200 -y 200 -W 2500 -H 1500".Split(' '), folder["post.pdf"], folder["p"]]);
        var pixels = File.ReadAllBytes(folder["p.pgm"])[^(2500 * 1500)..];
        var longest = Enumerable.Range(0, 2500).Max(x => Enumerable.Range(0, 1500)
            .Aggregate((Run: 0, Most: 0), (so, y) =>
                pixels[y * 2500 + x] < 128 ? (so.Run + 1, Math.Max(so.Most, so.Run + 1)) : (0, so.Most)).Most);

        Assert.Equal(20, longest / 10.0 - Pen.Members.Width, 0.16);
    }

    [Fact]
    public void A_dxf_audits_clean_with_its_plan_in_place_and_its_text_unchanged()
    {
        const string Title = "=1+1 </script> ^J \\P 5%\n0\nEOF é";
        var scene = Scene.Parse("""
            units: m
            up: z
            origin: [2600400, 1199600, 540]
            seed: 1
            steps: 3
            dt: 1
            agents: { Post: { radius: 0.25, max_speed: 1, trace_every: 1 } }
            start: [{ agent: Post, at: [2600403.2, 1199602.6, 540] }]
            site: [{ ground: 540 }, { box: [0.1, 0.1, 2], at: [2600403.6, 1199602.6, 541] }]
            frame: { material: steel }
            drawing: { views: [{ kind: plan, height: 541.5 }] }
            """);
        var grown = (scene with { Drawing = scene.Drawing! with { Title = Title } }).Grown().Structure;
        var named =
            new Structure(grown) { Types = [grown.Types[0] with { Name = "</script>" }], Nodes = grown.Nodes, Site = grown.Site };
        named.Save(folder["plan.dxf"], TestContext.Current.CancellationToken);
        named.Save(folder["plan.svg"], TestContext.Current.CancellationToken);
        Bridge.Save(folder["bridge.dxf"], TestContext.Current.CancellationToken);

        string[] texts = [Title.Replace('\n', ' '), "</script>", "Plan at +541.50"];
        Assert.Subset(XDocument.Load(folder["plan.svg"]).Descendants().Select(node => node.Value).ToHashSet(), texts.ToHashSet());
        var read = ReadDxf(folder["plan.dxf"], folder["bridge.dxf"]);
        Assert.All(read, file => Assert.Equal((0, 6), ((int)file!["faults"]!, (int)file["units"]!)));
        Assert.Subset(read[0]!["texts"]!.AsArray().Select(text => (string)text!).ToHashSet(), texts.ToHashSet());
        AssertBounds(read[0]!, "CUT", 2600402.95, 1199602.35, 2600403.45, 1199602.85);
        AssertBounds(read[0]!, "SITE-CUT", 2600403.55, 1199602.55, 2600403.65, 1199602.65);
        Assert.Contains("MEMBERS-Hanger", read[1]!["bounds"]!.AsObject());

        static void AssertBounds(JsonNode file, string layer, params double[] expected) => Assert.All(
            expected.Zip(file["bounds"]![layer]!.AsArray()), pair => Assert.Equal(pair.First, (double)pair.Second!, 0.001));
    }

    [Fact]
    public void Ids_stand_at_their_members_and_clear_of_each_other()
    {
        var scene = Bridge.Scene with { Drawing = new() { Views = [new() { Kind = ViewKind.Plan, Panels = false }] } };
        var structure = scene.Grown().Structure;
        var (sheet, frame) = (DrawingSheet.Of(new Export(structure, Stream.Null, "x")), structure.Frame!);
        var ids = sheet.Marks.OfType<Lettering>().Where(text => text.Pen == Pen.Ids).ToList();

        Assert.True(ids.Count > frame.Members.Count / 2, $"{ids.Count} ids");
        foreach (var id in ids)
        {
            var member = frame.Members[int.Parse(id.Text, CultureInfo.InvariantCulture)];
            var axis = new Edge(OnPaper(member.From), OnPaper(member.To));
            var nearest = Enumerable.Range(0, 201).Min(i => ((axis.At(i / 200.0) - id.At) with { Z = 0 }).Length);
            Assert.InRange(nearest, 0, member.Section.Width / 2 * sheet.Layout.Scale + 2.5);
            Assert.All(ids.Where(other => other != id && (other.At - id.At with { Z = other.At.Z }).Length < 9), other =>
                Assert.Empty(Clipper2Lib.Clipper.Intersect([BoxOf(id)], [BoxOf(other)], Clipper2Lib.FillRule.NonZero)));
        }

        Double3 OnPaper(int joint) =>
            new Double3(frame.Joints[joint].Position.X, -frame.Joints[joint].Position.Z, 0) * sheet.Layout.Scale + sheet.Zero;

        static Clipper2Lib.PathD BoxOf(Lettering text)
        {
            using var font = TitleBlock.FontOf(text, (float)text.Size);
            var ((sin, cos), half, height) =
                (double.SinCosPi(text.Angle / 180), font.MeasureText(text.Text) / 2, text.Size * 0.72);
            return [.. new[] { (-half, 0), (half, 0), (half, height), (-half, height) }.Select(corner => new Clipper2Lib.PointD(
                text.At.X + corner.Item1 * cos - corner.Item2 * sin, text.At.Y + corner.Item1 * sin + corner.Item2 * cos))];
        }
    }

    [Theory]
    [InlineData(".pdf")]
    [InlineData(".svg")]
    [InlineData(".dxf")]
    public void The_bytes_are_the_same_in_any_culture(string extension)
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) =
            (",", ".", "−");

        Assert.Equal(WriteIn(CultureInfo.InvariantCulture), WriteIn(odd));

        byte[] WriteIn(CultureInfo culture)
        {
            var before = CultureInfo.CurrentCulture;
            using var file = new MemoryStream();
            CultureInfo.CurrentCulture = culture;
            try
            {
                StructureFormat.Of(extension).Write(Bridge, file, "x");
                return file.ToArray();
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    [Theory]
    [InlineData("place: { latitude: 0, longitude: 0, north: 90 }, drawing: { views: [{ kind: elevation }] }", "West elevation")]
    [InlineData("drawing: { views: [{ kind: elevation, azimuth: 90 }] }", "East elevation")]
    [InlineData("drawing: { title: 100%%d \\U+00B0 }", "100%%%%%%d \\U+005CU+00B0")]
    [InlineData("drawing: { paper: a4, views: [{ kind: elevation }] }", "1:5")]
    public void A_sheet_says(string keys, string text)
    {
        using var file = new MemoryStream();
        StructureFormat.Of(".dxf").Write(Scene.Parse($"{Post}, {keys} }}").Grown().Structure, file, "x");

        Assert.Contains($"\n1\n{text}\n", Encoding.UTF8.GetString(file.ToArray()));
    }

    [Fact]
    public void A_scene_with_no_units_has_no_scale_and_says_so()
    {
        var notes = Handmade.Thicket(1, 200).Save(folder["x.svg"], TestContext.Current.CancellationToken);

        Assert.Equal(["it is not to scale, since the scene has no `units`"], notes);
        Assert.Contains("No scale", XDocument.Load(folder["x.svg"]).Root!.Value);
        Assert.DoesNotContain("NaN", File.ReadAllText(folder["x.svg"]));
    }

    [Theory]
    [InlineData("scale: 1:2, paper: a4, views: [{ kind: elevation }]", "do not fit on A4 paper; they do at 1:5")]
    [InlineData("views: [{ kind: section, height: 1 }]", "applies only to a plan")]
    [InlineData("views: [{ kind: plan, at: [0, 0, 0] }]", "applies only to a section")]
    [InlineData("views: [{ height: 1 }]", "kind")]
    public void What_cannot_be_drawn_is_refused(string keys, string cause) => Assert.Contains(
        cause,
        ReopeningTests.Refusal(() => Scene.Parse($"{Post}, drawing: {{ {keys} }} }}").Grown().Structure.Save(folder["x.svg"])));

    [Fact]
    public void Too_many_parts_are_refused()
    {
        var pile = new Structure(Handmade.Scene()) { Elements = new Element[Subject.MostParts + 1] };

        Assert.Contains("at most 500,000", ReopeningTests.Refusal(() => pile.Save(folder["x.svg"])));
    }

    /// <summary>Debian's ezdxf belongs to the system's Python, which need not be the first on the PATH.</summary>
    private static JsonArray ReadDxf(params string[] files)
    {
        var python = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
        var outcome = Programs.Run(python, [Checkout.PathOf("tests/readers/read-dxf.py"), .. files]);
        Assert.SkipWhen(outcome.Error.Contains("No module named 'ezdxf'", StringComparison.Ordinal), "ezdxf is not installed.");
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return JsonNode.Parse(outcome.Output)!.AsArray();
    }
}
