namespace Swarmwright;

/// <summary>
/// Makes a property a key of a YAML document, under its name in snake_case. The reader, the writer, the range checks, the
/// JSON Schema and the reference page all come from these attributes and from the property's type and initial value.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string description) : Attribute
{
    /// <summary>The default bound of numbers and coordinates. It keeps every product in the engine finite.</summary>
    public const double Largest = 1e9;

    public string Description { get; } = description;

    /// <summary>The key, where it is not the property's name.</summary>
    public string? Name { get; init; }

    /// <summary>The <see cref="Swarmwright.Form"/> of the value, where it is not that of the property's type.</summary>
    public Type? Form { get; init; }

    public double Min { get; init; } = -Largest;

    public double Max { get; init; } = Largest;

    /// <summary>The value must be above <see cref="Min"/>, not merely reach it.</summary>
    public bool AboveMin { get; init; }

    /// <summary>Named when a value is out of range, where users tend to think in another unit.</summary>
    public string? Unit { get; init; }

    public Dimension Dimension { get; init; }

    /// <summary>Every key that holds coordinates says what they stand for, also where they are in a list or a phrase.</summary>
    public VectorKind Vector { get; init; }

    /// <summary>Another key, without which this one has no effect and is not scaled.</summary>
    public string? OnlyWith { get; init; }

    /// <summary>A list that stands in place of the whole record is this key's value.</summary>
    public bool IsShorthand { get; init; }

    public bool Required { get; init; }

    /// <summary>Written even where it has its default, because readers of the file expect to find it.</summary>
    public bool AlwaysWritten { get; init; }

    /// <summary>For a list of <see cref="INamed"/> records: the key beside it whose entries every item starts from.</summary>
    public string? DefaultsKey { get; init; }
}

/// <summary>A key that users expect of this record, with what to write instead.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
internal sealed class NotAKeyAttribute(string name, string advice) : Attribute
{
    public string Name { get; } = name;

    public string Advice { get; } = advice;
}

/// <summary>A list of such records has a <see cref="Swarmwright.Form"/> of its own.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ListedAsAttribute(Type form) : Attribute
{
    public Type Form { get; } = form;
}

/// <summary>A list of such records is a mapping in YAML, from each name to the record's keys.</summary>
internal interface INamed
{
    string Name { get; }
}
