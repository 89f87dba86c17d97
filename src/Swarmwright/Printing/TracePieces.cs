namespace Swarmwright;

/// <summary>Turns traces into pieces: round cones, or mitered prisms where the maker's traces have sharp edges.</summary>
internal sealed class TracePieces
{
    private const int MostSharpEdges = 6;
    private const float PrismStiffness = 3;

    /// <summary>Past a bend of 60° or a taper of 1 in 2 a miter becomes a spike, and a ball makes the joint instead.</summary>
    private const float SharpestMiterCosine = 0.5f, SteepestMiteredTaper = 0.5f;

    private readonly Structure structure;
    private readonly IReadOnlyList<TraceNode> nodes;

    /// <summary>For the piece that ends at each node: its direction, and the direction of its first edge from its axis.</summary>
    private readonly (Vector3 Along, Vector3 Aside)[] frames;

    /// <summary>For each node, the child whose prism continues its own in a miter, or 0.</summary>
    private readonly int[] miteredChild;
    private readonly int[] children;

    public TracePieces(Structure structure)
    {
        (this.structure, nodes) = (structure, structure.Nodes);
        (frames, miteredChild, children) = (new (Vector3, Vector3)[nodes.Count], new int[nodes.Count], new int[nodes.Count]);
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i].Parent is var parent and >= 0)
            {
                children[parent]++;
                var along = (nodes[i].Position - nodes[parent].Position).Or(Vector3.Zero);
                frames[i] = along == Vector3.Zero ? frames[parent] : (Placement.Upright(along), FirstEdge(frames[parent], along));
                if (miteredChild[parent] == 0 && CanMiter(parent) && CanMiter(i) && Edges(i) == Edges(parent)
                    && Portable.Dot(frames[i].Along, frames[parent].Along) > SharpestMiterCosine)
                {
                    miteredChild[parent] = i;
                }
            }
        }
    }

    public void AddTo(List<PrintPiece> pieces, Placement placement, PrintPalette palette)
    {
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            if (node.Parent < 0 && children[i] > 0)
            {
                continue;
            }

            var parent = node.Parent < 0 ? node : nodes[node.Parent];
            var (from, to) = (placement.Point(parent.Position), placement.Point(node.Position));
            var color = palette.IndexOf(node.Type, node.Step);

            // A prism's radius reaches its edges, but its thickness is measured between its faces.
            var inner = Edges(i) > MostSharpEdges ? 1 : InnerShare(Edges(i));
            var (fromRadius, toRadius) = (placement.Radius(parent.Radius * inner), placement.Radius(node.Radius * inner));
            if (Edges(i) > MostSharpEdges || Portable.Length(to - from) < placement.MinThickness / 100)
            {
                pieces.Add(new RoundCone(from, fromRadius, to, toRadius) { Color = color });
                continue;
            }

            // Alone, a short prism would be a wafer.
            var alone = parent.Parent < 0 && children[i] == 0;
            var stretch = frames[i].Along * (alone ? Math.Max(0, placement.MinThickness - Portable.Length(to - from)) / 2 : 0);
            pieces.Add(Prism(i, from - stretch, fromRadius, to + stretch, toRadius, color));
            if (miteredChild[node.Parent] != i && (parent.Parent >= 0 || children[node.Parent] > 1))
            {
                pieces.Add(new RoundCone(from, fromRadius, from, fromRadius) { Color = color });
            }
        }
    }

    /// <summary>Turns the section by the least rotation that follows the bend, so that the trace does not twist.</summary>
    private static Vector3 FirstEdge((Vector3 Along, Vector3 Aside) before, Vector3 heading)
    {
        var (along, fresh) = (Placement.Upright(heading), Placement.Upright(heading.Perpendicular()));
        var mirror = (before.Along + along).Or(along);
        var aside = (before.Aside - mirror * (2 * Portable.Dot(before.Aside, mirror))).Across(along);
        return Portable.Length(aside) > 0.5f ? Portable.Unit(aside) : fresh;
    }

    private static float InnerShare(int edges) => (float)Portable.Cos(Math.PI / edges);

    private int Edges(int node) => structure.Types[nodes[node].Type].Edges;

    private bool CanMiter(int node) =>
        nodes[node].Parent is var parent and >= 0 && Math.Abs(nodes[node].Radius - nodes[parent].Radius)
            < SteepestMiteredTaper * Portable.Length(nodes[node].Position - nodes[parent].Position);

    private Polyhedron Prism(int node, Vector3 from, float fromRadius, Vector3 to, float toRadius, byte color)
    {
        var (edges, parent, (along, aside)) = (Edges(node), nodes[node].Parent, frames[node]);
        var (across, length) = (Portable.Cross(along, aside), Portable.Length(to - from));
        var faces = new Plane[edges + 2];
        var back = -(miteredChild[parent] == node ? Portable.Unit(along + frames[parent].Along) : along);
        var front = miteredChild[node] != 0 ? Portable.Unit(along + frames[miteredChild[node]].Along) : along;
        (faces[edges], faces[edges + 1]) = (new Plane(back, 0), new Plane(front, -Portable.Dot(front, along) * length));
        var bounds = Bounds.Empty;
        for (var side = 0; side < edges; side++)
        {
            var outward = Radial(side + 0.5f);
            var normal = Portable.Unit(outward * length + along * (fromRadius - toRadius));
            faces[side] = new Plane(normal, -Portable.Dot(normal, outward) * fromRadius);
            var spoke = Radial(side) / InnerShare(edges);
            var (corner, edge) = (spoke * fromRadius, along * length + spoke * (toRadius - fromRadius));
            foreach (var cap in faces.AsSpan(edges))
            {
                var past = (Portable.Dot(cap.Normal, corner) + cap.D) / Portable.Dot(cap.Normal, edge);
                bounds = bounds.Include(from + corner - edge * past);
            }
        }

        var girth = edges * Portable.Sin(Math.PI / edges) / InnerShare(edges) * (fromRadius + toRadius);
        var area = girth * (length + (fromRadius + toRadius) / 2);
        return new Polyhedron(from, faces, bounds, area, 2 * Math.Min(fromRadius, toRadius), PrismStiffness) { Color = color };

        Vector3 Radial(float side) =>
            aside * (float)Portable.Cos(side * Math.Tau / edges) + across * (float)Portable.Sin(side * Math.Tau / edges);
    }
}
