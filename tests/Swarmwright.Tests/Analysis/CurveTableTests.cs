using System.Text;

namespace Swarmwright.Tests;

public sealed class CurveTableTests
{
    private static readonly CurvePoint[] Clean =
        [new() { Value = 0.07 }, new() { Time = 2.5, Value = 0.5 }, new() { Time = 40, Value = 1 }];

    [Theory]
    [InlineData("0,0.07\n2.5,0.5\n40,1")]
    [InlineData("time,value\r\n0, 0.07\r\n2.5, .5\r\n4e1, 1\r\n")]
    [InlineData("Zeit;Wert\r0;0,07\r2,5;0,5\r40;1\r")]
    [InlineData("0\t0,07\n2,5\t0,5\n40\t1\n")]
    [InlineData("My curve, 2nd try\n\ntime (s),n\n,\n0,0.07\n\n2.5,0.5\n40,1\n,\n")]
    [InlineData("sep=;\n2026\n;t;n;\n;0;0,07;\n;2,5;0,5;\n;40;1;")]
    [InlineData("\"0\",\"0,07\"\n\"2,5\",\"0,5\"\n\"40\",\"1\"")]
    [InlineData("# drawn by eye\n  0   7%\n2.5  50%\n 40 100%")]
    [InlineData("#time,n\n0,0.07\n#1,0.9\n2.5,0.5\n# 3,1\n40,1")]
    [InlineData("Value,Time\n0.07,0\n0.5,2.5\n1,40")]
    [InlineData("step,time,agents,neighborhood\n1,0,30,0.07\n2,2.5,30,0.5\n3,40,30,1")]
    public void A_table_gives_the_same_points_however_it_was_saved(string text)
    {
        using var folder = new TempFolder();
        foreach (var encoding in (Encoding[])[new UTF8Encoding(false),
            Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            File.WriteAllText(folder["curve.csv"], text, encoding);
            Assert.Equal(Clean, TargetCurve.Load(folder["curve.csv"]).Points);
        }
    }

    [Theory]
    [InlineData("time,value\n0,0.3\n\"1,500\",0.9", 1500)]
    [InlineData("Zeit;Wert\n0;0,3\n1.500;0,9", 1500)]
    [InlineData("0\t0\n\"1,500.25\"\t1", 1500.25)]
    [InlineData("0;0\n1.500,25;1", 1500.25)]
    [InlineData("0;0,3\n1\u202f500;0,9", 1500)]
    [InlineData("0;0.3\n1'500.25;0.9", 1500.25)]
    [InlineData("0;0,3\n1,500;0,9", 1.5)]
    [InlineData("0.000\t0\n1.500\t1", 1.5)]
    [InlineData("0,0\n1.500,1", 1.5)]
    public void Thousands_are_told_from_decimals_by_the_rest_of_the_table(string text, double lastTime) =>
        Assert.Equal(lastTime, CurveTable.Read(text, "c.csv")[^1].Time);

    [Theory]
    [InlineData("0;0\n1.500;1", "c.csv:2: the '.' in '1.500' may be a thousands separator")]
    [InlineData("0\t0.5\n0,5\t1\n2,500\t1", "c.csv:3: the ',' in '2,500' may be a thousands separator")]
    [InlineData("time,value\n0,0.2\n1,000,0.8", "c.csv:3: expected a time and a value, found more; with decimal commas or")]
    [InlineData("t,n\n0,0.2\n\n5,1.2", "c.csv:4: the value 1.2 is not between 0 and 1")]
    [InlineData("0;-0,1\n5;1", "c.csv:1: the value -0.1 is not between 0 and 1")]
    [InlineData("0,0.2\n5,0.3\n4,0.3", "c.csv:3: time runs backward, from 5 to 4")]
    [InlineData("0,O.2\n5,0.3", "c.csv:1: expected a value, found 'O.2'")]
    [InlineData("time,value\nn/a,0.2\n5,0.3", "c.csv:2: expected a time, found 'n/a'")]
    [InlineData("time,value\n,0.2\n5,0.3", "c.csv:2: expected a time, found nothing")]
    [InlineData("0,0.2\n5,\n6,0.1", "c.csv:2: expected a value, found nothing")]
    [InlineData("0,0.2\n#REF!,0.4\n5,0.3", "c.csv:2: expected a time, found '#REF!'")]
    [InlineData("Zeit;Wert\n#NV;0,4\n5;0,3", "c.csv:2: expected a time, found '#NV'")]
    [InlineData("0,0.2\n5,NaN", "c.csv:2: expected a value, found 'NaN'")]
    [InlineData("time,value\n0,0,2\n5,0,3", "c.csv:2: expected a time and a value, found more; with decimal commas")]
    [InlineData("0,0.2\n1e9,0.3", "c.csv:2: the time 1000000000 is not between")]
    [InlineData("0,0.2\n0.5,0.3", "c.csv:2: the last time must be 1 second or more")]
    [InlineData("time,value\n", "c.csv: found no row with two numbers")]
    public void A_bad_table_gets_a_message_with_its_line(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => CurveTable.Read(text, "c.csv")).Message);

    [Fact]
    public void Any_text_gives_a_valid_curve_or_a_message()
    {
        var (random, read) = (new Random(8), 0);
        string[] pieces = ["0", "1", "7", "0.5", "0,25", ",", ";", "\t", " ", "\n", "\n2,0.1\n", "\"", "time", "%", "-", "e"];
        for (var trial = 0; trial < 5000; trial++)
        {
            var error = Record.Exception(() =>
                Assert.Null(new TargetCurve
                {
                    Points = CurveTable.Read(
                    string.Concat(random.GetItems(pieces, random.Next(12))), "c")
                }.FindFault()));
            Assert.True(error is null or InputException, error?.ToString());
            read += error is null ? 1 : 0;
        }

        Assert.InRange(read, 100, 4900);
    }

    [Fact]
    public void Points_are_joined_by_lines_and_two_at_one_time_make_a_jump()
    {
        var curve = new TargetCurve { Points = CurveTable.Read("2,0.2\n4,0.4\n4,0.9\n6.5,0.9", "c") };

        Assert.Equal(6, curve.Duration);
        Assert.Equal([0.2, 0.2, 0.3, 0.9, 0.9], ((double[])[1, 2, 3, 4, 9]).Select(time => Math.Round(curve.At(time), 9)));
    }
}
