namespace Swarmwright;

/// <summary>The state of one simulation, for the parts that act on it.</summary>
internal sealed class World
{
    private readonly WorkerPool pool;
    private readonly List<Attractor[]> attractors;
    private readonly List<StartGroup> starts;
    private int typesTuned;

    public World(Scene scene, int threads)
    {
        Scene = scene;
        Types = [.. scene.Agents];
        (typesTuned, starts) = (Types.Length, [.. scene.Start]);
        attractors = [.. Enumerable.Repeat(scene.Attractors.ToArray(), Types.Length)];
        KeyedRandom = new KeyedRandom(scene.Seed!.Value);
        pool = new WorkerPool(threads);
        Flock = new Flock(scene, KeyedRandom, pool);
        Population = new Population(Flock);
        Construction = new Construction(scene);
        Templates = new Templates(scene);
        Site = new Site(scene);
        Perception = new Perception(Flock, Construction, Templates, Site);
        Guidance = new Guidance(scene, attractors, Flock, Population, Site, pool);
    }

    public Scene Scene { get; }

    /// <summary>The scene's, then those that were added.</summary>
    public AgentType[] Types { get; private set; }

    public KeyedRandom KeyedRandom { get; }

    public Flock Flock { get; }

    public Population Population { get; }

    public Construction Construction { get; }

    public Templates Templates { get; }

    public Site Site { get; }

    public Perception Perception { get; }

    public Guidance Guidance { get; private set; }

    /// <summary>The step under way, counted from 1; between steps, the last one done.</summary>
    public int Step { get; set; }

    /// <summary>Once set, nothing more happens.</summary>
    public Limit? LimitReached { get; set; }

    /// <summary>
    /// Where set, it is asked whether an agent of a type may add so many to the living. If not, the agent stays as it is.
    /// </summary>
    public Func<int, int, bool>? MayBeget { get; set; }

    /// <summary>Takes in the types of a further grammar. Its attractors pull only them.</summary>
    public GrammarInstance Add(Scene grammar)
    {
        var instance = new GrammarInstance(grammar, Types.Length);
        Types = [.. Types, .. grammar.Agents];
        attractors.AddRange(Enumerable.Repeat<Attractor[]>([.. Scene.Attractors, .. grammar.Attractors], grammar.Agents.Count));
        starts.AddRange(grammar.Start);
        return instance;
    }

    /// <summary>
    /// Prepares flight and perception for the types that were added. Once before a step, however many they are.
    /// </summary>
    public void Tune()
    {
        if (typesTuned == Types.Length)
        {
            return;
        }

        var all = Scene with { Agents = Types, Start = [.. starts] };
        Flock.Tune(all);
        Guidance = new Guidance(all, attractors, Flock, Population, Site, pool);
        if (Types.Skip(typesTuned).Any(type => type.Rules.Any(rule => rule.Percepts.Any())))
        {
            Construction.Index(all);
            Templates.Index(all);
        }

        typesTuned = Types.Length;
    }
}
