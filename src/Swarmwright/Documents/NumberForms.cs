using System.Globalization;
using System.Text.Json.Nodes;

namespace Swarmwright;

internal sealed class NumberForm(Type type) : Form
{
    public bool IsWhole { get; } = type == typeof(int) || type == typeof(long);

    public override string Noun => IsWhole ? "a whole number" : "a number";

    /// <summary>"0 to 1", "above 0", or nothing where only the engine's own bounds apply.</summary>
    public static string Range(KeyAttribute key) => (key.Min > -1e6, key.Max < 1e6) switch
    {
        (true, true) => $"{(key.AboveMin ? "above " : "")}{Bound(key.Min)} to {Bound(key.Max)}",
        (true, false) => key.AboveMin ? $"above {Bound(key.Min)}" : $"{Bound(key.Min)} or more",
        _ => "",
    };

    public override object Read(Node node, Reading reading)
    {
        var text = NumberText.Plain((node as Scalar)?.Text ?? "");
        if (IsWhole && NumberText.MayBeThousands(text))
        {
            throw Mismatch(node, reading, "; write it with no decimals and no separator between thousands");
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number)
            || (IsWhole && !double.IsInteger(number)))
        {
            throw Mismatch(node, reading, text.Contains(',') ? "; write decimals with a point and no separators" : "");
        }

        if (Check(number, reading.Key) is { } fault)
        {
            throw node.Place.Error($"{reading.Name}: {fault.Cause}");
        }

        // Longs and floats are parsed as themselves: a detour through double would round them.
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Int32 => (int)number,
            TypeCode.Int64 => long.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? whole : (long)number,
            TypeCode.Single => float.Parse(text, CultureInfo.InvariantCulture),
            _ => (object)number,
        };
    }

    public override Node Write(object value) => new Scalar(default, Wording.Number((IFormattable)value));

    public override Fault? Check(object value, KeyAttribute key)
    {
        var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        var demand = double.IsNaN(number) ? "a number"
            : key.AboveMin && number <= key.Min ? $"above {Bound(key.Min)}"
            : number < key.Min ? $"at least {Bound(key.Min)}"
            : number > key.Max ? $"at most {Bound(key.Max)}"
            : null;
        return demand is null
            ? null : new Fault($"must be {$"{demand} {key.Unit}".TrimEnd()}, but is {Wording.Number((IFormattable)value)}");
    }

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) => new()
    {
        ["type"] = IsWhole ? "integer" : "number",
        [key.AboveMin ? "exclusiveMinimum" : "minimum"] = key.Min,
        ["maximum"] = key.Max,
    };

    private static string Bound(double bound) => bound.ToString("#,0.######", CultureInfo.InvariantCulture);
}

/// <param name="isDouble">Whether it is a <see cref="Double3"/> and not a <see cref="Vector3"/>.</param>
internal sealed class VectorForm(bool isDouble) : Form
{
    private readonly NumberForm coordinate = new(isDouble ? typeof(double) : typeof(float));

    public override string Noun => "[x, y, z]";

    public override object Read(Node node, Reading reading)
    {
        var items = node is Sequence sequence ? sequence.Items : throw Mismatch(node, reading);
        object[] read = items.Count == 3
            ? [.. items.Select(item => coordinate.Read(item, reading))]
            : throw node.Place.Error($"{reading.Name}: expected three numbers {Noun}, found {items.Count}");
        return isDouble
            ? new Double3((double)read[0], (double)read[1], (double)read[2])
            : (object)new Vector3((float)read[0], (float)read[1], (float)read[2]);
    }

    public override Node Write(object value) => new Sequence(default, [.. CoordinatesOf(value).Select(coordinate.Write)]);

    public override Fault? Check(object value, KeyAttribute key) =>
        CoordinatesOf(value).Select(number => coordinate.Check(number, key)).FirstOrDefault(fault => fault is not null);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["type"] = "array", ["items"] = coordinate.Schema(key, definitions), ["minItems"] = 3, ["maxItems"] = 3 };

    private static object[] CoordinatesOf(object value) =>
        value is Vector3 v ? [v.X, v.Y, v.Z] : [((Double3)value).X, ((Double3)value).Y, ((Double3)value).Z];
}

internal sealed class ExtentForm : Form
{
    private static readonly Form One = Of(typeof(float));
    private static readonly Form Three = Of(typeof(Vector3));

    public override string Noun => "a number or [x, y, z]";

    public override object Read(Node node, Reading reading) =>
        new Extent(node is Scalar ? new Vector3((float)One.Read(node, reading)) : (Vector3)Three.Read(node, reading));

    public override Node Write(object value) =>
        ((Extent)value).PerAxis is var v && v == new Vector3(v.X) ? One.Write(v.X) : Three.Write(v);

    public override Fault? Check(object value, KeyAttribute key) => Three.Check(((Extent)value).PerAxis, key);

    public override JsonObject Schema(KeyAttribute key, JsonObject definitions) =>
        new() { ["anyOf"] = new JsonArray(One.Schema(key, definitions), Three.Schema(key, definitions)) };
}
