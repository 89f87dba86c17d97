using System.Collections.Immutable;

namespace Swarmwright;

/// <summary>
/// A garden: one world, whose types come and change as the gardener's actions are done. The state at a step
/// includes the actions of that step, so doing an action now and replaying it later give the same bits.
/// </summary>
internal sealed class GardenModel : Model
{
    private readonly GardenBreeding breeding;
    private readonly Spheres spheres;
    private readonly IReadOnlyList<RuleCount> firedBeforeCheckpoint;

    /// <param name="from">A state that this scene's actions lead to. Null: the start.</param>
    public GardenModel(Scene scene, int threads, Checkpoint? from = null) : base(new World(scene, threads))
    {
        (Garden, firedBeforeCheckpoint) = (scene.Garden!, from?.RuleCounts ?? []);
        Agents = new GardenAgents(World);
        PlantRegistry = new PlantRegistry(World, Agents);
        PlantBudgets = new PlantBudgets(World, Agents, PlantRegistry);
        breeding = new GardenBreeding(World, Agents, PlantRegistry);
        spheres = new Spheres(World, Agents, PlantRegistry, new Treatments(World, PlantRegistry, PlantBudgets, breeding));
        World.MayBeget = PlantBudgets.MayBeget;
        if (from is not null)
        {
            Restore(from);
        }

        DoDueActions();
    }

    /// <summary>May be replaced by one that begins with the actions done so far.</summary>
    public Garden Garden { get; set; }

    public GardenAgents Agents { get; }

    public PlantRegistry PlantRegistry { get; }

    public PlantBudgets PlantBudgets { get; }

    public IEnumerable<BreederSphere> Spheres => spheres.All.Values;

    public Chore.Evolve Evolution => breeding.Chances;

    public int ActionsDone { get; private set; }

    public override Census Census
    {
        get
        {
            if (Garden.Only is not { } only)
            {
                return base.Census;
            }

            var (counts, built) = (PlantBudgets[only], World.Construction.SoFar);
            var removed = built.Removals.Count(removal => PlantRegistry.NumberOf(built.Elements[removal.Element].Type) == only)
                + built.PieceRemovals.Count(removal => PlantRegistry.NumberOf(built.Nodes[removal.Node].Type) == only);
            return new Census(counts.Alive, counts.Dormant, World.Created, counts.Built - removed, counts.Built);
        }
    }

    /// <summary>Plants of one name are counted together, under that name and the type's: "willow A".</summary>
    public override IReadOnlyList<RuleCount> RuleCounts =>
    [
        .. PlantRegistry.Versions
            .SelectMany(
                plant => Agents.SwarmOf(plant.FirstType).RuleCountsOf(plant.FirstType),
                (plant, count) => count with { Agent = $"{plant.Name} {count.Agent}" })
            .Concat(firedBeforeCheckpoint)
            .GroupBy(count => (count.Agent, count.Rule))
            .Select(same => same.First() with { Fired = same.Sum(count => count.Fired) }),
    ];

    public override IEnumerable<string> Notices =>
        PlantRegistry.Journal.Where(entry => entry.IsNotice)
            .Select(entry => $"at step {Wording.Count(entry.Step)}: {entry.Text}").Concat(
            Garden.Only > PlantRegistry.Plants.Count
                ? [$"garden.only: the garden has only {Wording.Count(PlantRegistry.Plants.Count, "plant")}"]
                : []);

    public override Sensed Step()
    {
        var sensed = Agents.Advance();
        if (LimitReached is null)
        {
            var versions = PlantRegistry.Versions.Count;
            PlantBudgets.Settle();
            spheres.Sweep();
            breeding.Evolve();
            if (PlantRegistry.Versions.Count > versions || Spheres.Any(sphere => sphere.Standing is not null))
            {
                Agents.Wake();
            }

            DoDueActions();
        }

        return sensed;
    }

    /// <summary>
    /// Does the actions of this step that are not done yet. One that is refused leaves a notice in the journal.
    /// </summary>
    /// <returns>The first refusal, if there was one.</returns>
    public string? DoDueActions()
    {
        string? refusal = null;
        PlantBudgets.Count();
        for (; ActionsDone < Garden.Actions.Count && Garden.Actions[ActionsDone].Step <= StepsDone; ActionsDone++)
        {
            foreach (var chore in Garden.Actions[ActionsDone].Do)
            {
                try
                {
                    Do(chore);
                }
                catch (RefusalException refused)
                {
                    PlantRegistry.Tell(refused.Message, isNotice: true);
                    refusal ??= refused.Message;
                }

                PlantBudgets.Count();
            }

            Agents.Wake();
        }

        return refusal;
    }

