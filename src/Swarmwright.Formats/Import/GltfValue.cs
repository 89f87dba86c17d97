using System.Text.Json;

namespace Swarmwright.Formats;

/// <summary>A value in the JSON of a glTF file, which may be absent, and the path that errors name it by.</summary>
internal readonly record struct GltfValue(MeshInput Input, JsonElement Json, string Path)
{
    public bool Exists => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsTrue => Json.ValueKind == JsonValueKind.True;

    public bool IsFalse => Json.ValueKind == JsonValueKind.False;

    public GltfValue this[string key] => new(
        Input,
        Exists && Of(JsonValueKind.Object, "an object").TryGetProperty(key, out var value) ? value : default,
        Path == "" ? key : $"{Path}.{key}");

    public GltfValue[] Items()
    {
        var (input, path) = (Input, Path);
        return Exists ? [.. Of(JsonValueKind.Array, "a list").EnumerateArray()
            .Select((item, i) => new GltfValue(input, item, $"{path}[{i}]"))] : [];
    }

    public string? Text() => Exists ? Of(JsonValueKind.String, "text").GetString() : null;

    /// <summary>A whole number that is not negative.</summary>
    public long Count(long? fallback = null) => !Exists && fallback is { } value ? value
        : Number() is var number and >= 0 and < 1e15 && double.IsInteger(number) ? (long)number
        : throw Error("expected a whole number from 0 to 1e15");

    /// <summary>The item that this value is the index of.</summary>
    public T In<T>(T[] items) =>
        Count() < items.Length ? items[Count()] : throw Error($"index {Count()} is out of range: there are {items.Length}");

    public double[] AllNumbers() => Array.ConvertAll(Items(), item => item.Number());

    /// <summary>As many numbers as <paramref name="fallback"/> has.</summary>
    public double[] Numbers(params double[] fallback) => !Exists ? fallback
        : AllNumbers() is var numbers && numbers.Length == fallback.Length ? numbers
        : throw Error($"expected {fallback.Length} numbers");

    public InputException Error(string cause) => new(Path == "" ? Input.Name : $"{Input.Name}: {Path}", cause);

    private double Number() => Of(JsonValueKind.Number, "a number").TryGetDouble(out var number) && double.IsFinite(number)
        ? number : throw Error("expected a finite number");

    private JsonElement Of(JsonValueKind kind, string what) =>
        Json.ValueKind == kind ? Json : throw Error(Exists ? $"expected {what}" : "this is missing");
}
