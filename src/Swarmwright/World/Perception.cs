namespace Swarmwright;

/// <summary>Answers what an agent sees, from where it was when the step began.</summary>
internal sealed class Perception(Flock flock, Construction construction, Templates templates, Site site)
{
    /// <summary>One thing examined on its own takes about as long as this many neighbors in the flight kernel.</summary>
    private const int ScalarCost = 30;

    /// <summary>An index wide enough for every type that looks for such things; null if none does.</summary>
    public static PointIndex? IndexFor(Scene scene, Func<Percept, bool> isSought) =>
        scene.Agents.Where(type => type.Rules.Any(rule => rule.Percepts.Any(isSought)))
            .Max(type => (float?)type.Sight) is { } sight
            ? new PointIndex(sight)
            : null;

    /// <param name="type">For agents, the index of the type that the percept names, or -1.</param>
    public bool SeesAtLeast(int slot, Percept percept, int type, int count) => percept.Kind == PerceptKind.Agent
        ? flock.SeenOfGroup[type < 0 ? 0 : flock.Traits.GroupOf[type]][slot] >= count
        : Look(slot, percept, count).HasEnough;

    /// <inheritdoc cref="SeesAtLeast"/>
    /// <returns>The id of the agent, element, template or shape; -1 if none is seen.</returns>
    public int FindNearest(int slot, Percept percept, int type, out Vector3 position)
    {
        if (percept.Kind != PerceptKind.Agent)
        {
            var query = Look(slot, percept, SightQuery.ForNearest);
            position = query.NearestPosition;
            return query.Nearest;
        }

        var examined = 0L;
        var nearest = flock.SeenOfGroup[0][slot] > 0 ? flock.FindNearest(slot, type, ref examined) : -1;
        Charge(examined);
        position = nearest < 0 ? default : flock.Frozen.Position[nearest];
        return nearest < 0 ? -1 : flock.Frozen.Id[nearest];
    }

    private SightQuery Look(int slot, Percept percept, int enough)
    {
        var query = new SightQuery(flock.ViewOf(slot), enough);
        switch (percept.Kind)
        {
            case PerceptKind.Template:
                templates.Look(percept, ref query);
                break;
            case PerceptKind.Site:
                site.Look(percept.Name, ref query);
                break;
            default:
                construction.Look(percept, ref query);
                break;
        }

        Charge(query.Examined);
        return query;
    }

    private void Charge(long examined)
    {
        if (examined > Flock.FreeNeighbors)
        {
            flock.Charge((examined - Flock.FreeNeighbors) * ScalarCost);
        }
    }
}
