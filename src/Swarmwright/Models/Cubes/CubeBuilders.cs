using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>
/// The model of "Evolving Swarms that Build 3D Structures": agents fly, and act when they come to touch a cube.
/// </summary>
internal sealed class CubeBuilders : Model
{
    private readonly Scene scene;
    private readonly KeyedRandom random;
    private readonly BuilderFlock flock;
    private readonly CubeStructure structure;

    /// <summary>The cube that each agent touched in the last step, or -1.</summary>
    private readonly int[] touching;
    private long work;
    private int step;

    public CubeBuilders(Scene scene)
    {
        (this.scene, random, structure) = (scene, new KeyedRandom(scene.Seed!.Value), new CubeStructure(scene));
        flock = BuilderFlock.Of(scene, Sow());
        touching = [.. Enumerable.Repeat(-1, flock.Agents.Count)];
    }

    public override int StepsDone => step;

    public override Limit? LimitReached => structure.IsFull ? Limit.Elements : work > scene.Limits.Work ? Limit.Work : null;

    public override Census Census => new(
        Alive: touching.Length, Dormant: 0, Created: touching.Length,
        Construction.ElementsBuilt - Construction.ElementsRemoved, Construction.ElementsBuilt);

    /// <summary>The rules belong to the whole swarm, and are listed under its first type.</summary>
    public override IReadOnlyList<RuleCount> RuleCounts =>
        [.. scene.Cubes!.Rules.Zip(structure.Fired, (rule, fired) =>
            new RuleCount(scene.Agents[0].Name, rule.ToString(), fired))];

    private Construction Construction => structure.Construction;

    public override Sensed Step()
    {
        step++;
        var focus = structure.Leader >= 0 ? flock.Agents.Position[structure.Leader] : structure.Focus;
        flock.Fly(focus, random.Stream(step, Purpose.Wander));
        work += Math.Max(0, flock.InRange - (long)Flock.FreeNeighbors * touching.Length);
        Touch();
        return new Sensed(touching.Length, flock.Seen);
    }

    public override Structure Snapshot(Scene scene) => new(scene)
    {
        Elements = Construction.Standing(),
        Removed = Construction.Removed(),
        Agents =
        [
            .. flock.Agents.Type.Take(touching.Length)
                .Select((type, id) => new AgentState(id, type, flock.Agents.Position[id], flock.Agents.Velocity[id], energy: 1)),
        ],
        Site = [.. scene.Site.Where(shape => shape.Ground is null).Select(shape => (shape, Shape.Of(shape).Mesh!))],
    };

    /// <summary>Agents fly through cubes. Each acts once as it meets one, oldest agent first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Touch()
    {
        var agents = flock.Agents;
        for (var id = 0; id < touching.Length; id++)
        {
            var cube = structure.Grid.CubeTouching(agents.Position[id]);
            if (cube != touching[id] && cube >= 0)
            {
                structure.Apply(cube, new CubeStructure.Touch(agents.Type[id], id, step));
            }

            touching[id] = cube;
        }
    }

    /// <summary>Whoever is scattered past a wall starts on it.</summary>
    private AgentArrays Sow()
    {
        var (agents, types) = (new AgentArrays(), scene.IndexTypes());
        foreach (var group in scene.FirstAgents)
        {
            for (var i = 0; i < group.Count; i++)
            {
                var (id, type) = (agents.Count, types[group.Agent]);
                var place = scene.Cubes!.Bounds.Clamp(Sowing.PlaceOf(id, group, random));
                agents.Add(id, type, id, place, Sowing.VelocityOf(id, group, scene.Agents[type], random));
            }
        }

        return agents;
    }
}
