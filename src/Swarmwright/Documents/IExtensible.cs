namespace Swarmwright;

/// <summary>
/// A document that may name the entries of extensions. Its text lists those extensions under <c>extensions</c>, so whatever
/// carries the text (an export, a store, a worker's assignment) can say which one is missing.
/// </summary>
internal interface IExtensible<T>
{
    /// <summary>The catalog entries that it names. Built-in ones may be left out.</summary>
    IEnumerable<CatalogEntry> EntriesInUse { get; }

    IReadOnlyList<string> Extensions { get; }

    T WithCatalog(Catalog catalog);

    T WithExtensions(IReadOnlyList<string> extensions);
}
