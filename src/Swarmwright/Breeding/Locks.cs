namespace Swarmwright;

/// <summary>The parts of a genome that a breeder can hold fixed.</summary>
[Flags]
internal enum Aspects
{
    None = 0,

    /// <summary>Sight, speed and the weights of the urges.</summary>
    Flight = 1,

    /// <summary>Rewriting rules, event rules and <c>rewrite_every</c>.</summary>
    Grammar = 2,

    /// <summary>Thickness, taper, edges and the sizes of elements.</summary>
    Form = 4,
    Color = 8,
    Start = 16,
    All = Flight | Grammar | Form | Color | Start,
}

/// <summary>What mutation and crossover leave as it is.</summary>
/// <param name="Types">Names of types that keep every value, and the rewriting rules that replace them.</param>
internal sealed record Locks(Aspects Aspects = Aspects.None, IReadOnlyCollection<string>? Types = null)
{
    public static Locks None { get; } = new();

    /// <summary>The branches of the scene's tree that may change. The start belongs to no type, and has the index -1.</summary>
    public List<(Aspects Aspect, int Type)> FreeIn(Scene scene) =>
    [
        .. from type in scene.Agents.Index()
           where Types?.Contains(type.Item.Name) != true
           from aspect in new[] { Aspects.Flight, Aspects.Grammar, Aspects.Form, Aspects.Color }
           where !Aspects.HasFlag(aspect)
           select (aspect, type.Index),
        .. Aspects.HasFlag(Aspects.Start) ? [] : new[] { (Aspects.Start, -1) },
    ];
}
