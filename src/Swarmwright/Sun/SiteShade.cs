using System.Collections;
using System.Runtime.CompilerServices;

namespace Swarmwright;

/// <summary>The shapes of a site that cast shadows: all but containers and landmarks.</summary>
internal sealed class SiteShade
{
    // A search measures the same points beside the same meshes for every design.
    private static readonly ConditionalWeakTable<Vector3[], ConditionalWeakTable<TriangleMesh, Shadows>> Known = [];

    private readonly IShape[] solids;

    public SiteShade(Scene scene)
    {
        SiteShape[] casting = [.. scene.Site.Where(shape => shape.As is not (SiteRole.Container or SiteRole.Landmark))];
        solids = Array.ConvertAll(casting, shape => Shape.InSite(shape, scene.Coordinates));
        Casters = [.. casting.Where(shape => shape.Box is not null || shape.Sphere is not null).Select(Caster.Of)];
        Meshes = [.. solids.OfType<MeshShape>()];
        Ground = (float)(casting.Max(shape => shape.Ground) ?? double.NegativeInfinity);
    }

    /// <summary>Its boxes and spheres.</summary>
    public Caster[] Casters { get; }

    public MeshShape[] Meshes { get; }

    /// <summary>No light gets below this height.</summary>
    public float Ground { get; }

    public bool Contains(Vector3 point) => Array.Exists(solids, shape => shape.Contains(point));

    public static bool Blocks(MeshShape mesh, Vector3 from, Vector3 direction) =>
        mesh.Cast(from, from + direction * ReachPast(mesh, from), out _);

    /// <summary>A ray of this length ends beyond a shape.</summary>
    public static float ReachPast(IShape shape, Vector3 from) =>
        Portable.Length(shape.Bounds.Center - from) + Portable.Length(shape.Bounds.Size);

    /// <summary>For each mesh, a bit for each direction and point, which is set where the mesh is in the way.</summary>
    public BitArray[] ShadowsOfMeshes(Vector3[] points, Vector3[] directions) => Array.ConvertAll(Meshes, mesh =>
    {
        var known = Known.GetOrCreateValue(directions);
        if (known.TryGetValue(mesh.Mesh, out var last) && last.Points.AsSpan().SequenceEqual(points))
        {
            return last.Bits;
        }

        var bits = new BitArray(directions.Length * points.Length);
        for (var index = 0; index < bits.Length; index++)
        {
            bits[index] = Blocks(mesh, points[index % points.Length], directions[index / points.Length]);
        }

        known.AddOrUpdate(mesh.Mesh, new Shadows(points, bits));
        return bits;
    });

    private sealed record Shadows(Vector3[] Points, BitArray Bits);
}
