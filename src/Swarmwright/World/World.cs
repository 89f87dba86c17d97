namespace Swarmwright;

/// <summary>
/// What all models share: the types of agent, the site, templates, what is built, and the clock. Each of its swarms moves some
/// of the agents by an integrator of its own.
/// </summary>
internal sealed class World
{
    private readonly List<AgentType> types = [];
    private readonly List<StartGroup> starts = [];

    /// <summary>Null until a rule walks, carves or paves.</summary>
    private Waymaking? ways;
    private bool limitsOverhang;

    public World(Scene scene, int threads)
    {
        Scene = scene;
        (Random, Pool, Work) = (new KeyedRandom(scene.Seed!.Value), new WorkerPool(threads), new WorkBudget(scene.Limits.Work));
        (Templates, Site) = (new Templates(scene.Templates), new Site(scene));
        (Pieces, Feeling) = (new PieceIndex(Construction), new Feeling(this));
        Light = new Light(this);
        (Perception, Values, Pulls) = (new Perception(this), new AgentValues(this), new Pulls(scene));
        Footpaths = new Footpaths(this);
        Massing.Fill(scene, Construction);
    }

    public Scene Scene { get; }

    /// <summary>Those of every grammar that was added.</summary>
    public List<AgentType> Types => types;

    /// <summary>The start groups of every grammar that was added.</summary>
    public IReadOnlyList<StartGroup> Starts => starts;

    /// <summary>They act in this order. Only a garden has more than one.</summary>
    public List<Swarm> Swarms { get; } = [];

    public KeyedRandom Random { get; }

    public WorkerPool Pool { get; }

    public WorkBudget Work { get; }

    public Construction Construction { get; } = new();

    public PieceIndex Pieces { get; }

    public Feeling Feeling { get; }

    public Light Light { get; }

    public Footpaths Footpaths { get; }

    public Templates Templates { get; }

    public Outlines Outlines => field ??= new Outlines(this);

    public Site Site { get; }

    /// <summary>Whether <see cref="Confine"/> can change any move.</summary>
    public bool ConfinesMoves => Site.HasBarriers || limitsOverhang;

    public Perception Perception { get; }

    public AgentValues Values { get; }

    public Pulls Pulls { get; }

    /// <summary>The step under way, counted from 1; between steps, the last one that was begun.</summary>
    public int Step { get; private set; }

    public int StepsDone { get; private set; }

    /// <summary>How many agents there have ever been, which is also the next one's id.</summary>
    public int Created { get; private set; }

    /// <summary>Dormant agents included, with this step's births and deaths already counted.</summary>
    public int AliveCount
    {
        get
        {
            var alive = 0;
            foreach (var swarm in Swarms)
            {
                alive += swarm.AliveCount;
            }

            return alive;
        }
    }

    /// <summary>Once set, nothing more happens.</summary>
    public Limit? LimitReached { get; set; }

    /// <summary>
    /// Where set, it is asked whether agents of a type may add so many to the living. If not, they stay as they are.
    /// </summary>
    public Func<int, int, bool>? MayBeget { get; set; }

    /// <summary>Takes in the types of the scene, or of a plant in a garden. They have no agents yet.</summary>
    public GrammarInstance Add(Scene grammar)
    {
        var instance = new GrammarInstance(grammar, types.Count);
        types.AddRange(grammar.Agents);
        starts.AddRange(grammar.Start);
        Values.Add(grammar);
        Pulls.Add(grammar);
        limitsOverhang |= grammar.Agents.Any(type => type.MaxOverhang != OverhangLimit.None);
        return instance;
    }

    public Waymaking PrepareWays() => ways ??= new Waymaking(this);

    public int TakeId() => Created++;

    /// <summary>
    /// Where an agent's move really ends, given the site and its <c>max_overhang</c>. It crawls half its radius above a surface.
    /// </summary>
    public Vector3 Confine(ref Agent agent, Vector3 from, Vector3 to, ref Vector3 velocity)
    {
        var (type, standoff) = (types[agent.Type], (float)types[agent.Type].Radius / 2);
        if (type.MaxOverhang == OverhangLimit.None)
        {
            return Site.Move(from, to, ref velocity, ref agent.Surface, standoff);
        }

        var limit = new OverhangLimit(type.MaxOverhang);
        velocity = limit.Apply(velocity);
        var end = Site.Move(from, from + limit.Apply(to - from), ref velocity, ref agent.Surface, standoff);

        // The site may have turned the move out of the cone again. Where both cannot be obeyed, as under a ceiling, it waits.
        var tilted = from + limit.Apply(end - from);
        return limit.Allows(end - from) ? end : Site.IsOpen(from, tilted) ? tilted : from;
    }

    /// <summary>Does one step, unless a limit forbids it. What is born, built or removed in it is seen from the next.</summary>
    public Sensed Advance()
    {
        BeginStep();
        if (Feeling.Last.WorkSoFar + Light.Work > 0 && Work.IsExceeded)
        {
            LimitReached = Limit.Work;
            return default;
        }

        foreach (var swarm in Swarms)
        {
            if (swarm.Sense() is { } limit)
            {
                LimitReached = limit;
                return default;
            }
        }

        var sensed = default(Sensed);
        foreach (var swarm in Swarms)
        {
            sensed += swarm.Act();
            swarm.Commit();
        }

        Templates.Commit(Step);
        StepsDone = Step;
        return sensed;
    }

    /// <summary>Sets the clock to the next step, and lets agents see what stands. Calling it again changes nothing.</summary>
    public void BeginStep()
    {
        Step = StepsDone + 1;
        Construction.Commit();
        Pieces.Commit();
        Perception.Update();
        Feeling.Update();
        Light.Commit();
        Footpaths.Update();
        ways?.Update();
    }

    /// <summary>Sets the clock and the count of agents, for a world that is being filled from a saved state.</summary>
    public void Resume(int stepsDone, int created) => (Step, StepsDone, Created) = (stepsDone, stepsDone, created);
}
