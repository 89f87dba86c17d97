namespace Swarmwright;

/// <summary>What mutation and crossover leave as it is.</summary>
/// <param name="Types">Names of types that keep every value, and the rewriting rules that replace them.</param>
internal sealed record Locks(Aspects Aspects = Aspects.None, IReadOnlyCollection<string>? Types = null)
{
    public static Locks None { get; } = new();

    /// <summary>The branches of the scene's tree that may change. The start belongs to no type, and has the index -1.</summary>
    /// <remarks>Cube builders have no genes of form.</remarks>
    public List<(Aspects Aspect, int Type)> FreeIn(Scene scene) =>
    [
        .. from type in scene.Agents.Index()
           where Types?.Contains(type.Item.Name) != true
           from aspect in new[] { Aspects.Flight, Aspects.Grammar, Aspects.Form, Aspects.Color }
           where !Aspects.HasFlag(aspect) && (aspect != Aspects.Form || scene.Cubes is null)
           select (aspect, type.Index),
        .. Aspects.HasFlag(Aspects.Start) ? [] : new[] { (Aspects.Start, -1) },
    ];
}
