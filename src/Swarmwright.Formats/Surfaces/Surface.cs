using System.Runtime.InteropServices;

namespace Swarmwright.Formats;

internal enum SurfaceKind
{
    Traces,

    /// <summary>Boxes of eight vertices each. The bits of a vertex's number are its sides along the box's x, y and z.</summary>
    Elements,
    Agents,
    Site,

    /// <summary>A site shape that agents are inside of or fly through. It must not hide them.</summary>
    TranslucentSite,
    Ground,

    /// <summary>Boxes as in <see cref="Elements"/>, which are translucent so that they do not hide what is painted.</summary>
    Ghosts,
}

internal static class SurfaceKinds
{
    public static bool IsTranslucent(this SurfaceKind kind) => kind is SurfaceKind.TranslucentSite or SurfaceKind.Ghosts;
}

/// <summary>A batch of colored triangles, ready to be drawn or written. All belong to one agent type or site shape.</summary>
internal sealed class Surface(SurfaceKind kind, string name)
{
    /// <summary>Indices fit into 16 bits, and leave out the value that graphics cards reserve.</summary>
    public const int MaxVertices = ushort.MaxValue;

    public SurfaceKind Kind => kind;

    /// <summary>Of the agent type or site shape.</summary>
    public string Name => name;

    public Finish Finish { get; init; }

    public List<Vector3> Positions { get; } = [];

    /// <summary>One for each position, or none where every triangle is shaded flat.</summary>
    public List<Vector3> Normals { get; } = [];

    /// <summary>One for each position.</summary>
    public List<Rgb> Colors { get; } = [];

    /// <summary>For each position, the step that built it. An agent has the last step, and the site has none.</summary>
    public List<float> Steps { get; } = [];

    /// <summary>Three indices for each triangle, counter-clockwise from outside.</summary>
    public List<int> Corners { get; } = [];

    /// <summary>Round pieces that fill tubes and agents. Shadows are cast from these, which is far cheaper.</summary>
    public List<(Vector3 From, float FromRadius, Vector3 To, float ToRadius)> Cores { get; } = [];

    /// <summary>
    /// An empty surface to go on in when this one is full. It has room for as much, which spares growing its lists.
    /// </summary>
    public Surface Successor() => new(kind, name)
    {
        Finish = Finish,
        Steps = { Capacity = Steps.Count + Steps.Count / 64 },
        Positions = { Capacity = Positions.Count + Positions.Count / 64 },
        Normals = { Capacity = Normals.Count + Normals.Count / 64 },
        Colors = { Capacity = Colors.Count + Colors.Count / 64 },
        Corners = { Capacity = Corners.Count + Corners.Count / 16 },
    };

    public void AddVertex(Vector3 position, Rgb color)
    {
        Positions.Add(position);
        Colors.Add(color);
    }

    public void AddVertex(Vector3 position, Vector3 normal, Rgb color)
    {
        AddVertex(position, color);
        Normals.Add(normal);
    }

    public void AddTriangle(int a, int b, int c)
    {
        Corners.Add(a);
        Corners.Add(b);
        Corners.Add(c);
    }

    /// <summary>Adds the triangles of a shape whose vertices are about to be added.</summary>
    public void AddTriangles(ReadOnlySpan<byte> corners)
    {
        var first = Positions.Count;
        CollectionsMarshal.SetCount(Corners, Corners.Count + corners.Length);
        var added = CollectionsMarshal.AsSpan(Corners)[^corners.Length..];
        for (var i = 0; i < corners.Length; i++)
        {
            added[i] = first + corners[i];
        }
    }
}
