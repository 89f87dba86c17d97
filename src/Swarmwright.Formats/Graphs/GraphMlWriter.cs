using System.Text;
using System.Xml;

namespace Swarmwright.Formats;

/// <summary>GraphML, for Gephi, Cytoscape, yEd, NetworkX and igraph.</summary>
internal static class GraphMlWriter
{
    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    public static void Write(SelectedGraph graph, Stream file)
    {
        (string Owner, string Name, string Type)[] keys =
        [
            ("graph", "format", "int"), ("graph", "seed", "long"), ("graph", "step", "int"),
            ("node", "type", "string"), ("node", "color", "string"), ("node", "parent", "int"), ("node", "new", "boolean"),
            .. graph.NumberNames.Select(name => ("node", name, "double")),
            ("edge", "relation", "string"), ("edge", "rule", "int"), ("edge", "order", "int"),
        ];
        var ids = keys.Index().ToDictionary(key => key.Item.Name, key => $"d{Wording.Number(key.Index)}");
        using var xml = XmlWriter.Create(
            file, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        Open("graphml");
        foreach (var (owner, name, type) in keys)
        {
            Open("key", ("id", ids[name]), ("for", owner), ("attr.name", name), ("attr.type", type));
            xml.WriteEndElement();
        }

        Open("graph", ("id", graph.Name), ("edgedefault", "directed"));
        Data(("format", Wording.Number(SelectedGraph.Format)), ("seed", Wording.Number(graph.Scene.Seed!.Value)),
            ("step", Wording.Number(graph.Scene.Steps)));
        foreach (var node in graph.Nodes)
        {
            Open("node", ("id", Wording.Number(node.Id)));
            Data(("type", graph.NameOf(node)), ("color", graph.ColorOf(node).ToString()),
                ("parent", Wording.Number(node.Parent)));
            Data([("new", XmlConvert.ToString(node.IsNew)), .. graph.NumbersOf(node)]);
            xml.WriteEndElement();
        }

        foreach (var (order, edge) in graph.Edges.Index())
        {
            Open("edge", ("source", Wording.Number(edge.Source)), ("target", Wording.Number(edge.Target)));
            Data(("relation", edge.Relation));
            Data(edge.Rule < 0 ? [] : [("rule", Wording.Number(edge.Rule)), ("order", Wording.Number(order))]);
            xml.WriteEndElement();
        }

        xml.WriteEndDocument();

        void Open(string element, params ReadOnlySpan<(string Name, string Text)> attributes)
        {
            xml.WriteStartElement(element, Namespace);
            foreach (var (name, text) in attributes)
            {
                xml.WriteAttributeString(name, XmlText.Of(text));
            }
        }

        void Data(params ReadOnlySpan<(string Name, string Text)> entries)
        {
            foreach (var (name, text) in entries)
            {
                Open("data", ("key", ids[name]));
                xml.WriteString(XmlText.Of(text));
                xml.WriteEndElement();
            }
        }
    }
}
