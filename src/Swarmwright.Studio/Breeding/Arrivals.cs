using System.Collections.Concurrent;

namespace Swarmwright.Studio;

/// <summary>The scenes that generations under way have found so far, for a page to show before the last is ready.</summary>
internal sealed class Arrivals(SimulationHost simulations)
{
    private readonly ConcurrentDictionary<Guid, ConcurrentQueue<string>> underWay = [];

    /// <summary>None before the breeding has begun, and after it has ended.</summary>
    public string[] Of(Guid ticket) => underWay.TryGetValue(ticket, out var scenes) ? [.. scenes] : [];

    /// <param name="ticket">The page's name for this breeding.</param>
    /// <param name="breed">Calls its argument with each design that it keeps.</param>
    public List<BredDesign> Collect(Guid? ticket, Func<Action<BredDesign>, List<BredDesign>> breed)
    {
        var key = ticket ?? Guid.NewGuid();
        var scenes = underWay[key] = [];
        try
        {
            return breed(design =>
            {
                // The page asks for this scene next, and it is grown already.
                var scene = design.Trial.Scene.ToYaml();
                simulations.Hold(scene, design.Trial.Simulation);
                scenes.Enqueue(scene);
            });
        }
        finally
        {
            underWay.TryRemove(key, out _);
        }
    }
}
