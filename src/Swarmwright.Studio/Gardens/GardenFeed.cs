using System.Collections.Immutable;

namespace Swarmwright.Studio;

/// <summary>
/// What one page has been told of a garden, and the packet that brings it up to date. Nothing is queued for a page: however many
/// steps it has missed, it gets one packet with what has changed since. web/src/garden/GardenState.ts reads it.
/// </summary>
internal sealed class GardenFeed
{
    /// <summary>A large garden arrives in several packets.</summary>
    private const int MostRows = 100_000;

    private const int JournalShown = 200;

    private readonly Dictionary<int, DormantAgent> dormant = [];
    private readonly List<PlantSummary?> plants = [];
    private int nodes, elements, removals, pieceRemovals, versions, journal, dormantSent, dormantEdits = -1;
    private int? rewoundTo;
    private IReadOnlyList<GardenAction>? actions;
    private GardenLabel? label;

    /// <summary>The last packet did not hold all that was built.</summary>
    public bool IsBehind { get; private set; }

    /// <summary>A garden is the same up to the moment that it went back to, so the page keeps what it has from before.</summary>
    public void NoteRewind(GardenModel model)
    {
        var built = model.World.Construction.SoFar;
        (nodes, elements) = (Math.Min(nodes, built.Nodes.Count), Math.Min(elements, built.Elements.Count));
        (removals, versions) = (Math.Min(removals, built.Removals.Count), Math.Min(versions, model.PlantRegistry.Versions.Count));
        (pieceRemovals, journal, dormantEdits) = (Math.Min(pieceRemovals, built.PieceRemovals.Count), 0, -1);
        rewoundTo = Math.Min(rewoundTo ?? int.MaxValue, model.StepsDone);
    }

    public Packet Pack(GardenSession session)
    {
        var (gardener, model) = (session.Gardener, session.Gardener.Model);
        var built = model.World.Construction.SoFar;
        var (newNodes, newElements) = (Next(built.Nodes, nodes), Next(built.Elements, elements));
        IsBehind = nodes + newNodes.Count < built.Nodes.Count || elements + newElements.Count < built.Elements.Count;
        var newRemovals = built.Removals[(IsBehind ? built.Removals.Count : removals)..];
        var newPieceRemovals = built.PieceRemovals[(IsBehind ? built.PieceRemovals.Count : pieceRemovals)..];
        var (active, (asleep, awake)) = (model.Agents.CopyActive(), DormantChanges(model.Agents));
        var packet = new Packet(new GardenUpdate(
            rewoundTo is { } step ? new GardenRewind(step, nodes, elements) : null,
            new TableLengths(newNodes.Count, newElements.Count, newRemovals.Count + newPieceRemovals.Count, Frames: 1),
            new DormantCounts(asleep.Count, awake.Count),
            session.Label == label ? null : session.Label,
            NewTypes(model),
            new PlantChanges(model.PlantRegistry.Plants.Count, ChangedPlants(model)),
            new JournalEntries(IsWhole: journal == 0, NewEntries(model.PlantRegistry.Journal)),
            actions == model.Garden.Actions ? null : model.Garden.Actions.Select(action => action.Step).Distinct(),
            model.Spheres.Select(sphere => new SphereSummary(
                sphere.Number,
                [sphere.At.X, sphere.At.Y, sphere.At.Z],
                sphere.Radius,
                sphere.Standing is { } treat ? Wording.SnakeCase(treat.How.ToString()) : null)),
            StatusOf(session, active.Count)));
        foreach (var node in newNodes)
        {
            packet.Add(node);
        }

        foreach (var element in newElements)
        {
            packet.Add(element);
        }

        foreach (var removal in newRemovals)
        {
            packet.Add(removal.Element, removal.Step);
        }

        foreach (var removal in newPieceRemovals)
        {
            packet.Add(Packet.NumberOfPiece(removal.Node), removal.Step);
        }

        pieceRemovals += newPieceRemovals.Count;
        AddAgents(packet, gardener.Step, active.SoFar, asleep, awake);
        (nodes, elements, removals) = (nodes + newNodes.Count, elements + newElements.Count, removals + newRemovals.Count);
        (rewoundTo, actions, label) = (null, model.Garden.Actions, session.Label);
        return packet;

        static ArraySegment<T> Next<T>(ArraySegment<T> all, int sent) => all.Slice(sent, Math.Min(all.Count - sent, MostRows));
    }

