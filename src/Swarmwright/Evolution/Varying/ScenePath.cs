namespace Swarmwright;

/// <summary>
/// A path into a scene that has been looked up: it names something, and each step is spelled as the scene spells it.
/// </summary>
/// <param name="Steps">Where its value is written.</param>
/// <param name="Form">Of that value.</param>
/// <param name="Key">Of the last key on the way.</param>
internal sealed record ScenePath(string[] Steps, Form Form, KeyAttribute Key)
{
    private const string Defaults = "defaults";

    /// <summary>
    /// For a path under <c>defaults</c>: a type that takes the value from there. A scene that was read has no defaults.
    /// </summary>
    private string? Heir { get; init; }

    /// <summary>The default of each key on the way, for a scene that leaves the key out.</summary>
    private Node?[] Fallbacks { get; init; } = [];

    /// <summary>Takes those defaults to the coordinates in which the scene is written.</summary>
    private CoordinateConversion ToFile { get; init; } = CoordinateConversion.ToFile(SceneCoordinates.Plain);

    private ScenePath? FirstList { get; init; }

    public string Name => string.Join('.', Steps);

    /// <summary>For one coordinate of a position, that of the origin. Otherwise 0.</summary>
    public double Origin => Key.Vector switch
    {
        VectorKind.Height => ToFile.Coordinates.EngineOrigin.Y,
        VectorKind.Position when int.TryParse(Steps[^1], out var axis) => ToFile.Coordinates.Origin[axis],
        _ => 0,
    };

    /// <summary>The path up to its first position in a list, or all of it.</summary>
    public ScenePath ToFirstList => FirstList ?? this;

    /// <param name="tree">The scene as <see cref="DocumentKind{T}.ToTree"/> gives it.</param>
    /// <param name="vary">A type in which one of these sets a key does not take that key from <c>defaults</c>.</param>
    /// <exception cref="FormatException">It names nothing.</exception>
    public static ScenePath Find(IReadOnlyList<string> steps, Scene scene, Node tree, params IEnumerable<Variation> vary)
    {
        var path = new ScenePath([], SceneDocument.Kind.Form, new KeyAttribute("scene"));
        if (steps is [var first, ..] && first.Equals(Defaults, StringComparison.OrdinalIgnoreCase))
        {
            var heir =
                FindHeir(steps.ElementAtOrDefault(1) ?? throw new FormatException("name one key of 'defaults'"), scene, vary);
            path = new ScenePath([Defaults], AgentType.Keys, path.Key) { Heir = heir, Fallbacks = [null] };
        }

        path = path with { ToFile = CoordinateConversion.ToFile(scene.Coordinates) };
        return steps.Count > 0
            ? steps.Skip(path.Steps.Length).Aggregate(path, (soFar, step) => soFar.Then(step, tree, scene.Catalog))
            : throw new FormatException("expected a path such as agents.A.sight");
    }

    /// <summary>Its value in a scene's tree, or its default. Null where it has neither.</summary>
    public Node? ValueIn(Node tree)
    {
        var node = tree;
        foreach (var (index, step) in Steps.Index())
        {
            node = (index == 0 && Heir is not null ? Child(Child(tree, "agents"), Heir) : Child(node, step)) ?? Fallbacks[index];
        }

        return node;
    }

    /// <summary>The paths of all that lies directly under it in a scene's tree.</summary>
    public IEnumerable<ScenePath> Children(Node tree, Catalog catalog) => (ValueIn(tree) switch
    {
        Mapping keys => keys.Entries.Select(entry => entry.Key.Text),
        Sequence list => Enumerable.Range(0, list.Items.Count).Select(Wording.Number),
        _ => [],
    }).Select(step => Then(step, tree, catalog));

    public bool Overlaps(ScenePath other) => Steps.Zip(other.Steps).All(pair => pair.First == pair.Second);

    private static Node? Child(Node? node, string step) => node switch
    {
        Mapping keys => keys.Entries.FirstOrDefault(entry => entry.Key.Text == step)?.Value,
        Sequence list => int.TryParse(step, out var index) ? list.Items.ElementAtOrDefault(index) : null,

        // An extent that is the same along all axes is written as one number.
        _ => node,
    };

    private static string FindHeir(string key, Scene scene, IEnumerable<Variation> vary)
    {
        var written = ((Mapping)SceneForm.TreeOf(scene)).Find("agents")?.Value as Mapping;
        return written?.Entries.FirstOrDefault(
            type => (type.Value as Mapping)?.Find(key) is null && !IsVaried(type.Key.Text))?.Key.Text
            ?? throw new FormatException($"no type takes {Wording.Quote(key)} from 'defaults': each has its own");

        bool IsVaried(string type) => vary.Any(other =>
            Overrides.StepsOf(other.Path).Take(3).SequenceEqual(["agents", type, key], StringComparer.OrdinalIgnoreCase));
    }

    private ScenePath Then(string step, Node tree, Catalog catalog)
    {
        var here = ValueIn(tree) ?? throw new FormatException($"the scene has no {Wording.Quote(Name)}");
        var under = Steps.Length == 0 ? "a scene" : Wording.Quote(Name);
        switch (Form)
        {
            case RecordForm record:
                var fields = record.FieldsWith(catalog);
                var key = Match(fields.Select(field => field.Name), "key");
                var field = fields.First(known => known.Name == key);
                var fallback = field.Default is null ? null : ToFile.Convert(field.Form.Write(field.Default), field);
                return With(key, field.Form, fallback) with { Key = field.Key, ToFile = ToFile.Under(field) };
            case NamedListForm named:
                return With(Match(((Mapping)here).Entries.Select(entry => entry.Key.Text), "name"), named.Item);
            case ListForm or VectorForm or ExtentForm:
                var count = (here as Sequence)?.Items.Count ?? 3;
                return int.TryParse(step, out var index) && index >= 0 && index < count
                    ? With(Wording.Number(index), (Form as ListForm)?.Item ?? Form.Of(typeof(float))) with { FirstList = ToFirstList }
                    : throw new FormatException(count == 0
                        ? $"the scene has nothing under {under}"
                        : $"expected a position in {under}, from 0 to {count - 1}, found {Wording.Quote(step)}");
            default:
                throw new FormatException($"{under} is {Form.Noun}, and has no {Wording.Quote(step)}");
        }

        ScenePath With(string name, Form form, Node? byDefault = null) =>
            this with { Steps = [.. Steps, name], Form = form, Fallbacks = [.. Fallbacks, byDefault] };

        string Match(IEnumerable<string> known, string noun) => known.FirstOrDefault(name => name == step)
            ?? known.FirstOrDefault(name => name.Equals(step, StringComparison.OrdinalIgnoreCase))
            ?? throw new FormatException($"{under} has no {noun} {Wording.Quote(step)}; {Wording.Suggest(step, known, noun)}");
    }
}
