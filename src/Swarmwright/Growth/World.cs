namespace Swarmwright;

/// <summary>The state of one simulation, for the parts that act on it.</summary>
internal sealed class World
{
    public World(Scene scene, int threads)
    {
        Scene = scene;
        Types = [.. scene.Agents];
        TypeIndex = scene.IndexTypes();
        Draws = new Draws(scene.Seed!.Value);
        var gang = new Gang(threads);
        Flock = new Flock(scene, Draws, gang);
        Population = new Population(Flock);
        Construction = new Construction(scene);
        Templates = new Templates(scene);
        Site = new Site(scene);
        Perception = new Perception(Flock, Construction, Templates, Site);
        Guidance = new Guidance(scene, Flock, Population, Site, gang);
    }

    public Scene Scene { get; }

    public AgentType[] Types { get; }

    public Dictionary<string, int> TypeIndex { get; }

    public Draws Draws { get; }

    public Flock Flock { get; }

    public Population Population { get; }

    public Construction Construction { get; }

    public Templates Templates { get; }

    public Site Site { get; }

    public Perception Perception { get; }

    public Guidance Guidance { get; }

    /// <summary>The step under way, counted from 1; between steps, the last one done.</summary>
    public int Step { get; set; }

    /// <summary>Once set, nothing more happens.</summary>
    public Limit? LimitReached { get; set; }
}
