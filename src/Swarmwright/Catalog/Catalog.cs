using System.Collections.Concurrent;
using System.Reflection;

namespace Swarmwright;

/// <summary>
/// The urges, conditions, actions, terms, genomes and searches that files may name. It never changes: <c>With</c> gives a
/// larger one.
/// </summary>
public sealed class Catalog
{
    private static readonly Lazy<PropertyInfo[]> BuiltInProperties = new(() => PropertiesIn(typeof(Catalog).Assembly));
    private static readonly ConcurrentDictionary<PropertyInfo, CatalogEntry[]> BuiltInEntries = [];

    private readonly CatalogEntry[] added;
    private readonly ConcurrentDictionary<Type, object> byKind = [];

    private Catalog(CatalogEntry[] added) => this.added = added;

    public static Catalog BuiltIn { get; } = new([]);

    /// <summary>The names of the extensions that were added.</summary>
    public IReadOnlyList<string> Extensions => [.. added.Select(entry => entry.Extension!).Distinct()];

    /// <summary>What is used where no catalog is given. Only <c>swarm</c> sets it, once, for <c>--extension</c>.</summary>
    internal static Catalog Default { get; set; } = BuiltIn;

    /// <summary>
    /// An entry hides a built-in one of its kind and name, so that a name which a later release takes breaks no program.
    /// </summary>
    /// <param name="extension">The name under which scenes, experiments and exports record that they need these entries.</param>
    /// <exception cref="ArgumentException">An extension has an entry of the same kind and name already.</exception>
    public Catalog With(string extension, params IEnumerable<CatalogEntry> entries)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(extension);
        List<CatalogEntry> all = [.. added];
        foreach (var entry in entries)
        {
            all.Add(all.Find(known => IsNamesake(known, entry)) is { } taken
                ? throw new ArgumentException($"The extension '{taken.Extension}' has '{taken.Name}' already.")
                : entry.CopyFor(extension));
        }

        return new Catalog([.. all]);
    }

    /// <summary>
    /// Adds the entries of the classes that have <see cref="CatalogEntriesAttribute"/>, under the assembly's name.
    /// </summary>
    /// <exception cref="ArgumentException">It has no such entries, or an extension has one of them already.</exception>
    public Catalog With(Assembly assembly) => PropertiesIn(assembly) is { Length: > 0 } properties
        ? With(assembly.GetName().Name!, properties.SelectMany(EntriesOf))
        : throw new ArgumentException("It has no class with [CatalogEntries] whose public static properties are entries.");

    /// <summary>The built-in entries first, by the name of their class. Only the kind that is asked for is made.</summary>
    internal IReadOnlyList<T> All<T>() where T : class => (T[])byKind.GetOrAdd(typeof(T), _ => BuiltInProperties.Value
        .Where(property => property.PropertyType.IsAssignableTo(typeof(T))
            || property.PropertyType.IsAssignableTo(typeof(IEnumerable<T>)))
        .SelectMany(property => BuiltInEntries.GetOrAdd(property, EntriesOf))
        .Where(entry => !added.Any(other => IsNamesake(entry, other)))
        .Concat(added).OfType<T>().ToArray());

    internal T? Find<T>(string name) where T : CatalogEntry =>
        All<T>().FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsNamesake(CatalogEntry one, CatalogEntry other) =>
        one.Kind == other.Kind && one.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);

    private static PropertyInfo[] PropertiesIn(Assembly assembly) =>
    [
        .. assembly.GetTypes().Where(type => type.IsDefined(typeof(CatalogEntriesAttribute), inherit: false))
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static).OrderBy(own => own.MetadataToken))
            .Where(property => property.PropertyType.IsAssignableTo(typeof(CatalogEntry))
                || property.PropertyType.IsAssignableTo(typeof(IEnumerable<CatalogEntry>))),
    ];

    private static CatalogEntry[] EntriesOf(PropertyInfo property) =>
        property.GetValue(null, BindingFlags.DoNotWrapExceptions, null, null, null) switch
        {
            CatalogEntry one => [one],
            IEnumerable<CatalogEntry> several => [.. several],
            _ => throw new ArgumentException($"{property.DeclaringType}.{property.Name} is null."),
        };
}
