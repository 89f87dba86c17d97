using System.ComponentModel.DataAnnotations;

namespace Swarmwright.Studio;

/// <summary>The graphs of one step.</summary>
/// <param name="Graphs">The predicate graph and the performance graph, or the neighbor graph alone.</param>
internal sealed record GraphFrame(
    int Step, IEnumerable<FrameType> Types, IEnumerable<string> ValueNames, IEnumerable<FrameNode> Nodes,
    IEnumerable<FrameGraph> Graphs)
{
    public static GraphFrame Of(GraphSnapshot graphs)
    {
        var (structure, ring) = (graphs.Structure, new RingLayout(graphs));
        var rows = graphs.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        return new GraphFrame(
            structure.Scene.Steps,
            structure.Types.Select(DescribeType),
            graphs.ValueNames,
            graphs.Nodes.Select(DescribeNode),
            SelectedGraph.AllOf(graphs).Select(DescribeGraph));

        FrameType DescribeType(AgentType type, int index)
        {
            var genotype = structure.Scene.Graph?.GenotypeOf(type);
            var stands = genotype?.StandsAs is not null;
            return new FrameType(
                type.Name,
                structure.ColorOf(index, 0).Mix(structure.ColorOf(index, int.MaxValue), stands ? 0.4f : 0).ToString(),
                stands,
                genotype?.Rules.Select(rule => rule.ToString()) ?? [],
                genotype?.Data.Select(datum => datum.Name) ?? []);
        }

        FrameNode DescribeNode(GraphNode node) => new(
            node.Id, node.Type, node.Parent, node.IsNew, node.Values,
            [node.Position.X, node.Position.Y, node.Position.Z],
            [node.Velocity.X, node.Velocity.Y, node.Velocity.Z],
            [ring[node.Id].X, -ring[node.Id].Y, 0]);

        FrameGraph DescribeGraph(SelectedGraph graph)
        {
            var relations = graph.Relations.Index().ToDictionary(relation => relation.Item, relation => relation.Index);
            return new FrameGraph(
                graph.Title,
                graph.Relations,
                graph.Edges.Select(edge => new[] { rows[edge.Source], rows[edge.Target], relations[edge.Relation], edge.Rule }));
        }
    }
}

internal sealed record FrameType(string Name, string Color, bool Stands, IEnumerable<string> Rules, IEnumerable<string> Data);

/// <param name="IsNew">Only the performance graph has it.</param>
internal sealed record FrameNode(
    int Id, int Type, int Parent, bool IsNew, IReadOnlyList<double> Values,
    [property: Length(3, 3)] float[] Position,
    [property: Length(3, 3)] float[] Velocity,
    [property: Length(3, 3)] float[] Ring);

/// <param name="Edges">Each is the rows of its two nodes, its relation and its rule, which is -1 for a predicate.</param>
internal sealed record FrameGraph(string Title, IEnumerable<string> Relations, IEnumerable<int[]> Edges);
