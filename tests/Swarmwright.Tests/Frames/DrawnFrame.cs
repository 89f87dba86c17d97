namespace Swarmwright.Tests;

/// <summary>A structure in meters that is drawn line by line, with its scene's <c>frame</c> given as YAML.</summary>
internal sealed class DrawnFrame(string frame = "{ material: steel }", string more = "units: m")
{
    private readonly List<TraceNode> nodes = [];
    private readonly List<Element> elements = [];

    public Structure Structure =>
        new(Scene.Parse($"seed: 1\nagents: {{ A: {{}}, B: {{}} }}\nframe: {frame}\n{more}"))
        {
            Nodes = [.. nodes],
            Elements = [.. elements],
        };

    public Frame Frame => Structure.Frame!;

    /// <summary>One trace through points, each given as three numbers.</summary>
    public DrawnFrame Trace(params float[] points) => Trace(points.Chunk(3).Select(xyz => new Vector3(xyz)));

    public DrawnFrame Trace(IEnumerable<Vector3> points, float radius = 0.05f, int type = 0)
    {
        foreach (var (index, point) in points.Index())
        {
            nodes.Add(new TraceNode(index == 0 ? -1 : nodes.Count - 1, point, radius, type, 0, 1));
        }

        return this;
    }

    public DrawnFrame Box(ElementKind kind, Vector3 at, Vector3 size, Quaternion? rotation = null)
    {
        elements.Add(new Element(kind, at, rotation ?? Quaternion.Identity, size, 0, 0, 0, 1));
        return this;
    }
}
