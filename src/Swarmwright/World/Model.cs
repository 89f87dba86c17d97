namespace Swarmwright;

/// <summary>
/// A world as <see cref="Simulation"/> sees it, which is the only door to it, so that the commands, exports, measures, evolution
/// and the studio work for every model. It is a function of its scene: it reads no clock and no thread count.
/// </summary>
internal class Model(World world)
{
    public World World { get; } = world;

    public int StepsDone => World.StepsDone;

    /// <summary>Once set, the model is not stepped again.</summary>
    public Limit? LimitReached => World.LimitReached;

    public virtual Census Census
    {
        get
        {
            var (dormant, built) = (0, World.Construction.TracePieces + World.Construction.ElementsBuilt);
            foreach (var swarm in World.Swarms)
            {
                dormant += swarm.DormantCount;
            }

            var removed = World.Construction.ElementsRemoved + World.Construction.PiecesRemoved;
            return new Census(World.AliveCount, dormant, World.Created, built - removed, built);
        }
    }

    public virtual IReadOnlyList<RuleCount> RuleCounts => [.. World.Swarms[0].RuleCountsOf(firstType: 0)];

    /// <summary>What a user should know about the run so far, a line each.</summary>
    public virtual IEnumerable<string> Notices => [];

    /// <summary>Does one step, unless a limit forbids it.</summary>
    public virtual Sensed Step() => World.Advance();

    /// <summary>What stands now, in a form that later steps do not change.</summary>
    /// <param name="scene">For <see cref="Structure.Scene"/>.</param>
    public virtual Structure Snapshot(Scene scene) => new(scene)
    {
        Nodes = World.Construction.SoFar.History?.Standing() ?? World.Construction.Nodes.SoFar,
        History = World.Construction.SoFar.History,
        Elements = World.Construction.SoFar.Standing(),
        Removed = World.Construction.SoFar.Removed(),
        Agents = World.Swarms is [var only]
            ? only.Snapshot()
            : [.. World.Swarms.SelectMany(swarm => swarm.Snapshot()).OrderBy(agent => agent.Id)],
        Site = World.Site.Meshes(),
    };
}

/// <param name="Alive">Dormant agents included.</param>
/// <param name="Elements">Pieces of trace and standing elements.</param>
/// <param name="EverBuilt">The same with those since removed.</param>
internal readonly record struct Census(int Alive, int Dormant, int Created, int Elements, int EverBuilt);