    public override Structure Snapshot(Scene scene)
    {
        var all = base.Snapshot(scene);
        var only = scene.Garden!.Only;
        var traces = only is null ? null : TracesOf(all.History ?? new(all.Nodes, []), IsShown);
        return new Structure(scene)
        {
            Types = [.. PlantRegistry.Types],
            Seasons = [.. PlantRegistry.Seasons],
            Nodes = traces is null ? all.Nodes : traces.Removals.Count > 0 ? traces.Standing() : traces.Nodes,
            History = traces is null ? all.History : traces.Removals.Count > 0 ? traces : null,
            Elements = only is null ? all.Elements : [.. all.Elements.Where(element => IsShown(element.Type))],
            Removed = only is null ? all.Removed : [.. all.Removed.Where(gone => IsShown(gone.Element.Type))],
            Agents = only is null ? all.Agents : [.. all.Agents.Where(agent => IsShown(agent.Type))],
            Site = all.Site,
        };

        bool IsShown(int type) => only is null || PlantRegistry.NumberOf(type) == only;
    }

    /// <summary>Of the types of the plants that are shown: those of which a rule has fired, and all.</summary>
    public (int Active, int All) CountActiveTypes()
    {
        var shown = PlantRegistry.Versions.Where(plant => Garden.Only is null || plant.Number == Garden.Only).ToList();
        var active = shown.Sum(plant => Agents.SwarmOf(plant.FirstType).RuleCountsOf(plant.FirstType)
            .Where(count => count.Fired > 0).DistinctBy(count => count.Agent).Count());
        return (active, shown.Sum(plant => plant.Genome.Agents.Count));
    }

    public Checkpoint Save() => new(
        StepsDone,
        ActionsDone,
        Agents.Save(),
        World.Created,
        World.Construction.SoFar,
        World.Templates.Save(),
        World.Work.Spent,
        World.Feeling.Last,
        PlantRegistry.Versions,
        PlantRegistry.Journal,
        spheres.All,
        breeding.Chances,
        RuleCounts);

    /// <summary>A branch that grew out of another plant gets the node that it forks from as its root.</summary>
    private static TraceHistory TracesOf(TraceHistory history, Func<int, bool> isShown)
    {
        var all = history.Nodes;
        var (kept, places) = (new List<TraceNode>(), new Dictionary<int, int> { [-1] = -1 });
        foreach (var (index, node) in all.Index().Where(entry => isShown(entry.Item.Type)))
        {
            if (places.TryAdd(node.Parent, kept.Count))
            {
                kept.Add(all[node.Parent] with { Parent = -1, Type = node.Type, Agent = node.Agent, Step = node.Step });
            }

            places[index] = kept.Count;
            kept.Add(node with { Parent = places[node.Parent] });
        }

        var removals = history.Removals.Where(gone => isShown(all[gone.Node].Type));
        return new(kept, [.. removals.Select(gone => (places[gone.Node], gone.Step))]);
    }

    private void Restore(Checkpoint from)
    {
        from.Versions.ForEach(plant => PlantRegistry.Enter(plant));
        World.Resume(from.Step, from.Created);
        Agents.Restore(from.Agents);
        World.Construction.Restore(from.Built);
        World.Templates.Restore(from.Templates);
        (World.Work.Spent, World.Feeling.Last) = (from.Work, from.Felt);
        (ActionsDone, PlantRegistry.Journal, spheres.All, breeding.Chances) =
            (from.ActionsDone, from.Journal, from.Spheres, from.Evolution);
    }

    private void Do(Chore chore)
    {
        switch (chore)
        {
            case Chore.Sow sow:
                var variety = Garden.Varieties.First(known => known.Name == sow.Variety);
                var genome = variety.ToSceneIn(World.Scene);
                var plant = PlantRegistry.Sow(new Plant(sow.Variety, genome, sow.At, sow.Size, default));
                PlantRegistry.Tell($"Planted {plant.Label}.", plant.Number);
                break;
            case Chore.Put put:
                spheres.Put(put);
                break;
            case Chore.Remove remove:
                spheres.Remove(remove.Sphere);
                break;
            case Chore.Treat treat:
                spheres.Treat(treat);
                break;
            case Chore.Evolve evolve:
                breeding.Chances = evolve;
                PlantRegistry.Tell($"Mutation at birth is {OnOrOff(evolve.Mutation)}, "
                    + $"and crossover at meetings is {OnOrOff(evolve.Crossover)}.");
                break;
        }

        static string OnOrOff(double chance) => chance > 0 ? "on" : "off";
    }

    /// <summary>
    /// The whole state between two steps. What was built and the dormant agents are shared with the model, not copied.
    /// </summary>
    public sealed record Checkpoint(
        int Step,
        int ActionsDone,
        GardenAgents.Saved Agents,
        int Created,
        Built Built,
        Templates.Saved Templates,
        long Work,
        Feeling.Reading Felt,
        ImmutableList<Plant> Versions,
        ImmutableList<GardenEvent> Journal,
        ImmutableSortedDictionary<int, BreederSphere> Spheres,
        Chore.Evolve Evolution,
        IReadOnlyList<RuleCount> RuleCounts);
}
