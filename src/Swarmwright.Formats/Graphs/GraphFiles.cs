using Swarmwright.Formats;

namespace Swarmwright;

public enum GraphKind
{
    Predicate,
    Performance,
}

/// <summary>Saves the graphs of a swarm as data and as drawings.</summary>
public static class GraphFiles
{
    private static readonly (string[] Extensions, Action<GraphSnapshot, GraphKind, Stream> Write)[] Formats =
    [
        ([".dot", ".gv"], (graphs, kind, file) => DotWriter.Write(new SelectedGraph(graphs, kind), file)),
        ([".graphml"], (graphs, kind, file) => GraphMlWriter.Write(new SelectedGraph(graphs, kind), file)),
        ([".json"], (graphs, kind, file) => GraphJsonWriter.Write(new SelectedGraph(graphs, kind), file)),
        ([".png"], (graphs, _, file) => GraphSheet.WritePng(graphs, file)),
        ([".svg"], (graphs, _, file) => GraphSheet.WriteSvg(graphs, file)),
    ];

    /// <summary>
    /// Writes one graph as <c>.dot</c>, <c>.graphml</c> or <c>.json</c>, or draws both beside the space as <c>.png</c> or
    /// <c>.svg</c>. The file is written whole or not at all.
    /// </summary>
    /// <exception cref="InputException">The extension is unknown, the folder is missing, or there is no such graph.</exception>
    /// <exception cref="IOException">Writing failed, as on a full disk.</exception>
    public static void Save(this GraphSnapshot graphs, string path, GraphKind kind = GraphKind.Predicate)
    {
        CheckHas(graphs.Structure.Scene, kind, path);
        var write = WriterOf(path);
        LibraryOf(path)?.Require(path);
        OutputFile.Write(path, file => write(graphs, kind, file));
    }

    /// <summary>Throws what saving would throw about the path, so that a long run is not wasted.</summary>
    internal static void CheckCanSave(string path)
    {
        WriterOf(path);
        OutputFile.Check(path);
    }

    internal static NativeDependency? LibraryOf(string path) =>
        PlotStyle.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) ? NativeDependency.Skia : null;

    internal static void CheckHas(Scene scene, GraphKind kind, string place)
    {
        if (kind == GraphKind.Performance && scene.Graph is null)
        {
            throw new InputException(
                place, "only a scene with the key 'graph' has a performance graph; this one has its neighbor graph");
        }
    }

    private static Action<GraphSnapshot, GraphKind, Stream> WriterOf(string path) =>
        Array.Find(Formats, format => format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)).Write
        ?? throw new InputException(
            path, $"a graph is written as {Wording.Either(Formats.Select(format => format.Extensions[0]))}");
}
