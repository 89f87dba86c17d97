namespace Swarmwright;

/// <summary>Something that a file can name: an urge, a condition, an action, a term, a genome or a search.</summary>
public abstract class CatalogEntry
{
    private protected CatalogEntry(string name, string meaning)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentException.ThrowIfNullOrWhiteSpace(meaning);
        (Name, Meaning) = (name, meaning);
    }

    /// <summary>What files call it, in any letter case.</summary>
    public string Name { get; }

    /// <summary>A sentence for the reference page, the schema and the studio.</summary>
    public string Meaning { get; }

    /// <summary>The extension that brought it into a catalog; null for a built-in entry.</summary>
    internal string? Extension { get; private set; }

    /// <summary>Entries of one kind must have different names.</summary>
    internal virtual Type Kind => GetType();

    internal CatalogEntry CopyFor(string extension)
    {
        var copy = (CatalogEntry)MemberwiseClone();
        copy.Extension = extension;
        return copy;
    }
}

/// <summary>
/// Marks a class whose public static properties are entries, or lists of entries. The built-in entries are found this way, and
/// so are those of an assembly that is given to <see cref="Catalog.With(System.Reflection.Assembly)"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class CatalogEntriesAttribute : Attribute;
