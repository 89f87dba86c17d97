namespace Swarmwright;

/// <summary>The site's shapes as <c>follow</c>, <c>span</c> and <c>lay</c> sense them, and where followers set out.</summary>
internal sealed class Outlines(World world)
{
    private readonly Dictionary<string, OutlineStack> byName = [];
    private readonly Dictionary<int, Vector3> departures = [];
    private int departuresOfStep;

    /// <exception cref="InputException">It is only the ground.</exception>
    public OutlineStack Named(string name) => byName.TryGetValue(name, out var known) ? known
        : world.Site.MeshesNamed(name) is [_, ..] meshes ? byName[name] = new OutlineStack(meshes, world.Perception)
        : throw new InputException("site", $"{Wording.Quote(name)} is the ground, which has no outline to follow or to fill");

    /// <summary>Only the first of a step counts.</summary>
    public void NoteDeparture(in Agent agent, Vector3 place)
    {
        if (departuresOfStep != world.Step)
        {
            departures.Clear();
            departuresOfStep = world.Step;
        }

        departures.TryAdd(agent.Id, place);
    }

    public Vector3? DepartureOf(in Agent agent) =>
        departuresOfStep == world.Step && departures.TryGetValue(agent.Id, out var place) ? place : null;
}

/// <summary>The shapes of one name, cut at any height.</summary>
internal sealed class OutlineStack(TriangleMesh[] meshes, Perception perception)
{
    private const int MostKept = 256;

    private readonly Dictionary<float, Outline?> outlines = [];
    private readonly float bottom = meshes.Min(mesh => mesh.Bounds.Min.Y), top = meshes.Max(mesh => mesh.Bounds.Max.Y);

    /// <summary>The foot and the roof count as inside, whatever the rounding of the way there.</summary>
    public Outline? At(float height)
    {
        var slack = (top - bottom) / 2000;
        if (!(height >= bottom - slack && height <= top + slack))
        {
            return null;
        }

        if (!outlines.TryGetValue(height, out var outline))
        {
            if (outlines.Count == MostKept)
            {
                outlines.Clear();
            }

            outlines[height] = outline = Outline.Of(meshes, Math.Clamp(height, bottom + slack, top - slack));
            perception.Charge(meshes.Sum(mesh => (long)mesh.TriangleCount));
        }

        return outline;
    }

    public bool Contains(Vector3 point) => At(point.Y)?.Covers(point) == true;
}
