namespace Swarmwright.Formats;

/// <summary>
/// Everything that shows a structure, as triangles. Surfaces are made as they are asked for, so a writer can stream.
/// </summary>
internal static class StructureSurfaces
{
    /// <summary>Keeps each list off the large object heap, where making thousands of them is slow.</summary>
    private const int ShapesPerSurface = 512;

    private static readonly Rgb DormantGray = new(0xa8, 0xa6, 0xa2);

    private static ReadOnlySpan<byte> BoxCorners =>
        [0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6];

    private static ReadOnlySpan<byte> PyramidCorners => [0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1, 1, 3, 2, 1, 4, 3];

    /// <summary>Traces and elements; agents and site as the scene's picture settings ask.</summary>
    public static IEnumerable<Surface> Of(Structure structure, TubeDetail detail) =>
        Tubes.Of(structure, detail)
            .Concat(Elements(structure))
            .Concat(ShowsAgents(structure) ? Agents(structure, AgentLength(structure)) : [])
            .Concat(SiteSurfaces.Shown(structure));

    public static bool ShowsAgents(Structure structure) => structure.Scene.Picture.Agents || structure.IsEmpty;

    /// <summary>Of what was built, and of the agents where they are shown.</summary>
    public static Bounds BoundsOf(Structure structure) => (ShowsAgents(structure) ? structure.Agents : [])
        .Aggregate(structure.Bounds, (bounds, agent) => bounds.Include(agent.Position));

    /// <summary>Agents have no size. They are drawn large enough to see, and smaller in a crowd.</summary>
    public static float AgentLength(Structure structure) => BoundsOf(structure).LongestSide is var side and > 1e-3f
        ? side * Math.Min(structure.IsEmpty ? 0.06f : 0.025f, 0.3f / MathF.Cbrt(structure.Agents.Count + 1))
        : 1;

    public static IEnumerable<Surface> Elements(Structure structure, SurfaceKind kind = SurfaceKind.Elements) =>
        ByType(structure, kind, structure.Elements, element => element.Type, (surface, element) =>
        {
            var turn = Matrix4x4.CreateFromQuaternion(element.Rotation);
            var x = new Vector3(turn.M11, turn.M12, turn.M13) * element.Size.X;
            var y = new Vector3(turn.M21, turn.M22, turn.M23) * element.Size.Y;
            var z = new Vector3(turn.M31, turn.M32, turn.M33) * element.Size.Z;
            var color = ColorRamps.ColorOf(structure, element.Type, element.Agent, element.Step);
            surface.AddTriangles(BoxCorners);
            for (var i = 0; i < 8; i++)
            {
                surface.AddVertex(
                    element.Position + (x * ((i & 1) - 0.5f) + y * ((i >> 1 & 1) - 0.5f) + z * ((i >> 2) - 0.5f)), color);
                surface.Steps.Add(element.Step);
            }
        });

    /// <param name="step">The moment that they are colored for, if it is not the last.</param>
    public static IEnumerable<Surface> Agents(Structure structure, float length, int? step = null) =>
        ByType(structure, SurfaceKind.Agents, structure.Agents, agent => agent.Type, (surface, agent) =>
        {
            var ahead = agent.Velocity.Or(Vector3.UnitY);
            var tip = agent.Position + ahead * (0.7f * length);
            var side = ahead.Perpendicular() * (0.28f * length);
            var other = Vector3.Cross(ahead, side);
            var color = ColorRamps.ColorOf(structure, agent, step ?? structure.Scene.Steps)
                .Mix(DormantGray, agent.IsDormant ? 0.85f : 0);
            surface.Cores.Add((agent.Position - ahead * (0.13f * length), 0.17f * length, tip, 0));
            surface.AddTriangles(PyramidCorners);
            surface.AddVertex(tip, color);
            surface.Steps.AddRange(Enumerable.Repeat((float)structure.Scene.Steps, 5));
            foreach (var corner in (ReadOnlySpan<Vector3>)[side, other, -side, -other])
            {
                surface.AddVertex(agent.Position - ahead * (0.3f * length) + corner, color);
            }
        });

    private static IEnumerable<Surface> ByType<T>(
        Structure structure, SurfaceKind kind, IEnumerable<T> shapes, Func<T, int> typeOf, Action<Surface, T> add)
    {
        var open = new Surface?[structure.Types.Count];
        var counts = new int[open.Length];
        foreach (var shape in shapes)
        {
            var type = typeOf(shape);
            var surface = open[type] ??=
                new Surface(kind, structure.Types[type].Name) { Finish = structure.Types[type].Finish };
            add(surface, shape);
            if (++counts[type] % ShapesPerSurface == 0)
            {
                yield return surface;
                open[type] = surface.Successor();
            }
        }

        foreach (var surface in open.OfType<Surface>().Where(surface => surface.Corners.Count > 0))
        {
            yield return surface;
        }
    }
}