    /// <summary>
    /// A frame of the active agents, then their links, then the dormant ones that are new or changed, then the ids of those gone.
    /// </summary>
    private static void AddAgents(
        Packet packet, int step, ArraySegment<AgentRecord> active, List<DormantAgent> asleep, List<int> awake)
    {
        new AgentFrame(step, [.. active.Select(resident => resident.State)]).AddTo(packet);
        foreach (ref var resident in active.AsSpan())
        {
            packet.Add(resident.Agent.LinkedTo);
        }

        foreach (var agent in asleep)
        {
            packet.Add(agent.Id, agent.Type, agent.LinkedTo);
            packet.Add(agent.Position);
        }

        packet.Add([.. awake]);
    }

    private GardenStatus StatusOf(GardenSession session, int active)
    {
        var (gardener, model) = (session.Gardener, session.Gardener.Model);
        return new GardenStatus(
            gardener.Step, gardener.Reached, session.IsPlaying, session.Speed, session.Edits, session.IsRegrowing || IsBehind,
            gardener.IsAtRest, session.Stopped, gardener.CanUndo, gardener.CanRedo, IsBehind ? null : session.Hash, active,
            model.Census.Dormant, model.Census.Elements, model.Evolution.Mutation, model.Evolution.Crossover,
            [.. gardener.SpheresAhead]);
    }

    private AddedTypes? NewTypes(GardenModel model)
    {
        var registry = model.PlantRegistry;
        if (versions == registry.Versions.Count && rewoundTo is null)
        {
            return null;
        }

        var from = versions < registry.Versions.Count ? registry.Versions[versions].FirstType : registry.Types.Count;
        var looks = new Structure(model.World.Scene) { Types = registry.Types, Seasons = registry.Seasons };
        versions = registry.Versions.Count;
        return new AddedTypes(
            from,
            OpeningPacket.TypesOf(looks, from),
            Enumerable.Range(from, registry.Types.Count - from).Select(registry.NumberOf));
    }

    private List<PlantSummary> ChangedPlants(GardenModel model)
    {
        var changed = new List<PlantSummary>();
        var count = model.PlantRegistry.Plants.Count;
        plants.RemoveRange(Math.Min(count, plants.Count), Math.Max(plants.Count - count, 0));
        foreach (var plant in model.PlantRegistry.Plants)
        {
            var (active, asleep, parts) = model.PlantBudgets[plant.Number];
            var row = new PlantSummary(
                plant.Number, plant.Name, plant.Origin, plant.FirstType, plant.At.X, plant.At.Z, active, asleep, parts);
            if (plant.Number > plants.Count)
            {
                plants.Add(null);
            }

            if (!row.Equals(plants[plant.Number - 1]))
            {
                changed.Add(plants[plant.Number - 1] = row);
            }
        }

        return changed;
    }

    private ImmutableList<GardenEvent> NewEntries(ImmutableList<GardenEvent> all)
    {
        var from = Math.Max(journal, all.Count - JournalShown);
        journal = all.Count;
        return all.GetRange(from, all.Count - from).ConvertAll(entry => entry with { Text = PageWording.Of(entry.Text) });
    }

    /// <summary>Steps only add to the dormant. After an edit, all are compared with what the page has.</summary>
    private (List<DormantAgent> Asleep, List<int> Awake) DormantChanges(GardenAgents agents)
    {
        var all = agents.Dormant;
        var (asleep, isEdited) = (new List<DormantAgent>(), dormantEdits != agents.DormantEdits);
        var awake = isEdited ? dormant.Keys.ToHashSet() : [];
        foreach (ref var resident in all.AsSpan(isEdited ? 0 : dormantSent))
        {
            var agent = new DormantAgent(resident.Agent.Id, resident.Agent.Type, resident.Agent.LinkedTo, resident.Position);
            if (!awake.Remove(agent.Id) || dormant[agent.Id] != agent)
            {
                asleep.Add(dormant[agent.Id] = agent);
            }
        }

        foreach (var id in awake)
        {
            dormant.Remove(id);
        }

        (dormantSent, dormantEdits) = (all.Count, agents.DormantEdits);
        return (asleep, [.. awake]);
    }

    private readonly record struct DormantAgent(int Id, int Type, int LinkedTo, Vector3 Position);
}
