namespace Swarmwright;

/// <summary>Answers what an agent sees of the traces, the elements, the templates and the site.</summary>
internal sealed class Perception(World world)
{
    /// <summary>One thing examined on its own takes about as long as this many neighbors in the flight kernel.</summary>
    private const int ScalarCost = 30;

    /// <summary>For each kind of element and each name of template that a rule looks for: the widest sight that does.</summary>
    private readonly OrderedDictionary<Percept, float> sights = [];
    private bool isStale;

    /// <summary>Notes that a type looks for something, which is then indexed before the next step.</summary>
    public void Prepare(Percept percept, int type)
    {
        if (percept.Kind == PerceptKind.Element)
        {
            Array.ForEach([PerceptKind.Rod, PerceptKind.Body, PerceptKind.Layer], kind => Prepare(new Percept(kind), type));
        }
        else if (percept.IsElement || percept.Kind is PerceptKind.Template or PerceptKind.Path)
        {
            // Every mutant in a garden sees a little farther or less far, and must not have all that stands indexed again.
            var sight = (float)world.Types[type].Sight;
            sight = world.Scene.Garden is null || sight == 0 ? sight : MathF.ScaleB(1, MathF.ILogB(sight) + 1);
            (sights[percept], isStale) = (Math.Max(sights.GetValueOrDefault(percept), sight), true);
        }
    }

    public void Update()
    {
        foreach (var (percept, sight) in isStale ? sights : Enumerable.Empty<KeyValuePair<Percept, float>>())
        {
            if (percept.IsElement)
            {
                world.Construction.Index((ElementKind)(percept.Kind - PerceptKind.Rod), sight);
            }
            else if (percept.Kind == PerceptKind.Path)
            {
                world.Footpaths.Index(sight);
            }
            else
            {
                world.Templates.Index(percept.Name, sight);
            }
        }

        isStale = false;
    }

    /// <summary>After this, and until the step ends, it is safe to look from many threads.</summary>
    public void Freeze()
    {
        foreach (var index in world.Construction.Indices.Concat(world.Templates.Indices).Concat(world.Pieces.Indices))
        {
            index.Tidy();
        }
    }

    /// <param name="enough">A count at which to stop, or <see cref="SightQuery.ForNearest"/>.</param>
    public SightQuery Look(in View view, Percept percept, int enough)
    {
        var query = new SightQuery(view, enough);
        switch (percept.Kind)
        {
            case PerceptKind.Template:
                world.Templates.Look(percept, ref query);
                break;
            case PerceptKind.Path:
                world.Footpaths.Look(ref query);
                break;
            case PerceptKind.Site:
                world.Site.Look(percept.Name, ref query);
                break;
            default:
                world.Construction.Look(percept, ref query);
                break;
        }

        Charge(query.Examined);
        return query;
    }

    /// <summary>
    /// Looks at pieces of trace and at rods, each by its nearest point. An agent looks past its recent trace,
    /// unless it asks for strain or thickness.
    /// </summary>
    /// <inheritdoc cref="Look"/>
    public SightQuery LookAtPieces(RuledSwarm swarm, in Agent agent, PieceFilter filter, int enough)
    {
        var query = new SightQuery(swarm.ViewOf(agent), enough);
        var (eye, sight) = (query.View.Position, query.View.Sight);
        var own = new RecentTrace(
            world.Construction, agent, eye, sight, swarm.Actions.BuildsTrace(agent.Type),
            stackalloc Vector3[RecentTrace.MostPoints]);
        var near = world.Pieces.Near(eye, sight, out var examined);
        foreach (var id in near)
        {
            if (!query.HasEnough && filter.Admits(id) && PieceAxis.Of(world.Construction, id) is var piece
                && (filter.What.IsQualified || !own.Has(piece)))
            {
                query.Consider(id, piece.NearestTo(eye));
            }
        }

        Charge(examined);
        return query;
    }

    /// <summary>Charges the work budget for things that one agent has examined one by one.</summary>
    public void Charge(long examined)
    {
        if (examined > Flock.FreeNeighbors)
        {
            world.Work.Charge((examined - Flock.FreeNeighbors) * ScalarCost);
        }
    }
}
