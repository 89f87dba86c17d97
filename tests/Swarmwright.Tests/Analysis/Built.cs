namespace Swarmwright.Tests;

/// <summary>Structures whose measures can be worked out by hand.</summary>
internal static class Built
{
    private static readonly Scene Scene = new() { Agents = [new()] };

    public static Element Box(Vector3 at, Vector3 size, ElementKind kind = ElementKind.Body) =>
        new(kind, at, Quaternion.Identity, size, 0, 0, 0, 1);

    public static Structure Of(params Element[] elements) => new(Scene) { Elements = elements };

    public static Structure Trace(params (int Parent, Vector3 At, float Radius)[] nodes) =>
        new(Scene) { Nodes = [.. nodes.Select(node => new TraceNode(node.Parent, node.At, node.Radius, 0, 0, 1))] };

    public static Coverage Cover(params Element[] elements) => new(Of(elements), TargetGrid.Cube);
}
