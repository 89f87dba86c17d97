namespace Swarmwright;

/// <summary>Where the scene's people went when they last walked what stands, for agents to look at.</summary>
internal sealed class Footpaths(World world)
{
    /// <summary>In units of the work budget.</summary>
    private const int CostOfPart = 500;

    private Vector3[] points = [];
    private int walkedAfter = -1;

    /// <summary>Null until a rule looks for a path, and so long nobody walks.</summary>
    private PointIndex? index;

    /// <summary>Makes paths visible to agents with up to this sight. Only between steps.</summary>
    public void Index(float sight)
    {
        index = new PointIndex(sight);
        foreach (var (id, point) in points.Index())
        {
            index.Add(id, point);
        }

        index.Tidy();
    }

    public void Look(ref SightQuery query) => index!.Look(ref query);

    /// <summary>Lets the people walk if that is due. Only between steps; calling it again changes nothing.</summary>
    public void Update()
    {
        if (index is null || world.StepsDone % world.Scene.People!.WalkEvery != 0 || world.StepsDone == walkedAfter)
        {
            return;
        }

        var built = world.Construction.SoFar;
        var walks = new Walks(
            new Structure(world.Scene) { Nodes = built.History?.Standing() ?? built.Nodes, Elements = built.Standing() });
        world.Work.Charge(walks.Work + (long)CostOfPart * (built.Nodes.Count + built.Elements.Count));
        (points, walkedAfter) = ([.. walks.Trips.SelectMany(trip => trip.Path).Distinct()], world.StepsDone);
        Index(index.WidestSight);
    }
}
