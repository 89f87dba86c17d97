using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>What a swarm had built at one moment, with the agents and the site around it. It never changes.</summary>
/// <remarks>
/// Its coordinates are the engine's, whatever the scene's file says: Y is up, zero is the scene's origin, and lengths are in the
/// scene's units. <see cref="Scene.Coordinates"/> takes them back to the file's.
/// </remarks>
public sealed class Structure
{
    private static readonly Rgb[] Palette =
        [.. new[] { "#c8643c", "#3f7f86", "#e0a838", "#6b8f4e", "#8a5a83", "#44597e", "#d98c8c", "#7a6a58" }.Select(Rgb.Parse)];

    // Boxed, so that threads which share a structure never see half of it.
    private StrongBox<Bounds>? bounds;
    private string? hash;
    private ConcurrentDictionary<Delegate, Lazy<object>>? derived;

    internal Structure(Scene scene) => (Scene, Types) = (scene, scene.Agents);

    /// <summary>With the types and colors of another.</summary>
    internal Structure(Structure like, Scene? scene = null) =>
        (Scene, Types, Seasons, Origin) = (scene ?? like.Scene, like.Types, like.Seasons, like.Origin);

    /// <summary>The scene that regrows exactly this: it has the seed that was used and the steps that were run.</summary>
    public Scene Scene { get; }

    /// <summary>The types that nodes, elements and agents refer to: the scene's, or in a garden those of every plant.</summary>
    public IReadOnlyList<AgentType> Types { get; internal init; }

    /// <summary>The points of all traces that stand, in the order in which they were built.</summary>
    public IReadOnlyList<TraceNode> Nodes { get; internal init; } = [];

    /// <summary>The elements that stand, in the order in which they were built.</summary>
    public IReadOnlyList<Element> Elements { get; internal init; } = [];

    /// <summary>The living agents, dormant ones included, by id.</summary>
    public IReadOnlyList<AgentState> Agents { get; internal init; } = [];

    public bool IsEmpty => Nodes.Count == 0 && Elements.Count == 0;

    /// <summary>Of the traces and elements.</summary>
    public Bounds Bounds => (bounds ??= new(FindBounds())).Value;

    /// <summary>Sixteen hex digits that stand for every bit of the agents, traces and elements.</summary>
    public string Hash => hash ??= Grown == this ? StructureHash.Of(this) : Grown.Hash;

    /// <summary>Itself, unless it shows the analyzed frame of another structure.</summary>
    internal Structure Grown
    {
        get => field ?? this;
        init;
    }

    /// <summary>Itself, or the structure that it was made like, in any number of stages.</summary>
    internal Structure Origin
    {
        get => field ?? this;
        private init;
    }

    /// <summary>Elements that stood for a while, each with the step that removed it. Films and timelines need them.</summary>
    internal IReadOnlyList<(Element Element, int RemovedAt)> Removed { get; init; } = [];

    /// <summary>Null unless pieces of trace were removed or replaced. Films and timelines need it.</summary>
    internal TraceHistory? History { get; init; }

    /// <summary>The site's shapes where they stand. A ground has no mesh and is not among them.</summary>
    internal IReadOnlyList<(SiteShape Shape, TriangleMesh Mesh)> Site { get; init; } = [];

    /// <summary>By type. Null where all types have the whole run.</summary>
    internal IReadOnlyList<Season>? Seasons { get; init; }

    /// <summary>The color of what an agent of this type built in this step.</summary>
    public Rgb ColorOf(int type, int step)
    {
        var (maker, season) = (Types[type], SeasonOf(type));
        var early = maker.Color ?? Palette[type % Palette.Length];
        return maker.LateColor is { } late ? early.Mix(late, (step - season.From) / (float)season.Steps) : early;
    }

    /// <summary>The result of a costly analysis. All callers that pass the same method share one call of it.</summary>
    internal T Derived<T>(Func<Structure, T> analyze) where T : class => (T)LazyInitializer.EnsureInitialized(ref derived)
        .GetOrAdd(analyze, _ => new Lazy<object>(() => analyze(this))).Value;

    internal Dictionary<string, int> IndexTypes() => Types.Index().ToDictionary(type => type.Item.Name, type => type.Index);

    internal Season SeasonOf(int type) => Seasons?[type] ?? new Season(0, Math.Max(Scene.Steps, 1));

    private Bounds FindBounds() => Nodes.Select(node => Bounds.Around(node.Position, new Vector3(node.Radius)))
        .Concat(Elements.Select(element => element.Bounds))
        .Aggregate(Bounds.Empty, (all, part) => all.Include(part));
}

/// <summary>The steps over which a type's color turns into its late color. There is at least one.</summary>
internal readonly record struct Season(int From, int Steps);
