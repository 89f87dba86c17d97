namespace Swarmwright;

/// <summary>
/// One way of growing a scene. <see cref="Simulation"/> is the only door to it, so that the commands, exports, measures,
/// evolution and the studio work for every model. A model is a function of its scene: it reads no clock and no thread count.
/// </summary>
internal abstract class Model
{
    public abstract int StepsDone { get; }

    /// <summary>Once set, the model is not stepped again.</summary>
    public abstract Limit? LimitReached { get; }

    public abstract Census Census { get; }

    public abstract IReadOnlyList<RuleCount> RuleCounts { get; }

    /// <summary>What a user should know about the run so far, a line each.</summary>
    public virtual IEnumerable<string> Notices => [];

    /// <summary>Does one step, unless a limit forbids it.</summary>
    public abstract Sensed Step();

    /// <summary>What stands now, in a form that later steps do not change.</summary>
    /// <param name="scene">For <see cref="Structure.Scene"/>.</param>
    public abstract Structure Snapshot(Scene scene);
}

/// <param name="Alive">Dormant agents included.</param>
/// <param name="Elements">Pieces of trace and standing elements.</param>
/// <param name="EverBuilt">The same with those since removed.</param>
internal readonly record struct Census(int Alive, int Dormant, int Created, int Elements, int EverBuilt);

/// <summary>How many agents sensed in a step, and how many neighbors they saw in all.</summary>
internal readonly record struct Sensed(int Agents, long Neighbors);
