namespace Swarmwright;

/// <summary>One key of a record: all that readers, schemas, sliders, scaling and breeding know of it.</summary>
/// <param name="Set">Changes the record in place, so it is only for one that was just made or copied.</param>
internal sealed record Field(
    string Name, KeyAttribute Key, Type Type, object? Default, Func<object, object?> Get, Action<object, object?> Set)
{
    public GeneAttribute Gene { get; init; } = GeneAttribute.Usual;

    public SliderAttribute? Slider { get; init; }

    public Form Form => Key.Form is { } own ? (Form)Activator.CreateInstance(own)! : Form.Of(Type);

    /// <summary>The default as YAML; null where it is empty or the description explains it.</summary>
    public string? DefaultText => Default is null || Key.Required || Form is ListForm or RecordForm
        ? null
        : YamlWriter.Write(Form.Write(Default), oneLine: true);
}

/// <summary>A catalog entry that adds a key to a record.</summary>
internal interface IKeyEntry
{
    Type Record { get; }

    Field Field { get; }
}

/// <summary>A record that has further keys, which the catalog's <see cref="IKeyEntry"/> entries give it.</summary>
internal interface IHasCatalogKeys
{
    /// <summary>Those that are set, in the order in which they are written.</summary>
    IEnumerable<KeyValuePair<string, double>> CatalogKeys { get; }
}
