using static Swarmwright.Formats.Table;

namespace Swarmwright.Formats;

/// <summary>
/// The tables that a builder needs. Lengths run along the axis from joint to joint, with nothing taken off for a joint.
/// </summary>
internal sealed class CutList(Structure structure)
{
    private readonly Frame frame = structure.Frame!;
    private readonly List<StockBar> bars = StockBars.Of(structure.Frame!);

    public List<(int One, int Other)> Clashing { get; } = Clashes.Of(structure);

    /// <summary>How many members are longer than the stock.</summary>
    public int Overlong => bars.Count(bar => bar.Length > StockBars.LengthOf(frame));

    public Table[] All =>
        [Summary, Cuts, Order, Stock, FrameTables.JointsOf(frame), Angles, Panels, ClashTable, FrameTables.MembersOf(frame)];

    /// <summary>
    /// In the order of the bars. A bar's waste stands in the row of its last member, so that the column adds up.
    /// </summary>
    public Table Cuts => new(
        "Cut list",
        [
            new("id"), new("from"), new("to"), new("length", "m"), new("section", "mm"), new("mass", "kg"), new("type"),
            new("bar"), new("waste", "m"),
        ],
        bars.SelectMany((bar, index) => bar.Members.Select(member => (object?[])
        [
            member.Id, member.From, member.To, Figure(member.Length), $"{member.Section}", Figure(member.Mass),
            frame.Types[member.Type].Name, index + 1, Figure(bar.Waste, member == bar.Members[^1]),
        ])));

    private Table Summary => new(
        "Summary",
        [new("what"), new("value"), new("unit")],
        [
            ["Hash", structure.Hash],
            ["Material", frame.Settings.Material.Name ?? "the scene's own"],
            ["Members", frame.Members.Count],
            ["Joints", frame.Joints.Count],
            ["Length of the members", Figure(frame.Members.Sum(member => member.Length)), "m"],
            ["Mass of the members", Figure(frame.Members.Sum(member => member.Mass)), "kg"],
            ["Mass with layers and bodies", Figure(frame.Mass), "kg"],
            ["Stock length", Figure(StockBars.LengthOf(frame)), "m"],
            ["Bars", bars.Count],
            ["Waste", Figure(bars.Sum(bar => bar.Waste)), "m"],
            ["Members longer than the stock", Overlong],
            ["Clashes", Clashing.Count],
            ["Utilization", Figure(frame.Utilization, frame.Failure is null)],
            ["Deflection", Figure(frame.Deflection, frame.Failure is null), "mm"],
            [],
            ["Lengths run along the axis from joint to joint. Take off what your joints need."],
            [Frame.Caveat],
            .. frame.Problems.Select(problem => (object?[])[$"Problem: {problem}"]),
        ]);

    private Table Order => new(
        "To order",
        [new("section", "mm"), new("bar_length", "m"), new("bars"), new("members"), new("waste", "m"), new("waste", "%")],
        bars.GroupBy(bar => ($"{bar.Section}", bar.Length), (kind, alike) => (object?[])
        [
            kind.Item1, Figure(kind.Length), alike.Count(), alike.Sum(bar => bar.Members.Count),
            Figure(alike.Sum(bar => bar.Waste)), Figure(100 * alike.Average(bar => bar.Waste) / kind.Length),
        ]));

    private Table Stock => new(
        "Bars",
        [new("bar"), new("section", "mm"), new("length", "m"), new("waste", "m"), new("members")],
        bars.Select((bar, index) => (object?[])
        [
            index + 1, $"{bar.Section}", Figure(bar.Length), Figure(bar.Waste),
            string.Join(", ", bar.Members.Take(1000).Select(member => Wording.Number(member.Id))),
        ]));

    /// <summary>A row for each end of a member.</summary>
    private Table Angles => new(
        "Angles",
        [
            new("joint"), new("member"), new("section", "mm"), new("heading", "°"), new("rise", "°"), new("nearest_member"),
            new("angle_to_it", "°"),
        ],
        frame.Members.SelectMany(member => (End[])[EndOf(member, member.From, member.To), EndOf(member, member.To, member.From)])
            .GroupBy(end => end.Joint).OrderBy(joint => joint.Key).SelectMany(joint => joint.Select(end => RowOf(end, joint))));

    private Table Panels => new(
        "Layers and bodies",
        [
            new("id"), new("kind"), new("type"), new("width", "mm"), new("length", "mm"), new("height", "mm"), new("mass", "kg"),
            .. FrameTables.PositionColumns(frame.Scene),
        ],
        structure.Grown.Elements.Where(element => element.Kind != ElementKind.Rod).Select(RowOf));

    private Table ClashTable => new(
        "Clashes", [new("member"), new("other_member")], Clashing.Select(pair => (object?[])[pair.One, pair.Other]));

    private static object?[] RowOf(End end, IEnumerable<End> atJoint)
    {
        // No joint that can be built has more, and a hub of thousands would take hours.
        var nearest = atJoint.Take(500).Where(other => other != end).MaxBy(other => Double3.Dot(other.Away, end.Away));
        var (x, y, z) = end.Away;
        var level = Math.Sqrt(x * x + z * z);
        return
        [
            end.Joint, end.Member.Id, $"{end.Member.Section}", level < 1e-6 ? null : Degrees(-z, x, turn: 360), Degrees(y, level),
            nearest?.Member.Id,
            nearest is null ? null : Degrees(Double3.Cross(end.Away, nearest.Away).Length, Double3.Dot(end.Away, nearest.Away)),
        ];

        static double Degrees(double opposite, double adjacent, double turn = 0) =>
            Math.Round(Portable.Atan2(opposite, adjacent) * 180 / Math.PI, 2) is var angle && angle < 0
                ? Math.Round(angle + turn, 2)
                : angle + 0.0;
    }

    private object?[] RowOf(Element panel, int id)
    {
        var (x, y, z) = (Double3)panel.Size * frame.Scene.Coordinates.MetersPerUnit;
        return
        [
            id, Wording.SnakeCase(panel.Kind.ToString()), frame.Types[panel.Type].Name, Figure(x * 1000), Figure(z * 1000),
            Figure(y * 1000), Figure(x * y * z * frame.Settings.Material.Density),
            .. FrameTables.CellsOf(frame.Scene, panel.Position),
        ];
    }

    private End EndOf(Member member, int joint, int other) =>
        new(joint, member, ((Double3)frame.Joints[other].Position - frame.Joints[joint].Position).Unit);

    private sealed record End(int Joint, Member Member, Double3 Away);
}
